// Works out where the values of a step by name go, or refuses the names. Each is worked out once.

import { isBindable, isRequired, namesOf } from "./declaration.js";
import type { Parameter } from "./declaration.js";
import { DuplicateArgumentsError, ExtraArgumentsError } from "./errors.js";
import { layoutOf, refuse, remaining, sizeOf } from "./layout.js";
import type { Move } from "./layout.js";
import { allParameters } from "./state.js";
import type { State } from "./state.js";

const knownNames = (state: State): Set<string> => new Set(namesOf(allParameters(state).filter(isBindable)));

/** The open parameter of each name. Under `"...more"`, a name that is not known is a further key. */
export function lookUp(state: State, names: readonly string[]): (Parameter | undefined)[] {
  const open = remaining(state.layout);
  const byName = new Map(open.filter(isBindable).map((parameter) => [parameter.name, parameter]));
  const more = open.find((parameter) => !isBindable(parameter));
  const known = more && knownNames(state);
  return names.map(
    (name) => byName.get(name) ?? (more && !known!.has(name) ? { ...more, name, marker: "?" } : undefined),
  );
}

function binds({ parameters }: Move, names: readonly string[]): boolean {
  let index = 0;
  while (index < names.length && parameters[index]?.name === names[index]) index++;
  return index === names.length && index === parameters.length;
}

/** The move that binds `names`. Unless they come `byName`, they are the keys of an object by position. */
export function moveFor(state: State, names: readonly string[], byName: boolean = true): Move {
  for (const move of state.layout.moves) if (move.byName === byName && binds(move, names)) return move;
  return newMove(state, names, byName);
}

function newMove(state: State, names: readonly string[], byName: boolean): Move {
  const { layout } = state;
  const { declaration, named } = layout;
  const parameters = lookUp(state, names) as Parameter[];
  const refused = names.filter((_, index) => !parameters[index]);
  if (refused.length) {
    const known = knownNames(state);
    const unknown = refused.filter((name) => !known.has(name));
    const advice = byName ? "" : " To ignore other keys, use plain.";
    if (unknown.length) refuse(ExtraArgumentsError, layout, "Unknown name", unknown, advice);
    refuse(DuplicateArgumentsError, layout, "Already bound name", refused, advice);
  }

  const taken = new Set(parameters);
  const open = remaining(layout).filter((parameter) => !taken.delete(parameter));
  // The type cannot know which optional keys an object by position had, so none stays open.
  const next = byName
    ? layoutOf(declaration, open, named.concat(names))
    : layoutOf(declaration, open.filter(isRequired), named);
  const move = { parameters, byName, size: sizeOf(parameters), next };
  // What is still in `taken` are further keys, which are without number.
  if (!taken.size && declaration.memory-- > 0) layout.moves = [...layout.moves, move];
  return move;
}
