// An invocation for code that is not the user's own: as an ordinary function, and under a decorator.

import type { Callable } from "../../runtime/declaration.js";
import { declare } from "../../runtime/declare.js";
import { DeclarationError } from "../../runtime/errors.js";
import { stateOf } from "../../runtime/invocation.js";
import { remaining } from "../../runtime/layout.js";
import { ordinary } from "../../runtime/ordinary.js";
import { refuse } from "../../runtime/refusal.js";
import { redirect } from "../../runtime/state.js";
import type { State } from "../../runtime/state.js";
import type { CheckedChain } from "../../types/dispatch/chain.js";
import type { Case, CasesOf, Operand } from "../../types/dispatch/operand.js";
import type { Invocation } from "../../types/kinds/plain/invocation.js";
import type { AnyNamedRules, AnyRules, Ask } from "../../types/kinds/checking/rules.js";
import type { Spelling } from "../../types/names/spelling.js";
import type { ArgsOf, ResultOfFunction } from "../../types/toolkit/signatures.js";

/** `Plain<Case<["a"], [1], 0>>` gives `(a: 1) => 0`. */
type Plain<Cases extends Case> = Cases extends { rules: infer Kind extends AnyNamedRules }
  ? CheckedChain<Kind, [Kind["names"]]>
  : Undecorated<Cases>;

/**
 * What a decorator gets. Unlike `Plain`, it takes whatever the decorator's own function is passed.
 *
 * @invocations bound
 */
type Undecorated<Cases extends Case> = Cases extends { rules: infer Kind extends AnyRules }
  ? Ask<Kind, "decorated">
  : (...args: Cases["args"]) => Cases["result"];

type Decorated<Cases extends Case> = Cases extends { rules: { isNamed: true; decorated: infer Fn } }
  ? (...args: ArgsOf<Fn>) => unknown
  : (...args: Cases["args"]) => unknown;

/**
 * An overloaded or keyed function keeps its results if the decorator gives back its own type.
 * `Wrapped<Case<["a"], [1], 0>, () => 2>` gives `Invocation<["a"], [1], 2>`.
 */
type Wrapped<Cases extends Case, Fn> = Cases extends { rules: infer Kind extends AnyRules }
  ? Ask<Kind, "wrapped", Fn>
  : Invocation<Cases["names"], Cases["args"], ResultOfFunction<Fn>>;

const plainOf = (state: State): Callable => ordinary(state, [remaining(state.layout)]);

/**
 * An ordinary function of what remains, for callers that are not yours. It always fires: a missing
 * argument is `undefined`. Of an options object it reads only the keys that it takes.
 *
 * @example
 * ```ts
 * import { params, plain } from "invocations";
 *
 * const greet = params("word", ["name"]).build((word: string, { name }: { name: string }) => `${word} ${name}`);
 * [{ name: "Al", age: 3 }].map(plain(greet("hi"))); // => ["hi Al"]
 * ```
 */
export function plain<
  Names extends Spelling[],
  Args extends unknown[],
  Result,
  F = Invocation<Names, Args, Result>,
  Gate = never,
>(f: Operand<F, Names, Args, Result, Gate>): Plain<CasesOf<F, Names, Args, Result, Gate>>;
export function plain(f: unknown): unknown {
  return plainOf(stateOf(f));
}

/**
 * An invocation with the remaining names of `f`, which fires what `decorate` makes of `plain(f)`.
 * `decorate` is called once.
 *
 * @example
 * ```ts
 * import { params, wrap } from "invocations";
 *
 * const shown = wrap(params("n", "e").build(Math.pow), (power) => (n, e) => `${power(n, e)}!`);
 * shown.with({ e: 2 })(5); // => "25!"
 * ```
 */
export function wrap<
  Names extends Spelling[],
  Args extends unknown[],
  Result,
  F = Invocation<Names, Args, Result>,
  Gate = never,
  Fn extends Decorated<CasesOf<F, Names, Args, Result, Gate>> = Decorated<
    CasesOf<F, Names, Args, Result, Gate>
  >,
>(
  f: Operand<F, Names, Args, Result, Gate>,
  decorate: (fn: Undecorated<CasesOf<F, Names, Args, Result, Gate>>) => Fn,
): Wrapped<CasesOf<F, Names, Args, Result, Gate>, Fn>;
export function wrap(f: unknown, decorate: unknown): unknown {
  const state = stateOf(f);
  const decorated: unknown = typeof decorate === "function" && decorate(plainOf(state));
  if (typeof decorated !== "function")
    refuse(DeclarationError, state.layout, "Expected a decorator, which takes a function and gives one");
  return declare(redirect(state, decorated as Callable));
}
