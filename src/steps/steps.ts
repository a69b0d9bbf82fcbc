// Plain functions made from an invocation, for places that pass one argument at a time.

import { bindNames, bindPositions, parametersFor, refuse } from "../core/binding.js";
import { isRest } from "../core/declaration.js";
import { DeclarationError, ExtraArgumentsError } from "../core/errors.js";
import { settle, stateOf } from "../core/invocation.js";
import { arityOf, remaining } from "../core/state.js";
import type { State } from "../core/state.js";
import type { Invocation } from "../types/invocation.js";
import type { ValueOf } from "../types/names.js";
import type { NotLiteral, UnlessAny } from "../types/refusal.js";
import type { Settled } from "../types/remaining.js";
import type { Spelling } from "../types/spelling.js";
import type { Chain, CheckCount, CheckName, CountNotLiteral } from "./chain.js";

/**
 * A plain one-argument function that binds `name`, as `with` does, and ignores further arguments.
 * It is the step for `pipe`, `flow` and `map`.
 *
 * @example
 * ```ts
 * import { into, params } from "invocations";
 *
 * const toInt = params("text", "radix?").build(parseInt);
 * ["8", "9"].map(into(toInt, "text")); // => [8, 9]
 * ```
 */
export function into<Names extends Spelling[], Args extends unknown[], Result, Name extends string = never>(
  this: UnlessAny<Name, unknown, NotLiteral>,
  f: Invocation<Names, Args, Result>,
  name: CheckName<Names, Args, Name>,
): (value: ValueOf<Names, Args, Name>) => Settled<Names, Args, Result, Name>;
export function into(f: unknown, name: string): (value: unknown) => unknown {
  const state = stateOf(f);
  // A wrong name is reported here, not when the first value comes down the pipeline.
  parametersFor(state, { [name]: undefined });
  return (value) => settle(bindNames(state, { [name]: value }));
}

/** How many positions it takes to reach the last required parameter. */
function requiredCount(state: State): number {
  let count = 0;
  for (let open = state.open; open?.arity; open = open.parameter.key ? undefined : open.next) count++;
  return count;
}

/** `skipped` counts the empty calls since the last value. They are passed only if a value follows. */
function chain(state: State, count: number, skipped: number): (value?: unknown) => unknown {
  return function link(value) {
    const given = arguments.length > 0;
    const before = bindPositions(state, new Array<undefined>(skipped));
    if (!given && !mayBeSkipped(before)) return link;
    if (count > 1)
      return given
        ? chain(bindPositions(before, [value]), count - 1, 0)
        : chain(state, count - 1, skipped + 1);
    return settle(given || arityOf(state) ? bindPositions(before, [value]) : state);
  };
}

function mayBeSkipped(state: State): boolean {
  const { parameter } = state.open!;
  return parameter.key ? !arityOf(state) : parameter.marker === "?";
}

/**
 * A chain of plain one-argument functions over the next `count` parameters, by default up to the
 * last required one. An empty call on an optional parameter takes its default.
 *
 * @example
 * ```ts
 * import { curry, params } from "invocations";
 *
 * const box = params("w", "unit?", "h").build((w: number, unit = "cm", h: number) => `${w}x${h}${unit}`);
 * curry(box)(2)()(3); // => "2x3cm"
 * ```
 */
export function curry<Names extends Spelling[], Args extends unknown[], Result>(
  f: Invocation<Names, Args, Result>,
): Chain<Names, Args, Result, never>;
export function curry<Names extends Spelling[], Args extends unknown[], Result, Count extends number>(
  this: UnlessAny<Count, unknown, CountNotLiteral>,
  f: Invocation<Names, Args, Result>,
  count: CheckCount<Names, Count>,
): Chain<Names, Args, Result, Count>;
export function curry(f: unknown, count?: unknown): unknown {
  const state = stateOf(f);
  if (count === undefined)
    return arityOf(state) ? chain(state, requiredCount(state), 0) : () => settle(state);
  if (typeof count !== "number" || !Number.isInteger(count) || count < 1)
    refuse(DeclarationError, state, "The count must be a whole number from 1 up");
  const open = remaining(state);
  const positions = new Set(open.map(({ slot }) => slot)).size;
  if (count > positions && !open.some(isRest)) refuse(ExtraArgumentsError, state, "Too many arguments");
  return chain(state, count, 0);
}
