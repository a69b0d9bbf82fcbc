// Works out where the values of a step by name go, or refuses the names. Each is worked out once.

import { UNKNOWN_NAME } from "./clauses.js";
import { isBindable, isPositional, namesOf } from "./declaration.js";
import type { Parameter } from "./declaration.js";
import { DuplicateArgumentsError, ExtraArgumentsError } from "./errors.js";
import { layoutOf, remaining, sizeOf } from "./layout.js";
import type { Layout, Move } from "./layout.js";
import { refuse } from "./refusal.js";

const knownNames = ({ all, named }: Layout): Set<string> =>
  new Set([...namesOf(all.filter(isBindable)), ...named]);

/** The open parameter of each name. Under `"...more"`, a name that is not known is a further key. */
export function lookUp(layout: Layout, names: readonly string[]): (Parameter | undefined)[] {
  const open = remaining(layout);
  const byName = new Map(open.filter(isBindable).map((parameter) => [parameter.name, parameter]));
  const more = open.find((parameter) => !isBindable(parameter));
  const known = more && knownNames(layout);
  return names.map(
    (name) => byName.get(name) ?? (more && !known!.has(name) ? { ...more, name, marker: "?" } : undefined),
  );
}

function binds(move: Move, names: readonly string[]): boolean {
  let index = 0;
  while (index < names.length && names[index] === move.names[index]) index++;
  return index === names.length && index === move.names.length;
}

/** The move that binds `names`. A refusal ends in `advice`. */
export function moveFor(layout: Layout, names: readonly string[], advice?: string): Move {
  const { moves } = layout;
  for (let index = 0; index < moves.length; index++) if (binds(moves[index]!, names)) return moves[index]!;
  return newMove(layout, names, advice);
}

function newMove(layout: Layout, names: readonly string[], advice?: string): Move {
  const { declaration, all, named } = layout;
  const parameters = lookUp(layout, names) as Parameter[];
  const refused = names.filter((_, index) => !parameters[index]);
  if (refused.length) {
    const known = knownNames(layout);
    const unknown = refused.filter((name) => !known.has(name));
    if (unknown.length) refuse(ExtraArgumentsError, layout, UNKNOWN_NAME, unknown, advice);
    refuse(DuplicateArgumentsError, layout, "Already bound name", refused, advice);
  }

  // What stays in `further` are the keys that `"...more"` lets in, which are without number.
  const further = new Set(parameters);
  const open = remaining(layout).filter((parameter) => !further.delete(parameter));
  const next = layoutOf(declaration, open, [...all, ...further], [...named, ...names]);
  const slots = parameters.map((parameter) => (isPositional(parameter) ? parameter.slot : -1));
  const move = { names, parameters, slots, size: sizeOf(parameters), next };
  if (!further.size && declaration.memory-- > 0) layout.moves.push(move);
  return move;
}
