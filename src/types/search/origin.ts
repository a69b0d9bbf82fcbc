// Whether a place gets its type from a candidate. That a candidate fits is no proof: in `map(xs, f)` the items of `xs`
// may fit the result's items by chance, although those come from `f`.
//
// So the function is asked again, with arguments that hold this one candidate and `never` everywhere else. A type
// parameter that these arguments leave unsettled is inferred from the probe, and so lets any probe fit.

import type { AnySignature } from "../toolkit/signatures.js";
import type { Primitive } from "../toolkit/union.js";
import type { Candidate } from "./matching.js";
import type { Fits, IsInParameter, Place, PlaceIn, Plugged, Unrelated, Vague } from "./place.js";

/** Stands in for a candidate's own type. The question then depends on the function alone, and the compiler caches it. */
interface Marker {
  "~marker": Marker;
}

/**
 * The arguments with `Type` at the candidate's position, and nothing else.
 *
 * `Alone<Candidates<[number, unknown], [number, Date], false>, "x">` gives `[never, "x"]`.
 */
type Alone<One extends Candidate, Type> = Plugged<One["path"], Type>;

/**
 * A marked type that meets the constraint. A key, whose constraint is widened to `never`, has to stand for itself.
 *
 * `StandIn<Candidates<[unknown], [Date], false>>` gives `Marker`.
 */
type StandIn<One extends Candidate> = unknown extends One["wide"]
  ? Marker
  : [One["wide"]] extends [never]
    ? One["value"]
    : [One["wide"]] extends [Primitive]
      ? One["wide"] & Marker
      : One["value"] & Marker;

/**
 * A type that fits the place only if nothing settles it, or if it is `any` or `never`. `T | undefined` is as unsettled
 * as `T`.
 *
 * `Impossible<"in", unknown>` gives `Unrelated`.
 */
export type Impossible<Flow, Wide> = unknown extends Wide
  ? Flow extends "out"
    ? Unrelated | null | undefined
    : Unrelated
  : [Wide] extends [Flow extends "in" ? null | undefined : never]
    ? Unrelated
    : Wide & Unrelated;

/**
 * A parameter whose members are all optional takes nearly anything. It does refuse a wrong type for one of them.
 * `keep`, in the corpus, needs this.
 *
 * `Conflicting<"in", { a: 1 }, { a: 1; b: 2 }>` gives `{ b: Unrelated }`.
 */
type Conflicting<Flow, Wide, Value> = [Flow, Wide, Value] extends ["in", object, object]
  ? { [Key in Exclude<keyof Value, keyof Wide>]: Unrelated }
  : unknown;

/**
 * Those of `All` that settle the place, whose widened type is `Wide`. A place under a key that comes from an argument
 * is not there without that argument, so no candidate can be ruled out.
 *
 * `Settling<ResultPlace<<A, B>(a: A, b: B) => B, [1, 2]>, unknown, Candidates<[unknown, unknown], [1, 2], false>>["value"]`
 * gives `2`.
 */
export type Settling<At extends Place, Wide, All> = All extends Candidate
  ? At["path"][0] extends { hasGivenKeys: true }
    ? All
    : IsLeftOpen<
          PlaceIn<At["fn"], Alone<All, StandIn<All>>, At["path"], At["flow"]>,
          Wide,
          StandIn<All>
        > extends true
      ? never
      : All
  : never;

/**
 * Whether the arguments of the place, which hold `Value` alone, leave its type parameter unsettled.
 *
 * `IsLeftOpen<ResultPlace<<T>(xs: T[]) => T, [never]>, unknown, Marker>` gives `true`.
 */
type IsLeftOpen<At extends Place, Wide, Value> = Fits<
  At,
  Impossible<At["flow"], Wide> & Conflicting<At["flow"], Wide, Value>
>;

/**
 * `All` as they arrive at the place. A conditional type such as immer's `Immutable<T>` makes them readonly, and the
 * compiler takes a readonly object for a writable one. It does not do so for a list, so the function is asked with one.
 *
 * `AsPassedOn<ResultPlace<<T>(x: T) => T, [{ a: 1 }]>, Candidates<[unknown], [{ a: 1 }], false>>["value"]` gives `{ a: 1 }`.
 */
export type AsPassedOn<At extends Place, All> = All extends Candidate
  ? [At["flow"], Fits<At, Marker[] | null | undefined, Alone<All, Marker[]>>] extends ["out", false]
    ? Fits<At, readonly Marker[] | null | undefined, Alone<All, Marker[]>> extends true
      ? { wide: All["wide"]; value: Frozen<All["value"]>; path: All["path"]; flow: All["flow"] }
      : All
    : All
  : never;

/**
 * `Type` with its lists and its objects of data readonly, four levels deep.
 *
 * `Frozen<{ a: 1[] }>` gives `{ readonly a: readonly 1[] }`.
 */
type Frozen<Type, Depth = [0, 0, 0, 0]> = Depth extends [0, ...infer Less]
  ? Type extends
      | Primitive
      | AnySignature
      | Date
      | RegExp
      | ReadonlyMap<unknown, unknown>
      | ReadonlySet<unknown>
      | PromiseLike<unknown>
    ? Type
    : unknown extends Type
      ? Type
      : { readonly [Key in keyof Type]: Frozen<Type[Key], Less> }
  : Type;

/**
 * Those of `All` that are a type parameter by themselves, and the same as the place. That tells `<A extends
 * unknown[]>(xs: A) => A`, which gives the argument's own type, from `<T>(xs: T[]) => T[]`, which gives a new array.
 *
 * `PassedThrough<ResultPlace<<T>(xs: T[]) => T[], [1[]]>, unknown[], Extract<Candidates<[unknown[]], [1[]], false>, { value: 1[] }>>`
 * gives `never`.
 */
export type PassedThrough<At extends Place, Wide, All> = All extends Candidate
  ? At["flow"] extends "in"
    ? Fits<At, Wide, Alone<All, All["value"] & Marker>> extends false
      ? Fits<At, All["value"], Alone<All, All["value"] & Marker>> extends false
        ? All
        : never
      : never
    : [Fits<At, Marker, Alone<All, Wide & Marker>>, Fits<At, never, Alone<All, Wide & Marker>>] extends [
          true,
          false,
        ]
      ? All
      : never
  : never;

/**
 * Those of `All`, each an object, that the place depends on. Either a mark on the candidate arrives there, or the place
 * stops fitting the candidate once the argument is widened. So an `Observable<T>` passes for a result of
 * `Observable<T>`, and not for one of `Observable<U>`. Inside a parameter no mark is asked for, since a method there takes
 * a value without the mark too.
 */
export type SettlingObject<At extends Place, Wide, All> = All extends Candidate
  ? At["path"][0] extends { hasGivenKeys: true }
    ? All
    : [
          At["flow"],
          Fits<At, All["value"], Alone<All, All["wide"]>>,
          Fits<At, unknown, Alone<All, All["wide"]>>,
        ] extends ["out", true, true] | ["out", false, false]
      ? IsInParameter<At> extends true
        ? Settling<At, Wide, All>
        : PassingMarks<At, Wide, All>
      : Settling<At, Wide, All>
  : never;

/**
 * Those of `All` whose mark arrives at the place, as it does through `Readonly` and `Partial`. One inside an opaque
 * value cannot be marked, so it is not ruled out.
 *
 * `PassingMarks<ResultPlace<<T>(x: T) => Partial<T>, [Date]>, {}, Candidates<[unknown], [Date], false>>["value"]`
 * gives `Date`.
 */
export type PassingMarks<At extends Place, Wide, All> = All extends Candidate
  ? [At["flow"], Extract<All["path"][number], { isOpaque: true }>] extends ["out", never]
    ? [Fits<At, unknown, Alone<All, StandIn<All>>>, Fits<At, Unmarked, Alone<All, StandIn<All>>>] extends [
        true,
        false,
      ]
      ? All
      : never
    : Settling<At, Wide, All>
  : never;

/** Any object without the mark. `object` keeps it from being a weak type, which would refuse most objects. */
type Unmarked = { "~marker"?: never } & object;

/**
 * Those of `All` that are a list of parameters, and settle the list at the place, as in `(...args: A) => R`. With
 * `(...args: T[]) => R` they settle only its items, and the place takes an empty list too.
 */
export type SettlingList<At extends Place, All> = All extends Candidate
  ? All["path"][0] extends { isList: true }
    ? true extends (
        At["flow"] extends "in"
          ? Fits<At, [Unrelated], Alone<All, [Marker]>> | Fits<At, [], Alone<All, [Marker]>>
          : Fits<At, [never], Alone<All, [Marker]>>
      )
      ? never
      : All
    : never
  : never;

/**
 * Those of `All` that are each a type parameter of their own, and a member of the union at the place. The call is then
 * still right with a marker in the candidate's position. That tells `(a: A, b: B) => A | B` from `(a: T, b: T) => T`.
 *
 * `UnionMembers<ResultPlace<<T>(a: T, b: T) => T, [1, 2]>, Candidates<[unknown, unknown], [1, 2], false>>`
 * gives `never`.
 */
export type UnionMembers<At extends Place, All> = All extends Candidate
  ? [
      Fits<At, StandIn<All> | null | undefined, Alone<All, StandIn<All>>>,
      Fits<At, Vague<At["flow"]>, Overlaid<At["args"], Alone<All, StandIn<All>>>>,
    ] extends [true, true]
    ? All
    : never
  : never;

/**
 * Those of `All` that are a member of the intersection at the place, which then has any mark that they have.
 *
 * `IntersectionMembers<ResultPlace<<T>(x: T) => T & { at: 1 }, [Date]>, Candidates<[unknown], [Date], false>>["value"]`
 * gives `Date`.
 */
export type IntersectionMembers<At extends Place, All> = All extends Candidate
  ? Fits<At, Marker, Overlaid<At["args"], Alone<All, All["value"] & Marker>>> extends true
    ? All
    : never
  : never;

/**
 * `Args`, with each argument replaced that `Over` has a type for.
 *
 * `Overlaid<[1, 2], [never, 3]>` gives `[1, 3]`.
 */
type Overlaid<Args, Over> = {
  [Index in keyof Args]: [Over[Index & keyof Over]] extends [never] ? Args[Index] : Over[Index & keyof Over];
};
