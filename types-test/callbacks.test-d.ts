/* eslint-disable invocations/safe-callback -- these tests hand invocations to array methods on purpose */

import { debounce, memoize } from "es-toolkit";
import * as A from "fp-ts/lib/Array.js";
import { pipe } from "fp-ts/lib/function.js";
import * as O from "fp-ts/lib/Option.js";
import type { Reader } from "fp-ts/lib/Reader.js";
import { expectAssignable, expectError, expectNotAssignable, expectType } from "tsd";
import { z } from "zod";
import {
  curry,
  explain,
  inject,
  injectFrom,
  inspect,
  into,
  invoke,
  params,
  pick,
  plain,
  provide,
  validated,
  wrap,
} from "invocations";
import type { AnyInvocation, Bindings, Invocation, Spelling } from "invocations";
import { lift, toReader } from "invocations/fp-ts";
import { reflect, verify } from "invocations/reflect";

const add = params("a", "b").build((a: number, b: number) => a + b);
const matches = params("pattern", "text").build((pattern: string, text: string) => text.includes(pattern));
const greet = params("word", ["name"]).build((word: string, { name }: { name: string }) => word + name);

// The index would land in the next parameter.
expectError(["a"].filter(matches));
expectError(["a"].find(matches));
expectError(["a"].every(matches));
expectError(["a"].forEach(matches));
expectError(["a"].map(matches));
expectType<string[]>(["a"].filter(matches("a")));
expectType<number[]>([1].map(add));
expectAssignable<(pattern: string) => (text: string) => boolean>(matches);
expectNotAssignable<(pattern: string, index: number) => unknown>(matches);
expectNotAssignable<(pattern: string, index?: number) => unknown>(matches);

expectNotAssignable<(pattern: string, text: string) => (text: string) => boolean>(matches);
expectNotAssignable<(pattern: string, text: string) => object>(matches);

// A void argument has to be given.
const finish = params("a", "done").build((a: number, _done: void) => a);
expectNotAssignable<() => void>(finish(1));
expectNotAssignable<() => void>(curry(finish)(1));
expectNotAssignable<() => void>(params("done", "a").build((_done: void, a: number) => a));
expectAssignable<(done: void) => number>(finish(1));
expectType<number>(finish(1)(undefined));
expectType<number>(pipe(undefined, finish(1)));

// plain and wrap
expectType<(b: number) => number>(plain(add(1)));
expectType<string[]>(pipe([{ name: "Al", age: 3 }], A.map(plain(greet("hi")))));
expectType<Invocation<["a", "b"], [number, number], number>>(wrap(add, (fn) => fn));
expectType<Invocation<["a", "b"], [number, number], string>>(wrap(add, (fn) => (a, b) => `${fn(a, b)}`));
expectType<Invocation<["b"], [number], number>>(wrap(add(1), memoize));
expectType<Invocation<["a", "b"], [number, number], void>>(wrap(add, (fn) => debounce(fn, 10)));
expectType<Invocation<["a", "b"], [number, number], Promise<number>>>(
  wrap(
    add,
    (fn) =>
      async (...args) =>
        fn(...args),
  ),
);
expectError(wrap(add, () => (text: string) => text));
expectError(wrap(add, () => (_a: number, _b: number, _c: number) => 1));
expectError(wrap(add, () => 1));

// One type fits all.
declare function parse(text: string): number;
declare function parse(value: boolean): string;
const all = {
  add,
  greet,
  done: finish(1),
  loose: reflect(parse),
  parse: params("x").build(parse),
  same: params("x").build(<T>(x: T) => x),
};
expectAssignable<Record<string, AnyInvocation>>(all);
expectNotAssignable<AnyInvocation>(parse);
expectType<string[]>(Object.values(all).map((f) => explain(f)));
expectType<string[]>(Object.values(all).map(explain));
declare const some: AnyInvocation;
expectType<readonly string[]>(inspect(some).missing);
expectType<string>(explain(some));
expectError(some(1));

// Every function takes a union.
const label = params("b", "text?").build((b: 1 | 2, text = "") => text + b);
declare const heads: boolean;
const either = heads ? add(1) : label;
expectType<number | string>(invoke(either, { b: 1 }));
expectError(invoke(either, { b: 3 }));
expectError(invoke(either, { b: 1, text: "" }));
expectType<number | string>(inject(either, { b: 1, text: "" }));
expectError(inject(either, { text: "" }));
expectType<number | string>(injectFrom(either, new Map()));
expectType<number | string>(provide(either, { b: 1 })());
expectAssignable<{ b: 1 }>(pick(either, { b: 1, x: 2 }));
expectType<number | string>(into(either, "b")(1));
expectError(into(either, "b")(3));
expectError(into(either, "text"));
expectType<number | string>(curry(either)(1));
expectError(curry(either, 2));
expectType<number | string>(plain(either)(1));
expectType<number | string>(wrap(either, (fn) => fn)(1));
expectType<readonly ["b"]>(inspect(either).missing);
expectType<void>(verify(either));
const twin = heads ? add(1) : label.prepare({ text: "" });
expectType<number | string>(validated(twin, { b: z.literal(1) })({}));
expectError(validated(twin, { b: z.number() }));
expectType<number | string>(toReader(either)({ b: 1 }));
expectError(toReader(either)({ b: 3 }));
expectType<O.Option<number | string>>(lift(O.Apply)(either)({ b: O.some(1 as const) }));
expectError(lift(O.Apply)(either)({ b: O.some(3) }));

// Generic helpers need no cast.
function withLogging<Names extends Spelling[], Args extends unknown[], Result>(
  f: Invocation<Names, Args, Result>,
): Invocation<Names, Args, Result> {
  return wrap(f, (fn) => (...args) => {
    console.log(explain(f), inspect(f).missing, args);
    return fn(...args);
  });
}
expectType<Invocation<["a", "b"], [number, number], number>>(withLogging(add));
expectType<Invocation<["x"], [unknown], unknown>>(withLogging(all.same));
expectType<Invocation<["x"], [boolean], string>>(withLogging(all.parse));
export function complete<Names extends Spelling[], Args extends unknown[], Result>(
  f: Invocation<Names, Args, Result>,
  args: Args,
  values: Bindings<typeof f>,
) {
  expectType<Result>(plain(f)(...args));
  expectType<Result>(invoke(f, values));
  expectType<Result>(inject(f, values));
  expectType<Result>(injectFrom(f, new Map()));
  expectType<Reader<Bindings<typeof f>, Result>>(toReader(f));
  expectAssignable<AnyInvocation>(f);
}
export const describe = <F extends AnyInvocation>(f: F) => expectType<string>(explain(f));
