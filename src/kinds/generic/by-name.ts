// A step by name on a generic function: its values must go together with those that are held.

import type { Fires, Placed } from "../../names/positions.js";
import type { DropBound } from "../../names/remaining.js";
import type { AsName, RestName, Spelling } from "../../names/spelling.js";
import type { ValueOf } from "../../names/values.js";
import type { Firing, KeysVerdict } from "../../names/verdict.js";
import type { Any, TakesErased } from "../../toolkit/erasure.js";
import type { WidenedWithin } from "../../toolkit/inference.js";
import type { Refused, SentenceAbout } from "../../toolkit/refusal.js";
import type { WithSentinel } from "../../toolkit/tuple.js";
import type { KeysIn, PlainObjects } from "../../toolkit/union.js";
import type { ExactResult, TakesValues } from "./calling.js";
import type { HeldBy, Holding } from "./held.js";
import type { Generic, GenericState } from "./invocation.js";

/** What stands for a name without a value: `undefined` in a step that fires, and before that anything at all. */
type OpenValue<When> = When extends "always" ? undefined : Any;

type Widened<State extends GenericState, Name> = ValueOf<State["names"], State["args"], Name>;

/** The names whose value is not of the parameter's widened type. One that is widened to `never`, as `keyof T` is, does not count. */
type Doubtful<State extends GenericState, Values, Name = keyof Values> = Name extends keyof Values &
  (string | number)
  ? [Values[Name]] extends [Widened<State, `${Name}`>]
    ? never
    : [Exclude<Widened<State, `${Name}`>, undefined>] extends [never]
      ? never
      : Name
  : never;

/**
 * Those of `Name` whose value passes the test against the function, and is wrong all the same. That is `undefined` for
 * a required name, a rest that is no list, or any value for `Events[E]` while `any` stands in for the event.
 */
type Unchecked<State extends GenericState, Values, When, Name> = Name extends keyof Values
  ? Extract<Values[Name], undefined> extends Widened<State, AsName<Name>>
    ? Name extends RestName<State["declared"]>
      ? [Values[Name]] extends [readonly unknown[] | undefined]
        ? never
        : Name
      : [When, TakesTogether<State, Omit<Values, Name> & Record<Name, unknown>, When>] extends ["never", true]
        ? Name
        : never
    : Name
  : never;

/** Those of `Name` whose value no call would take, whatever the others are. */
type WrongAlone<State extends GenericState, Values, Name> = Name extends keyof Values
  ? TakesValues<State["fn"], State["declared"], Pick<Values, Name>, Any> extends true
    ? never
    : Name
  : never;

type TakesTogether<State extends GenericState, Values, When> = TakesValues<
  State["fn"],
  State["declared"],
  Holding<State, Values>,
  OpenValue<When>
>;

type WidenedAt<State extends GenericState, Values, Wrong> = {
  [Name in keyof Values]: Name extends Wrong ? Widened<State, AsName<Name>> : Values[Name];
};

/**
 * The keys of a plain object that a call would refuse in a literal: those that the parameter does not have,
 * unless a type parameter is inferred from it.
 */
type ExcessKeys<
  State extends GenericState,
  Name,
  Value,
  Known = KeysIn<Extract<Widened<State, Name>, object>>,
> = [Known] extends [never]
  ? never
  : Exclude<
        KeysIn<PlainObjects<Value>>,
        Known | KeysIn<HeldBy<State>[keyof HeldBy<State>]>
      > extends infer Keys
    ? [Keys] extends [never]
      ? never
      : [
            TakesErased<State["fn"], Placed<State["declared"], Record<Name & string, { "~other": 0 }>, Any>>,
            TakesValues<State["fn"], State["declared"], Record<Name & string, Value>, never>,
          ] extends [true, true]
        ? never
        : Keys
    : never;

type WithExcess<State extends GenericState, Values, Name = keyof Values> = Name extends keyof Values
  ? [ExcessKeys<State, Name, Values[Name]>] extends [never]
    ? never
    : Name
  : never;

/**
 * The types that `Values` must have, or a refusal. Mostly those are their own. One that is wrong by itself gets the
 * widened type, for the compiler's own error, and so does a literal with a key too many.
 */
export type ValuesVerdict<State extends GenericState, Values, When> = Values extends unknown
  ? TakesTogether<State, Values, When> extends true
    ? Unchecked<State, Values, When, Doubtful<State, Values>> extends infer Wrong
      ? [Wrong] extends [never]
        ? [WithExcess<State, Values>] extends [never]
          ? Values
          : { [Name in keyof Values]: WithoutKeysOf<Values[Name], ExcessKeys<State, Name, Values[Name]>> }
        : WidenedAt<State, Values, Wrong>
      : never
    : [WrongAlone<State, Values, Doubtful<State, Values>>] extends [never]
      ? Refused<
          SentenceAbout<"No call of the function takes these values together", HeldNames<State, Values>>
        >
      : WidenedAt<State, Values, WrongAlone<State, Values, Doubtful<State, Values>>>
  : never;

type WithoutKeysOf<Value, Keys> = [Keys] extends [never]
  ? Value
  : { [Key in keyof Value as Exclude<Key, Keys>]: Value[Key] };

type HeldNames<State extends GenericState, Values> = AsName<keyof HeldBy<State> | keyof Values>;

export type GenericVerdict<State extends GenericState, Given, When extends Firing> =
  KeysVerdict<State["names"], State["args"], Given, When> extends infer Refusal extends object | string
    ? Refusal
    : ValuesVerdict<State, Given, Fires<State["names"], AsName<KeysIn<Given>>, When>>;

/** What a step gives that holds `Values` and closes the names `Bound`. */
export type AfterValues<State extends GenericState, Values, Bound, When> =
  Fires<State["names"], Bound, When> extends "always"
    ? ExactResult<State, Holding<State, Values>>
    : DropBound<State["names"], WithSentinel<State["args"]>, Bound> extends [
          infer Names extends Spelling[],
          infer Args extends unknown[],
        ]
      ? Generic<Names, Args, State["result"], State["fn"], State["declared"], Holding<State, Values>>
      : never;

/**
 * `invoke` and its kin infer an object with every literal kept, where a call would widen those that nothing
 * constrains. This is the object as it was inferred, or else with those widened. A step that fires prefers the
 * literals inside its objects widened, since its result is made of them.
 */
export type Settled<
  State extends GenericState,
  Given,
  When extends Firing,
  Preferred = When extends "always"
    ? EachWidened<State, Given, PlainObjects<Given[keyof Given]> | object[]>
    : Given,
> = [Preferred] extends [GenericVerdict<State, Preferred, When>]
  ? Preferred
  : [Given] extends [GenericVerdict<State, Given, When>]
    ? Given
    : EachWidened<State, Given, unknown>;

/** Widens each value of the type `Only`, if its parameter allows. One without a literal keeps its name. */
type EachWidened<State extends GenericState, Given, Only> = {
  [Name in keyof Given]: [Given[Name], WidenedWithin<Given[Name]>] extends [
    Only,
    Widened<State, AsName<Name>>,
  ]
    ? [WidenedWithin<Given[Name]>] extends [Given[Name]]
      ? Given[Name]
      : WidenedWithin<Given[Name]>
    : Given[Name];
};
