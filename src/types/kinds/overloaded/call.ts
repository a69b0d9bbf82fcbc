// A call that several chains could take, one for each signature of an overloaded function. It keeps those that its
// values fit. It has no names to go by, since users' declaration files spell it with the chains alone.

import type { LiteralsIn } from "../../toolkit/inference.js";
import type { MergedLists } from "../../toolkit/merging.js";
import type { Aligned, Retyped } from "../../toolkit/tuple.js";
import type { OrElse } from "../../toolkit/union.js";
import type { Step } from "../checking/by-position.js";
import type { SurvivorsForCallbacks } from "./callbacks.js";
import type { FirstTakes, Match, NextOf, Survivors, WholeOf } from "./matching.js";

/**
 * The one chain that is left, or a call of any. Each has `Count` calls.
 * `AnyOfChains<[() => 0], 1>` gives `() => 0`.
 */
export type AnyOfChains<Chains, Count> = Chains extends [infer Only]
  ? Only
  : Chains extends []
    ? never
    : OverloadedCall<Chains, Count>;

/**
 * A chain taken apart: the parameters of each call, and then the result. It is a tuple, since users' declaration files
 * may spell it so.
 */
type ChainParts = [unknown[][], unknown];

/**
 * A `Match` for each chain whose first call takes `Given`.
 *
 * `MatchParts<[[[[1]], 0]], [2]>` gives `[]`.
 */
type MatchParts<AllParts, Given, Found extends Match[] = []> = AllParts extends [
  [[infer Takes, ...infer Left], infer Result],
  ...infer Later,
]
  ? MatchParts<
      Later,
      Given,
      [Given] extends [Takes] ? [...Found, Match<Takes, Flat<Left>, [Left, Result], Takes>] : Found
    >
  : Found;

/**
 * The elements of several lists, as one.
 *
 * `Flat<[[1], [2, 3]]>` gives `[1, 2, 3]`.
 */
type Flat<Lists, Done extends unknown[] = []> = Lists extends [infer First extends unknown[], ...infer Later]
  ? Flat<Later, [...Done, ...First]>
  : Done;

/**
 * Those of them that a later call can still reach.
 *
 * `Matches<[[[[1]], 0]], [2]>` gives `[]`.
 */
type Matches<AllParts, Given> = Survivors<MatchParts<AllParts, Given>, Given>;

/** What is left to call. `AfterParts<[[[[1], [2]], 0]]>` gives `(a: 1) => (b: 2) => 0`. */
type AfterParts<AllParts> = AllParts extends [[infer Calls extends unknown[], infer Result], ...unknown[]]
  ? Calls extends []
    ? Result
    : AnyOfChains<{ [Index in keyof AllParts]: AsFunction<AllParts[Index]> }, Calls["length"]>
  : never;

/**
 * The parts of a chain put together again. `AsFunction<[[[1], [2]], 0]>` gives `(a: 1) => (b: 2) => 0`.
 *
 * @invocations link
 */
type AsFunction<One> = One extends [[infer Args extends unknown[], ...infer Later], infer Result]
  ? (...args: Args) => AsFunction<[Later, Result]>
  : One[1 & keyof One];

/**
 * The reverse. A declaration file may also hold the parts, which stay as they are.
 * `PartsOf<(a: 1) => (b: 2) => 0, 2>` gives `[[[1], [2]], 0]`.
 */
type PartsOf<Fn, Count, Calls extends unknown[] = []> = Calls["length"] extends Count
  ? [Calls, Fn]
  : [Fn] extends [(...args: infer Args) => infer Next]
    ? PartsOf<Next, Count, [...Calls, Args]>
    : Fn;

/**
 * Each of `Chains`, taken apart.
 *
 * `PartsOfEach<[(a: 1) => 0], 1>` gives `[[[[1]], 0]]`.
 */
type PartsOfEach<Chains, Count> = { [Index in keyof Chains]: PartsOf<Chains[Index], Count> };

/**
 * A call of `.pipeable` or `.curry` while several signatures are left. Each of `Chains` is one of them, as a function
 * of `Count` calls.
 *
 * @example
 * ```ts
 * import type { OverloadedCall } from "invocations";
 *
 * type Pair = OverloadedCall<[(a: 1) => (b: 1) => "ones", (a: 2) => (b: 2) => "twos"], 2>;
 * const twos = (pair: Pair): "twos" => pair(2)(2);
 * ```
 */
export type OverloadedCall<Chains, Count = never> =
  Step<
    OverloadedCallRules<Chains, Count>,
    CountsOf<FirstCalls<PartsOfEach<Chains, Count>>>,
    "always"
  > extends infer Signature
    ? Signature
    : never;

/**
 * The parameters of each chain's first call, as a union.
 *
 * `FirstCalls<[[[[1], [2]], 0]]>` gives `[1]`.
 */
type FirstCalls<AllParts> = AllParts extends ChainParts[] ? AllParts[number][0][0] : never;

/** The lengths that any of `Lists` may have. `CountsOf<[1] | [1, 2]>` gives `[unknown, unknown?]`. */
type CountsOf<Lists extends unknown[], Done extends unknown[] = []> = [Lists] extends [
  [unknown, ...infer Later],
]
  ? CountsOf<Later, [...Done, unknown]>
  : [...Done, ...Extract<Partial<Retyped<MergedLists<Lists>, unknown>>, unknown[]>];

/**
 * How an `OverloadedCall` is checked.
 *
 * @example
 * ```ts
 * import type { OverloadedCallRules } from "invocations";
 *
 * type Rules = OverloadedCallRules<[(a: 1) => "one", (a: 2) => "two"], 1>;
 * ```
 */
export interface OverloadedCallRules<in out Chains, in out Count> {
  given: unknown;
  names: [];
  args: never;
  result: unknown;
  shownResult: unknown;
  areFixed: false;
  listHint: LiteralsIn<MergedLists<FirstCalls<PartsOfEach<Chains, Count>>>>;
  list: ListOf<PartsOfEach<Chains, Count>, this["given"]>;
  listVerdict: TakenOf<
    FirstTakes<Matches<PartsOfEach<Chains, Count>, this["given"]>, this["given"]>,
    this["given"]
  >;
  afterList: AfterParts<NextOf<Matches<PartsOfEach<Chains, Count>, this["given"]>>>;
  givesWanted: false;
}

/**
 * The type for each argument in `Given`, or the sentence that `Takes` is.
 *
 * `TakenOf<[1, 2?], [0]>` gives `[1]`.
 */
type TakenOf<Takes, Given> = Takes extends unknown[] ? Aligned<Given, Takes> : Takes;

/**
 * The first calls of the chains that `Given` leaves, or else of those that could start with it, or else of all.
 *
 * `ListOf<[[[[1]], 0], [[[2]], 0]], [2]>` gives `[2]`.
 */
type ListOf<AllParts, Given> = MergedLists<
  Extract<
    OrElse<
      Given extends [] ? never : WholeOf<SurvivorsForCallbacks<MatchParts<AllParts, Given>, Given>>,
      OrElse<StartingWith<FirstCalls<AllParts>, Given>, FirstCalls<AllParts>>
    >,
    unknown[]
  >
>;

/**
 * Those of `Lists` that can start with `Given`.
 *
 * `StartingWith<[1, 2] | [2, 2], [1]>` gives `[1, 2]`.
 */
type StartingWith<Lists, Given> = Lists extends unknown[]
  ? [Given] extends [Partial<Lists>]
    ? Lists
    : never
  : never;
