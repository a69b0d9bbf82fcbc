import { parse } from "../../runtime/declaration.js";
import type { Callable, Parameter } from "../../runtime/declaration.js";
import { declare } from "../../runtime/declare.js";
import { DeclarationError } from "../../runtime/errors.js";
import { start } from "../../runtime/state.js";
import type { State } from "../../runtime/state.js";
import { quote } from "../../runtime/wording.js";
import { bind } from "../endings/bind.js";
import { curry } from "../endings/curry.js";
import { named } from "../endings/named.js";
import { pipeable } from "../endings/pipeable.js";
import { EXPECTED_FUNCTION, NOT_A_METHOD } from "../../runtime/clauses.js";
import type { Unsearched } from "../../types/toolkit/inference.js";
import type { Builder } from "./builder.js";
import type { CheckNames, GivenSpelling, Writable } from "./spellings.js";

function expectFunction(value: unknown, problem: string, names?: string[]): Callable {
  if (typeof value === "function") return value as Callable;
  throw new DeclarationError(`params: ${problem}.`, names);
}

function startFunction(parameters: readonly Parameter[], fn: unknown): State {
  const target = expectFunction(fn, EXPECTED_FUNCTION);
  return start(parameters, String(target.name), target);
}

function startClass(parameters: readonly Parameter[], given: unknown): State {
  const Class = expectFunction(given, "Expected a class");
  return start(
    parameters,
    String(Class.name),
    (args) => Reflect.construct(Class, args as unknown[]),
    () => Class,
  );
}

type Owner = Record<PropertyKey, unknown> | undefined;

function startMethod(parameters: readonly Parameter[], object: Owner, key: PropertyKey): State {
  const name = String(key);
  const problem = `${NOT_A_METHOD}: ` + quote(name);
  const lookUp = (): Callable => expectFunction(object?.[key], problem, [name]);
  lookUp();
  return start(parameters, name, (args) => lookUp().apply(object, args as unknown[]), lookUp);
}

const builder = (parameters: readonly Parameter[]): object => ({
  params: (...more: unknown[]) => builder(parse(more, parameters)),
  build: (fn: unknown) => declare(startFunction(parameters, fn)),
  construct: (Class: unknown) => declare(startClass(parameters, Class)),
  method: (object: Owner, key: PropertyKey) => declare(startMethod(parameters, object, key)),
  bind: (fn: unknown, values: unknown) => bind(startFunction(parameters, fn), values),
  pipeable: (fn: unknown, name: unknown) => pipeable(startFunction(parameters, fn), name),
  curry: (fn: unknown, ...groups: unknown[]) => curry(startFunction(parameters, fn), groups),
  named: (fn: unknown, options?: object) => named(startFunction(parameters, fn), options),
});

/**
 * Starts a declaration with the names of a function's parameters, in order: `"x"` is required,
 * `"x?"` optional, `"...xs"` a rest, and `["a", "b?", "...more"]` the keys of an options object.
 *
 * @example
 * ```ts
 * import { params } from "invocations";
 *
 * const power = params("n", "e").build((n: number, e: number) => n ** e);
 * power(5)(2); // => 25
 * power.with({ e: 2 })(5); // => 25
 * ```
 */
export function params<const Names extends GivenSpelling[]>(
  ...names: CheckNames<Names> extends infer Refusal extends unknown[] ? Unsearched<Refusal> : Names
): Builder<Writable<Names>>;
export function params(...names: unknown[]): object {
  return builder(parse(names, []));
}
