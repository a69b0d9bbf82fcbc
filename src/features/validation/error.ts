import { namesOf } from "../../runtime/declaration.js";
import { InvocationError, register } from "../../runtime/errors.js";

/**
 * One problem with outside input. `name` is empty when the input as a whole is at fault.
 *
 * @example
 * ```ts
 * import type { Issue } from "invocations";
 *
 * const line = ({ name, message }: Issue) => `${name}: ${message}`;
 * ```
 */
export interface Issue {
  readonly name: string;
  readonly kind: "missing" | "unknown" | "invalid";
  readonly message: string;
  /** Where the fault lies inside a value, from the top of the input: `["lines", 0, "count"]`. */
  readonly path?: readonly PropertyKey[];
}

/**
 * Outside input was refused. A schema's own messages are in `issues` only, since they may quote a value.
 *
 * @example
 * ```ts
 * import { InvalidArgumentsError } from "invocations";
 *
 * const issuesOf = (error: unknown) => (error instanceof InvalidArgumentsError ? error.issues : []);
 * ```
 */
export class InvalidArgumentsError extends InvocationError {
  declare readonly name: "InvalidArgumentsError";
  /** Every problem: those of the parameters in their order, then the unknown names. */
  readonly issues: readonly Issue[];

  constructor(message: string, issues: readonly Issue[] = []) {
    super(message, [...new Set(namesOf(issues))].filter(Boolean));
    this.issues = issues;
  }
}

register(InvalidArgumentsError, "InvalidArgumentsError");
