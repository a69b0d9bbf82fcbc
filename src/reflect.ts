export { ReflectionError } from "./features/reflection/error.js";
export { parametersOf, reflect, verify, type SourceParameter } from "./features/reflection/reflect.js";
// So that a module which imports nothing else can name the type of `reflect` in its declarations.
export type { Invocation } from "./types/kinds/plain/invocation.js";
