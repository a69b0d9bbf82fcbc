// Ordinary functions over a state. Each call takes its own parameters and drops any more, a missing
// argument is `undefined`, and the last call always fires.

import { append, draft, place, run } from "./arguments.js";
import type { Values } from "./arguments.js";
import { isBindable, isPositional, isRequired } from "./declaration.js";
import type { Callable, Parameter } from "./declaration.js";
import { label } from "./invocation.js";
import { sizeOf } from "./layout.js";
import { lookUp } from "./moves.js";
import type { State } from "./state.js";

/** What one call takes. */
export interface Call {
  /** The parameters that take one argument each. */
  readonly singles: readonly Parameter[];
  /** What takes the arguments after those: a rest, or the keys of an options object. */
  readonly tail: readonly Parameter[];
}

/** A call that takes `parameters` as the function itself does. */
export const asDeclared = (parameters: readonly Parameter[]): Call => ({
  singles: parameters.filter(isPositional),
  tail: parameters.filter((parameter) => !isPositional(parameter)),
});

/** Reads the keys that it takes as destructuring would, so also from a class's getters. */
function placeOptions(state: State, args: unknown[], keys: readonly Parameter[], options: Values): void {
  for (const key of keys) {
    const { name } = key;
    if (!isBindable(key)) {
      for (const further of lookUp(state, Object.keys(options)))
        if (further?.key && !keys.includes(further)) place(args, further, options[further.name]);
    } else if (Object.hasOwn(options, name) || (name in options && !(name in {})))
      place(args, key, options[name]);
    else if (isRequired(key)) place(args, key, undefined);
  }
}

/** Given the arguments so far, makes the function for a call. */
type Link = (held: readonly unknown[]) => Callable;

function linkOf(state: State, { singles, tail }: Call, next: Link | undefined): Link {
  const { declaration } = state.layout;
  const only = singles.length === 1 && !tail.length ? singles[0]! : undefined;
  if (!next && only && isRequired(only) && !only.key) {
    const { slot } = only;
    return (held) =>
      function (value) {
        return run(declaration, this, held, slot, value);
      };
  }

  const size = sizeOf(singles.filter(isRequired));
  return (held) =>
    function (...values) {
      const args = draft(declaration, held, size);
      for (let index = 0; index < singles.length; index++)
        if (index < values.length || isRequired(singles[index]!)) place(args, singles[index]!, values[index]);
      if (tail.length) {
        if (tail[0]!.key) placeOptions(state, args, tail, Object(values[singles.length]) as Values);
        else append(args, tail[0]!.slot, values, singles.length);
      }
      return next ? next(args) : run(declaration, this, args, -1);
    };
}

/** A chain of functions, one for each of `calls`. The first has the function's name. */
export function ordinary(state: State, calls: readonly Call[]): Callable {
  const first = calls.reduceRight<Link | undefined>((next, call) => linkOf(state, call, next), undefined)!;
  const { singles, tail } = calls[0]!;
  const length = singles.filter(isRequired).length + Number(tail.some(isRequired));
  return label(first(state.args), state.layout.declaration.name, length);
}
