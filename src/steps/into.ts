// The types of `into`.

import type { OfferedIn } from "../types/cases.js";
import type { NoSignature } from "../types/matching.js";
import type { KeysIn, UnknownProblem, ValueOf } from "../types/names.js";
import type { Case, Intersected } from "../types/operand.js";
import type { AfterNames, MatchesByName, OfferedByAny } from "../types/overloaded-names.js";
import type { NotLiteral, Refused } from "../types/refusal.js";
import type { AfterStep } from "../types/remaining.js";
import type { HasUnknownNames, IsLiteral, Spelling, TrueIfUnion } from "../types/spelling.js";

type NameProblem<Cases extends Case, Name> = Cases extends unknown
  ? HasUnknownNames<Cases["names"]> extends true
    ? never
    : IsLiteral<Name> extends true
      ? UnknownProblem<Cases["names"], Cases["args"], Name>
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

/** `BoxedValues<Case<["a"], [1]> | Case<["a"], [2]>, "a">` gives `[1] | [2]`. */
type BoxedValues<Cases extends Case, Name> = Cases extends unknown
  ? [ValueOf<Cases["names"], Cases["args"], Name>]
  : never;

type Outcomes<Cases extends Case, Name> = Cases extends unknown
  ? AfterStep<Cases["names"], Cases["args"], Cases["result"], Name>
  : never;

/** What `into` gives. `Into<Case<["a"], [1], 0>, "a">` gives `(value: 1) => 0`. */
export type Into<Cases extends Case, Name extends string> =
  TrueIfUnion<Cases> extends never
    ? unknown extends Cases["signatures"]
      ? (
          value: ValueOf<Cases["names"], Cases["args"], Name>,
        ) => AfterStep<Cases["names"], Cases["args"], Cases["result"], Name>
      : OverloadedInto<Cases["names"], Cases["signatures"], Name>
    : (value: Intersected<BoxedValues<Cases, Name>>) => Outcomes<Cases, Name>;

/**
 * What `into` gives for an overloaded function. It is public so that a declaration file can name it.
 *
 * @example
 * ```ts
 * import type { OverloadedInto } from "invocations";
 *
 * type Step = OverloadedInto<["a"], [(a: 1) => "one", (a: 2) => "two"], "a">;
 * ```
 */
export type OverloadedInto<Names extends Spelling[], Signatures, Name extends string> = <
  Value extends OfferedByAny<Names, Signatures>[Name & keyof OfferedByAny<Names, Signatures>],
>(
  value: (
    MatchesByName<Names, Signatures, Record<Name, Value>, "when ready"> extends []
      ? Refused<NoSignature>
      : false
  ) extends infer Refusal extends object
    ? Refusal
    : Value,
) => AfterNames<Names, Signatures, Record<Name, Value>, "when ready">;
