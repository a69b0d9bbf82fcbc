// Sorts input into the values of the expected names, and the names that are unknown.

import type { Values } from "../../runtime/arguments.js";
import { EXPECTED_NAMES } from "../../runtime/clauses.js";
import { describeInput, entriesOf, kindOfInput } from "./input-kinds.js";
import type { Entries } from "./input-kinds.js";
import { nested } from "./issues.js";
import { MOST_UNKNOWN_KEYS, pastRestLimit } from "./sorted-input.js";
import type { SortedInput } from "./sorted-input.js";
import { readSubmission } from "./forms/submission.js";
import type { Expected } from "./expected.js";

/** Fills in the values and the unknown names. It stops once there are too many. */
function readRecord(expected: Expected, record: Values, sorted: SortedInput): void {
  const { valid, places, rejectsUnknown, isIgnored } = expected;
  let next = 0;
  // Inside `for…in`, with this very test, the engine reads a value without looking its name up.
  for (const name in record) {
    if (!Object.prototype.hasOwnProperty.call(record, name)) continue;
    // Names mostly come in their declared order.
    const place = valid[next] === name ? next++ : places.get(name);
    if (place !== undefined) sorted.given[place] = record[name];
    else if (isIgnored(name)) continue;
    else if (!rejectsUnknown) sorted.fatal ??= nested(expected, name);
    else if ((sorted.unknown ??= []).push(name) > MOST_UNKNOWN_KEYS) return;
  }
}

/** The same for entries. In a form, a field that is repeated, or that of the rest parameter, becomes a list. */
function readEntries(expected: Expected, entries: Entries, sorted: SortedInput): void {
  const { places, rest, rejectsUnknown, isIgnored } = expected;
  const { given, isForm } = sorted;
  const lists = given.map((): unknown[] => []);
  const unknown = new Set<string>();
  for (const [name, value] of entries) {
    const place = places.get(name);
    if (place !== undefined) lists[place]!.push(value);
    else if (isIgnored(name)) continue;
    else if (!rejectsUnknown) sorted.fatal ??= nested(expected, name);
    else if (unknown.add(name).size > MOST_UNKNOWN_KEYS) break;
  }
  lists.forEach((list, place) => {
    if (list.length) given[place] = list.length > 1 || (isForm && place === rest) ? list : list[0];
  });
  if (unknown.size) sorted.unknown = [...unknown];
}

export function sortInput(expected: Expected, input: unknown): SortedInput {
  const { valid, rest, form } = expected;
  const kind = kindOfInput(input);
  const given = expected.nothingGiven.slice();
  const sorted: SortedInput = {
    given,
    isForm: form || kind === "form",
    blank: undefined,
    unknown: undefined,
    issues: undefined,
    fatal: undefined,
  };

  if (!kind)
    sorted.fatal = {
      name: "",
      kind: "invalid",
      message: `${EXPECTED_NAMES}, not ${describeInput(input)}.`,
    };
  else if (form)
    readSubmission(
      expected,
      kind === "record" ? entriesOf(input as Values) : (input as Entries),
      sorted,
      kind === "form",
    );
  else if (kind === "record") readRecord(expected, input as Values, sorted);
  else readEntries(expected, input as Entries, sorted);

  if (sorted.unknown && sorted.unknown.length > MOST_UNKNOWN_KEYS)
    sorted.fatal = { name: "", kind: "unknown", message: "Too many unknown names: the limit is 10,000." };
  else if (rest >= 0) sorted.fatal ??= pastRestLimit(valid[rest]!, given[rest]);
  return sorted;
}
