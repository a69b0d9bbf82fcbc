// The argument list that a function will get: how it is copied, filled and passed.

import type { Declaration, Parameter } from "./declaration.js";

export type Values = Record<string, unknown>;

/** A copy of `held` to fill in, of at least `size`, with an options object of its own. */
export function draft({ hasOptions }: Declaration, held: readonly unknown[], size: number): unknown[] {
  const args = new Array<unknown>(Math.max(held.length, size));
  for (let index = 0; index < held.length; index++) args[index] = held[index];
  if (hasOptions) args[held.length - 1] = { ...(held[held.length - 1] as Values) };
  return args;
}

/** Puts the value of one parameter into a draft. The value of a rest is a list, which is appended. */
export function place(args: unknown[], { name, marker, key, slot }: Parameter, value: unknown): void {
  if (key) setKey(args[slot] as Values, name, value);
  else if (marker === "...") append(args, slot, value as unknown[], 0);
  else args[slot] = value;
}

/** Appends `values`, from the index `from` on, to the rest that starts at `slot`. */
export function append(args: unknown[], slot: number, values: ArrayLike<unknown>, from: number): void {
  for (let end = Math.max(args.length, slot); from < values.length; from++) args[end++] = values[from];
}

/** To assign an inherited key would set the prototype, or throw if that is frozen. */
function setKey(options: Values, name: string, value: unknown): void {
  if (name in options)
    Object.defineProperty(options, name, { value, writable: true, configurable: true, enumerable: true });
  else options[name] = value;
}

/**
 * Runs the function on `args`, with `value` in place of the one at `slot`, which may be -1 for none.
 * `args` is not changed. Short lists are spelt out, since that needs no copy.
 */
export function run(
  declaration: Declaration,
  self: unknown,
  args: readonly unknown[],
  slot: number,
  value?: unknown,
): unknown {
  const { target, source } = declaration;
  const end = Math.max(args.length - 1, slot);
  if (end < 0 || end > 5 || source) {
    const list = draft(declaration, args, end + 1);
    if (slot >= 0) list[slot] = value;
    return source ? target(list) : target.apply(self, list);
  }
  const last = slot === end ? value : declaration.hasOptions ? { ...(args[end] as Values) } : args[end];
  if (end === 0) return target.call(self, last);
  const first = slot === 0 ? value : args[0];
  if (end === 1) return target.call(self, first, last);
  const second = slot === 1 ? value : args[1];
  if (end === 2) return target.call(self, first, second, last);
  const third = slot === 2 ? value : args[2];
  if (end === 3) return target.call(self, first, second, third, last);
  const fourth = slot === 3 ? value : args[3];
  if (end === 4) return target.call(self, first, second, third, fourth, last);
  return target.call(self, first, second, third, fourth, slot === 4 ? value : args[4], last);
}
