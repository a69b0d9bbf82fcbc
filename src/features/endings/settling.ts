// The overloads of `.bind` for values whose types mention a type parameter of the function. bind.ts has their order.

import type { Equals } from "ts-toolbelt/out/Any/Equals.js";
import type { AfterStepIn, AreTaken, CalledBy, StepVerdict } from "../../types/dispatch/by-name.js";
import type { Chain } from "../../types/dispatch/chain.js";
import type { Built } from "../../types/dispatch/declaration.js";
import type { EachCase, RulesOf } from "../../types/dispatch/operand.js";
import type { LeavesResultOpen, TakesValues } from "../../types/kinds/generic/calling.js";
import type { KeepsLiteral } from "../../types/kinds/generic/literals/held.js";
import type { AnyNamedRules } from "../../types/kinds/checking/rules.js";
import type { ArgsWithout, NamedParameters, ParametersOf } from "../../types/names/parameters.js";
import type { Placed, UpToLast } from "../../types/names/placing.js";
import type { NamesLeft } from "../../types/names/remaining.js";
import type { AsName, DeclaredName, Spelling } from "../../types/names/spelling.js";
import type { ValueOf } from "../../types/names/values.js";
import type { NamesVerdict } from "../../types/names/verdict.js";
import type { AnswerNow, GateOn, Uninferred } from "../../types/toolkit/deferred.js";
import type { OnlyIf } from "../../types/toolkit/gating.js";
import type { IsUnchecked, LiteralHint, WithoutCallbacks } from "../../types/toolkit/inference.js";
import type { Refused, UnlessAny, VerdictOr } from "../../types/toolkit/refusal.js";
import type { KeysIn } from "../../types/toolkit/union.js";

/**
 * Gives one plain signature. Only an argument expression can be instantiated, so `fn` is passed where a function of
 * the values is expected, and the compiler gives it back with the type parameters settled. `Hint` says which literals
 * stay. If the signature is of no use, the overload steps aside.
 */
export type SettlingBind<Names extends Spelling[], Hint> = {
  /** Binds by name and gives a plain function of what remains, with the type parameters that the values settle. */
  <
    Given extends object = never,
    Result = NotYet,
    Params extends unknown[] = Placed<UpToLast<Names, keyof Given>, Given, never>,
    Gate = never,
  >(
    this: UnlessAny<Given, unknown>,
    fn: (this: undefined, ...args: Params) => Result,
    values: VerdictOr<SettledValues<Names, Params, Given, Gate>, Given | Hint>,
    ...none: OnlyIf<Equals<Result, NotYet> extends 1 ? true : IsOfUse<Names, Params, Given, Hint>, Gate>
  ): SettledFunction<Names, Params, Given, Uninferred<Result, Params>>;
};

/** The compiler first tries the call without looking into a generic function, and then `Result` is this. */
type NotYet = Refused<"The function is not looked into yet.">;

/**
 * The plain function that is left. It stands in a conditional type, since the compiler would carry the type parameters
 * over to a bare function type, and so leave them unsettled.
 *
 * `SettledFunction<["a", "b"], [1, 2], { a: 1 }, 0>` gives `(b: 2) => 0`.
 *
 * @invocations bound
 */
type SettledFunction<
  Names extends Spelling[],
  Params extends unknown[],
  Given,
  Result,
> = Params extends unknown ? (...args: ArgsOpen<Names, Params, Given>) => Result : never;

/**
 * The parameters that stay open once `Given` is bound.
 *
 * `ArgsOpen<["a", "b"], [a: 1, b: 2], { a: 1 }>` gives `[b: 2]`.
 */
type ArgsOpen<Names extends Spelling[], Params extends unknown[], Given> = ArgsWithout<
  ParametersOf<Names, Params, undefined | GateOn<Params>>,
  AsName<KeysIn<Given>>
>;

/**
 * The type that the values must have once the compiler has settled `Params`, or a refusal.
 *
 * `SettledValues<["a"], [number], { a: 1 }, never>` gives `{ a: number }`.
 */
type SettledValues<Names extends Spelling[], Params extends unknown[], Given, Gate> =
  ParametersOf<Names, Params, undefined | Gate> extends NamedParameters<Names, infer Args>
    ? NamesVerdict<Names, Args, Given, "never">
    : false;

/**
 * Whether the values fit the settled parameters, and each parameter that stays open still has a useful type.
 *
 * `IsOfUse<["a", "b"], [1, never], { a: 1 }, never>` gives `false`.
 */
type IsOfUse<Names extends Spelling[], Params extends unknown[], Given, Hint> =
  IsUnchecked<Given> extends true
    ? true
    : [Given] extends [SettledValues<Names, Params, Given, GateOn<Params>>]
      ? true extends IsUseless<
          NamesLeft<Names, AsName<KeysIn<Given>>>,
          ArgsOpen<Names, Params, Given>,
          Hint,
          Given[keyof Given]
        >
        ? false
        : true
      : false;

/**
 * Whether settling has left one of the parameters `Name` with a type that is of no use.
 *
 * A type parameter that only an open parameter mentions comes out as `never`, which takes nothing. A key that is
 * widened to `string` leaves an index signature, which takes anything.
 *
 * `IsUseless<["b"], [never[]], never, 1>` gives `true`.
 */
type IsUseless<
  Left extends Spelling[],
  Args extends unknown[],
  Hint,
  Value,
  Name = DeclaredName<Left>,
> = Name extends unknown
  ? AnswerNow<
      [ValueOf<Left, Args, Name> & {}] extends [readonly never[] | Promise<never> | (() => never)]
        ? [true]
        : [Hint, string, string] extends [never, keyof ValueOf<Left, Args, Name>, Value]
          ? [true]
          : [false],
      GateOn<Name>
    > extends true
    ? true
    : false
  : never;

/** Gives a chain of one call: `fn` stays generic, and the later arguments are checked together with the values. */
export type CheckedBind<Names extends Spelling[], When extends "if settling loses" | "always"> = {
  /** Binds by name and gives a plain function of what remains, which takes what goes with the values. */
  <Fn = never, Given extends object = never, NonCallbacks = {}, Gate = never>(
    this: UnlessAny<Given, unknown>,
    fn: Fn,
    values: RuledValues<Names, Fn, Given, NonCallbacks> | LiteralHint<Gate>,
    ...none: OnlyIf<
      TakesSomeCall<Names, Fn, Given> extends true
        ? When extends "always"
          ? true
          : SettlingLoses<Names, Fn, Given>
        : false,
      Gate
    >
  ): RuledBind<Names, Fn, Given>;
};

/**
 * Whether one plain signature would say less than a direct call: it would widen a literal, or a part of the result.
 *
 * `SettlingLoses<["xs", "f"], <A, B>(xs: A[], f: (a: A) => B) => B[], { xs: 1[] }>` gives `true`.
 */
type SettlingLoses<Names extends Spelling[], Fn, Given> =
  IsUnchecked<Given> extends true
    ? false
    : true extends KeepsLiteral<Fn, Names, Given> | LeavesResultOpen<Fn, Placed<Names, Given, never>>
      ? true
      : false;

/**
 * Whether `Fn` is generic, and some call of it takes the values.
 *
 * `TakesSomeCall<["xs", "x"], <T>(xs: T[], x: T) => T, { xs: 1[] }>` gives `true`.
 */
type TakesSomeCall<Names extends Spelling[], Fn, Given, Kind = RulesOf<Built<Names, Fn>>> = [Kind] extends [
  never,
]
  ? false
  : Kind extends AnyNamedRules
    ? AreTaken<Kind, CalledBy<Kind, Given, "never">, "never">
    : false;

/** The parameter for the values of a generic or keyed function, checked as those of `.prepare` are. */
export type RuledValues<Names extends Spelling[], Fn, Given, NonCallbacks> = VerdictOr<
  Built<Names, Fn> extends string
    ? Built<Names, Fn>
    : StepVerdict<EachCase<Built<Names, Fn>>, Given, NonCallbacks, "never">,
  Given | WithoutCallbacks<NonCallbacks>
>;

/** What `.bind` gives for such a function: a chain of one call, over the invocation that holds the values. */
export type RuledBind<Names extends Spelling[], Fn, Given> = Chain<
  AfterStepIn<EachCase<Built<Names, Fn>>, Given, "never">,
  [NamesLeft<Names, AsName<KeysIn<Given>>>]
>;

/**
 * Whether a value's type follows from a parameter that stays open, as an event's payload does. That settles nothing.
 *
 * `FollowsFromOpen<["xs", "x"], <T>(xs: T[], x: T) => T, { xs: 1[] }>` gives `false`.
 */
export type FollowsFromOpen<Names extends Spelling[], Fn, Given> =
  RulesOf<Built<Names, Fn>> extends AnyNamedRules
    ? TakesValues<Fn, Names, Given, never> extends true
      ? false
      : TakesSomeCall<Names, Fn, Given>
    : false;
