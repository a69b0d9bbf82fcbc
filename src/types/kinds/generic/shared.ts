// What steps that hold values of different types have in common, for a call of their union.

import type { CallCounts, NeededCount } from "../../names/counts.js";
import type { Bare, Spelling } from "../../names/spelling.js";
import type { Unrelated } from "../../search/place.js";
import type { AnswerNow, GateOn } from "../../toolkit/deferred.js";
import type { Any } from "../../toolkit/erasure.js";
import type { WidenedParams } from "../../toolkit/signatures.js";
import type { TakesValues } from "./calling.js";
import type { AreIndependent, IsFixedPrimitive } from "./declaration.js";
import type { DeclaredIn, FunctionIn, GenericState, HeldBy, ParameterOf } from "./state.js";

/**
 * The held values, each with the widened type of its parameter.
 *
 * `WidenedHeld<Pushing>` gives `{ xs: unknown[] }`.
 */
export type WidenedHeld<State extends GenericState> = WidenedParameters<
  FunctionIn<State>,
  DeclaredIn<State>,
  keyof HeldBy<State> & string
>;

/** It has no more type arguments than it needs, so that all members of a union get one and the same type. */
type WidenedParameters<Fn, Declared extends Spelling[], Names extends string> = Fn extends unknown
  ? { [Name in Names]: ParameterOf<Fn, Declared, Name> }
  : never;

/**
 * How many arguments such a call may have, or `false` if the held values bear on the next one already.
 *
 * `SharedCounts<Pushing>` gives `false`.
 */
export type SharedCounts<State extends GenericState> =
  AreIndependent<FunctionIn<State>, WidenedParams<FunctionIn<State>>> extends true
    ? CallCounts<State["names"]>
    : [keyof HeldBy<State>] extends [never]
      ? false
      : [NeededCount<State["names"]>, IsNextFree<State>] extends [[unknown, unknown, ...unknown[]], true]
        ? [unknown]
        : false;

/**
 * Whether the next parameter takes the same values whatever is held: it is a concrete primitive, or takes anything.
 *
 * `IsNextFree<Pushing>` gives `false`.
 */
type IsNextFree<State extends GenericState, Name = Bare<State["names"][0]> & string> = AnswerNow<
  (
    unknown extends State["args"][0]
      ? TakesValues<
          FunctionIn<State>,
          DeclaredIn<State>,
          HeldBy<State> & Record<Name & string, Unrelated>,
          Any
        >
      : IsFixedPrimitive<FunctionIn<State>, DeclaredIn<State>, Name, State["args"][0]>
  ) extends true
    ? [true]
    : [false],
  GateOn<State>
>;
