// How an ending of the builder chooses among its overloads.
//
// An overload that does not apply ends in a rest which no call has arguments for. The compiler passes
// over a wrong count in silence, so a mistake gets the sentence of the one that applies, and no list.

import type { AnswerNow, IsGeneric } from "../types/deferred.js";
import type { IsPending } from "./fitted.js";

type TooMany = [never, never, never];

/** A rest that takes nothing if `Applies` is known to be `true`. `OnlyIf<true, never>` gives `[]`. */
export type OnlyIf<Applies, Now> =
  AnswerNow<Applies extends true ? [true] : [false], Now> extends true ? [] : TooMany;

/** For an argument whose type is a type parameter. */
export type IfGeneric<Type, Now> = IsGeneric<Type, Now> extends true ? [] : TooMany;

/** For a guard whose subject is `Kept`. Until `Rest` is inferred, any function may turn out to be one. */
export type IfFound<Guarded, Rest extends unknown[], Kept, Now> = Kept extends false
  ? TooMany
  : IsPending<Rest, Now> extends true
    ? []
    : AnswerNow<[Guarded] extends [never] ? [false] : [true], Now> extends false
      ? TooMany
      : [];
