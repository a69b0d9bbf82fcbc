// Plain functions made from an invocation, for places that pass one argument at a time.

import { advance, bindPositions, lastStep } from "../../runtime/binding.js";
import { isPositional, isRest } from "../../runtime/declaration.js";
import { DeclarationError, ExtraArgumentsError } from "../../runtime/errors.js";
import { fireIfReady, stateOf } from "../../runtime/invocation.js";
import { remaining } from "../../runtime/layout.js";
import type { Layout } from "../../runtime/layout.js";
import { moveFor } from "../../runtime/moves.js";
import { refuse } from "../../runtime/refusal.js";
import type { State } from "../../runtime/state.js";
import type { CasesOf, Operand, OperandWithKey, UnlessKeyIsOpen } from "../../types/dispatch/operand.js";
import type { Invocation } from "../../types/kinds/plain/invocation.js";
import type { Spelling } from "../../types/names/spelling.js";
import { WRONG_COUNT } from "../../runtime/clauses.js";
import type { NotLiteral, UnlessAny } from "../../types/toolkit/refusal.js";
import type { CheckCount, CountNotLiteral, CurriedIn } from "./chain.js";
import type { CheckName, Into } from "./into.js";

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
export function into<
  Names extends Spelling[],
  Args extends unknown[],
  Result,
  Name extends string = never,
  F = Invocation<Names, Args, Result>,
  Gate = never,
>(
  this: UnlessAny<Name, unknown, NotLiteral>,
  f: Operand<F, Names, Args, Result, Gate>,
  name: CheckName<CasesOf<F, Names, Args, Result, Gate>, Name>,
): Into<CasesOf<F, Names, Args, Result, Gate>, Name>;
export function into(f: unknown, name: string): (value: unknown) => unknown {
  const state = stateOf(f);
  // A wrong name is reported here, not when the first value comes down the pipeline.
  const move = moveFor(state.layout, [String(name)]);
  const parameter = move.parameters[0]!;
  if (move.next.arity || !isPositional(parameter))
    return (value) => fireIfReady(advance(state, move, { [name]: value }));
  return lastStep(state, parameter.slot);
}

/** How many positions it takes to reach the last required parameter. */
function requiredCount(layout: Layout): number {
  let count = 0;
  for (; layout.arity && layout.slot >= 0; layout = layout.next!) count++;
  return layout.arity ? count + 1 : count;
}

/** `skipped` counts the empty calls since the last value. They are passed only if a value follows. */
function chain(state: State, count: number, skipped: number): (value?: unknown) => unknown {
  return function link(value) {
    const given = arguments.length > 0;
    const before = bindPositions(state, new Array<undefined>(skipped));
    if (!given && !mayBeSkipped(before.layout)) return link;
    if (count > 1)
      return given
        ? chain(bindPositions(before, [value]), count - 1, 0)
        : chain(state, count - 1, skipped + 1);
    return fireIfReady(given || state.layout.arity ? bindPositions(before, [value]) : state);
  };
}

const mayBeSkipped = ({ parameter, arity }: Layout): boolean =>
  parameter!.key ? !arity : parameter!.marker === "?";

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
export function curry<
  Names extends Spelling[],
  Args extends unknown[],
  Result,
  F = Invocation<Names, Args, Result>,
  Gate = never,
>(
  this: UnlessKeyIsOpen<F, Gate>,
  f: OperandWithKey<F, Names, Args, Result, Gate>,
): CurriedIn<CasesOf<F, Names, Args, Result, Gate>, never>;
export function curry<
  Names extends Spelling[],
  Args extends unknown[],
  Result,
  Count extends number,
  F = Invocation<Names, Args, Result>,
  Gate = never,
>(
  this: UnlessKeyIsOpen<F, Gate, UnlessAny<Count, unknown, CountNotLiteral>>,
  f: OperandWithKey<F, Names, Args, Result, Gate>,
  count: CheckCount<CasesOf<F, Names, Args, Result, Gate>, Count>,
): CurriedIn<CasesOf<F, Names, Args, Result, Gate>, Count>;
export function curry(f: unknown, count?: unknown): unknown {
  const state = stateOf(f);
  const { layout } = state;
  if (count === undefined)
    return layout.arity ? chain(state, requiredCount(layout), 0) : () => fireIfReady(state);
  if (typeof count !== "number" || !Number.isInteger(count) || count < 1)
    refuse(DeclarationError, layout, WRONG_COUNT);
  const positions = new Set(remaining(layout).map(({ slot }) => slot)).size;
  if (count > positions && !remaining(layout).some(isRest))
    refuse(ExtraArgumentsError, layout, "Too many arguments");
  return chain(state, count, 0);
}
