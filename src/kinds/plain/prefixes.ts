// The signatures of the calls that do not fire yet. Each must also be safe as a callback, where
// toolkit/erasure.ts says how it differs. Their types have no exported name, so declaration files spell them out.

import type { Spelling } from "../../names/spelling.js";
import type { AnswerNow, GateOn } from "../../toolkit/deferred.js";
import type { UnlessErased } from "../../toolkit/erasure.js";
import type { Drop, RequiredPart, Retyped } from "../../toolkit/tuple.js";
import type { EndsInVoid } from "./by-position.js";
import type { Invocation } from "./invocation.js";

/**
 * Whether a half-applied function would pass for `Result`, as it does for `void`. Then `pipe(x, f)` could settle
 * for a prefix, so none may fit a callback. `PassesForResult<void, never>` gives `true`.
 */
export type PassesForResult<Result, Gate> = AnswerNow<
  HalfApplied extends Result ? [true] : void extends Result ? [true] : [false],
  Gate
>;

interface HalfApplied {
  (...args: unknown[]): never;
}

/** A signature for `Longest`, and one for each shorter prefix of `Args`, longest first. */
export type Prefixes<Names, Args, Result, Longest extends unknown[], Gate = GateOn<Longest>> = EachPrefix<
  Names,
  Args,
  Result,
  Longest,
  PassesForResult<Result, Gate> extends true ? "call" : "step",
  AnswerNow<void extends Longest[number] ? [true] : [false], Gate>
>;

type EachPrefix<Names, Args, Result, Given, Role, MayHaveVoid, Longer = unknown> = Given extends [
  ...infer Shorter,
  unknown,
]
  ? EachPrefix<
      Names,
      Args,
      Result,
      Shorter,
      Role,
      MayHaveVoid,
      Longer &
        (Role extends "step"
          ? Passable<
              Names,
              Args,
              Result,
              Given,
              MayHaveVoid extends false ? false : EndsInVoid<Given, Shorter>
            >
          : CallOnly<
              Names,
              Args,
              Result,
              Given,
              MayHaveVoid extends false ? false : EndsInVoid<Given, Shorter>
            >)
    >
  : Longer;

/** `AfterPrefix<["a", "b"], [1, 2], 0, [1]>` gives `Invocation<["b"], [2], 0>`. */
type AfterPrefix<Names, Args, Result, Given extends unknown[]> = Names extends [
  ...Retyped<Given, unknown>,
  ...infer Later extends Spelling[],
]
  ? Invocation<Later, Drop<Args, Given>, Result>
  : never;

/** The parameters of a prefix. If it ends in `void`, they are such that no call leaves that out. */
type Needed<Given extends unknown[], HasVoid, More> = HasVoid extends true
  ? UnlessErased<Given, More>
  : Given;

/** It fits a callback whose further arguments, if it has any, are right for the later parameters. */
type Passable<Names, Args, Result, Given extends unknown[], HasVoid> = <More extends unknown[]>(
  ...args: [...Needed<Given, HasVoid, More>, ...more: NoMore<More, Drop<Args, Given>, "step">]
) => [] extends More ? AfterPrefix<Names, Args, Result, Given> : unknown;

/** It can be called, and fits no callback. */
type CallOnly<Names, Args, Result, Given extends unknown[], HasVoid> = {
  <More extends unknown[]>(
    ...args: [...Needed<Given, HasVoid, More>, ...more: NoMore<More, Drop<Args, Given>, "call">]
  ): AfterPrefix<Names, Args, Result, Given>;
  <More extends unknown[]>(
    ...args: [...Needed<Given, HasVoid, More>, ...more: NoMore<More, Drop<Args, Given>, "call">]
  ): AfterPrefix<Names, Args, Result, Given>;
};

/**
 * The complete signature once more, for the last place, where `pipe`, `map` and `Parameters` look. It takes no
 * call, so that a wrong type gets one error, and the compiler words a wrong count after it. It fits a callback
 * only in the role `"callback"`.
 */
export type Echo<Args, Result, Role = "last"> = Args extends [...RequiredPart<Args>, ...infer Spare]
  ? {
      <More extends unknown[]>(...args: [...RequiredPart<Args>, ...more: NoMore<More, Spare, Role>]): Result;
      <More extends unknown[]>(...args: [...RequiredPart<Args>, ...more: NoMore<More, Spare, Role>]): Result;
    }
  : unknown;

/**
 * The signature of `partial()`, which shows every parameter while none is typed. It stands last, so to `call`,
 * `bind` and `ReturnType` it is the one that takes them all.
 */
export type EmptyPrefix<Args extends unknown[], IfEmpty, IfComplete> = Args extends unknown
  ? {
      <More extends unknown[]>(...more: NoMore<More, Args, "empty">): More extends [] ? IfEmpty : IfComplete;
      <More extends unknown[]>(...more: NoMore<More, Args, "empty">): More extends [] ? IfEmpty : IfComplete;
    }
  : never;

/**
 * What follows the arguments that a signature is for. For any `More` it asks for a count that the call does not
 * have: the compiler passes over a wrong count in silence, whereas `never[]` would add its own error to that of
 * the signature which the user meant. `Later` are the parameters that come next, and only the erased `More`,
 * which is `any`, takes `0`. `NoMore<[], [1], "step">` gives `[]`.
 */
type NoMore<More extends unknown[], Later extends unknown[], Role> = 0 extends More
  ? Role extends "step"
    ? never[]
    : Role extends "callback"
      ? Later
      : [...SixNevers, ...never[]]
  : Role extends "step" | "call"
    ? [More[number]] extends [never]
      ? More
      : [...Later, ...SixNevers]
    : unknown[] extends More
      ? Later
      : WrongCount<More, Role extends "empty" ? Partial<Later> : Later, Role> extends infer List extends
            unknown[]
        ? List
        : More;

/** `Later` itself where that words the error, or shows in signature help, and else one too many. */
type WrongCount<More extends unknown[], Later extends unknown[], Role> = [Role, More] extends ["empty", []]
  ? Later
  : More extends Retyped<Later, unknown>
    ? [...More, never]
    : Later;

type SixNevers = [never, never, never, never, never, never];
