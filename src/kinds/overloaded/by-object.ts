// An overloaded function that takes all its names in one object.

import type { ComputeRaw } from "ts-toolbelt/out/Any/Compute.js";
import type { OwnNames } from "../../names/fitting.js";
import type { NamedValues } from "../../names/parameters.js";
import type { DeclaredName, Spelling } from "../../names/spelling.js";
import type { AllOf } from "../../toolkit/signatures.js";
import type { OwnParameters } from "./chains.js";

/**
 * What `.named` gives. A name that a signature lacks must not come in a variable either.
 * `OverloadedNamed<["a"], [(a: 1) => 0]>` gives `(values: { a: 1 }) => 0`.
 */
export type OverloadedNamed<Names extends Spelling[], Signatures> = AllOf<{
  [Index in keyof Signatures]: Signatures[Index] extends (...args: infer Args) => infer Result
    ? (
        values: ComputeRaw<
          NamedValues<OwnParameters<Names, Args>> & {
            [Name in Exclude<DeclaredName<Names>, DeclaredName<OwnNames<Names, Args>>> & string]?: never;
          }
        >,
      ) => Result
    : never;
}>;
