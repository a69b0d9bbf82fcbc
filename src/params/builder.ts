import type { Uninferred } from "../types/deferred.js";
import type { LiteralHint } from "../types/matching.js";
import type { KeysIn } from "../types/names.js";
import type { ProblemOr, UnlessAny } from "../types/refusal.js";
import type { AsName, Spelling } from "../types/spelling.js";
import type { Retyped, Tail } from "../types/tuple.js";
import type { OverloadedBind, BoundValues, NeedsOverloadedBind, OverloadedBindValues } from "./bind-types.js";
import type { IfFound, IfGeneric, OnlyIf } from "./choosing.js";
import type { CurryProblem, GroupArgs, GroupCalls, GroupsOf, OfferedGroup } from "./curry-types.js";
import type { Built, Constructed, Delegated } from "./declared.js";
import type { Declared } from "./fit.js";
import type { ArgsWithout, FitProblem, FitTo, NamedValues } from "./fitted.js";
import type {
  OverloadedCurry,
  HasSeveralSignatures,
  OverloadedNamed,
  OverloadedPipeable,
  OverloadedGroupsProblem,
} from "./overloaded-endings.js";
import type { CheckPiped, Piped, PipeProblem, IsFirstName } from "./pipe-types.js";
import type { CheckNames, GivenSpelling, Writable } from "./spellings.js";

// A result stands behind `extends infer`, so that the compiler does not search it for what to infer.

/** Until it has looked into a function or method literal, the compiler tries the call with `never` for it. */
type OnceInferred<Problem, Meanwhile> = Problem & {} extends never ? Meanwhile : Problem;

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

  /** Gives an invocation of `fn`. A complete call has `fn`'s own signature; other steps widen its type parameters. */
  build<Fn extends Function = never>(
    fn: Built<Names, Fn> extends infer Problem extends string ? OnceInferred<Problem, Function> : Fn,
  ): Built<Names, Fn> extends infer Next ? Next : never;
  /** Gives an invocation of a function whose type is a type parameter, from its constraint. */
  build<Params extends unknown[], Result, Fn, Now = never>(
    fn: Declared<Names, Params, Result> extends infer Problem extends string
      ? Problem
      : Fn & ((this: undefined, ...args: Params) => Result),
    ...none: IfGeneric<Fn, Now>
  ): Declared<Names, Params, Result>;

  /** Gives an invocation that calls `new Class(...)`. */
  construct<Class extends Function>(
    Class: Constructed<Names, Class> extends infer Problem extends string ? Problem : Class,
  ): Constructed<Names, Class> extends infer Next ? Next : never;
  /** Gives an invocation of a class whose type is a type parameter, from its constraint. */
  construct<Params extends unknown[], Instance, Class, Now = never>(
    Class: Declared<Names, Params, Instance> extends infer Problem extends string
      ? Problem
      : Class & (new (...args: Params) => Instance),
    ...none: IfGeneric<Class, Now>
  ): Declared<Names, Params, Instance>;

  // The third type parameter is unused, and stays for programs that write it.
  /** Gives an invocation of a method, with `object` as `this`. It is looked up each time it fires. */
  method<Owner = never, Key extends keyof Owner = never, _Members = unknown>(
    object: Owner | object,
    key: Delegated<Names, Owner, Key> extends infer Problem extends string ? OnceInferred<Problem, Key> : Key,
  ): Delegated<Names, Owner, Key> extends infer Next ? Next : never;

  /** Binds by name and gives a plain function of what remains, with each signature that the values fit. */
  bind<Fn = never, Given extends object = never, Early = {}, Now = never>(
    this: UnlessAny<Given, unknown>,
    fn: Fn,
    values: OverloadedBindValues<Names, Fn, Given, Early> | LiteralHint<Now>,
    ...none: OnlyIf<NeedsOverloadedBind<Names, Fn, Given>, Now>
  ): OverloadedBind<Names, Fn, Given>;
  /** Binds by name and gives a type guard for the first parameter. */
  bind<
    Subject = never,
    Guarded extends Subject = never,
    Rest extends unknown[] = never[],
    Given extends object = never,
    Now = never,
  >(
    this: UnlessAny<Given, unknown>,
    fn: (this: undefined, value: Subject, ...rest: Rest) => value is Guarded,
    values: BoundValues<Names, [Subject, ...Rest], undefined | Now, Given>,
    ...none: IfFound<Guarded, Rest, IsFirstName<Names, Exclude<Names[0], KeysIn<Given>>>, Now>
  ): (
    value: Uninferred<Subject, Rest>,
    ...rest: Tail<ArgsWithout<FitTo<Names, [Subject, ...Rest], undefined | Now>, AsName<KeysIn<Given>>>>
  ) => value is Uninferred<Guarded, Rest>;
  /** Binds by name and gives an assertion about the first parameter. */
  bind<
    Subject = never,
    Asserted extends Subject = never,
    Rest extends unknown[] = never[],
    Given extends object = never,
    Now = never,
  >(
    this: UnlessAny<Given, unknown>,
    fn: (this: undefined, value: Subject, ...rest: Rest) => asserts value is Asserted,
    values: BoundValues<Names, [Subject, ...Rest], undefined | Now, Given>,
    ...none: IfFound<Asserted, Rest, IsFirstName<Names, Exclude<Names[0], KeysIn<Given>>>, Now>
  ): (
    value: Uninferred<Subject, Rest>,
    ...rest: Tail<ArgsWithout<FitTo<Names, [Subject, ...Rest], undefined | Now>, AsName<KeysIn<Given>>>>
  ) => asserts value is Uninferred<Asserted, Rest>;
  /** Binds by name and gives a plain function of what remains, which keeps `fn`'s type parameters. */
  bind<Params extends unknown[] = never[], Result = unknown, This = undefined, Given extends object = never>(
    this: UnlessAny<Given, unknown>,
    fn: (this: This, ...args: Params) => Result,
    values: BoundValues<Names, Params, This, Given>,
  ): (...args: ArgsWithout<FitTo<Names, Params, This>, AsName<KeysIn<Given>>>) => Uninferred<Result, This>;

  /** Gives `(...others) => (value) => result`, with each signature that the values fit. */
  pipeable<Fn = never, Name extends string = never, Now = never>(
    this: ProblemOr<PipeProblem<Names, Name>, unknown>,
    fn: Fn,
    name?: CheckPiped<Names, Name>,
    ...none: OnlyIf<HasSeveralSignatures<Names, Fn>, Now>
  ): OverloadedPipeable<Names, Fn, Piped<Names, Name>>;
  /** Gives `(...others) => (value) => value is Guarded`, for a type guard on the first parameter. */
  pipeable<
    Subject = never,
    Guarded extends Subject = never,
    Rest extends unknown[] = never[],
    Name extends string = never,
    Now = never,
  >(
    this: ProblemOr<
      FitProblem<Names, [Subject, ...Rest], undefined | Now>,
      ProblemOr<PipeProblem<Names, Name>, unknown>
    >,
    fn: (this: undefined, value: Subject, ...rest: Rest) => value is Guarded,
    name?: CheckPiped<Names, Name>,
    ...none: IfFound<Guarded, Rest, IsFirstName<Names, Piped<Names, Name>>, Now>
  ): (
    ...others: ArgsWithout<FitTo<Names, [Subject, ...Rest], undefined | Now>, Names[0]>
  ) => (value: Uninferred<Subject, Rest>) => value is Uninferred<Guarded, Rest>;
  /**
   * Gives `(...others) => (value) => result`, the step for `pipe`, which keeps `fn`'s type parameters.
   * `name` is the parameter that is piped: by default the first.
   */
  pipeable<
    Params extends unknown[] = never[],
    Result = unknown,
    This = undefined,
    Name extends string = never,
  >(
    this: ProblemOr<FitProblem<Names, Params, This>, ProblemOr<PipeProblem<Names, Name>, unknown>>,
    fn: (this: This, ...args: Params) => Result,
    name?: CheckPiped<Names, Name>,
  ): (
    ...others: ArgsWithout<FitTo<Names, Params, This>, Piped<Names, Name>>
  ) => (...value: GroupArgs<FitTo<Names, Params, This>, [Piped<Names, Name>]>) => Uninferred<Result, This>;

  /** Gives one call for each group of names, with each signature that the values fit. */
  curry<Fn = never, const Groups extends OfferedGroup<Names>[] = OfferedGroup<Names>[], Now = never>(
    this: ProblemOr<OverloadedGroupsProblem<Names, Fn, Groups>, unknown>,
    fn: Fn,
    ...groups: OnlyIf<HasSeveralSignatures<Names, Fn>, Now> extends []
      ? Groups
      : [...Retyped<Groups, OfferedGroup<Names>>, never]
  ): OverloadedCurry<Names, Fn, GroupsOf<Names, Groups>>;
  /**
   * Gives one call for each group, which keeps `fn`'s type parameters. A group is a name or an array of
   * names. Without groups there is one call for each required name.
   */
  curry<
    Params extends unknown[] = never[],
    Result = unknown,
    This = undefined,
    const Groups extends OfferedGroup<Names>[] = OfferedGroup<Names>[],
  >(
    this: ProblemOr<CurryProblem<Names, Params, This, Groups>, unknown>,
    fn: (this: This, ...args: Params) => Result,
    ...groups: Groups
  ): (
    ...args: GroupArgs<FitTo<Names, Params, This>, GroupsOf<Names, Groups>[0]>
  ) => GroupCalls<FitTo<Names, Params, This>, Tail<GroupsOf<Names, Groups>>, Uninferred<Result, This>>;

  /** Gives a function of one object of names, with each signature that the names fit. */
  named<Fn = never, Now = never>(
    fn: Fn,
    ...none: OnlyIf<HasSeveralSignatures<Names, Fn>, Now>
  ): OverloadedNamed<Names, Fn>;
  /** Gives a function of one object of names, which keeps `fn`'s type parameters. */
  named<Params extends unknown[] = never[], Result = unknown, This = undefined>(
    this: ProblemOr<FitProblem<Names, Params, This>, unknown>,
    fn: (this: This, ...args: Params) => Result,
  ): (values: NamedValues<FitTo<Names, Params, This>>) => Uninferred<Result, This>;
}
