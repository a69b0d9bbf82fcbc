// `.named`: a plain function of one object of names.

import { bindNames, fire } from "../core/binding.js";
import type { Callable } from "../core/declaration.js";
import { label } from "../core/invocation.js";
import type { State } from "../core/state.js";
import type { HasSeveralSignatures, KeyedProblem, NamedOverSeveral } from "../kinds/any/endings.js";
import type { EndingResult, FitProblem, Leeway, NamedValues, ParametersOf } from "../names/parameters.js";
import type { Spelling } from "../names/spelling.js";
import type { OnlyIf, Unless } from "../toolkit/gating.js";
import type { Witness } from "../toolkit/inference.js";
import type { ProblemOr } from "../toolkit/refusal.js";

export type NamedEnding<Names extends Spelling[]> = {
  /** Gives a function of one object of names, with each signature that the names fit. */
  <Fn = never, Gate = never>(
    this: ProblemOr<KeyedProblem<Names, Fn>, unknown>,
    fn: Fn,
    ...none: OnlyIf<HasSeveralSignatures<Names, Fn>, Gate>
  ): NamedOverSeveral<Names, Fn>;
  /** Gives a function of one object of names, which keeps `fn`'s type parameters. */
  <Params extends unknown[] = never[], Result = unknown, This = undefined, Fn = never, Gate = never>(
    this: ProblemOr<FitProblem<Names, Params, This>, unknown>,
    fn: ((this: This, ...args: Params) => Result | Leeway<Params, This>) | Witness<Fn>,
    ...none: Unless<HasSeveralSignatures<Names, Fn>, Gate>
  ): (values: NamedValues<ParametersOf<Names, Params, This>>) => EndingResult<Names, Params, This, Result>;
};

export function named(state: State): Callable {
  const invoke: Callable = function (values) {
    return fire(bindNames(state, values), this);
  };
  return label(invoke, state.layout.declaration.name, 1);
}
