// What the type of a step on a generic function remembers.

import type { Placed } from "../../names/placing.js";
import type { Spelling } from "../../names/spelling.js";
import type { Comparable } from "./held.js";

/** What a step on a generic function goes by. */
export interface GenericState {
  /** What remains, with the type parameters widened. */
  names: Spelling[];
  args: unknown[];
  result: unknown;
  fn: unknown;
  /** Every name, bound or not, and the types of the values so far. Read them with `DeclaredIn` and `HeldBy`. */
  declared: Spelling[];
  held: unknown;
}

/**
 * The state of a `Generic` with these type arguments.
 *
 * One step is assignable to another if their states are. That should not depend on what the bound parameters are
 * called, nor on a literal that settles nothing, as in `taking(2)` and `taking(3)`. So `held` has only what matters,
 * by position. The names and the values as they were written stand in a union with `{}`, to which any object is
 * assignable.
 *
 * The state is read from a member so that it has no name, which a declaration file could not spell.
 */
export type StateOf<
  Names extends Spelling[],
  Args extends unknown[],
  Result,
  Fn,
  Declared extends Spelling[],
  Held,
> = {
  state: {
    names: Names;
    args: Args;
    result: Result;
    fn: Fn;
    declared: Spelling[];
    held: Placed<Declared, Comparable<Fn, Declared, Held>, never>;
    written: { values: Held; names: Declared } | {};
  };
}["state"];

/** Every name of the function. A state that a program spells out may have them in `declared` alone. */
export type DeclaredIn<State extends GenericState> = NamesWritten<State["written" & keyof State], State["declared"]>;

type NamesWritten<Written, Otherwise extends Spelling[]> = [Extract<Written, { names: unknown }>] extends [never]
  ? Otherwise
  : Extract<Extract<Written, { names: unknown }>["names"], Spelling[]>;
