import type { CheckNames, Declared, GivenSpelling, Signature, Writable } from "./fit.js";
import type { IsGeneric } from "../types/generic.js";
import type { ByName, KeysIn } from "../types/names.js";
import type { UnlessAny } from "../types/refusal.js";
import type { AsName, Spelling } from "../types/spelling.js";

/** Until it has looked into a function or method literal, the compiler tries the call with `never` for it. */
type OnceInferred<Problem, Meanwhile> = Problem & {} extends never ? Meanwhile : Problem;

type NeedsThis = "The function needs a this. Declare it with .method(object, key), or bind it first.";

type Built<Names extends Spelling[], Fn> = Fn extends (this: undefined, ...args: infer Params) => infer Result
  ? Declared<Names, Params, Result>
  : unknown extends Fn
    ? never
    : Fn extends (...args: never) => unknown
      ? NeedsThis
      : Fn extends new (...args: never) => unknown
        ? "Expected a function. Declare a class with .construct(Class)."
        : "Expected a function with a known signature.";

type Constructed<Names extends Spelling[], Class> = Class extends new (
  ...args: infer Params
) => infer Instance
  ? Declared<Names, Params, Instance>
  : "Expected a class that is not abstract and has a public constructor.";

/** Where `Owner` is `this` or a type parameter, the method comes from `Members`, those of its constraint. */
type Delegated<Names extends Spelling[], Owner, Members, Key extends keyof Owner> = (
  IsGeneric<Owner[Key], Exclude<Key, Key>> extends true ? Members[Key & keyof Members] : Owner[Key]
) extends infer Method
  ? Method extends (this: Owner, ...args: infer Params) => infer Result
    ? Declared<Names, Params, Result>
    : `Not a method of the object: ${AsName<Key>}.`
  : never;

/** `NoInfer` that leaves no trace in hovers. A result inferred from an annotation would lose `fn`'s type parameters. */
type Uninferred<Type, Until> = [Type][Until extends unknown ? 0 : never];

type Open<Names extends Spelling[], Params extends unknown[], Bound> =
  Signature<Names, Params, Bound> extends [unknown, infer Args extends unknown[]] ? Args : never;

/**
 * The names of a function's parameters, waiting for the function. It is immutable, so it can be
 * shared and extended.
 *
 * @example
 * ```ts
 * import { params, type Builder } from "invocations";
 *
 * const logged: Builder<["log"]> = params("log");
 * const warn = logged.params("text").build((log: string[], text: string) => log.push(text));
 * ```
 */
export interface Builder<Names extends Spelling[]> {
  /** Appends names. */
  params<const More extends GivenSpelling[]>(
    ...more: CheckNames<[...Names, ...More]> extends infer Refusal extends unknown[] ? Refusal : More
  ): Builder<[...Names, ...Writable<More>]>;

  /** Gives an invocation of `fn`. A generic `fn` is widened to its constraints. */
  build<Fn extends Function = never>(
    fn: Built<Names, Fn> extends infer Problem extends string ? OnceInferred<Problem, Function> : Fn,
  ): Built<Names, Fn> extends infer Next ? Next : never;

  /** Gives an invocation that calls `new Class(...)`. */
  construct<Class extends Function>(
    Class: Constructed<Names, Class> extends infer Problem extends string ? Problem : Class,
  ): Constructed<Names, Class>;

  /** Gives an invocation of a method, with `object` as `this`. It is looked up each time it fires. */
  method<Owner = never, Key extends keyof Owner = never, Members = unknown>(
    object: OnceInferred<Owner, { [Name in keyof Members]: Members[Name] } | object>,
    key: Delegated<Names, Owner, Members, Key> extends infer Problem extends string
      ? OnceInferred<Problem, Key>
      : Key,
  ): Delegated<Names, Owner, Members, Key>;

  /** Binds by name and gives a plain function of what remains, which keeps `fn`'s type parameters. */
  bind<Params extends unknown[] = never[], Result = unknown, This = undefined, Given extends object = never>(
    this: UnlessAny<Given, unknown>,
    fn: (this: This, ...args: Params) => Result,
    values: [Params[number], number] extends [never, Params["length"]]
      ? Given | object
      : undefined extends This
        ? Signature<Names, Params, never> extends [Spelling[], infer Args extends unknown[]]
          ? ByName<Names, Args, Given, "never">
          : Signature<Names, Params, never>
        : NeedsThis,
  ): (...args: Open<Names, Params, AsName<KeysIn<Given>>>) => Uninferred<Result, Params>;
}
