// Signatures that are one thing in a call, and another when they are handed over as a callback.
//
// To compare a type of several signatures with a callback, the compiler erases their type parameters
// to `any`. A call never does, so a type parameter that nothing mentions tells the two apart. Writing
// a signature twice forces that comparison, and a call merges the two again.

import type { RequiredPart } from "./tuple.js";

/**
 * Parameters that take nothing once they are erased. Until a call is checked none of them is plainly
 * `void`, so none may be left out. `UnlessErased<[a: 1], any>` gives `[a: never]`.
 */
export type UnlessErased<List, Erased> = List extends readonly unknown[]
  ? { [Index in keyof List]: 0 extends 1 & Erased ? never : List[Index] }
  : never;

/**
 * The same with every type parameter erased to `any`, so only the fixed parts of the parameters count.
 * `TakesErased<<T>(xs: T[], x: T) => 0, [number[], string]>` gives `true`.
 */
export type TakesErased<Fn, List> = Fn extends {
  (...args: Extract<List, unknown[]>): unknown;
  (...args: Extract<List, unknown[]>): unknown;
}
  ? true
  : false;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- nothing else both fits every parameter and settles no type parameter
export type Any = any;

/**
 * Whether `Fn` can do with the required part of `Args`. `TakesFewest<(a: 1, b: 2) => 0, [1, 2?]>` gives `false`.
 */
export type TakesFewest<Fn, Args extends unknown[]> =
  Args extends Required<Args> ? true : TakesErased<Fn, RequiredPart<Args>>;
