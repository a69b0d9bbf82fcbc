// Shapes that the library no longer gives. They exist only because released declaration files spell them.
//
// Three more are members of other types, and so cannot stand here: `settled` in `Rules`, the third type parameter of
// `.method`, and the state without `written` in types/kinds/generic/state.ts.

import type { IntoStep } from "./types/dispatch/by-name.js";
import type { OverloadedRules } from "./types/kinds/overloaded/invocation.js";
import type { CallOnlyStep } from "./types/kinds/checking/by-position.js";
import type { Spelling } from "./types/names/spelling.js";
import type { AnySignature } from "./types/toolkit/signatures.js";

/**
 * What `into` gives for an overloaded function.
 *
 * @example
 * ```ts
 * import type { OverloadedInto } from "invocations";
 *
 * type Step = OverloadedInto<["a"], [(a: 1) => "one", (a: 2) => "two"], "a">;
 * ```
 */
export type OverloadedInto<Names extends Spelling[], Signatures, Name extends string> = IntoStep<
  OverloadedRules<Names, Extract<Signatures, AnySignature[]>>,
  Name
>;

/**
 * `partial` of an overloaded function, with as many arguments as `Counts` may have.
 *
 * @example
 * ```ts
 * import type { OverloadedStep } from "invocations";
 *
 * type First = OverloadedStep<["a", "b"], [(a: 1, b: 1) => "one", (a: 2, b: 2) => "two"], [unknown]>;
 * ```
 */
export type OverloadedStep<Names extends Spelling[], Signatures, Counts extends unknown[]> = CallOnlyStep<
  OverloadedRules<Names, Extract<Signatures, AnySignature[]>>,
  Counts,
  "never"
> &
  Function;
