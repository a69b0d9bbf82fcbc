// What was declared: the parameters that a list of names spells, and the function they belong to.

import { MALFORMED_NAME, MUST_COME_LAST, REPEATED_NAME } from "./clauses.js";
import { DeclarationError } from "./errors.js";
import { list, quote } from "./wording.js";

/** How a name is spelt: with nothing if it is required. */
type Marker = "" | "?" | "...";

export interface Parameter {
  readonly name: string;
  readonly marker: Marker;
  /** Whether it is a key of the options object. */
  readonly key: boolean;
  /** Its place in the argument list. The keys of an options object share one. */
  readonly slot: number;
}

export type Callable = (this: unknown, ...args: unknown[]) => unknown;

export interface Declaration {
  readonly name: string;
  readonly parameters: readonly Parameter[];
  /** What runs when a step fires. */
  readonly target: Callable;
  /**
   * Finds the class or method that `target` stands for. Such a target takes its arguments as one list,
   * so that a long one is not on the stack twice.
   */
  readonly source: (() => unknown) | undefined;
  /** Whether the last argument is an options object. */
  readonly hasOptions: boolean;
  /** How many more moves its layouts may remember. */
  memory: number;
}

export const isRequired = (parameter: Parameter): boolean => !parameter.marker;

export const isRest = (parameter: Parameter): boolean => parameter.marker === "..." && !parameter.key;

/** Whether it takes exactly one place in the argument list. */
export const isPositional = (parameter: Parameter): boolean => parameter.marker !== "..." && !parameter.key;

export const isRequiredPositional = (parameter: Parameter): boolean =>
  isRequired(parameter) && isPositional(parameter);

/** Whether its own name binds it. `"...more"` only lets other names in. */
export const isBindable = (parameter: Parameter): boolean => parameter.marker !== "..." || !parameter.key;

export const namesOf = (named: readonly { readonly name: string }[]): string[] =>
  named.map((one) => one.name);

const markerOf = (text: string): Marker => (text.startsWith("...") ? "..." : text.endsWith("?") ? "?" : "");

function parameterOf(text: unknown, key: boolean, slot: number): Parameter {
  if (typeof text !== "string") throw new DeclarationError("params: A name must be a string.");
  const marker = markerOf(text);
  return { name: marker === "?" ? text.slice(0, -1) : marker ? text.slice(3) : text, marker, key, slot };
}

function forbid(problem: string, offenders: readonly Parameter[]): void {
  if (!offenders.length) return;
  const names = namesOf(offenders);
  throw new DeclarationError(`params: ${problem}: ${list(names, quote)}.`, names);
}

/** Each parameter whose name an earlier one has. */
export function repeated(parameters: readonly Parameter[]): Parameter[] {
  // For a few names, a search is quicker than a set.
  if (parameters.length < 8)
    return parameters.filter(({ name }, index) => parameters.findIndex((one) => one.name === name) < index);
  const seen = new Set<string>();
  return parameters.filter(({ name }) => seen.size === seen.add(name).size);
}

/** Reads `spellings` and appends them to the parameters that a builder has already. */
export function parse(spellings: readonly unknown[], before: readonly Parameter[]): Parameter[] {
  const parameters = [...before];
  let slot = before.at(-1)?.slot ?? -1;
  for (const entry of spellings) {
    slot++;
    // An empty options object is refused as a name that is not a string.
    if (Array.isArray(entry) && entry.length)
      for (const key of entry) parameters.push(parameterOf(key, true, slot));
    else parameters.push(parameterOf(entry, false, slot));
  }

  forbid(
    MALFORMED_NAME,
    parameters.filter(({ name }) => !name || markerOf(name)),
  );
  forbid(REPEATED_NAME, repeated(parameters));
  forbid(
    MUST_COME_LAST,
    parameters.filter((parameter, index) =>
      parameter.marker === "..." ? index < parameters.length - 1 : parameter.key && parameter.slot < slot,
    ),
  );
  return parameters;
}
