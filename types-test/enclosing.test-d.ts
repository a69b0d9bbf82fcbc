// A generic or overloaded function whose type mentions a type parameter of the function around it.

import { expectError, expectType } from "tsd";
import { invoke, params } from "invocations";

const names = params("a", "b");

export function generic<T>(f: <X>(a: X[], b: X) => T, g: <X>(a: T[], b: X) => number, t: T) {
  expectType<T>(names.build(f)([1], 2));
  expectType<T>(names.build(f)([1])(2));
  expectType<T>(
    names
      .build(f)
      .with({ b: 2 })
      .with({ a: [1] }),
  );
  expectType<T>(names.method({ f }, "f")([1])(2));
  expectError(names.build(f)([1])("a"));
  expectType<number>(names.bind(g, { b: 1 })([t]));
}

export function byResult<T, U>(f: { (a: 1, b: string): T; (a: 2, b: string): U }) {
  expectType<T>(names.build(f)(1)(""));
  expectType<T>(names.build(f).with({ a: 1, b: "" }));
  expectType<U>(invoke(names.build(f), { a: 2, b: "" }));
  expectType<T>(names.bind(f, { b: "" })(1));
  expectType<T>(names.pipeable(f)("")(1));
  expectType<T>(names.named(f)({ a: 1, b: "" }));
  expectError(names.build(f)(3));
}

export function byValue<T, U>(
  lists: { (a: 1, b: T[]): string; (a: 2, b: U[]): number },
  show: { (a: unknown, b: 1): string; (a: unknown, b: 2): number },
  u: U,
) {
  expectType<number>(names.bind(lists, { b: [u] })(2));
  expectType<string>(names.curry(show)(u)(1));
  expectType<string>(names.build(show).partial(u, 1)());
}

export function both<T, U>(f: { <X>(a: X[], b: 1): T[]; <X>(a: X[], b: U[]): U }, u: U) {
  expectType<T[]>(names.build(f)([1])(1));
  expectType<U>(names.build(f)([1])([u]));
}

// The compiler cannot put these signatures in order, so only the last is there.
export function unordered<T>(f: { (a: T, b: 1): string; (a: T, b: 2): number }, t: T) {
  expectType<number>(names.build(f)(t)(2));
  expectError(names.build(f)(t)(1));
}
