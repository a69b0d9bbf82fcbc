// The endings of the builder that give a plain function.

import { run } from "../core/arguments.js";
import { bindNames, bindPositions, bindsOne, fire } from "../core/binding.js";
import { isPositional, isRequired, isRest, namesOf, repeated } from "../core/declaration.js";
import type { Callable, Parameter } from "../core/declaration.js";
import { DeclarationError } from "../core/errors.js";
import { label } from "../core/invocation.js";
import { refuse, remaining } from "../core/layout.js";
import { lookUp } from "../core/moves.js";
import type { Layout } from "../core/layout.js";
import { asDeclared, ordinary } from "../core/ordinary.js";
import type { State } from "../core/state.js";

export function bind(start: State, values: unknown): Callable {
  const state = bindNames(start, values);
  const { layout, args } = state;
  const { declaration, slot, next } = layout;
  const general: Callable = function (...given) {
    return fire(bindPositions(state, given), this);
  };
  const bound: Callable = function (first) {
    return bindsOne(layout, arguments.length) && !next!.arity
      ? run(declaration, this, args, slot, first)
      : Reflect.apply(general, this, arguments);
  };
  return label(bound, declaration.name, layout.arity);
}

export function named(state: State): Callable {
  const invoke: Callable = function (values) {
    return fire(bindNames(state, values), this);
  };
  return label(invoke, state.layout.declaration.name, 1);
}

function forbid(layout: Layout, problem: string, names: readonly string[]): void {
  if (names.length) refuse(DeclarationError, layout, problem, names);
}

/** The parameter of each name. */
function parametersNamed(state: State, names: readonly unknown[]): Parameter[] {
  const { layout } = state;
  if (!names.every((name) => typeof name === "string"))
    refuse(DeclarationError, layout, "A name must be a string");
  const found = lookUp(state, names);
  forbid(
    layout,
    "Unknown name",
    names.filter((_, index) => !found[index]),
  );
  return found as Parameter[];
}

const canBePiped = (parameter: Parameter): boolean => isRequired(parameter) && isPositional(parameter);

export function pipeable(state: State, name: unknown): Callable {
  const { layout } = state;
  const piped = name === undefined ? remaining(layout).find(canBePiped) : parametersNamed(state, [name])[0];
  if (!piped || !canBePiped(piped))
    refuse(
      DeclarationError,
      layout,
      "Only a required positional parameter can be piped",
      piped && [piped.name],
    );
  return ordinary(state, [
    asDeclared(remaining(layout).filter((other) => other !== piped)),
    asDeclared([piped]),
  ]);
}

export function curry(state: State, spelt: readonly unknown[]): Callable {
  const { layout } = state;
  const required = remaining(layout).filter(isRequired);
  const groups = spelt.length
    ? spelt.map((group) => parametersNamed(state, Array.isArray(group) ? [...group] : [group]))
    : required.map((parameter) => [parameter]);
  const listed = groups.flat();
  forbid(layout, "Repeated name", namesOf(repeated(listed)));
  forbid(layout, "A required name is left out", namesOf(required.filter((one) => !listed.includes(one))));
  forbid(
    layout,
    "A rest must end its group",
    namesOf(groups.flatMap((group) => group.slice(0, -1).filter(isRest))),
  );
  return ordinary(
    state,
    (groups.length ? groups : [[]]).map((group) => ({
      singles: group.filter((parameter) => !isRest(parameter)),
      tail: group.filter(isRest),
    })),
  );
}
