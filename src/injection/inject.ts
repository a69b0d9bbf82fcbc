// Takes a function's arguments from an object, a registry or a resolver.

import { bindNames, fire, refuse } from "../core/binding.js";
import { isRequired } from "../core/declaration.js";
import { InvocationError, MissingArgumentsError } from "../core/errors.js";
import { invocation, stateOf } from "../core/invocation.js";
import { bindable } from "../core/state.js";
import type { State } from "../core/state.js";
import type { Invocation } from "../types/invocation.js";
import type { ByName } from "../types/names.js";
import type { FromRegistry, NamesFrom, Picked, UnlessAnyRegistry } from "./registry.js";
import type { Prepared } from "../types/remaining.js";
import type { Spelling } from "../types/spelling.js";

/**
 * A source of values by name, such as a `Map` or a dependency container.
 *
 * @example
 * ```ts
 * import type { Resolver } from "invocations";
 *
 * const resolver: Resolver = new Map([["port", 80]]);
 * ```
 */
export interface Resolver {
  has(name: string): boolean;
  get(name: string): unknown;
}

/** `in`, but for what every object inherits: `Object.prototype`, and its class as `constructor`. */
function offers(registry: object, name: string): boolean {
  if (!(name in Object.prototype)) return name in registry;
  if (name === "constructor") return Object.hasOwn(registry, name);
  let holder: object | null = registry;
  while (holder && !Object.hasOwn(holder, name)) holder = Object.getPrototypeOf(holder) as object | null;
  // Another realm has an `Object.prototype` of its own.
  return !!holder && !(Object.hasOwn(holder, "isPrototypeOf") && !Object.getPrototypeOf(holder));
}

function resolverOf(state: State, registry: unknown): Resolver {
  if (Object(registry) !== registry) refuse(InvocationError, state, "Expected an object of names");
  const object = registry as Record<string, unknown>;
  return { has: (name) => offers(object, name), get: (name) => object[name] };
}

/** Reads each name that `resolver` has, once. If it `mustFire`, nothing is read unless all are there. */
function resolve(state: State, resolver: Resolver, mustFire: boolean): Record<string, unknown> {
  const found: string[] = [];
  const missing: string[] = [];
  for (const parameter of bindable(state)) {
    if (resolver.has(parameter.name)) found.push(parameter.name);
    else if (isRequired(parameter)) missing.push(parameter.name);
  }
  if (mustFire && missing.length) refuse(MissingArgumentsError, state, "Missing name", missing);
  return Object.fromEntries(found.map((name) => [name, resolver.get(name)]));
}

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
>(f: Invocation<Names, Args, Result>, values: ByName<Names, Args, Given, "always">): Result;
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
>(f: Invocation<Names, Args, Result>, registry: FromRegistry<Names, Args, Registry, "always">): Result;
export function inject(f: unknown, registry: unknown): unknown {
  const state = stateOf(f);
  return fire(bindNames(state, resolve(state, resolverOf(state, registry), true)));
}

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
>(
  this: UnlessAnyRegistry<Names, Registry>,
  f: Invocation<Names, Args, Result>,
  registry: FromRegistry<Names, Args, Registry, "never">,
): Prepared<Names, Args, Result, NamesFrom<Names, Registry>>;
export function provide(f: unknown, registry: unknown): unknown {
  const state = stateOf(f);
  return invocation(bindNames(state, resolve(state, resolverOf(state, registry), false)));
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
export function injectFrom<Names extends Spelling[], Args extends unknown[], Result>(
  f: Invocation<Names, Args, Result>,
  resolver: Resolver,
): Result;
export function injectFrom(f: unknown, resolver: Partial<Resolver> | undefined): unknown {
  const state = stateOf(f);
  if (typeof resolver?.has !== "function" || typeof resolver.get !== "function")
    refuse(InvocationError, state, "Expected a resolver, with has and get");
  return fire(bindNames(state, resolve(state, resolver as Resolver, true)));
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
>(
  f: Invocation<Names, Args, Result>,
  registry: FromRegistry<Names, Args, Registry, "no step">,
): Picked<Names, Registry>;
export function pick(f: unknown, registry: unknown): unknown {
  const state = stateOf(f);
  return resolve(state, resolverOf(state, registry), false);
}
