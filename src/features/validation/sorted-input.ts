// One input on its way to the function, and the limits on it.

import type { Issue } from "./error.js";

export const MOST_UNKNOWN_KEYS = 10_000;

/** More than this many arguments do not fit the stack. */
const MOST_REST_VALUES = 100_000;

/** Stands for a field that the input does not have, since `undefined` counts as given. */
export const ABSENT = Symbol("absent");

export interface SortedInput {
  /** For each field, its value or `ABSENT`. */
  readonly given: unknown[];
  /** Whether a single value may stand for a list of one. */
  readonly isForm: boolean;
  /** The places of the fields that are absent because their text was left blank. */
  blank: Set<number> | undefined;
  unknown: string[] | undefined;
  issues: Issue[] | undefined;
  /** The one issue that stands for all, where the input is no object, is ambiguous, or passes a limit. */
  fatal: Issue | undefined;
}

/** The issue of a list that is too long for a rest parameter, if `values` is one. */
export const pastRestLimit = (name: string, values: unknown): Issue | undefined =>
  Array.isArray(values) && values.length > MOST_REST_VALUES
    ? { name, kind: "invalid", message: "Too many values for a rest: the limit is 100,000." }
    : undefined;
