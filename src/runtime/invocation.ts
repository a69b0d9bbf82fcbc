// A state as a function that users can call. This is the hot path: docs/architecture.md says why it
// has the shape that it has.

import { EXPECTED_INVOCATION } from "./clauses.js";
import { draft, run } from "./arguments.js";
import { bindNames, bindPositions, firesOnOne, fireWithAll, fireWithOne } from "./binding.js";
import type { Callable } from "./declaration.js";
import { describe, NODE_INSPECT } from "./describe.js";
import { InvocationError } from "./errors.js";
import { label } from "./length.js";
import { redirect, State } from "./state.js";

// Registered, so that the ESM and the CommonJS build read each other's invocations. The number
// belongs to the shape of `State`.
export const STATE = Symbol.for("invocations.state.3");

export interface Members {
  [STATE]?: State;
  with?: unknown;
  partial?: unknown;
  prepare?: unknown;
  [NODE_INSPECT]?: unknown;
}

/**
 * Whether `value` has an invocation's members of its own: it is no heir, and no proxy that answers
 * anything.
 */
export function hasState(value: unknown): boolean {
  try {
    return typeof value === "function" && Object.hasOwn(value, STATE);
  } catch {
    // A revoked proxy.
    return false;
  }
}

/** The state that `value` carries, which is what it shows of itself. */
export function stateShownBy(value: unknown): State {
  const state = (value as Members | undefined)?.[STATE];
  if (!state?.layout)
    throw new InvocationError(
      `${EXPECTED_INVOCATION}, as the argument or as this. Declare a function with params.`,
    );
  return state;
}

/** The state that steps go on from. For a spy, a proxy or a copy, it is one that fires that function. */
export function stateOf(value: unknown): State {
  const state = stateShownBy(value);
  return state.owner === value || typeof value !== "function" ? state : redirect(state, value as Callable);
}

/** Ends a step that fires once nothing required is missing. */
export const fireIfReady = (state: State, self?: unknown): unknown =>
  state.layout.arity ? invocation(state) : run(state.layout.declaration, self, state.args, -1);

/** A call with one value where more are missing, so the first open parameter is positional. */
export function step({ layout, args: held }: State, value: unknown): Callable {
  const args = draft(layout.declaration, held, layout.slot + 1);
  args[layout.slot] = value;
  return invocation(new State(layout.next!, args));
}

export function call(state: State, self: unknown, ...values: unknown[]): unknown {
  const { layout } = state;
  if (values.length === layout.positions) return fireWithAll(state, self, values);
  return !values.length && layout.arity ? state.owner : fireIfReady(bindPositions(state, values), self);
}

/** A function whose `length` is the arity. A literal has that for free, and redefining it is slow. */
// prettier-ignore
function closure(state: State): Callable {
  const { arity } = state.layout;
  const f: Callable =
    arity === 1 ? function (a) { return firesOnOne(state, arguments.length) ? fireWithOne(state, this, a) : call(state, this, ...arguments); } :
    arity === 2 ? function (a, _b) { return arguments.length === 1 ? step(state, a) : call(state, this, ...arguments); } :
    arity === 3 ? function (a, _b, _c) { return arguments.length === 1 ? step(state, a) : call(state, this, ...arguments); } :
    arity === 4 ? function (a, _b, _c, _d) { return arguments.length === 1 ? step(state, a) : call(state, this, ...arguments); } :
    arity === 5 ? function (a, _b, _c, _d, _e) { return arguments.length === 1 ? step(state, a) : call(state, this, ...arguments); } :
    function () { return call(state, this, ...arguments); };
  return arity > 5 ? label(f, "", arity) : f;
}

export function withNames(this: unknown, values: unknown): unknown {
  return fireIfReady(bindNames(stateOf(this), values));
}

export function partial(this: unknown, ...values: unknown[]): Callable {
  return invocation(bindPositions(stateOf(this), values, true));
}

export function prepare(this: unknown, values: unknown): Callable {
  return invocation(bindNames(stateOf(this), values));
}

/** A log shows which names are bound, and no value: that may be a secret. */
export function inspectInNode(this: unknown): string {
  return describe(stateShownBy(this), () => "…");
}

/** Makes the invocation of a new `state`. Assigning members is cheaper than changing a prototype. */
export function invocation(state: State): Callable {
  const f: Callable & Members = closure(state);
  state.owner = f;
  f[STATE] = state;
  f.with = withNames;
  f.partial = partial;
  f.prepare = prepare;
  f[NODE_INSPECT] = inspectInNode;
  return f;
}
