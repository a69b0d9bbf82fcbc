// Which parameters are open, apart from any value. It says where each value goes, so that a step
// only has to put it there: by position it is the next link, and by name a move that is remembered.

import { isBindable, isPositional, namesOf } from "./declaration.js";
import type { Declaration, Parameter } from "./declaration.js";
import { DuplicateArgumentsError } from "./errors.js";
import type { InvocationError } from "./errors.js";
import { list, quoteWithHint, title, validNames } from "./wording.js";

export interface Layout {
  readonly declaration: Declaration;
  /** The first open parameter, and the layout without it. The last link has neither. */
  readonly parameter: Parameter | undefined;
  readonly next: Layout | undefined;
  /** Where the next positional value goes, or -1 before a rest, an options object or the end. */
  readonly slot: number;
  /** How many required arguments are missing. An options object counts once. */
  readonly arity: number;
  /** The names that were bound by name. */
  readonly named: readonly string[];
  /** The steps by name that were taken from here. */
  moves: readonly Move[];
}

export interface Move {
  /** The parameter that each value goes to. */
  readonly parameters: readonly Parameter[];
  /** Whether the values come by name, and not in an options object by position. */
  readonly byName: boolean;
  /** The length of argument list that has room for them. */
  readonly size: number;
  readonly next: Layout;
}

const NONE: readonly never[] = [];

export function layoutOf(
  declaration: Declaration,
  open: readonly Parameter[],
  named: readonly string[] = NONE,
): Layout {
  const link = (next: Layout | undefined, parameter: Parameter | undefined): Layout => {
    const later = next?.arity ?? 0;
    // Keys come last and count once, as their object.
    const arity = !parameter || parameter.marker ? later : parameter.key ? 1 : later + 1;
    const slot = parameter && isPositional(parameter) ? parameter.slot : -1;
    return { declaration, parameter, next, slot, arity, named, moves: NONE };
  };
  return open.reduceRight(link, link(undefined, undefined));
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
  const isUnknown = (name: string): boolean => Class !== DuplicateArgumentsError && !valid.includes(name);
  const shown = list(names, (name) => quoteWithHint(name, isUnknown(name) ? valid : NONE));
  throw new Class(
    `${title(layout.declaration.name)}: ${problem}${shown && ": " + shown}. ${validNames(valid)}${advice}`,
    names,
  );
}
