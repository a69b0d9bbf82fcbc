// What a builder offers. The four endings that give a plain function are in ../endings.
// toolkit/gating.ts explains `Gate` and the `none` parameters.

import type { BindEnding } from "../endings/bind.js";
import type { CurryEnding } from "../endings/curry.js";
import type { NamedEnding } from "../endings/named.js";
import type { PipeableEnding } from "../endings/pipeable.js";
import type { Built, Constructed, Delegated, IfPublic } from "../../types/dispatch/declaration.js";
import type { KeyedProblemOr } from "../../types/dispatch/endings.js";
import type { Declared } from "../../types/kinds/plain/declaration.js";
import type { Spelling } from "../../types/names/spelling.js";
import type { IfGeneric } from "../../types/toolkit/gating.js";
import type { Unsearched } from "../../types/toolkit/inference.js";
import type { SentenceOr } from "../../types/toolkit/refusal.js";
import type { CheckNames, GivenSpelling, Writable } from "./spellings.js";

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

  /** Gives an invocation of `fn`. Each step takes what a direct call would, and a complete call has `fn`'s own type. */
  build<Fn extends Function = never>(
    this: NoInfer<KeyedProblemOr<Names, Fn, unknown>>,
    fn: SentenceOr<Built<Names, Fn>, Fn, Function>,
  ): Unsearched<Built<Names, Fn>>;
  /** Gives an invocation of a function whose type waits for a type parameter, from the last signature that it has. */
  build<Params extends unknown[], Result, Fn, Gate = never>(
    fn: SentenceOr<Declared<Names, Params, Result>, Fn & ((this: undefined, ...args: Params) => Result)>,
    ...none: IfGeneric<Built<Names, Fn>, Gate>
  ): Declared<Names, Params, Result>;

  /** Gives an invocation that calls `new Class(...)`. */
  construct<Class extends Function>(
    Class: SentenceOr<Constructed<Names, Class>, Class>,
  ): Unsearched<Constructed<Names, Class>>;
  /** Gives an invocation of a class whose type waits for a type parameter, from the last constructor that it has. */
  construct<Params extends unknown[], Instance, Class, Gate = never>(
    Class: SentenceOr<Declared<Names, Params, Instance>, Class & (new (...args: Params) => Instance)>,
    ...none: IfGeneric<Constructed<Names, Class>, Gate>
  ): Declared<Names, Params, Instance>;

  // The third type parameter is unused, and stays for programs that write it. Without `NoInfer`, the editor works out
  // the variance of every kind before it completes the key, which takes seconds.
  /** Gives an invocation of a method, with `object` as `this`. It is looked up each time it fires. */
  method<Owner = never, Key extends keyof Owner | (string & {}) = never, _Members = unknown>(
    object: Owner | object,
    key: IfPublic<Owner, Key, SentenceOr<NoInfer<Delegated<Names, Owner, Key>>, Key, Key>>,
  ): Unsearched<Delegated<Names, Owner, Key>>;

  /** Binds by name, and gives a plain function of what remains. */
  readonly bind: BindEnding<Names>;

  /** Gives `(...others) => (value) => result`, the step for `pipe`. */
  readonly pipeable: PipeableEnding<Names>;

  /** Gives one call for each group of names. */
  readonly curry: CurryEnding<Names>;

  /** Gives a function of one object of names. */
  readonly named: NamedEnding<Names>;
}
