// A step by name on an overloaded function.

import type { OwnNames } from "../../names/pairing.js";
import type { ArgsLeft, NamesLeft } from "../../names/remaining.js";
import type { AsName, Spelling, UnusualSpellings } from "../../names/spelling.js";
import type { OfferedNames } from "../../names/values.js";
import type {
  ExpectedValues,
  Fires,
  Firing,
  NamesOnly,
  PresenceProblem,
  ShapeProblem,
  UnknownName,
  UnknownProblem,
} from "../../names/verdict.js";
import type { MergedTables } from "../../toolkit/merging.js";
import type { ProblemOr, Refused } from "../../toolkit/refusal.js";
import type { ArgsOf } from "../../toolkit/signatures.js";
import type { KeysIn } from "../../toolkit/union.js";
import type { PlainTable } from "../plain/by-name.js";
import type { SurvivorsForCallbacks } from "./callbacks.js";
import type { WithSignatures } from "./invocation.js";
import type { Match, NextOf, NoSignatureFor, Survivors } from "./matching.js";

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
    ? ArgsLeft<Own, Args, Name> extends infer Left extends unknown[]
      ? [
          Match<
            ExpectedValues<Own, Args, Given>,
            When extends "always" ? [] : Left,
            (...args: Left) => Result
          >,
        ]
      : never
    : []
  : [];

/**
 * A `Match` for each of `Signatures` that takes the object `Given`, in their order.
 *
 * `MatchByName<["a"], [(a: 1) => 0], { a: 2 }, "never">` gives `[]`.
 */
type MatchByName<
  Names extends Spelling[],
  Signatures,
  Given,
  When extends Firing,
  Found extends Match[] = [],
> = Signatures extends [(...args: infer Args) => infer Result, ...infer Later]
  ? MatchByName<
      Names,
      Later,
      Given,
      When,
      [...Found, ...MatchOne<OwnNames<Names, Args>, Args, Result, Given, When>]
    >
  : Found;

/**
 * The same, where it depends on `Given` whether the step fires.
 *
 * `AllMatches<["a"], [(a: 1) => 0], { a: 2 }, "when ready">` gives `[]`.
 */
type AllMatches<Names extends Spelling[], Signatures, Given, When extends Firing> = MatchByName<
  Names,
  Signatures,
  Given,
  Fires<Names, AsName<KeysIn<Given>>, When>
>;

/**
 * The signatures that a step keeps. If it fires, that is only the first that fits.
 *
 * `MatchesByName<["a"], [(a: 1) => 0, (a: 2) => 0], { a: 2 }, "always">["length"]` gives `1`.
 */
export type MatchesByName<Names extends Spelling[], Signatures, Given, When extends Firing> = Survivors<
  AllMatches<Names, Signatures, Given, When>,
  Given
>;

/**
 * What the step gives. `AfterOverloadedNames<["a"], [(a: 1) => "one", (a: 2) => "two"], { a: 2 }, "when ready">`
 * gives `"two"`.
 */
export type AfterOverloadedNames<Names extends Spelling[], Signatures, Given, When extends Firing> =
  MatchesByName<Names, Signatures, Given, When> extends infer Matches
    ? Fires<Names, AsName<KeysIn<Given>>, When> extends "always"
      ? NextOf<Matches> extends [(...args: never) => infer Result]
        ? Result
        : unknown
      : WithSignatures<NamesLeft<Names, AsName<KeysIn<Given>>>, NextOf<Matches>>
    : never;

/**
 * Each name of one signature, with its type.
 *
 * `TableOf<["a"], (a: 1) => 0>` gives `{ a?: 1 }`.
 */
type TableOf<Names extends Spelling[], Signature> = Signature extends (...args: infer Args) => unknown
  ? OfferedNames<OwnNames<Names, Args>, Args>
  : never;

/**
 * Every valid name, with what any signature takes for it. `OfferedByAny<["a"], [(a: 1) => 0, (a: 2) => 0]>`
 * gives `{ a?: 1 | 2 | undefined }`.
 */
export type OfferedByAny<Names extends Spelling[], Signatures> = Signatures extends unknown[]
  ? MergedTables<
      UnusualSpellings<Names> extends never
        ? PlainTable<Names, ArgsOf<Signatures[number]>>
        : TableOf<Names, Signatures[number]>
    >
  : never;

/**
 * The same, but only from the signatures that the values beside the callbacks leave.
 *
 * `OfferedBeside<["a"], [(a: 1) => 0, (a: 2) => 0], {}, "never">` gives `{ a?: 1 | 2 }`.
 */
export type OfferedBeside<Names extends Spelling[], Signatures, NonCallbacks, When extends Firing> =
  SurvivorsForCallbacks<
    AllMatches<Names, Signatures, NonCallbacks, When>,
    NonCallbacks
  > extends infer Matches extends [Match, ...Match[]]
    ? keyof NonCallbacks extends never
      ? OfferedByAny<Names, Signatures>
      : MergedTables<Matches[number]["takes"]> & Omit<OfferedByAny<Names, Signatures>, keyof NonCallbacks>
    : OfferedByAny<Names, Signatures>;

/**
 * The type that an object of names must have, or a refusal, as `NamesVerdict` gives for one signature.
 * `OverloadedVerdict<["a"], [(a: 1) => 0], { a: 2 }, "never">` gives `Refused<NoSignatureFor<{}>>`.
 */
export type OverloadedVerdict<
  Names extends Spelling[],
  Signatures,
  Given,
  When extends Firing,
  Name = AsName<KeysIn<Given>>,
> = ProblemOr<
  ShapeProblem<Given>,
  MatchesByName<Names, Signatures, Given, When> extends [infer First extends Match, ...unknown[]]
    ? First["takes"]
    : Signatures extends [...unknown[], (...args: infer Args) => unknown]
      ? UnknownProblem<Names, Args, Name> extends never
        ? ProblemOr<PresenceProblem<Names, Given, Name, When>, Refused<NoSignatureFor<Given>>>
        : Refused<UnknownProblem<Names, Args, Name>> & NamesOnly<OfferedByAny<Names, Signatures>>
      : never
>;
