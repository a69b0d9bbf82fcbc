// A step by name on an overloaded function.

import type {
  Assumed,
  LiteralsByName,
  Match,
  MergedTables,
  NextOf,
  NoSignature,
  Survivors,
  WithoutCallbacks,
} from "./matching.js";
import type {
  ExpectedValues,
  Firing,
  IsUnchecked,
  KeysIn,
  OfferedNames,
  PresenceProblem,
  ShapeProblem,
  UnknownName,
  UnknownProblem,
} from "./names.js";
import type { Narrowed, OwnNames } from "./overloaded.js";
import type { ProblemOr, Refused, VerdictOr } from "./refusal.js";
import type { DropBound } from "./remaining.js";
import type { AsName, RequiredName, Spelling } from "./spelling.js";
import type { Retyped, WithSentinel } from "./tuple.js";

/**
 * Whether a step that binds `Given` runs the function. `Fires<["a", "b?"], { a: 1 }, "when ready">` gives
 * `"always"`.
 */
type Fires<Names extends Spelling[], Given, When extends Firing> = When extends "when ready"
  ? [RequiredName<Names>] extends [AsName<KeysIn<Given>>]
    ? "always"
    : "never"
  : When;

/**
 * A list of the one match, or an empty one. If the step fires, the signature must need nothing more.
 * `MatchOne<["a"], [1], 0, { a: 2 }, "never">` gives `[]`.
 */
type MatchOne<
  Own extends Spelling[],
  Args extends unknown[],
  Result,
  Given,
  When extends Firing,
  Name = AsName<KeysIn<Given>>,
> = [UnknownName<Own, Args, Name> | PresenceProblem<Own, Given, Name, When>] extends [never]
  ? [Given] extends [ExpectedValues<Own, Args, Given>]
    ? DropBound<Own, WithSentinel<Args>, Name> extends [unknown, infer Left extends unknown[]]
      ? [
          Match<
            ExpectedValues<Own, Args, Given>,
            When extends "always" ? [] : Left,
            (...args: Left) => Result
          >,
        ]
      : []
    : []
  : [];

type MatchAll<
  Names extends Spelling[],
  Signatures,
  Given,
  When extends Firing,
  Found extends Match[] = [],
> = Signatures extends [(...args: infer Args) => infer Result, ...infer Later]
  ? MatchAll<
      Names,
      Later,
      Given,
      When,
      [...Found, ...MatchOne<OwnNames<Names, Args>, Args, Result, Given, When>]
    >
  : Found;

/** The signatures that a step keeps. If it fires, that is only the first that fits. */
export type MatchesByName<Names extends Spelling[], Signatures, Given, When extends Firing> = Survivors<
  MatchAll<Names, Signatures, Given, Fires<Names, Given, When>>,
  Given
>;

/**
 * What the step gives. `AfterNames<["a"], [(a: 1) => "one", (a: 2) => "two"], { a: 2 }, "when ready">`
 * gives `"two"`.
 */
export type AfterNames<Names extends Spelling[], Signatures, Given, When extends Firing> =
  MatchesByName<Names, Signatures, Given, When> extends infer Matches
    ? Fires<Names, Given, When> extends "always"
      ? NextOf<Matches> extends [(...args: never) => infer Result]
        ? Result
        : unknown
      : DropBound<Names, WithSentinel<Retyped<Names, {}>>, AsName<KeysIn<Given>>> extends [
            infer Left extends Spelling[],
            unknown,
          ]
        ? Narrowed<Left, NextOf<Matches>>
        : never
    : never;

type TableOf<Names extends Spelling[], Signature> = Signature extends (...args: infer Args) => unknown
  ? OfferedNames<OwnNames<Names, Args>, Args>
  : never;

/**
 * Every valid name, with what any signature takes for it. `OfferedByAny<["a"], [(a: 1) => 0, (a: 2) => 0]>`
 * gives `{ a?: 1 | 2 | undefined }`.
 */
export type OfferedByAny<Names extends Spelling[], Signatures> = MergedTables<
  TableOf<Names, (Signatures & unknown[])[number]>
>;

/** The same, but only from the signatures that the values beside the callbacks leave. */
export type OfferedBeside<Names extends Spelling[], Signatures, Early, When extends Firing> =
  MatchesByName<Names, Signatures, Assumed<Early>, When> extends infer Matches extends [Match, ...Match[]]
    ? keyof Early extends never
      ? OfferedByAny<Names, Signatures>
      : MergedTables<TakenBy<Matches>> & Omit<OfferedByAny<Names, Signatures>, keyof Early>
    : OfferedByAny<Names, Signatures>;

type TakenBy<Matches extends Match[]> = Matches[number]["takes"];

/**
 * The type that an object of names must have, or a refusal, as `NamesVerdict` gives for one signature.
 * `OverloadedVerdict<["a"], [(a: 1) => 0], { a: 2 }, "never">` gives `Refused<NoSignature>`.
 */
export type OverloadedVerdict<
  Names extends Spelling[],
  Signatures,
  Given,
  When extends Firing,
  Name = AsName<KeysIn<Given>>,
> =
  IsUnchecked<Given> extends true
    ? false
    : MatchesByName<Names, Signatures, Given, When> extends [infer First extends Match, ...unknown[]]
      ? ProblemOr<ShapeProblem<Given>, First["takes"]>
      : ProblemOr<
          ShapeProblem<Given>,
          Signatures extends [...unknown[], (...args: infer Args) => unknown]
            ? UnknownProblem<Names, Args, Name> extends never
              ? ProblemOr<PresenceProblem<Names, Given, Name, When>, Refused<NoSignature>>
              : Refused<UnknownProblem<Names, Args, Name>> & OfferedByAny<Names, Signatures>
            : never
        >;

/** The parameter of the step. */
export type OverloadedByName<
  Names extends Spelling[],
  Signatures,
  Given,
  Early,
  When extends Firing,
> = VerdictOr<
  OverloadedVerdict<Names, Signatures, Given, When>,
  IsUnchecked<Given> extends true
    ? OfferedBeside<Names, Signatures, Early, When> | object
    : Given | WithoutCallbacks<Early> | LiteralsByName | OfferedByAny<Names, Signatures>
>;
