// The first invocation of a function. Unlike a later step it has the function's name, and a short cut for a
// complete call.

import { firesOnOne, fireWithOne } from "./binding.js";
import type { Callable } from "./declaration.js";
import { NODE_INSPECT } from "./describe.js";
import { call, inspectInNode, partial, prepare, STATE, step, withNames } from "./invocation.js";
import type { Members } from "./invocation.js";
import { label } from "./length.js";
import { State } from "./state.js";

/** A function takes its name from its key and its length from its literal. To redefine either is slow. */
// prettier-ignore
function named(name: string, arity: number, direct: number, target: Callable, bind: Callable): Callable {
  const { [name]: f }: Record<string, Callable> =
    arity === 1 ? { [name]: function (_a) { return Reflect.apply(arguments.length === direct ? target : bind, this, arguments); } } :
    arity === 2 ? { [name]: function (_a, _b) { return Reflect.apply(arguments.length === direct ? target : bind, this, arguments); } } :
    arity === 3 ? { [name]: function (_a, _b, _c) { return Reflect.apply(arguments.length === direct ? target : bind, this, arguments); } } :
    { [name]: function () { return Reflect.apply(arguments.length === direct ? target : bind, this, arguments); } };
  return arity > 3 ? label(f!, name, arity) : f!;
}

/** The invocation of a `start` state. */
export function declare(state: State): Callable {
  const { declaration, arity } = state.layout;
  const { name, parameters, target, source, hasOptions } = declaration;
  // With this many arguments there is nothing to bind, check or drop.
  const direct = hasOptions || source ? -1 : parameters.length;
  const f: Callable & Members = named(name, arity, direct, target, function (first) {
    if (arguments.length === 1 && arity > 1) return step(state, first);
    return firesOnOne(state, arguments.length)
      ? fireWithOne(state, this, first)
      : call(state, this, ...arguments);
  });
  // A named function has a shape of its own. If `invocation` met that too, every step would take twice as long.
  state.owner = f;
  f[STATE] = state;
  f.with = withNames;
  f.partial = partial;
  f.prepare = prepare;
  f[NODE_INSPECT] = inspectInNode;
  return f;
}
