// The functions that wait for one half of an injection: `provide` with the registry alone, and the reverse.

import type { Case, CasesOf, Operand } from "../../types/dispatch/operand.js";
import type { Invocation, Marked } from "../../types/kinds/plain/invocation.js";
import type { AnyRules } from "../../types/kinds/checking/rules.js";
import type { AsName, Spelling } from "../../types/names/spelling.js";
import type { AnswerNow } from "../../types/toolkit/deferred.js";
import type { LiteralHint, LiteralsByName } from "../../types/toolkit/inference.js";
import type { Refused, SentenceAbout, SentenceOr, VerdictOr } from "../../types/toolkit/refusal.js";
import type { AfterRegistry, FromRegistry } from "./registry.js";

/**
 * What `provide(registry)` gives: a function that binds the registry's names in any invocation.
 *
 * @example
 * ```ts
 * import { provide, type Provider } from "invocations";
 *
 * const registry = { e: 2 };
 * const squared: Provider<{ e: number }> = provide(registry);
 * ```
 */
export interface Provider<Registry> {
  <
    Names extends Spelling[],
    Args extends unknown[],
    Result,
    F = Invocation<Names, Args, Result>,
    Gate = never,
  >(
    this: SentenceOr<ProviderProblem<CasesOf<F, Names, Args, Result, Gate>, Registry, Gate>, unknown>,
    f: SentenceOr<
      ProviderProblem<CasesOf<F, Names, Args, Result, Gate>, Registry, Gate>,
      Operand<F, Names, Args, Result, Gate>
    >,
  ): AfterRegistry<CasesOf<F, Names, Args, Result, Gate>, Registry, "never", Gate>;
}

/** The sentence that `provide(f, registry)` would give, or `false`. */
type ProviderProblem<
  Cases extends Case,
  Registry,
  Gate,
  Verdict = FromRegistry<Cases, Registry, "never", Gate>,
> = [Registry] extends [Verdict]
  ? false
  : Verdict extends string
    ? Verdict
    : Verdict extends Refused<infer Sentence>
      ? Sentence
      : SentenceAbout<"The registry's value does not fit the parameter", UnfitValues<Registry, Verdict>>;

/** `UnfitValues<{ a: 1; b: 2 }, { a: 1; b: 3 }>` gives `"b"`. */
type UnfitValues<Registry, Expected, Name = keyof Registry & keyof Expected> = Name extends keyof Registry &
  keyof Expected
  ? [Registry[Name]] extends [Expected[Name]]
    ? never
    : AsName<Name>
  : never;

/** The parameter for a registry that comes without an invocation. */
export type LoneRegistry<Registry, Gate> = VerdictOr<
  AnswerNow<
    0 extends 1 & Registry ? [false] : [Extract<Registry, Marked>] extends [never] ? [false] : [true],
    Gate
  > extends true
    ? "Expected a registry, after the invocation or alone."
    : false,
  Registry | LiteralsByName
>;

/**
 * A function of a registry, which fires a generic function as `inject` does.
 *
 * @example
 * ```ts
 * import type { GenericRules, Injecting } from "invocations";
 *
 * type State = { names: ["x"]; args: [unknown]; result: unknown; fn: <T>(x: T) => T; declared: ["x"]; held: {} };
 * const run = (reader: Injecting<GenericRules<State>>) => reader({ x: 1, other: 2 });
 * ```
 */
export type Injecting<Kind extends AnyRules> = <
  Registry extends object = never,
  Gate = never,
  NonCallbacks = {},
>(
  registry: FromRegistry<CaseOf<Kind>, Registry, "always", Gate, NonCallbacks> | LiteralHint<Gate>,
) => AfterRegistry<CaseOf<Kind>, Registry, "always", Gate>;

type CaseOf<Kind extends AnyRules> = Case<Kind["names"], Kind["args"], Kind["result"], Kind>;
