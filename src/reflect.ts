export { ReflectionError } from "./reflection/error.js";
export { parametersOf, reflect, verify, type SourceParameter } from "./reflection/reflect.js";
// So that a module which imports nothing else can name the type of `reflect` in its declarations.
export type { Invocation } from "./kinds/plain/invocation.js";
