// Signatures that take one thing in a call, and another when they are passed as a callback.
//
// To compare a type that has several signatures with a callback, the compiler erases their type parameters: it puts
// `any` in their place (TypeScript issue 50050). In a call it never does. So a signature can tell which is happening
// from a type parameter that nothing else mentions. A lone signature is repeated to get that treatment, and a call
// sees the two as one.

import type { RequiredPart } from "./tuple.js";

/**
 * Parameters that are `List` in a call, and take nothing as a callback. The condition also hides a `void` among them,
 * which the compiler would let a call leave out. `UnlessErased<[a: 1], any>` gives `[a: never]`.
 */
export type UnlessErased<List, Erased> = List extends readonly unknown[]
  ? { [Index in keyof List]: 0 extends 1 & Erased ? never : List[Index] }
  : never;

/**
 * Whether `Fn` takes `List` with its type parameters erased, so that only the fixed parts of its parameters count.
 * `TakesErased<<T>(xs: T[], x: T) => 0, [number[], string]>` gives `true`.
 */
export type TakesErased<Fn, List, Result = unknown> = Fn extends {
  (...args: Extract<List, unknown[]>): Result;
  (...args: Extract<List, unknown[]>): Result;
}
  ? true
  : Fn extends {
        new (...args: Extract<List, unknown[]>): Result;
        new (...args: Extract<List, unknown[]>): Result;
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
