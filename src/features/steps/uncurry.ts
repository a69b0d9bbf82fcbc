// One function for a chain of one-argument calls.

import type { Callable } from "../../runtime/declaration.js";
import { DeclarationError } from "../../runtime/errors.js";
import { label } from "../../runtime/length.js";
import { title } from "../../runtime/wording.js";
import { EXPECTED_FUNCTION, TOO_MANY_CALLS } from "../../runtime/clauses.js";
import type { GateOn, IsPending } from "../../types/toolkit/deferred.js";
import type { VerdictOr } from "../../types/toolkit/refusal.js";
import type { FirstOf } from "../../types/toolkit/tuple.js";
import type { TrueIfUnion } from "../../types/toolkit/union.js";

/**
 * The parameters and the result of `Count` calls, or the number of those that there are.
 * `Unrolled<[a: 1], (b: 2) => 0, 2>` gives `{ params: [a: 1, b: 2]; result: 0 }`.
 */
type Unrolled<Call extends unknown[], Next, Count, Done extends unknown[] = []> =
  TakesOne<Call> extends false
    ? Done["length"]
    : [...Done, unknown]["length"] extends Count
      ? { params: [...Done, ...FirstOf<Call>]; result: Next }
      : [Next] extends [(...args: infer Later) => infer Result]
        ? Unrolled<Later, Result, Count, [...Done, ...FirstOf<Call>]>
        : [...Done, unknown]["length"];

/** `TakesOne<[]>` gives `false`, as it does for the call of a `Task`. */
type TakesOne<Params extends unknown[]> = 1 extends Params["length"] ? true : false;

type CallsProblem<First extends unknown[], Next, Count> =
  IsPending<First, GateOn<Count>> extends true
    ? false
    : [Count, TrueIfUnion<Count>] extends [2 | 3 | 4 | 5 | 6, never]
      ? Unrolled<First, Next, Count> extends infer Calls extends number
        ? `${typeof TOO_MANY_CALLS}: ${Count & number}. Its calls of one argument: ${Calls}.`
        : false
      : "The count must be a number literal from 2 to 6.";

type PartOf<Chain, Part extends "params" | "result"> = Chain extends { params: unknown; result: unknown }
  ? Chain[Part]
  : never;

/**
 * One function for a chain of `count` calls of one argument each, so that `params` can declare it. It keeps the type
 * parameters of the first call. The count is needed since a result, such as a `Task`, may be a function too.
 *
 * @example
 * ```ts
 * import { params, uncurry } from "invocations";
 *
 * const greet = (word: string) => (name: string) => `${word} ${name}`;
 * params("word", "name").build(uncurry(greet, 2)).with({ name: "Al" })("hi"); // => "hi Al"
 * ```
 */
export function uncurry<First extends unknown[] = never[], Next = unknown, Count extends number = 2>(
  fn: (...first: First) => Next,
  count: VerdictOr<CallsProblem<First, Next, Count>, Count>,
): (
  ...args: Extract<PartOf<Unrolled<First, Next, Count>, "params">, unknown[]>
) => PartOf<Unrolled<First, Next, Count>, "result">;
export function uncurry(fn: unknown, count: unknown): Callable {
  if (typeof fn !== "function") throw new DeclarationError(`uncurry: ${EXPECTED_FUNCTION}.`);
  const name = String(fn.name);
  if (typeof count !== "number" || ![2, 3, 4, 5, 6].includes(count))
    throw new DeclarationError(`${title(name)}: The count must be a whole number from 2 to 6.`);
  const uncurried: Callable = function (...args) {
    let next: unknown = fn.call(this, args[0]);
    for (let calls = 1; calls < count; calls++) {
      if (typeof next !== "function")
        throw new DeclarationError(`${title(name)}: ${TOO_MANY_CALLS}: ${count}. Its calls: ${calls}.`);
      next = next(args[calls]);
    }
    return next;
  };
  return label(uncurried, name, count);
}
