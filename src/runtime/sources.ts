// Reads a function's names from a registry or a resolver. Either may throw when an absent name is
// read, so each is asked first.

import { EXPECTED_NAMES, MISSING_NAME } from "./clauses.js";
import { draft, run } from "./arguments.js";
import type { Values } from "./arguments.js";
import { placeNamed } from "./binding.js";
import { isBindable, isRequired, namesOf } from "./declaration.js";
import type { Parameter } from "./declaration.js";
import { InvocationError, MissingArgumentsError } from "./errors.js";
import { bindable } from "./layout.js";
import { refuse } from "./refusal.js";
import type { State } from "./state.js";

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
const offers = (object: object, name: string): boolean =>
  // A proxy may answer either question and not the other.
  Object.prototype.hasOwnProperty.call(object, name) || inherits(object, name);

function inherits(object: object, name: string): boolean {
  if (!(name in Object.prototype)) return name in object;
  let holder: object | null = object;
  while (holder && !Object.hasOwn(holder, name)) holder = Object.getPrototypeOf(holder) as object | null;
  // Another realm has an `Object.prototype` of its own.
  return (
    name !== "constructor" &&
    !!holder &&
    !(Object.hasOwn(holder, "isPrototypeOf") && !Object.getPrototypeOf(holder))
  );
}

/** How to ask one kind of source for a name, and how to read it. */
interface Access<Source> {
  has(source: Source, name: string): boolean;
  get(source: Source, name: string): unknown;
}

export const REGISTRY: Access<Values> = { has: offers, get: (registry, name) => registry[name] };

export const RESOLVER: Access<Resolver> = {
  has: (resolver, name) => resolver.has(name),
  get: (resolver, name) => resolver.get(name),
};

export function registryOf({ layout }: State, registry: unknown): Values {
  if (typeof registry === "object" ? registry === null : typeof registry !== "function")
    refuse(InvocationError, layout, EXPECTED_NAMES);
  return registry as Values;
}

/** The names that `registry` has, each read once. */
export const readFrom = ({ layout }: State, registry: Values): Values =>
  Object.fromEntries(
    namesOf(bindable(layout))
      .filter((name) => offers(registry, name))
      .map((name) => [name, registry[name]]),
  );

/**
 * Fires with the names that `source` has, each read once. Nothing is read unless all that are required are
 * there.
 */
export function fireFrom<Source>(
  { layout, args: held }: State,
  access: Access<Source>,
  source: Source,
  self?: unknown,
): unknown {
  let absent: Set<Parameter> | undefined;
  let size = 0;
  for (let link = layout; link.parameter !== undefined; link = link.next!) {
    const { parameter } = link;
    if ((link.slot < 0 && !isBindable(parameter)) || !access.has(source, parameter.name))
      (absent ??= new Set()).add(parameter);
    else if (link.slot >= 0) size = link.slot + 1;
  }
  const missing = absent && namesOf([...absent].filter(isRequired));
  if (missing?.length) refuse(MissingArgumentsError, layout, MISSING_NAME, missing);

  const args = draft(layout.declaration, held, size);
  for (let link = layout; link.parameter !== undefined; link = link.next!) {
    const { parameter } = link;
    if (absent?.has(parameter)) continue;
    const value = access.get(source, parameter.name);
    if (link.slot >= 0) args[link.slot] = value;
    else placeNamed(layout, args, parameter, value);
  }
  return run(layout.declaration, self, args, -1);
}
