import type { CasesOf, SettledOperand, UnlessUnsettled } from "../kinds/any/operand.js";
import type { Invocation } from "../kinds/plain/invocation.js";
import type { Spelling } from "../names/spelling.js";
import { fireWith, validate, validateAsync } from "./checking.js";
import type { Verdict } from "./checking.js";
import type { SchemasAndOptions } from "./schemas.js";
import { validator } from "./validator.js";
import type { ValidationOptions, Validator } from "./validator.js";

function conclude(checks: Validator, verdict: Verdict): unknown {
  if (!Array.isArray(verdict)) throw verdict;
  return fireWith(checks, verdict);
}

/**
 * A function that checks outside input against one Standard Schema for each remaining parameter,
 * and then fires `f`. Every problem is reported at once, in an `InvalidArgumentsError`.
 *
 * @example
 * ```ts
 * import { params, validated } from "invocations";
 * import { z } from "zod";
 *
 * const power = validated(params("n", "e").build(Math.pow), { n: z.number(), e: z.number() });
 * power(JSON.parse('{ "n": 5, "e": 2 }')); // => 25
 * ```
 */
export function validated<
  Names extends Spelling[],
  Args extends unknown[],
  Result,
  Schemas extends object = never,
  F = Invocation<Names, Args, Result>,
  Gate = never,
>(
  this: UnlessUnsettled<F, Gate>,
  f: SettledOperand<F, Names, Args, Result, Gate>,
  ...rest: SchemasAndOptions<CasesOf<F, Names, Args, Result, Gate>, Schemas>
): (input: unknown) => CasesOf<F, Names, Args, Result, Gate>["result"];
export function validated(
  f: unknown,
  schemas: unknown,
  options?: ValidationOptions,
): (input: unknown) => unknown {
  const checks = validator(f, schemas, options);
  return (input) => conclude(checks, validate(checks, input));
}

/**
 * `validated` for schemas that may be asynchronous. They run side by side.
 *
 * @example
 * ```ts
 * import { params, validatedAsync } from "invocations";
 * import { z } from "zod";
 *
 * const text = z.string().refine(async (text) => text !== "");
 * await validatedAsync(params("text").build(parseInt), { text })({ text: "8" }); // => 8
 * ```
 */
export function validatedAsync<
  Names extends Spelling[],
  Args extends unknown[],
  Result,
  Schemas extends object = never,
  F = Invocation<Names, Args, Result>,
  Gate = never,
>(
  this: UnlessUnsettled<F, Gate>,
  f: SettledOperand<F, Names, Args, Result, Gate>,
  ...rest: SchemasAndOptions<CasesOf<F, Names, Args, Result, Gate>, Schemas>
): (input: unknown) => Promise<Awaited<CasesOf<F, Names, Args, Result, Gate>["result"]>>;
export function validatedAsync(
  f: unknown,
  schemas: unknown,
  options?: ValidationOptions,
): (input: unknown) => Promise<unknown> {
  const checks = validator(f, schemas, options);
  return async (input) => conclude(checks, await validateAsync(checks, input));
}
