// Whether the names fit a function with one plain signature, and the invocation that they make of it.

import type { RemainingSignature } from "../../names/fitting.js";
import type { Spelling, UnusualSpellings } from "../../names/spelling.js";
import type { TrueIfUnion } from "../../toolkit/union.js";
import type { Invocation } from "./invocation.js";

/**
 * The invocation of a function with `Params`, or a sentence. One plain name for each parameter needs no
 * fitting. `Declared<["a"], [1, 2?], 0>` gives `Invocation<["a"], [1], 0>`.
 */
export type Declared<Names extends Spelling[], Params extends unknown[], Result> =
  UnusualSpellings<Names> | TrueIfUnion<Params> | Params["length"] extends Names["length"]
  ? Invocation<Names, Params, Result>
  : AsInvocation<RemainingSignature<Names, Params, never>, Result>;

/** `AsInvocation<[["a"], [1]], 0>` gives `Invocation<["a"], [1], 0>`. */
export type AsInvocation<Signature, Result> = Signature extends [
  infer Names extends Spelling[],
  infer Args extends unknown[],
]
  ? Invocation<Names, Args, Result>
  : Signature;
