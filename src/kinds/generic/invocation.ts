// An invocation of a function with one generic signature.

import type { AnyInvocation } from "../plain/invocation.js";

/**
 * An invocation whose complete call has the function's own type, `Direct`, with its type parameters and
 * its guard. All its other steps are those of `Steps`.
 *
 * @example
 * ```ts
 * import { params, type DropIn, type Invocation } from "invocations";
 *
 * const twice = <T>(x: T) => [x, x];
 * const f: DropIn<typeof twice, Invocation<["x"], [x: unknown], unknown[]>> = params("x").build(twice);
 * ```
 */
export type DropIn<Direct, Steps extends AnyInvocation> = Direct & Steps;
