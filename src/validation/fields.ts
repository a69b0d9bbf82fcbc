// Checks outside input against one schema for each name.

import { placeNamed } from "../core/binding.js";
import { isRequired } from "../core/declaration.js";
import type { Parameter } from "../core/declaration.js";
import { asLeftEmpty, ruleForSent } from "./forms.js";
import type { Outcome, Rule } from "./forms.js";
import { invalid, missing, refusal, verdictOn } from "./issues.js";
import { read } from "./read.js";
import { ABSENT, pastRestLimit } from "./reading.js";
import type { Reading } from "./reading.js";
import { abandon, follow, followAsync, refuseAsynchronous, runAsync, runSync } from "./running.js";
import type { Runnable } from "./running.js";
import { draftFor } from "./validator.js";
import type { Validator, Verdict } from "./validator.js";

interface Field extends Runnable {
  readonly parameter: Parameter;
}

interface ByFields extends Validator {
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

/** The rule of forms that applies after the first attempt, if one does. */
function ruleFor(
  validator: ByFields,
  reading: Reading,
  place: number,
  outcome: Outcome | undefined,
): Rule | undefined {
  const value = reading.given[place];
  if (!outcome) return validator.form ? asLeftEmpty(!!reading.blank?.has(place)) : undefined;
  return reading.isForm && value !== ABSENT ? ruleForSent(value, outcome) : undefined;
}

/** Puts what a schema gave into `args`. An absent name that has no default stays unbound. */
function accept(validator: ByFields, reading: Reading, args: unknown[], place: number, value: unknown): void {
  if (value === undefined && reading.given[place] === ABSENT) return;
  const { parameter } = validator.fields[place]!;
  // A schema may make a long list of a short text.
  if (place === validator.rest) reading.fatal = pastRestLimit(parameter.name, value);
  if (!reading.fatal) placeNamed(validator.state.layout, args, parameter, value);
}

/** Puts the outcome of one field into `args`, or among the issues. */
function enter(
  validator: ByFields,
  reading: Reading,
  args: unknown[],
  place: number,
  outcome: Outcome | undefined,
): void {
  if (outcome && !outcome.issues) return accept(validator, reading, args, place, outcome.value);
  const { parameter } = validator.fields[place]!;
  const isAbsent = reading.given[place] === ABSENT;
  // An optional name may be absent, whatever its schema says of `undefined`.
  if (isAbsent && !isRequired(parameter)) return;
  const issues = isAbsent
    ? missing(parameter.name, outcome?.issues[0])
    : invalid(parameter.name, outcome!.issues);
  reading.issues = (reading.issues ?? []).concat(issues);
}

export function checkFields(validator: ByFields, input: unknown): Verdict {
  const reading = read(validator, input);
  if (reading.fatal) return refusal(validator, reading.fatal);
  const { fields, state } = validator;
  const args = draftFor(validator);
  let pending: string[] | undefined;
  for (let place = 0; place < fields.length; place++) {
    const field = fields[place]!;
    const value = reading.given[place];
    const outcome = attempt(field, value, runSync);
    if (abandon(outcome)) (pending ??= []).push(field.parameter.name);
    else if (outcome && !outcome.issues && !reading.isForm)
      accept(validator, reading, args, place, outcome.value);
    else {
      const rule = ruleFor(validator, reading, place, outcome);
      enter(validator, reading, args, place, rule ? follow(rule, field) : outcome);
    }
  }
  if (pending) refuseAsynchronous(state.layout, pending);
  return verdictOn(validator, reading, args);
}

export async function checkFieldsAsync(validator: ByFields, input: unknown): Promise<Verdict> {
  const reading = read(validator, input);
  if (reading.fatal) return refusal(validator, reading.fatal);
  const outcomes = validator.fields.map(async (field, place) => {
    const value = reading.given[place];
    const outcome = await attempt(field, value, runAsync);
    const rule = ruleFor(validator, reading, place, outcome);
    return rule ? followAsync(rule, field) : outcome;
  });
  const args = draftFor(validator);
  (await Promise.all(outcomes)).forEach((outcome, place) => enter(validator, reading, args, place, outcome));
  return verdictOn(validator, reading, args);
}
