// The rarer shapes of a function and of a value. Each line takes a branch of the types that no other test does.

import * as E from "fp-ts/lib/Either.js";
import * as O from "fp-ts/lib/Option.js";
import type { Reader } from "fp-ts/lib/Reader.js";
import * as RTE from "fp-ts/lib/ReaderTaskEither.js";
import { expectError, expectType } from "tsd";
import { curry, keyed, params, wrap, type Invocation, type OverloadedCall } from "invocations";
import { lift } from "invocations/fp-ts";

const two = params("a", "b");
const three = params("a", "b", "c");
declare const anything: ReturnType<typeof JSON.parse>;

// Two different callbacks, in a step that cannot be a callback itself
declare function both<A, B, C>(xs: A[], f: (a: A) => B, g: (all: A[]) => C): [B, C];
expectType<[string, number]>(
  three.build(both).partial(
    [1],
    (n) => n.toFixed(),
    (all) => all.length,
  )(),
);

// Results of a generic function
declare function pair<A, B>(a: A, b: B): [A, B];
declare function merge<A extends object, B extends object>(a: A, b: B): A & B;
declare function limit<Args extends unknown[], R>(
  n: number,
  f: (...args: Args) => R,
): (...args: Args) => R | undefined;
declare function track<A>(n: number, f: (a: A) => void): ((a: A) => void) & { last: A };
declare function take<T>(n: number, xs: T[]): T[];
declare const mixed: [string, number];
expectType<[boolean, bigint]>(two.build(pair)(true)(1n));
expectType<{ x: number } & { y: string }>(two.build(merge)({ x: 1 })({ y: "s" }));
expectType<(a: string, b: number) => boolean | undefined>(
  two.build(limit)(1)((a: string, b: number) => a.length > b),
);
expectType<string>(two.build(track)(1)((_: string) => {}).last);
expectType<(string | number)[]>(two.build(take)(1)(mixed));
expectType<string>(wrap(two.build(take), (f) => (n, xs) => f(n, xs).join())(1)([2]));
expectError(two.build(take).with({ b: undefined }));
declare function zip<R, S, A, B>(a: Reader<R, A>, b: Reader<S, B>): Reader<R & S, [A, B]>;
declare const readX: Reader<{ x: 1 }, "x">, readY: Reader<{ y: 2 }, "y">;
expectType<Reader<{ x: 1 } & { y: 2 }, ["x", "y"]>>(two.build(zip)(readX)(readY));

// A rest
declare function append<T>(xs: T[], ...more: T[]): T[];
declare function call<Args extends unknown[], R>(f: (...args: Args) => R, ...args: Args): R;
declare const oneOrTwo: [1] | [1, 2];
const appending = params("xs", "...more").build(append);
expectType<number[]>(appending.partial([1], 2).partial(3)());
expectType<number[]>(appending.with({ xs: [1], more: anything }));
expectType<number[]>(appending.with({ xs: [1], more: oneOrTwo }));
expectType<number>(params("...ns").build(Math.max).partial(1, 2)());
expectType<string>(params("f", "x").bind(call, { f: (n: number) => n.toFixed() })(1));

// Overloads
declare const alike: { (a: 1, b: 1): "ones"; (a: 2, b: 2): "twos" };
declare const byKeys: { (a: { x: 1 }, b: 1): "x"; (a: { x: 1; y: 2 }, b: 1): "x and y" };
declare const withRest: { (a: 1, ...more: 1[]): 1; (a: 2, ...more: 2[]): 2 };
declare const withThis: { (a: 2): 2; (this: Date, a: 1): 1; (a: 3): 3 };
declare const ones: 1[];
expectType<"x and y">(two.build(byKeys)({ x: 1, y: 2 })(1));
expectType<"x">(two.build(byKeys)({ x: 1 })(1));
expectType<1>(
  params("a", "...more")
    .build(withRest)
    .partial(1, ...ones)(),
);
expectError(params("a").build(withThis)(1));
expectType<number>(wrap(two.build(alike), (f) => () => f(1, 1).length)(2)(2));

// Both spellings of a chain that a declaration file may have
declare const chains: OverloadedCall<[(a: 1) => (b: 1) => "ones", (a: number) => (b: 2) => "twos"], 2>;
declare const routes: OverloadedCall<[[[[a: 1], [b: 1]], "ones"], [[[a: number], [b: 2]], "twos"]]>;
expectType<"twos">(chains(1)(2));
expectType<"twos">(routes(1)(2));
expectError(chains(2)(1));
expectError(routes(2)(1));

// A union of functions, and no names at all, with other keys ignored
declare const either: ((a: 1, b: 1) => 1) | ((a: number, b: 1) => 2);
expectType<1 | 2>(two.named(either, { unknown: "ignore" })({ a: 1, b: 1, other: 1 }));
expectError(two.named(either, { unknown: "ignore" })({ a: 2, b: 1 }));
expectType<number>(params().named(Date.now, { unknown: "ignore" })({ other: 1 }));

// A table under a decorator that changes the result
declare function echo<Key extends "x" | "y">(key: Key, times: number): Key;
const echoing = two.build(keyed<{ x: typeof echo<"x">; y: typeof echo<"y"> }>(echo));
expectType<("x" | "y")[]>(wrap(echoing, (f) => (...args) => [f(...args)])("x")(1));

// Names that the compiler does not know
declare const unnamed: Invocation;
expectType<(value?: unknown) => unknown>(curry(unnamed));

// A generic function in each kind of functor
const pairing = two.build(pair);
const keeping = params("a", ["or"]).build(<T>(a: T, options: { or: T }) => a ?? options.or);
expectType<E.Either<never, [number, string]>>(lift(E.Apply)(pairing)({ a: E.right(1), b: E.right("s") }));
expectType<RTE.ReaderTaskEither<unknown, never, [number, string]>>(
  lift(RTE.ApplyPar)(pairing)({ a: RTE.right(1), b: RTE.right("s") }),
);
expectType<O.Option<number>>(lift(O.Apply)(keeping)({ a: O.some(1), or: O.some(2) }));
