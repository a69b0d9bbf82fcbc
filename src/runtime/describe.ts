// A state as one line of text.

import type { Parameter } from "./declaration.js";
import { remaining } from "./layout.js";
import { holding } from "./state.js";
import type { State } from "./state.js";
import { list, printable, title } from "./wording.js";

export const NODE_INSPECT = Symbol.for("nodejs.util.inspect.custom");

/** `showValue` gives the text for a bound value. */
export function describe(state: State, showValue: (value: unknown) => string): string {
  const { declaration, all } = state.layout;
  const open = remaining(state.layout);
  const part = (parameter: Parameter): string => {
    const { name, marker } = parameter;
    const held = holding(state, parameter, !open.includes(parameter));
    const spelt = marker === "..." ? marker + printable(name) : printable(name) + (held ? "" : marker);
    return `${spelt} = ${held ? showValue(held[0]) : "?"}`;
  };
  return `${title(declaration.name)}(${list(all, part)})`;
}
