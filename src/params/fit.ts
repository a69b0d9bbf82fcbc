// Checks a declaration: the names on their own, and then against the function's parameters.

import type { Invocation } from "../types/invocation.js";
import type { DeclaredOptions, NotOptional } from "../types/options.js";
import type { NotLiteral } from "../types/refusal.js";
import type { AsInvocation, Rebuild } from "../types/remaining.js";
import type {
  Bare,
  IsLiteral,
  OptionalSpelling,
  RestSpelling,
  Several,
  Special,
  Spelling,
} from "../types/spelling.js";
import type { Capped, Defined, Head, Retyped, Tail } from "../types/tuple.js";

export type GivenSpelling = string | readonly string[];

/** `Names` as `Invocation` spells them, without `readonly`. */
export type Writable<Names extends GivenSpelling[]> = Names extends string[]
  ? Names
  : {
      [Index in keyof Names]: Names[Index] extends infer Keys extends readonly string[]
        ? [...Keys]
        : Names[Index] & string;
    };

/** `never`, unless a name is a union or is repeated, which makes its `Index` a union. */
type Ambiguous<Names extends unknown[]> = AnyValue<{
  [Index in keyof Names & `${number}` as Names[Index] & string]: Several<Index> | Several<Names[Index]>;
}>;

type AnyValue<Table> = Table[keyof Table];

/** `never`, unless the names are an array of unknown length. */
type Unbounded<Names extends unknown[]> = Names["length"] & -1;

/** `true`, or a list with a sentence in the place of each name. */
export type CheckNames<Names extends unknown[]> = Names extends unknown
  ? [Special<Names> | Ambiguous<Names> | Unbounded<Names>] extends [never]
    ? true
    : AsArguments<Diagnose<Names>, Names[number]>
  : never;

/** A name of type `any` would pass for the sentence, so then the whole list must be one. */
type AsArguments<Problem, Name> = [Problem] extends [never]
  ? true
  : Problem[] & (unknown extends Name ? Problem : unknown);

type Diagnose<Names, Seen = never, InObject = false> = Names extends [infer Name, ...infer Later]
  ? 0 extends 1 & Name
    ? NotLiteral
    : [Name, InObject] extends [readonly string[], false]
      ? Later extends []
        ? Name extends readonly [string, ...string[]]
          ? Several<Names[0]> extends never
            ? Diagnose<[...Name], Seen, true>
            : NotLiteral
          : Name extends readonly []
            ? "An options object must have a name in it."
            : NotLiteral
        : "A rest or an options object must come last."
      : IsLiteral<Name> extends false
        ? NotLiteral
        : Bare<Name> extends "" | OptionalSpelling | RestSpelling
          ? `Empty or malformed name: '${Name & string}'.`
          : Bare<Name> extends Seen
            ? `Repeated name: ${Bare<Name> & string}.`
            : [Name, Later] extends [RestSpelling, [unknown, ...unknown[]]]
              ? `A rest or an options object must come last: ${Bare<Name> & string}.`
              : Diagnose<Later, Seen | Bare<Name>, InObject>
  : Names extends []
    ? never
    : NotLiteral;

/** The invocation of a function with `Params`, or a sentence. */
export type Declared<Names extends Spelling[], Params extends unknown[], Result> =
  Special<Names> | Several<Params> | Exclude<Params["length"], Names["length"]> extends never
  ? Invocation<Names, Params, Result>
  : AsInvocation<Signature<Names, Params, never>, Result>;

/** `[Names, Args]` of a function with `Params` once `Bound` are bound, or a sentence. */
export type Signature<Names extends Spelling[], Params extends unknown[], Bound> =
  Several<Params> extends never
    ? Fit<Names, [...Params], Capped<Params>> extends infer Fitted
      ? Fitted extends unknown[]
        ? Rebuild<Names, Fitted, Bound>
        : Fitted
      : never
    : "The function has a union of parameter lists, so its parameters cannot be bound one by one.";

/** The next parameter with `undefined` if it is optional. Past the named ones, an element of the rest. */
type Next<Params extends unknown[], CappedParams> = "0" extends keyof Params
  ? Head<CappedParams>
  : [Params[number]];

/** Gives each name the parameter in its place, as a capped list. `Seen` holds the names so far. */
type Fit<
  Names,
  Params extends unknown[],
  CappedParams,
  Fitted extends unknown[] = [],
  Seen = never,
> = Names extends [infer Name, ...infer Later]
  ? Params extends []
    ? `More names than the function takes: ${Name extends string ? Bare<Name> : "the options object"}.`
    : Name extends RestSpelling
      ? FitRest<Name, Params, CappedParams, Fitted>
      : FitOne<Name, Params, Next<Params, CappedParams>, Seen> extends infer One
        ? One extends unknown[]
          ? Fit<
              Later,
              Tail<Params>,
              "0" extends keyof Params ? Tail<CappedParams> : CappedParams,
              [...Fitted, ...One],
              Seen | Bare<Name>
            >
          : One
        : never
  : [] extends Params
    ? Capped<Fitted>
    : Unnamed<Fitted>;

type Unnamed<Fitted extends unknown[]> =
  `A required parameter has no name: number ${Capped<Fitted>["length"] & number} of the function.`;

type FitOne<Name, Params extends unknown[], Param extends unknown[], Seen> = Name extends string[]
  ? DeclaredOptions<Name[number], Param[0], Seen> extends infer Options
    ? [Options] extends [string]
      ? Options
      : Retyped<Param, Options>
    : never
  : Name extends OptionalSpelling
    ? [undefined] extends Param
      ? Param
      : NotOptional<Bare<Name>>
    : Params extends [unknown, ...unknown[]]
      ? Param
      : "0" extends keyof Params
        ? Defined<Param, Required<Params>[0]>
        : Param;

type FitRest<
  Name extends string,
  Params extends unknown[],
  CappedParams,
  Fitted extends unknown[],
> = [] extends Params
  ? "0" extends keyof Params
    ? Required<Params>[number][] extends Params
      ? Capped<[...Fitted, ...Required<Params>[number][]]>
      : `The function has no rest parameter in the place of ${Name}.`
    : [...Fitted, ...Extract<CappedParams, unknown[]>]
  : Unnamed<Fitted>;
