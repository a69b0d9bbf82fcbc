// Sorts input into the values of a validator's fields and the names that it does not know.

import type { Values } from "../core/arguments.js";
import type { Issue } from "./error.js";
import { describeInput, isBlank, kindOfInput } from "./input.js";
import type { Validator } from "./validator.js";

const MOST_UNKNOWN_KEYS = 10_000;

/** More than this many arguments do not fit the stack. */
const MOST_REST_VALUES = 100_000;

/** Stands for a field that the input does not have, since `undefined` counts as given. */
export const ABSENT = Symbol("absent");

/** One input on its way to the function. */
export interface Reading {
  /** For each field, its value or `ABSENT`. */
  readonly given: unknown[];
  /** Whether a single value may stand for a list of one. */
  readonly isForm: boolean;
  unknown: string[] | undefined;
  issues: Issue[] | undefined;
  /** The one issue that stands for all, where the input is no object or passes a limit. */
  fatal: Issue | undefined;
}

function withoutBlanks(value: unknown): unknown {
  if (!Array.isArray(value) || !value.length) return isBlank(value) ? ABSENT : value;
  const filled = value.filter((one) => !isBlank(one));
  return filled.length ? filled : ABSENT;
}

/** Fills in the values and the unknown names. It stops once there are too many. */
function readRecord(
  { valid, places, rejectsUnknown, form }: Validator,
  record: Values,
  reading: Reading,
): void {
  let expected = 0;
  // Inside `for…in`, with this very test, the engine reads a value without looking its name up.
  for (const name in record) {
    if (!Object.prototype.hasOwnProperty.call(record, name)) continue;
    // Names mostly come in their declared order.
    const place = valid[expected] === name ? expected++ : places.get(name);
    if (place !== undefined) reading.given[place] = form ? withoutBlanks(record[name]) : record[name];
    else if (
      rejectsUnknown &&
      !(form && isBlank(record[name])) &&
      (reading.unknown ??= []).push(name) > MOST_UNKNOWN_KEYS
    )
      return;
  }
}

/**
 * The same for entries. In a form, a field that is repeated, or that of the rest parameter, becomes a list.
 */
function readEntries(
  validator: Validator,
  entries: Iterable<[string, unknown]>,
  reading: Reading,
  isForm: boolean,
): void {
  const { given } = reading;
  const { places, rest, rejectsUnknown, form } = validator;
  const lists = given.map((): unknown[] => []);
  const unknown = new Set<string>();
  for (const [name, value] of entries) {
    if (form && isBlank(value)) continue;
    const place = places.get(name);
    if (place !== undefined) lists[place]!.push(value);
    else if (rejectsUnknown && unknown.add(name).size > MOST_UNKNOWN_KEYS) break;
  }
  lists.forEach((list, place) => {
    if (list.length > 1 || (list.length && isForm && place === rest)) given[place] = list;
    else if (list.length) given[place] = form ? withoutBlanks(list[0]) : list[0];
  });
  if (unknown.size) reading.unknown = [...unknown];
}

/** The issue of a list that is too long for a rest parameter, if `values` is one. */
export const pastRestLimit = (name: string, values: unknown): Issue | undefined =>
  Array.isArray(values) && values.length > MOST_REST_VALUES
    ? { name, kind: "invalid", message: "Too many values for a rest: the limit is 100,000." }
    : undefined;

export function read(validator: Validator, input: unknown): Reading {
  const { valid, rest, form } = validator;
  const kind = kindOfInput(input);
  const given = new Array<unknown>(valid.length);
  for (let place = 0; place < given.length; place++) given[place] = ABSENT;
  const reading: Reading = {
    given,
    isForm: form || kind === "form",
    unknown: undefined,
    issues: undefined,
    fatal: undefined,
  };

  if (kind === "record") readRecord(validator, input as Values, reading);
  else if (kind) readEntries(validator, input as Iterable<[string, unknown]>, reading, kind === "form");
  else
    reading.fatal = {
      name: "",
      kind: "invalid",
      message: `Expected an object of names, not ${describeInput(input)}.`,
    };

  if (reading.unknown && reading.unknown.length > MOST_UNKNOWN_KEYS)
    reading.fatal = { name: "", kind: "unknown", message: "Too many unknown names: the limit is 10,000." };
  else if (rest >= 0) reading.fatal ??= pastRestLimit(valid[rest]!, given[rest]);
  return reading;
}
