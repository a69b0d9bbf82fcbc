// What a half-applied function holds and lacks. Both are linked lists that a step extends or
// shortens without changing them, so steps share structure and nothing needs a cache.

import { isBindable } from "./declaration.js";
import type { Declaration, Parameter } from "./declaration.js";

/** The parameters that remain, first to last. */
export interface Open {
  readonly parameter: Parameter;
  /** How many required arguments are missing from here on. */
  readonly arity: number;
  readonly next: Open | undefined;
}

/** What is bound, newest first. The value of a rest parameter is an array of values to append. */
export interface Held {
  readonly parameter: Parameter;
  readonly value: unknown;
  readonly named: boolean;
  readonly next: Held | undefined;
}

export interface State {
  readonly declaration: Declaration;
  readonly open: Open | undefined;
  readonly held: Held | undefined;
}

export const prepend = (next: Open | undefined, parameter: Parameter): Open => {
  const arity = next?.arity ?? 0;
  // Keys come last and count once, as their object.
  return { parameter, arity: parameter.marker ? arity : parameter.key ? 1 : arity + 1, next };
};

const toArray = <Node extends { readonly next: Node | undefined }>(node: Node | undefined): Node[] => {
  const nodes = [];
  for (; node; node = node.next) nodes.push(node);
  return nodes;
};

export const arityOf = (state: State): number => state.open?.arity ?? 0;

export const remaining = (state: State): Parameter[] => toArray(state.open).map((node) => node.parameter);

export const bindable = (state: State): Parameter[] => remaining(state).filter(isBindable);

/** What is bound, oldest first. */
export const bindings = (state: State): Held[] => toArray(state.held).reverse();

/** The declared parameters, and then the keys that `"...more"` has let in. */
export const allParameters = (state: State): Parameter[] => [
  ...new Set([...state.declaration.parameters, ...bindings(state).map((node) => node.parameter)]),
];

/** The list that the function would get now. An unbound parameter is a hole, or left off the end. */
export const argumentsOf = (state: State): unknown[] => {
  const args: unknown[] = [];
  const entries: [string, unknown][] = [];
  const last = state.declaration.parameters.at(-1);
  let end = last?.slot ?? 0;
  for (const { parameter, value } of bindings(state)) {
    if (parameter.key) entries.push([parameter.name, value]);
    else if (parameter.marker === "...") for (const item of value as unknown[]) args[end++] = item;
    else args[parameter.slot] = value;
  }
  // `fromEntries` defines its keys, so `__proto__` is an ordinary one.
  if (last?.key) args[end] = Object.fromEntries(entries);
  return args;
};
