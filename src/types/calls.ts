// The signatures of a call and of `partial`: one for each prefix of the arguments. The complete one
// comes last, where `pipe`, `map` and `Parameters` look for it.

import type { Equals } from "ts-toolbelt/out/Any/Equals.js";
import type { Decide } from "./generic.js";
import type { Invocation } from "./invocation.js";
import type { KeysIn, UnknownProblem } from "./names.js";
import type { OptionsOf } from "./options.js";
import type { Refused } from "./refusal.js";
import type { AsName, KeyNames, PositionalNames, RestSpelling, Spelling } from "./spelling.js";
import type { Capped, Drop, Head, RequiredPart, Retyped, Tail, Uncapped } from "./tuple.js";

/** `Firm` is the required part of `Args`. Each shorter prefix of it leaves an invocation. */
export type Calls<Names extends Spelling[], Args extends unknown[], Result, Firm = Args> = Firm extends [
  ...infer Longest,
  unknown,
]
  ? Mistakable<Result, Longest & null> extends true
    ? CallOnlyPrefixes<Names, Args, Result, Longest, Complete<Names, Args, Result, Longest>>
    : Prefixes<Names, Args, Result, Longest, Complete<Names, Args, Result, Longest>>
  : Firm extends [unknown, ...unknown[]]
    ? Calls<Names, Args, Result, unknown extends Args ? [] : RequiredPart<Args>>
    : Complete<Names, Args, Result, []>;

type Prefixes<Names, Args, Result, Given, Longer> = Given extends [...infer Shorter, unknown]
  ? Prefixes<
      Names,
      Args,
      Result,
      Shorter,
      ((...args: Exact<Given, []>) => After<Names, Args, Result, Given>) & Longer
    >
  : Longer;

type CallOnlyPrefixes<Names, Args, Result, Given, Longer> = Given extends [...infer Shorter, unknown]
  ? CallOnlyPrefixes<Names, Args, Result, Shorter, CallOnly<Names, Args, Result, Given> & Longer>
  : Longer;

type After<Names, Args, Result, Given extends unknown[]> = Names extends [
  ...Retyped<Given, unknown>,
  ...infer Later extends Spelling[],
]
  ? Invocation<Later, Drop<Args, Given>, Result>
  : never;

type Complete<
  Names extends Spelling[],
  Args extends unknown[],
  Result,
  Fewer extends unknown[],
> = Names extends string[]
  ? (...args: Exact<Args, Fewer>) => Result
  : <Given extends OptionsOf<Names, Args> = OptionsOf<Names, Args>>(
      ...args: WithObject<
        Exact<Args, Fewer>,
        PositionalNames<Names>["length"],
        ByPosition<[KeyNames<Names>], OptionsOf<Names, Args>, Given>
      >
    ) => Result;

/**
 * The compiler lets a call leave out trailing `void` arguments, which the run time would count as
 * missing. Against a union of tuples, it counts them too.
 */
export type Exact<Args extends unknown[], Fewer extends unknown[]> = Args extends [unknown, ...unknown[]]
  ? ((...args: Args) => 0) extends (...args: Fewer) => 0
    ? Args | Readonly<Args>
    : Args
  : Args;

/**
 * Whether a half-applied function would pass for `Result`, as it does for `void`. `pipe(x, f)` could
 * then settle for a prefix signature. `Never` is explained in generic.ts.
 */
type Mistakable<Result, Never> = Decide<
  HalfApplied extends Result ? [true] : void extends Result ? [true] : [false],
  Never
>;

interface HalfApplied {
  (...args: unknown[]): never;
}

/**
 * A prefix signature that can be called but not passed as a callback. To compare overloads the
 * compiler erases their type parameters to `any`; for a call, it merges the two.
 */
interface CallOnly<Names, Args, Result, Given extends unknown[]> {
  <Called>(...args: UnlessErased<Exact<Given, []>, Called>): After<Names, Args, Result, Given>;
  <Called>(...args: UnlessErased<Exact<Given, []>, Called>): After<Names, Args, Result, Given>;
}

type UnlessErased<List, Called> = List extends readonly unknown[]
  ? { [Index in keyof List]: 0 extends 1 & Called ? never : List[Index] }
  : never;

/**
 * An options object by position. `Given` lets it refuse an unknown key that comes in a variable. The
 * branch for `never` is only there for `Given` to be inferred.
 */
type ByPosition<Names extends Spelling[], Options, Given> = (
  Equals<Given, Options> extends 1 ? never : UnknownProblem<Names, [Options], AsName<KeysIn<Given>>>
) extends infer Problem
  ? [Problem] extends [never]
    ? [Given] extends [never]
      ? Given
      : Options
    : Refused<Problem> & Options
  : never;

type WithObject<Args, Place extends number, Options> = Args extends readonly unknown[]
  ? {
      [Index in keyof Args]: Index extends `${Place}` ? Options : Args[Index];
    }
  : never;

/** One signature for each number of arguments, from none to all. None of them fires. */
export type Partials<
  Names extends Spelling[],
  Args extends unknown[],
  Result,
  CappedArgs extends unknown[] = Capped<Args>,
  Given extends unknown[] = [],
  Shorter = unknown,
  Here = Shorter & ((...args: Given) => Invocation<Names, Args, Result>),
> = unknown extends Names | Args
  ? unknown
  : Names extends [RestSpelling]
    ? Shorter & ((...args: Uncapped<[...Given, ...CappedArgs]>) => Invocation<Names, Args, Result>)
    : Names extends [string[]]
      ? Here &
          Complete<
            [...Retyped<Given, string>, Names[0]],
            [...Given, ...Head<CappedArgs>],
            Invocation<[], [], Result>,
            []
          >
      : Names extends [string, ...infer Later extends Spelling[]]
        ? Partials<Later, Tail<Args>, Result, Tail<CappedArgs>, [...Given, ...Head<CappedArgs>], Here>
        : Names extends []
          ? Here
          : (...args: Args) => Invocation;
