// Whether a parameter of a generic function mentions none of its type parameters.
//
// Inference only ever gives the widened parameters. But when the compiler tests whether another generic function is
// assignable to `Fn`, it infers that function's type parameter from the parameters of `Fn` as they are declared. So a
// function that takes its arguments only if they equal the widened ones is assignable just where those are fixed.

import type { Bare, DeclaredName, RestName, Spelling } from "../../names/spelling.js";
import type { IsEqual } from "../../toolkit/identity.js";
import type { ResultOfFunction, WidenedParams } from "../../toolkit/signatures.js";
import type { Position } from "../../toolkit/tuple.js";

/**
 * Whether the parameters for `Names`, among all the `Declared` ones, mention no type parameter of `Fn`. With the `Part`
 * `"results"`, it asks only about what the callbacks among them return.
 *
 * `AreFixed<<T>(xs: T[], at: Date) => T, ["xs", "at"], ["at"]>` gives `true`,
 * `AreFixed<<T>(xs: T[], at: Date) => T, ["xs", "at"], ["xs"]>` gives `false`, and
 * `AreFixed<<T>(xs: T[], f: (x: T) => 0) => T, ["xs", "f"], ["f"], "results">` gives `true`.
 */
export type AreFixed<Fn, Declared extends Spelling[], Names extends Spelling[], Part = "whole"> = TakingWidened<
  WidenedParams<Fn>,
  PositionsOf<Declared, DeclaredName<Names> | RestName<Names>>,
  Part
> extends Fn
  ? true
  : false;

/** A function that takes any list of arguments which is equal to `Wide` at the `Positions`. */
type TakingWidened<Wide extends unknown[], Positions, Part> = <Params extends unknown[]>(
  ...args: [EqualAt<Params, Wide, Positions, Part>] extends [true] ? Params : [never]
) => never;

/** For each of `Positions`, whether the two lists are equal there. `EqualAt<[1, 2], [0, 2], 1, "whole">` gives `true`. */
type EqualAt<Params extends unknown[], Wide extends unknown[], Positions, Part> = Positions extends number
  ? Part extends "whole"
    ? IsEqual<Params[Positions], Wide[Positions]>
    : [ResultOfFunction<Wide[Positions]>] extends [never]
      ? true
      : IsEqual<ResultOfFunction<Params[Positions]>, ResultOfFunction<Wide[Positions]>>
  : never;

/** The positions of the parameters that have one of the names `Name`. `PositionsOf<["a", "b?", ["k"]], "a" | "k">` gives `0 | 2`. */
type PositionsOf<Declared extends Spelling[], Name> = {
  [Index in keyof Declared]: [Name & Bare<Declared[Index] extends string[] ? Declared[Index][number] : Declared[Index]>] extends [never]
    ? never
    : Position<Index>;
}[number];
