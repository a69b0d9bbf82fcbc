// A value that comes before the data that settles its type, as the key does in `sortBy("name")`. Until `T` is settled,
// `keyof T` is widened to `never` and takes nothing. So the value waits, and is checked in the step that brings the data.

import type { Placed } from "../../names/placing.js";
import type { DeclaredName } from "../../names/spelling.js";
import type { Any, TakesErased } from "../../toolkit/erasure.js";
import type { IsEqual } from "../../toolkit/identity.js";
import type { ItemOr } from "../../toolkit/tuple.js";
import type { Primitive } from "../../toolkit/union.js";
import type { TakesValues } from "./calling.js";
import type { AreFixed } from "./declared.js";
import type { IsWithin, KeysTo, OutgrowsWidened } from "./object-parameters.js";
import type { Searched } from "./settled.js";
import type { DeclaredIn, FunctionIn, GenericState, ParameterOf } from "./state.js";

/**
 * Whether some later data could make the `Values` right. Those that wait must fit the fixed parts of their parameters, and
 * the others must go together.
 *
 * `TakesWhileWaiting<Pushing, { xs: Row[]; x: 1 }>` gives `false`.
 */
export type TakesWhileWaiting<State extends GenericState, Values, Names = WaitingNames<State, Values>> = [
  Names,
] extends [never]
  ? false
  : [
        AwaitsData<State, Exclude<DeclaredName<DeclaredIn<State>>, keyof Values>>,
        TakesErased<FunctionIn<State>, Placed<DeclaredIn<State>, Values, Any>>,
      ] extends [true, true]
    ? TakesValues<
        FunctionIn<State>,
        DeclaredIn<State>,
        Omit<Values, Names & string> & Record<Names & string, never>,
        Any
      >
    : false;

/**
 * The names whose parameter may outgrow its widened type, and has not yet. One that has no value is among them, since
 * not even `any` is assignable to a key that is widened to `never`.
 *
 * `WaitingNames<Pushing, { x: 1 }>` gives `never`.
 */
type WaitingNames<
  State extends GenericState,
  Values,
  Name = DeclaredName<DeclaredIn<State>>,
> = Name extends unknown
  ? ParameterOf<FunctionIn<State>, DeclaredIn<State>, Name> extends infer Wide
    ? true extends OutgrowsWidened<FunctionIn<State>, KeysTo<DeclaredIn<State>, Name>, Wide>
      ? [
          IsEqual<Searched<State, Values, Name, Wide>, Wide>,
          MayBeKey<State, Name, Values[Name & keyof Values]>,
        ] extends [true, true]
        ? Name
        : never
      : never
    : never
  : never;

/**
 * Whether one of the `Open` names takes an object that has a bearing on a type parameter.
 *
 * `AwaitsData<Pushing, "x">` gives `true`.
 */
type AwaitsData<State extends GenericState, Open> = false extends (
  Open extends string
    ? [ItemOr<ParameterOf<FunctionIn<State>, DeclaredIn<State>, Open>>] extends [Primitive]
      ? true
      : AreFixed<FunctionIn<State>, DeclaredIn<State>, [Open]>
    : never
)
  ? true
  : false;

/**
 * Erased, a `K extends keyof T` takes anything. This keeps out what is the key of no object.
 *
 * `MayBeKey<Pushing, "x", Date>` gives `true`.
 */
type MayBeKey<State extends GenericState, Name, Value> = [ItemOr<Value>] extends [PropertyKey | undefined]
  ? true
  : IsWithin<
        FunctionIn<State>,
        KeysTo<DeclaredIn<State>, Name>,
        PropertyKey | readonly PropertyKey[]
      > extends true
    ? false
    : true;
