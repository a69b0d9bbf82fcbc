import { InvocationError, register } from "../../runtime/errors.js";

/**
 * A function's parameters cannot be read from its source.
 *
 * @example
 * ```ts
 * import { ReflectionError } from "invocations";
 *
 * const needsParams = (error: unknown) => error instanceof ReflectionError;
 * ```
 */
export class ReflectionError extends InvocationError {
  declare readonly name: "ReflectionError";
}

register(ReflectionError, "ReflectionError");
