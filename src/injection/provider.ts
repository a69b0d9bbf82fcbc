// The type of `provide` with the registry alone.

import type { Case, CasesOf, Operand } from "../kinds/any/operand.js";
import type { Invocation, Marked } from "../kinds/plain/invocation.js";
import type { AsName, Spelling } from "../names/spelling.js";
import type { AnswerNow } from "../toolkit/deferred.js";
import type { LiteralsByName } from "../toolkit/inference.js";
import type { Refused, SentenceAbout, SentenceOr, VerdictOr } from "../toolkit/refusal.js";
import type { AfterRegistry, FromRegistry } from "./registry.js";

/**
 * What `provide(registry)` gives: a function that binds the registry's names in any invocation.
 *
 * @example
 * ```ts
 * import { provide, type Provider } from "invocations";
 *
 * const squared: Provider<{ e: number }> = provide({ e: 2 });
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
      : SentenceAbout<"The registry's value does not fit the parameter", Misfits<Registry, Verdict>>;

/** `Misfits<{ a: 1; b: 2 }, { a: 1; b: 3 }>` gives `"b"`. */
type Misfits<Registry, Expected, Name = keyof Registry & keyof Expected> = Name extends keyof Registry &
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
