// Checks outside input against one schema for the whole.

import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Values } from "../core/arguments.js";
import { isRequired, namesOf } from "../core/declaration.js";
import type { Parameter } from "../core/declaration.js";
import { bindable } from "../core/layout.js";
import type { State } from "../core/state.js";
import type { Checks } from "./checker.js";
import type { Issue } from "./error.js";
import type { Outcome } from "./forms.js";
import { invalid, missing, refusal, verdictOn } from "./issues.js";
import { placed, withShortCut } from "./output.js";
import { read } from "./read.js";
import { ABSENT } from "./reading.js";
import type { Reading } from "./reading.js";
import { abandon, follow, followAsync, refuseAsynchronous, runAsync, runSync } from "./running.js";
import type { Runnable } from "./running.js";
import { validator } from "./validator.js";
import type { ValidationOptions, Validator, Verdict } from "./validator.js";
import { byFirstKey, byRulesOfForms } from "./whole-form.js";

/**
 * The names that a schema reads, such as that of a repeated password, which the function need not take. It is shown
 * an object that has every name, with nonsense that no check across fields gets to see.
 */
function namesReadBy(schema: Runnable): string[] {
  const names = new Set<string>();
  const has = (_: object, name: string | symbol): boolean =>
    typeof name === "string" &&
    !(name in Object.prototype) &&
    !/^(then|toJSON)$/.test(name) &&
    !!names.add(name);
  const get = (target: object, name: string | symbol): unknown =>
    has(target, name) ? Object.create(null) : Reflect.get(target, name);
  runAsync(schema, new Proxy({}, { has, get })).catch(() => {});
  return [...names];
}

const objectOf = ({ valid }: Validator, { given }: Reading): Values =>
  Object.fromEntries(valid.flatMap((name, place) => (given[place] === ABSENT ? [] : [[name, given[place]]])));

/** Those of the parameters come in their order, then those of other names and of the whole. */
function issuesOf(
  parameters: readonly Parameter[],
  values: Values,
  issues: readonly StandardSchemaV1.Issue[],
  blank: (name: string) => boolean,
): Issue[] {
  const byName = byFirstKey(issues);
  if (!byName.size) return invalid("", []);
  const required = new Set(namesOf(parameters.filter(isRequired)));
  return [...new Set([...namesOf(parameters), ...byName.keys()])].flatMap((name) => {
    const found = byName.get(name);
    if (!found) return [];
    return !name || Object.hasOwn(values, name)
      ? invalid(name, found)
      : missing(name, required.has(name) && !blank(name) ? undefined : found[0]);
  });
}

export function wholeChecks(state: State, schema: Runnable, options?: ValidationOptions): Checks {
  const { layout } = state;
  const parameters = bindable(layout);
  let names = validator(state, parameters, options);
  let knowsAllNames = false;

  /** The schema is asked for its names only once that can matter. */
  function readAll(input: unknown): Reading {
    const reading = read(names, input);
    if (knowsAllNames || reading.fatal || (names.rejectsUnknown && !reading.unknown && !reading.isForm))
      return reading;
    names = validator(state, parameters, options, namesReadBy(schema));
    knowsAllNames = true;
    return read(names, input);
  }

  function verdict(outcome: Outcome, values: Values, reading?: Reading): Verdict {
    if (!outcome.issues && !reading?.unknown) return placed(names, parameters, outcome.value as Values);
    const isBlank = (name: string): boolean => !!reading?.blank?.has(names.places.get(name)!);
    return verdictOn(
      names,
      {
        unknown: reading?.unknown,
        issues: outcome.issues && issuesOf(parameters, values, outcome.issues, isBlank),
      },
      [],
    );
  }

  const now = (outcome: Outcome | Promise<Outcome>): Outcome =>
    abandon(outcome) ? refuseAsynchronous(layout, []) : outcome;

  function check(input: unknown): Verdict {
    const reading = readAll(input);
    if (reading.fatal) return refusal(names, reading.fatal);
    const values = objectOf(names, reading);
    const first = now(runSync(schema, values));
    return verdict(
      reading.isForm ? follow(byRulesOfForms(names, reading, values, first), schema) : first,
      values,
      reading,
    );
  }

  return {
    sync: withShortCut(names, parameters, schema, check, (outcome, input) => verdict(now(outcome), input)),
    async async(input) {
      const reading = readAll(input);
      if (reading.fatal) return refusal(names, reading.fatal);
      const values = objectOf(names, reading);
      const first = await runAsync(schema, values);
      return verdict(
        reading.isForm ? await followAsync(byRulesOfForms(names, reading, values, first), schema) : first,
        values,
        reading,
      );
    },
  };
}
