// The argument list that the output of a schema for the whole makes.

import type { Values } from "../../../runtime/arguments.js";
import { placeNamed } from "../../../runtime/binding.js";
import { isBindable, isRequired } from "../../../runtime/declaration.js";
import type { Parameter } from "../../../runtime/declaration.js";
import { remaining } from "../../../runtime/layout.js";
import { lookUp } from "../../../runtime/moves.js";
import type { Outcome } from "../outcomes.js";
import { missing, refusal } from "../issues.js";
import { pastRestLimit } from "../sorted-input.js";
import type { Runnable } from "../running.js";
import { draftFor } from "../expected.js";
import type { Expected, ArgumentsOrError } from "../expected.js";
import type { StrayFinder } from "./strays.js";

/** An optional name that the schema leaves `undefined` stays unbound. A name that no parameter has is left out. */
export function placed(
  expected: Expected,
  parameters: readonly Parameter[],
  output: Values,
): ArgumentsOrError {
  const { layout } = expected.state;
  if (Object(output) !== output)
    return refusal(expected, { name: "", kind: "invalid", message: "The schema gave no object of names." });
  const more = remaining(layout).every(isBindable) ? [] : lookUp(layout, Object.keys(output));
  const args = draftFor(expected);
  for (const parameter of new Set([...parameters, ...more])) {
    if (!parameter) continue;
    const { name, marker } = parameter;
    const isThere = Object.hasOwn(output, name) || (name in output && !(name in Object.prototype));
    const value = isThere ? output[name] : undefined;
    const issue =
      marker === "..." ? pastRestLimit(name, value) : !isThere && isRequired(parameter) && missing(name);
    if (issue) return refusal(expected, issue);
    if (value !== undefined || isRequired(parameter)) placeNamed(layout, args, parameter, value);
  }
  return args;
}

/**
 * `check`, with a short cut for a plain object that has only known names: the schema gets that object itself. If its
 * output has the parameters in their order, they are read inside `for…in`, which needs no look-up. Any other outcome
 * goes to `conclude`. It is one function, since it is the hot path.
 */
export function withShortCut(
  expected: Expected,
  parameters: readonly Parameter[],
  { standard }: Runnable,
  check: (input: unknown) => ArgumentsOrError,
  conclude: (outcome: Outcome | Promise<Outcome>, input: Values) => ArgumentsOrError,
  finder: StrayFinder,
): (input: unknown) => ArgumentsOrError {
  const { valid, form, rest, size, state } = expected;
  if (form || rest >= 0) return check;
  const held = state.args;
  const slots = parameters.map(({ slot }) => slot);
  const isPositional = state.layout.positions > 0 && !state.layout.declaration.hasOptions;
  const mayStray = new Map(valid.map((name) => [name, !finder.common.has(name)]));
  /** Most input has these names, and in this order. Then they need no look-up. */
  const usual = valid.filter((name) => !mayStray.get(name));
  const length = Math.max(held.length, size);
  return (input) => {
    const record = input as Record<PropertyKey, unknown> | undefined;
    if (record?.constructor !== Object || record[Symbol.iterator] || record[Symbol.toStringTag])
      return check(input);
    let place = 0;
    let suspects: string[] | undefined;
    for (const name in record) {
      if (!Object.prototype.hasOwnProperty.call(record, name)) return check(input);
      if (place < usual.length && usual[place++] === name) continue;
      const isSuspect = mayStray.get(name);
      if (isSuspect === undefined) return check(input);
      if (isSuspect && suspects) suspects.push(name);
      else if (isSuspect) suspects = [name];
    }

    const outcome = standard.validate(record);
    const { value: output, issues } = outcome as { value?: Values; issues?: unknown };
    if (issues || !isPositional || (suspects && finder.among(suspects, record, output)))
      return conclude(outcome, record);
    const args = new Array<unknown>(length);
    for (place = 0; place < held.length; place++) args[place] = held[place];
    place = 0;
    for (const name in output) {
      if (valid[place] !== name) continue;
      const value = output[name];
      if (place === slots.length || value === undefined) break;
      args[slots[place++]!] = value;
    }
    return place === slots.length && output ? args : conclude(outcome, record);
  };
}
