// Repeated fields that interleave are the rows of a table. To drop a blank from one of them would move its later
// values to other rows.

import { quote } from "../../../runtime/wording.js";
import type { Issue } from "../error.js";
import { isBlank } from "../input-kinds.js";

/** What a form has for one field. */
export interface Column {
  readonly name: string;
  readonly values: unknown[];
  /** Where among the entries each value stood. */
  readonly positions: number[];
  /** Whether it came as a list, however many values it has. */
  isList: boolean;
  /** If it is part of a table: one value for each row that is not all blank, with `undefined` for a blank. */
  inRows?: unknown[];
}

/** Groups the columns whose values interleave, or stand no more than `gap` apart. */
function runsOf(columns: Column[], gap: number): Column[][] {
  const tables: Column[][] = [];
  let end = -Infinity;
  for (const column of columns.sort((one, other) => one.positions[0]! - other.positions[0]!)) {
    if (column.positions[0]! > end + gap) tables.push([]);
    tables.at(-1)!.push(column);
    end = Math.max(end, column.positions.at(-1)!);
  }
  return tables;
}

/** An object has lost the order of the fields, so any lists of one length may be a table. */
function ofOneLength(repeated: readonly Column[]): Column[][] {
  const lengths = new Set(repeated.map(({ values }) => values.length));
  return [...lengths].map((length) => repeated.filter(({ values }) => values.length === length));
}

/** A column that does not have one value in each row, as a checkbox has not when it is unticked. */
function irregular(table: readonly Column[]): Column | undefined {
  const rows = Math.max(...table.map(({ values }) => values.length));
  const startOf = (row: number): number =>
    Math.min(...table.map(({ positions }) => positions[row] ?? Infinity));
  const starts = Array.from({ length: rows + 1 }, (_, row) => startOf(row));
  return (
    table.find(({ values }) => values.length < rows) ??
    table.find(({ positions }) => positions.some((position, row) => position > starts[row + 1]!))
  );
}

/**
 * Checkboxes that carry ids need no row, since each value says where it belongs. Values that are all alike, as `on`
 * is, do not. Nor do numbers that no other column has, which may be amounts.
 */
function carriesIds(column: Column, table: readonly Column[]): boolean {
  const values = new Set(column.values);
  const isShared = table.some((other) => other !== column && other.values.some((value) => values.has(value)));
  return (
    values.size > 1 &&
    !column.values.some(isBlank) &&
    (isShared || column.values.some((value) => isNaN(Number(value))))
  );
}

/** Lists of one value each are a table of one row. In a form they stand side by side. */
function ofOneRow(columns: readonly Column[], isOrdered: boolean): Column[][] {
  const lists = columns.filter(({ isList, values }) => isList && values.length === 1);
  return isOrdered ? runsOf(lists, 1) : [lists];
}

/** Whether dropping the column's blanks would move one of its values. */
function hasGap({ values }: Column): boolean {
  const firstBlank = values.findIndex(isBlank);
  return firstBlank >= 0 && values.slice(firstBlank).some((value) => !isBlank(value));
}

/**
 * A table may also be sent column by column. So tables of one length become one, where a column with brackets
 * stands by itself among them, and a value would otherwise move.
 */
function joinedByLength(tables: Column[][]): Column[][] {
  const lengthOf = (table: Column[]): number => table[0]?.values.length ?? 0;
  return [...new Set(tables.map(lengthOf))].flatMap((length) => {
    const alike = tables.filter((table) => lengthOf(table) === length);
    const mayMove =
      alike.some((table) => table.length === 1 && table[0]!.isList) && alike.flat().some(hasGap);
    return mayMove ? [alike.flat()] : alike;
  });
}

function unknownRows(column: Column, table: readonly Column[]): Issue {
  const other = table.find((one) => one !== column)!;
  return {
    name: column.name,
    kind: "invalid",
    message: `${quote(column.name)} is repeated between the values of ${quote(other.name)}, but not once in each row, so its rows are unknown.`,
  };
}

/** Fills in `inRows`. Gives the issue of a table whose rows cannot be told. */
export function alignRows(columns: readonly Column[], isOrdered: boolean): Issue | undefined {
  const repeated = columns.filter(({ values }) => values.length > 1);
  const tables = [
    ...(isOrdered ? runsOf(repeated, 0) : ofOneLength(repeated)),
    ...ofOneRow(columns, isOrdered),
  ];
  for (const table of tables)
    for (let odd; isOrdered && table.length > 1 && (odd = irregular(table));) {
      if (!carriesIds(odd, table)) return unknownRows(odd, table);
      table.splice(table.indexOf(odd), 1);
    }
  for (const table of joinedByLength(tables)) {
    if (table.length < 2) continue;
    const filled = [...table[0]!.values.keys()].filter((row) =>
      table.some(({ values }) => !isBlank(values[row])),
    );
    for (const column of table)
      column.inRows = filled.map((row) => (isBlank(column.values[row]) ? undefined : column.values[row]));
  }
  return undefined;
}
