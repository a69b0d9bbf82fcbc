// Marks a function as having one signature for each key of a table.

import { DeclarationError } from "../../runtime/errors.js";
import type { EveryMember, Keyed } from "../../types/kinds/keyed/invocation.js";
import { EXPECTED_FUNCTION } from "../../runtime/clauses.js";
import type { Uninferred } from "../../types/toolkit/deferred.js";
import type { Refused } from "../../types/toolkit/refusal.js";
import type { AnySignature } from "../../types/toolkit/signatures.js";

/**
 * `fn` itself, with each member of `Table` as a signature of its own. Once a step has given the key, the other
 * parameters, callbacks and the result have that key's types.
 *
 * @example
 * ```ts
 * import { keyed, params } from "invocations";
 *
 * const settings = { port: 80, host: "localhost" };
 * type Settings = typeof settings;
 * const show = <K extends keyof Settings>(key: K, format: (value: Settings[K]) => string) => format(settings[key]);
 *
 * const shown = params("key", "format").build(keyed<{ [K in keyof Settings]: typeof show<K> }>(show));
 * shown("port")((port) => port.toFixed(1)); // => "80.0"
 * ```
 */
export function keyed<Table extends object = never>(
  fn: Uninferred<WrittenCheck<Table>, Table | 0>,
): Keyed<Table>;
export function keyed(fn: unknown): unknown {
  if (typeof fn !== "function") throw new DeclarationError(`keyed: ${EXPECTED_FUNCTION}.`);
  return fn;
}

/** The sentence stands beside the members, since no type parameter is left to infer the function into. */
type WrittenCheck<Table> = [keyof Table] extends [never]
  ? NeedsTable
  : PropertyKey extends keyof Table
    ? NeedsTable
    : [Table[keyof Table]] extends [AnySignature]
      ? Refused<"The function does not fit every member of its table."> | EveryMember<Table>
      : NeedsTable;

type NeedsTable =
  "Expected a table of signatures as the type argument: keyed<{ [K in Keys]: typeof fn<K> }>(fn).";
