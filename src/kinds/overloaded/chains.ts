// The endings that give a plain function, for a function whose one signature does not tell all: one
// that is overloaded or a union. Type parameters are widened here.
//
// any/chain.ts works from names. `OverloadedCall` has only the chains that are left, and users' declaration files
// spell it that way, also with a `Route` for each. So it matches the calls themselves.

import type { Equals } from "ts-toolbelt/out/Any/Equals.js";
import type { OwnNames } from "../../names/fitting.js";
import type { GroupArgs, GroupsOf, GroupsProblem } from "../../names/groups.js";
import type { ArgsWithout, NamedParameters } from "../../names/parameters.js";
import type { Bare, Spelling } from "../../names/spelling.js";
import type { LiteralsIn } from "../../toolkit/inference.js";
import type { MergedLists } from "../../toolkit/merging.js";
import type { Aligned, Retyped } from "../../toolkit/tuple.js";
import type { OrElse } from "../../toolkit/union.js";
import type { Step } from "../rules/by-position.js";
import type { SurvivorsForCallbacks } from "./callbacks.js";
import type { SeveralSignatures } from "./declaration.js";
import type { FirstTakes, Match, NextOf, Survivors, WholeOf } from "./matching.js";

export type OverloadedPipeable<Names extends Spelling[], Fn, Name> = RouteCalls<
  PipeRoutes<Names, SeveralSignatures<Names, Fn>, Name>
>;

export type OverloadedCurry<Names extends Spelling[], Fn, Groups> = RouteCalls<
  CurryRoutes<Names, SeveralSignatures<Names, Fn>, Groups>
>;

export type OverloadedGroupsProblem<Names extends Spelling[], Fn, Groups> =
  SeveralSignatures<Names, Fn> extends [...unknown[], (...args: infer Args) => unknown]
    ? GroupsProblem<Names, Args, GroupsOf<Names, Groups>>
    : never;

export type OwnParameters<Names extends Spelling[], Args extends unknown[]> = NamedParameters<
  OwnNames<Names, Args>,
  Args
>;

/** One signature as a chain: `[the parameters of each call, the result]`. */
type Route = [unknown[][], unknown];

/** `PipeRoutes<["a", "b"], [(a: 1, b: 2) => 0], "a">` gives `[[[[2], [1]], 0]]`. */
type PipeRoutes<Names extends Spelling[], Signatures, Name> = {
  [Index in keyof Signatures]: Signatures[Index] extends (...args: infer Args) => infer Result
    ? [[ArgsWithout<OwnParameters<Names, Args>, Name>, GroupArgs<OwnParameters<Names, Args>, [Name]>], Result]
    : never;
};

/**
 * A signature that needs a name which no group has is left out.
 * `CurryRoutes<["a", "b?"], [(a: 1) => 1, (a: 1, b: 2) => 2], [["a"]]>` gives `[[[[1]], 1]]`.
 */
type CurryRoutes<
  Names extends Spelling[],
  Signatures,
  Groups,
  Found extends unknown[] = [],
> = Signatures extends [(...args: infer Args) => infer Result, ...infer Later]
  ? CurryRoutes<
      Names,
      Later,
      Groups,
      [] extends ArgsWithout<OwnParameters<Names, Args>, NamesIn<Groups>>
        ? [...Found, [{ [Index in keyof Groups]: OwnGroupArgs<Names, Args, Groups[Index]> }, Result]]
        : Found
    >
  : Found;

type NamesIn<Groups> = Groups extends (readonly (infer Name)[])[] ? Name : never;

/**
 * A signature takes nothing for the positions that it lacks. `OwnGroupArgs<["a", "b?"], [1], ["a", "b"]>`
 * gives `[1]`.
 */
type OwnGroupArgs<
  Names extends Spelling[],
  Args extends unknown[],
  Group,
  Own extends Spelling[] = OwnNames<Names, Args>,
> = Group extends readonly [...infer Before, infer Last]
  ? Last extends Exclude<Bare<Names[number]>, Bare<Own[number]>>
    ? OwnGroupArgs<Names, Args, Before>
    : Equals<Own["length"], Names["length"]> extends 1
      ? GroupArgs<NamedParameters<Own, Args>, Group>
      : GroupArgs<NamedParameters<Padded<Names, Own>, PaddedArgs<Names, Args>>, Group>
  : [];

/** `Padded<["a?", "b?"], ["a"]>` gives `["a", "b?"]`. */
type Padded<Names, Own extends Spelling[]> = Names extends [
  ...Retyped<Own, unknown>,
  ...infer Lacking extends Spelling[],
]
  ? [...Own, ...Lacking]
  : never;

type PaddedArgs<Names extends Spelling[], Args extends unknown[]> = [...Args, ...Retyped<Names, undefined>];

type MatchRoutes<Routes, Given, Found extends Match[] = []> = Routes extends [
  [[infer Takes, ...infer Left], infer Result],
  ...infer Later,
]
  ? MatchRoutes<
      Later,
      Given,
      [Given] extends [Takes] ? [...Found, Match<Takes, Flat<Left>, [Left, Result], Takes>] : Found
    >
  : Found;

/** `Flat<[[1], [2, 3]]>` gives `[1, 2, 3]`. */
type Flat<Lists, Done extends unknown[] = []> = Lists extends [infer First extends unknown[], ...infer Later]
  ? Flat<Later, [...Done, ...First]>
  : Done;

type Matches<Routes, Given> = Survivors<MatchRoutes<Routes, Given>, Given>;

/**
 * The chain of calls for `Routes`, of which each keeps those that its values fit.
 * `RouteCalls<[[[[1], [2]], 0]]>` gives `(a: 1) => (b: 2) => 0`.
 */
type RouteCalls<Routes> = Routes extends [[[], infer Result], ...unknown[]]
  ? Result
  : Routes extends [infer Only]
    ? AsFunction<Only>
    : Routes extends [[infer Calls extends unknown[], unknown], ...unknown[]]
      ? OverloadedCall<{ [Index in keyof Routes]: AsFunction<Routes[Index]> }, Calls["length"]>
      : never;

/**
 * A route as people read it. `AsFunction<[[[1], [2]], 0]>` gives `(a: 1) => (b: 2) => 0`.
 *
 * @invocations link
 */
type AsFunction<One> = One extends [[infer Args extends unknown[], ...infer Later], infer Result]
  ? (...args: Args) => AsFunction<[Later, Result]>
  : One[1 & keyof One];

/** The reverse. `AsRoute<(a: 1) => (b: 2) => 0, 2>` gives `[[[1], [2]], 0]`. */
type AsRoute<Fn, Count, Calls extends unknown[] = []> = Calls["length"] extends Count
  ? [Calls, Fn]
  : [Fn] extends [(...args: infer Args) => infer Next]
    ? AsRoute<Next, Count, [...Calls, Args]>
    : Fn;

type AsRoutes<Chains, Count> = { [Index in keyof Chains]: AsRoute<Chains[Index], Count> };

/**
 * A call of `.pipeable` or `.curry` while several signatures are left. Each of `Chains` is one of them, as a
 * function of `Count` calls. It is public so that a declaration file can name it.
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
    CountsOf<FirstCalls<AsRoutes<Chains, Count>>>,
    "always"
  > extends infer Signature
    ? Signature
    : never;

type FirstCalls<Routes> = Extract<(Routes & Route[])[number][0][0], unknown[]>;

/** The lengths that any of `Lists` may have. `CountsOf<[1] | [1, 2]>` gives `[unknown, unknown?]`. */
type CountsOf<Lists extends unknown[], Done extends unknown[] = []> = [Lists] extends [
  [unknown, ...infer Later],
]
  ? CountsOf<Later, [...Done, unknown]>
  : [...Done, ...Extract<Partial<Retyped<MergedLists<Lists>, unknown>>, unknown[]>];

/**
 * How an `OverloadedCall` is checked. It is public so that a declaration file can name it.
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
  listHint: LiteralsIn<MergedLists<FirstCalls<AsRoutes<Chains, Count>>>>;
  list: ListOf<AsRoutes<Chains, Count>, this["given"]>;
  listVerdict: TakenOf<
    FirstTakes<Matches<AsRoutes<Chains, Count>, this["given"]>, this["given"]>,
    this["given"]
  >;
  afterList: RouteCalls<NextOf<Matches<AsRoutes<Chains, Count>, this["given"]>>>;
}

type TakenOf<Takes, Given> = Takes extends unknown[] ? Aligned<Given, Takes> : Takes;

/** The first calls of the routes that `Given` leaves, or else of those that could start with it, or else of all. */
type ListOf<Routes, Given> = MergedLists<
  Extract<
    OrElse<
      Given extends [] ? never : WholeOf<SurvivorsForCallbacks<MatchRoutes<Routes, Given>, Given>>,
      OrElse<StartingWith<FirstCalls<Routes>, Given>, FirstCalls<Routes>>
    >,
    unknown[]
  >
>;

type StartingWith<Lists, Given> = Lists extends unknown[]
  ? [Given] extends [Partial<Lists>]
    ? Lists
    : never
  : never;
