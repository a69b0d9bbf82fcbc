// The type that a step's context wants, as a candidate for its result.
//
// The compiler infers the wanted type from an annotation, a `return`, a parameter or `satisfies`. No part of it is taken
// apart here, so any class will do, and so will a type parameter that no value shows.

import type { Placed } from "../../names/placing.js";
import type { IsAssignable, Unrelated } from "../../search/place.js";
import type { AnswerNow, GateOn } from "../../toolkit/deferred.js";
import type { Fitted } from "./by-name.js";
import type { CalledList, IsWrapped, Padded } from "./calling.js";
import type { Holding } from "./held.js";
import type { DeclaredIn, GenericState } from "./state.js";

/**
 * Whether the step fires, and a direct call with its values could be annotated as `Wanted`. The values are tried as a
 * call infers them, and as they were written, since a wanted type keeps their literals.
 */
export type GivesWanted<State extends GenericState, Values, Fires, Wanted, Gate = GateOn<Fires>> = Fires extends "always"
  ? IsWrapped<State["fn"], State["result"]> extends true
    ? false
    : Gives<State["fn"], Placed<DeclaredIn<State>, Holding<State, Values>, undefined>, Wanted, Gate> extends true
      ? true
      : Gives<State["fn"], CalledList<State, Holding<State, Fitted<State, Values>>>, Wanted, Gate>
  : false;

/**
 * `Gives<<T>(n: 1) => T[], [1], Date[], never>` gives `true`.
 *
 * Any function is assignable to one that returns `void`, but not to one that returns a union with it.
 */
type Gives<Fn, List, Wanted, Gate> = AnswerNow<
  IsAssignable<Fn, (...args: Extract<Padded<Fn, List>, unknown[]>) => Wanted | Unrelated> extends true ? [true] : [false],
  Gate
>;
