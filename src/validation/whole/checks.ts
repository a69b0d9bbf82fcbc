// Checks outside input against one schema for the whole.
//
// 1. Sort the input's names. One is known if it is a parameter's, or the schema declares it or treats it specially.
// 2. Run the schema on the values of the known names. For a form, apply the rules of forms.
// 3. Leave out what the schema merely passed through, and make the arguments of the rest of its output.

import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Values } from "../../core/arguments.js";
import { isBindable, isRequired, namesOf } from "../../core/declaration.js";
import type { Parameter } from "../../core/declaration.js";
import { bindable, remaining } from "../../core/layout.js";
import type { State } from "../../core/state.js";
import type { Issue } from "../error.js";
import { expectedOf } from "../expected.js";
import type { Expected, ValidationOptions, Verdict } from "../expected.js";
import { byRulesOfForms } from "../forms/whole-rules.js";
import type { Checks } from "../gate.js";
import { byFirstKey, invalid, missing, refusal, verdictOn } from "../issues.js";
import { areAlike, RealInput } from "../outcomes.js";
import type { Outcome, Rule } from "../outcomes.js";
import { abandon, follow, followAsync, refuseAsynchronous } from "../running.js";
import type { Runnable } from "../running.js";
import { ABSENT } from "../sorted-input.js";
import type { SortedInput } from "../sorted-input.js";
import { sortInput } from "../sorting.js";
import { declaredNames } from "./declared.js";
import { placed, withShortCut } from "./output.js";
import { isPassedThrough, unknownAmong, without } from "./trials.js";

/** Trials take several runs over all the names, so they have a lower limit than the input has. */
const MOST_TRIED_NAMES = 1000;

const TOO_MANY: Issue = {
  name: "",
  kind: "unknown",
  message: "Too many unknown names: the limit is 1,000 for a schema that does not declare its names.",
};

const objectOf = ({ valid }: Expected, { given }: SortedInput): Values =>
  Object.fromEntries(valid.flatMap((name, place) => (given[place] === ABSENT ? [] : [[name, given[place]]])));

const hasSameEntries = (one: Values, other: Values): boolean =>
  Object.keys(one).length === Object.keys(other).length &&
  Object.keys(one).every((name) => Object.hasOwn(other, name) && areAlike(one[name], other[name], Infinity));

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

/** The known names of one input. If the schema has run on the way, `tried` is what it got and what it said. */
interface Known {
  readonly expected: Expected;
  readonly tried?: { readonly values: Values; readonly outcome: Outcome };
}

export function wholeChecks(state: State, schema: Runnable, options?: ValidationOptions): Checks {
  const { layout } = state;
  const parameters = bindable(layout);
  const declared = declaredNames(schema);
  const expecting = (others: Iterable<string>): Expected =>
    expectedOf(state, parameters, options, [...others]);
  const usual = expecting(declared ?? []);
  const listingUnknown: Expected = { ...usual, rejectsUnknown: true };
  const takesFurtherKeys = !remaining(layout).every(isBindable);

  /** Step 1, for a schema that does not declare its names. */
  function* knownIn(input: unknown): Rule<Known | Issue> {
    const { unknown: spelt, fatal } = sortInput(listingUnknown, input);
    if (fatal) return fatal;
    if (!spelt) return { expected: usual };
    if (spelt.length > MOST_TRIED_NAMES) return TOO_MANY;
    const all = expecting(usual.form ? spelt.map((name) => name.replace(/\[\]$/, "")) : spelt);
    const values = objectOf(all, sortInput(all, input));
    const outcome = (yield new RealInput(values))!;
    const doubtful = Object.keys(values).filter((name) => !usual.places.has(name));
    const unknown = doubtful.length ? yield* unknownAmong(doubtful, values, !!outcome.issues) : [];
    return { expected: expecting(Object.keys(without(values, unknown))), tried: { values, outcome } };
  }

  /** Step 3. */
  function* checkedPart(output: Values, values: Values): Rule<Values> {
    if (Object(output) !== output) return output;
    const unchecked: string[] = [];
    for (const name of Object.keys(values))
      if (!declared?.has(name) && (takesFurtherKeys || usual.places.has(name)) && Object.hasOwn(output, name))
        if (yield* isPassedThrough(name, values)) unchecked.push(name);
    return unchecked.length ? without(output, unchecked) : output;
  }

  function refused(expected: Expected, outcome: Outcome, values: Values, sorted?: SortedInput): Verdict {
    const isBlank = (name: string): boolean => !!sorted?.blank?.has(expected.places.get(name)!);
    const issues = outcome.issues && issuesOf(parameters, values, outcome.issues, isBlank);
    // Beside an invalid value, a trial cannot tell whether the schema would have come to know a name.
    const isSure = declared || !issues || issues.some(({ kind }) => kind === "missing");
    return verdictOn(expected, { unknown: isSure ? sorted?.unknown : undefined, issues }, []);
  }

  function* check(input: unknown): Rule<Verdict> {
    const known = declared ? { expected: usual } : yield* knownIn(input);
    if (!("expected" in known)) return refusal(usual, known);
    const { expected, tried } = known as Known;
    const sorted = sortInput(expected, input);
    if (sorted.fatal) return refusal(expected, sorted.fatal);
    const values = objectOf(expected, sorted);
    const first =
      tried && hasSameEntries(tried.values, values) ? tried.outcome : (yield new RealInput(values))!;
    const outcome = sorted.isForm ? yield* byRulesOfForms(expected, sorted, values, first) : first;
    if (outcome.issues || sorted.unknown) return refused(expected, outcome, values, sorted);
    return placed(expected, parameters, yield* checkedPart(outcome.value as Values, values));
  }

  const ifAsynchronous = (): never => refuseAsynchronous(layout, []);
  const checkNow = (input: unknown): Verdict => follow(check(input), schema, ifAsynchronous);

  function conclude(outcome: Outcome | Promise<Outcome>, values: Values): Verdict {
    if (abandon(outcome)) return ifAsynchronous();
    return outcome.issues
      ? refused(usual, outcome, values)
      : placed(usual, parameters, outcome.value as Values);
  }

  const declaresAll = !!declared && parameters.every(({ name }) => declared.has(name));
  return {
    sync: declaresAll ? withShortCut(usual, parameters, schema, checkNow, conclude) : checkNow,
    async: (input) => followAsync(check(input), schema),
  };
}
