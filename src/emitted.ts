// The types that only a declaration file has to name. Add one only if a test of declaration emit fails without it.
// Users' files spell each with its type arguments, so those must keep their order and their meaning.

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
export type {
  AfterNames,
  NamedArguments,
  RuledMembers,
  VariableArguments,
} from "./types/kinds/checking/by-name.js";
export type { AfterArguments, FirstArgument, LaterArguments } from "./types/kinds/checking/by-position.js";
export type { SettledAs } from "./types/kinds/checking/settled.js";
export type { Curried } from "./features/steps/chain.js";
export type { AnyValue } from "./types/toolkit/inference.js";
export type { OverloadedInto, OverloadedStep } from "./released.js";
