// `.named`: a plain function of one object of names.

import { bindNames, fire } from "../../runtime/binding.js";
import type { Callable } from "../../runtime/declaration.js";
import { DeclarationError } from "../../runtime/errors.js";
import { label } from "../../runtime/length.js";
import { refuse } from "../../runtime/refusal.js";
import { fireFrom, REGISTRY, registryOf } from "../../runtime/sources.js";
import type { State } from "../../runtime/state.js";
import type { Injecting } from "../injection/provider.js";
import type { Built } from "../../types/dispatch/declaration.js";
import type { HasSeveralSignatures, KeyedProblemOr, NamedOverSeveral } from "../../types/dispatch/endings.js";
import type { Case, EachCase } from "../../types/dispatch/operand.js";
import type { AnyRules } from "../../types/kinds/checking/rules.js";
import type {
  CalledParameters,
  EndingResult,
  PairingProblem,
  AnyIfGenericRest,
  NamedValues,
} from "../../types/names/parameters.js";
import type { Spelling } from "../../types/names/spelling.js";
import type { BindingsOf } from "../../types/names/values.js";
import type { OnlyIf, Unless } from "../../types/toolkit/gating.js";
import type { Witness } from "../../types/toolkit/inference.js";
import type { ProblemOr } from "../../types/toolkit/refusal.js";
import type { Intersected } from "../../types/toolkit/union.js";

/**
 * The overloads of `.named`. The first is for a keyed or overloaded function, and the second for any other.
 *
 * @invocations named
 * @ending
 */
export type NamedEnding<Names extends Spelling[]> = {
  /** Gives a function of one object of names, with each signature that the names fit. */
  <Fn = never, Gate = never, Unknown extends Handling = "reject">(
    this: NoInfer<KeyedProblemOr<Names, Fn, unknown>>,
    fn: Fn,
    options?: { readonly unknown?: Unknown | undefined },
    ...none: OnlyIf<HasSeveralSignatures<Names, Fn>, Gate>
  ): [Unknown] extends ["ignore"] ? LenientOverSeveral<Names, Fn> : NamedOverSeveral<Names, Fn>;
  /**
   * Gives a function of one object of names, which keeps `fn`'s type parameters. With `unknown: "ignore"`, the object
   * may have more keys, and is read as `inject` reads a registry.
   */
  <
    Params extends unknown[] = never[],
    Result = unknown,
    This = undefined,
    Fn = never,
    Gate = never,
    Unknown extends Handling = "reject",
  >(
    this: ProblemOr<PairingProblem<Names, Params, This>, unknown>,
    fn: ((this: This, ...args: Params) => Result | AnyIfGenericRest<Params, This>) | Witness<Fn>,
    options?: { readonly unknown?: Unknown | undefined },
    ...none: Unless<HasSeveralSignatures<Names, Fn>, Gate>
  ): (
    values: [Unknown] extends ["ignore"]
      ? WithMoreKeys<NamedValues<CalledParameters<Names, Params, This>>, Names>
      : NamedValues<CalledParameters<Names, Params, This>>,
  ) => EndingResult<Names, Params, This, Result>;
};

/** The values of the option `unknown`. */
type Handling = "reject" | "ignore";

/**
 * The first member takes an interface, which has no index signature, and the second a literal with more keys.
 *
 * `WithMoreKeys<{}, []>` gives `object`.
 */
type WithMoreKeys<Values, Names> = Names extends [] ? object : Values | (Values & Record<string, unknown>);

/** What `.named` gives with `unknown: "ignore"`, for a keyed or overloaded function. */
type LenientOverSeveral<Names extends Spelling[], Fn> =
  EachCase<Built<Names, Fn>> extends infer Cases extends Case
    ? [Cases["rules"]] extends [infer Kind extends AnyRules]
      ? Injecting<Kind>
      : (values: WithMoreKeys<Intersected<BindingsIn<Cases>>, Names>) => Cases["result"]
    : never;

/**
 * The object that completes each case, in a one-element tuple.
 *
 * `BindingsIn<Case<["a"], [1]>>` gives `[{ a: 1 }]`.
 */
type BindingsIn<Cases extends Case> = Cases extends unknown
  ? [BindingsOf<Cases["names"], Cases["args"]>]
  : never;

const ADVICE = ' To ignore other keys, use .named(fn, { unknown: "ignore" }).';

export function named(state: State, options?: { readonly unknown?: unknown }): Callable {
  const { unknown = "reject" } = options ?? {};
  if (unknown !== "reject" && unknown !== "ignore")
    refuse(DeclarationError, state.layout, 'The option unknown must be "reject" or "ignore"');
  const invoke: Callable = function (values) {
    return unknown === "ignore"
      ? fireFrom(state, REGISTRY, registryOf(state, values), this)
      : fire(bindNames(state, values, ADVICE), this);
  };
  return label(invoke, state.layout.declaration.name, 1);
}
