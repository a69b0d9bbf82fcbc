// What a step on a generic function offers: the widened types, with the callbacks typed by the other values.

import type { LiteralKey } from "../../names/options.js";
import type { Bare } from "../../names/spelling.js";
import type { TakesCallback, WithTypedCallbacks } from "../../search/parameters.js";
import type { GateOn, OrIfGeneric } from "../../toolkit/deferred.js";
import type { IsEqual } from "../../toolkit/identity.js";
import type { AnySignature } from "../../toolkit/signatures.js";
import type { AsHint, PlaceOf, SettledType } from "./settled.js";
import type { DeclaredIn, FunctionIn, GenericState, HeldBy, Holding, ParameterOf } from "./state.js";

/**
 * The type that the parameter `Name` is offered with. `Wide` is its widened type. Once all the values of a step are
 * known, their verdict takes the place of what was offered for them, so that is not searched for.
 *
 * `TypedIfNeeded<Pushing, {}, "x", unknown>` gives `Row`.
 */
type TypedIfNeeded<State extends GenericState, Values, Name, Wide> = [
  keyof (HeldBy<State> & Values),
] extends [never]
  ? Wide
  : [Name, keyof Values] extends [GivenNames<Values>, GivenNames<Values>]
    ? Wide
    : OrIfGeneric<
        true extends TakesCallback<Wide>
          ? WithTypedCallbacks<
              PlaceOf<State, WithoutNulls<Holding<State, WithUnknowns<State, Values>>>, Name>,
              Wide
            >
          : Name extends GivenNames<Values>
            ? AsHint<SettledType<State, Holding<State, Values>, Name, Wide>, Wide>
            : SettledType<State, Holding<State, Values>, Name, Wide>,
        Wide,
        GateOn<State>
      >;

/**
 * A value that is just `null` types no callback, as one that is left out does not. As the start of a fold it stands for
 * a wider type, such as `User | null`.
 *
 * `WithoutNulls<{ a: null; b: 1 | null }>` gives `{ a: undefined; b: 1 | null }`.
 */
type WithoutNulls<Values> = null extends Values[keyof Values]
  ? { [Name in keyof Values]: IsEqual<Values[Name], null> extends true ? undefined : Values[Name] }
  : Values;

/**
 * A member of type `unknown` was taken for a callback, and became `never`. Where no callback belongs, it is put back.
 *
 * `WithUnknowns<Pushing, { x: { a: never } }>` gives `{ x: { a: unknown } }`.
 */
type WithUnknowns<State extends GenericState, Values> = {
  [Name in keyof Values]: [Values[Name]] extends [Record<string, unknown>]
    ? LiteralKey<Values[Name]> extends GivenNames<Values[Name]>
      ? Values[Name]
      : true extends TakesCallback<ParameterOf<FunctionIn<State>, DeclaredIn<State>, Name>>
        ? Values[Name]
        : NeverAsUnknown<Values[Name]>
    : Values[Name];
};

/**
 * `Value`, with `unknown` for each member that is `never`.
 *
 * `NeverAsUnknown<{ a: never; b: 1 }>` gives `{ a: unknown; b: 1 }`.
 */
type NeverAsUnknown<Value> = Value extends unknown
  ? { [Key in keyof Value]: [Value[Key]] extends [never] ? unknown : Value[Key] }
  : never;

/**
 * The names whose value is known. The compiler checks those against what is offered, before it types the callbacks.
 *
 * `GivenNames<{ a: 1; f: never }>` gives `"a"`.
 */
type GivenNames<Values> = keyof {
  [Name in keyof Values as [Values[Name]] extends [never] ? never : Name]: 0;
};

/**
 * `Table` has the widened type of each name. `never` stands for a callback among `Values`.
 *
 * `TypedNames<Pushing, {}, { x?: unknown }>` gives `{ x?: Row }`.
 */
export type TypedNames<State extends GenericState, Values, Table> = Table extends unknown
  ? { [Name in keyof Table]: TypedIfNeeded<State, Values, Name, Table[Name]> }
  : never;

/**
 * The same for the parameters that remain.
 *
 * `TypedArgs<Pushing, {}>` gives `[x: Row]`.
 */
export type TypedArgs<State extends GenericState, Values, Args = State["args"], Names = State["names"]> = [
  keyof (HeldBy<State> & Values),
] extends [never]
  ? Args
  : IsComplete<Names, Values> extends true
    ? Args
    : {
        [Index in keyof Args]: Index extends keyof Names & `${number}`
          ? Names[Index] extends string
            ? TypedIfNeeded<State, Values, Bare<Names[Index]>, Args[Index]>
            : TypedOptions<State, Values, Args[Index]>
          : Args[Index];
      };

/**
 * Whether every name has a value that is known, so that there is nothing left to offer.
 *
 * `IsComplete<["a", "f"], { a: 1; f: never }>` gives `false`.
 */
type IsComplete<Names, Values> =
  Bare<Names[number & keyof Names]> extends keyof Values
    ? keyof Values extends GivenNames<Values>
      ? true
      : false
    : false;

/** An options object, with each callback in it typed by the other values. */
type TypedOptions<State extends GenericState, Values, Options> = Options extends object
  ? [Extract<Options[keyof Options], AnySignature>] extends [never]
    ? Options
    : TypedNames<State, Values, Options>
  : Options;
