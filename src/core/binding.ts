// The two ways from one state to the next, by name and by position, and what each refuses.

import { append, draft, place, run } from "./arguments.js";
import type { Values } from "./arguments.js";
import { isPositional, isRequired, namesOf } from "./declaration.js";
import type { Parameter } from "./declaration.js";
import { ExtraArgumentsError, InvocationError, MissingArgumentsError } from "./errors.js";
import { layoutOf, refuse, remaining } from "./layout.js";
import type { Layout, Move } from "./layout.js";
import { moveFor } from "./moves.js";
import { State } from "./state.js";

function keysOf(layout: Layout, values: unknown): string[] {
  if (!values || typeof values !== "object") refuse(InvocationError, layout, "Expected an object of names");
  return Object.keys(values);
}

/** Puts a value that came by name into a draft. The name of a rest takes an array. */
export function placeNamed(layout: Layout, args: unknown[], parameter: Parameter, value: unknown): void {
  if (isPositional(parameter)) args[parameter.slot] = value;
  else if (parameter.key || Array.isArray(value)) place(args, parameter, value);
  else if (value !== undefined) refuse(InvocationError, layout, "Expected an array for", [parameter.name]);
}

/** Makes `move` with the values that its parameters have in `values`. */
export function advance({ layout, args: held }: State, move: Move, values: Values): State {
  const args = draft(layout.declaration, held, move.size);
  for (const parameter of move.parameters) placeNamed(layout, args, parameter, values[parameter.name]);
  return new State(move.next, args);
}

/** Binds the own enumerable keys of `values`. */
export const bindNames = (state: State, values: unknown, advice?: string): State =>
  advance(state, moveFor(state.layout, keysOf(state.layout, values), advice), values as Values);

/** The parameters that the keys of `object` would bind, in declared order. It refuses as a step does. */
export function parametersFor(state: State, object: unknown): Parameter[] {
  const { parameters } = moveFor(state.layout, keysOf(state.layout, object));
  const order = new Map(state.layout.declaration.parameters.map((parameter, index) => [parameter, index]));
  return [...parameters].sort(
    (one, other) => (order.get(one) ?? order.size) - (order.get(other) ?? order.size),
  );
}

/**
 * Binds an options object by position. The type cannot know which optional keys it had, so none stays open.
 */
function bindOptions(state: State, options: unknown = {}): State {
  const { layout, args } = complete(bindNames(state, options, " To ignore other keys, use plain."));
  return new State(layoutOf(layout.declaration, [], layout.all, state.layout.named), args);
}

/** Binds `values` left to right. Those that no parameter takes are dropped, or refused if `strict`. */
export function bindPositions(start: State, values: ArrayLike<unknown>, strict?: boolean): State {
  let end = start.layout;
  let count = 0;
  let size = 0;
  for (; count < values.length && end.slot >= 0; end = end.next!, count++) size = end.slot + 1;
  const args = draft(end.declaration, start.args, size);
  for (let index = 0, layout = start.layout; index < count; layout = layout.next!)
    args[layout.slot] = values[index++];

  let state = new State(end, args);
  const tail = count < values.length ? end.parameter : undefined;
  if (tail?.key) state = bindOptions(state, values[count++]);
  else if (tail) {
    append(args, tail.slot, values, count);
    return state;
  }
  if (strict && count < values.length) refuse(ExtraArgumentsError, start.layout, "Too many arguments");
  return state;
}

/** Gives back a state that can fire, and refuses any other. */
function complete(state: State): State {
  const { layout } = state;
  if (layout.arity)
    refuse(MissingArgumentsError, layout, "Missing name", namesOf(remaining(layout).filter(isRequired)));
  return state;
}

export const fire = (state: State, self?: unknown): unknown =>
  run(state.layout.declaration, self, complete(state).args, -1);

/** Whether a call with `count` arguments binds exactly one by position, and then fires. */
export const firesOnOne = ({ layout: { slot, next } }: State, count: number): boolean =>
  slot >= 0 && !next!.arity && (count === 1 || (count > 1 && !next!.parameter));

/** Makes such a call. It needs no new state. */
export const fireWithOne = ({ layout, args }: State, self: unknown, value: unknown): unknown =>
  run(layout.declaration, self, args, layout.slot, value);
