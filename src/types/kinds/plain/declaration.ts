// Whether the names fit a function with one plain signature, and the invocation that they make of it.

import type { Remaining } from "../../names/remaining.js";
import type { CountAndObstacles, RemainingSignature } from "../../names/pairing.js";
import type { Spelling } from "../../names/spelling.js";
import type { Invocation } from "./invocation.js";

/**
 * The invocation of a function with `Params`, or a sentence. `Declared<["a"], [1, 2?], 0>` gives
 * `Invocation<["a"], [1], 0>`.
 */
export type Declared<Names extends Spelling[], Params extends unknown[], Result> =
  CountAndObstacles<Names, Params> extends Names["length"]
    ? Invocation<Names, Params, Result>
    : AsInvocation<RemainingSignature<Names, Params, never>, Result>;

/**
 * The invocation for what remains of a signature. A sentence passes through.
 *
 * `AsInvocation<Remaining<["a"], [1]>, 0>` gives `Invocation<["a"], [1], 0>`.
 */
export type AsInvocation<Signature, Result> =
  Signature extends Remaining<infer Names extends Spelling[], infer Args extends unknown[]>
    ? Invocation<Names, Args, Result>
    : Signature;
