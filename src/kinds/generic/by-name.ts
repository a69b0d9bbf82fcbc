// A step by name on a generic function. Its values must go together with those that are held, and the compiler
// decides that: see `TakesValues`. The rest of this file finds which name to blame for a refusal, and catches the wrong
// values that this test alone would accept.

import type { Placed } from "../../names/placing.js";
import type { DropBound, Remaining } from "../../names/remaining.js";
import type { AsName, RestName, Spelling } from "../../names/spelling.js";
import type { ValueOf } from "../../names/values.js";
import type { Any, TakesErased } from "../../toolkit/erasure.js";
import type { Refused, SentenceAbout } from "../../toolkit/refusal.js";
import type { WithSentinel } from "../../toolkit/tuple.js";
import type { KeysIn, MemberOf, PlainObjects } from "../../toolkit/union.js";
import type { ExactResult, TakesValues } from "./calling.js";
import type { HeldBy, Holding } from "./held.js";
import type { NextStep } from "./invocation.js";
import type { DeclaredIn, FunctionIn, GenericState } from "./state.js";
import type { RestProblem } from "./rest.js";
import type { Fitting, WrittenNames } from "./written.js";

/**
 * The types that `Values` must have, or a refusal. If they are right, those are their own. With `IsLastTry`, no other
 * signature of the step would take a variable that has lost its literals, so this one must.
 *
 * `ValuesVerdict<Pushing, { x: { id: 1 } }, "always">` gives `{ x: Row }`.
 */
export type ValuesVerdict<
  State extends GenericState,
  Values,
  When,
  IsLastTry = false,
> = Values extends unknown
  ? [FittedNames<State, Values>] extends [never]
    ? VerdictTogether<State, Values, When>
    : Accepting<State, Values, VerdictTogether<State, Fitted<State, Values>, When>, IsLastTry>
  : never;

/**
 * The names with an object whose type the other values settle. See written.ts.
 *
 * `FittedNames<Pushing, { x: { id: 1 } }>` gives `"x"`.
 */
type FittedNames<State extends GenericState, Values, Name = WrittenNames<Values>> = Name extends unknown
  ? [Fitting<State, Values, Name>] extends [never]
    ? never
    : Name
  : never;

/**
 * `Values` as the step holds them.
 *
 * `Fitted<Pushing, { x: Row }>` gives `{ x: Row }`.
 */
export type Fitted<State extends GenericState, Values> = [FittedNames<State, Values>] extends [never]
  ? Values
  : {
      [Name in keyof Values]: Name extends FittedNames<State, Values>
        ? MemberOf<Fitting<State, Values, Name>, "holds">
        : Values[Name];
    };

/** `Verdict`, with the type that each such object must have. */
type Accepting<State extends GenericState, Values, Verdict, IsLastTry> =
  Verdict extends Refused<unknown>
    ? Verdict
    : {
        [Name in keyof Verdict]: Name extends FittedNames<State, Values>
          ? MemberOf<
              Fitting<State, Values, Name>,
              "accepts" | (IsLastTry extends true ? "alsoAccepts" : never)
            >
          : Verdict[Name];
      };

/**
 * The verdict of a direct call.
 *
 * `VerdictTogether<Pushing, { x: Row }, "always">` gives `{ x: Row }`.
 */
type VerdictTogether<State extends GenericState, Values, When> =
  TakesTogether<State, Values, When> extends true
    ? When extends "always"
      ? RestProblem<FunctionIn<State>, DeclaredIn<State>, Holding<State, Values>> extends infer Problem
        ? [Problem] extends [never]
          ? IfTaken<State, Values, LetThrough<State, Values, When, Suspects<State, Values>>>
          : Refused<Problem>
        : never
      : IfTaken<State, Values, LetThrough<State, Values, When, Suspects<State, Values>>>
    : IfRefused<State, Values, WrongAlone<State, Values, Suspects<State, Values>>>;

/**
 * A name without a value is `undefined` in a step that fires. Before that it may be anything.
 *
 * `TakesTogether<Pushing, { x: "a" }, "always">` gives `false`.
 */
type TakesTogether<State extends GenericState, Values, When> = TakesValues<
  FunctionIn<State>,
  DeclaredIn<State>,
  Holding<State, Values>,
  When extends "always" ? undefined : Any
>;

/** A key too many is left out of the type, so that the compiler points at it. */
type IfTaken<State extends GenericState, Values, Wrong> = [Wrong] extends [never]
  ? [WithExcess<State, Values>] extends [never]
    ? Values
    : { [Name in keyof Values]: WithoutKeysOf<Values[Name], ExcessKeys<State, Name, Values[Name]>> }
  : Blaming<State, Values, Wrong>;

/** The verdict on values that no call takes. It blames the `Wrong` names, or else all the values together. */
type IfRefused<State extends GenericState, Values, Wrong> = [Wrong] extends [never]
  ? Refused<
      SentenceAbout<
        "No call of the function takes these values together",
        AsName<keyof HeldBy<State> | keyof Values>
      >
    >
  : Blaming<State, Values, Wrong>;

/**
 * Gives the `Wrong` names their widened types, for the compiler's own error.
 *
 * `Blaming<Pushing, { x: 1 }, "x">` gives `{ x: unknown }`.
 */
type Blaming<State extends GenericState, Values, Wrong> = {
  [Name in keyof Values]: Name extends Wrong ? WidenedParameter<State, AsName<Name>> : Values[Name];
};

/**
 * The type of the parameter `Name`, with the type parameters widened.
 *
 * `WidenedParameter<Pushing, "x">` gives `unknown`.
 */
export type WidenedParameter<State extends GenericState, Name> = ValueOf<State["names"], State["args"], Name>;

/**
 * The names whose value is not of the widened type. One that is widened to `never`, as `keyof T` is, does not count.
 *
 * `Suspects<Pushing, { x: 1 }>` gives `never`.
 */
type Suspects<State extends GenericState, Values, Name = keyof Values> = Name extends keyof Values &
  (string | number)
  ? [Values[Name]] extends [WidenedParameter<State, `${Name}`>]
    ? never
    : [Exclude<WidenedParameter<State, `${Name}`>, undefined>] extends [never]
      ? never
      : Name
  : never;

/**
 * Those of `Name` whose value no call would take, whatever the others are.
 *
 * `WrongAlone<Pushing, { x: 1 }, "x">` gives `never`.
 */
type WrongAlone<State extends GenericState, Values, Name> = Name extends keyof Values
  ? TakesValues<FunctionIn<State>, DeclaredIn<State>, Pick<Values, Name>, Any> extends true
    ? never
    : Name
  : never;

/**
 * Those of `Name` whose value passes the test, and is wrong all the same. That is `undefined` for a required name, a
 * rest that is no list, or any value for `Events[E]` while `any` stands in for the event.
 */
type LetThrough<State extends GenericState, Values, When, Name> = Name extends keyof Values
  ? Extract<Values[Name], undefined> extends WidenedParameter<State, AsName<Name>>
    ? Name extends RestName<DeclaredIn<State>>
      ? [Values[Name]] extends [readonly unknown[] | undefined]
        ? never
        : Name
      : When extends "never"
        ? TakesTogether<State, Omit<Values, Name> & Record<Name, unknown>, When> extends true
          ? Name
          : never
        : never
    : Name
  : never;

/**
 * The keys of a plain object that a call would refuse in a literal: those that the parameter does not have,
 * unless a type parameter is inferred from it.
 */
type ExcessKeys<
  State extends GenericState,
  Name,
  Value,
  Known = KeysIn<Extract<WidenedParameter<State, Name>, object>>,
> = [Known] extends [never]
  ? never
  : Exclude<
        KeysIn<PlainObjects<Value>>,
        Known | KeysIn<HeldBy<State>[keyof HeldBy<State>]>
      > extends infer Keys
    ? [Keys] extends [never]
      ? never
      : [
            TakesErased<
              FunctionIn<State>,
              Placed<DeclaredIn<State>, Record<Name & string, { "~other": 0 }>, Any>
            >,
            TakesValues<FunctionIn<State>, DeclaredIn<State>, Record<Name & string, Value>, never>,
          ] extends [true, true]
        ? never
        : Keys
    : never;

/** The names whose object has a key too many. */
type WithExcess<State extends GenericState, Values, Name = WrittenNames<Values>> = Name extends keyof Values
  ? [ExcessKeys<State, Name, Values[Name]>] extends [never]
    ? never
    : Name
  : never;

/**
 * `Value` without `Keys`.
 *
 * `WithoutKeysOf<{ a: 1; b: 2 }, "b">` gives `{ a: 1 }`.
 */
type WithoutKeysOf<Value, Keys> = [Keys] extends [never]
  ? Value
  : { [Key in keyof Value as Exclude<Key, Keys>]: Value[Key] };

/**
 * What a step gives that holds `Values` and closes the names `Bound`.
 *
 * `AfterValues<Pushing, { x: Row }, "x", "always">` gives `Row[]`.
 */
export type AfterValues<State extends GenericState, Values, Bound, When> = When extends "always"
  ? ExactResult<State, Holding<State, Fitted<State, Values>>>
  : DropBound<State["names"], WithSentinel<State["args"]>, Bound> extends Remaining<
        infer Names extends Spelling[],
        infer Args extends unknown[]
      >
    ? NextStep<
        Names,
        Args,
        State["result"],
        FunctionIn<State>,
        DeclaredIn<State>,
        Holding<State, Fitted<State, Values>>
      >
    : never;
