// Writes random programs. Each step is first run, and what the run time did is written beside it as
// a claim for the compiler: that it is refused, that it fires, or which names remain.

import fc from "fast-check";
import { shapes } from "./programs/declarations.js";
import { endingsProgram } from "./programs/endings.js";
import { overloadsProgram } from "./programs/overloads.js";
import { stepsProgram } from "./programs/steps.js";

const KINDS = [stepsProgram, endingsProgram, stepsProgram, overloadsProgram];

const HEADER = `import { curry, inject, into, invoke, params, plain, provide, wrap, type ResultOf } from "invocations";
type Marked = { "~invocation": { names: any; signature: any } };
type State<Value> = 0 extends 1 & Value ? "any" : [Value] extends [Marked] ? Value["~invocation"]["names"] : { fired: Value };
type Fired<F extends Marked> = { fired: ResultOf<F> };
declare function same<Actual, Expected>(proof: [Actual, Expected] extends [Expected, Actual] ? true : { got: Actual }): void;
`;

/** One file of `count` programs, and how many steps had each outcome. */
export function programs(seed, count) {
  const tally = { refused: 0, held: 0, fired: 0 };
  const text =
    HEADER +
    fc
      .sample(shapes, { seed, numRuns: count, unbiased: true })
      .map((shape, index) => `{\n${KINDS[index % KINDS.length](shape, tally).join("\n")}\n}\n`)
      .join("");
  return { text, tally };
}
