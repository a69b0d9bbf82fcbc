export type { ParameterKind } from "./core/kind.js";
export {
  DeclarationError,
  DuplicateArgumentsError,
  ExtraArgumentsError,
  InvocationError,
  MissingArgumentsError,
} from "./core/errors.js";
export { inject, injectFrom, invoke, pick, provide } from "./injection/inject.js";
export type { Provider } from "./injection/provider.js";
export type { Resolver } from "./core/sources.js";
export { explain, inspect, isInvocation } from "./inspection/inspect.js";
export type { Inspection } from "./inspection/snapshot.js";
export { keyed } from "./keyed/keyed.js";
export type { DropIn, Generic } from "./kinds/generic/invocation.js";
export type { Keyed, KeyedInvocation } from "./kinds/keyed/invocation.js";
export type { Overloaded } from "./kinds/overloaded/invocation.js";
export type { AnyInvocation, Bindings, Invocation, Missing, ResultOf } from "./kinds/plain/invocation.js";
export type { Spelling } from "./names/spelling.js";
export type { Builder } from "./params/builder.js";
export { params } from "./params/params.js";
export { ReflectionError } from "./reflection/error.js";
export type { Containers } from "./search/containers.js";
export { curry, into } from "./steps/steps.js";
export { uncurry } from "./steps/uncurry.js";
export { plain, wrap } from "./steps/wrappers.js";
export { InvalidArgumentsError, type Issue } from "./validation/error.js";
export { validated, validatedAsync, type ValidatedOptions } from "./validation/validated.js";
export type { ValidationOptions } from "./validation/expected.js";

export type * from "./emitted.js";
