import { bindNames, bindPositions, fire } from "../core/binding.js";
import { parse } from "../core/declaration.js";
import type { Callable, Parameter } from "../core/declaration.js";
import { DeclarationError } from "../core/errors.js";
import { declare, label, stateOf } from "../core/invocation.js";
import { arityOf } from "../core/state.js";
import { quote } from "../core/wording.js";
import type { Builder } from "./builder.js";
import type { CheckNames, GivenSpelling, Writable } from "./fit.js";

const expectFunction = (value: unknown, problem: string, names?: string[]): Callable => {
  if (typeof value === "function") return value as Callable;
  throw new DeclarationError(`params: ${problem}.`, names);
};

const builder = (parameters: readonly Parameter[]): object => {
  const build = (fn: unknown): Callable => {
    const target = expectFunction(fn, "Expected a function");
    return declare(parameters, String(target.name), target, () => fn);
  };

  return {
    params: (...more: unknown[]): object => builder(parse(more, parameters)),

    build,

    construct(Class: unknown): Callable {
      const target = expectFunction(Class, "Expected a class");
      return declare(
        parameters,
        String(target.name),
        (...args) => new (target as unknown as new (...args: unknown[]) => unknown)(...args),
        () => Class,
      );
    },

    method(object: Record<PropertyKey, unknown> | undefined, key: PropertyKey): Callable {
      const name = String(key);
      const problem = "Not a method of the object: " + quote(name);
      const lookUp = (): Callable => expectFunction(object?.[key], problem, [name]);
      lookUp();
      return declare(parameters, name, (...args) => lookUp().apply(object, args), lookUp);
    },

    bind(fn: unknown, values: unknown): Callable {
      const state = bindNames(stateOf(build(fn)), values);
      const bound: Callable = function (...args) {
        return fire(bindPositions(state, args), this);
      };
      return label(bound, state.declaration.name, arityOf(state));
    },
  };
};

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
  ...names: CheckNames<Names> extends infer Refusal extends unknown[] ? Refusal : Names
): Builder<Writable<Names>>;
export function params(...names: unknown[]): object {
  return builder(parse(names, []));
}
