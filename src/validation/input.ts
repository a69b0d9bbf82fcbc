// Reads outside input as names and values.

import { printable } from "../core/wording.js";

/** Collections that are read as their entries. They go by tag, which holds across realms and polyfills. */
const FORMS = ["FormData", "URLSearchParams"];

const tagOf = (value: object): string => Object.prototype.toString.call(value).slice(8, -1);

/** A field that a form repeats, or that of the `rest` parameter, becomes an array. */
function fieldsOf(form: Iterable<[string, unknown]>, rest: string | undefined): Map<string, unknown> {
  const lists = new Map<string, unknown[]>();
  for (const [name, value] of form) {
    const list = lists.get(name);
    if (list) list.push(value);
    else lists.set(name, [value]);
  }
  return new Map([...lists].map(([name, list]) => [name, list.length > 1 || name === rest ? list : list[0]]));
}

/** The entries of `input`, or what it is instead, in words that hold none of its values. */
export function entriesOf(input: unknown, rest: string | undefined): ReadonlyMap<string, unknown> | string {
  if (input === null || input === undefined) return String(input);
  if (typeof input !== "object") return `a ${typeof input}`;
  if (Array.isArray(input)) return "an array";
  const tag = tagOf(input);
  const iterable = Symbol.iterator in input;
  if (iterable && FORMS.includes(tag)) return fieldsOf(input as Iterable<[string, unknown]>, rest);
  if (iterable && tag === "Map") {
    const map = new Map(input as Map<string, unknown>);
    return [...map.keys()].every((key) => typeof key === "string")
      ? map
      : "a Map with a key that is not a string";
  }
  // Anything else that keeps its content out of its own keys would pass for empty.
  if (tag !== "Object") return `an instance of ${printable(tag)}`;
  return iterable ? "an iterable" : new Map(Object.entries(input));
}
