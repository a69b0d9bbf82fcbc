// Objects that are written out in a step, where the other values have settled the parameter's type.
//
// A direct call treats such an object more strictly than a variable. In `push(orders, { id })` the object does not
// widen `T`, so its missing keys are an error, and so is a key that an `Order` does not have. A variable of the same type
// makes `T` wider, and compiles. A type cannot tell the two apart, but the compiler's own check of an argument can. So
// the step gives the parameter a type that leaves the decision to that check.

import type { AsName } from "../../../names/spelling.js";
import type { AnswerNow, GateOn } from "../../../toolkit/deferred.js";
import type { IsEqual, IsSame } from "../../../toolkit/identity.js";
import type { AnySignature } from "../../../toolkit/signatures.js";
import type { ItemOr } from "../../../toolkit/tuple.js";
import type { SentenceAbout } from "../../../toolkit/refusal.js";
import type { KeysIn, MemberOf, Primitive, TrueIfUnion } from "../../../toolkit/union.js";
import type { WidenedLiteral, WidenedWithin } from "../../../toolkit/inference.js";
import type { TakesValues } from "../calling.js";
import type { WithoutExcess } from "../excess.js";
import type { Any } from "../../../toolkit/erasure.js";
import type { IsConditional, KeysTo, OutgrowsWidened } from "../object-parameters.js";
import type { DeclaredIn, FunctionIn, GenericState, HeldBy, Holding, ParameterOf } from "../state.js";
import type { SettledType } from "../settled.js";

/**
 * Takes any variable, and refuses an object that is written out, since each of its keys is unknown here. In a union
 * with another type, the compiler checks the keys of a written object against that type.
 */
interface Incomplete<Sentence> {
  toString(this: unknown, why?: Sentence): unknown;
}

/**
 * The names whose value may have been written out, or be a list of such objects.
 *
 * `WrittenNames<{ a: { id: 1 }; b: Date }>` gives `"a"`.
 */
export type WrittenNames<Values, Name = keyof Values> = Name extends keyof Values
  ? MayHaveKeys<Values[Name], GateOn<Name>> extends true
    ? Name
    : never
  : never;

/**
 * An interface or a class is not assignable to a `Record`, and an object that is written out is.
 *
 * `MayHaveKeys<Date, never>` gives `false`.
 */
type MayHaveKeys<Value, Gate> = AnswerNow<
  [Value] extends [Record<string, unknown> | readonly Record<string, unknown>[]]
    ? unknown extends ItemOr<Value>
      ? [false]
      : [ItemOr<Value>] extends [never]
        ? [false]
        : [true]
    : [false],
  Gate
>;

/**
 * How the value for `Name` is checked, or `never` if the other values do not settle its type. `accepts` is the type
 * that the argument must have, and `holds` is the type that the step goes on with. For a conditional type, the search
 * finds only one of the types that it takes.
 *
 * `WrittenCheck<Pushing, { x: { id: 1 } }, "x">` gives `{ accepts: Row; holds: { id: 1 } }`.
 */
export type WrittenCheck<
  State extends GenericState,
  Values,
  Name,
  Wide = WideOf<State, Name>,
> = Name extends keyof Values
  ? IsConditional<FunctionIn<State>, KeysTo<DeclaredIn<State>, Name>> extends true
    ? never
    : SettledType<State, WithoutTakers<Holding<State, Values>>, Name, Wide> extends infer Settled
      ? [Wide] extends [Settled]
        ? IsSame<Settled, Wide> extends true
          ? never
          : CheckAgainst<State, Values, Name, WithUnfoundChecked<State, Values, Name, Settled, Wide>>
        : CheckAgainst<State, Values, Name, WithUnfoundChecked<State, Values, Name, Settled, Wide>>
      : never
  : never;

/**
 * `Settled`, where the search may have found only some members. For an object or a key in it that is still widened, the
 * value's own type stands in, as excess.ts gives it. The function then decides on that member.
 *
 * `WithUnfoundChecked<Pushing, { x: { id: 1 } }, "x", Row, unknown>` gives `Row`.
 */
type WithUnfoundChecked<
  State extends GenericState,
  Values,
  Name extends keyof Values,
  Settled,
  Wide,
  Unfound = UnfoundMembers<
    FunctionIn<State>,
    KeysTo<DeclaredIn<State>, Name>,
    Values[Name],
    Settled,
    NonNullable<Wide>
  >,
> = [Unfound] extends [never]
  ? Settled
  : {
      [Key in keyof Settled]: Key extends Unfound
        ? MemberOf<WithoutExcess<State, Values, Name>, Key>
        : Settled[Key];
    };

/** The keys of `Value` for which `Settled` still has the member of `Wide`, although the parameter may take more. */
type UnfoundMembers<
  Fn,
  Keys extends unknown[],
  Value,
  Settled,
  Wide,
  Key = keyof Value & keyof Wide,
> = Key extends keyof Wide & keyof NonNullable<Settled>
  ? [Value] extends [readonly unknown[]]
    ? never
    : IsEqual<NonNullable<Settled>[Key], Wide[Key]> extends true
      ? true extends OutgrowsWidened<Fn, [...Keys, Key], Wide[Key]>
        ? Key
        : never
      : never
  : never;

/**
 * The widened type of the parameter `Name`.
 *
 * `WideOf<Pushing, "xs">` gives `unknown[]`.
 */
type WideOf<State extends GenericState, Name> = ParameterOf<
  FunctionIn<State>,
  DeclaredIn<State>,
  AsName<Name>
>;

/** `WrittenCheck`, once the settled type is known. The value may widen it, fit it, be refused by it, or be wider than it. */
type CheckAgainst<
  State extends GenericState,
  Values,
  Name extends keyof Values,
  Settled,
  Value = Values[Name],
> = [ItemOr<Settled>] extends [Primitive]
  ? never
  : WidensSettled<State, Values, Name, Settled> extends true
    ? { accepts: WidenedWithin<Value>; holds: WidenedWithin<Value> }
    : [Value] extends [Settled]
      ? { accepts: Settled; holds: [Settled] extends [Value] ? Settled : Value }
      : TakesValues<FunctionIn<State>, DeclaredIn<State>, Holding<State, Values>, Any> extends false
        ? { accepts: Settled; holds: Settled }
        : AsSupertype<Value, Settled, Values>;

/**
 * Whether a direct call would infer the type parameter from this object, with its literals widened. It does so if the
 * object has every key of the settled type, also the optional ones.
 *
 * `WidensSettled<Pushing, { x: { id: 1 } }, "x", Row>` gives `false`.
 */
type WidensSettled<
  State extends GenericState,
  Values,
  Name extends keyof Values,
  Settled,
  Value = Values[Name],
> = [KeysIn<ItemOr<Settled>>, Settled] extends [keyof ItemOr<Value>, WidenedWithin<Value>]
  ? [WidenedWithin<Value>] extends [Settled]
    ? false
    : [Settled, Value] extends [Value, Settled]
      ? false
      : TakesValues<
          FunctionIn<State>,
          DeclaredIn<State>,
          Holding<State, Omit<Values, Name> & Record<Name, WidenedWithin<Value>>>,
          Any
        >
  : false;

/**
 * The value is wider than the settled type, and a call would take it as a variable. So does a list that has one item of
 * the settled type.
 *
 * Otherwise the value must be a variable. But one that has all keys may be written out and only have lost its literals,
 * because the value that settles it came in the same step, among `Values`.
 *
 * `AsSupertype<{ a: number }, { a: 1 }, { x: 0 }>["accepts"]` gives `{ a: 1 } | Incomplete<never>`.
 */
type AsSupertype<Value, Settled, Values, Missing = MissingKeys<ItemOr<Value>, ItemOr<Settled>>> = [
  ItemOr<Settled>,
] extends [Extract<ItemOr<Value>, ItemOr<Settled>>]
  ? never
  : [Missing] extends [never]
    ? [true, ItemOr<Value>] extends [TrueIfUnion<keyof Values>, WithoutLiterals<ItemOr<Settled>>]
      ? WithLiteralsLost<Value, Settled, Values>
      : [Settled] extends [Value]
        ? { accepts: AsItemsOf<Value, ItemOr<Settled> | Incomplete<never>>; holds: Value }
        : never
    : IsEmptyLiteral<ItemOr<Value>> extends true
      ? { accepts: Settled; holds: Settled }
      : { accepts: AsItemsOf<Value, Incomplete<SentenceAbout<"Missing key", Missing>>>; holds: Value };

/**
 * Whether `Type` is that of the expression `{}`, which has no key by which `Incomplete` could refuse it. It is another
 * type than the `{}` of an annotation.
 *
 * `IsEmptyLiteral<{}>` gives `false`.
 */
type IsEmptyLiteral<Type> = [keyof Type] extends [never]
  ? IsSame<Type, {}> extends true
    ? false
    : true
  : false;

/**
 * The value is the settled type with its literals widened. If it was written out, the compiler checks it again with the
 * settled type as its context, and the step holds that type. A variable makes the type parameter wider.
 *
 * Names that are `readonly` say that no literal was lost, so the value is a variable. Otherwise the step has to take it
 * for written. `alsoAccepts` is for a step that has no second signature for a variable.
 */
interface WithLiteralsLost<Value, Settled, Values, IsVariable = IsEqual<Values, Readonly<Values>>> {
  accepts: IsVariable extends true ? this["alsoAccepts"] : Settled;
  alsoAccepts: AsItemsOf<Value, ItemOr<Settled> | Incomplete<never>>;
  holds: IsVariable extends true ? Value : Settled;
}

/**
 * Whether a step by name has a second signature, for a variable. It needs one only if it can give two objects at once,
 * as option keys may be too.
 * A step that holds values has none: those often stand in a union, and the compiler cannot call a union of functions
 * that each have several signatures.
 *
 * `TriesVariables<Pushing>` gives `false`.
 */
export type TriesVariables<State extends GenericState> = [keyof HeldBy<State>] extends [never]
  ? true extends
      TrueIfUnion<ObjectPositions<State["args"]>> | (State["names"] extends string[] ? never : true)
    ? true
    : false
  : false;

/** The positions that take an object. `ObjectPositions<[unknown, string, 1[]]>` gives `"0" | "2"`. */
type ObjectPositions<Args extends unknown[]> = {
  [Index in keyof Args]-?: AnswerNow<
    [Args[Index]] extends [Primitive | AnySignature] ? [true] : [false],
    GateOn<Index>
  > extends true
    ? never
    : Index;
}[number];

/**
 * `Type`, or a list of it if `Value` is a list.
 *
 * `AsItemsOf<1[], 2>` gives `readonly 2[]`.
 */
type AsItemsOf<Value, Type> = [Value] extends [readonly unknown[]] ? readonly Type[] : Type;

/**
 * The required keys that `Value` lacks, if it lacks some for each member of `Settled`.
 *
 * `MissingKeys<{ a: 1 }, { a: 1; b: 2; c?: 3 }>` gives `"b"`.
 */
type MissingKeys<Value, Settled> = [true] extends [Settled extends object ? HasKeysOf<Value, Settled> : never]
  ? never
  : Settled extends object
    ? Exclude<RequiredKeys<Settled>, keyof Value> & string
    : never;

/**
 * Whether `Value` has every required key of `Type`.
 *
 * `HasKeysOf<{ a: 0 }, { a: 1; b?: 2 }>` gives `true`.
 */
type HasKeysOf<Value, Type> = RequiredKeys<Type> extends keyof Value ? true : false;

/**
 * The keys of `Type` that are not optional.
 *
 * `RequiredKeys<{ a: 1; b?: 2 }>` gives `"a"`.
 */
type RequiredKeys<Type> = keyof { [Key in keyof Type as {} extends Pick<Type, Key> ? never : Key]: 0 };

/** What an object of this type is inferred as, without a context. `WithoutLiterals<{ a: 1 | 2 }>` gives `{ a: number }`. */
type WithoutLiterals<Type> = Type extends Primitive | AnySignature
  ? WidenedLiteral<Type>
  : { [Key in keyof Type]: WithoutLiterals<Type[Key]> };

/**
 * The values that bind an object to their type. A callback does not: it only takes what it is given.
 *
 * `WithoutTakers<{ a: 1; f: (x: 1) => 2 }>` gives `{ a: 1 }`.
 */
export type WithoutTakers<Values> = {
  [
    Name in keyof Values as Values[Name] extends () => unknown
      ? Name
      : Values[Name] extends AnySignature
        ? never
        : Name
  ]: Values[Name];
};
