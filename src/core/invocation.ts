// A state as a function that users can call. This is the hot path: docs/performance.md says why it
// has the shape that it has.

import { bindNames, bindNext, bindPositions, fire } from "./binding.js";
import type { Callable, Declaration, Parameter } from "./declaration.js";
import { describe } from "./describe.js";
import { InvocationError } from "./errors.js";
import { arityOf, prepend } from "./state.js";
import type { State } from "./state.js";

// Registered, so that the ESM and the CommonJS build read each other's invocations.
const STATE = Symbol.for("invocations.state");
const NODE_INSPECT = Symbol.for("nodejs.util.inspect.custom");

interface Members {
  [STATE]?: State;
  with?: unknown;
  partial?: unknown;
  prepare?: unknown;
  [NODE_INSPECT]?: unknown;
}

/** Whether `value` is an invocation itself: not an heir of one, and not a proxy that answers anything. */
export const hasState = (value: unknown): boolean => {
  try {
    return typeof value === "function" && Object.hasOwn(value, STATE);
  } catch {
    // A revoked proxy.
    return false;
  }
};

export const stateOf = (value: unknown): State => {
  const state = (value as Members | undefined)?.[STATE];
  if (!state) throw new InvocationError("Expected an invocation, as the argument or as this.");
  return state;
};

/** Ends a step that fires once nothing required is missing. */
export const settle = (state: State, self?: unknown): unknown =>
  arityOf(state) ? invocation(state) : fire(state, self);

/** Fires a plain declaration. `first`, and then `args` from its second on, fill what is open. */
const finish = (
  { declaration, open, held }: State,
  self: unknown,
  first: unknown,
  args?: IArguments,
): unknown => {
  const { target, parameters } = declaration;
  const all = new Array<unknown>(parameters.length);
  all[open!.parameter.slot] = first;
  for (let index = 1; (open = open!.next) !== undefined;) all[open.parameter.slot] = args![index++];
  for (; held !== undefined; held = held.next) all[held.parameter.slot] = held.value;
  // prettier-ignore
  return (
    all.length === 2 ? target.call(self, all[0], all[1]) :
    all.length === 3 ? target.call(self, all[0], all[1], all[2]) :
    all.length === 4 ? target.call(self, all[0], all[1], all[2], all[3]) :
    all.length === 5 ? target.call(self, all[0], all[1], all[2], all[3], all[4]) :
    all.length === 6 ? target.call(self, all[0], all[1], all[2], all[3], all[4], all[5]) :
    target.apply(self, all)
  );
};

const call = (state: State, callee: Callable, self: unknown, args: IArguments): unknown => {
  const arity = arityOf(state);
  if (arity) {
    if (!args.length) return callee;
    if (state.declaration.plain) {
      if (args.length >= arity) return finish(state, self, args[0], args);
      if (args.length === 1) return invocation(bindNext(state, args[0]));
    }
  }
  return settle(bindPositions(state, args), self);
};

export const label = (fn: Callable, name: string, length: number): Callable =>
  Object.defineProperties(fn, { name: { value: name }, length: { value: length } });

/** A function whose `length` is the arity. A literal has that for free, and redefining it is slow. */
const closure = (state: State): Callable => {
  const arity = arityOf(state);
  // prettier-ignore
  const f: Callable =
    arity === 1 ? function (a) { return arguments.length && state.declaration.plain ? finish(state, this, a) : call(state, f, this, arguments); } :
    arity === 2 ? function (_a, _b) { return call(state, f, this, arguments); } :
    arity === 3 ? function (_a, _b, _c) { return call(state, f, this, arguments); } :
    arity === 4 ? function (_a, _b, _c, _d) { return call(state, f, this, arguments); } :
    arity === 5 ? function (_a, _b, _c, _d, _e) { return call(state, f, this, arguments); } :
    function () { return call(state, f, this, arguments); };
  return arity > 5 ? label(f, "", arity) : f;
};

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
export const invocation = (state: State, f: Callable & Members = closure(state)): Callable => {
  f[STATE] = state;
  f.with = withNames;
  f.partial = partial;
  f.prepare = prepare;
  f[NODE_INSPECT] = inspectInNode;
  return f;
};

/** The invocation that holds nothing yet. */
export const declare = (
  parameters: readonly Parameter[],
  name: string,
  target: Callable,
  source: Declaration["source"],
): Callable => {
  const plain = !parameters.some((parameter) => parameter.marker || parameter.key);
  const state: State = {
    declaration: { name, parameters, target, source, plain },
    open: parameters.reduceRight(prepend, undefined),
    held: undefined,
  };
  const arity = arityOf(state);
  // With this many arguments there is nothing to bind, check or drop.
  const direct = parameters.at(-1)?.key ? -1 : parameters.length;

  const step: Callable = function () {
    return call(state, f, this, arguments);
  };
  const f = invocation(state, function (first) {
    return arguments.length === 1 && plain && arity > 1
      ? invocation(bindNext(state, first))
      : (arguments.length === direct ? target : step).apply(this, arguments as never);
  });
  return label(f, name, arity);
};
