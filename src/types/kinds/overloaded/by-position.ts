// A step by position on an overloaded function, that does not fire.

import type { RestSpelling, Spelling } from "../../names/spelling.js";
import type { MergedLists } from "../../toolkit/merging.js";
import type { AnySignature, ArgsOf } from "../../toolkit/signatures.js";
import type { Tail } from "../../toolkit/tuple.js";
import type { KeysIn } from "../../toolkit/union.js";
import type { SurvivorsForCallbacks } from "./callbacks.js";
import type { WithSignatures } from "./invocation.js";
import type { FirstTakes, Match, NextOf, Survivors } from "./matching.js";

/**
 * Divides a signature into what takes the values `Given` and what is left. It gives `false` if there is no room for them.
 *
 * `Split<["a", "b"], [1, 2], [0]>` gives `{ takes: [1]; names: ["b"]; args: [2] }`.
 */
type Split<Names, Args extends unknown[], Given, Taken extends unknown[] = []> = Given extends []
  ? { takes: Taken; names: Names; args: Args }
  : Args extends []
    ? false
    : Given extends [unknown, ...infer More]
      ? Names extends [RestSpelling]
        ? Split<Names, Args, More, [...Taken, Args[number]]>
        : Names extends [unknown, ...infer Later]
          ? Split<Later, Tail<Args>, More, [...Taken, Args[0]]>
          : false
      : Names extends [RestSpelling]
        ? { takes: [...Taken, ...Args]; names: Names; args: Args }
        : false;

/**
 * The keys of an options object among `Given` that `Takes` lacks. The run time refuses those.
 * `UnknownKeys<[["k"]], [{ k: 1; x: 2 }], [{ k: 1 }]>` gives `"x"`.
 */
type UnknownKeys<Names, Given, Takes> = Names extends [...infer Before, string[]]
  ? `${Before["length"]}` extends infer Index extends keyof Given & keyof Takes
    ? Exclude<KeysIn<Given[Index]>, keyof (Takes[Index] & {})>
    : never
  : never;

/**
 * A `Match` for each of `Signatures` that can start with the arguments `Given`.
 *
 * `MatchByPosition<["a"], [(a: 1) => 0], [2]>` gives `[]`.
 */
type MatchByPosition<Names, Signatures, Given, Found extends Match[] = []> = Signatures extends [
  (...args: infer Args) => infer Result,
  ...infer Later,
]
  ? MatchByPosition<
      Names,
      Later,
      Given,
      Split<Names, Args, Given> extends { takes: infer Takes; args: infer Left extends unknown[] }
        ? [Given, UnknownKeys<Names, Given, Takes>] extends [Takes, never]
          ? [...Found, Match<Takes, Left, (...args: Left) => Result, Args>]
          : Found
        : Found
    >
  : Found;

/**
 * Those of them that a later call can still reach.
 *
 * `MatchesByPosition<["a"], [(a: 1) => 0], [2]>` gives `[]`.
 */
type MatchesByPosition<Names, Signatures, Given> = Survivors<
  MatchByPosition<Names, Signatures, Given>,
  Given
>;

/**
 * The parameters of the signatures that `Given` leaves, or else of them all.
 *
 * `ListLeftBy<["a", "b"], [(a: 1, b: 1) => 0, (a: 2, b: 2) => 0], [2]>` gives `[2, 2]`.
 */
export type ListLeftBy<Names, Signatures extends AnySignature[], Given> = Given extends []
  ? MergedLists<ArgsOf<Signatures[number]>>
  : SurvivorsForCallbacks<MatchByPosition<Names, Signatures, Given>, Given> extends infer Matches extends [
        Match,
        ...Match[],
      ]
    ? MergedLists<Extract<Matches[number]["whole"], unknown[]>>
    : ListLeftBy<Names, Signatures, []>;

/**
 * The type that each argument must have, or a sentence.
 *
 * `OverloadedListVerdict<["a"], [(a: number) => 0], [2]>` gives `[number]`.
 */
export type OverloadedListVerdict<Names, Signatures, Given> = FirstTakes<
  MatchesByPosition<Names, Signatures, Given>,
  Given
>;

/**
 * The invocation that is left after the arguments `Given`.
 *
 * `AfterPositions<["a"], [(a: 1) => "one", (a: 2) => "two"], [2]>` gives `WithSignatures<[], [() => "two"]>`.
 */
export type AfterPositions<Names, Signatures, Given> =
  Split<Names, unknown[], Given> extends { names: infer Left extends Spelling[] }
    ? WithSignatures<Left, NextOf<MatchesByPosition<Names, Signatures, Given>>>
    : never;
