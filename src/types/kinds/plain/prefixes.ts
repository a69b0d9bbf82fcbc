// The signatures of the calls that do not fire yet, one for each prefix of the arguments. Each must also be safe when
// the invocation is passed as a callback. toolkit/erasure.ts says how a signature can tell that from a call.

import type { Spelling } from "../../names/spelling.js";
import type { AnswerNow } from "../../toolkit/deferred.js";
import type { UnlessErased } from "../../toolkit/erasure.js";
import type { TooMany } from "../../toolkit/gating.js";
import type { Drop, OneShort, RequiredPart, Retyped } from "../../toolkit/tuple.js";
import type { EndsInVoid } from "./by-position.js";
import type { Invocation } from "./invocation.js";

/**
 * Whether a half-applied function would pass for `Result`, as it does for `void`. Then `pipe(x, f)` could stop
 * at a prefix, so none may fit a callback. `PassesForResult<void, never>` gives `true`.
 */
export type PassesForResult<Result, Gate> = AnswerNow<
  HalfApplied extends Result ? [true] : void extends Result ? [true] : [false],
  Gate
>;

/** A function that has nothing but a call signature, which is all that a step is sure to be. */
interface HalfApplied {
  (...args: unknown[]): never;
}

/**
 * A signature for `Given`, and one for each shorter prefix of `Args`, longest first. `IsVoidable` is `false` if no
 * parameter takes `void`, which spares each prefix a test. The `& {}` keeps the test from narrowing `Given`, which costs.
 */
export type Prefixes<
  Names,
  Args,
  Result,
  Given extends unknown[],
  IsCallOnly,
  IsVoidable,
  Longer = unknown,
> = Given & {} extends [...infer Shorter, unknown]
  ? Prefixes<
      Names,
      Args,
      Result,
      Shorter,
      IsCallOnly,
      IsVoidable,
      Longer &
        (IsCallOnly extends true
          ? CallOnly<Names, Args, Result, Given, IsVoidable>
          : Passable<Names, Args, Result, Given, IsVoidable>)
    >
  : Longer;

/**
 * The invocation that is left after the arguments `Given`.
 *
 * `AfterPrefix<["a", "b"], [1, 2], 0, [1]>` gives `Invocation<["b"], [2], 0>`.
 */
type AfterPrefix<Names, Args, Result, Given extends unknown[]> = Names extends [
  ...Retyped<Given, unknown>,
  ...infer Later extends Spelling[],
]
  ? Invocation<Later, Drop<Args, Given>, Result>
  : never;

/**
 * The parameters of a prefix. If it ends in `void`, they are such that no call leaves that out.
 *
 * `Needed<[1], false, []>` gives `[1]`.
 */
type Needed<Given extends unknown[], IsVoidable, More> = IsVoidable extends false
  ? Given
  : EndsInVoid<Given, OneShort<Given>> extends true
    ? UnlessErased<Given, More>
    : Given;

/** A prefix that may be a callback, if any further arguments that it would get are right for the later parameters. */
type Passable<Names, Args, Result, Given extends unknown[], IsVoidable> = <More extends unknown[]>(
  ...args: [...Needed<Given, IsVoidable, More>, ...more: NoMore<More, Drop<Args, Given>, "step">]
) => [] extends More ? AfterPrefix<Names, Args, Result, Given> : unknown;

/** A prefix that can be called, and fits no callback. */
type CallOnly<Names, Args, Result, Given extends unknown[], IsVoidable> = {
  <More extends unknown[]>(
    ...args: [...Needed<Given, IsVoidable, More>, ...more: NoMore<More, Drop<Args, Given>, "call">]
  ): AfterPrefix<Names, Args, Result, Given>;
  <More extends unknown[]>(
    ...args: [...Needed<Given, IsVoidable, More>, ...more: NoMore<More, Drop<Args, Given>, "call">]
  ): AfterPrefix<Names, Args, Result, Given>;
};

/**
 * The complete signature once more, for the last place, where `pipe`, `map` and `Parameters` look. It takes no call,
 * so that a wrong type gets one error, and the compiler words a wrong count after it. It fits a callback only in the
 * role `"callback"`.
 *
 * @example
 * ```ts
 * import type { LastSignature } from "invocations";
 *
 * const result: ReturnType<LastSignature<[text: string], [radix?: number], number, "last">> = 8;
 * ```
 */
export type LastSignature<Needed extends unknown[], Spare extends unknown[], Result, Role> = {
  <More extends unknown[]>(...args: [...Needed, ...more: NoMore<More, Spare, Role>]): Result;
  <More extends unknown[]>(...args: [...Needed, ...more: NoMore<More, Spare, Role>]): Result;
};

/**
 * The `LastSignature` for a whole list of parameters.
 *
 * `LastSignatureFor<[1, 2?], 0>` gives `LastSignature<[1], [2?], 0, "last">`.
 */
export type LastSignatureFor<Args, Result, Role = "last"> = Args extends [...unknown[], unknown]
  ? LastSignature<Args, [], Result, Role>
  : Args extends [...RequiredPart<Args>, ...infer Spare]
    ? LastSignature<RequiredPart<Args>, Spare, Result, Role>
    : unknown;

/**
 * The signature of `partial()`, which shows every parameter while none is typed. It stands last, so to `call`,
 * `bind` and `ReturnType` it is the one that takes them all.
 */
export type EmptyPrefix<Args extends unknown[], IfEmpty, IfComplete> = Args extends unknown
  ? {
      /** Binds by position, and never fires. */
      <More extends unknown[]>(...more: NoMore<More, Args, "empty">): More extends [] ? IfEmpty : IfComplete;
      <More extends unknown[]>(...more: NoMore<More, Args, "empty">): More extends [] ? IfEmpty : IfComplete;
    }
  : never;

/**
 * The rest parameter that ends a signature. `More` are the further arguments that a call has, and `Later` the
 * parameters that come next, which signature help shows. A signature that is not meant for a call asks it for a
 * number of arguments that it does not have. The compiler passes over a wrong count in silence, whereas a wrong type
 * would add a second error to that of the signature which the user meant.
 *
 * | `Role`       | The signature                | Takes a call with | As a callback, it takes |
 * | ------------ | ---------------------------- | ----------------- | ----------------------- |
 * | `"step"`     | a prefix                     | nothing more      | nothing more            |
 * | `"call"`     | a prefix that is no callback | nothing more      | nothing at all          |
 * | `"last"`     | the complete one, once more  | nothing at all    | nothing at all          |
 * | `"callback"` | the same                     | nothing at all    | `Later`                 |
 * | `"empty"`    | that of `partial()`          | nothing more      | nothing at all          |
 *
 * `NoMore<[], [1], "step">` gives `[]`.
 */
// prettier-ignore
type NoMore<More extends unknown[], Later extends unknown[], Role> =
  // As a callback, `More` is erased to `any`, the only list type that `0` extends.
  0 extends More ? (Role extends "step" ? never[] : Role extends "callback" ? Later : [...TooMany, ...never[]])
  // A prefix.
  : Role extends "step" | "call" ? ([More[number]] extends [never] ? More : [...Later, ...TooMany])
  // `Parameters` and signature help read the signature with `More` as its constraint.
  : unknown[] extends More ? Later
  // The last branch is only there for `More` to be inferred.
  : WrongCount<More, Role extends "empty" ? Partial<Later> : Later, Role> extends infer List extends unknown[] ? List : More;

/**
 * A list that `More` does not fit by its count. If it can, that is `Later`, which gives the error the right number.
 *
 * `WrongCount<[1], [2], "last">` gives `[1, never]`.
 */
type WrongCount<More extends unknown[], Later extends unknown[], Role> = [Role, More] extends ["empty", []]
  ? Later
  : More extends Retyped<Later, unknown>
    ? [...More, never]
    : Later;
