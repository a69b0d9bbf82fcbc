// The types of `into`.

import type { IntoStep, OfferedIn } from "../../types/dispatch/by-name.js";
import type { Case, KnownArgs } from "../../types/dispatch/operand.js";
import type { AfterStep } from "../../types/kinds/plain/by-name.js";
import type { AnyRules, Ask } from "../../types/kinds/checking/rules.js";
import type { MarkIfSettled } from "../../types/kinds/checking/settled.js";
import type { HasUnknownNames, IsLiteral } from "../../types/names/spelling.js";
import type { ValueOf } from "../../types/names/values.js";
import type { Fires, UnknownProblem } from "../../types/names/verdict.js";
import type { NotLiteral, Refused } from "../../types/toolkit/refusal.js";
import type { Intersected, KeysIn, TrueIfUnion } from "../../types/toolkit/union.js";

type NameProblem<Cases extends Case, Name> = Cases extends unknown
  ? HasUnknownNames<Cases["names"]> extends true
    ? never
    : IsLiteral<Name> extends true
      ? UnknownProblem<Cases["names"], KnownArgs<Cases>, Name>
      : [Name] extends [never]
        ? never
        : NotLiteral
  : never;

/** `Name` if it can be bound, and a refusal if not. Completions come from the names beside `Name`. */
export type CheckName<Cases extends Case, Name> = (
  NameProblem<Cases, Name> extends never ? false : Refused<NameProblem<Cases, Name>>
) extends infer Refusal extends object
  ? Refusal
  : Name | ([Name] extends [never] ? KeysIn<OfferedIn<Cases>> : never);

/** `ValueOfEachCase<Case<["a"], [1]> | Case<["a"], [2]>, "a">` gives `[1] | [2]`. */
type ValueOfEachCase<Cases extends Case, Name> = Cases extends unknown
  ? [ValueOf<Cases["names"], Cases["args"], Name>]
  : never;

type AfterInto<Cases extends Case, Name> = Cases extends unknown
  ? AfterStep<Cases["names"], Cases["args"], Cases["result"], Name>
  : never;

/**
 * What `into` gives. `Into<Case<["a"], [1], 0>, "a">` gives `(value: 1) => 0`.
 *
 * @invocations into
 */
export type Into<Cases extends Case, Name extends string> =
  TrueIfUnion<Cases> extends never
    ? Cases["rules"] extends infer Kind extends AnyRules
      ? IntoStep<Kind, Name> &
          (Fires<Kind["names"], Name, "when ready"> extends "always"
            ? MarkIfSettled<
                Kind,
                [value: ValueOf<Kind["names"], Extract<Ask<Kind, "shownArgs">, unknown[]>, Name>]
              >
            : unknown)
      : (
          value: ValueOf<Cases["names"], Cases["args"], Name>,
        ) => AfterStep<Cases["names"], Cases["args"], Cases["result"], Name>
    : (value: Intersected<ValueOfEachCase<Cases, Name>>) => AfterInto<Cases, Name>;
