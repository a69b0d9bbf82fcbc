// The types that only a declaration file has to name. Add one only if a test of declaration emit fails without it.

export type { Injecting } from "./injection/provider.js";
export type { Picked } from "./injection/registry.js";
export type { IntoStep, OverloadedInto } from "./kinds/any/by-name.js";
export type { ChainRules } from "./kinds/any/chain.js";
export type { GenericRules, GenericStep } from "./kinds/generic/invocation.js";
export type { KeyedRules } from "./kinds/keyed/invocation.js";
export type { OverloadedNamed } from "./kinds/overloaded/by-object.js";
export type { OverloadedStep } from "./kinds/overloaded/by-position.js";
export type { OverloadedCall, OverloadedCallRules } from "./kinds/overloaded/call.js";
export type { OverloadedMembers, OverloadedRules } from "./kinds/overloaded/invocation.js";
export type { OptionsArgument } from "./kinds/plain/by-position.js";
export type { Members } from "./kinds/plain/invocation.js";
export type { LastSignature } from "./kinds/plain/prefixes.js";
export type { AfterNames, NamedArguments, RuledMembers } from "./kinds/rules/by-name.js";
export type { AfterArguments, FirstArgument, LaterArguments } from "./kinds/rules/by-position.js";
export type { Curried } from "./steps/chain.js";
export type { AnyValue } from "./toolkit/inference.js";
