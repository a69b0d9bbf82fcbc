// The signatures of a call and of `partial`: one for each prefix of the arguments. Signature help selects the first
// that takes the arguments so far, or else the very first, so the complete one leads.

import type { Equals } from "ts-toolbelt/out/Any/Equals.js";
import type { OptionsOf } from "../../names/options.js";
import type { ClosedBy } from "../../names/positions.js";
import type { AsName, KeyNames, PositionalNames, RestSpelling, Spelling } from "../../names/spelling.js";
import type { UnknownProblem } from "../../names/verdict.js";
import type { AnswerNow, GateOn } from "../../toolkit/deferred.js";
import type { UnlessErased } from "../../toolkit/erasure.js";
import type { AnyProblem, Refused } from "../../toolkit/refusal.js";
import type {
  Drop,
  Head,
  ReplacedAt,
  RequiredPart,
  Retyped,
  Tail,
  WithoutSentinel,
  WithSentinel,
} from "../../toolkit/tuple.js";
import type { KeysIn } from "../../toolkit/union.js";
import type { Prepared } from "./by-name.js";
import type { Invocation } from "./invocation.js";
import type { EmptyPrefix, LastSignature, PassesForResult, Prefixes } from "./prefixes.js";

/**
 * Each shorter prefix of the `Needed` part of `Args` leaves an invocation, and all of it fires.
 * `Calls<["a", "b?"], [1, 2?], 0>` gives `(a: 1, b?: 2) => 0`.
 */
export type Calls<
  Names extends Spelling[],
  Args extends unknown[],
  Result,
  Needed = Args,
  Spare extends unknown[] = [],
> = Needed extends [...infer Longest, unknown]
  ? Longest extends []
    ? CompleteCall<Names, Args, Result, []>
    : CompleteCall<Names, Args, Result, Longest> &
        Prefixes<
          Names,
          Args,
          Result,
          Longest,
          PassesForResult<Result, GateOn<Longest>>,
          AnswerNow<void extends Longest[number] ? [true] : [false], GateOn<Longest>>
        > &
        LastSignature<Needed, Spare, Result, "last">
  : Needed extends [unknown, ...unknown[]]
    ? Calls<
        Names,
        Args,
        Result,
        unknown extends Args ? [] : RequiredPart<Args>,
        Drop<Args, RequiredPart<Args>>
      >
    : CompleteCall<Names, Args, Result, []>;

/**
 * Whether the compiler would let a call stop at `Fewer`, as it does before a `void` argument (TypeScript issue 4260).
 * The run time counts that one as missing. `EndsInVoid<[1, void], [1]>` gives `true`.
 */
export type EndsInVoid<Args extends unknown[], Fewer extends unknown[]> = [] extends Args
  ? false
  : ((...args: Args) => 0) extends (...args: Fewer) => 0
    ? true
    : false;

/**
 * The signature that fires. `Fewer` is the longest list of arguments that does not.
 * `CompleteCall<["a"], [1], 0, []>` gives `(a: 1) => 0`.
 */
export type CompleteCall<
  Names extends Spelling[],
  Args extends unknown[],
  Result,
  Fewer extends unknown[],
> = Names extends string[]
  ? EndsInVoid<Args, Fewer> extends true
    ? <Erased>(...args: UnlessErased<Args, Erased>) => Result
    : (...args: Args) => Result
  : CallWithOptions<Names, Args, Result, EndsInVoid<Args, Fewer>, OptionsOf<Names, Args>>;

/** The signature that fires, where the last parameter is an options object whose keys are checked. */
type CallWithOptions<
  Names extends Spelling[],
  Args extends unknown[],
  Result,
  HasVoid,
  Options,
> = HasVoid extends true
  ? <Given extends Options = Options, Erased = unknown>(
      ...args: UnlessErased<WithOptionsArgument<Names, Args, Given>, Erased>
    ) => Result
  : <Given extends Options = Options>(...args: WithOptionsArgument<Names, Args, Given>) => Result;

/**
 * An options object by position, which refuses an unknown key also when `Given` is a variable's type.
 *
 * @example
 * ```ts
 * import type { OptionsArgument } from "invocations";
 *
 * const options: OptionsArgument<["id"], { id: number }, { id: 7 }> = { id: 7 };
 * ```
 */
export type OptionsArgument<Keys extends string[], Options, Given> = (
  0 extends 1 & Given
    ? AnyProblem
    : Equals<Given, Options> extends 1
      ? never
      : UnknownProblem<[Keys], [Options], AsName<KeysIn<Given>>>
) extends infer Problem
  ? [Problem] extends [never]
    ? // This branch is only there for `Given` to be inferred.
      [Given] extends [never]
      ? Given
      : Options
    : Refused<Problem> & Options
  : never;

/** `Args`, with the check of `OptionsArgument` at the position of the options object. */
export type WithOptionsArgument<Names extends Spelling[], Args extends unknown[], Given> = ReplacedAt<
  Args,
  PositionalNames<Names>["length"],
  OptionsArgument<KeyNames<Names>, OptionsOf<Names, Args>, Given>
>;

/**
 * One signature for each number of arguments, from none to all. None of them fires. `Partials<[], [], 0>`
 * gives `() => Invocation<[], [], 0>`.
 */
export type Partials<Names extends Spelling[], Args extends unknown[], Result> = unknown extends Names | Args
  ? unknown
  : Names extends [string[]] | [string, ...Spelling[]]
    ? Names extends [RestSpelling]
      ? PartialCall<Args, Invocation<Names, Args, Result>>
      : EmptyBeforeVoid<Names, Args, Result> &
          EachPartial<Names, Args, Result> &
          EmptyPrefix<
            Args,
            Invocation<Names, Args, Result>,
            Prepared<Names, Args, Result, ClosedBy<Names, Names>>
          >
    : Names extends []
      ? () => Invocation<Names, Args, Result>
      : (...args: Args) => Invocation;

/**
 * One signature of `partial`. It is read from a member, so that it has no name in hovers.
 *
 * `PartialCall<[a: 1], 0>` gives `(a: 1) => 0`.
 */
type PartialCall<Given extends unknown[], Next> = {
  signature: {
    /** Binds by position, and never fires. */
    (...args: Given): Next;
  };
}["signature"];

/** The same for the signature that reaches the options object, whose keys are checked. */
type PartialWithOptions<
  Names extends Spelling[],
  Args extends unknown[],
  Next,
  Options = OptionsOf<Names, Args>,
> = {
  signature: {
    /** Binds by position, and never fires. */
    <Given extends Options = Options>(...args: WithOptionsArgument<Names, Args, Given>): Next;
  };
}["signature"];

/**
 * The compiler lets a call leave out a `void`, so `partial()` must be taken before it gets that far.
 *
 * `EmptyBeforeVoid<["a"], [1], 0>` gives `unknown`.
 */
type EmptyBeforeVoid<Names extends Spelling[], Args extends unknown[], Result> =
  EndsInVoid<Head<WithSentinel<Args>>, []> extends true ? () => Invocation<Names, Args, Result> : unknown;

/**
 * The signatures that take at least one argument, shortest first.
 *
 * `EachPartial<["a"], [1], 0>` gives `(a: 1) => Invocation<[], [], 0>`.
 */
type EachPartial<
  Names extends Spelling[],
  Args extends unknown[],
  Result,
  ArgsAndSentinel extends unknown[] = WithSentinel<Args>,
  Given extends unknown[] = [],
  Shorter = unknown,
  Here = Given extends [] ? unknown : Shorter & PartialCall<Given, Invocation<Names, Args, Result>>,
> = Names extends [RestSpelling]
  ? Shorter & PartialCall<WithoutSentinel<[...Given, ...ArgsAndSentinel]>, Invocation<Names, Args, Result>>
  : Names extends [string[]]
    ? Here &
        PartialWithOptions<
          [...Retyped<Given, string>, Names[0]],
          [...Given, ...Head<ArgsAndSentinel>],
          Invocation<[], [], Result>
        >
    : Names extends [string, ...infer Later extends Spelling[]]
      ? EachPartial<
          Later,
          Tail<Args>,
          Result,
          Tail<ArgsAndSentinel>,
          [...Given, ...Head<ArgsAndSentinel>],
          Here
        >
      : Here;
