// What the value for a parameter can do to the type parameters of a generic function. search/declared.ts says how a
// type can ask that.

import type { Bare, DeclaredName, RestName, Spelling } from "../../names/spelling.js";
import type { DeclaredTest, Passes } from "../../search/declared.js";
import type { TakesCallback } from "../../search/parameters.js";
import type { GateOn, Holds } from "../../toolkit/deferred.js";
import type { IsEqual } from "../../toolkit/identity.js";
import type { AnySignature, WidenedParams, WidenedResult } from "../../toolkit/signatures.js";
import type { ItemOr, Position } from "../../toolkit/tuple.js";
import type { Flattened } from "../../toolkit/union.js";

/**
 * Whether the parameters for `Names`, among all the `Declared` ones, mention no type parameter of `Fn`.
 *
 * `AreFixed<<T>(xs: T[], at: Date) => T, ["xs", "at"], ["at"]>` gives `true`, and
 * `AreFixed<<T>(xs: T[], at: Date) => T, ["xs", "at"], ["xs"]>` gives `false`.
 */
export type AreFixed<Fn, Declared extends Spelling[], Names extends Spelling[]> = PassesAt<
  Fn,
  "fixed",
  PositionsOf<Declared, Names>
>;

/**
 * Whether the values for `Names` can change nothing, although their types have type parameters. The values for the other
 * names must then settle those.
 *
 * `ChangeNothing<<T>(row: T, change: Partial<T>) => T, ["row", "change"], ["change"]>` gives `true`, and
 * `ChangeNothing<<T>(xs: T[], x: T) => T, ["xs", "x"], ["x"]>` gives `false`.
 */
export type ChangeNothing<
  Fn,
  Declared extends Spelling[],
  Names extends Spelling[],
  Last = PositionsOf<Declared, Names>,
> =
  PassesAt<Fn, "fixed", Exclude<PositionsOf<Declared, Declared>, Last>> extends true
    ? false
    : PassesAt<Fn, "changesNothing", Last>;

/** The `Tests` that are asked for from outside. */
type TestName = "fixed" | "changesNothing";

/** Whether the parameters at the positions `Last` pass one of the `Tests`. */
type PassesAt<Fn, Name extends TestName, Last> = Passes<Fn, OneTest<Fn, Name, Last>, GateOn<Fn | Last>>;

/** One of the `Tests`, in the form that `Passes` takes. */
interface OneTest<Fn, Name extends TestName, Last> extends DeclaredTest {
  passes: Tests<Fn, this["params"], this["result"], Last>[Name];
}

/**
 * The tests for the declared `Params` and `Result` of `Fn`. No member tests a tuple of answers, which the compiler would
 * put off. The values at `Last` change nothing unless they can
 *
 * 1. widen a type parameter or settle one, as `x` does in `push(xs, x)`: the function takes the widened type there;
 * 2. choose a key, as in `get(row, key)`;
 * 3. settle a type parameter by taking it, as a callback does if there is no data beside it;
 * 4. narrow a type parameter of the result, as `xs` does in `filter(test, xs)`.
 *
 * A step also stays generic if the search may not find all that its parameter takes.
 */
interface Tests<Fn, Params extends unknown[], Result, Last, Wide extends unknown[] = WidenedParams<Fn>> {
  fixed: EqualAt<Params, Wide, Last>;

  changesNothing: true extends this["widens"] | this["choosesKey"] | this["mayBeShownNarrower"]
    ? false
    : this["isNoWider"] extends true
      ? this["resultIgnoresIt"] extends true
        ? true
        : Not<this["resultFollowsIt"]>
      : Not<this["isFreeOfData"]>;

  widens: this["takesWidened"] extends true ? Not<this["isNoNarrower"]> : false;
  takesWidened: Holds<Fn, Calling<Params, Last, Unaliased<Wide>, unknown>, Params>;
  isNoNarrower: Holds<Only<Unaliased<Wide>, Last>, Only<Params, Last>, Params>;
  isNoWider: Holds<Only<Params, Last>, Only<Wide, Last>, Params>;
  choosesKey: IsKeyParameter<Params[Last & number], Wide[Last & number], Params>;
  mayBeShownNarrower: Last extends number
    ? MayBeShownNarrower<Required<Params>[Last], Required<Wide>[Last], Params>
    : never;
  isFreeOfData: Holds<Fn, Calling<DataOnly<Wide>, Last, Params, unknown>, Params>;
  resultIgnoresIt: Holds<
    Fn,
    Calling<Only<Wide, never>, Last, Unaliased<Wide>, Result> &
      Calling<Only<Wide, never>, Last, Params, WidenedResult<Fn>>,
    Params
  >;
  resultFollowsIt: Holds<Fn, Calling<DataOnly<Wide>, Last, Params, Result>, Params>;
}

/**
 * A function that takes `Others`, with the elements of `Own` at the positions `Last`.
 *
 * `Calling<[1, 2], 1, [3, 4], 0>` gives `(a: 1, b: 4) => 0`.
 */
type Calling<Others extends unknown[], Last, Own, Result> = (
  ...args: Extract<
    { [Index in keyof Others]: Position<Index> extends Last ? Own[Index & keyof Own] : Others[Index] },
    unknown[]
  >
) => Result;

/** `List` with `never` everywhere but at `Positions`. `Only<[1, 2], 1>` gives `[never, 2]`. */
type Only<List extends unknown[], Positions> = {
  [Index in keyof List]: Position<Index> extends Positions ? List[Index] : never;
};

/** `List` with `never` for each callback, which only takes what the data gives. `DataOnly<[1, (x: 1) => 2]>` gives `[1, never]`. */
type DataOnly<List extends unknown[]> = {
  [Index in keyof List]: List[Index] extends () => unknown
    ? List[Index]
    : List[Index] extends AnySignature
      ? never
      : List[Index];
};

/**
 * `List` with each mapped type written out. From the very alias `Omit<Entity, "id">` the compiler would infer an
 * `Entity`, which no value of that shape gives it.
 *
 * `Unaliased<[Omit<{ a: 1; b: 2 }, "a">]>` gives `[{ b: 2 }]`.
 */
export type Unaliased<List extends unknown[]> = {
  [Index in keyof List]: [List[Index]] extends [Record<string, unknown>]
    ? Flattened<List[Index]>
    : List[Index];
};

/**
 * Whether a parameter is a `K extends keyof T`, or a list of them. `keyof T` and `T[K]` are widened to `never` too.
 *
 * `IsKeyParameter<string, string, []>` gives `false`.
 */
type IsKeyParameter<Declared, Wide, Params> = [ItemOr<Wide>] extends [undefined]
  ? Holds<Declared, PropertyKey | undefined | readonly PropertyKey[], Params> extends true
    ? { key: Declared } extends
        { key: keyof (infer Whole) | undefined | readonly (keyof (infer Whole))[] } | {} | GateOn<Params>
      ? Holds<unknown, Whole, Params>
      : never
    : false
  : false;

/**
 * Whether the search may give a parameter a narrower type than it has, so that `pipe` would refuse a right value for a
 * settled step. It finds a callback, a key and a type parameter by itself. It may miss what stands beside a type parameter
 * or a callback in a union, a callback or a key inside an object, and a class that only takes values. The answer is yes if it
 * includes `true`.
 *
 * `MayBeShownNarrower<(1 | null)[], unknown[], []>` gives `boolean`, and `MayBeShownNarrower<Date, Date, []>` gives `false`.
 */
type MayBeShownNarrower<Declared, Wide, Params> = [ItemOr<Wide>] extends [never]
  ? false
  : [Wide] extends [AnySignature]
    ? Not<Holds<Declared, AnySignature, Params>>
    : unknown extends ItemOr<Wide>
      ? TakesBeside<Declared, Wide, Params>
      : Holds<Declared, Wide, Params> extends true
        ? TakesCallback<Wide>
        : true;

/** For each type that often stands beside a type parameter in a union, whether the parameter or its items take it. */
type TakesBeside<
  Declared,
  Wide,
  Params,
  Other = null | undefined | string | number | never[] | Promise<never>,
> = Other extends unknown ? Holds<unknown extends Wide ? Other : Other[], Declared, Params> : never;

/** `Not<true>` gives `false`. */
type Not<Answer> = Answer extends true ? false : true;

/** For each of `Positions`, whether the two lists are equal there. `EqualAt<[1, 2], [0, 2], 1>` gives `true`. */
type EqualAt<Params extends unknown[], Wide extends unknown[], Positions> = Positions extends number
  ? IsEqual<Params[Positions], Wide[Positions]>
  : never;

/**
 * The positions, among the `Declared` parameters, of those that have one of `Names`.
 *
 * `PositionsOf<["a", "b?", ["j", "k"]], ["a", ["k"]]>` gives `0 | 2`.
 */
type PositionsOf<Declared extends Spelling[], Names extends Spelling[]> = {
  [Index in keyof Declared]: [
    (DeclaredName<Names> | RestName<Names>) & Bare<ItemOr<Declared[Index]>>,
  ] extends [never]
    ? never
    : Position<Index>;
}[number];
