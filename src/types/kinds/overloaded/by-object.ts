// The plain functions that an object of names makes of an overloaded one: those of `.named` and `.bind`.

import type { ComputeRaw } from "ts-toolbelt/out/Any/Compute.js";
import type { OwnNames } from "../../names/pairing.js";
import type { NamedParameters, NamedValues } from "../../names/parameters.js";
import type { ArgsLeft } from "../../names/remaining.js";
import type { AsName, DeclaredName, Spelling } from "../../names/spelling.js";
import type { AllOf, AnySignature } from "../../toolkit/signatures.js";
import type { KeysIn } from "../../toolkit/union.js";
import type { LastSignatureFor } from "../plain/prefixes.js";
import type { FallsBack, ObjectCall } from "../checking/by-name.js";
import type { AnyRules } from "../checking/rules.js";
import type { MatchesByName } from "./by-name.js";
import type { OverloadedRules } from "./invocation.js";
import type { NextOf } from "./matching.js";

/**
 * What `.named` gives for an overloaded function. One signature takes every call, so a mistake gets one short error.
 * The others are there for callbacks and annotations.
 *
 * @example
 * ```ts
 * import type { OverloadedNamed } from "invocations";
 *
 * const two = (f: OverloadedNamed<["a"], [(a: 1) => "one", (a: 2) => "two"]>): "two" => f({ a: 2 });
 * ```
 */
export type OverloadedNamed<Names extends Spelling[], Signatures extends AnySignature[]> = ObjectCall<
  OverloadedRules<Names, Signatures>
> &
  AllOf<{
    [Index in keyof Signatures]: Signatures[Index] extends (...args: infer Args) => infer Result
      ? LastSignatureFor<[values: ValuesFor<Names, Args>], Result, "callback">
      : never;
  }>;

/**
 * With one signature left it is an ordinary function. `NamedOver<["a"], [(a: 1) => 0]>` gives
 * `(values: { a: 1 }) => 0`.
 */
export type NamedOver<Names extends Spelling[], Signatures> = Signatures extends [
  (...args: infer Args) => infer Result,
]
  ? (values: ValuesFor<Names, Args>) => Result
  : Signatures extends AnySignature[]
    ? OverloadedNamed<Names, Signatures>
    : never;

/**
 * A name that the signature lacks must not come in a variable either.
 *
 * `ValuesFor<["a", "b?"], [1]>` gives `{ a: 1; b?: undefined }`.
 */
type ValuesFor<Names extends Spelling[], Args extends unknown[]> =
  ComputeRaw<
    NamedValues<NamedParameters<OwnNames<Names, Args>, Args>> & {
      [Name in Exclude<DeclaredName<Names>, DeclaredName<OwnNames<Names, Args>>> & string]?: never;
    }
  > extends infer Values
    ? Values
    : never;

/**
 * The signatures that `.bind` leaves. `SignaturesLeft<["a", "b"], [(a: 1, b: 1) => 0], { a: 1 }>` gives `[(b: 1) => 0]`.
 */
export type SignaturesLeft<Names extends Spelling[], Signatures, Given> = (
  Signatures extends AnySignature[] ? OverloadedRules<Names, Signatures> : never
) extends infer Kind extends AnyRules
  ? FallsBack<Kind, Given, "never"> extends true
    ? [(...args: ArgsLeft<Kind["names"], Kind["args"], AsName<KeysIn<Given>>>) => Kind["result"]]
    : NextOf<MatchesByName<Names, Signatures, Given, "never">>
  : never;
