// Which parameters are open, apart from any value. It says where each value goes, so that a step
// only has to put it there: by position it is the next link, and by name a move that is remembered.

import { isBindable, isPositional, namesOf } from "./declaration.js";
import type { Declaration, Parameter } from "./declaration.js";
import { DuplicateArgumentsError } from "./errors.js";
import type { InvocationError } from "./errors.js";
import { list, quote, quoteWithHint, title, validNames } from "./wording.js";

export interface Layout {
  readonly declaration: Declaration;
  /** The first open parameter, and the layout without it. The last link has neither. */
  readonly parameter: Parameter | undefined;
  readonly next: Layout | undefined;
  /** Where the next positional value goes, or -1 before a rest, an options object or the end. */
  readonly slot: number;
  /** How many required arguments are missing. An options object counts once. */
  readonly arity: number;
  /** How many parameters are open, if they are all positional, and otherwise -1. */
  readonly positions: number;
  /** In that case, the length of argument list that has room for them. */
  readonly size: number;
  /** Every parameter, open or not: those declared, and then the keys that `"...more"` has let in. */
  readonly all: readonly Parameter[];
  /** The names that were bound by name, or before a wrapper came between. */
  readonly named: readonly string[];
  /** The steps by name that were taken from here. */
  readonly moves: Move[];
}

export interface Move {
  readonly names: readonly string[];
  /** The parameter that each value goes to, and its place, or -1 for a key or a rest. */
  readonly parameters: readonly Parameter[];
  readonly slots: readonly number[];
  /** The length of argument list that has room for them. */
  readonly size: number;
  readonly next: Layout;
}

export function layoutOf(
  declaration: Declaration,
  open: readonly Parameter[],
  all: readonly Parameter[],
  named: readonly string[],
): Layout {
  const link = (next?: Layout, parameter?: Parameter): Layout => {
    const later = next?.arity ?? 0;
    // Keys come last and count once, as their object.
    const arity = !parameter || parameter.marker ? later : parameter.key ? 1 : later + 1;
    const slot = parameter && isPositional(parameter) ? parameter.slot : -1;
    const positions = !next ? 0 : slot < 0 || next.positions < 0 ? -1 : next.positions + 1;
    return {
      declaration,
      parameter,
      next,
      slot,
      arity,
      positions,
      size: next?.size || slot + 1,
      all,
      named,
      moves: [],
    };
  };
  return open.reduceRight(link, link());
}

/** The open parameters, first to last. */
export function remaining(layout: Layout): Parameter[] {
  const open = [];
  for (; layout.parameter; layout = layout.next!) open.push(layout.parameter);
  return open;
}

export const bindable = (layout: Layout): Parameter[] => remaining(layout).filter(isBindable);

/** The length of argument list that has a place for each of `parameters`. A rest needs none. */
export const sizeOf = (parameters: readonly Parameter[]): number =>
  parameters.reduce((size, { marker, slot }) => (marker === "..." ? size : Math.max(size, slot + 1)), 0);

/** Throws an error that gives the function, the problem, the offending names and the valid ones. */
export function refuse(
  Class: typeof InvocationError,
  layout: Layout,
  problem: string,
  names: readonly string[] = [],
  advice: string = "",
): never {
  const valid = namesOf(bindable(layout));
  // Only a name that is unknown can be a slip.
  const shown = list(names, (name) =>
    Class === DuplicateArgumentsError || valid.includes(name) ? quote(name) : quoteWithHint(name, valid),
  );
  throw new Class(
    `${title(layout.declaration.name)}: ${problem}${shown && ": " + shown}. ${validNames(valid)}${advice}`,
    names,
  );
}
