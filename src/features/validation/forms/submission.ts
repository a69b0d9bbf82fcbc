// Reads input as a submitted HTML form: blank fields, brackets and rows.

import { isBlank } from "../input-kinds.js";
import type { Entries } from "../input-kinds.js";
import { nested } from "../issues.js";
import { MOST_UNKNOWN_KEYS } from "../sorted-input.js";
import type { SortedInput } from "../sorted-input.js";
import { alignRows } from "./rows.js";
import type { Column } from "./rows.js";
import type { Expected } from "../expected.js";

/** React adds fields with this prefix to the form of a server action. */
const REACT_PREFIX = "$ACTION_";

/** Gives each field its values, in the order in which they came. It stops at the first reason to refuse them all. */
function columnsOf(expected: Expected, entries: Entries, sorted: SortedInput): Column[] {
  const { valid, places, rejectsUnknown, isIgnored } = expected;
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
      else sorted.fatal = nested(expected, spelt);
      if (sorted.fatal || unknown.size > MOST_UNKNOWN_KEYS) break;
    }
  }
  if (unknown.size) sorted.unknown = [...unknown];
  return columns;
}

/** `isOrdered` says that the entries are the form's own, and not an object that a parser made of them. */
export function readSubmission(
  expected: Expected,
  entries: Entries,
  sorted: SortedInput,
  isOrdered: boolean,
): void {
  const columns = columnsOf(expected, entries, sorted);
  const unaligned = alignRows(columns, isOrdered);
  sorted.fatal ??= unaligned;
  columns.forEach(({ values, isList, inRows }, place) => {
    const filled = inRows ?? values.filter((one) => !isBlank(one));
    const staysList = isList || !!inRows || filled.length > 1 || (isOrdered && place === expected.rest);
    if (filled.length || (isList && !values.length)) sorted.given[place] = staysList ? filled : filled[0];
    else if (values.includes("")) (sorted.blank ??= new Set()).add(place);
  });
}
