// What a half-applied function holds: a layout, and the argument list so far.

import type { Values } from "./arguments.js";
import type { Callable, Declaration, Parameter } from "./declaration.js";
import { isBindable, namesOf } from "./declaration.js";
import { layoutOf, remaining } from "./layout.js";
import type { Layout } from "./layout.js";

export interface State {
  readonly layout: Layout;
  /** What the function would get now. It is never changed. */
  readonly args: readonly unknown[];
  /** The invocation that was made for this state. It tells that one from a spy or a copy. */
  owner: Callable | undefined;
}

/** How many moves one declaration remembers. There can be exponentially many. */
const MEMORY = 64;

export const stateAt = (layout: Layout, args: readonly unknown[]): State => ({
  layout,
  args,
  owner: undefined,
});

/** The state that holds nothing yet. */
export function start(
  parameters: readonly Parameter[],
  name: string,
  target: Callable,
  source: Declaration["source"],
): State {
  const last = parameters.at(-1);
  const args = [];
  if (last?.key) args[last.slot] = {};
  const declaration = { name, parameters, target, source, hasOptions: !!last?.key, memory: MEMORY };
  return stateAt(layoutOf(declaration, parameters), args);
}

/** The declared parameters, and then the keys that `"...more"` has let in. */
export function allParameters({ layout, args }: State): Parameter[] {
  const { parameters } = layout.declaration;
  const more = parameters.find((parameter) => !isBindable(parameter));
  const declared = new Set(namesOf(parameters.filter(isBindable)));
  const further = more ? Object.keys(args[more.slot] as Values).filter((name) => !declared.has(name)) : [];
  return parameters.concat(further.map((name) => ({ ...more!, name, marker: "?" })));
}

/** The value of each parameter that has one. For a rest, that is the list of its values so far. */
export function holdings(state: State, parameters: readonly Parameter[]): Map<Parameter, unknown> {
  const { layout, args } = state;
  const open = new Set(remaining(layout));
  const held = new Map<Parameter, unknown>();
  for (const parameter of parameters) {
    const { name, marker, key, slot } = parameter;
    const value = args[slot] as Values;
    if (
      key
        ? marker !== "..." && Object.hasOwn(value, name)
        : !open.has(parameter) || (marker === "..." && slot < args.length)
    )
      held.set(parameter, key ? value[name] : marker === "..." ? args.slice(slot) : value);
  }
  return held;
}

/** A state that holds nothing, and fires `fn` with what remains of `state`, by position. */
export function redirect({ layout }: State, fn: Callable): State {
  let slots = 0;
  const open = remaining(layout).map((parameter) => ({
    ...parameter,
    slot: parameter.key ? slots : slots++,
  }));
  return start(open, layout.declaration.name, fn, () => fn);
}
