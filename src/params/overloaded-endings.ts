// The endings that give a plain function, for a function whose one signature does not tell all: one
// that is overloaded or a union. Type parameters are widened here.

import type { Equals } from "ts-toolbelt/out/Any/Equals.js";
import type { ComputeRaw } from "ts-toolbelt/out/Any/Compute.js";
import type {
  AllOf,
  Assumed,
  KeepsLiterals,
  Match,
  MergedLists,
  NextOf,
  Survivors,
} from "../types/matching.js";
import type { OwnNames } from "../types/overloaded.js";
import type { NarrowingArguments } from "../types/overloaded-positions.js";
import type { Bare, DeclaredName, Spelling, TrueIfUnion } from "../types/spelling.js";
import type { Retyped } from "../types/tuple.js";
import type { GroupArgs, GroupsOf, GroupsProblem } from "./curry-types.js";
import type { FittingSignatures } from "./declared.js";
import type { ArgsWithout, Fitted, NamedValues } from "./fitted.js";
import type { CallSignatures, Listed } from "./signatures.js";

/**
 * The signatures of `Fn` that the names fit, if it has several or is a union. Otherwise `[]`.
 * `SeveralSignatures<["a"], { (a: 1): 1; (a: 2): 2 }>` gives `[(a: 1) => 1, (a: 2) => 2]`.
 */
export type SeveralSignatures<Names extends Spelling[], Fn> = unknown extends Fn
  ? []
  : [Fn] extends [never]
    ? []
    : TrueIfUnion<Fn> extends never
      ? CallSignatures<Fn> extends [Listed, Listed, ...Listed[]]
        ? FittingSignatures<Names, CallSignatures<Fn>, undefined>
        : []
      : [Fn] extends [(this: undefined, ...args: infer Params) => infer Result]
        ? FittingSignatures<Names, [[unknown, Params, Result]], undefined>
        : [];

export type HasSeveralSignatures<Names extends Spelling[], Fn> =
  SeveralSignatures<Names, Fn> extends [] ? false : true;

export type OverloadedNamed<Names extends Spelling[], Fn> = NamedCalls<Names, SeveralSignatures<Names, Fn>>;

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

type FittedOwn<Names extends Spelling[], Args extends unknown[]> = Fitted<OwnNames<Names, Args>, Args>;

/**
 * What `.named` gives. A name that a signature lacks must not come in a variable either.
 * `NamedCalls<["a"], [(a: 1) => 0]>` gives `(values: { a: 1 }) => 0`.
 */
type NamedCalls<Names extends Spelling[], Signatures> = AllOf<{
  [Index in keyof Signatures]: Signatures[Index] extends (...args: infer Args) => infer Result
    ? (
        values: ComputeRaw<
          NamedValues<FittedOwn<Names, Args>> & {
            [Name in Exclude<DeclaredName<Names>, DeclaredName<OwnNames<Names, Args>>> & string]?: never;
          }
        >,
      ) => Result
    : never;
}>;

/** One signature as a chain: `[the parameters of each call, the result]`. */
type Route = [unknown[][], unknown];

/** `PipeRoutes<["a", "b"], [(a: 1, b: 2) => 0], "a">` gives `[[[[2], [1]], 0]]`. */
type PipeRoutes<Names extends Spelling[], Signatures, Name> = {
  [Index in keyof Signatures]: Signatures[Index] extends (...args: infer Args) => infer Result
    ? [[ArgsWithout<FittedOwn<Names, Args>, Name>, GroupArgs<FittedOwn<Names, Args>, [Name]>], Result]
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
      [] extends ArgsWithout<FittedOwn<Names, Args>, NamesIn<Groups>>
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
      ? GroupArgs<Fitted<Own, Args>, Group>
      : GroupArgs<Fitted<Padded<Names, Own>, PaddedArgs<Names, Args>>, Group>
  : [];

/** `Padded<["a?", "b?"], ["a"]>` gives `["a", "b?"]`. */
type Padded<Names, Own extends Spelling[]> = Names extends [
  ...Retyped<Own, unknown>,
  ...infer Lacking extends Spelling[],
]
  ? [...Own, ...Lacking]
  : never;

type PaddedArgs<Names extends Spelling[], Args extends unknown[]> = [...Args, ...Retyped<Names, undefined>];

type MatchAll<Routes, Given, Found extends Match[] = []> = Routes extends [
  [[infer Takes, ...infer Left], infer Result],
  ...infer Later,
]
  ? MatchAll<
      Later,
      Given,
      [Given] extends [Takes] ? [...Found, Match<Takes, Flat<Left>, [Left, Result]>] : Found
    >
  : Found;

/** `Flat<[[1], [2, 3]]>` gives `[1, 2, 3]`. */
type Flat<Lists, Done extends unknown[] = []> = Lists extends [infer First extends unknown[], ...infer Later]
  ? Flat<Later, [...Done, ...First]>
  : Done;

type Matches<Routes, Given> = Survivors<MatchAll<Routes, Given>, Given>;

type FirstCalls<Routes> = Extract<(Routes & Route[])[number][0][0], unknown[]>;

/**
 * The chain of calls for `Routes`, of which each keeps those that its values fit.
 * `RouteCalls<[[[[1], [2]], 0]]>` gives `(a: 1) => (b: 2) => 0`.
 */
type RouteCalls<Routes> = Routes extends [[[], infer Result], ...unknown[]]
  ? Result
  : Routes extends [[[infer Args extends unknown[], ...infer Later], infer Result]]
    ? (...args: Args) => RouteCalls<[[Later, Result]]>
    : OverloadedCall<Routes>;

/**
 * A call of `.pipeable` or `.curry` while several signatures are left. It is public so that a
 * declaration file can name it.
 *
 * @example
 * ```ts
 * import type { OverloadedCall } from "invocations";
 *
 * type Pair = OverloadedCall<[[[[a: 1], [b: 1]], "ones"], [[[a: 2], [b: 2]], "twos"]]>;
 * ```
 */
export type OverloadedCall<Routes> = <
  Given extends KeepsLiterals[] = never,
  Early extends KeepsLiterals[] = never[],
>(
  ...args: NarrowingArguments<
    Given,
    Early,
    Matches<Routes, Given>,
    Matches<Routes, Assumed<Early>>,
    MergedLists<FirstCalls<Routes>>,
    Extract<Retyped<MergedLists<FirstCalls<Routes>>, unknown>, unknown[]>
  >
) => RouteCalls<NextOf<Matches<Routes, Given>>>;
