// Another module of the user's, which only the compiler can see into.

import { params } from "invocations";

export { params as declare } from "invocations";
export const swapped = params("e", "n");
export const power = (n: number, e: number) => n ** e;
export const parse = params("text", "radix?").build(parseInt);
export const numbers: readonly number[] = [];
