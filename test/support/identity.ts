// What the tests mean by "the same type", as text for the programs that they compile.

/**
 * `Same<A, B>` is `true` if the compiler takes the two types to be identical. `is<Expected>()(value)` compiles only if
 * `value` has exactly that type, and its error prints both types.
 */
export const IDENTITY = `export type Same<A, B> = (<T>() => T extends A ? 1 : 0) extends <T>() => T extends B ? 1 : 0 ? true : false;
export const is = <Expected>() =>
  function <Actual>(this: Same<Expected, Actual> extends true ? void : { expected: Expected; actual: Actual }, value: Actual) {};`;
