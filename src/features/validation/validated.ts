import { DeclarationError } from "../../runtime/errors.js";
import { refuse } from "../../runtime/refusal.js";
import type { CasesOf, OperandWithKey, UnlessKeyIsOpen } from "../../types/dispatch/operand.js";
import type { Invocation } from "../../types/kinds/plain/invocation.js";
import type { Spelling } from "../../types/names/spelling.js";
import type { Uninferred } from "../../types/toolkit/deferred.js";
import { checkerFor, expectNoForm, fireWith } from "./checker.js";
import type { Checker } from "./checker.js";
import { InvalidArgumentsError } from "./error.js";
import type { CheckedResult, SchemasAndOptions } from "./schemas.js";
import type { ValidationOptions } from "./expected.js";

/**
 * The options of `validated` and `validatedAsync`.
 *
 * @example
 * ```ts
 * import type { Issue, ValidatedOptions } from "invocations";
 *
 * const asAction: ValidatedOptions<readonly Issue[]> = { form: true, onInvalid: (error) => error.issues };
 * ```
 */
export interface ValidatedOptions<Fallback = never> extends ValidationOptions {
  /** Its result is given in place of the throw. What the function itself throws never reaches it. */
  readonly onInvalid?: ((error: InvalidArgumentsError) => Fallback) | undefined;
}

function rethrow(error: InvalidArgumentsError): never {
  throw error;
}

function onInvalidOf(
  { layout }: Checker,
  options?: ValidatedOptions<unknown>,
): (error: InvalidArgumentsError) => unknown {
  const { onInvalid = rethrow } = options ?? {};
  if (typeof onInvalid !== "function")
    refuse(DeclarationError, layout, "The option onInvalid must be a function");
  return onInvalid;
}

/**
 * A function that checks outside input against a Standard Schema for the whole, or one for each remaining parameter,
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
  Fallback = never,
>(
  this: UnlessKeyIsOpen<F, Gate>,
  f: OperandWithKey<F, Names, Args, Result, Gate>,
  ...rest: SchemasAndOptions<CasesOf<F, Names, Args, Result, Gate>, Schemas, ValidatedOptions<Fallback>>
): (
  input: unknown,
) => CheckedResult<CasesOf<F, Names, Args, Result, Gate>, Schemas> | Uninferred<Fallback, Schemas | 0>;
export function validated(
  f: unknown,
  schemas: unknown,
  options?: ValidatedOptions<unknown>,
): (input: unknown) => unknown {
  const checks = checkerFor(f, schemas, options);
  const onInvalid = onInvalidOf(checks, options);
  return (input, second: unknown = undefined) => {
    expectNoForm(checks, second);
    const checked = checks.sync(input);
    return Array.isArray(checked) ? fireWith(checks, checked) : onInvalid(checked);
  };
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
  Fallback = never,
>(
  this: UnlessKeyIsOpen<F, Gate>,
  f: OperandWithKey<F, Names, Args, Result, Gate>,
  ...rest: SchemasAndOptions<CasesOf<F, Names, Args, Result, Gate>, Schemas, ValidatedOptions<Fallback>>
): (
  input: unknown,
) => Promise<
  Awaited<CheckedResult<CasesOf<F, Names, Args, Result, Gate>, Schemas> | Uninferred<Fallback, Schemas | 0>>
>;
export function validatedAsync(
  f: unknown,
  schemas: unknown,
  options?: ValidatedOptions<unknown>,
): (input: unknown) => Promise<unknown> {
  const checks = checkerFor(f, schemas, options);
  const onInvalid = onInvalidOf(checks, options);
  return async (input, second: unknown = undefined) => {
    expectNoForm(checks, second);
    const checked = await checks.async(input);
    return Array.isArray(checked) ? fireWith(checks, checked) : onInvalid(checked);
  };
}
