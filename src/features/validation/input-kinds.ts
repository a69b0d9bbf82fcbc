// Tells what kind of thing outside input is.

import { printable } from "../../runtime/wording.js";

/** Those that hold names and values. A form is a `FormData` or `URLSearchParams`. */
type InputKind = "record" | "form" | "map";

/** Kinds go by tag, which holds across realms and polyfills. */
const tagOf = (value: unknown): string => Object.prototype.toString.call(value);

/** A record without a prototype, such as a router's or a module namespace, may have any tag. */
function inheritsNothing(input: object): boolean {
  const prototype = Object.getPrototypeOf(input) as object | null;
  return !prototype || (!Object.getPrototypeOf(prototype) && !Object.getOwnPropertyNames(prototype).length);
}

function hasOnlyNames(map: Map<unknown, unknown>): boolean {
  for (const key of map.keys()) if (typeof key !== "string") return false;
  return true;
}

/** Anything else that keeps its content out of its own keys would pass for empty, and has no kind. */
export function kindOfInput(input: unknown): InputKind | undefined {
  if (!input || typeof input !== "object") return undefined;
  const tag = tagOf(input);
  if (!(input as Partial<Iterable<unknown>>)[Symbol.iterator])
    return tag === "[object Object]" || inheritsNothing(input) ? "record" : undefined;
  if (tag === "[object FormData]" || tag === "[object URLSearchParams]") return "form";
  return tag === "[object Map]" && hasOnlyNames(input as Map<unknown, unknown>) ? "map" : undefined;
}

/** What input without a kind is, in words that hold none of its values. */
export function describeInput(input: unknown): string {
  if (input === null || input === undefined) return String(input);
  if (typeof input !== "object") return `a ${typeof input}`;
  if (Array.isArray(input)) return "an array";
  const tag = tagOf(input).slice(8, -1);
  if (tag === "Map" && Symbol.iterator in input) return "a Map with a key that is not a string";
  return tag === "Object" ? "an iterable" : `an instance of ${printable(tag)}`;
}

/**
 * What a browser sends for a field that was left empty: no text, or a file without name and content. React names that
 * file "undefined".
 */
export function isBlank(value: unknown): boolean {
  if (tagOf(value) !== "[object File]") return value === "";
  const { name, size } = value as { name: string; size: number };
  return !size && (!name || name === "undefined");
}

export type Entries = Iterable<[name: string, value: unknown]>;

/** One by one, so that a flood need not be read to its end. */
export function* entriesOf(record: Record<string, unknown>): Entries {
  for (const name of Object.keys(record)) yield [name, record[name]];
}
