// The rules of forms under one schema for the whole. A rule tries a value for one field, so the schema gets the whole
// object with that value in it, and the rule gets what the schema says of that field.

import type { Values } from "../../core/arguments.js";
import type { Expected } from "../expected.js";
import { byFirstKey, missing, stepsOf } from "../issues.js";
import type { DetailedIssue } from "../issues.js";
import { areAlike, passed } from "../outcomes.js";
import type { Outcome, Rule } from "../outcomes.js";
import type { SortedInput } from "../sorted-input.js";
import { asLeftEmpty, ruleForSent } from "./rules.js";

/** Stands for the output of a field that passed, while another fails. */
const UNSEEN = Symbol("unseen");

function outcomeOf(name: string, whole: Outcome): Outcome {
  if (!whole.issues) return { value: name in Object(whole.value) ? (whole.value as Values)[name] : UNSEEN };
  const issues = byFirstKey(whole.issues).get(name);
  return issues ? { issues } : { value: UNSEEN };
}

/**
 * Whether the `undefined` that was tried for the absent `name` became `false`, as for a checkbox, and not a value such
 * as the text "undefined". If the output does not show the name, `false` in its place must give the same.
 */
function* isUnticked(name: string, values: Values, whole: Outcome & { value: unknown }): Rule<boolean> {
  const own = outcomeOf(name, whole) as { value: unknown };
  if (own.value !== UNSEEN) return own.value === false;
  const ofFalse = yield { ...values, [name]: false };
  return passed(ofFalse) && areAlike(ofFalse.value, whole.value);
}

/** Gives the outcome of the whole once each rule has had its say. It changes `values` to what the rules chose. */
export function* byRulesOfForms(
  { places, form }: Expected,
  { blank }: SortedInput,
  values: Values,
  first: Outcome,
): Rule<Outcome> {
  let whole = first;
  const refusals = new Map<string, readonly DetailedIssue[]>();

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

  // A schema that stops at the first fault shows the next one only once that is mended.
  const refused = new Set<string>();
  const nextRefused = (): string | undefined =>
    [...byFirstKey(whole.issues ?? []).keys()].find((name) => name && !refused.has(name));
  for (let name; (name = nextRefused());) {
    refused.add(name);
    if (Object.hasOwn(values, name)) yield* apply(name, ruleForSent(values[name], outcomeOf(name, whole)));
    else if (form)
      yield* apply(
        name,
        asLeftEmpty(!!blank?.has(places.get(name)!), (value) => value === false || value === UNSEEN),
      );
  }

  // What a field gave can be seen only once all pass.
  for (const name of Object.keys(values)) {
    const outcome = outcomeOf(name, whole);
    if (outcome.issues) continue;
    if (!refused.has(name)) {
      if (outcome.value !== UNSEEN) yield* apply(name, ruleForSent(values[name], outcome));
    } else if (values[name] === undefined && passed(whole) && !(yield* isUnticked(name, values, whole))) {
      delete values[name];
      const ofBlank = blank?.has(places.get(name)!) ? yield { ...values, [name]: "" } : undefined;
      refusals.set(
        name,
        (ofBlank && outcomeOf(name, ofBlank).issues) ?? [{ message: missing(name).message }],
      );
    }
  }
  if (!refusals.size) return whole;
  const byName = new Map([...byFirstKey(whole.issues ?? []), ...refusals]);
  return {
    issues: [...byName].flatMap(([name, issues]) =>
      issues.map((issue) => ({ ...issue, path: name ? [name, ...stepsOf(issue)] : [] })),
    ),
  };
}
