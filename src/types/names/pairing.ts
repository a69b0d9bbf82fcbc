// Gives each name its parameter, or says why the names do not fit the function.

import type { Head, MadeRequired, Retyped, Tail, WithSentinel } from "../toolkit/tuple.js";
import type { TrueIfUnion } from "../toolkit/union.js";
import type { DeclaredOptions, NotOptional } from "./options.js";
import type { DropBound } from "./remaining.js";
import type { Bare, OptionalSpelling, RestSpelling, Spelling, UnusualSpellings } from "./spelling.js";

/**
 * `[Names, Args]` of a function with `Params` once `Bound` are bound, or a sentence.
 * `RemainingSignature<["a", "b"], [1, 2?], "a">` gives `{ names: ["b"]; args: [2] }`.
 */
export type RemainingSignature<Names extends Spelling[], Params extends unknown[], Bound> =
  TrueIfUnion<Params> extends never
    ? PairAll<Names, Params> extends infer Fitted
      ? Fitted extends unknown[]
        ? DropBound<Names, Fitted, Bound>
        : Fitted
      : never
    : "The function has a union of parameter lists, so its parameters cannot be bound one by one.";

/**
 * The number of `Params`, and whatever else keeps them from going one to one with `Names`. If that is just the number
 * of names, there is nothing to fit. `CountAndObstacles<["a?"], [1]>` gives `1 | "a?"`.
 */
export type CountAndObstacles<Names extends Spelling[], Params extends unknown[]> =
  UnusualSpellings<Names> | TrueIfUnion<Params> | Params["length"];

/**
 * The next parameter with `undefined` if it is optional. Past the named ones, an element of the rest.
 * `NextParameter<1[], [...1[], null]>` gives `[1]`.
 */
type NextParameter<Params extends unknown[], ParamsAndSentinel> = "0" extends keyof Params
  ? Head<ParamsAndSentinel>
  : [Params[number]];

/**
 * Gives each name the parameter in its place, in a list with a sentinel. `Seen` holds the names so far.
 * `PairEach<["a", "b"], 1[], [...1[], null]>` gives `[1, 1, null]`.
 */
type PairEach<
  Names,
  Params extends unknown[],
  ParamsAndSentinel,
  Fitted extends unknown[] = [],
  Seen = never,
> = Names extends [infer Name, ...infer Later]
  ? Params extends []
    ? `More names than the function takes: ${Name extends string ? Bare<Name> : "the options object"}.`
    : Name extends RestSpelling
      ? FitRest<Name, Params, ParamsAndSentinel, Fitted>
      : FitOne<Name, Params, NextParameter<Params, ParamsAndSentinel>, Seen> extends infer One
        ? One extends unknown[]
          ? PairEach<
              Later,
              Tail<Params>,
              "0" extends keyof Params ? Tail<ParamsAndSentinel> : ParamsAndSentinel,
              [...Fitted, ...One],
              Seen | Bare<Name>
            >
          : One
        : never
  : [] extends Params
    ? WithSentinel<Fitted>
    : UnnamedProblem<Fitted>;

type UnnamedProblem<Fitted extends unknown[]> =
  `A required parameter has no name: number ${WithSentinel<Fitted>["length"] & number} of the function.`;

/** `FitOne<"a", [1?], [1 | undefined], never>` gives `[1]`. */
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
        ? MadeRequired<Param, Required<Params>[0]>
        : Param;

/** `FitRest<"...r", 2[], [...2[], null], [1]>` gives `[1, ...2[], null]`. */
type FitRest<
  Name extends string,
  Params extends unknown[],
  ParamsAndSentinel,
  Fitted extends unknown[],
> = [] extends Params
  ? "0" extends keyof Params
    ? Required<Params>[number][] extends Params
      ? WithSentinel<[...Fitted, ...Required<Params>[number][]]>
      : `The function has no rest parameter in the place of ${Name}.`
    : [...Fitted, ...Extract<ParamsAndSentinel, unknown[]>]
  : UnnamedProblem<Fitted>;

export type NeedsThis = "The function needs a this. Declare it with .method(object, key), or bind it first.";

/**
 * The parameters after a rest go to the last names, which leaves a list that ends in the rest.
 * `PairAll<["a", "b"], [...1[], 2]>` gives `[1, 2, null]`.
 */
type PairAll<Names, Params extends unknown[], Trailing extends unknown[] = []> = [
  Params["length"],
  Params,
] extends [infer Length, [...infer Before, unknown]]
  ? number extends Length
    ? Names extends [...infer Earlier, unknown]
      ? UnusualSpellings<Names> extends never
        ? PairAll<Earlier, Before, [...LastOf<Params>, ...Trailing]>
        : "The function has a rest before its last parameter, so each name must be required and positional."
      : UnnamedProblem<Trailing>
    : Followed<PairEach<Names, [...Params], WithSentinel<Params>>, Trailing>
  : Followed<PairEach<Names, [...Params], WithSentinel<Params>>, Trailing>;

type Followed<Fitted, Trailing extends unknown[]> = Trailing extends []
  ? Fitted
  : Fitted extends [...infer Before, null]
    ? WithSentinel<[...Before, ...Trailing]>
    : Fitted;

/** `LastOf<[...1[], 2]>` gives `[2]`. */
type LastOf<Params> = Params extends [...unknown[], infer Type] ? [Type] : never;

/**
 * The names as one signature has them: an optional one that it needs is required, and one that it
 * lacks is gone. `OwnNames<["a", "b?", "c?"], [1, 2]>` gives `["a", "b"]`.
 */
export type OwnNames<Names extends Spelling[], Args extends unknown[]> =
  UnusualSpellings<Names> extends never ? Names : EachOwnName<Names, Args>;

type EachOwnName<
  Names extends Spelling[],
  Args extends unknown[],
  Kept extends Spelling[] = [],
> = Names extends [infer Name extends Spelling, ...infer Later extends Spelling[]]
  ? Args extends []
    ? Names extends (OptionalSpelling | RestSpelling)[]
      ? Kept
      : [...Kept, ...Names]
    : EachOwnName<
        Later,
        Tail<Args>,
        [...Kept, Name extends string[] ? OwnKeys<Name, Extract<Args[0], object>> : OwnName<Name, Args[0]>]
      >
  : Kept;

/** `OwnName<"a?", 1>` gives `"a"`. */
type OwnName<Name, Type> = Name extends `${infer Needed}?`
  ? undefined extends Type
    ? Name
    : Needed
  : Name & string;

/** `OwnKeys<["j?", "k?"], { j: 1; k?: 2 }>` gives `["j", "k?"]`. */
type OwnKeys<Keys extends string[], Options> = {
  [Index in keyof Keys]: Options extends Record<Bare<Keys[Index]>, infer Type>
    ? OwnName<Keys[Index], Type>
    : Keys[Index];
};
