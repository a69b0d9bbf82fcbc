// Chooses among the candidates that settle a place, as the compiler chooses among its own in a call.
//
// Each type here gives its choice in a one-element tuple, or `never` if there is none. The tuple keeps a union in one
// piece, and tells the choice `never` from no choice.

import type { IsAny, IsEqual, IsSurelyEqual } from "../toolkit/identity.js";
import type { ItemOr } from "../toolkit/tuple.js";
import type { Intersected, MemberOf, Primitive, TrueIfUnion } from "../toolkit/union.js";
import type { Opened } from "./containers.js";
import type { Candidate } from "./matching.js";
import type { UnionMembers } from "./origin.js";
import type { Fits, Place } from "./place.js";

/**
 * The type of the place, whose widened type is `Wide`, given the candidates `All` that settle it. Like the compiler,
 * it prefers a type that an argument gives to one that a callback takes.
 *
 * `Chosen<ResultPlace<<T>(x: T) => T, [Date]>, unknown, Candidates<[unknown], [Date], false>>` gives `[Date]`.
 */
export type Chosen<At extends Place, Wide, All> = [All] extends [never]
  ? never
  : ChosenAmong<At, Wide, Extract<All, { flow: "out" }>> extends infer Given
    ? [Given] extends [never]
      ? ChosenAmong<At, Wide, Extract<All, { flow: "in" }>>
      : Given
    : never;

/** Several candidates are the members of a union, or else one type parameter, which has the type of one of them. */
type ChosenAmong<At extends Place, Wide, All> = [All] extends [never]
  ? never
  : [TrueIfDistinct<OptionsAmong<All>>] extends [never]
    ? Passing<At, Wide, OneOption<OptionsAmong<All>>>
    : AsUnion<
          At,
          Wide,
          [At["flow"], unknown] extends ["out", Wide] ? UnionMembers<At, All> : never
        > extends infer Union
      ? [Union] extends [never]
        ? Best<
            At,
            Passing<At, Wide, OptionsAmong<All>>,
            TrueIfDistinct<OptionsAmong<Opaque<All>>>
          > extends infer One
          ? [One] extends [never]
            ? Passing<At, Wide, Combined<At["flow"], OptionsAmong<All>>>
            : One
          : never
        : Union
      : never;

/**
 * The union of the candidates `Members`, if there are several and it fits the place.
 *
 * `AsUnion<ResultPlace<<A, B>(a: A, b: B) => A | B, [1, 2]>, unknown, Candidates<[unknown, unknown], [1, 2], false>>`
 * gives `[1 | 2]`.
 */
type AsUnion<At extends Place, Wide, Members> = [TrueIfDistinct<OptionsAmong<Members>>] extends [never]
  ? never
  : Passing<At, Wide, [Members["value" & keyof Members]]>;

/**
 * The candidates inside a value with private members, whose origin cannot be tested. `secondOf`, in the corpus, would
 * get the wrong one.
 *
 * `Opaque<Candidates<[unknown], [Date], false>>` gives `never`.
 */
type Opaque<All> = All extends Candidate
  ? [Extract<All["path"][number], { isOpaque: true }>] extends [never]
    ? never
    : All
  : never;

/**
 * One type parameter with several literals is their union, as for `orLiteral` in the corpus. One that several callbacks
 * take is what they all take.
 *
 * `Combined<"out", [1] | [2]>` gives `[1 | 2]`.
 */
type Combined<Flow, Options> = Flow extends "in"
  ? [Intersected<Options>]
  : [Options] extends [[infer Union extends Primitive]]
    ? [Union]
    : never;

/**
 * `any` is no candidate: it would fit every place. A place that really is `any` is found without one.
 *
 * `OptionsAmong<Candidates<[unknown, unknown], [1, any], false>>` gives `[1]`.
 */
export type OptionsAmong<All> = All extends Candidate
  ? IsAny<All["value"]> extends true
    ? never
    : [All["value"]]
  : never;

/**
 * Those of `Options` that fit the place.
 *
 * `T | undefined` is widened to `unknown`, in a parameter as in a result. So where the widened type is `unknown`, each
 * option is tried without `null` and `undefined` first, and then with those that the place needs.
 *
 * `Passing<ResultPlace<<T>(x: T) => T | undefined, [1]>, unknown, [1] | [2]>` gives `[1 | undefined]`.
 */
export type Passing<At extends Place, Wide, Options> = Options extends [infer Type]
  ? IsAny<Type> extends true
    ? never
    : unknown extends Wide
      ? At["flow"] extends "out"
        ? FirstFitting<At, WithEmpties<WithoutEmpties<Type>>>
        : FirstFitting<At, [Type, WithoutEmpties<Type>]>
      : FirstFitting<At, [Type]>
  : never;

/** `WithoutEmpties<1 | null>` gives `1`. The test spares a large union without them a pass over its members. */
type WithoutEmpties<Type> = true extends (null extends Type ? true : undefined extends Type ? true : false)
  ? Exclude<Type, null | undefined>
  : Type;

/**
 * `Type` alone, and then with `undefined`, with `null` and with both.
 *
 * `WithEmpties<1>` gives `[1, 1 | undefined, 1 | null, 1 | null | undefined]`.
 */
type WithEmpties<Type> = [Type, Type | undefined, Type | null, Type | null | undefined];

/**
 * The first type in the list `Types` that fits the place.
 *
 * `FirstFitting<ResultPlace<() => 1, []>, [2, number, unknown]>` gives `[number]`.
 */
export type FirstFitting<At extends Place, Types> = Types extends [infer Type, ...infer Later]
  ? Fits<At, Type> extends true
    ? [Type]
    : FirstFitting<At, Later>
  : never;

/**
 * The option that says most. If several do and none is assignable to another, the place has them all, as `A & B` does.
 * Of options that only look alike, it is the one that a call would infer, or none if that is not clear.
 * `MayDiffer` is `true` if they may stand for different type parameters, and then there is none.
 *
 * `Best<ResultPlace<() => 1, []>, [1] | [number]>` gives `[1]`.
 */
export type Best<At extends Place, Options, MayDiffer = never> = [TrueIfDistinct<Options>] extends [never]
  ? OneOption<Options>
  : Unbeaten<At["flow"], Options> extends infer Top
    ? [TrueIfDistinct<Top>] extends [never]
      ? OneOption<Top>
      : [TrueIfUnion<Top>] extends [never]
        ? [TrueIfDistinct<Plainest<Top>> | MayDiffer] extends [never]
          ? OneOption<Plainest<Top>>
          : never
        : At["flow"] extends "out"
          ? [Intersected<Top>]
          : [(Top & [unknown])[0]]
    : never;

/**
 * `true` if two of the options differ, and else `never`.
 *
 * `TrueIfDistinct<[1] | [2]>` gives `true`, and `TrueIfDistinct<[1]>` gives `never`.
 */
type TrueIfDistinct<Options, All = Options> = Options extends unknown
  ? All extends unknown
    ? IsSurelyEqual<Options, All> extends true
      ? never
      : true
    : never
  : never;

/**
 * One of several options that are equal. Of an intersection of functions, the compiler infers from the last.
 *
 * `OneOption<[1]>` gives `[1]`.
 */
type OneOption<Options> = [Options] extends [never]
  ? never
  : Intersected<Options extends unknown ? [() => Options] : never> extends () => infer One
    ? One
    : never;

/** The options that no other is better than. `Unbeaten<"out", [1] | [number]>` gives `[1]`. */
type Unbeaten<Flow, Options, All = Options> = Options extends unknown
  ? true extends (
      All extends unknown ? (Flow extends "out" ? IsBelow<All, Options> : IsBelow<Options, All>) : never
    )
    ? never
    : Options
  : never;

/** Whether the option `One` is a proper subtype of `Other`. `IsBelow<[1], [number]>` gives `true`. */
type IsBelow<One, Other> = One extends Other ? (Other extends One ? false : true) : false;

/**
 * Of types that are assignable to each other, a call infers the one that says least: it has fewer optional keys, or
 * readonly ones, or an `any`.
 *
 * `Plainest<[{ a: 1 }] | [{ a: 1; b?: 2 }]>` gives `[{ a: 1 }]`.
 */
type Plainest<Options, All = Options> = Options extends [infer One]
  ? true extends (All extends [infer Other] ? IsPlainer<Other, One> : never)
    ? never
    : Options
  : never;

/**
 * Whether a call would infer `One` and not `Other`, which looks like it. `firstOfTwo`, in the corpus, has a call for
 * each reason.
 *
 * `IsPlainer<{ readonly a: 1 }, { a: 1 }>` gives `true`.
 */
type IsPlainer<One, Other> = [keyof One, keyof Other] extends [keyof Other, keyof One]
  ? [IsEqual<One, Readonly<One>>, IsEqual<Other, Readonly<Other>>] extends [true, false]
    ? true
    : [HasAny<One>, HasAny<Other>] extends [true, false]
      ? true
      : false
  : keyof One extends keyof Other
    ? true
    : false;

/**
 * Whether a member of `Type` is `any`, or one of its type arguments if it is a container.
 *
 * `HasAny<Map<any, any>>` gives `true`, and `HasAny<{ a: 1 }>` gives `false`.
 */
type HasAny<Type> = IsAny<Type[keyof Type] | ItemOr<MemberOf<Opened<Type>, "args">>>;
