// `.named`: a plain function of one object of names.

import { bindNames, fire } from "../core/binding.js";
import type { Callable } from "../core/declaration.js";
import { label } from "../core/invocation.js";
import type { State } from "../core/state.js";
import type { OverloadedNamed } from "../kinds/overloaded/by-object.js";
import type { HasSeveralSignatures } from "../kinds/overloaded/declaration.js";
import type { FitProblem, NamedValues, ParametersOf } from "../names/parameters.js";
import type { Spelling } from "../names/spelling.js";
import type { Uninferred } from "../toolkit/deferred.js";
import type { OnlyIf } from "../toolkit/gating.js";
import type { ProblemOr } from "../toolkit/refusal.js";

export type NamedEnding<Names extends Spelling[]> = {
  /** Gives a function of one object of names, with each signature that the names fit. */
  <Fn = never, Gate = never>(
    fn: Fn,
    ...none: OnlyIf<HasSeveralSignatures<Names, Fn>, Gate>
  ): OverloadedNamed<Names, Fn>;
  /** Gives a function of one object of names, which keeps `fn`'s type parameters. */
  <Params extends unknown[] = never[], Result = unknown, This = undefined>(
    this: ProblemOr<FitProblem<Names, Params, This>, unknown>,
    fn: (this: This, ...args: Params) => Result,
  ): (values: NamedValues<ParametersOf<Names, Params, This>>) => Uninferred<Result, This>;
};

export function named(state: State): Callable {
  const invoke: Callable = function (values) {
    return fire(bindNames(state, values), this);
  };
  return label(invoke, state.layout.declaration.name, 1);
}
