// Functions with a chosen `length`, which test runners and routers read to tell what a callback takes.

import type { Callable } from "./declaration.js";

export function label(fn: Callable, name: string, length: number): Callable {
  Object.defineProperty(fn, "name", { value: name });
  return Object.defineProperty(fn, "length", { value: length });
}

/** What such a function does with what it holds, its `this` and its arguments. */
export type Body<Held> = (held: Held, self: unknown, values: IArguments) => unknown;

/** A literal has its length for free, and redefining it is slow. */
// prettier-ignore
export function ofLength<Held>(length: number, body: Body<Held>, held: Held): Callable {
  if (length === 1) return function (_a) { return body(held, this, arguments); };
  if (length === 2) return function (_a, _b) { return body(held, this, arguments); };
  if (length === 3) return function (_a, _b, _c) { return body(held, this, arguments); };
  const fn: Callable = function () { return body(held, this, arguments); };
  return length ? label(fn, "", length) : fn;
}
