// A step by name for a function that takes an invocation, over all the cases that operand.ts finds.

import type { OfferedNames } from "../../names/values.js";
import type { Firing, NamesVerdict } from "../../names/verdict.js";
import type { IsGeneric } from "../../toolkit/deferred.js";
import type { IsUnchecked, WithoutCallbacks } from "../../toolkit/inference.js";
import type { VerdictOr } from "../../toolkit/refusal.js";
import type { KeysIn } from "../../toolkit/union.js";
import type { AfterNames, OfferedBeside, OverloadedVerdict } from "../overloaded/by-name.js";
import type { AfterStep, Prepared } from "../plain/by-name.js";
import type { Bindings, Invocation } from "../plain/invocation.js";
import type { Case, Strictest } from "./operand.js";

/**
 * Every valid name with its type, for completions and callbacks. `OfferedIn<Case<["a"], [1]>>` gives
 * `{ a?: 1 }`.
 */
export type OfferedIn<Cases extends Case, NonCallbacks = {}> = Cases extends unknown
  ? unknown extends Cases["signatures"]
    ? OfferedNames<Cases["names"], Cases["args"]>
    : OfferedBeside<Cases["names"], Cases["signatures"], NonCallbacks, "always">
  : never;

/** `Verdicts<Case<["a"], [1]>, {}>` gives `["Missing name: a."]`. */
type Verdicts<Cases extends Case, Given> = Cases extends unknown
  ? unknown extends Cases["signatures"]
    ? [NamesVerdict<Cases["names"], Cases["args"], Given, "always">]
    : [OverloadedVerdict<Cases["names"], Cases["signatures"], Given, "always">]
  : never;

/** Where the names are a type parameter, only `Bindings` is known to complete them. */
export type UnlessGenericNames<Cases extends Case, Gate, Otherwise> =
  IsGeneric<Cases["names"], Gate> extends true
    ? Bindings<Invocation<Cases["names"], Cases["args"], Cases["result"]>>
    : Otherwise;

/** The parameter for an object that completes each case. */
export type Completing<Cases extends Case, Given, NonCallbacks> = VerdictOr<
  Strictest<Verdicts<Cases, Given>>,
  IsUnchecked<Given> extends true
    ? OfferedIn<Cases, NonCallbacks> | object
    : Given | WithoutCallbacks<NonCallbacks>
>;

/** What a step with `Given` gives. `AfterStepIn<Case<["a"], [1], 0>, { a: 1 }, "always">` gives `0`. */
export type AfterStepIn<Cases extends Case, Given, When extends Firing> = Cases extends unknown
  ? unknown extends Cases["signatures"]
    ? When extends "always"
      ? Cases["result"]
      : When extends "never"
        ? Prepared<Cases["names"], Cases["args"], Cases["result"], KeysIn<Given>>
        : AfterStep<Cases["names"], Cases["args"], Cases["result"], KeysIn<Given>>
    : AfterNames<Cases["names"], Cases["signatures"], Given, When>
  : never;

/**
 * What comes of values that the compiler has not seen: the result of any signature.
 * `AnyResult<Case<[], [], 0, [() => 1, () => 2]>>` gives `1 | 2`.
 */
export type AnyResult<Cases extends Case> = Cases extends unknown
  ? Cases["signatures"] extends ((...args: never) => infer Result)[]
    ? Result
    : Cases["result"]
  : never;
