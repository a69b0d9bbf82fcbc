// The search itself: the exact type of a place in a generic signature, or else its widened type.
//
// 1. Match the widened parameters with the arguments, to find candidates (matching.ts).
// 2. Keep those that stand where the parameter has the same widened type as the place, and that settle it (origin.ts).
// 3. Choose one that the compiler confirms (choice.ts).
// 4. If there is none, take the widened type apart and search for each place inside it (rebuilding.ts).

import type { GateOn, IsGeneric } from "../toolkit/deferred.js";
import type { Any, TakesErased } from "../toolkit/erasure.js";
import type { IsAny, IsEqual, IsSame } from "../toolkit/identity.js";
import type { AnySignature, WidenedParams } from "../toolkit/signatures.js";
import type { Intersected, OrElse, Primitive, TrueIfUnion } from "../toolkit/union.js";
import type { Best, Chosen, FirstFitting, OptionsAmong, Passing } from "./choice.js";
import type { Opened } from "./containers.js";
import type { IsConstant, TrueForAll } from "./declared.js";
import type { MembersAmong, OperatorsGiving, Transformed, Unwrapped, WithKeys } from "./derived.js";
import type { Candidate, Candidates } from "./matching.js";
import type {
  AsPassedOn,
  Impossible,
  IntersectionMembers,
  PassedThrough,
  PassingMarks,
  Settling,
  SettlingList,
  SettlingObject,
} from "./origin.js";
import type { Deeper, Fits, IfTrue, InUnion, Place, Plugged, ResultPlace, Unrelated } from "./place.js";
import type { Rebuilt } from "./rebuilding.js";
import type { IsPlainRecord } from "./records.js";

/**
 * What `Fn` gives for the arguments `Args`. `Wide` is its widened result, which is the answer if it refuses them.
 *
 * `ResultFor<<T>(xs: T[]) => T[][], [1[]], unknown[][]>` gives `1[][]`.
 */
export type ResultFor<Fn, Args, Wide> =
  Fits<ResultPlace<Fn, Args>, unknown> extends true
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

/** Whether that is so for a place. `LeavesToInside<"out", unknown[]>` gives `true`. */
type LeavesToInside<Flow, Wide> = [Wide] extends [never]
  ? false
  : [Flow, Wide] extends ["in", object]
    ? true
    : IsRebuilt<Wide>;

/**
 * The candidates in the arguments of the place.
 *
 * `CandidatesAt<ResultPlace<<T>(x: T) => T, [Date]>, false>["value"]` gives `Date`.
 */
export type CandidatesAt<At extends Place, Methods> = Candidates<
  WidenedParams<At["fn"]>,
  At["args"],
  Methods
>;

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
 * The candidates that an argument gives, or that are `any`. What a callback takes counts only if there is none.
 *
 * `Given<Candidates<[(x: unknown) => void], [(x: Date) => void], false>>["value"]` gives `(x: Date) => void`.
 */
type Given<All> = Extract<All, { flow: "out" }> | OfTypeAny<Extract<All, { flow: "in" }>>;

/** The candidates that are `any`. `OfTypeAny<Candidates<[unknown], [1], false>>` gives `never`. */
type OfTypeAny<All> = All extends Candidate ? (IsAny<All["value"]> extends true ? All : never) : never;

/** The ways to a candidate, cheapest first. Each member is worked out only if those before it found nothing. */
interface Rounds<At extends Place, Wide> {
  /** For a type that can be rebuilt: an argument that is passed through whole, or a list of parameters. */
  list: Direct<At, Wide, CandidatesAt<At, false>>;
  fields: Direct<At, Wide, Given<CandidatesAt<At, false>>>;
  fieldsDerived: Derived<At, Wide, Given<CandidatesAt<At, false>>>;
  methods: NoWorse<At, Wide, Direct<At, Wide, CandidatesAt<At, true>>>;
  methodsDerived: Derived<At, Wide, CandidatesAt<At, true>>;
  intersection: At["flow"] extends "out"
    ? AsIntersection<At, Wide, IntersectionMembers<At, PartsOfIntersection<Wide, CandidatesAt<At, false>>>>
    : never;

  /** A parameter such as `T | number | string` shows its `T`, although the two are widened differently. */
  fromUnion: At["flow"] extends "out"
    ? Best<At, Passing<At, Wide, OptionsAmong<InUnionWith<Wide, Given<CandidatesAt<At, false>>>>>>
    : never;

  // The others are for a result that is widened to `unknown`, which hides what it was made of.

  /** `Awaited<T>`, or the `T` of a parameter such as `T | Promise<T>`. */
  unwrapped: At["flow"] extends "out"
    ? BestOf<At, OptionsAmong<Settling<At, Wide, Unwrapped<CandidatesAt<At, true>>>>>
    : never;
  /** `A | B` is widened to `unknown` if `B` is, whatever the constraint of `A`. */
  loose: At["flow"] extends "out" ? Chosen<At, Wide, Settling<At, Wide, CandidatesAt<At, true>>> : never;
  /** A conditional type such as `K extends keyof T ? T[K] : any` has lost all trace of the member. */
  member: At["flow"] extends "out" ? BestOf<At, MembersAmong<Given<CandidatesAt<At, false>>>> : never;
  /** Nor is such a type there at all without the arguments that it tests, so no candidate settles it alone. */
  jointly: [At["flow"], Settling<At, Wide, WidenedTo<Wide, CandidatesAt<At, false>>>] extends ["out", never]
    ? BestOf<At, OptionsAmong<WidenedTo<Wide, Given<CandidatesAt<At, false>>>>>
    : never;
}

/**
 * Those of `All` that are an object of the type `Wide`, where the parameter is a union with more than that.
 *
 * `InUnionWith<Error, Candidates<[Error | string], [AggregateError], false>>["value"]` gives `AggregateError`.
 */
type InUnionWith<Wide, All> = All extends Candidate
  ? [All["value"], Wide, true] extends [Wide & object, All["wide"], TrueIfUnion<All["wide"]>]
    ? All
    : never
  : never;

/**
 * The best of `Options` for a place that is widened to `unknown`.
 *
 * `BestOf<ResultPlace<() => 1, []>, [1] | [2]>` gives `[1]`.
 */
type BestOf<At extends Place, Options> = Best<At, Passing<At, unknown, Options>>;

/** Those of `All` whose widened type an intersection `Wide` may have lost or kept. `unknown & X` is just `X`. */
type PartsOfIntersection<Wide, All> = All extends Candidate
  ? (string extends keyof Wide ? IsSame<All["wide"], Wide> : IsEqual<Wide & All["wide"], Wide>) extends true
    ? All
    : never
  : never;

/** `A & B`, or `T & { at: Date }`. A mapped type passes a mark on as well, but it is neither of these. */
type AsIntersection<At extends Place, Wide, Members> = [Members] extends [Candidate]
  ? [Members] extends [never]
    ? never
    : Beside<Wide, Members["wide"]> extends infer Written
      ? [keyof Written, TrueIfUnion<Members>] extends [never, never]
        ? never
        : FirstFitting<
            At,
            [Intersected<OptionsAmong<Members>> & (unknown extends Written ? unknown : Rebuilt<At, Written>)]
          >
      : never
  : never;

/** The rest of an intersection. `Beside<Date & { a: 1 }, Date>` gives `{ a: 1 }`, and `Beside<Date, Date>` gives `unknown`. */
type Beside<Whole, Part> =
  IsSame<Whole, Part> extends true ? unknown : Whole extends Part & infer Rest ? Rest : Whole;

/**
 * A type that an argument has or that is derived from one, in a one-element tuple, or `never`.
 *
 * `Taken<ResultPlace<<T>(x: T) => Partial<T>, [Date]>, Partial<unknown>>` gives `[Partial<Date>]`.
 */
type Taken<At extends Place, Wide> = FirstFound<Rounds<At, Wide>, RoundsFor<Wide, At["flow"]>>;

/**
 * The rounds that can find a type that was widened to `Wide`. `K` and `T[K]` are both widened to `never`. Where the
 * function takes a `T[K]` that is a `string`, the key fits as well, so there the derived type goes first.
 *
 * `RoundsFor<unknown[], "out">` gives `["list"]`.
 */
type RoundsFor<Wide, Flow> = unknown extends Wide
  ? ["fields", "methods", "intersection", "unwrapped", "loose", "member", "jointly"]
  : IsRebuilt<Wide> extends true
    ? string extends keyof Wide
      ? ["list", "intersection"]
      : ["list"]
    : [Wide, Flow] extends [never, "in"]
      ? ["fieldsDerived", "methodsDerived", "fields", "methods"]
      : ["fields", "fieldsDerived", "methods", "methodsDerived", "intersection", "fromUnion"];

/**
 * The first member of `Table` that is not `never`, in the order `Unseen`.
 *
 * `FirstFound<{ a: never; b: [1] }, ["a", "b"]>` gives `[1]`.
 */
type FirstFound<Table, Unseen> = Unseen extends [infer Round extends keyof Table, ...infer Later]
  ? [Table[Round]] extends [never]
    ? FirstFound<Table, Later>
    : Table[Round]
  : never;

/**
 * Whether the search can build such a type by itself. Then it needs a candidate only for `A extends unknown[]`.
 *
 * `IsRebuilt<Promise<unknown>>` gives `true`.
 */
type IsRebuilt<Wide> = unknown extends Wide
  ? false
  : [Wide] extends [Primitive]
    ? false
    : [Wide] extends [readonly unknown[]]
      ? true
      : [Wide, keyof Wide] extends [AnySignature, never]
        ? true
        : [Opened<Wide>] extends [never]
          ? string extends keyof Wide
            ? IsPlainRecord<Wide>
            : false
          : true;

/**
 * A candidate that is the place's type as it stands. The test of its origin depends on what kind of type that is.
 *
 * `Direct<ResultPlace<<T>(x: T) => T, [Date]>, unknown, Candidates<[unknown], [Date], false>>` gives `[Date]`.
 */
type Direct<At extends Place, Wide, All, Alike = WidenedTo<Wide, All>> = [Alike] extends [never]
  ? never
  : Chosen<
      At,
      Wide,
      unknown extends Wide
        ? AsPassedOn<At, Settling<At, Wide, Alike>>
        : [Wide] extends [Primitive]
          ? Settling<At, Wide, Alike>
          : IsRebuilt<Wide> extends true
            ? PassedThrough<At, Wide, Alike> | SettlingList<At, Alike>
            : SettlingObject<At, Wide, Alike>
    >;

/**
 * Those of `All` that stand where the parameter has `Wide`. A constraint of `any` counts as `unknown`.
 *
 * `WidenedTo<unknown, Candidates<[unknown[]], [Date[]], false>>["value"]` gives `Date`.
 */
type WidenedTo<Wide, All> = All extends Candidate
  ? unknown extends Wide
    ? unknown extends All["wide"]
      ? All
      : never
    : IsSame<All["wide"], Wide> extends true
      ? All
      : never
  : never;

/**
 * The keys of `Pick<T, K>` come from a second argument, so no candidate settles such a place alone.
 *
 * `Derived<ResultPlace<<T>(x: T) => keyof T, [{ a: 1 }]>, never, Candidates<[unknown], [{ a: 1 }], false>>`
 * gives `["a"]`.
 */
type Derived<At extends Place, Wide, All> =
  Best<At, Passing<At, Wide, WithKeys<Wide, All>>> extends infer Found
    ? [Found] extends [never]
      ? NoWorse<At, Wide, Chosen<At, Wide, Transformed<Wide, AnyFirst<Sources<At, Wide, All>>>>>
      : Found
    : never;

/** Those of `All` that an operator turns into the place. A key or a member has no mark of the object that it is from. */
type Sources<At extends Place, Wide, All> = All extends Candidate
  ? [OperatorsGiving<Wide, All["wide"]>] extends [never]
    ? never
    : [Wide] extends [Primitive]
      ? Settling<At, Wide, All>
      : PassingMarks<At, Wide, All>
  : never;

/**
 * A type parameter is `any` if one of its candidates is.
 *
 * `AnyFirst<Candidates<[unknown, unknown], [1, any], false>>["value"]` gives `any`.
 */
type AnyFirst<All> = OrElse<OfTypeAny<All>, All>;

/**
 * `T["id"]` and `T[keyof T]` may be widened alike. If the widened type is true, a choice must not say less.
 *
 * `NoWorse<ResultPlace<() => 1, []>, number, [unknown]>` gives `never`.
 */
type NoWorse<At extends Place, Wide, Found> = Found extends [Wide]
  ? Found
  : [At["flow"], Fits<At, Wide>] extends ["out", true]
    ? never
    : Found;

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
