// The search itself: the exact type of a place in a generic signature, or else its widened type.
//
// 1. Match the widened parameters with the arguments, to find candidates (matching.ts).
// 2. Keep those that stand where the parameter has the same widened type as the place, and that settle it (origin.ts).
// 3. Choose one that the compiler confirms (choice.ts). rounds.ts has the ways in which these three steps are tried.
// 4. If there is none, take the widened type apart and search for each place inside it (rebuilding.ts).

import type { GateOn, IsGeneric } from "../toolkit/deferred.js";
import type { Any, TakesErased } from "../toolkit/erasure.js";
import type { OrElse, Primitive } from "../toolkit/union.js";
import type { FirstFitting } from "./choice.js";
import type { IsConstant, IsFixedResult, TrueForAll } from "./declared.js";
import type { Candidate } from "./matching.js";
import type { Impossible, Settling } from "./origin.js";
import type { Deeper, Fits, IfTrue, InUnion, Place, Plugged, ResultPlace, Unrelated } from "./place.js";
import type { Rebuilt } from "./rebuilding.js";
import type { CandidatesAt, IsRebuilt, Taken } from "./rounds.js";

/**
 * What `Fn` gives for the arguments `Args`. `Wide` is its widened result. Arguments that it refuses are not searched.
 *
 * `ResultFor<<T>(xs: T[]) => T[][], [1[]], unknown[][]>` gives `1[][]`.
 */
export type ResultFor<Fn, Args, Wide> =
  IsFixedResult<Fn, Wide> extends true
    ? Wide
    : Fits<ResultPlace<Fn, Args>, unknown> extends true
      ? Verified<ResultPlace<Fn, Args>, Wide, Exact<ResultPlace<Fn, Args>, Wide>>
      : TrueForAll<Fn, Wide>;

/**
 * Each place was confirmed by itself. This confirms the whole.
 *
 * `Verified<ResultPlace<() => 1, []>, number, 2>` gives `number`.
 */
type Verified<At extends Place, Wide, Type> = Fits<At, Type> extends true ? Type : Widened<At, Wide>;

/**
 * The type of the place, whose widened type is `Wide`. Ten frames deep, the search ends.
 *
 * `Exact<ResultPlace<<T>(x: T) => Set<T>, [Date]>, Set<unknown>>` gives `Set<Date>`.
 */
export type Exact<At extends Place, Wide> = At["path"]["length"] extends 10
  ? IfTrue<At, Wide>
  : IsConstant<At["fn"], At["path"], Wide> extends true
    ? Wide
    : IsUnsettled<At, Wide> extends true
      ? Unsettled<At, Wide>
      : Taken<At, Wide> extends infer Found
        ? [Found] extends [never]
          ? NotFound<At, Wide>
          : Found[0 & keyof Found]
        : never;

/**
 * Whether a type fits the place that should not. A type that is rebuilt leaves the question to the places inside it. So
 * does any object that the function takes: a parameter such as `{ row: T }` accepts every row, since `T` gives way.
 *
 * `IsUnsettled<ResultPlace<<T>() => T, []>, unknown>` gives `true`.
 */
type IsUnsettled<At extends Place, Wide> =
  LeavesToInside<At["flow"], Wide> extends true ? false : Fits<At, Impossible<At["flow"], Wide>>;

/**
 * Whether only the places inside this one can tell that a type parameter is unsettled.
 *
 * `LeavesToInside<"out", unknown[]>` gives `true`.
 */
type LeavesToInside<Flow, Wide> = [Wide] extends [never]
  ? false
  : [Flow, Wide] extends ["in", object]
    ? true
    : IsRebuilt<Wide>;

/**
 * `Found`, unless an argument shows one of the user's own type parameters. The search cannot end before that is known.
 *
 * `IfSearchable<ResultPlace<<T>(x: T) => T, [Date]>, Date, unknown>` gives `Date`.
 */
export type IfSearchable<At extends Place, Found, Wide, Gate = GateOn<At["fn"]>> = true extends
  IsGeneric<Found, Gate> | IsGeneric<CandidatesAt<At, false>, Gate>
  ? Wide
  : Found;

/**
 * Something fits that should not. So the place is `any`, or has no values but `null` and `undefined`, or no argument
 * settles its type parameter. Only in the last case does it stay widened.
 *
 * `Unsettled<ResultPlace<<T>(x: T) => T, [any]>, unknown>` gives `any`.
 */
type Unsettled<At extends Place, Wide> = At["flow"] extends "in"
  ? Wide
  : [Fits<At, never>, Fits<At, Unrelated>] extends [false, true]
    ? Any
    : [Settling<At, Wide, Empty<CandidatesAt<At, false>>>] extends [never]
      ? At["unsettled"] extends "never"
        ? never
        : Wide
      : FirstFitting<At, [never, undefined, null, null | undefined]>[0];

/**
 * The candidates without a value. An argument that is `undefined` may have been left out, so it does not count.
 *
 * `Empty<Candidates<[unknown, unknown], [null, 1], false>>["value"]` gives `null`.
 */
type Empty<All> = All extends Candidate
  ? [All["value"]] extends [null | undefined]
    ? [undefined, All["path"]] extends [All["value"], [unknown]]
      ? never
      : All
    : never
  : never;

/**
 * No candidate is the place's type. It is then made of other places, or stays widened.
 *
 * `NotFound<ResultPlace<() => 1, []>, unknown>` gives `unknown`.
 */
type NotFound<At extends Place, Wide> = unknown extends Wide
  ? At["flow"] extends "out"
    ? unknown
    : IfTrue<At, Wide>
  : [Wide] extends [Primitive]
    ? PrimitiveOrEmpty<At, Wide>
    : Rebuilt<At, Wide>;

/**
 * With `T extends string`, a `T | undefined` is widened to `string | undefined`. Its `string` is a place of its own.
 *
 * `PrimitiveOrEmpty<ResultPlace<<T extends string>(x: T) => T | null, ["a"]>, string | null>` gives `"a" | null`.
 */
type PrimitiveOrEmpty<At extends Place, Wide, Empties = Extract<Wide, null | undefined>> = [Empties] extends [
  never,
]
  ? Widened<At, Wide>
  : [Wide] extends [Empties]
    ? At["flow"] extends "in"
      ? Exact<At, never> | Wide
      : Widened<At, Wide>
    : Fits<At, Wide> extends true
      ? Exact<Deeper<At, InUnion<Empties>>, Exclude<Wide, Empties>> | Empties
      : Widened<At, Wide>;

/**
 * The widened type, unless it is untrue for any type arguments. Widening picks one branch of a conditional type, and
 * turns `T[K]` into `never`. So such a place is searched again with no widened type to go by, and a
 * branch that is a primitive is found by trying each.
 *
 * `Widened<ResultPlace<<T>(x: T) => T extends 1 ? true : false, [1]>, false>` gives `true`.
 */
export type Widened<At extends Place, Wide> = At["flow"] extends "in"
  ? IfTrue<At, Wide>
  : Fits<At, Wide> extends true
    ? Wide
    : OrElse<Branch<At, Wide, Taken<At, unknown>, FitsErased<At, Wide>>, [IfTrue<At, Wide>]> extends [
          infer Type,
        ]
      ? Type
      : never;

/**
 * With `IsInvariant`, the widened type fails only as a `Subject<unknown>` does, and a look-alike must not replace it.
 *
 * `Branch<ResultPlace<() => 1, []>, Date, [Date], true>` gives `never`.
 */
type Branch<At extends Place, Wide, Found, IsInvariant> = IsInvariant extends true
  ? Extract<Found, [Primitive]>
  : OrElse<
      Found,
      FirstFitting<At, [NeededAmong<At, Wide | string | number | boolean | null | undefined>, unknown]>
    >;

/**
 * The members of the union `All` without which it does not fit the place. Over a union, a conditional type gives several
 * of its branches.
 *
 * `NeededAmong<ResultPlace<() => 1 | null, []>, number | string | null>` gives `number | null`.
 */
type NeededAmong<At extends Place, All, Member = All> =
  Fits<At, All> extends true
    ? Member extends unknown
      ? Fits<At, Exclude<All, Member>> extends true
        ? never
        : Member
      : never
    : never;

/**
 * Whether `Type` fits the place with `any` for each type parameter.
 *
 * `FitsErased<ResultPlace<<T>(x: T) => T, [1]>, Date>` gives `true`.
 */
type FitsErased<At extends Place, Type> =
  Plugged<At["path"], Type, At["args"]> extends (...args: infer Args) => infer Result
    ? TakesErased<At["fn"], Args, Result>
    : false;
