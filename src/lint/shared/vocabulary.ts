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

/** Members of its `ObjectFlags`. */
export const OBJECT = { reference: 4, mapped: 32 } as const;

/** Its `TypeFormatFlags.NoTruncation`. */
export const NO_TRUNCATION = 1;

/** The members that invocations and functions have for the compiler alone. */
export const MARKER = {
  invocation: "~invocation",
  table: "~table",
  generic: "~generic",
  wrapped: "~wrapped",
} as const;

/** The members of an invocation that take a step. */
export const STEP_MEMBERS: readonly string[] = ["with", "partial", "prepare"];
