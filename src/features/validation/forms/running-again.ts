// The conventions of forms under one schema for the whole, which hides its fields. Only its issues show what a field
// wants, so it runs again with the fields mended that it has refused.

import type { Values } from "../../../runtime/arguments.js";
import { byFirstKey } from "../issues.js";
import type { DetailedIssue } from "../issues.js";
import { RealInput } from "../outcomes.js";
import type { Routine } from "../outcomes.js";
import { withIssues } from "./asking-fields.js";
import type { Mended } from "./asking-fields.js";
import { expectsList } from "./conventions.js";

/** A schema that stops at its first fault needs one run for each. */
const MOST_FURTHER_RUNS = 3;

export function* runningAgain(sent: Values, blank: ReadonlySet<string> | undefined): Routine<Mended> {
  let values = sent;
  let outcome = (yield new RealInput(sent))!;
  /** The first issues of each name that has been mended. */
  const mended = new Map<string, DetailedIssue[]>();

  for (let run = 0; run < MOST_FURTHER_RUNS && outcome.issues; run++) {
    const faults = [...byFirstKey(outcome.issues)].filter(
      ([name]) =>
        name && !mended.has(name) && (Object.hasOwn(sent, name) ? !Array.isArray(sent[name]) : blank),
    );
    // A single value becomes a list of one. An absent name is a multi-select with no choice, or else an unticked checkbox.
    const changes = faults.map(([name, issues]) => [
      name,
      Object.hasOwn(sent, name) ? [sent[name]] : issues.some(expectsList) ? [] : undefined,
    ]);
    const changed = { ...values, ...(Object.fromEntries(changes) as Values) };
    const next = faults.length ? yield changed : undefined;
    if (!next) break;
    for (const [name, issues] of faults) mended.set(name, issues);
    [values, outcome] = [changed, next];
  }

  // The first issues stand where the guess was wrong: the name is still refused and is no list, or is no checkbox after all.
  const still = byFirstKey(outcome.issues ?? []);
  const wrong = [...mended].filter(([name, issues]) =>
    still.has(name)
      ? !issues.some(expectsList)
      : values[name] === undefined && !outcome.issues && (Object(outcome.value) as Values)[name] !== false,
  );
  return wrong.length ? { values: sent, outcome: withIssues(outcome, wrong) } : { values, outcome };
}
