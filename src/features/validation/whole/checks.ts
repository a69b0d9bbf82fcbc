// Checks outside input against one schema for the whole.
//
// 1. Sort the input's names. One is known if it is a parameter's, or if the schema's structure declares it.
// 2. For a form, apply the conventions of forms. Then run the schema on the values of the known names.
// 3. Leave out what the schema merely passed through, and make the arguments of the rest of its output.

import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Values } from "../../../runtime/arguments.js";
import { isBindable, isRequired, namesOf } from "../../../runtime/declaration.js";
import type { Parameter } from "../../../runtime/declaration.js";
import { bindable, remaining } from "../../../runtime/layout.js";
import type { State } from "../../../runtime/state.js";
import { lookUp } from "../../../runtime/moves.js";
import type { Issue } from "../error.js";
import { expectedOf } from "../expected.js";
import type { Expected, ValidationOptions, ArgumentsOrError } from "../expected.js";
import { askingFields } from "../forms/asking-fields.js";
import { runningAgain } from "../forms/running-again.js";
import type { Checks } from "../checker.js";
import { byFirstKey, invalid, missing, refusal, argumentsOrError } from "../issues.js";
import { passed, RealInput } from "../outcomes.js";
import type { Outcome, Routine } from "../outcomes.js";
import { shapeOf } from "../readers/reading.js";
import { abandon, follow, followAsync, refuseAsynchronous } from "../running.js";
import type { Runnable } from "../running.js";
import { ABSENT } from "../sorted-input.js";
import type { SortedInput } from "../sorted-input.js";
import { sortInput } from "../sorting.js";
import { placed, withShortCut } from "./output.js";
import { passedThrough, strayFinder } from "./strays.js";

const valuesOf = ({ valid }: Expected, { given }: SortedInput): Values =>
  Object.fromEntries(valid.flatMap((name, place) => (given[place] === ABSENT ? [] : [[name, given[place]]])));

function without(values: Values, names: readonly string[]): Values {
  const left = new Set(names);
  return names.length
    ? Object.fromEntries(Object.entries(values).filter(([name]) => !left.has(name)))
    : values;
}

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
  const shape = shapeOf(schema);
  /** The shape, if its names are those of the input. Any other schema gets the whole input. */
  const ofInput = shape?.prepares ? undefined : shape;
  const declared = ofInput?.members.flatMap(({ fields }) => [...fields.keys()]) ?? [];
  const usual = expectedOf(state, parameters, options, declared);
  const takesFurtherKeys = !remaining(layout).every(isBindable);
  const readsFurther =
    !ofInput || (takesFurtherKeys && ofInput.members.some(({ further }) => further === "checked"));
  const finder = shape && strayFinder(shape);
  const byConventions = ofInput ? askingFields(ofInput) : runningAgain;
  const isParameter = (name: string): boolean => (usual.places.get(name) ?? Infinity) < parameters.length;

  /** Step 1, where the names to read depend on the input. */
  function expectedFor(input: unknown): Expected {
    const { unknown = [], fatal } = sortInput({ ...usual, rejectsUnknown: true }, input);
    if (fatal) return { ...usual, rejectsUnknown: true };
    const names = unknown.map((name) => (usual.form ? name.replace(/\[\]$/, "") : name));
    const found = ofInput && lookUp(layout, names);
    return expectedOf(state, parameters, options, [
      ...declared,
      ...names.filter((_, index) => !found || found[index]),
    ]);
  }

  /** Step 3. `unknown` has the names that never reached the schema. */
  function conclude(
    outcome: Outcome,
    values: Values,
    unknown: readonly string[] = [],
    blank?: ReadonlySet<string>,
  ): ArgumentsOrError {
    const output =
      outcome.issues || Object(outcome.value) !== outcome.value ? undefined : (outcome.value as Values);
    // The names that a prepared input had for the members show only in the output.
    const seen = ofInput || shape?.transforms ? values : (output ?? {});
    const strays = finder?.among(Object.keys(seen), seen, output) ?? [];
    const unchecked = output && shape ? passedThrough(shape, strays, values, output) : [];
    const refused = usual.rejectsUnknown
      ? [
          ...unknown,
          ...(ofInput ? strays : unchecked).filter(
            (name) => Object.hasOwn(values, name) && !isParameter(name),
          ),
        ]
      : [];
    if (passed(outcome) && !refused.length)
      return placed(usual, parameters, output ? without(output, unchecked) : (outcome.value as Values));
    const issues =
      outcome.issues && issuesOf(parameters, values, outcome.issues, (name) => !!blank?.has(name));
    return argumentsOrError(usual, { unknown: refused.length ? refused : undefined, issues }, []);
  }

  function* check(input: unknown): Routine<ArgumentsOrError> {
    const ofNothing = input === undefined ? yield input : undefined;
    if (passed(ofNothing)) return conclude({ value: ofNothing.value ?? {} }, {});
    const expected = readsFurther ? expectedFor(input) : usual;
    const sorted = sortInput(expected, input);
    if (sorted.fatal) return refusal(usual, sorted.fatal);
    const sent = valuesOf(expected, sorted);
    const blank = new Set([...(sorted.blank ?? [])].map((place) => expected.valid[place]!));
    const { values, outcome } = sorted.isForm
      ? yield* byConventions(sent, usual.form ? blank : undefined)
      : { values: sent, outcome: (yield new RealInput(sent))! };
    return conclude(outcome, values, sorted.unknown, blank);
  }

  const ifAsynchronous = (): never => refuseAsynchronous(layout, []);
  const checkNow = (input: unknown): ArgumentsOrError => follow(check(input), schema, ifAsynchronous);
  const concludeNow = (outcome: Outcome | Promise<Outcome>, values: Values): ArgumentsOrError =>
    abandon(outcome) ? ifAsynchronous() : conclude(outcome, values);

  return {
    sync: ofInput ? withShortCut(usual, parameters, schema, checkNow, concludeNow, finder!) : checkNow,
    async: (input) => followAsync(check(input), schema),
  };
}
