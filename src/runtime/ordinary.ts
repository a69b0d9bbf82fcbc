// Ordinary functions over a state. Each call takes its own parameters and drops any more, a missing
// argument is `undefined`, and the last call always fires.

import { append, draft, place, run } from "./arguments.js";
import type { Values } from "./arguments.js";
import { isBindable, isPositional, isRequired, isRequiredPositional } from "./declaration.js";
import type { Callable, Parameter } from "./declaration.js";
import { sizeOf } from "./layout.js";
import type { Layout } from "./layout.js";
import { label, ofLength } from "./length.js";
import type { Body } from "./length.js";
import { lookUp } from "./moves.js";
import type { State } from "./state.js";

/** What one call takes: a parameter for each argument, and then a rest or the keys of an options object. */
type Call = readonly Parameter[];

/** Reads the keys that it takes as destructuring would, so also from a class's getters. */
function placeOptions(layout: Layout, args: unknown[], keys: readonly Parameter[], options: Values): void {
  for (const key of keys) {
    const { name } = key;
    if (!isBindable(key)) {
      for (const further of lookUp(layout, Object.keys(options)))
        if (further?.key && !keys.includes(further)) place(args, further, options[further.name]);
    } else if (Object.hasOwn(options, name) || (name in options && !(name in {})))
      place(args, key, options[name]);
  }
}

/** Given the arguments so far, makes the function for a call. */
type Link = (held: readonly unknown[]) => Callable;

/** The usual link takes one required value, and needs no list of arguments. */
function linkOfOne({ declaration }: Layout, { slot }: Parameter, next: Link | undefined): Link {
  return (held) =>
    function (value) {
      if (!next) return run(declaration, this, held, slot, value);
      const args = draft(declaration, held, slot + 1);
      args[slot] = value;
      return next(args);
    };
}

function linkOf(layout: Layout, singles: Call, tail: Call, next: Link | undefined): Link {
  const { declaration } = layout;
  const required = singles.filter(isRequired);
  const length = required.length + (tail.some(isRequired) ? 1 : 0);
  // The list has a place for each required parameter, so one that is missing is `undefined`.
  const size = sizeOf(required);
  const take: Body<readonly unknown[]> = (held, self, values) => {
    const args = draft(declaration, held, size);
    for (let index = 0; index < singles.length && index < values.length; index++)
      place(args, singles[index]!, values[index]);
    if (tail[0]?.key) placeOptions(layout, args, tail, Object(values[singles.length]) as Values);
    else if (tail[0]) append(args, tail[0].slot, values, singles.length);
    return next ? next(args) : run(declaration, self, args, -1);
  };
  return (held) => ofLength(length, take, held);
}

/**
 * A chain of functions, one for each of `calls`. The first has the function's name. `isSingle` says which
 * parameters take an argument of their own.
 */
export function ordinary(
  { layout, args }: State,
  calls: readonly Call[],
  isSingle: (parameter: Parameter) => boolean = isPositional,
): Callable {
  const first = calls.reduceRight<Link | undefined>((next, call) => {
    if (call.length === 1 && isRequiredPositional(call[0]!)) return linkOfOne(layout, call[0]!, next);
    const singles = call.filter(isSingle);
    return linkOf(layout, singles, call.slice(singles.length), next);
  }, undefined)!(args);
  return label(first, layout.declaration.name, first.length);
}
