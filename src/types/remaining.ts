// What remains of a signature once some names are bound.
//
// `Args` has one element for each entry of `Names`, and is kept in one form: an element is optional
// exactly when neither it nor any after it is required. So `Args` alone tells when a call fires.

import type { Invocation } from "./invocation.js";
import type { Omitted } from "./options.js";
import type {
  AsName,
  Bare,
  Except,
  IsLoose,
  OptionalSpelling,
  RequiredName,
  RestSpelling,
  Spelling,
} from "./spelling.js";
import type { Capped, Head, Optional, Retyped, Tail, Uncapped } from "./tuple.js";

/** The outcome of a step that fires once nothing required is missing. */
export type Settled<Names extends Spelling[], Args extends unknown[], Result, Bound> =
  Left<Names, Args, Result, Bound> extends infer Next extends object ? Next : Result;

/** The invocation that such a step leaves, or `false` if it fires or may fire. */
export type Left<Names extends Spelling[], Args extends unknown[], Result, Bound> =
  IsLoose<Names> extends true
    ? false
    : [RequiredName<Names>] extends [AsName<Bound>]
      ? false
      : Prepared<Names, Args, Result, Bound>;

/** The outcome of a step that never fires. */
export type Prepared<Names extends Spelling[], Args extends unknown[], Result, Bound> =
  IsLoose<Names> extends true
    ? Invocation
    : string extends Bound
      ? never
      : AsInvocation<Rebuild<Names, Capped<Args>, AsName<Bound>>, Result>;

export type AsInvocation<Signature, Result> = Signature extends [
  infer Names extends Spelling[],
  infer Args extends unknown[],
]
  ? Invocation<Names, Args, Result>
  : Signature;

/**
 * Copies what stays, one element at a time, and gives `[Names, Args]`. `Firm` runs
 * up to the last required element so far, and `Loose` holds the optional ones since.
 */
export type Rebuild<
  Names,
  CappedArgs extends unknown[],
  Bound,
  Kept extends unknown[] = [],
  Firm extends unknown[] = [],
  Loose extends unknown[] = [],
> = Names extends [infer Name, ...infer Later]
  ? Name extends string[]
    ? WithOptions<
        Except<Name, Bound | `${Bound & string}?`>,
        Retyped<Head<CappedArgs>, Omitted<CappedArgs[0] & {}, Bound>>,
        Kept,
        Firm,
        Loose
      >
    : Bare<Name> extends Bound
      ? Rebuild<Later, Tail<CappedArgs>, Bound, Kept, Firm, Loose>
      : Name extends RestSpelling
        ? [[...Kept, Name], WithRest<CappedArgs, Firm, Loose>]
        : Name extends OptionalSpelling
          ? Rebuild<Later, Tail<CappedArgs>, Bound, [...Kept, Name], Firm, [...Loose, ...Head<CappedArgs>]>
          : Rebuild<Later, Tail<CappedArgs>, Bound, [...Kept, Name], [...Firm, ...Loose, ...Head<CappedArgs>]>
  : [Kept, [...Firm, ...Partial<Loose>]];

type WithRest<
  CappedRest extends unknown[],
  Firm extends unknown[],
  Loose extends unknown[],
> = Loose extends []
  ? Uncapped<[...Firm, ...CappedRest]>
  : [...Firm, ...Optional<Uncapped<[...Loose, ...CappedRest]>, Uncapped<CappedRest>[number]>];

type WithOptions<
  Keys,
  Options extends unknown[],
  Kept extends unknown[],
  Firm extends unknown[],
  Loose extends unknown[],
> = Keys extends []
  ? [Kept, [...Firm, ...Partial<Loose>]]
  : Keys extends (OptionalSpelling | RestSpelling)[]
    ? [[...Kept, Keys], [...Firm, ...Partial<[...Loose, ...Options]>]]
    : [[...Kept, Keys], [...Firm, ...Loose, ...Options]];
