// A state as a function that users can call. This is the hot path: docs/performance.md says why
// it has the shape that it has.

import { bindNames, bindNext, bindPositions, fire } from "./binding.js";
import type { Callable, Declaration, Parameter } from "./declaration.js";
import { describe } from "./describe.js";
import { InvocationError } from "./errors.js";
import { arityOf, prepend } from "./state.js";
import type { State } from "./state.js";

// Registered, so that the ESM and the CommonJS build read each other's invocations.
const STATE = Symbol.for("invocations.state");
const NODE_INSPECT = Symbol.for("nodejs.util.inspect.custom");

type Members = Record<string | symbol, unknown>;

/** Whether `value` is an invocation itself: not an heir of one, and not a proxy that answers anything. */
export function hasState(value: unknown): boolean {
  try {
    return typeof value === "function" && Object.hasOwn(value, STATE);
  } catch {
    // A revoked proxy.
    return false;
  }
}

export function stateOf(value: unknown): State {
  const state = (value as Members | undefined)?.[STATE] as State | undefined;
  if (!state)
    throw new InvocationError("Expected an invocation. Declare one with params, and call methods on it.");
  return state;
}

/** Ends a step that fires once nothing required is missing. */
export const settle = (state: State, self?: unknown): unknown =>
  arityOf(state) ? invocation(state) : fire(state, self);

/** Fires a plain declaration whose open parameters `args` fills. */
function finish({ declaration, open, held }: State, self: unknown, args: IArguments): unknown {
  const { parameters, target } = declaration;
  const all = new Array<unknown>(parameters.length);
  for (; held; held = held.next) all[held.parameter.slot] = held.value;
  for (let index = 0; open; open = open.next) all[open.parameter.slot] = args[index++];
  // Spelt out, these calls let the engine do without `apply`.
  switch (all.length) {
    case 2:
      return target.call(self, all[0], all[1]);
    case 3:
      return target.call(self, all[0], all[1], all[2]);
    case 4:
      return target.call(self, all[0], all[1], all[2], all[3]);
    case 5:
      return target.call(self, all[0], all[1], all[2], all[3], all[4]);
    case 6:
      return target.call(self, all[0], all[1], all[2], all[3], all[4], all[5]);
  }
  return target.apply(self, all);
}

function call(state: State, callee: Callable, self: unknown, args: IArguments): unknown {
  const arity = arityOf(state);
  if (state.declaration.plain) {
    if (args.length >= arity) return finish(state, self, args);
    if (args.length === 1) return invocation(bindNext(state, args[0]));
  }
  return arity && !args.length ? callee : settle(bindPositions(state, args), self);
}

export const define = (fn: Callable, key: "name" | "length", value: unknown): Callable =>
  Object.defineProperty(fn, key, { value });

/** A function whose `length` is the arity. A literal has it for free, and redefining it is slow. */
function closure(state: State): Callable {
  const arity = arityOf(state);
  // prettier-ignore
  const f: Callable =
    arity === 0 ? function () { return call(state, f, this, arguments); } :
    arity === 1 ? function (_a) { return call(state, f, this, arguments); } :
    arity === 2 ? function (_a, _b) { return call(state, f, this, arguments); } :
    arity === 3 ? function (_a, _b, _c) { return call(state, f, this, arguments); } :
    arity === 4 ? function (_a, _b, _c, _d) { return call(state, f, this, arguments); } :
    arity === 5 ? function (_a, _b, _c, _d, _e) { return call(state, f, this, arguments); } :
    define(function () { return call(state, f, this, arguments); }, "length", arity);
  return f;
}

function withNames(this: unknown, values: unknown): unknown {
  return settle(bindNames(stateOf(this), values));
}

function partial(this: unknown, ...args: unknown[]): Callable {
  return invocation(bindPositions(stateOf(this), args, true));
}

function prepare(this: unknown, values: unknown): Callable {
  return invocation(bindNames(stateOf(this), values));
}

function inspectInNode(this: unknown): string {
  return describe(stateOf(this));
}

/** Makes `f` the invocation of `state`. Assigning members is cheaper than changing its prototype. */
export function invocation(state: State, f: Callable = closure(state)): Callable {
  const members = f as unknown as Members;
  members[STATE] = state;
  members.with = withNames;
  members.partial = partial;
  members.prepare = prepare;
  members[NODE_INSPECT] = inspectInNode;
  return f;
}

/** The invocation that holds nothing yet. */
export function declare(
  parameters: readonly Parameter[],
  name: unknown,
  target: Callable,
  source: Declaration["source"],
): Callable {
  const plain = !parameters.some((parameter) => parameter.marker || parameter.key);
  const declaration = { name: typeof name === "string" ? name : "", parameters, target, source, plain };
  const state: State = { declaration, open: parameters.reduceRight(prepend, undefined), held: undefined };
  const arity = arityOf(state);
  // With this many arguments there is nothing to bind, check or drop.
  const direct = parameters.at(-1)?.key ? -1 : parameters.length;

  const step: Callable = function () {
    return call(state, f, this, arguments);
  };
  const f = invocation(state, function (first) {
    if (arguments.length === 1 && plain && arity > 1) return invocation(bindNext(state, first));
    return (arguments.length === direct ? target : step).apply(this, arguments as never);
  });
  return define(define(f, "name", declaration.name), "length", arity);
}
