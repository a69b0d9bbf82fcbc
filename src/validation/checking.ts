// Runs a validator's schemas on outside input, and gives the argument list or why there is none.

import { draft, run } from "../core/arguments.js";
import { placeNamed } from "../core/binding.js";
import { isRequired } from "../core/declaration.js";
import { DeclarationError } from "../core/errors.js";
import { refuse } from "../core/layout.js";
import type { InvalidArgumentsError } from "./error.js";
import { asLeftEmpty, asListOfOne } from "./forms.js";
import type { Outcome, Rule } from "./forms.js";
import { invalid, missing, refusal, report } from "./issues.js";
import { ABSENT, pastRestLimit, read } from "./reading.js";
import type { Reading } from "./reading.js";
import type { Field, Validator } from "./validator.js";

export type Verdict = unknown[] | InvalidArgumentsError;

export const fireWith = ({ state }: Validator, args: unknown[]): unknown =>
  run(state.layout.declaration, undefined, args, -1);

/** Runs the schema, also on an absent optional name: that is how it gives its default. */
function attempt({ parameter, schema }: Field, value: unknown): Outcome | Promise<Outcome> | undefined {
  if (value !== ABSENT) return schema.validate(value);
  return isRequired(parameter) ? undefined : schema.validate(undefined);
}

/** The rule of forms that applies after the first attempt, if one does. */
function ruleFor(
  validator: Validator,
  reading: Reading,
  value: unknown,
  outcome: Outcome | undefined,
): Rule | undefined {
  if (!outcome) return validator.form ? asLeftEmpty() : undefined;
  return outcome.issues && reading.isForm && value !== ABSENT && !Array.isArray(value)
    ? asListOfOne(value, outcome)
    : undefined;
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
  // An optional name may be absent, whatever its schema says of `undefined`.
  if (outcome && reading.given[place] === ABSENT) return;
  const { name } = validator.fields[place]!.parameter;
  reading.issues = (reading.issues ?? []).concat(outcome ? invalid(name, outcome.issues) : missing(name));
}

const draftFor = ({ state, size }: Validator): unknown[] => draft(state.layout.declaration, state.args, size);

function verdictOn(validator: Validator, { fatal, issues, unknown }: Reading, args: unknown[]): Verdict {
  if (fatal) return refusal(validator, fatal);
  return issues || unknown ? report(validator, issues ?? [], unknown ?? []) : args;
}

/** Whether `outcome` is a promise, which nobody will await. */
function abandon(outcome: Outcome | Promise<Outcome> | undefined): outcome is Promise<Outcome> {
  if (typeof (outcome as Partial<Promise<Outcome>> | undefined)?.then !== "function") return false;
  (outcome as Promise<Outcome>).then(undefined, () => {});
  return true;
}

function follow(rule: Rule, { schema }: Field): Outcome | undefined {
  const tryValue = (value: unknown): Outcome | undefined => {
    try {
      const outcome = schema.validate(value);
      return abandon(outcome) ? undefined : outcome;
    } catch {
      return undefined;
    }
  };
  let step = rule.next();
  while (!step.done) step = rule.next(tryValue(step.value));
  return step.value;
}

async function followAsync(rule: Rule, { schema }: Field): Promise<Outcome | undefined> {
  const tryValue = async (value: unknown): Promise<Outcome> => schema.validate(value);
  let step = rule.next();
  while (!step.done) step = rule.next(await tryValue(step.value).catch(() => undefined));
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
    const outcome = attempt(field, value);
    if (abandon(outcome)) (pending ??= []).push(field.parameter.name);
    else if (outcome && !outcome.issues) accept(validator, reading, args, place, outcome.value);
    else {
      const rule = ruleFor(validator, reading, value, outcome);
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
    const outcome = await attempt(field, value);
    const rule = ruleFor(validator, reading, value, outcome);
    return rule ? followAsync(rule, field) : outcome;
  });
  const args = draftFor(validator);
  (await Promise.all(outcomes)).forEach((outcome, place) => enter(validator, reading, args, place, outcome));
  return verdictOn(validator, reading, args);
}
