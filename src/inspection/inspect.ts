import { isRequired, isRest, namesOf } from "../core/declaration.js";
import { describe } from "../core/describe.js";
import { hasState, stateOf } from "../core/invocation.js";
import { kindOf } from "../core/kind.js";
import { argumentsOf, arityOf, bindings, remaining } from "../core/state.js";
import type { Held } from "../core/state.js";
import type { Inspection, Narrowed } from "./snapshot.js";
import type { Invocation } from "../types/invocation.js";
import type { Spelling } from "../types/spelling.js";

const { freeze } = Object;

const objectOf = (held: readonly Held[]): Record<string, unknown> =>
  Object.fromEntries(held.map(({ parameter, value }) => [parameter.name, value]));

/**
 * A frozen snapshot of what `f` holds and lacks. The bound values themselves are not frozen.
 *
 * @example
 * ```ts
 * import { inspect, params } from "invocations";
 *
 * const square = params("n", "e").build(Math.pow).with({ e: 2 });
 * inspect(square).missing; // => ["n"]
 * inspect(square).known; // => { e: 2 }
 * ```
 */
export function inspect<Names extends Spelling[], Args extends unknown[], Result>(
  f: Invocation<Names, Args, Result>,
): Inspection<Names>;
export function inspect(f: unknown): Inspection {
  const state = stateOf(f);
  const { name, parameters } = state.declaration;
  const held = bindings(state);
  const rest = held.filter(({ parameter }) => isRest(parameter));
  const unassigned = freeze(rest.flatMap(({ value }) => value));
  // A rest parameter counts as bound once its name has closed it.
  const known = held.flatMap((one) =>
    !isRest(one.parameter) ? one : one.named ? { ...one, value: unassigned } : [],
  );
  const args = Array.from(argumentsOf(state));
  if (parameters.at(-1)?.key) freeze(args.at(-1));

  return freeze({
    name,
    required: freeze(namesOf(parameters.filter(isRequired))),
    optional: freeze(namesOf(parameters.filter(({ marker }) => marker === "?"))),
    missing: freeze(namesOf(remaining(state).filter(isRequired))),
    parameters: freeze(
      remaining(state).map((parameter) => freeze({ name: parameter.name, kind: kindOf(parameter) })),
    ),
    known: freeze(objectOf(known)),
    inferences: freeze(objectOf(known.filter(({ named }) => !named))),
    unassigned,
    arguments: freeze(args),
    keywords: freeze(objectOf(held.filter(({ parameter }) => parameter.key))),
    arity: arityOf(state),
    ready: !arityOf(state),
  });
}

/**
 * One line that shows what `f` holds and lacks. In Node, `console.log(f)` prints the same.
 *
 * @example
 * ```ts
 * import { explain, params } from "invocations";
 *
 * explain(params("n", "e").build(Math.pow).with({ e: 2 })); // => "pow(n = ?, e = 2)"
 * ```
 */
export function explain<Names extends Spelling[], Args extends unknown[], Result>(
  f: Invocation<Names, Args, Result>,
): string;
export function explain(f: unknown): string {
  return describe(stateOf(f));
}

/**
 * Whether `value` is an invocation, from this copy of the library or another.
 *
 * @example
 * ```ts
 * import { isInvocation, params } from "invocations";
 *
 * isInvocation(params("text").build(parseInt)); // => true
 * isInvocation(parseInt); // => false
 * ```
 */
export function isInvocation<Value>(value: Value): value is Narrowed<Value> {
  return hasState(value);
}
