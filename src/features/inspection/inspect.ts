import { draft } from "../../runtime/arguments.js";
import { isRequired, isRest, namesOf } from "../../runtime/declaration.js";
import { describe } from "../../runtime/describe.js";
import { hasState, stateShownBy } from "../../runtime/invocation.js";
import { kindOf } from "../../runtime/kind.js";
import { remaining } from "../../runtime/layout.js";
import { holding } from "../../runtime/state.js";
import type { CasesOf, Operand } from "../../types/dispatch/operand.js";
import type { Invocation } from "../../types/kinds/plain/invocation.js";
import type { Spelling } from "../../types/names/spelling.js";
import type { Inspection, InspectionOf, InvocationsAmong } from "./snapshot.js";
import { show } from "./values.js";

const { freeze } = Object;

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
export function inspect<
  Names extends Spelling[],
  Args extends unknown[],
  Result,
  F = Invocation<Names, Args, Result>,
  Gate = never,
>(f: Operand<F, Names, Args, Result, Gate>): InspectionOf<CasesOf<F, Names, Args, Result, Gate>>;
export function inspect(f: unknown): Inspection {
  const state = stateShownBy(f);
  const { declaration, arity } = state.layout;
  const { name, parameters, hasOptions } = declaration;
  const open = remaining(state.layout);
  const stillOpen = new Set(open);
  const named = new Set(state.layout.named);
  const args = Array.from(draft(declaration, state.args, 0));
  const rest = parameters.find(isRest);
  const unassigned = freeze(rest ? args.slice(rest.slot) : []);
  // A rest parameter counts as bound once its name has closed it.
  const known = state.layout.all.flatMap((parameter): [string, unknown][] => {
    const held =
      parameter === rest
        ? named.has(rest.name) && [unassigned]
        : holding(state, parameter, !stillOpen.has(parameter));
    return held ? [[parameter.name, held[0]]] : [];
  });

  return freeze({
    name,
    required: freeze(namesOf(parameters.filter(isRequired))),
    optional: freeze(namesOf(parameters.filter(({ marker }) => marker === "?"))),
    missing: freeze(namesOf(open.filter(isRequired))),
    parameters: freeze(open.map((parameter) => freeze({ name: parameter.name, kind: kindOf(parameter) }))),
    known: freeze(Object.fromEntries(known)),
    inferences: freeze(Object.fromEntries(known.filter(([one]) => !named.has(one)))),
    unassigned,
    arguments: freeze(args),
    keywords: freeze(hasOptions ? (args.at(-1) as Record<string, unknown>) : {}),
    arity,
    ready: !arity,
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
export function explain<
  Names extends Spelling[],
  Args extends unknown[],
  Result,
  F = Invocation<Names, Args, Result>,
  Gate = never,
>(f: Operand<F, Names, Args, Result, Gate>): string;
export function explain(f: unknown): string {
  return describe(stateShownBy(f), (value) => show(value, 2));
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
export function isInvocation<Value>(value: Value): value is InvocationsAmong<Value> {
  return hasState(value);
}
