// Runs a step, and writes what the run time did as a claim for the compiler.

import { compileFunction } from "node:vm";
import * as library from "invocations";

export function run(code, f) {
  try {
    const step = compileFunction(`return ${code}`, ["f", ...Object.keys(library)]);
    return { value: step(f, ...Object.values(library)) };
  } catch (error) {
    if (error instanceof library.InvocationError) return { refused: true };
    throw error;
  }
}

const MARKED = { required: "@", optional: "@?", rest: "...@", key: "@", optionalKey: "@?", keyRest: "...@" };

export function spelling(f) {
  const spelt = (inObject) =>
    library
      .inspect(f)
      .parameters.filter(({ kind }) => /key/i.test(kind) === inObject)
      .map(({ name, kind }) => MARKED[kind].replace("@", name));
  return JSON.stringify([...spelt(false), ...(spelt(true).length ? [spelt(true)] : [])]);
}

/** Rolls the dice that came with a shape. */
export function roller(dice) {
  let rolls = 0;
  const roll = (sides) => (dice[rolls % dice.length] + Math.floor(rolls++ / dice.length)) % sides;
  const choose = (options) => options[roll(options.length)];
  const shuffle = (list) =>
    list
      .map((item) => [roll(99), item])
      .sort(([one], [other]) => one - other)
      .map(([, item]) => item);
  return { roll, choose, shuffle };
}

/** That `code` is refused, if there is no `state`, or that it leaves that state. */
export const claim = (name, code, state) =>
  state
    ? [`const ${name} = ${code};`, `same<State<typeof ${name}>, ${state}>(true);`]
    : ["// @ts-expect-error", `${code};`];
