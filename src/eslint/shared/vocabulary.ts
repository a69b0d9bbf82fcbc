// The numbers and names by which the rules recognise things. The plugin loads no compiler, so it cannot import its enums.

/** Members of TypeScript's `SymbolFlags`. */
export const SYMBOL = {
  class: 1 << 5,
  method: 1 << 13,
  accessor: (1 << 15) | (1 << 16),
  typeParameter: 1 << 18,
  optional: 1 << 24,
} as const;

/** Members of its `ElementFlags`. Every flag from `rest` up is some kind of rest. */
export const ELEMENT = { optional: 2, rest: 4 } as const;

/** Its `ObjectFlags.Reference`. */
export const TYPE_REFERENCE = 4;

/** Its `TypeFormatFlags.NoTruncation`. */
export const NO_TRUNCATION = 1;

/** The members that an invocation and a keyed function have for the compiler alone. */
export const MARKER = { invocation: "~invocation", table: "~table" } as const;

/** The members of an invocation that take a step. */
export const STEP_MEMBERS: readonly string[] = ["with", "partial", "prepare"];
