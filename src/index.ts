export type { ParameterKind } from "./core/kind.js";
export {
  DeclarationError,
  DuplicateArgumentsError,
  ExtraArgumentsError,
  InvocationError,
  MissingArgumentsError,
} from "./core/errors.js";
export { inject, injectFrom, invoke, pick, provide } from "./injection/inject.js";
export type { Resolver } from "./injection/sources.js";
export { explain, inspect, isInvocation } from "./inspection/inspect.js";
export { params } from "./params/params.js";
export { ReflectionError } from "./reflection/error.js";
export { curry, into } from "./steps/steps.js";
export { plain, wrap } from "./steps/wrappers.js";
export type { Builder } from "./params/builder.js";
export type { Inspection } from "./inspection/snapshot.js";
export type { AnyInvocation, Bindings, DropIn, Invocation, Missing, ResultOf } from "./types/invocation.js";
export type { Overloaded } from "./types/overloaded.js";
export type { Spelling } from "./types/spelling.js";
export { InvalidArgumentsError, type Issue } from "./validation/error.js";
export { validated, validatedAsync } from "./validation/validated.js";
export type { ValidationOptions } from "./validation/validator.js";

// Types that only a declaration file has to name.
export type { Picked } from "./injection/registry.js";
export type { OverloadedCall } from "./params/overloaded-endings.js";
export type { Curried } from "./steps/chain.js";
export type { OverloadedInto } from "./steps/into.js";
export type { OptionsArgument } from "./types/calls.js";
export type { Members } from "./types/invocation.js";
export type { OverloadedMembers } from "./types/overloaded.js";
export type { OverloadedStep } from "./types/overloaded-positions.js";
