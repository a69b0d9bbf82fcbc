// The keys of a written object that its parameter does not have, where the search has not found that parameter's type.
//
// A step infers its values, so the compiler sees no key too many. The step therefore gives the parameter the value's own
// type without those keys. The compiler then refuses an object that is written out, and takes a variable, as it does in
// a direct call.

import type { HasFixedKeys } from "../../search/declared.js";
import type { CandidatesAt } from "../../search/rounds.js";
import type { Deeper, Fits, InContainer, InMember, Place, Unrelated } from "../../search/place.js";
import type { AnswerNow, GateOn } from "../../toolkit/deferred.js";
import type { IsEqual } from "../../toolkit/identity.js";
import type { ItemOr } from "../../toolkit/tuple.js";
import type { MemberOf, ObjectKeys } from "../../toolkit/union.js";
import type { Follows, KeysTo } from "./object-parameters.js";
import type { PlaceOf } from "./settled.js";
import type { DeclaredIn, FunctionIn, GenericState, Holding, ParameterOf } from "./state.js";
import type { WrittenNames } from "./literals/written.js";

/**
 * The value for `Name` without each key too many, also in the objects inside it. One that has none keeps its name.
 *
 * `WithoutExcess<Pushing, { x: { id: 1 } }, "x">` gives `{ id: 1 }`.
 */
export type WithoutExcess<
  State extends GenericState,
  Values,
  Name extends keyof Values,
  Wide = ParameterOf<FunctionIn<State>, DeclaredIn<State>, Name>,
> =
  Trim<
    PlaceOf<State, Holding<State, Values>, Name>,
    KeysTo<DeclaredIn<State>, Name>,
    NonNullable<Wide>,
    Values[Name]
  > extends infer Trimmed
    ? AnswerNow<IsEqual<Trimmed, Values[Name]> extends true ? [true] : [false], GateOn<Name>> extends true
      ? Values[Name]
      : Trimmed
    : never;

/**
 * `Value`, which is an object or a list of them, without the keys that the place lacks. `Keys` lead to the place, and
 * `Wide` is its widened type. An object from which a type parameter is inferred may have any keys.
 */
type Trim<At extends Place, Keys extends unknown[], Wide, Value> = [Value] extends [readonly unknown[]]
  ? {
      [Index in keyof Value]: Trim<
        Deeper<At, InContainer<"array", 1>>,
        [...Keys, number],
        ItemOr<Wide>,
        Value[Index]
      >;
    }
  : HasFixedKeys<At["fn"], At["path"], Wide> extends true
    ? {
        [
          Key in keyof Value as Key & (string extends ObjectKeys<Wide> ? unknown : ObjectKeys<Wide>)
        ]: Key extends WrittenNames<Value>
          ? Trim<
              Deeper<At, InMember<Value, Key>>,
              [...Keys, Key],
              NonNullable<MemberOf<Wide, Key>>,
              Value[Key]
            >
          : Value[Key];
      }
    : Follows<At["fn"], Keys, Wide> extends true
      ? TrimByAsking<At, CandidatesAt<At, true>["value"], Value, ObjectKeys<Wide>>
      : Value;

/**
 * The same where the keys follow from other values, so that only the function knows them. `Near` has the types in those
 * values from which the place may be made, and `Known` has the keys of its widened type.
 */
type TrimByAsking<At extends Place, Near, Value, Known = never> = Value extends readonly unknown[]
  ? { [Index in keyof Value]: TrimByAsking<Deeper<At, InContainer<"array", 1>>, ItemOr<Near>, Value[Index]> }
  : HasKeysYet<At, keyof Value | ObjectKeys<Near>, Known> extends true
    ? {
        [
          Key in keyof Value as KnowsKey<At, Near, Value, Key> extends true ? Key : never
        ]: Key extends WrittenNames<Value>
          ? TrimByAsking<Deeper<At, InMember<Value, Key>>, MemberOf<Near, Key>, Value[Key]>
          : Value[Key];
      }
    : Value;

/**
 * Whether the place has one of `Keys` beside the `Known` ones. It has none before the other values are given, or if it takes
 * any object. A place with only optional keys refuses an object that has none of them. Any other refuses `unknown` for one.
 *
 * `HasKeysYet<ResultPlace<() => 1, []>, "a", "a">` gives `false`.
 */
type HasKeysYet<
  At extends Place,
  Keys extends PropertyKey,
  Known,
  Beyond extends PropertyKey = Exclude<Keys, Known>,
> = [Beyond] extends [never]
  ? false
  : Fits<At, {}> extends true
    ? [Fits<At, Unrelated>, Fits<At, { [Key in Beyond]: never }>] extends [false, true]
      ? true
      : false
    : Fits<At, { [Key in Keys | (Known & PropertyKey)]: Key extends Known ? never : unknown }> extends true
      ? false
      : true;

/**
 * Whether the place has `Key`. It does if it refuses `unknown` there. A member of type `unknown` takes that too, and is
 * known in three other ways: the place cannot do without it, takes it alone, or is made from a type that has it.
 */
type KnowsKey<At extends Place, Near, Value, Key extends keyof Value> =
  Fits<Deeper<At, InMember<Value, Key>>, unknown> extends false
    ? true
    : [Fits<At, Omit<Value, Key>>, Fits<At, Pick<Value, Key>>] extends [true, false]
      ? unknown extends MemberOf<Near, Key>
        ? true
        : false
      : true;
