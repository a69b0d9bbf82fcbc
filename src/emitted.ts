// The types that only a declaration file has to name. Add one only if a test of declaration emit fails without it.
// Users' files spell each with its type arguments, so those must keep their order and their meaning.

import type { IntoStep } from "./types/dispatch/by-name.js";
import type { OverloadedRules } from "./types/kinds/overloaded/invocation.js";
import type { CallOnlyStep } from "./types/kinds/checking/by-position.js";
import type { Spelling } from "./types/names/spelling.js";
import type { AnySignature } from "./types/toolkit/signatures.js";

export type { Injecting } from "./features/injection/provider.js";
export type { Picked } from "./features/injection/registry.js";
export type { IntoStep } from "./types/dispatch/by-name.js";
export type { ChainRules } from "./types/dispatch/chain.js";
export type { GenericRules, GenericStep } from "./types/kinds/generic/invocation.js";
export type { KeyedRules } from "./types/kinds/keyed/invocation.js";
export type { OverloadedNamed } from "./types/kinds/overloaded/by-object.js";
export type { OverloadedCall, OverloadedCallRules } from "./types/kinds/overloaded/call.js";
export type { OverloadedMembers, OverloadedRules } from "./types/kinds/overloaded/invocation.js";
export type { OptionsArgument } from "./types/kinds/plain/by-position.js";
export type { Members } from "./types/kinds/plain/invocation.js";
export type { LastSignature } from "./types/kinds/plain/prefixes.js";
export type { AfterNames, NamedArguments, RuledMembers, VariableArguments } from "./types/kinds/checking/by-name.js";
export type { AfterArguments, FirstArgument, LaterArguments } from "./types/kinds/checking/by-position.js";
export type { SettledAs } from "./types/kinds/checking/settled.js";
export type { Curried } from "./features/steps/chain.js";
export type { AnyValue } from "./types/toolkit/inference.js";

// The library gives neither of these, but a declaration file may have them.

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
