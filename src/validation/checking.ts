// Runs a validator's schemas on outside input, and gives the argument list or why there is none.

import { draft, run } from "../core/arguments.js";
import { placeNamed } from "../core/binding.js";
import { isRequired } from "../core/declaration.js";
import { DeclarationError } from "../core/errors.js";
import { refuse } from "../core/layout.js";
import type { InvalidArgumentsError } from "./error.js";
import { asLeftEmpty, asListOfOne, madeList, unlessForObject } from "./forms.js";
import type { Outcome, Rule } from "./forms.js";
import { invalid, missing, refusal, report } from "./issues.js";
import { read } from "./read.js";
import { ABSENT, pastRestLimit } from "./reading.js";
import type { Reading } from "./reading.js";
import { abandon, runAsync, runSync } from "./running.js";
import type { Field, Validator } from "./validator.js";

export type Verdict = unknown[] | InvalidArgumentsError;

export const fireWith = ({ state }: Validator, args: unknown[]): unknown =>
  run(state.layout.declaration, undefined, args, -1);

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
  validator: Validator,
  reading: Reading,
  place: number,
  outcome: Outcome | undefined,
): Rule | undefined {
  const value = reading.given[place];
  if (!outcome) return validator.form ? asLeftEmpty(!!reading.blank?.has(place)) : undefined;
  if (!reading.isForm || value === ABSENT) return undefined;
  if (!Array.isArray(value)) return outcome.issues && asListOfOne(value, outcome);
  return outcome.issues || madeList(value, outcome) ? undefined : unlessForObject(outcome);
}

/** Puts what a schema gave into `args`. An absent name that has no default stays unbound. */
function accept(
  validator: Validator,
  reading: Reading,
  args: unknown[],
  place: number,
  value: unknown,
): void {
  if (value === undefined && reading.given[place] === ABSENT) return;
  const { parameter } = validator.fields[place]!;
  // A schema may make a long list of a short text.
  if (place === validator.rest) reading.fatal = pastRestLimit(parameter.name, value);
  if (!reading.fatal) placeNamed(validator.state.layout, args, parameter, value);
}

/** Puts the outcome of one field into `args`, or among the issues. */
function enter(
  validator: Validator,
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

const draftFor = ({ state, size }: Validator): unknown[] => draft(state.layout.declaration, state.args, size);

function verdictOn(validator: Validator, { fatal, issues, unknown }: Reading, args: unknown[]): Verdict {
  if (fatal) return refusal(validator, fatal);
  return issues || unknown ? report(validator, issues ?? [], unknown ?? []) : args;
}

function follow(rule: Rule, field: Field): Outcome | undefined {
  const tryValue = (value: unknown): Outcome | undefined => {
    try {
      const outcome = runSync(field, value);
      return abandon(outcome) ? undefined : outcome;
    } catch {
      return undefined;
    }
  };
  let step = rule.next();
  while (!step.done) step = rule.next(tryValue(step.value));
  return step.value;
}

async function followAsync(rule: Rule, field: Field): Promise<Outcome | undefined> {
  let step = rule.next();
  while (!step.done) step = rule.next(await runAsync(field, step.value).catch(() => undefined));
  return step.value;
}

export function validate(validator: Validator, input: unknown): Verdict {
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
  // Zod gives a promise also for a schema that threw.
  if (pending)
    refuse(
      DeclarationError,
      state.layout,
      "Use validatedAsync or tryInvokeAsync, which await the schema or pass on its error, since it is asynchronous or threw for",
      pending,
    );
  return verdictOn(validator, reading, args);
}

export async function validateAsync(validator: Validator, input: unknown): Promise<Verdict> {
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
