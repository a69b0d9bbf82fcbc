// The two ways from one state to the next, by name and by position, and what each refuses.

import { EXPECTED_NAMES, MISSING_NAME } from "./clauses.js";
import { append, draft, place, run } from "./arguments.js";
import type { Values } from "./arguments.js";
import { isPositional, isRequired, namesOf } from "./declaration.js";
import type { Callable, Parameter } from "./declaration.js";
import { ExtraArgumentsError, InvocationError, MissingArgumentsError } from "./errors.js";
import { layoutOf, remaining } from "./layout.js";
import type { Layout, Move } from "./layout.js";
import { moveFor } from "./moves.js";
import { refuse } from "./refusal.js";
import { State } from "./state.js";

function keysOf(layout: Layout, values: unknown): string[] {
  if (!values || typeof values !== "object") refuse(InvocationError, layout, EXPECTED_NAMES);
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
  const { names, slots, parameters } = move;
  for (let index = 0; index < names.length; index++) {
    const value = values[names[index]!];
    if (slots[index]! >= 0) args[slots[index]!] = value;
    else placeNamed(layout, args, parameters[index]!, value);
  }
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
  const { layout, args } = complete(
    bindNames(state, options, " To ignore other keys, use plain or toReader."),
  );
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
    refuse(MissingArgumentsError, layout, MISSING_NAME, namesOf(remaining(layout).filter(isRequired)));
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

/** Makes a call that has one value for each open parameter. It needs no new state either. */
export function fireWithAll(
  { layout, args: held }: State,
  self: unknown,
  values: readonly unknown[],
): unknown {
  const { declaration } = layout;
  const args = draft(declaration, held, layout.size);
  for (let index = 0; index < values.length; index++, layout = layout.next!)
    args[layout.slot] = values[index];
  return run(declaration, self, args, -1);
}

/** A function of the one parameter that is open, at `slot`. It gives `whenEmpty()` for a call without it. */
export function lastStep(
  { layout: { declaration }, args }: State,
  slot: number,
  whenEmpty?: () => unknown,
): Callable {
  const { target, source, hasOptions } = declaration;
  const size = Math.max(args.length, slot + 1);
  if (source || hasOptions || size > 3)
    return function (value) {
      return whenEmpty && !arguments.length ? whenEmpty() : run(declaration, this, args, slot, value);
    };
  // A short list is held in the closure, which is quicker to read.
  const [a, b, c] = args;
  return function (value) {
    if (!arguments.length && whenEmpty) return whenEmpty();
    if (size === 3)
      return slot === 0
        ? target.call(this, value, b, c)
        : slot === 1
          ? target.call(this, a, value, c)
          : target.call(this, a, b, value);
    if (size === 2) return slot === 0 ? target.call(this, value, b) : target.call(this, a, value);
    return target.call(this, value);
  };
}
