// A state as one line of text.

import type { Parameter } from "./declaration.js";
import { allParameters, holdings } from "./state.js";
import type { State } from "./state.js";
import { list, oneLine, printable, quote, title } from "./wording.js";

export const NODE_INSPECT = Symbol.for("nodejs.util.inspect.custom");

/** What a value asks Node to print in its place, or the value itself. */
function disguise(value: object, depth: number): unknown {
  const custom = (value as { [NODE_INSPECT]?: unknown })[NODE_INSPECT];
  // A function shows no fields, and an invocation could hold itself.
  if (typeof custom !== "function" || typeof value === "function") return value;
  const stylize = (text: string): string => text;
  return custom.call(value, depth, { depth, stylize }, (inner: unknown) => show(inner, depth - 1));
}

/** Shows a value to a fixed depth, which also ends cycles, and five items wide. A getter is shown, not run. */
function show(value: unknown, depth: number): string {
  try {
    if (typeof value === "string") return quote(value);
    if (Object(value) !== value) return printable(String(value));
    const shown = depth < 0 ? value : disguise(value as object, depth);
    if (shown !== value) return typeof shown === "string" ? oneLine(shown) : show(shown, depth - 1);
    const type = (value as object).constructor?.name ?? "Object";
    if (depth > 0 && Array.isArray(value)) return `[${list(value, (item) => show(item, depth - 1), 5)}]`;
    if (depth > 0 && type === "Object") {
      const entry = (key: string): string => {
        const property: { get?: unknown; value?: unknown } = Object.getOwnPropertyDescriptor(value, key)!;
        return `${printable(key)}: ${show(property.get ?? property.value, depth - 1)}`;
      };
      return `{ ${list(Object.keys(value!), entry, 5)} }`;
    }
    return `[${title(type)}]`;
  } catch {
    return "[unprintable]";
  }
}

export function describe(state: State): string {
  const parameters = allParameters(state);
  const held = holdings(state, parameters);
  const part = (parameter: Parameter): string => {
    const name = printable(parameter.name);
    const label =
      parameter.marker === "..." ? "..." + name : held.has(parameter) ? name : name + parameter.marker;
    return `${label} = ${held.has(parameter) ? show(held.get(parameter), 2) : "?"}`;
  };
  return `${title(state.layout.declaration.name)}(${list(parameters, part)})`;
}
