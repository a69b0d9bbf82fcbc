// What is known before any input comes: the names to read, and how to read them.

import { draft } from "../../runtime/arguments.js";
import { isRequired, isRest, namesOf } from "../../runtime/declaration.js";
import type { Parameter } from "../../runtime/declaration.js";
import { DeclarationError } from "../../runtime/errors.js";
import { sizeOf } from "../../runtime/layout.js";
import type { Layout } from "../../runtime/layout.js";
import { refuse } from "../../runtime/refusal.js";
import type { State } from "../../runtime/state.js";
import type { InvalidArgumentsError } from "./error.js";
import { ABSENT } from "./sorted-input.js";

/**
 * How `validated` and its kin read their input.
 *
 * @example
 * ```ts
 * import type { ValidationOptions } from "invocations";
 *
 * const lenient: ValidationOptions = { unknown: "ignore", form: true };
 * ```
 */
export interface ValidationOptions {
  /** What to do with a name that has no schema. The default is `"reject"`. */
  readonly unknown?: "reject" | "ignore" | undefined;
  /** Names that have no schema and are not unknown either, such as a submit button's. */
  readonly ignore?: readonly (string | RegExp)[] | undefined;
  /** Reads input by the rules of HTML forms: blank fields, checkboxes, multi-selects, brackets and rows. */
  readonly form?: boolean | undefined;
}

/** The argument list, or why there is none. */
export type ArgumentsOrError = unknown[] | InvalidArgumentsError;

export interface Expected {
  readonly state: State;
  /** The names of the fields, and the place of each among them. */
  readonly valid: readonly string[];
  readonly places: ReadonlyMap<string, number>;
  /** `ABSENT` for each field, which each `SortedInput` starts from. */
  readonly nothingGiven: readonly unknown[];
  /** The place of the rest parameter, or -1. */
  readonly rest: number;
  /** The length of argument list that has room for what is required. */
  readonly size: number;
  readonly rejectsUnknown: boolean;
  readonly isIgnored: (name: string) => boolean;
  readonly form: boolean;
}

const isPattern = (value: unknown): value is RegExp =>
  Object.prototype.toString.call(value) === "[object RegExp]";

function ignoring(layout: Layout, list: unknown): Expected["isIgnored"] {
  if (!Array.isArray(list) || !list.every((one) => typeof one === "string" || isPattern(one)))
    refuse(DeclarationError, layout, "The option ignore must be an array of names and regular expressions");
  const names = new Set(list);
  const patterns = list.filter(isPattern);
  // Unlike `test`, `search` keeps no position between calls.
  return (name) => names.has(name) || patterns.some((pattern) => name.search(pattern) >= 0);
}

/** `others` are names to read that are no parameter's. */
export function expectedOf(
  state: State,
  parameters: readonly Parameter[],
  options?: ValidationOptions,
  others: readonly string[] = [],
): Expected {
  const { layout } = state;
  const { unknown = "reject", ignore = [], form = false } = options ?? {};
  if (unknown !== "reject" && unknown !== "ignore")
    refuse(DeclarationError, layout, 'The option unknown must be "reject" or "ignore"');
  if (typeof form !== "boolean") refuse(DeclarationError, layout, "The option form must be true or false");
  const valid = [...new Set([...namesOf(parameters), ...others])];
  return {
    state,
    valid,
    places: new Map(valid.map((name, place) => [name, place])),
    nothingGiven: valid.map(() => ABSENT),
    rest: parameters.findIndex(isRest),
    size: sizeOf(parameters.filter(isRequired)),
    rejectsUnknown: unknown === "reject",
    isIgnored: ignoring(layout, ignore),
    form,
  };
}

export const draftFor = ({ state, size }: Expected): unknown[] =>
  draft(state.layout.declaration, state.args, size);
