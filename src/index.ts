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
export type { Bindings, Invocation, Missing, ResultOf } from "./types/invocation.js";
export { InvalidArgumentsError, type Issue } from "./validation/error.js";
export { validated, validatedAsync } from "./validation/validated.js";
export type { ValidationOptions } from "./validation/validator.js";
