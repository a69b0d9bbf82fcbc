// Sorts input into the values of a validator's fields and the names that it does not know.

import type { Values } from "../core/arguments.js";
import { describeInput, entriesOf, kindOfInput } from "./input.js";
import type { Entries } from "./input.js";
import { nested } from "./issues.js";
import { MOST_UNKNOWN_KEYS, pastRestLimit } from "./reading.js";
import type { Reading } from "./reading.js";
import { readSubmission } from "./submission.js";
import type { Validator } from "./validator.js";

/** Fills in the values and the unknown names. It stops once there are too many. */
function readRecord(validator: Validator, record: Values, reading: Reading): void {
  const { valid, places, rejectsUnknown, isIgnored } = validator;
  let expected = 0;
  // Inside `for…in`, with this very test, the engine reads a value without looking its name up.
  for (const name in record) {
    if (!Object.prototype.hasOwnProperty.call(record, name)) continue;
    // Names mostly come in their declared order.
    const place = valid[expected] === name ? expected++ : places.get(name);
    if (place !== undefined) reading.given[place] = record[name];
    else if (isIgnored(name)) continue;
    else if (!rejectsUnknown) reading.fatal ??= nested(validator, name);
    else if ((reading.unknown ??= []).push(name) > MOST_UNKNOWN_KEYS) return;
  }
}

/** The same for entries. In a form, a field that is repeated, or that of the rest parameter, becomes a list. */
function readEntries(validator: Validator, entries: Entries, reading: Reading): void {
  const { places, rest, rejectsUnknown, isIgnored } = validator;
  const { given, isForm } = reading;
  const lists = given.map((): unknown[] => []);
  const unknown = new Set<string>();
  for (const [name, value] of entries) {
    const place = places.get(name);
    if (place !== undefined) lists[place]!.push(value);
    else if (isIgnored(name)) continue;
    else if (!rejectsUnknown) reading.fatal ??= nested(validator, name);
    else if (unknown.add(name).size > MOST_UNKNOWN_KEYS) break;
  }
  lists.forEach((list, place) => {
    if (list.length) given[place] = list.length > 1 || (isForm && place === rest) ? list : list[0];
  });
  if (unknown.size) reading.unknown = [...unknown];
}

export function read(validator: Validator, input: unknown): Reading {
  const { valid, rest, form } = validator;
  const kind = kindOfInput(input);
  const given = validator.nothingGiven.slice();
  const reading: Reading = {
    given,
    isForm: form || kind === "form",
    blank: undefined,
    unknown: undefined,
    issues: undefined,
    fatal: undefined,
  };

  if (!kind)
    reading.fatal = {
      name: "",
      kind: "invalid",
      message: `Expected an object of names, not ${describeInput(input)}.`,
    };
  else if (form)
    readSubmission(
      validator,
      kind === "record" ? entriesOf(input as Values) : (input as Entries),
      reading,
      kind === "form",
    );
  else if (kind === "record") readRecord(validator, input as Values, reading);
  else readEntries(validator, input as Entries, reading);

  if (reading.unknown && reading.unknown.length > MOST_UNKNOWN_KEYS)
    reading.fatal = { name: "", kind: "unknown", message: "Too many unknown names: the limit is 10,000." };
  else if (rest >= 0) reading.fatal ??= pastRestLimit(valid[rest]!, given[rest]);
  return reading;
}
