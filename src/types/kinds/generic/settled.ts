// The type that a parameter has once the other values have settled its type parameters.

import type { Placed } from "../../names/placing.js";
import type { Bare, RestName } from "../../names/spelling.js";
import type { Exact, IfSearchable } from "../../search/exact.js";
import type { ItemOr } from "../../toolkit/tuple.js";
import type { IsEqual, IsSame } from "../../toolkit/identity.js";
import type { PlainObjects, Primitive, TrueIfUnion } from "../../toolkit/union.js";
import type { Fits, InArgument, InMember, Place, PlaceIn } from "../../search/place.js";
import type { AsCalled } from "./literals/held.js";
import type { DeclaredIn, FunctionIn, GenericState, ParameterOf } from "./state.js";

/** The place of the parameter `Name`, in a call with `Values` for the other names. */
export type PlaceOf<
  State extends GenericState,
  Values,
  Name,
  Args = Placed<
    DeclaredIn<State>,
    AsCalled<FunctionIn<State>, DeclaredIn<State>, Omit<Values, Name & string>>,
    never
  >,
> = PlaceIn<FunctionIn<State>, Args, PathTo<DeclaredIn<State>, Args, Name>, "in">;

/**
 * A name is an argument, or else a key of the options object, which is the last argument.
 *
 * `PathTo<["a", "b"], [1, 2], "b">` gives `[InArgument<"1">]`.
 */
type PathTo<Declared, Args, Name, Before extends unknown[] = []> = Declared extends [
  infer First,
  ...infer Later,
]
  ? First extends string[]
    ? [
        InMember<Args[Before["length"] & keyof Args] & Record<Name & string, never>, Name>,
        InArgument<`${Before["length"]}`>,
      ]
    : Bare<First> extends Name
      ? [InArgument<`${Before["length"]}`>]
      : PathTo<Later, Args, Name, [...Before, unknown]>
  : [];

/**
 * The type of the parameter `Name` beside the other `Values`. It is `Wide`, the widened type, if they settle nothing.
 * For `update<T>(row: T, change: Partial<T>)` with an `Order` as `row`, the type of `change` is `Partial<Order>`.
 *
 * Values that are all primitives or lists of them have no keys to offer, so only a key is searched for beside those.
 *
 * `SettledType<Pushing, { xs: Row[] }, "x", unknown>` gives `Row`.
 */
export type SettledType<State extends GenericState, Values, Name, Wide> = [Wide] extends [undefined]
  ? Searched<State, Values, Name, Wide>
  : [Wide] extends [Primitive]
    ? Wide
    : [ItemOr<Values[Exclude<keyof Values, Name>]>] extends [Primitive]
      ? Wide
      : Searched<State, Values, Name, Wide>;

/**
 * The search for `SettledType`. A rest is not searched for, and neither is a parameter with no value beside it.
 *
 * `Searched<Pushing, {}, "x", unknown>` gives `unknown`.
 */
export type Searched<State extends GenericState, Values, Name, Wide> = [Exclude<keyof Values, Name>] extends [
  never,
]
  ? Wide
  : Name extends RestName<DeclaredIn<State>>
    ? Wide
    : SearchedAt<PlaceOf<State, Unwritten<State, Values, Wide>, Name>, Wide>;

/**
 * The type of the place. It is `Wide` if the function refuses the other values, or while it waits for one of the user's
 * type parameters.
 */
type SearchedAt<At extends Place, Wide> = IfSearchable<
  At,
  Fits<At, never> extends true ? Exact<At, Wide> : Wide,
  Wide
>;

/**
 * `Values` without those that may have been written out for the same type parameter as the parameter with the widened
 * type `Wide`. They settle nothing, since a direct call makes a union of all such objects.
 *
 * `Unwritten<Pushing, { xs: [{ a: 1 }] }, unknown>` gives `{}`.
 */
type Unwritten<State extends GenericState, Values, Wide> = {
  [
    Name in keyof Values as MayBeWritten<
      Values[Name],
      IsSame<ItemOr<ParameterOf<FunctionIn<State>, DeclaredIn<State>, Name>>, ItemOr<Wide>>
    > extends true
      ? never
      : Name
  ]: Values[Name];
};

/**
 * A list that is written out is inferred as a tuple. An object that is written out has no optional or readonly key.
 *
 * `MayBeWritten<{ a?: 1 }, true>` gives `false`.
 */
type MayBeWritten<Value, IsSameParameter> = [Value] extends [readonly [unknown, ...unknown[]]]
  ? [PlainObjects<Value[number]>] extends [never]
    ? IsSameParameter
    : true
  : [IsSameParameter, Value] extends [true, Record<string, unknown>]
    ? [TrueIfUnion<Value>] extends [never]
      ? IsEqual<Value, { -readonly [Key in keyof Value]-?: Value[Key] }>
      : false
    : false;

/**
 * A type that keeps the literals of `Settled` and offers its keys, and still takes all that `Wide` takes.
 *
 * `AsHint<Date, object>` gives `Date | object`.
 */
export type AsHint<Settled, Wide> = [Wide] extends [Settled]
  ? Settled
  : unknown extends Wide
    ? Settled | {} | null | undefined | void
    : Settled | Wide;
