// What remains of a signature once some names are bound.
//
// `Args` has one element for each entry of `Names`, and is kept in one form: an element is optional
// exactly when neither it nor any after it is required. So `Args` alone tells when a call fires.

import type { Head, Optional, Retyped, Tail, WithSentinel, WithoutSentinel } from "../toolkit/tuple.js";
import type { WithoutKeys } from "./options.js";
import type { Bare, Except, OptionalSpelling, RestSpelling, Spelling } from "./spelling.js";

/** The names that remain, with their parameters. */
export interface Remaining<Names = unknown, Args = unknown> {
  names: Names;
  args: Args;
}

/**
 * Copies what stays, one element at a time. `UpToRequired` runs up to the last
 * required element so far, and `Optionals` holds the optional ones since.
 * `DropBound<["a?", "b"], [1, 2, null], "b">` gives `Remaining<["a?"], [1?]>`.
 */
export type DropBound<
  Names,
  ArgsAndSentinel extends unknown[],
  Bound,
  Kept extends unknown[] = [],
  UpToRequired extends unknown[] = [],
  Optionals extends unknown[] = [],
> = Names extends [infer Name, ...infer Later]
  ? Name extends string[]
    ? WithOptions<
        Except<Name, Bound | `${Bound & string}?`>,
        Retyped<Head<ArgsAndSentinel>, WithoutKeys<ArgsAndSentinel[0] & {}, Bound>>,
        Kept,
        UpToRequired,
        Optionals
      >
    : Bare<Name> extends Bound
      ? DropBound<Later, Tail<ArgsAndSentinel>, Bound, Kept, UpToRequired, Optionals>
      : Name extends RestSpelling
        ? Remaining<[...Kept, Name], WithRest<ArgsAndSentinel, UpToRequired, Optionals>>
        : Name extends OptionalSpelling
          ? DropBound<
              Later,
              Tail<ArgsAndSentinel>,
              Bound,
              [...Kept, Name],
              UpToRequired,
              [...Optionals, ...Head<ArgsAndSentinel>]
            >
          : DropBound<
              Later,
              Tail<ArgsAndSentinel>,
              Bound,
              [...Kept, Name],
              [...UpToRequired, ...Optionals, ...Head<ArgsAndSentinel>]
            >
  : Remaining<Kept, [...UpToRequired, ...Partial<Optionals>]>;

/** `WithRest<[...3[], null], [1], [2]>` gives `[1, 2?, ...3[]]`. */
export type WithRest<
  RestAndSentinel extends unknown[],
  UpToRequired extends unknown[],
  Optionals extends unknown[],
> = Optionals extends []
  ? WithoutSentinel<[...UpToRequired, ...RestAndSentinel]>
  : [
      ...UpToRequired,
      ...Optional<
        WithoutSentinel<[...Optionals, ...RestAndSentinel]>,
        WithoutSentinel<RestAndSentinel>[number]
      >,
    ];

/** `WithOptions<["k?"], [{ k?: 2 }], ["a"], [1], []>` gives `Remaining<["a", ["k?"]], [1, { k?: 2 }?]>`. */
type WithOptions<
  Keys,
  Options extends unknown[],
  Kept extends unknown[],
  UpToRequired extends unknown[],
  Optionals extends unknown[],
> = Keys extends []
  ? Remaining<Kept, [...UpToRequired, ...Partial<Optionals>]>
  : Keys extends (OptionalSpelling | RestSpelling)[]
    ? Remaining<[...Kept, Keys], [...UpToRequired, ...Partial<[...Optionals, ...Options]>]>
    : Remaining<[...Kept, Keys], [...UpToRequired, ...Optionals, ...Options]>;

/** The names that stay. `NamesLeft<["a", ["j", "k"]], "j">` gives `["a", ["k"]]`. */
export type NamesLeft<Names extends Spelling[], Bound> =
  DropBound<Names, WithSentinel<Retyped<Names, {}>>, Bound> extends Remaining<infer Left extends Spelling[]>
    ? Left
    : never;

/** The parameters that stay. `ArgsLeft<["a", "b"], [a: 1, b: 2], "a">` gives `[b: 2]`. */
export type ArgsLeft<Names, Args extends unknown[], Bound> =
  DropBound<Names, WithSentinel<Args>, Bound> extends Remaining<unknown, infer Left extends unknown[]>
    ? Left
    : never;
