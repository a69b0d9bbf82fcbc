// The invocation that the names make of a function with one generic signature.

import type { Spelling } from "../../names/spelling.js";
import type { AnswerNow, GateOn } from "../../toolkit/deferred.js";
import type { Any, TakesErased } from "../../toolkit/erasure.js";
import type { Tail } from "../../toolkit/tuple.js";
import type { AnyInvocation } from "../plain/invocation.js";
import type { IsFixedResult } from "./calling.js";
import type { DropIn, Generic } from "./invocation.js";

/**
 * `Steps` is the widened invocation, or a sentence, and `Direct` is the function's own type if a complete call can
 * have it. Where neither a parameter nor the result depends on another, the widened steps say all there is to say.
 */
export type DeclaredGeneric<Names extends Spelling[], Fn, Direct, Steps> = Steps extends {
  "~invocation": { signature: (args: infer Args extends unknown[]) => infer Result };
}
  ? true extends
      IsFalse<AreIndependent<Fn, Args>, GateOn<Names>> | IsFalse<IsFixedResult<Fn, Result>, GateOn<Names>>
    ? Generic<
        Names,
        Args,
        Result,
        unknown extends Direct ? Fn : Direct,
        Names,
        {},
        unknown extends Direct ? false : true
      >
    : WithDirectCall<Direct, Steps>
  : Steps;

/** An answer that waits for one of the user's type parameters is not known to be false. */
type IsFalse<Answer, Gate> =
  AnswerNow<Answer extends true ? [true] : [false], Gate> extends false ? true : false;

type WithDirectCall<Direct, Steps> = unknown extends Direct
  ? Steps
  : Steps extends AnyInvocation
    ? DropIn<Direct, Steps>
    : Steps;

/**
 * Whether each parameter is a fixed primitive, but for one that takes anything or any array.
 * `AreIndependent<<T>(xs: T[], size: number) => 0, [unknown[], number]>` gives `true`.
 */
type AreIndependent<Fn, Args, HasFree = false, Before extends unknown[] = []> = Args extends []
  ? true
  : IsFixedPrimitive<Fn, Before, (Args & unknown[])[0]> extends true
    ? "0" extends keyof Args
      ? AreIndependent<Fn, Tail<Args>, HasFree, [...Before, Any]>
      : true
    : [HasFree, "0", unknown[]] extends [false, keyof Args, (Args & unknown[])[0]]
      ? IsFree<(Args & unknown[])[0]> extends true
        ? AreIndependent<Fn, Tail<Args>, true, [...Before, Any]>
        : false
      : false;

/** `IsFree<readonly unknown[]>` gives `true`, and `IsFree<object>` gives `false`. */
type IsFree<Type> = unknown extends Type
  ? true
  : [Type] extends [readonly unknown[] | undefined]
    ? true
    : false;

/** Erased, a type parameter would also take a symbol. */
type IsFixedPrimitive<Fn, Before extends unknown[], Type> = [Type] extends [undefined]
  ? false
  : [Type] extends [string | number | bigint | boolean | null | undefined | void]
    ? TakesErased<Fn, [...Before, symbol, ...Any[]]> extends true
      ? false
      : true
    : false;
