// An invocation for code that is not the user's own: as an ordinary function, and under a decorator.

import type { Callable } from "../core/declaration.js";
import { DeclarationError } from "../core/errors.js";
import { declare, stateOf } from "../core/invocation.js";
import { refuse, remaining } from "../core/layout.js";
import { asDeclared, ordinary } from "../core/ordinary.js";
import { redirect } from "../core/state.js";
import type { State } from "../core/state.js";

const plainOf = (state: State): Callable => ordinary(state, [asDeclared(remaining(state.layout))]);

export function plain(f: unknown): unknown {
  return plainOf(stateOf(f));
}

export function wrap(f: unknown, decorate: unknown): unknown {
  const state = stateOf(f);
  const decorated: unknown = typeof decorate === "function" && decorate(plainOf(state));
  if (typeof decorated !== "function")
    refuse(DeclarationError, state.layout, "Expected a decorator, which takes a function and gives one");
  return declare(redirect(state, decorated as Callable));
}
