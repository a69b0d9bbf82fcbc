// What a direct call of a generic function would make of some values. search/exact.ts says how a type can know.

import type { Equals } from "ts-toolbelt/out/Any/Equals.js";
import type { Placed } from "../../names/placing.js";
import type { Exact, ResultFor } from "../../search/exact.js";
import type { IsAssignable, ResultPlace } from "../../search/place.js";
import type { GateOn, OrIfGeneric } from "../../toolkit/deferred.js";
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
 * What a call with the values `Held` gives.
 *
 * `ExactResult<Pushing, { xs: Date[]; x: Date }>` gives `Date[]`.
 */
export type ExactResult<State extends GenericState, Held> = OrIfGeneric<
  true extends IsWrapped<FunctionIn<State>, State["result"]>
    ? State["result"]
    : ResultFor<FunctionIn<State>, Padded<FunctionIn<State>, CalledList<State, Held>>, State["result"]>,
  State["result"],
  GateOn<State>
>;

/**
 * The arguments as a call infers them, or else as they were given.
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
export type LeavesResultOpen<Fn, List, Wide = WidenedResult<Fn>> = [ResultFor<Fn, List, Wide>] extends [
  Exact<ResultPlace<Fn, List, "never">, Wide>,
]
  ? false
  : true;
