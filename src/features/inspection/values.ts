// A bound value as text, for `explain`.

import type { Callable } from "../../runtime/declaration.js";
import { NODE_INSPECT } from "../../runtime/describe.js";
import { list, printable, quote, title } from "../../runtime/wording.js";

/** A value may say what Node is to print in its place. */
interface Disguised {
  [NODE_INSPECT]?: Callable;
}

/** Shows a value to a fixed depth, which also ends cycles, and five items wide. A getter is shown, not run. */
export function show(value: unknown, depth: number): string {
  try {
    if (typeof value === "string") return quote(value);
    if (Object(value) !== value) return printable(String(value));
    // A function shows no fields, and an invocation could hold itself.
    const custom = typeof value === "object" && depth >= 0 && (value as Disguised)[NODE_INSPECT];
    const inner = (item: unknown): string => show(item, depth - 1);
    const shown = custom
      ? custom.call(value, depth, { depth, stylize: String, colors: false }, inner)
      : value;
    if (shown !== value)
      return typeof shown === "string" ? printable(shown.replace(/\s+/g, " ")) : inner(shown);
    const type = (value as object).constructor?.name ?? "Object";
    if (depth > 0 && Array.isArray(value)) return `[${list(value, inner, 5)}]`;
    if (depth > 0 && type === "Object") {
      const entry = (key: string): string => {
        const property: { get?: unknown; value?: unknown } = Object.getOwnPropertyDescriptor(value, key)!;
        return `${printable(key)}: ${inner(property.get ?? property.value)}`;
      };
      return `{ ${list(Object.keys(value!), entry, 5)} }`;
    }
    return `[${title(type)}]`;
  } catch {
    return "[unprintable]";
  }
}
