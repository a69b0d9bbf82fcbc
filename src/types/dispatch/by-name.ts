// A step by name for a function that takes an invocation, over all the cases that operand.ts finds.

import type { OfferedNames, ValueOf } from "../names/values.js";
import type { Fires, Firing, NamesVerdict } from "../names/verdict.js";
import type { AnswerNow, GateOn, IsGeneric, OrIfGeneric } from "../toolkit/deferred.js";
import type {
  AnyValue,
  Hinted,
  IsUnchecked,
  UnsearchedUntil,
  WithoutCallbacks,
} from "../toolkit/inference.js";
import type { Refused, VerdictOr } from "../toolkit/refusal.js";
import type { KeysIn, MemberOf } from "../toolkit/union.js";
import type { PlainAfterNames } from "../kinds/plain/by-name.js";
import type { Bindings, Invocation } from "../kinds/plain/invocation.js";
import type { IsWidenedList } from "../kinds/checking/arguments.js";
import type { AfterNames, OfferedBy, VerdictBy } from "../kinds/checking/by-name.js";
import type { AnyRules, Ask, SettledArgsOf, ShownBy } from "../kinds/checking/rules.js";
import type { Case, Strictest } from "./operand.js";

/**
 * Every valid name with its type, for completions and callbacks. `OfferedIn<Case<["a"], [1]>>` gives
 * `{ a?: 1 }`.
 */
export type OfferedIn<Cases extends Case, NonCallbacks = {}, When = "always"> = Cases extends {
  rules: infer Kind extends AnyRules;
}
  ? OfferedBy<Kind, NonCallbacks, When>
  : OfferedNames<Cases["names"], Cases["args"]>;

/**
 * The values to go by, for an object that was inferred with every literal kept.
 *
 * `CalledBy<Flipping, { a: 1 }, "never">` gives `{ a: 1 }`.
 */
export type CalledBy<Kind extends AnyRules, Given, When> = OrIfGeneric<
  Ask<Kind, "called", Given, When>,
  Given,
  GateOn<Kind>
>;

/**
 * Whether a step by name with values of these types would compile. They were not written out, which
 * `readonly` tells the rules.
 *
 * `AreTaken<Flipping, { a: 3 }, "never">` gives `false`.
 */
export type AreTaken<Kind extends AnyRules, Values, When extends Firing> = [Values] extends [
  VerdictBy<Kind, Readonly<Values>, When>,
]
  ? true
  : false;

/**
 * The verdict of each case on the object `Given`, each in a one-element tuple.
 *
 * `StepVerdicts<Case<["a"], [1]>, {}, "always">` gives `["Missing name: a."]`.
 */
type StepVerdicts<Cases extends Case, Given, When extends Firing> = Cases extends {
  rules: infer Kind extends AnyRules;
}
  ? [VerdictBy<Kind, CalledBy<Kind, Given, When>, When>]
  : [NamesVerdict<Cases["names"], Cases["args"], Given, When>];

/**
 * The type that an object must have for each case. Until it is inferred, that is what they offer.
 *
 * `StepVerdict<Case<["a"], [number]>, { a: 1 }, {}, "always">` gives `{ a: number }`.
 */
export type StepVerdict<Cases extends Case, Given, NonCallbacks, When extends Firing> =
  IsUnchecked<Given> extends true
    ? OfferedIn<Cases, NonCallbacks, When> | object
    : Strictest<StepVerdicts<Cases, Given, When>>;

/**
 * Where the names are a type parameter, only `Bindings` is known to complete them.
 *
 * `UnlessGenericNames<Case<["a"], [1]>, never, Date>` gives `Date`.
 */
export type UnlessGenericNames<Cases extends Case, Gate, Otherwise> =
  IsGeneric<Cases["names"], Gate> extends true
    ? Bindings<Invocation<Cases["names"], Cases["args"], Cases["result"]>>
    : Otherwise;

/**
 * The parameter for an object that completes each case.
 *
 * `Completing<Case<["a"], [1]>, {}, {}>` gives `"Missing name: a."`.
 */
export type Completing<Cases extends Case, Given, NonCallbacks> = VerdictOr<
  IsUnchecked<Given> extends true ? false : Strictest<StepVerdicts<Cases, Given, "always">>,
  IsUnchecked<Given> extends true
    ? OfferedIn<Cases, NonCallbacks> | object
    : Given | WithoutCallbacks<NonCallbacks>
>;

/** What a step with `Given` gives. `AfterStepIn<Case<["a"], [1], 0>, { a: 1 }, "always">` gives `0`. */
export type AfterStepIn<Cases extends Case, Given, When extends Firing, Wanted = unknown> = Cases extends {
  rules: infer Kind extends AnyRules;
}
  ? AfterNames<Kind, When, IsUnchecked<Given> extends true ? Given : CalledBy<Kind, Given, When>, Wanted>
  : PlainAfterNames<Cases["names"], Cases["args"], Cases["result"], KeysIn<Given>, When>;

/** What comes of values that the compiler has not seen. `AnyResult<Case<[], [], 0>>` gives `0`. */
export type AnyResult<Cases extends Case> = Cases extends { rules: infer Kind extends AnyRules }
  ? Ask<Kind, "results">
  : Cases["result"];

/**
 * A function of the value for one name.
 *
 * @invocations into
 * @step
 * @example
 * ```ts
 * import type { IntoStep, OverloadedRules } from "invocations";
 *
 * type Step = IntoStep<OverloadedRules<["a"], [(a: 1) => "one", (a: 2) => "two"]>, "a">;
 * const two = (step: Step): "two" => step(2);
 * ```
 */
export type IntoStep<Kind extends AnyRules, Name extends string> = <
  Value extends AnyValue = never,
  Gate = never,
  Wanted = unknown,
  Call extends AnyValue[] = [],
>(
  value: VerdictOr<
    IsWidenedList<Call> extends true ? OfferedFor<Kind, Name> : ValueVerdict<Kind, Name, Value, Gate>,
    Hinted<Value, MemberOf<Ask<Kind, "namesHint">, Name>>,
    AnyValue
  >,
) => AfterValue<Kind, Name, Gate | { [Key in Name]: Value }, Wanted, Call>;

/**
 * The type that `Name` has beside the held values.
 *
 * `OfferedFor<Flipping, "a">` gives `1 | 2`.
 */
type OfferedFor<Kind extends AnyRules, Name> = ValueOf<Kind["names"], SettledArgsOf<Kind>, Name>;

/**
 * What an `IntoStep` gives. Nothing is inferred for `Call`, so it is `[]` in a call. It is its own constraint where `flow`
 * or `ReturnType` read the signature without a value. `Counted`, in checking/by-position.ts, has the same form and says why.
 */
type AfterValue<Kind extends AnyRules, Name extends string, Given, Wanted, Call> = Call extends object
  ? UnsearchedUntil<
      IsWidenedList<Call> extends true
        ? Fires<Kind["names"], Name, "when ready"> extends "always"
          ? ShownBy<Kind>
          : AfterNames<Kind, "when ready", { [Key in Name]: OfferedFor<Kind, Name> }>
        : AfterNames<Kind, "when ready", Given, Wanted>,
      Call
    >
  : Wanted;

/**
 * Until a callback is typed, `Value` is `never`.
 *
 * `ValueVerdict<Flipping, "a", 2, never>` gives `2`.
 */
type ValueVerdict<Kind extends AnyRules, Name extends string, Value, Gate> =
  AnswerNow<[Value] extends [never] ? [true] : [false], Gate> extends true
    ? MemberOf<OfferedBy<Kind, {}, "when ready">, Name>
    : VerdictBy<Kind, { [Key in Name]: Value }, "when ready"> extends infer Verdict
      ? Verdict extends Refused<unknown> | string
        ? Verdict
        : MemberOf<Verdict, Name>
      : never;
