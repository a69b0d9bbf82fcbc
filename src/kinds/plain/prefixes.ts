// The signatures of the calls that do not fire yet. Each must also be safe as a callback, where
// erasure.ts says how it differs. Their types have no exported name, so declaration files spell them out.

import type { Spelling } from "../../names/spelling.js";
import type { AnswerNow, GateOn } from "../../toolkit/deferred.js";
import type { UnlessErased } from "../../toolkit/erasure.js";
import type { Drop, Retyped } from "../../toolkit/tuple.js";
import type { Invocation } from "./invocation.js";

/**
 * A signature for `Longest`, and one for each shorter prefix of `Args`. If a half-applied function would
 * pass for `Result`, as it does for `void`, `pipe(x, f)` could settle for a prefix, so none fits a callback.
 */
export type Prefixes<Names, Args, Result, Longest extends unknown[]> =
  AnswerNow<
    HalfApplied extends Result
      ? ["result"]
      : void extends Result
        ? ["result"]
        : void extends Longest[number]
          ? ["void"]
          : ["none"],
    GateOn<Longest>
  > extends infer Hazard
    ? Hazard extends "none"
      ? PassablePrefixes<Names, Args, Result, Longest, WrongCount<Args>>
      : Hazard extends "result"
        ? CallOnlyPrefixes<Names, Args, Result, Longest, WrongCount<Args>>
        : VoidSafePrefixes<Names, Args, Result, Longest, WrongCount<Args>>
    : never;

interface HalfApplied {
  (...args: unknown[]): never;
}

/** `AfterPrefix<["a", "b"], [1, 2], 0, [1]>` gives `Invocation<["b"], [2], 0>`. */
type AfterPrefix<Names, Args, Result, Given extends unknown[]> = Names extends [
  ...Retyped<Given, unknown>,
  ...infer Later extends Spelling[],
]
  ? Invocation<Later, Drop<Args, Given>, Result>
  : never;

type CallOnlyPrefixes<Names, Args, Result, Given, Longer> = Given extends [...infer Shorter, unknown]
  ? CallOnlyPrefixes<Names, Args, Result, Shorter, CallOnly<Names, Args, Result, Given> & Longer>
  : Longer;

/**
 * It can be called, and fits no callback: once erased it wants too many, which also stops a method or a
 * React handler.
 */
type CallOnly<Names, Args, Result, Given extends unknown[]> = {
  <More extends unknown[]>(
    ...args: [...UnlessErased<Given, More>, ...NoMore<More, Drop<Args, Given>, TooMany>]
  ): AfterPrefix<Names, Args, Result, Given>;
  <More extends unknown[]>(
    ...args: [...UnlessErased<Given, More>, ...NoMore<More, Drop<Args, Given>, TooMany>]
  ): AfterPrefix<Names, Args, Result, Given>;
};

type PassablePrefixes<Names, Args, Result, Given, Longer> = Given extends [...infer Shorter, unknown]
  ? PassablePrefixes<Names, Args, Result, Shorter, Passable<Names, Args, Result, Given> & Longer>
  : Longer;

type VoidSafePrefixes<Names, Args, Result, Given, Longer> = Given extends [...infer Shorter, unknown]
  ? VoidSafePrefixes<
      Names,
      Args,
      Result,
      Shorter,
      (((...args: Given) => 0) extends (...args: Shorter) => 0
        ? PassableVoid<Names, Args, Result, Given>
        : Passable<Names, Args, Result, Given>) &
        Longer
    >
  : Longer;

/**
 * What follows a prefix. For any `More` arguments it asks for too many: the compiler passes over a wrong
 * count in silence, whereas `never[]` would add its own error to that of the signature which the user
 * meant. It starts with the `Later` parameters, which give completions while no signature fits.
 * Only the erased `More`, which is `any`, takes `0`. `NoMore<[], [1], []>` gives `[]`.
 */
type NoMore<More extends unknown[], Later extends unknown[], IfErased extends unknown[]> = [
  More[number],
] extends [never]
  ? More
  : 0 extends More
    ? IfErased
    : [...Later, ...TooMany];

/** It fits a callback whose further arguments, if it has any, are right for the later parameters. */
type Passable<Names, Args, Result, Given extends unknown[]> = <More extends unknown[]>(
  ...args: [...Given, ...NoMore<More, Drop<Args, Given>, never[]>]
) => [] extends More ? AfterPrefix<Names, Args, Result, Given> : unknown;

/** The same for a prefix that ends in `void`, which must not be left out. */
type PassableVoid<Names, Args, Result, Given extends unknown[]> = <More extends unknown[]>(
  ...args: [...UnlessErased<Given, More>, ...NoMore<More, Drop<Args, Given>, never[]>]
) => [] extends More ? AfterPrefix<Names, Args, Result, Given> : unknown;

/**
 * It takes no call. The compiler words a wrong count after the last generic signature that it tried,
 * and this one has the whole range, as in "Expected 1-2 arguments". The second has it erased.
 */
type WrongCount<Args> = {
  <Called extends unknown[]>(
    ...args: CountThatFails<Args, Called> extends infer List extends unknown[] ? List : Counted<Called>
  ): never;
  (a: never, b: never, c: never, d: never, e: never, f: never): never;
};

/** Infers the length of a list also where it has a callback that is not typed yet. */
type Counted<List> = { [Index in keyof List]: List[Index] };

/**
 * `CountThatFails<[1, 2], []>` gives `[never, never?]`, and `CountThatFails<[1, 2], [1]>` gives
 * `[1, never]`.
 */
type CountThatFails<Args, Called extends unknown[]> = number extends Called["length"]
  ? TooMany
  : Args extends [unknown, ...infer Later]
    ? Called extends [unknown, ...Retyped<Partial<Later>, unknown>]
      ? [...Called, never]
      : [never, ...Retyped<Partial<Later>, never>]
    : never;

type TooMany = [never, never, never, never, never, never];
