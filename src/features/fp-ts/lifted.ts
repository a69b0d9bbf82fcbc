// The types of `toReader`, and of `lift` once for every kind of functor.

import type { Kind, Kind2, Kind3, URIS, URIS2, URIS3 } from "fp-ts/HKT.js";
import type { Reader } from "fp-ts/lib/Reader.js";
import type { Injecting } from "../injection/provider.js";
import type { AreTaken, OfferedIn, UnlessGenericNames } from "../../types/dispatch/by-name.js";
import type {
  Case,
  CasesOf,
  HasNoFallback,
  OperandWithKey,
  Strictest,
  UnlessKeyIsOpen,
} from "../../types/dispatch/operand.js";
import type { AfterStep } from "../../types/kinds/plain/by-name.js";
import type { Invocation } from "../../types/kinds/plain/invocation.js";
import type { LastSignatureFor } from "../../types/kinds/plain/prefixes.js";
import type { AfterNames } from "../../types/kinds/checking/by-name.js";
import type { AnyNamedRules, Ask } from "../../types/kinds/checking/rules.js";
import type { AsName, HasUnknownNames, PatternKeys, Spelling } from "../../types/names/spelling.js";
import type { BindingsOf, OfferedNames, Untyped, ValueOf } from "../../types/names/values.js";
import type { IndexProblem, PresenceProblem, UnknownProblem } from "../../types/names/verdict.js";
import type { NOTHING_TO_LIFT } from "../../runtime/clauses.js";
import type { GateOn } from "../../types/toolkit/deferred.js";
import type { IsUnchecked } from "../../types/toolkit/inference.js";
import type { ProblemOr, Refused, SentenceAbout, UnlessAny, VerdictOr } from "../../types/toolkit/refusal.js";
import type { Intersected, KeysIn, TrueIfUnion } from "../../types/toolkit/union.js";

type EachBindings<Cases extends Case> = Cases extends unknown
  ? [HasNoFallback<Cases> extends true ? never : BindingsOf<Cases["names"], Cases["args"]>]
  : never;

/** What `toReader` gives. For a generic function it checks the values together, as `inject` does. */
export type AsReader<Cases extends Case, Gate> = [Cases["rules"], TrueIfUnion<Cases>] extends [
  infer Rules extends AnyNamedRules,
  never,
]
  ? Injecting<Rules> &
      LastSignatureFor<
        [
          environment: Environment<
            Case<Cases["names"], Extract<Ask<Rules, "shownArgs">, unknown[]>, unknown, Rules>,
            Gate
          >,
        ],
        Cases["result"]
      >
  : Reader<Environment<Cases, Gate>, Cases["result"]>;

/** The environment that completes every case. `Environment<Case<["a"], [1]>, never>` gives `{ a: 1 }`. */
type Environment<Cases extends Case, Gate> = UnlessGenericNames<
  Cases,
  Gate,
  Intersected<EachBindings<Cases>>
>;

/**
 * `Value` inside the functor `[kind, URI, fixed error?]`. Its other type arguments are inferred from
 * all the `Effects` at once, which unites errors and intersects environments. With no effects yet they
 * are the neutral ones, so that `right(1)` is not made to fail with `unknown`.
 */
type InFunctor<Functor, Effects, Value> = Functor extends [1, infer Uri extends URIS]
  ? Kind<Uri, Value>
  : Functor extends [2, infer Uri extends URIS2, infer Error]
    ? Kind2<Uri, Error, Value>
    : Functor extends [2, infer Uri extends URIS2]
      ? InFunctor2<Uri, Effects, Value>
      : Functor extends [3, infer Uri extends URIS3, ...infer Fixed]
        ? InFunctor3<Uri, Fixed, Effects, Value>
        : never;

type InFunctor2<Uri extends URIS2, Effects, Value> = [Effects] extends [never]
  ? Kind2<Uri, Kind2<Uri, never, 0> extends Kind2<Uri, unknown, 0> ? never : unknown, Value>
  : [Effects] extends [Kind2<Uri, infer Error, infer _Value>]
    ? Kind2<Uri, Error, Value>
    : Kind2<Uri, unknown, Value>;

type InFunctor3<Uri extends URIS3, Fixed, Effects, Value> = [Effects] extends [never]
  ? Kind3<Uri, unknown, Fixed extends [infer Only] ? Only : never, Value>
  : [Effects] extends [Kind3<Uri, infer Environment, infer Error, infer _Value>]
    ? Kind3<Uri, Environment, Fixed extends [infer Only] ? Only : Error, Value>
    : Kind3<Uri, never, unknown, Value>;

/** `EffectsIn<{ a: 1; b: 2 }>` gives `1 | 2`. */
type EffectsIn<Given> = Given extends unknown ? Given[keyof Given] : never;

type OfferedEffects<Functor, Effects, Table> = Table extends unknown
  ? { [Name in keyof Table]?: InFunctor<Functor, Effects, Required<Table>[Name]> }
  : never;

/** `EffectsVerdict<0, ["a"], [1], {}>` gives `"An Apply needs at least one name to lift."`. */
type EffectsVerdict<
  Functor,
  Names extends Spelling[],
  Args extends unknown[],
  Given,
  Name = AsName<KeysIn<Given>>,
> =
  IsUnchecked<Given> extends true
    ? false
    : [Name] extends [never]
      ? `${typeof NOTHING_TO_LIFT}.`
      : HasUnknownNames<Names> extends true
        ? ExpectedEffects<Functor, Names, Args, Given>
        : PatternKeys<Name> extends never
          ? UnknownProblem<Names, Args, Name> extends never
            ? ProblemOr<
                PresenceProblem<Names, Given, Name, "never">,
                ExpectedEffects<Functor, Names, Args, Given>
              >
            : Refused<UnknownProblem<Names, Args, Name>> &
                OfferedEffects<Functor, EffectsIn<Given>, OfferedNames<Names, Args>>
          : IndexProblem;

type ExpectedEffects<Functor, Names extends Spelling[], Args extends unknown[], Given> = Given extends unknown
  ? { [Key in keyof Given]: InFunctor<Functor, EffectsIn<Given>, ValueOf<Names, Args, AsName<Key>>> }
  : never;

/**
 * What `lift(Apply)` gives. `Functor` is `[kind, URI]`, and then the error type if the `Apply` fixes it.
 *
 * @example
 * ```ts
 * import * as O from "fp-ts/lib/Option.js";
 * import { lift, type Lift } from "invocations/fp-ts";
 *
 * const inOption: Lift<[1, "Option"]> = lift(O.Apply);
 * ```
 */
export interface Lift<Functor> {
  <
    Names extends Spelling[],
    Args extends unknown[],
    Result,
    F = Invocation<Names, Args, Result>,
    Gate = never,
  >(
    this: UnlessKeyIsOpen<F, Gate>,
    f: OperandWithKey<F, Names, Args, Result, Gate>,
  ): TrueIfUnion<CasesOf<F, Names, Args, Result, Gate>> extends never
    ? Lifted<
        Functor,
        CasesOf<F, Names, Args, Result, Gate>["names"],
        CasesOf<F, Names, Args, Result, Gate>["args"],
        CasesOf<F, Names, Args, Result, Gate>["result"],
        CasesOf<F, Names, Args, Result, Gate>["rules"] extends AnyNamedRules ? F : never
      >
    : Lifted<Functor, Spelling[], unknown[], unknown, F>;
}

/** The values inside the effects. `ValuesIn<0, {}>` gives `{}`. */
type ValuesIn<Functor, Given> = {
  [Key in keyof Given]: [Given[Key]] extends [InFunctor<Functor, EffectsIn<Given>, unknown>]
    ? ValueIn<Functor, Given[Key]>
    : never;
};

type ValueIn<Functor, Effect> = Functor extends [1, infer Uri extends URIS]
  ? [Effect] extends [Kind<Uri, infer Value>]
    ? Value
    : never
  : Functor extends [2, infer Uri extends URIS2, ...unknown[]]
    ? [Effect] extends [Kind2<Uri, infer _Error, infer Value>]
      ? Value
      : never
    : Functor extends [3, infer Uri extends URIS3, ...unknown[]]
      ? [Effect] extends [Kind3<Uri, infer _Environment, infer _Error, infer Value>]
        ? Value
        : never
      : never;

/** The values for a generic function are checked together, and not by its widened types. */
type GenericEffectsVerdict<Functor, Rules extends AnyNamedRules, Given> =
  EffectsVerdict<Functor, Rules["names"], Untyped<Rules["names"], Rules["args"]>, Given> extends infer Verdict
    ? [Verdict, Given] extends [object, Verdict]
      ? AreTaken<Rules, ValuesIn<Functor, Given>, "when ready"> extends true
        ? Given
        : SentenceAbout<"No call of the function takes these values together", AsName<keyof Given>>
      : Verdict
    : never;

type EffectsVerdicts<Functor, Cases extends Case, Given> = Cases extends {
  rules: infer Rules extends AnyNamedRules;
}
  ? [GenericEffectsVerdict<Functor, Rules, Given>]
  : [EffectsVerdict<Functor, Cases["names"], Cases["args"], Given>];

type AfterEffects<Functor, Cases extends Case, Given> = Cases extends {
  rules: infer Rules extends AnyNamedRules;
}
  ? AfterNames<Rules, "when ready", Readonly<ValuesIn<Functor, Given>>>
  : AfterStep<Cases["names"], Cases["args"], Cases["result"], KeysIn<Given>>;

/**
 * What `lift(Apply)(f)` gives: a step by name whose values are inside `Functor`. Where `f` is a
 * union or generic, it stands as `Union`, in the place of the three before.
 *
 * @example
 * ```ts
 * import * as O from "fp-ts/lib/Option.js";
 * import { params } from "invocations";
 * import { lift, type Lifted } from "invocations/fp-ts";
 *
 * const abs: Lifted<[1, "Option"], ["n"], [n: number], number> = lift(O.Apply)(params("n").build(Math.abs));
 * ```
 */
export interface Lifted<Functor, Names extends Spelling[], Args extends unknown[], Result, Union = never> {
  <Given extends object = never>(
    this: UnlessAny<Given, unknown>,
    effects: VerdictOr<
      Strictest<EffectsVerdicts<Functor, CasesOf<Union, Names, Args, Result, GateOn<Union>>, Given>>,
      | Given
      | OfferedEffects<Functor, never, OfferedIn<CasesOf<Union, Names, Args, Result, GateOn<Union>>>>
      | object
    >,
  ): InFunctor<
    Functor,
    EffectsIn<Given>,
    AfterEffects<Functor, CasesOf<Union, Names, Args, Result, GateOn<Union>>, Given>
  >;
}
