// How one of several overloads steps aside.
//
// An overload that does not apply ends in a rest, named `none`, which no call has arguments for. The compiler
// passes over a wrong count in silence, so a mistake gets the sentence of the overload that applies, and no list.
// Its last type parameter, `Gate`, is never inferred: deferred.ts says what it is for.

import type { AnswerNow, IsGeneric } from "./deferred.js";

/** More arguments than any call has. */
export type TooMany = [never, never, never, never, never, never];

/** A rest that takes nothing if `Applies` is known to be `true`. `OnlyIf<true, never>` gives `[]`. */
export type OnlyIf<Applies, Gate> =
  AnswerNow<Applies extends true ? [true] : [false], Gate> extends true ? [] : TooMany;

/** For an argument whose type is a type parameter. */
export type IfGeneric<Type, Gate> = IsGeneric<Type, Gate> extends true ? [] : TooMany;

/** The reverse: a rest that takes nothing, unless `Condition` is known to be `true`. */
export type Unless<Condition, Gate> =
  AnswerNow<Condition extends true ? [true] : [false], Gate> extends true ? TooMany : [];
