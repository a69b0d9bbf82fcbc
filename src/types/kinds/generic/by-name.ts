// A step by name on a generic function. Its values must go together with those that are held, and the compiler
// decides that: see `TakesValues`. The rest of this file catches the wrong values that this test alone would accept.

import type { DropBound, Remaining } from "../../names/remaining.js";
import type { AsName, RestName, Spelling } from "../../names/spelling.js";
import type { ValueOf } from "../../names/values.js";
import type { Any } from "../../toolkit/erasure.js";
import type { Refused } from "../../toolkit/refusal.js";
import type { WithSentinel } from "../../toolkit/tuple.js";
import type { MemberOf } from "../../toolkit/union.js";
import type { Blame, NoCall } from "./blame.js";
import type { WithoutExcess } from "./excess.js";
import type { TakesWhileWaiting } from "./waiting.js";
import type { ExactResult, TakesValues } from "./calling.js";
import type { NextStep } from "./invocation.js";
import type { DeclaredIn, FunctionIn, GenericState, HeldBy, Holding } from "./state.js";
import type { RestProblem } from "./rest.js";
import type { WrittenCheck, WrittenNames } from "./literals/written.js";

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
  ? Problems<State, AsHeld<State, Values>, When> extends infer Wrong
    ? Wrong extends Refused<unknown>
      ? Wrong
      : [keyof Wrong | WrittenNames<Values>] extends [never]
        ? Values
        : {
            [Name in keyof Values]: Name extends keyof Wrong
              ? Wrong[Name]
              : Name extends WrittenNames<Values>
                ? Accepting<State, Values, Name, IsLastTry>
                : Values[Name];
          }
    : never
  : never;

/**
 * The names with an object whose type the other values settle. See written.ts.
 *
 * `CheckedNames<Pushing, { x: { id: 1 } }>` gives `"x"`.
 */
type CheckedNames<State extends GenericState, Values, Name = WrittenNames<Values>> = Name extends unknown
  ? [WrittenCheck<State, Values, Name>] extends [never]
    ? never
    : Name
  : never;

/**
 * `Values` as the step holds them.
 *
 * `AsHeld<Pushing, { x: Row }>` gives `{ x: Row }`.
 */
export type AsHeld<State extends GenericState, Values> = [CheckedNames<State, Values>] extends [never]
  ? Values
  : {
      [Name in keyof Values]: Name extends CheckedNames<State, Values>
        ? MemberOf<WrittenCheck<State, Values, Name>, "holds">
        : Values[Name];
    };

/**
 * The type that the object for `Name` must have, which may be written out.
 *
 * `Accepting<Pushing, { x: { id: 1 } }, "x", false>` gives `Row`.
 */
type Accepting<State extends GenericState, Values, Name extends keyof Values, IsLastTry> = [
  WrittenCheck<State, Values, Name>,
] extends [never]
  ? WithoutExcess<State, Values, Name>
  : MemberOf<WrittenCheck<State, Values, Name>, "accepts" | (IsLastTry extends true ? "alsoAccepts" : never)>;

/**
 * What a direct call would refuse: the type that each wrong value should have, or a refusal of them all.
 *
 * `Problems<Pushing, { x: Row }, "always">` gives `{}`, and `Problems<Pushing, { x: 1 }, "always">` gives `{ x: Row }`.
 */
type Problems<State extends GenericState, Values, When> =
  TakesTogether<State, Values, When> extends true
    ? (
        When extends "always"
          ? RestProblem<FunctionIn<State>, DeclaredIn<State>, Holding<State, Values>>
          : never
      ) extends infer Problem
      ? [Problem] extends [never]
        ? WidenedFor<State, LetThrough<State, Values, When, Suspects<State, Values>>>
        : Refused<Problem>
      : never
    : IfRefusing<State, Values, Blame<State, Values, WrongAlone<State, Values, Suspects<State, Values>>>>;

/**
 * The widened type of each of `Names`, for the compiler's own error.
 *
 * `WidenedFor<Pushing, "x">` gives `{ x: unknown }`.
 */
type WidenedFor<State extends GenericState, Names> = [Names] extends [never]
  ? {}
  : {
      [Name in Names & PropertyKey]: WidenedParameter<State, AsName<Name>>;
    };

/**
 * `Blamed`, unless it would let the `Values` pass, as it does if a value is `any`.
 *
 * `IfRefusing<Pushing, { x: 1 }, { x: Row }>` gives `{ x: Row }`.
 */
type IfRefusing<State extends GenericState, Values, Blamed> = [Values] extends [Blamed]
  ? Refused<NoCall<keyof HeldBy<State> | keyof Values>>
  : Blamed;

/**
 * A name without a value is `undefined` in a step that fires. Before that it may be anything.
 *
 * `TakesTogether<Pushing, { x: "a" }, "always">` gives `false`.
 */
type TakesTogether<State extends GenericState, Values, When> =
  TakesValues<
    FunctionIn<State>,
    DeclaredIn<State>,
    Holding<State, Values>,
    When extends "always" ? undefined : Any
  > extends true
    ? true
    : When extends "always"
      ? false
      : TakesWhileWaiting<State, Holding<State, Values>>;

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
        ? TakesValues<
            FunctionIn<State>,
            DeclaredIn<State>,
            Holding<State, Omit<Values, Name> & Record<Name, unknown>>,
            Any
          > extends true
          ? Name
          : never
        : never
    : Name
  : never;

/**
 * What a step gives that holds `Values` and closes the names `Bound`.
 *
 * `AfterValues<Pushing, { x: Row }, "x", "always">` gives `Row[]`.
 */
export type AfterValues<State extends GenericState, Values, Bound, When> = When extends "always"
  ? ExactResult<State, Holding<State, AsHeld<State, Values>>>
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
        Holding<State, AsHeld<State, Values>>
      >
    : never;
