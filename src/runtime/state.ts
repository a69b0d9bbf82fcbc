// What a half-applied function holds: a layout, and the argument list so far.

import type { Values } from "./arguments.js";
import { namesOf } from "./declaration.js";
import type { Callable, Declaration, Parameter } from "./declaration.js";
import { layoutOf, remaining } from "./layout.js";
import type { Layout } from "./layout.js";

export class State {
  declare readonly layout: Layout;
  /** What the function would get now. It is never changed. */
  declare readonly args: readonly unknown[];
  /** The invocation that was made for this state. It tells that one from a spy or a copy. */
  declare owner: Callable | undefined;

  constructor(layout: Layout, args: readonly unknown[]) {
    this.layout = layout;
    this.args = args;
    this.owner = undefined;
  }

  /** A tool that mocks a whole module copies plain objects, `owner` and all. With a tag, it leaves this one be. */
  get [Symbol.toStringTag](): string {
    return "State";
  }
}

/** How many moves one declaration remembers. There can be exponentially many. */
const MEMORY = 64;

/** The state that holds nothing yet. */
export function start(
  parameters: readonly Parameter[],
  name: string,
  target: Callable,
  source?: Declaration["source"],
  named: readonly string[] = [],
): State {
  const last = parameters.at(-1);
  const args = [];
  if (last?.key) args[last.slot] = {};
  const declaration = { name, parameters, target, source, hasOptions: !!last?.key, memory: MEMORY };
  return new State(layoutOf(declaration, parameters, parameters, named), args);
}

/**
 * The value of a parameter in a list of one, or `false`. For a rest, that is the list of its values so far.
 */
export function holding({ args }: State, parameter: Parameter, isClosed: boolean): [unknown] | false {
  const { name, marker, key, slot } = parameter;
  const value = args[slot] as Values;
  if (key) return marker !== "..." && Object.hasOwn(value, name) && [value[name]];
  return marker === "..." ? (isClosed || slot < args.length) && [args.slice(slot)] : isClosed && [value];
}

/** A state that holds nothing, and fires `fn` with what remains of `state`, by position. */
export function redirect({ layout }: State, fn: Callable): State {
  const open = remaining(layout);
  const bound = namesOf(layout.all.filter((parameter) => !open.includes(parameter)));
  let slots = 0;
  const moved = open.map((parameter) => ({ ...parameter, slot: parameter.key ? slots : slots++ }));
  return start(moved, layout.declaration.name, fn, undefined, [...layout.named, ...bound]);
}
