// Takes a widened type apart, searches for each place inside it, and puts it together again.

import type { Any } from "../toolkit/erasure.js";
import type { IsEqual } from "../toolkit/identity.js";
import type { AnySignature } from "../toolkit/signatures.js";
import type { Retyped } from "../toolkit/tuple.js";
import type { Flattened, HasMore, Primitive, TrueIfUnion } from "../toolkit/union.js";
import type { Chosen } from "./choice.js";
import type { Container, Filled, Opened } from "./containers.js";
import type { HasFixedKeys } from "./declared.js";
import type { Exact, Widened } from "./exact.js";
import type { CandidatesAt } from "./rounds.js";
import type { IsMethod } from "./matching.js";
import type { SettlingList } from "./origin.js";
import type {
  Deeper,
  Fits,
  IfTrue,
  InContainer,
  InGuard,
  InMember,
  InParameters,
  InRest,
  InReturn,
  InUnion,
  IsInParameter,
  Place,
  Unrelated,
  Vague,
} from "./place.js";
import type { IsPlainRecord, RebuiltRecord } from "./records.js";

/**
 * `Wide` with each place inside it made exact.
 *
 * For `<T>(x: T) => { all: T[] }` and the argument `1`, it turns `{ all: unknown[] }` into `{ all: 1[] }`.
 */
export type Rebuilt<At extends Place, Wide> = [Opened<Wide>] extends [never]
  ? SameOr<Wide, [TrueIfUnion<Wide>] extends [never] ? RebuiltObject<At, Wide> : EachOfUnion<At, Wide>>
  : Refilled<At, Opened<Wide>>;

/**
 * A type in which nothing changed keeps its name. Without `infer`, the compiler never finishes checking this file.
 *
 * `SameOr<{ a: 1 }, { a: 2 }>` gives `{ a: 2 }`.
 */
type SameOr<Wide, Type> = [Type] extends [infer Made]
  ? IsEqual<Made, Wide> extends true
    ? Wide
    : Made
  : never;

/**
 * The container that `Opened` found, with each type argument made exact.
 *
 * `Refilled<ResultPlace<<T>(x: T) => Set<T>, [1]>, Opened<Set<unknown>>>` gives `Set<1>`.
 */
type Refilled<At extends Place, Found> = Found extends {
  name: infer Name;
  args: [infer A, infer B, infer C, infer D];
}
  ? Container<
      Name,
      TypeArgument<At, Name, 1, A>,
      TypeArgument<At, Name, 2, B>,
      TypeArgument<At, Name, 3, C>,
      TypeArgument<At, Name, 4, D>
    >
  : never;

/**
 * One type argument of a container. The container may not use it, or may only take it, as a `Reader` its environment.
 *
 * `TypeArgument<ResultPlace<<T>(x: T) => Set<T>, [1]>, "set", 1, unknown>` gives `1`.
 */
type TypeArgument<At extends Place, Name, Index, Wide> = {
  unused: Wide;
  given: Exact<Deeper<At, InContainer<Name, Index>>, Wide>;
  taken: Exact<Deeper<At, InContainer<Name, Index>, true>, Wide>;
}[UseOf<Name, Index>];

/**
 * Whether a container gives values of one of its type arguments, only takes them, or has no such argument.
 *
 * `UseOf<"array", 1>` gives `"given"`, and `UseOf<"array", 2>` gives `"unused"`.
 */
type UseOf<Name, Index> =
  IsEqual<Filled<Name, Index, Any>, Filled<Name, Index, Unrelated>> extends true
    ? "unused"
    : [Filled<Name, Index, Unrelated>] extends [Filled<Name, Index, never>]
      ? [Filled<Name, Index, never>] extends [Filled<Name, Index, Unrelated>]
        ? "given"
        : "taken"
      : "given";

/**
 * A member that the result turns out not to have stays as it is.
 *
 * `EachOfUnion<ResultPlace<<T>(x: T) => T[] | null, [1]>, unknown[] | null>` gives `1[] | null`.
 */
type EachOfUnion<At extends Place, Wide, Whole = Wide> = Wide extends null | undefined | boolean
  ? Wide
  : At["flow"] extends "in"
    ? IfTrue<At, Exact<At, Wide>>
    : Fits<At, Exclude<Whole, Wide>> extends true
      ? Wide
      : Exact<Deeper<At, InUnion<Exclude<Whole, Wide>>>, Wide>;

/**
 * A tuple, function, record or small object, with each place inside it made exact. Anything else stays widened.
 *
 * `RebuiltObject<ResultPlace<<T>(x: T) => [T, string], [1]>, [unknown, string]>` gives `[1, string]`.
 */
type RebuiltObject<At extends Place, Wide> = Wide extends readonly unknown[]
  ? "0" extends keyof Wide
    ? RebuiltMembers<At, Wide>
    : Widened<At, Wide>
  : [Wide, keyof Wide] extends [AnySignature, never]
    ? RebuiltFunction<At, Wide>
    : IsRecord<Wide> extends true
      ? RebuiltRecord<At, Wide>
      : IsWalkable<At, Wide> extends false
        ? Widened<At, Wide>
        : Wide extends AnySignature
          ? RebuiltFunction<At, Wide> & RebuiltMembers<At, Wide, { isObject: true }>
          : RebuiltMembers<At, Wide, { isObject: true }>;

/** What is left of a `Record` whose keys were widened. `IsRecord<Record<never, 1>>` gives `true`. */
type IsRecord<Wide> = [keyof Wide] extends [never]
  ? true
  : string extends keyof Wide
    ? true
    : IsPlainRecord<Wide>;

/**
 * A generic or overloaded function cannot be taken apart without loss, so it stays widened.
 *
 * `RebuiltFunction<ResultPlace<<T>(x: T) => () => T, [1]>, () => unknown>` gives `() => 1`.
 */
type RebuiltFunction<At extends Place, Wide> = Wide extends (value: Any) => value is infer Proven
  ? Guard<Parameters<Wide>[0], Exact<Deeper<At, InGuard>, Proven>>
  : Wide extends (...args: infer Params) => infer Result
    ? HasOneSignature<Wide, Params, Result> extends true
      ? [
          ExactList<Deeper<At, InParameters<Any>, true>, Params>,
          Exact<Deeper<At, InReturn<Any[]>>, Result>,
        ] extends [infer Args extends unknown[], infer Returned]
        ? (...args: Args) => Returned
        : never
      : IfTrue<At, Wide>
    : IfTrue<At, Wide>;

/**
 * A type guard that takes a `Value` and proves `Type`.
 *
 * `Guard<unknown, 1>` gives `(value: unknown) => value is 1`.
 */
type Guard<Value, Type> = [Type] extends [infer Proven]
  ? unknown extends Value
    ? (value: unknown) => value is Proven
    : (value: Value) => value is Proven & Value
  : never;

/**
 * Whether `Fn` is no more than the plain signature with `Params` and `Result`.
 *
 * `HasOneSignature<<T>(x: T) => T, [unknown], unknown>` gives `false`.
 */
type HasOneSignature<Fn, Params extends unknown[], Result> = [keyof Fn] extends [never]
  ? IsEqual<Fn, (...args: Params) => Result>
  : ((...args: Params) => Result) & Flattened<Fn> extends Fn
    ? true
    : false;

/**
 * A list of parameters, with each made exact. A rest such as `...args: unknown[]` may stand for the whole list of a
 * function among the arguments.
 *
 * `ExactList<ResultPlace<<T>(x: T) => [T], [1]>, [unknown]>` gives `[1]`.
 */
export type ExactList<At extends Place, Params extends unknown[]> = number extends Params["length"]
  ? Params extends [...infer Fixed extends FixedPart<Params>, ...infer Rest]
    ? [
        ...AsArray<RebuiltMembers<At, Fixed>>,
        ...ExactRest<Deeper<At, InRest<Retyped<Fixed, Vague<At["flow"]>>>>, Rest>,
      ]
    : Params
  : RebuiltMembers<At, Params>;

/** One `unknown` for each leading required element. `FixedPart<[1, ...2[]]>` gives `[unknown]`. */
type FixedPart<List> = List extends [unknown, ...infer Later] ? [unknown, ...FixedPart<Later>] : [];

/** A rest parameter: the parameters of a function among the arguments, or else a list of an exact item type. */
type ExactRest<At extends Place, Rest extends unknown[]> =
  Chosen<At, Rest, SettlingList<At, CandidatesAt<At, true>>> extends infer Found
    ? AsArray<[Found] extends [never] ? RebuiltMembers<At, Rest> : Found[0 & keyof Found]>
    : never;

/**
 * Tells the compiler that `Type` is a list.
 *
 * `AsArray<[1]>` gives `[1]`.
 */
type AsArray<Type> = Type extends readonly unknown[] ? Type : never;

/**
 * The condition keeps the name of this type out of hovers. The other members must come from an alias such as `Retyped`.
 * Spelt out in place, they would hold on to the place around them, and so each frame to all before it. TypeScript 5.4 walks
 * those anew in every step, at a cost that doubles with each level.
 *
 * `RebuiltMembers<ResultPlace<<T>(x: T) => { one: T }, [1]>, { one: unknown }>` gives `{ one: 1 }`.
 */
type RebuiltMembers<At extends Place, Wide, Tag = unknown> = At extends unknown
  ? {
      [Key in keyof Wide]: Exact<
        Deeper<At, InMember<Retyped<Wide, Vague<At["flow"]>>, Key> & Tag>,
        Wide[Key]
      >;
    }
  : never;

/**
 * Whether an object type is rebuilt member by member. It is not if it has private members, which a copy would lack, or
 * many members, or if it lies deep in other objects.
 *
 * One that contains itself or has a generic method would be exact only in part. So it stays widened, unless the widened
 * type is not even true of what the function gives.
 *
 * `IsWalkable<ResultPlace<() => Date, []>, Date>` gives `false`.
 */
export type IsWalkable<At extends Place, Wide> =
  ObjectsAround<At["path"]> extends [] | [0]
    ? true extends HasPrivateMembers<Wide> | HasMore<keyof Wide, 24> | WouldLackKeys<At, Wide>
      ? false
      : true extends StaysInexact<Wide, keyof Wide>
        ? [At["flow"], Fits<At, Wide>, HasMore<MethodNames<Wide>, 8>] extends ["out", false, false]
          ? true
          : false
        : true
    : false;

/**
 * Whether the place is a parameter with more keys than its widened type, as a `Partial<Omit<T, "id">>` is. A copy of the
 * widened type would call those keys unknown.
 *
 * `WouldLackKeys<ResultPlace<() => { a: 1 }, []>, { a: 1 }>` gives `false`.
 */
type WouldLackKeys<At extends Place, Wide> = [At["flow"], IsInParameter<At>] extends ["in", true]
  ? HasFixedKeys<At["fn"], At["path"], Wide> extends true
    ? false
    : true
  : false;

/**
 * Whether `Type` has members that a copy of its public ones would lack.
 *
 * `HasPrivateMembers<{ a: 1 }>` gives `false`.
 */
type HasPrivateMembers<Type> = Type extends AnySignature
  ? false
  : Flattened<Type> extends Type
    ? false
    : true;

/**
 * One element for each object that the place lies in.
 *
 * `ObjectsAround<[{ isObject: true }, InGuard]>` gives `[0]`.
 */
type ObjectsAround<Path> = Path extends [infer Inner, ...infer Outer]
  ? Inner extends { isObject: true }
    ? [0, ...ObjectsAround<Outer>]
    : ObjectsAround<Outer>
  : [];

/**
 * For each of the members `Key`, whether rebuilding would leave it widened.
 *
 * `StaysInexact<{ a: 1 }, "a">` gives `false`.
 */
type StaysInexact<Type, Key> = Key extends keyof Type ? LeadsBackTo<Type, Type[Key], [0, 0]> : never;

/**
 * Whether `Part` is `Type` again, or holds or returns it, or is a generic or overloaded function.
 *
 * `LeadsBackTo<Date, () => Date, [0]>` gives `true`.
 */
type LeadsBackTo<Type, Part, Depth> = unknown extends Part
  ? false
  : Part extends Primitive
    ? false
    : IsEqual<Part, Type> extends true
      ? true
      : Depth extends [0, ...infer Less]
        ? Part extends readonly (infer Item)[] | PromiseLike<infer Item>
          ? LeadsBackTo<Type, Item, Less>
          : Part extends (...args: infer Params) => infer Result
            ? HasOneSignature<Part, Params, Result> extends true
              ? LeadsBackTo<Type, Result, Less>
              : true
            : false
        : false;

/**
 * The keys of `Type` whose member is a function.
 *
 * `MethodNames<{ a: 1; b(): 2 }>` gives `"b"`.
 */
export type MethodNames<Type> = keyof {
  [Key in keyof Type as IsMethod<Type[Key]> extends true ? Key : never]: 0;
};
