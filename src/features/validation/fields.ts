// Checks outside input against one schema for each name.

import { placeNamed } from "../../runtime/binding.js";
import { isRequired } from "../../runtime/declaration.js";
import type { Parameter } from "../../runtime/declaration.js";
import { asLeftEmpty, conventionForSent } from "./forms/conventions.js";
import type { Outcome, Routine } from "./outcomes.js";
import { invalid, missing, refusal, argumentsOrError } from "./issues.js";
import { sortInput } from "./sorting.js";
import { ABSENT, pastRestLimit } from "./sorted-input.js";
import type { SortedInput } from "./sorted-input.js";
import { abandon, follow, followAsync, refuseAsynchronous, runAsync, runSync } from "./running.js";
import type { Runnable } from "./running.js";
import { draftFor } from "./expected.js";
import type { Expected, ArgumentsOrError } from "./expected.js";

interface Field extends Runnable {
  readonly parameter: Parameter;
}

interface ByFields extends Expected {
  readonly fields: readonly Field[];
}

/** Runs the schema, also on an absent optional name: that is how it gives its default. */
function attempt<Run>(
  field: Field,
  value: unknown,
  run: (field: Field, value: unknown) => Run,
): Run | undefined {
  if (value !== ABSENT) return run(field, value);
  return isRequired(field.parameter) ? undefined : run(field, undefined);
}

/** The convention of forms that applies after the first attempt, if one does. */
function conventionFor(
  expected: ByFields,
  sorted: SortedInput,
  place: number,
  outcome: Outcome | undefined,
): Routine | undefined {
  const value = sorted.given[place];
  if (!outcome) return expected.form ? asLeftEmpty(!!sorted.blank?.has(place)) : undefined;
  return sorted.isForm && value !== ABSENT ? conventionForSent(value, outcome) : undefined;
}

/** Puts what a schema gave into `args`. An absent name that has no default stays unbound. */
function accept(
  expected: ByFields,
  sorted: SortedInput,
  args: unknown[],
  place: number,
  value: unknown,
): void {
  if (value === undefined && sorted.given[place] === ABSENT) return;
  const { parameter } = expected.fields[place]!;
  // A schema may make a long list of a short text.
  if (place === expected.rest) sorted.fatal = pastRestLimit(parameter.name, value);
  if (!sorted.fatal) placeNamed(expected.state.layout, args, parameter, value);
}

/** Puts the outcome of one field into `args`, or among the issues. */
function enter(
  expected: ByFields,
  sorted: SortedInput,
  args: unknown[],
  place: number,
  outcome: Outcome | undefined,
): void {
  if (outcome && !outcome.issues) return accept(expected, sorted, args, place, outcome.value);
  const { parameter } = expected.fields[place]!;
  const isAbsent = sorted.given[place] === ABSENT;
  // An optional name may be absent, whatever its schema says of `undefined`.
  if (isAbsent && !isRequired(parameter)) return;
  const issues = isAbsent
    ? missing(parameter.name, outcome?.issues[0])
    : invalid(parameter.name, outcome!.issues);
  sorted.issues = (sorted.issues ?? []).concat(issues);
}

export function checkFields(expected: ByFields, input: unknown): ArgumentsOrError {
  const sorted = sortInput(expected, input);
  if (sorted.fatal) return refusal(expected, sorted.fatal);
  const { fields, state } = expected;
  const args = draftFor(expected);
  let pending: string[] | undefined;
  for (let place = 0; place < fields.length; place++) {
    const field = fields[place]!;
    const value = sorted.given[place];
    const outcome = attempt(field, value, runSync);
    if (abandon(outcome)) (pending ??= []).push(field.parameter.name);
    else if (outcome && !outcome.issues && !sorted.isForm)
      accept(expected, sorted, args, place, outcome.value);
    else {
      const routine = conventionFor(expected, sorted, place, outcome);
      enter(expected, sorted, args, place, routine ? follow(routine, field) : outcome);
    }
  }
  if (pending) refuseAsynchronous(state.layout, pending);
  return argumentsOrError(expected, sorted, args);
}

export async function checkFieldsAsync(expected: ByFields, input: unknown): Promise<ArgumentsOrError> {
  const sorted = sortInput(expected, input);
  if (sorted.fatal) return refusal(expected, sorted.fatal);
  const outcomes = expected.fields.map(async (field, place) => {
    const value = sorted.given[place];
    const outcome = await attempt(field, value, runAsync);
    const routine = conventionFor(expected, sorted, place, outcome);
    return routine ? followAsync(routine, field) : outcome;
  });
  const args = draftFor(expected);
  (await Promise.all(outcomes)).forEach((outcome, place) => enter(expected, sorted, args, place, outcome));
  return argumentsOrError(expected, sorted, args);
}
