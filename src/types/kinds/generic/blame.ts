// The verdict on values that no call takes together. It finds the value to blame, and gives that value's parameter the
// type that the other values have settled. The compiler then reports what it would in a direct call.

import type { AllNames, AsName, Bare, RestSpelling } from "../../names/spelling.js";
import type { Best, OptionsAmong } from "../../search/choice.js";
import type { CandidatesAt } from "../../search/rounds.js";
import type { Deeper, Fits, InMember, Place } from "../../search/place.js";
import type { Any } from "../../toolkit/erasure.js";
import type { IsEqual } from "../../toolkit/identity.js";
import type { Refused, SentenceAbout } from "../../toolkit/refusal.js";
import type { Retyped } from "../../toolkit/tuple.js";
import type { MemberOf, OrElse, Primitive } from "../../toolkit/union.js";
import type { TakesValues } from "./calling.js";
import type { KeysTo, OutgrowsWidened } from "./object-parameters.js";
import type { PlaceOf, Searched } from "./settled.js";
import type { DeclaredIn, FunctionIn, GenericState, Holding, ParameterOf } from "./state.js";

/**
 * The type for each name that is to blame. Those in `Wrong` are wrong whatever the other values are. If there is none, a
 * direct call blames the later of two values that disagree, and so does this.
 *
 * `Blame<Pushing, { x: 1 }, never>` gives `{ x: Row }`.
 */
export type Blame<State extends GenericState, Values, Wrong> = {
  [Name in OrElse<Wrong, Culprit<State, Values, AllNames<DeclaredIn<State>>>> & keyof Values]: TypeToBlame<
    State,
    Holding<State, Values>,
    AsName<Name>,
    Values[Name]
  >;
};

/**
 * The last of `Names` without whose value the function takes the others, or else the last that has a value. A rest may
 * have no argument to show an error at.
 *
 * `Culprit<Pushing, { x: 1 }, ["xs", "x"]>` gives `"x"`.
 */
type Culprit<State extends GenericState, Values, Names, Last = never> = Names extends [
  ...infer Before,
  infer Name,
]
  ? Bare<Exclude<Name, RestSpelling>> & keyof Values extends infer Given extends string
    ? [Given] extends [never]
      ? Culprit<State, Values, Before, Last>
      : TakesValues<
            FunctionIn<State>,
            DeclaredIn<State>,
            Omit<Holding<State, Values>, Given>,
            Any
          > extends true
        ? Given
        : Culprit<State, Values, Before, OrElse<Last, Given>>
    : never
  : Last;

/**
 * A type that refuses `Value`, which is the one for `Name` among `All`. It is the settled type, unless the search may have
 * found too little of that. The error would then give an untrue reason, such as that a key is unknown.
 *
 * `TypeToBlame<Pushing, { xs: Row[]; x: 1 }, "x", 1>` gives `Row`.
 */
type TypeToBlame<
  State extends GenericState,
  All,
  Name,
  Value,
  Wide = ParameterOf<FunctionIn<State>, DeclaredIn<State>, Name>,
  Settled = Searched<State, All, Name, Wide>,
  At extends Place = PlaceOf<State, All, Name>,
> = true extends
  | ([Value] extends [Settled] ? true : false)
  | (MayLack<Value, Settled, Wide> &
      OutgrowsWidened<FunctionIn<State>, KeysTo<DeclaredIn<State>, Name>, Wide>)
  ? ByMembers<At, [Settled] | OptionsAmong<CandidatesAt<At, true>>, Value, NoCall<keyof All>>
  : Settled;

/**
 * Whether `Settled` may lack what the parameter takes: it is still `Wide`, or one of the members of `Value` may be.
 *
 * `MayLack<"a", "b", never>` gives `false`, and `MayLack<"a", never, never>` gives `true`.
 */
type MayLack<Value, Settled, Wide> = [Value] extends [Record<string, unknown>]
  ? true
  : IsEqual<Settled, Wide>;

/** The sentence about the values for `Names`. `NoCall<"a">` gives `"No call of the function takes these values together: a."`. */
export type NoCall<Names> = SentenceAbout<
  "No call of the function takes these values together",
  AsName<Names>
>;

/**
 * A type that refuses `Value` in the members that are wrong. `Options` are types in the other values, from which the place
 * may be made. An object keeps its keys, so that none is called unknown.
 */
type ByMembers<At extends Place, Options, Value, Sentence> = [Value] extends [Record<string, unknown>]
  ? Fits<At, Retyped<Value, never>> extends true
    ? {
        [Key in keyof Value]: ForMember<
          Deeper<At, InMember<Retyped<Value, never>, Key>>,
          Options,
          MembersUnder<Options, Key>,
          Value[Key],
          Sentence
        >;
      } extends infer Members
      ? [Value] extends [Members]
        ? Value & Refused<Sentence>
        : Members
      : never
    : Value & Refused<Sentence>
  : [Value] extends [Primitive]
    ? BestOr<At, KeysFor<At, Options>, Refused<Sentence>>
    : Value & Refused<Sentence>;

/** The type for a member that has a `Value`. If that is wrong, it is one of `Members`, which the `Options` have there. */
type ForMember<At extends Place, Options, Members, Value, Sentence> =
  Fits<At, Value> extends true
    ? Value
    : BestOr<At, Members | KeysFor<At, Options>, ByMembers<At, Options | Members, Value, Sentence>>;

/** The best of `Options` that fits the place. `BestOr<ResultPlace<() => 1, []>, [2], 3>` gives `3`. */
type BestOr<At extends Place, Options, Otherwise> =
  OrElse<Best<At, FittingOptions<At, Options>>, [Otherwise]> extends [infer Type] ? Type : never;

/**
 * The keys of each option that has any. A place that takes every string is not one for a key.
 *
 * `KeysFor<ResultPlace<() => 1, []>, [{ a: 1 }] | [{}]>` gives `["a"]`.
 */
type KeysFor<At extends Place, Options> = Options extends [infer Type extends object]
  ? [keyof Type] extends [never]
    ? never
    : Fits<At, string> extends true
      ? never
      : [keyof Type]
  : never;

/** Those of `Options` that the place takes. `FittingOptions<ResultPlace<() => 1, []>, [1] | [2]>` gives `[1]`. */
type FittingOptions<At extends Place, Options> = Options extends [infer Type]
  ? Fits<At, Type> extends true
    ? Options
    : never
  : never;

/** The member `Key` of each option that has it. `MembersUnder<[{ a: 1 }] | [Date], "a">` gives `[1]`. */
type MembersUnder<Options, Key> = Options extends [infer Type]
  ? [MemberOf<Type, Key>] extends [never]
    ? never
    : [MemberOf<Type, Key>]
  : never;
