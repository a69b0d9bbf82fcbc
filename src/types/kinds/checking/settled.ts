// A step whose last value can change nothing counts as a plain function.

import type { AnyRules, ShownBy } from "./rules.js";

/**
 * Stands beside a step on a generic function whose last value can change nothing, and shows its `Signature` in a hover.
 *
 * It has no members. `flow` and `map` carry the type parameters of a generic function over to their result, but not those
 * of an intersection. So from a step with this beside it they infer `Signature`, while a call is checked as before.
 *
 * @example
 * ```ts
 * import { params, type SettledAs } from "invocations";
 *
 * const at = params("xs", "index").build(<T>(xs: T[], index: number) => xs[index]);
 * const letter: SettledAs<(index: number) => string | undefined> = at(["a", "b"]);
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- it is there to be read
export interface SettledAs<Signature> {}

/** The mark for a step of `Kind` that takes `Args`, or `unknown` if it is not settled. */
export type MarkIfSettled<Kind extends AnyRules, Args> = Kind extends { isSettled: true }
  ? SettledAs<(...args: Extract<Args, unknown[]>) => ShownBy<Kind>>
  : unknown;
