// Reads input as a submitted HTML form: blank fields, brackets and rows.

import { isBlank } from "./input.js";
import type { Entries } from "./input.js";
import { nested } from "./issues.js";
import { MOST_UNKNOWN_KEYS } from "./reading.js";
import type { Reading } from "./reading.js";
import { alignRows } from "./rows.js";
import type { Column } from "./rows.js";
import type { Validator } from "./validator.js";

/** React adds fields with this prefix to the form of a server action. */
const REACT_PREFIX = "$ACTION_";

/** Gives each field its values, in the order in which they came. It stops at the first reason to refuse them all. */
function columnsOf(validator: Validator, entries: Entries, reading: Reading): Column[] {
  const { valid, places, rejectsUnknown, isIgnored } = validator;
  const columns = valid.map((name): Column => ({ name, values: [], positions: [], isList: false }));
  const unknown = new Set<string>();
  let position = 0;
  for (const [spelt, value] of entries) {
    const name = spelt.endsWith("[]") && !places.has(spelt) ? spelt.slice(0, -2) : spelt;
    const column = columns[places.get(name) ?? -1];
    if (column) {
      column.isList ||= name !== spelt || Array.isArray(value);
      column.positions.push(position++);
      for (const one of Array.isArray(value) ? value : [value]) column.values.push(one);
    } else if (!isBlank(value) && !spelt.startsWith(REACT_PREFIX) && !isIgnored(spelt) && !isIgnored(name)) {
      if (rejectsUnknown) unknown.add(spelt);
      else reading.fatal = nested(validator, spelt);
      if (reading.fatal || unknown.size > MOST_UNKNOWN_KEYS) break;
    }
  }
  if (unknown.size) reading.unknown = [...unknown];
  return columns;
}

/** `isOrdered` says that the entries are the form's own, and not an object that a parser made of them. */
export function readSubmission(
  validator: Validator,
  entries: Entries,
  reading: Reading,
  isOrdered: boolean,
): void {
  const columns = columnsOf(validator, entries, reading);
  const unaligned = alignRows(columns, isOrdered);
  reading.fatal ??= unaligned;
  columns.forEach(({ values, isList, inRows }, place) => {
    const filled = inRows ?? values.filter((one) => !isBlank(one));
    const staysList = isList || !!inRows || filled.length > 1 || (isOrdered && place === validator.rest);
    if (filled.length || (isList && !values.length)) reading.given[place] = staysList ? filled : filled[0];
    else if (values.includes("")) (reading.blank ??= new Set()).add(place);
  });
}
