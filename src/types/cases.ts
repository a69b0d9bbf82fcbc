// A step by name for a function that takes an invocation, over all the cases that operand.ts finds.

import type { IsGeneric } from "./deferred.js";
import type { Bindings, Invocation } from "./invocation.js";
import type { WithoutCallbacks } from "./matching.js";
import type { Firing, IsUnchecked, KeysIn, NamesVerdict, OfferedNames } from "./names.js";
import type { Case, Strictest } from "./operand.js";
import type { AfterNames, OfferedBeside, OverloadedVerdict } from "./overloaded-names.js";
import type { AfterStep, Prepared } from "./remaining.js";
import type { VerdictOr } from "./refusal.js";

/**
 * Every valid name with its type, for completions and callbacks. `OfferedIn<Case<["a"], [1]>>` gives
 * `{ a?: 1 }`.
 */
export type OfferedIn<Cases extends Case, Early = {}> = Cases extends unknown
  ? unknown extends Cases["signatures"]
    ? OfferedNames<Cases["names"], Cases["args"]>
    : OfferedBeside<Cases["names"], Cases["signatures"], Early, "always">
  : never;

/** `Verdicts<Case<["a"], [1]>, {}>` gives `["Missing name: a."]`. */
type Verdicts<Cases extends Case, Given> = Cases extends unknown
  ? unknown extends Cases["signatures"]
    ? [NamesVerdict<Cases["names"], Cases["args"], Given, "always">]
    : [OverloadedVerdict<Cases["names"], Cases["signatures"], Given, "always">]
  : never;

/** Where the names are a type parameter, only `Bindings` is known to complete them. */
export type UnlessGenericNames<Cases extends Case, Now, Otherwise> =
  IsGeneric<Cases["names"], Now> extends true
    ? Bindings<Invocation<Cases["names"], Cases["args"], Cases["result"]>>
    : Otherwise;

/** The parameter for an object that completes each case. */
export type Completing<Cases extends Case, Given, Early> = VerdictOr<
  Strictest<Verdicts<Cases, Given>>,
  IsUnchecked<Given> extends true ? OfferedIn<Cases, Early> | object : Given | WithoutCallbacks<Early>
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
