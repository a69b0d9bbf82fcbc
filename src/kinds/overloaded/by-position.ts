// A step by position on an overloaded function, that does not fire.

import type { OptionalSpelling, RestSpelling, Spelling } from "../../names/spelling.js";
import type { Assumed, IsUnchecked, KeepsLiterals, WithoutCallbacks } from "../../toolkit/inference.js";
import type { MergedLists } from "../../toolkit/merging.js";
import type { Refused } from "../../toolkit/refusal.js";
import type { Retyped, Tail } from "../../toolkit/tuple.js";
import type { KeysIn } from "../../toolkit/union.js";
import type { Narrowed } from "./invocation.js";
import type { Match, NextOf, NoSignature, Survivors } from "./matching.js";

/**
 * `[the types for Given, the names left, the parameters left]`, or `false` if there is no room for it.
 * `Split<["a", "b"], [1, 2], [0]>` gives `[[1], ["b"], [2]]`.
 */
type Split<Names, Args extends unknown[], Given, Taken extends unknown[] = []> = Given extends []
  ? [Taken, Names, Args]
  : Args extends []
    ? false
    : Given extends [unknown, ...infer More]
      ? Names extends [RestSpelling]
        ? Split<Names, Args, More, [...Taken, Args[number]]>
        : Names extends [unknown, ...infer Later]
          ? Split<Later, Tail<Args>, More, [...Taken, Args[0]]>
          : false
      : Names extends [RestSpelling]
        ? [[...Taken, ...Args], Names, Args]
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

type MatchAll<Names, Signatures, Given, Found extends Match[] = []> = Signatures extends [
  (...args: infer Args) => infer Result,
  ...infer Later,
]
  ? MatchAll<
      Names,
      Later,
      Given,
      Split<Names, Args, Given> extends [infer Takes, unknown, infer Left extends unknown[]]
        ? [Given, UnknownKeys<Names, Given, Takes>] extends [Takes, never]
          ? [...Found, Match<Takes, Left, (...args: Left) => Result>]
          : Found
        : Found
    >
  : Found;

type MatchesByPosition<Names, Signatures, Given> = Survivors<MatchAll<Names, Signatures, Given>, Given>;

/**
 * The parameters of a call that narrows. `Offered` is a list for any signature, and `Counts` one that
 * has the right lengths. The last branch is only there for inference, and erasure.ts explains the first.
 */
export type NarrowingArguments<
  Given,
  NonCallbacks,
  Matches,
  EarlyMatches,
  Offered extends unknown[],
  Counts extends unknown[],
> = (
  0 extends 1 & Given
    ? [never]
    : IsUnchecked<Given> extends true
      ? EarlyMatches extends [Match<unknown[]>, ...Match<unknown[]>[]]
        ? Assumed<NonCallbacks> extends Counts
          ? MergedLists<EarlyMatches[number]["takes"]>
          : Offered
        : Offered
      : Given extends Counts
        ? Matches extends [infer First extends Match, ...unknown[]]
          ? First["takes"]
          : Retyped<Counts, Refused<NoSignature>>
        : Counts
) extends infer Verdict extends KeepsLiterals[]
  ? Verdict
  : Extract<Given | WithoutCallbacks<NonCallbacks> | Offered, unknown[]>;

/** `Trimmed<[1?, 2?], [0?]>` gives `[1?]`. */
type Trimmed<List, Counts extends unknown[]> = {
  [Index in keyof Counts]: Index extends keyof List ? List[Index] : (List & unknown[])[number];
};

/**
 * A call or `partial` of an overloaded function, with as many arguments as `Counts` may have. It is
 * public so that a declaration file can name it.
 *
 * @example
 * ```ts
 * import type { OverloadedStep } from "invocations";
 *
 * type First = OverloadedStep<["a", "b"], [(a: 1, b: 1) => "one", (a: 2, b: 2) => "two"], [unknown]>;
 * ```
 */
export interface OverloadedStep<Names extends Spelling[], Signatures, Counts extends unknown[]> {
  <Given extends KeepsLiterals[] = never, NonCallbacks extends KeepsLiterals[] = never[]>(
    ...args: StepArguments<Names, Signatures, Counts, Given, NonCallbacks>
  ): AfterPositions<Names, Signatures, Given>;
  <Given extends KeepsLiterals[] = never, NonCallbacks extends KeepsLiterals[] = never[]>(
    ...args: StepArguments<Names, Signatures, Counts, Given, NonCallbacks>
  ): AfterPositions<Names, Signatures, Given>;
}

type StepArguments<Names, Signatures, Counts extends unknown[], Given, NonCallbacks> = NarrowingArguments<
  Given,
  NonCallbacks,
  MatchesByPosition<Names, Signatures, Given>,
  MatchesByPosition<Names, Signatures, Assumed<NonCallbacks>>,
  OfferedList<Signatures, Counts>,
  Counts
>;

/** Behind `infer`, since the keys of a recursive type that is not resolved yet overflow the compiler. */
type OfferedList<Signatures, Counts extends unknown[]> =
  MergedLists<ArgsOf<(Signatures & unknown[])[number]>> extends infer List
    ? Extract<Trimmed<List, Counts>, unknown[]>
    : never;

type ArgsOf<Signature> = Signature extends (...args: infer Args) => unknown ? Args : never;

/** `AfterPositions<["a"], [(a: 1) => "one", (a: 2) => "two"], [2]>` gives `Narrowed<[], [() => "two"]>`. */
type AfterPositions<Names, Signatures, Given> = 0 extends 1 & Given
  ? never
  : Split<Names, unknown[], Given> extends [unknown, infer Left extends Spelling[], unknown]
    ? Narrowed<Left, NextOf<MatchesByPosition<Names, Signatures, Given>>>
    : never;

/**
 * The argument lists that do not fire, or `[]`. `PrefixCounts<["a", "b", "c", "d?"]>` gives
 * `[unknown, unknown?]`.
 */
export type PrefixCounts<Names> = Names extends [...infer Before, infer Last]
  ? Last extends OptionalSpelling | RestSpelling | (OptionalSpelling | RestSpelling)[]
    ? PrefixCounts<Before>
    : Before extends [unknown, ...infer Later]
      ? [unknown, ...Partial<Retyped<Later, unknown>>]
      : []
  : [];

/** The argument lists that `partial` takes. `PartialCounts<["a", "...b"]>` gives `unknown[]`. */
export type PartialCounts<Names extends Spelling[]> = Names extends [...unknown[], RestSpelling]
  ? unknown[]
  : Partial<Retyped<Names, unknown>>;
