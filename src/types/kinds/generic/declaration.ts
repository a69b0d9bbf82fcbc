// The invocation that the names make of a function with one generic signature.

import type { Spelling } from "../../names/spelling.js";
import type { AnswerNow, GateOn } from "../../toolkit/deferred.js";
import type { TakesSymbolFor } from "../../names/probing.js";
import type { Any } from "../../toolkit/erasure.js";
import type { Primitive } from "../../toolkit/union.js";
import type { Retyped, Tail } from "../../toolkit/tuple.js";
import type { AnyInvocation } from "../plain/invocation.js";
import type { IsFixedResult } from "../../search/declared.js";
import type { DropIn, Generic } from "./invocation.js";

/**
 * `Steps` is the widened invocation, or a sentence, and `Direct` is the function's own type if a complete call can
 * have it. Where neither a parameter nor the result depends on another, the widened steps say all there is to say.
 *
 * `DeclaredGeneric<["a"], <T>(a: T) => T, unknown, "No.">` gives `"No."`.
 */
export type DeclaredGeneric<Names extends Spelling[], Fn, Direct, Steps> = Steps extends string
  ? Steps
  : Steps["~invocation" & keyof Steps] extends {
        signature: (args: infer Args extends unknown[]) => infer Result;
      }
    ? true extends
        IsFalse<AreIndependent<Fn, Args>, GateOn<Names>> | IsFalse<IsFixedResult<Fn, Result>, GateOn<Names>>
      ? unknown extends Direct
        ? Generic<Names, Args, Result, Fn, Names, {}, false>
        : Generic<Names, Args, Result, Direct, Names, {}, true>
      : unknown extends Direct
        ? Steps
        : DropIn<Direct, Extract<Steps, AnyInvocation>>
    : never;

/**
 * An answer that waits for one of the user's type parameters is not known to be false.
 *
 * `IsFalse<false, never>` gives `true`.
 */
type IsFalse<Answer, Gate> =
  AnswerNow<Answer extends true ? [true] : [false], Gate> extends false ? true : false;

/**
 * Whether each parameter is a fixed primitive, but for one that takes anything or any array.
 * `AreIndependent<<T>(xs: T[], size: number) => 0, [unknown[], number]>` gives `true`.
 */
export type AreIndependent<
  Fn,
  Args extends unknown[],
  HasFree = false,
  Before extends unknown[] = [],
> = Args extends []
  ? true
  : IsFixedPrimitive<Fn, [...Retyped<Before, "before">, "it", ..."later"[]], "it", Args[0]> extends true
    ? "0" extends keyof Args
      ? AreIndependent<Fn, Tail<Args>, HasFree, [...Before, Any]>
      : true
    : [HasFree, "0", unknown[]] extends [false, keyof Args, Args[0]]
      ? IsFree<Args[0]> extends true
        ? AreIndependent<Fn, Tail<Args>, true, [...Before, Any]>
        : false
      : false;

/**
 * Whether a parameter takes any value or any array, so that widening loses nothing of it.
 *
 * `IsFree<readonly unknown[]>` gives `true`, and `IsFree<object>` gives `false`.
 */
type IsFree<Type> = unknown extends Type
  ? true
  : [Type] extends [readonly unknown[] | undefined]
    ? true
    : false;

/**
 * Whether the parameter `Name`, whose widened type is `Type`, is a concrete primitive, and not a type parameter that is
 * constrained to one.
 *
 * `IsFixedPrimitive<(n: number) => 0, ["n"], "n", number>` gives `true`, and
 * `IsFixedPrimitive<<N extends number>(n: N) => 0, ["n"], "n", number>` gives `false`.
 */
export type IsFixedPrimitive<Fn, Names, Name, Type> = [Type] extends [undefined]
  ? false
  : [Type] extends [Exclude<Primitive, symbol>]
    ? TakesSymbolFor<Fn, Names, Name> extends true
      ? false
      : true
    : false;
