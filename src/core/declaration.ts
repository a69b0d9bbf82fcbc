// What was declared: the parameters that a list of names spells, and the function they belong to.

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
  /** The function or class as the user wrote it, which `target` may wrap. */
  readonly source: () => unknown;
  /** Whether every parameter is required and positional, which opens the fast paths. */
  readonly plain: boolean;
}

export const isRequired = (parameter: Parameter): boolean => !parameter.marker;

export const isRest = (parameter: Parameter): boolean => parameter.marker === "..." && !parameter.key;

/** Whether its own name binds it. `"...more"` only lets other names in. */
export const isBindable = (parameter: Parameter): boolean => parameter.marker !== "..." || !parameter.key;

export const namesOf = (named: readonly { readonly name: string }[]): string[] =>
  named.map((one) => one.name);

/** Reads `spellings` and appends them to the parameters that a builder has already. */
export const parse = (spellings: readonly unknown[], before: readonly Parameter[]): Parameter[] => {
  const parameters = [...before];
  let slot = before.at(-1)?.slot ?? -1;
  for (const entry of spellings) {
    const key = Array.isArray(entry);
    slot++;
    // An empty options object is refused as a name that is not a string.
    for (const text of key && entry.length ? (entry as unknown[]) : [entry]) {
      if (typeof text !== "string") throw new DeclarationError("params: A name must be a string.");
      const marker = (/^\.\.\.|\?$/.exec(text)?.[0] ?? "") as Marker;
      parameters.push({
        name: marker === "?" ? text.slice(0, -1) : text.slice(marker.length),
        marker,
        key,
        slot,
      });
    }
  }

  const forbid = (problem: string, offends: (parameter: Parameter) => unknown): void => {
    const names = namesOf(parameters.filter(offends));
    if (names.length) throw new DeclarationError(`params: ${problem}: ${list(names, quote)}.`, names);
  };
  const seen = new Set<string>();
  forbid("Empty or malformed name", (parameter) => /^\.\.\.|\?$|^$/.exec(parameter.name));
  forbid("Repeated name", (parameter) => seen.has(parameter.name) || !seen.add(parameter.name));
  forbid("A rest or an options object must come last", (parameter) =>
    parameter.marker === "..." ? parameter !== parameters.at(-1) : parameter.key && parameter.slot < slot,
  );
  return parameters;
};
