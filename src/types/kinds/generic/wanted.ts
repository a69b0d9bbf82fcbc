// The type that a step's context wants, as a candidate for its result.
//
// The compiler infers the wanted type from an annotation, a `return`, a parameter or `satisfies`. No part of it is taken
// apart here, so any class will do, and so will a type parameter that no value shows.

import type { Placed, UpToLast } from "../../names/placing.js";
import type { IsAssignable } from "../../search/place.js";
import type { AnswerNow, GateOn } from "../../toolkit/deferred.js";
import type { IsEqual } from "../../toolkit/identity.js";
import type { AsHeld } from "./by-name.js";
import type { CalledList, IsWrapped, Padded } from "./calling.js";
import type { DeclaredIn, FunctionIn, GenericState, Holding } from "./state.js";

/**
 * Whether the step fires, and a direct call with its values could be annotated as `Wanted`. The values are tried as a
 * call infers them, and as they were given, since a wanted type keeps their literals.
 *
 * `GivesWanted<Pushing, { x: Row }, "always", Date[]>` gives `false`.
 */
export type GivesWanted<
  State extends GenericState,
  Values,
  Fires,
  Wanted,
  Gate = GateOn<Fires>,
> = Fires extends "always"
  ? true extends IsWrapped<FunctionIn<State>, State["result"]> | IsVoid<Wanted, Gate>
    ? false
    : Gives<FunctionIn<State>, AsPassed<DeclaredIn<State>, Holding<State, Values>>, Wanted, Gate> extends true
      ? true
      : Gives<
          FunctionIn<State>,
          Padded<FunctionIn<State>, CalledList<State, Holding<State, AsHeld<State, Values>>>>,
          Wanted,
          Gate
        >
  : false;

/**
 * Every function is assignable to one that returns `void`, so that would prove nothing.
 *
 * `IsVoid<undefined, never>` gives `false`.
 */
type IsVoid<Wanted, Gate> =
  AnswerNow<IsEqual<Wanted, void> extends true ? [true] : [false], Gate> extends true ? true : false;

/**
 * The arguments up to the last one that is given. A type parameter that only a later one has is left to the context.
 *
 * `AsPassed<["a", "b?", "c?"], { b: 2 }>` gives `[undefined, 2]`.
 */
type AsPassed<Declared, Values> = Placed<UpToLast<Declared, keyof Values>, Values, undefined>;

/**
 * Whether a call of `Fn` with the arguments `List` can be annotated as `Wanted`.
 *
 * `Gives<<T>(n: 1) => T[], [1], Date[], never>` gives `true`.
 */
type Gives<Fn, List, Wanted, Gate> = AnswerNow<
  IsAssignable<Fn, (...args: Extract<List, unknown[]>) => Wanted> extends true ? [true] : [false],
  Gate
>;
