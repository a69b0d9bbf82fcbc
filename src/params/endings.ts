// The endings of the builder that give a plain function.

import { bindNames, bindPositions, fire, firesOnOne, fireWithOne } from "../core/binding.js";
import { isPositional, isRequired, isRest, namesOf, repeated } from "../core/declaration.js";
import type { Callable, Parameter } from "../core/declaration.js";
import { DeclarationError } from "../core/errors.js";
import { label } from "../core/invocation.js";
import { refuse, remaining } from "../core/layout.js";
import { lookUp } from "../core/moves.js";
import type { Layout } from "../core/layout.js";
import { ordinary } from "../core/ordinary.js";
import type { State } from "../core/state.js";

export function bind(start: State, values: unknown): Callable {
  const state = bindNames(start, values);
  const { declaration, arity } = state.layout;
  const bound: Callable = function (first) {
    return firesOnOne(state, arguments.length)
      ? fireWithOne(state, this, first)
      : fire(bindPositions(state, arguments), this);
  };
  return label(bound, declaration.name, arity);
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
function parametersNamed(layout: Layout, given: readonly unknown[]): Parameter[] {
  const names = given.map(String);
  const found = lookUp(layout, names);
  forbid(
    layout,
    "Unknown name",
    names.filter((_, index) => !found[index]),
  );
  return found as Parameter[];
}

const canBePiped = (parameter: Parameter): boolean => isRequired(parameter) && isPositional(parameter);

/** The usual shape needs no argument list: the closure holds the few other values itself. */
const pipeFirst =
  (target: Callable, count: number): Callable =>
  (b, c, d): Callable =>
    function (a) {
      if (count === 0) return target.call(this, a);
      if (count === 1) return target.call(this, a, b);
      return count === 2 ? target.call(this, a, b, c) : target.call(this, a, b, c, d);
    };

export function pipeable(state: State, name: unknown): Callable {
  const { layout } = state;
  const piped = name === undefined ? remaining(layout).find(canBePiped) : parametersNamed(layout, [name])[0];
  if (!piped || !canBePiped(piped))
    refuse(DeclarationError, layout, "Only a required positional name can be piped", piped && [piped.name]);
  const others = remaining(layout).filter((other) => other !== piped);
  const count = others.length;
  return !piped.slot && count < 4 && others.every(canBePiped)
    ? label(pipeFirst(layout.declaration.target, count), layout.declaration.name, count)
    : ordinary(state, [others, [piped]]);
}

export function curry(state: State, spelt: readonly unknown[]): Callable {
  const { layout } = state;
  const required = remaining(layout).filter(isRequired);
  const groups = spelt.length
    ? spelt.map((group) => parametersNamed(layout, [group].flat()))
    : required.map((parameter) => [parameter]);
  const listed = groups.flat();
  forbid(layout, "Repeated name", namesOf(repeated(listed)));
  forbid(layout, "Missing name", namesOf(required.filter((one) => !listed.includes(one))));
  forbid(
    layout,
    "A rest must come last in its group",
    namesOf(groups.flatMap((group) => group.slice(0, -1).filter(isRest))),
  );
  return ordinary(state, groups.length ? groups : [[]], (parameter) => !isRest(parameter));
}
