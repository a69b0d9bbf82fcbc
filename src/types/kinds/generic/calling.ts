// What a direct call of a generic function would make of some values. search/exact.ts says how a type can know.

import type { Equals } from "ts-toolbelt/out/Any/Equals.js";
import type { Placed } from "../../names/placing.js";
import type { Exact, ResultFor } from "../../search/exact.js";
import type { IsAssignable, ResultPlace, Unrelated } from "../../search/place.js";
import type { Primitive } from "../../toolkit/union.js";
import type { GateOn, OrIfGeneric } from "../../toolkit/deferred.js";
import type { Any, TakesErased } from "../../toolkit/erasure.js";
import type { WidenedParams, WidenedResult } from "../../toolkit/signatures.js";
import type { AsCalled } from "./literals/held.js";
import type { DeclaredIn, FunctionIn, GenericState } from "./state.js";

/**
 * Whether some call of `Fn` takes the arguments `List`.
 *
 * `TakesList<<T>(xs: T[], x: T) => 0, [number[], string]>` gives `false`.
 */
export type TakesList<Fn, List> = IsAssignable<Fn, (...args: Extract<List, unknown[]>) => unknown>;

/**
 * Whether some call of `Fn` takes `Values`, with `Open` for the other names.
 *
 * `TakesValues<<T>(a: T, b: T) => 0, ["a", "b"], { a: 1 }, any>` gives `true`.
 */
export type TakesValues<Fn, Declared, Values, Open> = TakesList<Fn, Placed<Declared, Values, Open>>;

/**
 * What a call with the values `Held` gives. A result that is no type parameter's needs no search.
 *
 * `ExactResult<Pushing, { xs: Date[]; x: Date }>` gives `Date[]`.
 */
export type ExactResult<State extends GenericState, Held> = OrIfGeneric<
  true extends
    IsWrapped<FunctionIn<State>, State["result"]> | IsFixedResult<FunctionIn<State>, State["result"]>
    ? State["result"]
    : ResultFor<FunctionIn<State>, Padded<FunctionIn<State>, CalledList<State, Held>>, State["result"]>,
  State["result"],
  GateOn<State>
>;

/**
 * The arguments as a call infers them, or else as they were written.
 *
 * `CalledList<Pushing, { xs: [1]; x: 2 }>` gives `[number[], number]`.
 */
export type CalledList<
  State extends GenericState,
  Held,
  Called = Placed<DeclaredIn<State>, AsCalled<FunctionIn<State>, DeclaredIn<State>, Held>, undefined>,
> = TakesList<FunctionIn<State>, Called> extends true ? Called : Placed<DeclaredIn<State>, Held, undefined>;

/**
 * `List` with `undefined` for each parameter that has no name, lest its type parameter be inferred from a probe.
 *
 * `Padded<(a: 1, b?: 2) => 0, [1]>` gives `[1, undefined]`.
 */
export type Padded<Fn, List> = List extends unknown[]
  ? `${List["length"]}` extends keyof WidenedParams<Fn>
    ? Padded<Fn, [...List, undefined]>
    : List
  : never;

/**
 * Whether the result is a primitive that depends on no type parameter, so that there is nothing to search for.
 *
 * `IsFixedResult<<T>(x: T) => number, number>` gives `true`, and `IsFixedResult<<T extends number>(x: T) => T, number>`
 * gives `false`.
 *
 * It erases the type parameters to `any`. A result that is one of them then fits an unrelated type, and a conditional
 * type becomes the union of its branches, which does not fit `Result`.
 */
export type IsFixedResult<Fn, Result> = [Result, unknown extends Result ? 0 : 1] extends [Primitive, 1]
  ? TakesErased<Fn, Any[], Unrelated> extends true
    ? false
    : TakesErased<Fn, Any[], Result>
  : false;

/**
 * Whether a decorator gives the result, and not `Fn`, which then only checks the values.
 *
 * `IsWrapped<<T>(x: T) => T[], string>` gives `true`.
 */
export type IsWrapped<Fn, Result> = "~wrapped" extends keyof Fn
  ? true
  : Equals<WidenedResult<Fn>, Result> extends 1
    ? false
    : true;

/** `Fn` under a decorator that gives `Result`. Where that is its own widened result, a mark has to tell. */
export type AsWrapped<Fn, Result> = IsWrapped<Fn, Result> extends true ? Fn : Fn & { "~wrapped"?: true };

/**
 * Whether the result has a type parameter that `List` does not settle.
 *
 * `LeavesResultOpen<<A, B>(a: A, f: () => B) => B[], [1, never]>` gives `true`.
 */
export type LeavesResultOpen<Fn, List, Wide = WidenedResult<Fn>> =
  IsFixedResult<Fn, Wide> extends true
    ? false
    : [ResultFor<Fn, List, Wide>] extends [Exact<ResultPlace<Fn, List, "never">, Wide>]
      ? false
      : true;
