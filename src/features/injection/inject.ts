// Takes a function's arguments from an object, a registry or a resolver.

import { bindNames, fire } from "../../runtime/binding.js";
import { InvocationError } from "../../runtime/errors.js";
import { hasState, invocation, stateOf } from "../../runtime/invocation.js";
import { refuse } from "../../runtime/refusal.js";
import { fireFrom, readFrom, REGISTRY, registryOf, RESOLVER } from "../../runtime/sources.js";
import type { Resolver } from "../../runtime/sources.js";
import type { AfterStepIn, AnyResult, Completing, UnlessGenericNames } from "../../types/dispatch/by-name.js";
import type { CasesOf, Operand } from "../../types/dispatch/operand.js";
import type { Invocation } from "../../types/kinds/plain/invocation.js";
import type { Spelling } from "../../types/names/spelling.js";
import { EXPECTED_NAMES } from "../../runtime/clauses.js";
import type { LiteralHint } from "../../types/toolkit/inference.js";
import type { LoneRegistry, Provider } from "./provider.js";
import type { AfterRegistry, FromRegistry, PickedIn, UnlessAnyRegistry } from "./registry.js";

/**
 * Fires `f` with the names of `values`, which must hold every required name and no unknown one.
 *
 * @example
 * ```ts
 * import { invoke, params } from "invocations";
 *
 * invoke(params("n", "e").build(Math.pow), { e: 2, n: 5 }); // => 25
 * ```
 */
export function invoke<
  Names extends Spelling[],
  Args extends unknown[],
  Result,
  Given extends object = never,
  NonCallbacks = {},
  F = Invocation<Names, Args, Result>,
  Gate = never,
  Wanted = unknown,
>(
  f: Operand<F, Names, Args, Result, Gate>,
  values:
    | UnlessGenericNames<
        CasesOf<F, Names, Args, Result, Gate>,
        Gate,
        Completing<CasesOf<F, Names, Args, Result, Gate>, Given, NonCallbacks>
      >
    | LiteralHint<Gate>,
): AfterStepIn<CasesOf<F, Names, Args, Result, Gate>, Given, "always", Wanted>;
export function invoke(f: unknown, values: unknown): unknown {
  return fire(bindNames(stateOf(f), values));
}

/**
 * Fires `f` with the names that it needs from `registry`, and ignores the others. The registry may
 * be a class instance or have getters: each name is read once.
 *
 * @example
 * ```ts
 * import { inject, params } from "invocations";
 *
 * const address = params("host", "port").build((host: string, port: number) => `${host}:${port}`);
 * inject(address, { host: "localhost", port: 80, debug: true }); // => "localhost:80"
 * ```
 */
export function inject<
  Names extends Spelling[],
  Args extends unknown[],
  Result,
  Registry extends object = never,
  F = Invocation<Names, Args, Result>,
  Gate = never,
  NonCallbacks = {},
  Wanted = unknown,
>(
  f: Operand<F, Names, Args, Result, Gate>,
  registry:
    | UnlessGenericNames<
        CasesOf<F, Names, Args, Result, Gate>,
        Gate,
        FromRegistry<CasesOf<F, Names, Args, Result, Gate>, Registry, "always", Gate, NonCallbacks>
      >
    | LiteralHint<Gate>,
): AfterRegistry<CasesOf<F, Names, Args, Result, Gate>, Registry, "always", Gate, Wanted>;
export function inject(f: unknown, registry: unknown): unknown {
  const state = stateOf(f);
  return fireFrom(state, REGISTRY, registryOf(state, registry));
}

/**
 * A function that binds the names that `registry` has in any invocation, as `provide(f, registry)` does.
 *
 * @example
 * ```ts
 * import { params, provide } from "invocations";
 *
 * const squared = provide({ e: 2 });
 * squared(params("n", "e").build(Math.pow))(5); // => 25
 * ```
 */
export function provide<Registry extends object, Gate = never>(
  this: UnlessAnyRegistry<Registry, Gate>,
  registry: LoneRegistry<Registry, Gate>,
): Provider<Registry>;
/**
 * Binds the names that `registry` has, and gives the invocation that remains. It never fires.
 *
 * @example
 * ```ts
 * import { params, provide } from "invocations";
 *
 * const address = params("host", "port").build((host: string, port: number) => `${host}:${port}`);
 * provide(address, { host: "localhost", debug: true })(80); // => "localhost:80"
 * ```
 */
export function provide<
  Names extends Spelling[],
  Args extends unknown[],
  Result,
  Registry extends object = never,
  F = Invocation<Names, Args, Result>,
  Gate = never,
  NonCallbacks = {},
>(
  this: UnlessAnyRegistry<Registry, Gate>,
  f: Operand<F, Names, Args, Result, Gate>,
  registry:
    | FromRegistry<CasesOf<F, Names, Args, Result, Gate>, Registry, "never", Gate, NonCallbacks>
    | LiteralHint<Gate>,
): AfterRegistry<CasesOf<F, Names, Args, Result, Gate>, Registry, "never", Gate>;
export function provide(first: unknown, registry?: unknown): unknown {
  if (arguments.length !== 1 || hasState(first)) return provideTo(first, registry);
  if (Object(first) !== first) throw new InvocationError(`provide: ${EXPECTED_NAMES}.`);
  return (f: unknown) => provideTo(f, first);
}

function provideTo(f: unknown, registry: unknown): unknown {
  const state = stateOf(f);
  return invocation(bindNames(state, readFrom(state, registryOf(state, registry))));
}

/**
 * Fires `f` with values that `resolver` gives. The compiler cannot check their names or types.
 *
 * @example
 * ```ts
 * import { injectFrom, params } from "invocations";
 *
 * injectFrom(params("text").build(parseInt), new Map([["text", "8"]])); // => 8
 * ```
 */
export function injectFrom<
  Names extends Spelling[],
  Args extends unknown[],
  Result,
  F = Invocation<Names, Args, Result>,
  Gate = never,
>(
  f: Operand<F, Names, Args, Result, Gate>,
  resolver: Resolver,
): AnyResult<CasesOf<F, Names, Args, Result, Gate>>;
export function injectFrom(f: unknown, resolver: Partial<Resolver> | undefined): unknown {
  const state = stateOf(f);
  if (typeof resolver?.has !== "function" || typeof resolver.get !== "function")
    refuse(InvocationError, state.layout, "Expected a resolver, with has and get");
  return fireFrom(state, RESOLVER, resolver as Resolver);
}

/**
 * The part of `registry` that `f` can take, read as `inject` reads it.
 *
 * @example
 * ```ts
 * import { params, pick } from "invocations";
 *
 * pick(params("n", "e").build(Math.pow), { e: 2, debug: true }); // => { e: 2 }
 * ```
 */
export function pick<
  Names extends Spelling[],
  Args extends unknown[],
  Result,
  Registry extends object = never,
  F = Invocation<Names, Args, Result>,
  Gate = never,
>(
  f: Operand<F, Names, Args, Result, Gate>,
  registry: FromRegistry<CasesOf<F, Names, Args, Result, Gate>, Registry, "no step", Gate>,
): PickedIn<CasesOf<F, Names, Args, Result, Gate>, Registry>;
export function pick(f: unknown, registry: unknown): unknown {
  const state = stateOf(f);
  return readFrom(state, registryOf(state, registry));
}
