// A state as one line of text.

import type { Parameter } from "./declaration.js";
import { allParameters, bindings } from "./state.js";
import type { State } from "./state.js";
import { list, printable, quote, title } from "./wording.js";

/** Shows a value to a fixed depth, which also ends cycles, and five items wide. A getter is shown, not run. */
const show = (value: unknown, depth: number): string => {
  try {
    if (typeof value === "string") return quote(value);
    if (Object(value) !== value) return printable(String(value));
    const type = (value as object).constructor?.name ?? "Object";
    if (depth && Array.isArray(value)) return `[${list(value, (item) => show(item, depth - 1), 5)}]`;
    if (depth && type === "Object") {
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
};

export const describe = (state: State): string => {
  const part = (parameter: Parameter): string => {
    const values = bindings(state)
      .filter((node) => node.parameter === parameter)
      .map((node) => node.value);
    const name = printable(parameter.name);
    const rest = parameter.marker === "...";
    const label = rest ? "..." + name : values.length ? name : name + parameter.marker;
    return `${label} = ${values.length ? show(rest ? values.flat() : values[0], 2) : "?"}`;
  };
  return `${title(state.declaration.name)}(${list(allParameters(state), part)})`;
};
