// A rest parameter that stands for the parameters of another argument, as in `run(fn: (...args: A) => R, ...args: A)`.
//
// When the compiler compares two signatures, it counts their parameters before it infers `A`. So it does not notice that
// there are too few arguments for `fn`, and this file has to.

import type { Placed, RestValues } from "../../names/placing.js";
import type { RestName, Spelling } from "../../names/spelling.js";
import type { Candidate, Candidates } from "../../search/matching.js";
import type { Plugged, Unrelated } from "../../search/place.js";
import type { SentenceAbout } from "../../toolkit/refusal.js";
import type { WidenedParams } from "../../toolkit/signatures.js";
import type { RequiredPart, Retyped } from "../../toolkit/tuple.js";
import type { TakesList } from "./calling.js";

/**
 * A sentence if `Values` has too few arguments for the rest parameter, or else `never`.
 *
 * `RestProblem<<A extends unknown[]>(f: (...a: A) => 0, ...a: A) => 0, ["f", "...a"], { f: (n: 1) => 0; a: [1] }>`
 * gives `never`.
 */
export type RestProblem<
  Fn,
  Declared extends Spelling[],
  Values,
  Rest = RestName<Declared>,
> = Rest extends string
  ? true extends NeedsMore<
      Fn,
      Candidates<WidenedParams<Fn>, Placed<Declared, Omit<Values, Rest>, never>, false>,
      Rest extends keyof Values ? RestValues<Values[Rest]> : []
    >
    ? SentenceAbout<"Too few values for the function that takes them", Rest>
    : never
  : never;

/** Whether one of `All` is a list of parameters that is longer than `Given`, and that the rest parameter must match. */
type NeedsMore<Fn, All, Given> = All extends Candidate & {
  flow: "in";
  path: [{ isList: true }, ...unknown[]];
}
  ? Given extends [...Retyped<Extract<RequiredPart<All["value"]>, unknown[]>, unknown>, ...unknown[]]
    ? false
    : TakesList<Fn, [...Extract<Plugged<All["path"], [0]>, unknown[]>, Unrelated]> extends true
      ? false
      : true
  : false;
