export type { ParameterKind } from "./runtime/kind.js";
export {
  DeclarationError,
  DuplicateArgumentsError,
  ExtraArgumentsError,
  InvocationError,
  MissingArgumentsError,
} from "./runtime/errors.js";
export { inject, injectFrom, invoke, pick, provide } from "./features/injection/inject.js";
export type { Provider } from "./features/injection/provider.js";
export type { Resolver } from "./runtime/sources.js";
export { explain, inspect, isInvocation } from "./features/inspection/inspect.js";
export type { Inspection } from "./features/inspection/snapshot.js";
export { keyed } from "./features/params/keyed.js";
export type { DropIn, Generic } from "./types/kinds/generic/invocation.js";
export type { Keyed, KeyedInvocation } from "./types/kinds/keyed/invocation.js";
export type { Overloaded } from "./types/kinds/overloaded/invocation.js";
export type {
  AnyInvocation,
  Bindings,
  Invocation,
  Missing,
  ResultOf,
} from "./types/kinds/plain/invocation.js";
export type { Spelling } from "./types/names/spelling.js";
export type { Builder } from "./features/params/builder.js";
export { params } from "./features/params/params.js";
export { ReflectionError } from "./features/reflection/error.js";
export type { Containers } from "./types/search/containers.js";
export { curry, into } from "./features/steps/steps.js";
export { uncurry } from "./features/steps/uncurry.js";
export { plain, wrap } from "./features/steps/wrappers.js";
export { InvalidArgumentsError, type Issue } from "./features/validation/error.js";
export { validated, validatedAsync, type ValidatedOptions } from "./features/validation/validated.js";
export type { ValidationOptions } from "./features/validation/expected.js";

export type * from "./emitted.js";
