// Another module of the user's, which only the compiler can see into.

import { keyed, params } from "invocations";

export { params as declare } from "invocations";
export const swapped = params("e", "n");
export const power = (n: number, e: number) => n ** e;
export const parse = params("text", "radix?").build(parseInt);
export const numbers: readonly number[] = [];
export const table = keyed<{ one: (n: 1, e: number) => number; two: (n: 2, e: number) => number }>(power);
export const parsing = params("text", "radix?").bind(parseInt, {});
export const powers = params("base", "exponent").curry(power);
