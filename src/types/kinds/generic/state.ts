// What the type of a step on a generic function remembers.
//
// The examples in this folder use a state called `Pushing`. It belongs to `<T>(xs: T[], x: T) => T[]`, and holds a
// `Row[]` for `xs`. A `Row` is `{ id: number; note?: string }`.

import type { Spelling } from "../../names/spelling.js";

/** What a step on a generic function goes by. */
export interface GenericState {
  /** What remains, with the type parameters widened. */
  names: Spelling[];
  args: unknown[];
  result: unknown;
  /** Read it with `FunctionIn`. */
  fn: unknown;
  /** Every name, bound or not, and the types of the values so far. Read them with `DeclaredIn` and `HeldBy`. */
  declared: Spelling[];
  held: unknown;
}

/**
 * The function, without what may stand beside it for a comparison of two steps.
 *
 * `FunctionIn<Pushing>` gives `<T>(xs: T[], x: T) => T[]`.
 */
export type FunctionIn<State extends GenericState> = Extract<State["fn"], Function>;

/**
 * Every name of the function. A state that a program spells out may have them in `declared` alone.
 *
 * `DeclaredIn<Pushing>` gives `["xs", "x"]`.
 */
export type DeclaredIn<State extends GenericState> = NamesWritten<
  State["written" & keyof State],
  State["declared"]
>;

/**
 * The names in `Written`, or `Otherwise` if it has none.
 *
 * `NamesWritten<{ names: ["a"] } | {}, []>` gives `["a"]`.
 */
type NamesWritten<Written, Otherwise extends Spelling[]> = [Extract<Written, { names: unknown }>] extends [
  never,
]
  ? Otherwise
  : Extract<Extract<Written, { names: unknown }>["names"], Spelling[]>;
