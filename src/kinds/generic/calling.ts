// What a direct call of a generic function would make of some values.
//
// No type can apply a generic signature to get its result. But to see whether such a function is assignable to
// `(...args: List) => Result`, the compiler infers its type parameters from `List`, as a call would.

import type { Equals } from "ts-toolbelt/out/Any/Equals.js";
import type { Placed } from "../../names/positions.js";
import type { WidenedLiteral } from "../../toolkit/inference.js";
import type { AnySignature } from "../../toolkit/signatures.js";
import type { Position } from "../../toolkit/tuple.js";

/** `TakesList<<T>(xs: T[], x: T) => 0, [number[], string]>` gives `false`. */
type TakesList<Fn, List, Result = unknown> = Fn extends (...args: Extract<List, unknown[]>) => Result
  ? true
  : false;

/** The parameters of `Fn` with its type parameters widened to their constraints. */
type WidenedParams<Fn> = Fn extends ((...args: infer Params) => unknown) | AnySignature ? Params : never;

/**
 * Whether some call of `Fn` takes `Values`, with `Open` for the other names. A call widens a literal that
 * nothing constrains, so that is tried too. `TakesValues<<T>(a: T, b: T) => 0, ["a", "b"], { a: 1 }, any>` gives `true`.
 */
export type TakesValues<Fn, Declared, Values, Open, List = Placed<Declared, Values, Open>> =
  TakesList<Fn, List> extends true ? true : TakesList<Fn, WidenedWhereFree<List, WidenedParams<Fn>>>;

/** `WidenedWhereFree<[1, "a"], [unknown, string]>` gives `[number, "a"]`. */
type WidenedWhereFree<List, Params extends unknown[]> = {
  [Index in keyof List]: unknown extends Params[Position<Index>] ? WidenedLiteral<List[Index]> : List[Index];
};

/**
 * The widened `Result`, if that is true of a call with `List`. It need not be, where the values are narrower than
 * the constraints allow for: `T[keyof T]` is widened to `never`.
 * `SoundResult<<T, K extends keyof T>(object: T, key: K) => T[K], [{ a: 1 }, "a"], never>` gives `unknown`.
 */
export type SoundResult<Fn, List, Result> = [List] extends [WidenedParams<Fn>]
  ? Result
  : TakesList<Fn, List, Result> extends true
    ? Result
    : Fn extends ((...args: never) => infer Own) | AnySignature
      ? Equals<Own, Result> extends 1
        ? Vaguer<Result>
        : Result
      : never;

/** `Vaguer<never[]>` gives `unknown[]`. */
type Vaguer<Result> = [Result] extends [never]
  ? unknown
  : [Result] extends [unknown[]]
    ? unknown[]
    : [Result] extends [Promise<unknown>]
      ? Promise<unknown>
      : unknown;
