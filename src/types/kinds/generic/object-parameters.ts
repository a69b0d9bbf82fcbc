// What sort of object a parameter takes, or a member inside it. The widened type does not tell: `T`, `Readonly<T>` and
// `Partial<Omit<T, "id">>` may all be widened to `{}`, and a direct call checks a written object differently for each.
//
// Such an object is found by its `Keys`, from the outside in. `["1", "where"]` is the member `where` of the second
// parameter, and `["1", number]` is an item of that parameter. The answers depend on the function alone.

import type { Bare } from "../../names/spelling.js";
import type { DeclaredTest, Passes } from "../../search/declared.js";
import type { Unrelated } from "../../search/place.js";
import type { AnswerNow, GateOn, Holds } from "../../toolkit/deferred.js";
import type { Any, TakesErased } from "../../toolkit/erasure.js";
import type { IsEqual } from "../../toolkit/identity.js";
import type { AnySignature, WidenedParams } from "../../toolkit/signatures.js";
import type { ItemOr } from "../../toolkit/tuple.js";
import type { Flattened, HasMore, ObjectKeys, Primitive } from "../../toolkit/union.js";

/**
 * The keys that lead to the value for `Name`, among the `Declared` names.
 *
 * `KeysTo<["a", "b?"], "b">` gives `["1"]`, and `KeysTo<["a", ["k"]], "k">` gives `["1", "k"]`.
 */
export type KeysTo<Declared, Name, Before extends unknown[] = []> = Declared extends [
  infer First,
  ...infer Later,
]
  ? First extends string[]
    ? [`${Before["length"]}`, Name]
    : Bare<First> extends Name
      ? [`${Before["length"]}`]
      : KeysTo<Later, Name, [...Before, unknown]>
  : [];

/**
 * Whether the type of the object _follows_ from other values, so that no type parameter is inferred from the object
 * itself. `Wide` is its widened type.
 *
 * `Follows<<T>(row: T, change: Partial<T>) => T, ["1"], {}>` gives `true`, and
 * `Follows<<T>(change: Partial<T>) => T, ["0"], {}>` gives `false`.
 */
export type Follows<Fn, Keys, Wide> =
  IsTypeParameter<Fn, Keys> extends true ? false : Passes<Fn, RefusesWider<Fn, Keys, Wide>>;

/**
 * Whether the object's type is a type parameter by itself. Erased to `any`, such a type takes a symbol. So may a
 * conditional type that has the type parameter as a branch.
 *
 * `IsTypeParameter<<T extends object>(row: T) => T, ["0"]>` gives `true`.
 */
type IsTypeParameter<Fn, Keys> =
  IsConditional<Fn, Keys> extends true
    ? false
    : TakesErased<Fn, WithProbe<Any, WidenedParams<Fn>, Keys, symbol>>;

/**
 * Whether the object's type is a conditional type, as a `DeepPartial<T>` often is. Its widened type is only one of its
 * branches, and may be `unknown`.
 *
 * `IsConditional<<T>(x: T extends Date ? T : 1) => T, ["0"]>` gives `true`.
 */
export type IsConditional<Fn, Keys> = Passes<Fn, HasCondition<Keys>>;

/** The test for `IsConditional`. */
interface HasCondition<Keys> extends DeclaredTest {
  passes: TestsAType<DeclaredUnder<this["params"], Keys>, this["params"]>;
}

/**
 * The compiler infers what a conditional type tests only from another conditional type that is not resolved yet.
 *
 * `TestsAType<Date, []>` gives `false`.
 */
type TestsAType<Type, Params> = { type: Type } extends
  { type: Conditional<infer Tested> } | {} | GateOn<Params>
  ? Holds<unknown, Tested, Params> extends true
    ? false
    : true
  : never;

/** Any conditional type. `Conditional<1>` gives `0`. */
type Conditional<Tested> = Tested extends 1 ? 0 : 1;

/**
 * The test for `Follows`, which an object with fixed keys fails. The other values have their declared types and a mark,
 * and the object has a wider type for that mark. The function takes those only if the object can make a type parameter
 * wider.
 */
interface RefusesWider<Fn, Keys, Wide> extends DeclaredTest {
  passes: AnswerNow<
    IsEqual<ObjectKeys<DeclaredUnder<this["params"], Keys>>, ObjectKeys<Wide>> extends true
      ? [true]
      : [false],
    GateOn<this["params"]>
  > extends true
    ? false
    : Holds<
          Fn,
          (
            ...args: Extract<
              WithProbe<
                this["params"],
                WidenedParams<Fn>,
                Keys,
                Flattened<Wide & { [Key in keyof Unrelated]: unknown }>
              >,
              unknown[]
            >
          ) => unknown,
          this["params"]
        > extends true
      ? false
      : true;
}

/**
 * `Wide` with `Probe` at `Keys`. Each other member has its `Declared` type and a mark. A callback or a key only limits a
 * type parameter, so it is left out.
 *
 * `WithProbe<[1, 2, 3], [unknown, never, unknown], ["2"], "x">` gives `[1 & Unrelated, never, "x"]`.
 */
type WithProbe<Declared, Wide, Keys, Probe> = Keys extends [infer Key, ...infer Later]
  ? {
      [Each in keyof Wide]: Each extends Key
        ? WithProbe<DeclaredUnder<Declared, [Each]>, NonNullable<Wide[Each]>, Later, Probe>
        : [ItemOr<Wide[Each]>] extends [AnySignature | undefined]
          ? never
          : DeclaredUnder<Declared, [Each]> & Unrelated;
    }
  : Probe;

/**
 * The type that `Keys` lead to, also through optional members.
 *
 * `DeclaredUnder<[{ a: 1 }?], ["0", "a"]>` gives `1`.
 */
type DeclaredUnder<Declared, Keys> = Keys extends [infer Key, ...infer Later]
  ? DeclaredUnder<NonNullable<Declared>[Key & keyof NonNullable<Declared>], Later>
  : Declared;

/**
 * Whether the value at `Keys` may be right although its widened type `Wide` refuses it, once other values have settled a
 * type parameter. That is so for a `keyof T` and a `T[K]`, for an object that follows from other values, and for an
 * object with such a member. The answer is yes if it includes `true`.
 *
 * `OutgrowsWidened<<T>(key: keyof T, row: T) => T, ["0"], never>` gives `true`, and
 * `OutgrowsWidened<<T extends Date>(row: T) => T, ["0"], Date>` gives `false`.
 */
export type OutgrowsWidened<Fn, Keys extends unknown[], Wide> = unknown extends Wide
  ? Follows<Fn, Keys, {}>
  : [Wide] extends [Primitive]
    ? IsWithin<Fn, Keys, Wide> extends true
      ? false
      : true
    : Keys["length"] extends 5
      ? false
      : OutgrowsInside<Fn, Keys, Extract<Wide, object>>;

/** `OutgrowsWidened` for a list or an object. */
type OutgrowsInside<Fn, Keys extends unknown[], Wide> = Wide extends AnySignature
  ? false
  : Wide extends readonly (infer Item)[]
    ? OutgrowsWidened<Fn, [...Keys, number], Item>
    : Follows<Fn, Keys, Wide> extends true
      ? true
      : IsEntered<Fn, Keys, Wide> extends true
        ? { [Key in keyof Wide]-?: OutgrowsWidened<Fn, [...Keys, Key], Wide[Key]> }[keyof Wide]
        : false;

/**
 * Whether the members of the object at `Keys` are asked about one by one. Each question is costly, and through an
 * `HTMLElement` or a type that contains itself they would never end. So, as in a result, the object must have at most 24
 * members, and lie inside one other object at most.
 *
 * `IsEntered<<T>(o: { by: keyof T }) => T, ["0"], { by: never }>` gives `true`, and
 * `IsEntered<<T>(at: Date) => T, ["0"], Date>` gives `false`.
 */
type IsEntered<Fn, Keys, Wide> = true extends HasMore<keyof Wide, 24> | IsInTwoObjects<Keys>
  ? false
  : IsTypeParameter<Fn, Keys> extends true
    ? false
    : true;

/** Whether `Keys` lead through two objects, the lists aside. `IsInTwoObjects<["0", "a", number, "b"]>` gives `true`. */
type IsInTwoObjects<Keys, Names extends unknown[] = []> = Keys extends [infer Key, ...infer Later]
  ? IsInTwoObjects<Later, number extends Key ? Names : [...Names, Key]>
  : "2" extends keyof Names
    ? true
    : false;

/**
 * Whether the declared type at `Keys` is assignable to `Type`, whatever the type arguments are.
 *
 * `IsWithin<<T>(key: keyof T) => T, ["0"], PropertyKey>` gives `true`.
 */
export type IsWithin<Fn, Keys, Type> = Passes<Fn, StaysWithin<Keys, Type>>;

/** The test for `IsWithin`. */
interface StaysWithin<Keys, Type> extends DeclaredTest {
  passes: Holds<DeclaredUnder<this["params"], Keys>, Type | undefined, this["params"]>;
}
