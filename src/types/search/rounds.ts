// A round is one way to find the type of a place among the arguments. The search tries some of them in turn.
//
// Each round names a function in test/record/corpus.ts that loses its type without it, or the budget that it keeps. Add no
// round for one more result: the manual sends such a function to a form in which the compiler itself infers.

import type { IsAny, IsEqual, IsSame } from "../toolkit/identity.js";
import type { AnySignature, WidenedParams } from "../toolkit/signatures.js";
import type { Intersected, OrElse, Primitive, TrueIfUnion } from "../toolkit/union.js";
import type { Best, Chosen, FirstFitting, OptionsAmong, Passing } from "./choice.js";
import type { Opened } from "./containers.js";
import type { MembersAmong, OperatorsGiving, Transformed, Unwrapped, WithKeys } from "./derived.js";
import type { Candidate, Candidates } from "./matching.js";
import type {
  AsPassedOn,
  IntersectionMembers,
  PassedThrough,
  PassingMarks,
  Settling,
  SettlingList,
  SettlingObject,
} from "./origin.js";
import type { Fits, Place } from "./place.js";
import type { Rebuilt } from "./rebuilding.js";
import type { IsPlainRecord } from "./records.js";

/** Each round gives a type in a one-element tuple, or `never`. It is worked out only if those before it found nothing. */
interface Rounds<At extends Place, Wide> {
  /** An argument that is passed through whole. `passOn`: `<A extends unknown[]>(list: A) => A`. */
  list: Direct<At, Wide, CandidatesAt<At, false>>;

  /**
   * What an argument gives in its fields. The next round would find that too, at a higher cost, so this one's case is in
   * test/budget.test.ts: `get(repo)(id)`.
   */
  fields: Direct<At, Wide, Given<CandidatesAt<At, false>>>;

  /** What only a method shows, or a callback takes. `peek`: `<K, V>(cache: Cache<K, V>, key: K) => V`. */
  methods: NoWorse<At, Wide, Direct<At, Wide, CandidatesAt<At, true>>>;

  /** What an operator makes of a candidate. `freeze`: `<T>(x: T) => Readonly<T>`. */
  derived: Derived<At, Wide, CandidatesAt<At, true>>;

  // The others only find what the function gives, and nothing that it takes.

  /** Candidates that are the members of an intersection. `merge`: `<A, B>(a: A, b: B) => A & B`. */
  intersection: AsIntersection<
    At,
    Wide,
    IntersectionMembers<At, PartsOfIntersection<Wide, CandidatesAt<At, false>>>
  >;

  /** A value for a union, which is widened otherwise than its member. `later`: `<D extends Date>(at: D | number) => D`. */
  fromUnion: Best<At, Passing<At, Wide, OptionsAmong<InUnionWith<Wide, Given<CandidatesAt<At, false>>>>>>;

  /** What a promise, a list or a function holds. `attempt`: `<T>(work: () => T | Promise<T>) => Promise<T>`. */
  unwrapped: BestOf<At, OptionsAmong<Settling<At, Wide, Unwrapped<CandidatesAt<At, true>>>>>;

  /**
   * A candidate with any widened type, since `unknown` swallows the others.
   * `orEntity`: `<T extends Entity, D>(…) => T | D`.
   */
  loose: Chosen<At, Wide, Settling<At, Wide, CandidatesAt<At, true>>>;

  // The last two and `fromUnion` look alike, but none finds the case of another.

  /** A member, of which a conditional type has lost all trace. `lookAt`: `(…) => K extends keyof T ? T[K] : unknown`. */
  member: BestOf<At, MembersAmong<Given<CandidatesAt<At, false>>>>;

  /** A branch that is there only with all the arguments. `lookOr`: `(…) => K extends keyof T ? T[K] : D`. */
  jointly: [Settling<At, Wide, WidenedTo<Wide, CandidatesAt<At, false>>>] extends [never]
    ? BestOf<At, OptionsAmong<WidenedTo<Wide, Given<CandidatesAt<At, false>>>>>
    : never;
}

/**
 * A type that an argument has or that is derived from one, in a one-element tuple, or `never`.
 *
 * `Taken<ResultPlace<<T>(x: T) => Partial<T>, [Date]>, Partial<unknown>>` gives `[Partial<Date>]`.
 */
export type Taken<At extends Place, Wide> = FirstFound<Rounds<At, Wide>, RoundsFor<Wide, At["flow"]>>;

/**
 * The rounds that can find a type that was widened to `Wide`, in their order. A round that tests where a candidate comes
 * from goes before one that only sees it fit, and of two such rounds the cheaper goes first.
 *
 * `K` and `T[K]` are both widened to `never`. Where the function takes a `T[K]` that is a `string`, the key fits as well,
 * so there the derived type goes first.
 *
 * `RoundsFor<unknown[], "out">` gives `["list"]`.
 */
type RoundsFor<Wide, Flow> =
  IsRebuilt<Wide> extends true
    ? [Flow, string] extends ["out", keyof Wide]
      ? ["list", "intersection"]
      : ["list"]
    : Flow extends "in"
      ? unknown extends Wide
        ? ["fields", "methods"]
        : [Wide] extends [never]
          ? ["derived", "fields", "methods"]
          : ["fields", "methods", "derived"]
      : unknown extends Wide
        ? ["fields", "methods", "intersection", "unwrapped", "loose", "member", "jointly"]
        : ["fields", "methods", "derived", "intersection", "fromUnion"];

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
 * The candidates that an argument gives, and not those that a callback takes.
 *
 * `Given<Candidates<[(x: unknown) => void], [(x: Date) => void], false>>["value"]` gives `(x: Date) => void`.
 */
type Given<All> = Extract<All, { flow: "out" }>;

/** The candidates that are `any`. `OfTypeAny<Candidates<[unknown, unknown], [1, any], false>>["value"]` gives `any`. */
type OfTypeAny<All> = All extends Candidate ? (IsAny<All["value"]> extends true ? All : never) : never;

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
    : Beside<Wide, Members["wide"]> extends infer Rest
      ? [keyof Rest, TrueIfUnion<Members>] extends [never, never]
        ? never
        : FirstFitting<
            At,
            [Intersected<OptionsAmong<Members>> & (unknown extends Rest ? unknown : Rebuilt<At, Rest>)]
          >
      : never
  : never;

/** The rest of an intersection. `Beside<Date & { a: 1 }, Date>` gives `{ a: 1 }`, and `Beside<Date, Date>` gives `unknown`. */
type Beside<Whole, Part> =
  IsSame<Whole, Part> extends true ? unknown : Whole extends Part & infer Rest ? Rest : Whole;

/**
 * Whether the search can build such a type by itself. Then it needs a candidate only for `A extends unknown[]`.
 *
 * `IsRebuilt<Promise<unknown>>` gives `true`.
 */
export type IsRebuilt<Wide> = unknown extends Wide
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
 * A type parameter is `any` if an argument gives that for it, as for `either` in the corpus.
 *
 * `AnyFirst<Candidates<[unknown, unknown], [1, any], false>>["value"]` gives `any`.
 */
type AnyFirst<All> = OrElse<OfTypeAny<Given<All>>, All>;

/**
 * `T["id"]` and `T[keyof T]` may be widened alike. If the widened type is true, a choice must not say less, as for `idOf`.
 *
 * `NoWorse<ResultPlace<() => 1, []>, number, [unknown]>` gives `never`.
 */
type NoWorse<At extends Place, Wide, Found> = Found extends [Wide]
  ? Found
  : [At["flow"], Fits<At, Wide>] extends ["out", true]
    ? never
    : Found;
