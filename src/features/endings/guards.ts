// A guard or assertion, read from a function and written on what remains of it. A predicate names its
// parameter, so there is a pattern for each place. For the first, `.bind` has overloads of its own.

import type { Equals } from "ts-toolbelt/out/Any/Equals.js";
import type { AnswerNow, IsPending } from "../../types/toolkit/deferred.js";
import type { Any } from "../../types/toolkit/erasure.js";
import type { TooMany } from "../../types/toolkit/gating.js";
import type { Tail } from "../../types/toolkit/tuple.js";

/** A type guard on the parameter at each position from 1 to 3. */
interface Guards<Type> {
  1: (a: Any, b: Any, ...rest: Any[]) => b is Type;
  2: (a: Any, b: Any, c: Any, ...rest: Any[]) => c is Type;
  3: (a: Any, b: Any, c: Any, d: Any, ...rest: Any[]) => d is Type;
}

/** An assertion about the parameter at each position from 1 to 3. */
interface Assertions<Type> {
  1: (a: Any, b: Any, ...rest: Any[]) => asserts b is Type;
  2: (a: Any, b: Any, c: Any, ...rest: Any[]) => asserts c is Type;
  3: (a: Any, b: Any, c: Any, d: Any, ...rest: Any[]) => asserts d is Type;
}

/**
 * What `Fn` says of the parameter at `Place`, or `false`. A predicate that mentions a type parameter
 * does not count. `GuardOf<(a: 1, b: unknown) => b is string, 1>` gives `{ says: "is"; type: string }`.
 */
export type GuardOf<Fn, Place> = Place extends keyof Guards<unknown>
  ? Fn extends Guards<infer Type>[Place]
    ? Guards<Type>[Place] extends Fn
      ? { says: "is"; type: Type }
      : false
    : Fn extends Assertions<infer Type>[Place]
      ? [unknown extends Type ? 0 : 1, Assertions<Type>[Place]] extends [1, Fn]
        ? { says: "asserts"; type: Type }
        : false
      : false
  : [Place, Fn] extends [0, (...args: infer Params) => void]
    ? Equals<Fn, (value: Params[0], ...rest: Tail<Params>) => asserts value> extends 1
      ? { says: "truthy" }
      : false
    : false;

/**
 * `Signature`, with what `GuardOf` found written on its first parameter.
 *
 * `WithGuard<(a: unknown) => boolean, { says: "is"; type: string }>` gives `(value: unknown) => value is string`.
 */
export type WithGuard<Signature, Guard> = Signature extends (
  value: infer Subject,
  ...rest: infer Rest
) => unknown
  ? Guard extends { says: "is"; type: infer Type extends Subject }
    ? (value: Subject, ...rest: Rest) => value is Type
    : Guard extends { says: "asserts"; type: infer Type extends Subject }
      ? (value: Subject, ...rest: Rest) => asserts value is Type
      : Guard extends { says: "truthy" }
        ? (value: Subject, ...rest: Rest) => asserts value
        : Signature
  : Signature;

/**
 * For a guard whose subject is `Kept`. Until `Rest` is inferred, any function may turn out to be one.
 *
 * `IfFound<string, [], true, never>` gives `[]`.
 */
export type IfFound<Guarded, Rest extends unknown[], Kept, Gate> = Kept extends false
  ? TooMany
  : IsPending<Rest, Gate> extends true
    ? []
    : AnswerNow<[Guarded] extends [never] ? [false] : [true], Gate> extends false
      ? TooMany
      : [];
