// Whether the names fit every member of a table, and the invocation that they make of it.

import type { OwnNames, RemainingSignature } from "../../names/pairing.js";
import type { RestSpelling, Spelling } from "../../names/spelling.js";
import type { ProblemOr } from "../../toolkit/refusal.js";
import type { ArgsOf } from "../../toolkit/signatures.js";
import type { Retyped } from "../../toolkit/tuple.js";
import type { WithMembers } from "./by-name.js";
import type { HasFixedRest } from "./matching.js";

/**
 * The invocation of a function with these `Members`, or a sentence.
 *
 * `DeclaredKeyed<["a"], (a: 1, b: 2) => 0>` gives `"A required parameter has no name: number 2 of the function."`.
 */
export type DeclaredKeyed<Names extends Spelling[], Members> = ProblemOr<
  Misfit<Names, Shape<Names, ArgsOf<Members>>>,
  WithMembers<Names, Members, Names, never>
>;

/**
 * What the fit of `Params` depends on, which most members have in common: whether each parameter takes
 * `undefined`, and the type of an options object. `Shape<["a"], [1, 2?]>` gives `[0, 0?]`.
 */
type Shape<Names, Params> = Names extends [...unknown[], string[]]
  ? Params
  : Names extends [...infer Before, RestSpelling]
    ? Params extends unknown
      ? HasFixedRest<Names, Params> extends true
        ? [...Retyped<Before, 0>, ...0[]]
        : Blanked<Params>
      : never
    : Blanked<Params>;

/**
 * `Params`, with `0` for each type, and `undefined` kept.
 *
 * `Blanked<[string, Date | undefined]>` gives `[0, 0 | undefined]`.
 */
type Blanked<Params> = { [Index in keyof Params]: undefined extends Params[Index] ? 0 | undefined : 0 };

/**
 * Why the names do not fit `Params`, as a sentence, or `never` if they do.
 *
 * `Misfit<["a"], [1, 2]>` gives `"A required parameter has no name: number 2 of the function."`.
 */
type Misfit<Names extends Spelling[], Params> = Params extends unknown[]
  ? Extract<RemainingSignature<OwnNames<Names, Params>, Params, never>, string>
  : never;
