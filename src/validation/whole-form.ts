// The rules of forms under one schema for the whole. A rule tries a value for one field, so the schema gets the whole
// object with that value in it, and the rule gets what the schema says of that field.

import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Values } from "../core/arguments.js";
import { asLeftEmpty, ruleForSent } from "./forms.js";
import type { Outcome, Rule } from "./forms.js";
import { stepsOf } from "./issues.js";
import type { Reading } from "./reading.js";
import type { Validator } from "./validator.js";

type Issues = StandardSchemaV1.Issue[];

/** The issues under the first key of their path, or under `""`. Each keeps the rest of its path. */
export function byFirstKey(issues: readonly StandardSchemaV1.Issue[]): Map<string, Issues> {
  const byName = new Map<string, Issues>();
  for (const issue of issues) {
    const [first = "", ...path] = stepsOf(issue);
    const { message, expected } = issue as { message: string; expected?: unknown };
    const name = String(first);
    if (!byName.has(name)) byName.set(name, []);
    byName.get(name)!.push({ message, path, expected } as StandardSchemaV1.Issue);
  }
  return byName;
}

/** Stands for the output of a field that passed, while another fails. */
const UNSEEN = Symbol("unseen");

function outcomeOf(name: string, whole: Outcome): Outcome {
  if (!whole.issues) return { value: name in Object(whole.value) ? (whole.value as Values)[name] : UNSEEN };
  const issues = byFirstKey(whole.issues).get(name);
  return issues ? { issues } : { value: UNSEEN };
}

/** Gives the outcome of the whole once each rule has had its say. It changes `values` to what the rules chose. */
export function* byRulesOfForms(
  { valid, form }: Validator,
  { blank }: Reading,
  values: Values,
  first: Outcome,
): Rule<Outcome> {
  let whole = first;
  const refusals = new Map<string, readonly StandardSchemaV1.Issue[]>();

  function* apply(name: string, rule: Rule | undefined): Rule<void> {
    if (!rule) return;
    const tried = new Map<Outcome | undefined, [value: unknown, whole: Outcome]>();
    let step = rule.next();
    while (!step.done) {
      const result = yield { ...values, [name]: step.value };
      const outcome = result && outcomeOf(name, result);
      if (result) tried.set(outcome, [step.value, result]);
      step = rule.next(outcome);
    }
    const chosen = tried.get(step.value);
    if (step.value?.issues) refusals.set(name, step.value.issues);
    else if (chosen) {
      Object.defineProperty(values, name, { value: chosen[0], enumerable: true, configurable: true });
      whole = chosen[1];
    }
  }

  const refused = valid.filter((name) => outcomeOf(name, first).issues);
  for (const name of refused) {
    const outcome = outcomeOf(name, first);
    if (Object.hasOwn(values, name)) yield* apply(name, ruleForSent(values[name], outcome));
    else if (form)
      yield* apply(
        name,
        asLeftEmpty(!!blank?.has(valid.indexOf(name)), (value) => value === false || value === UNSEEN),
      );
  }
  // What a field gave can be seen only once all pass.
  for (const name of valid.filter((one) => Object.hasOwn(values, one) && !refused.includes(one))) {
    const outcome = outcomeOf(name, whole);
    if (!outcome.issues && outcome.value !== UNSEEN) yield* apply(name, ruleForSent(values[name], outcome));
  }
  if (!refusals.size) return whole;
  const byName = new Map([...byFirstKey(whole.issues ?? []), ...refusals]);
  return {
    issues: [...byName].flatMap(([name, issues]) =>
      issues.map((issue) => ({ message: issue.message, path: name ? [name, ...stepsOf(issue)] : [] })),
    ),
  };
}
