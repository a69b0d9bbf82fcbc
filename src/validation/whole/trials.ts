// What a schema makes of a name that it does not declare, found by trying the real input with that name changed.
//
// A trial only sorts names. Its output is thrown away: the function gets what the schema made of the real values.

import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Values } from "../../core/arguments.js";
import { stepsOf } from "../issues.js";
import { areAlike, passed } from "../outcomes.js";
import type { Outcome, Rule } from "../outcomes.js";

/** Values that no field is meant for. They survive any way of copying, and few checks take both. */
const oddValues = (): unknown[] => [{ "~odd": true }, "~odd"];

/** A name that no schema declares. */
const oddName = (index: number): string => `~odd${index}`;

/** Up to this many names are also tried one by one, since a fault in one can hide the others. */
const MOST_TRIED_SINGLY = 32;

export function without(values: Values, names: readonly string[]): Values {
  const left = new Set(names);
  return Object.fromEntries(Object.entries(values).filter(([name]) => !left.has(name)));
}

/** The path of each issue. A union keeps those of its members inside its own. */
function pathsOf(issues: unknown): PropertyKey[][] {
  if (!Array.isArray(issues)) return [];
  return issues.flatMap((issue: StandardSchemaV1.Issue & { errors?: unknown; issues?: unknown }) =>
    Array.isArray(issue) ? pathsOf(issue) : [stepsOf(issue), ...pathsOf(issue.errors ?? issue.issues)],
  );
}

/** An outcome as a text, in which each of `names` is known by its position alone. */
function summary(outcome: Outcome | undefined, names: readonly string[]): string {
  if (!outcome) return "threw";
  if (!outcome.issues)
    return `passed ${names.map((name) => +Object.hasOwn(Object(outcome.value) as object, name)).join("")}`;
  const positions = new Map<unknown, number>(names.map((name, index) => [name, index]));
  const lines = pathsOf(outcome.issues).map(([first, ...rest]) =>
    JSON.stringify([positions.get(first) ?? String(first), ...rest.map(String)]),
  );
  return `failed ${lines.sort().join()}`;
}

/** `"differs"` if the schema treats `names` otherwise than names that it cannot know, and else how it treats both. */
function* compared(
  others: Values,
  names: readonly string[],
  values: Values,
): Rule<"differs" | "passes" | "fails"> {
  const odd = names.map((_, index) => oddName(index));
  let passes = true;
  for (const valueOf of [(): unknown => oddValues()[0], (name: string): unknown => values[name]]) {
    const under = (keys: readonly string[]): Values => ({
      ...others,
      ...Object.fromEntries(keys.map((key, index) => [key, valueOf(names[index]!)])),
    });
    const outcome = yield under(names);
    if (summary(outcome, names) !== summary(yield under(odd), odd)) return "differs";
    passes &&= passed(outcome);
  }
  return passes ? "passes" : "fails";
}

/** Those of `names` that make no difference to the schema, beside the values that `othersOf` gives. It halves the list. */
function* sifted(
  names: readonly string[],
  values: Values,
  othersOf: (names: readonly string[]) => Values,
): Rule<string[]> {
  const comparison = yield* compared(othersOf(names), names, values);
  if (names.length === 1) return comparison === "differs" ? [] : [...names];
  if (comparison === "passes" || (comparison === "fails" && names.length > MOST_TRIED_SINGLY))
    return [...names];
  const half = names.length >> 1;
  return [
    ...(yield* sifted(names.slice(0, half), values, othersOf)),
    ...(yield* sifted(names.slice(half), values, othersOf)),
  ];
}

/**
 * Those of `doubtful` that the schema does not know, in the input `values`. `isRefused` says that it refused that
 * input. It may then have stopped at an unknown name, so the others are tried again without those.
 */
export function* unknownAmong(
  doubtful: readonly string[],
  values: Values,
  isRefused: boolean,
): Rule<string[]> {
  let unknown = yield* sifted(doubtful, values, (names) => without(values, names));
  for (let count = Infinity; isRefused && unknown.length > 1 && unknown.length < count;) {
    count = unknown.length;
    const others = without(values, unknown);
    unknown = yield* sifted(unknown, values, () => others);
  }
  return unknown;
}

/**
 * Whether the schema, which accepts `values`, merely hands the value of `name` on. It does if it hands on any value
 * under that name, and one under any other name, and does not need the name either.
 */
export function* isPassedThrough(name: string, values: Values): Rule<boolean> {
  const others = without(values, [name]);
  function* handsOn(key: string, value: unknown): Rule<boolean> {
    const outcome = yield { ...others, [key]: value };
    return passed(outcome) && areAlike((Object(outcome.value) as Values)[key], value);
  }
  for (const value of oddValues()) if (!(yield* handsOn(name, value))) return false;
  return yield* handsOn(oddName(0), values[name]);
}
