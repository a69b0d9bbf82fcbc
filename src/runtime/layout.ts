// Which parameters are open, apart from any value. A layout is a linked list with one link for each of them. Each
// link also sums up those after it, so that a step need not walk the list: by position it goes to the next link, and
// by name it makes a move that is remembered.

import { isBindable, isPositional } from "./declaration.js";
import type { Declaration, Parameter } from "./declaration.js";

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

/** What one step by name does, whatever its values are. moves.ts works it out. */
export interface Move {
  readonly names: readonly string[];
  /** The parameter that each value goes to, and its place, or -1 for a key or a rest. */
  readonly parameters: readonly Parameter[];
  readonly slots: readonly number[];
  /** The length of argument list that has room for them. */
  readonly size: number;
  readonly next: Layout;
}

/** The layout in which the parameters `open` are. It is built from its end. */
export function layoutOf(
  declaration: Declaration,
  open: readonly Parameter[],
  all: readonly Parameter[],
  named: readonly string[],
): Layout {
  /** Without arguments, this is the last link. */
  const link = (next?: Layout, parameter?: Parameter): Layout => {
    const slot = parameter && isPositional(parameter) ? parameter.slot : -1;
    return {
      declaration,
      parameter,
      next,
      slot,
      arity: next ? arityWith(parameter!, next) : 0,
      positions: next ? (slot < 0 || next.positions < 0 ? -1 : next.positions + 1) : 0,
      size: next?.size || slot + 1,
      all,
      named,
      moves: [],
    };
  };
  return open.reduceRight(link, link());
}

/** A parameter with a marker is not required. Keys come last, and count once, as their object. */
const arityWith = (parameter: Parameter, next: Layout): number =>
  parameter.marker ? next.arity : parameter.key ? 1 : next.arity + 1;

/** The open parameters, first to last. */
export function remaining(layout: Layout): Parameter[] {
  const open = [];
  for (; layout.parameter; layout = layout.next!) open.push(layout.parameter);
  return open;
}

/** Those of them that have a name to bind, which `"...more"` has not. */
export const bindable = (layout: Layout): Parameter[] => remaining(layout).filter(isBindable);

/** The length of argument list that has a place for each of `parameters`. A rest needs none. */
export const sizeOf = (parameters: readonly Parameter[]): number =>
  parameters.reduce((size, { marker, slot }) => (marker === "..." ? size : Math.max(size, slot + 1)), 0);
