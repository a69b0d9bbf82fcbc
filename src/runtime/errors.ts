/**
 * Names an error class and makes `instanceof` hold across copies of the library, such as its ESM
 * and CommonJS builds in one program. A user's subclass keeps the ordinary test.
 */
export const register = (Class: { prototype: Error }, name: string): void => {
  const brand = Symbol.for("invocations." + name);
  // Assigning `name` would throw where `Error.prototype` is frozen.
  Object.defineProperty(Class.prototype, "name", { value: name, writable: true, configurable: true });
  (Class.prototype as Error & Record<symbol, true>)[brand] = true;
  Object.defineProperty(Class, Symbol.hasInstance, {
    value(this: typeof Class, value?: Record<symbol, unknown>): boolean {
      return this === Class ? !!value?.[brand] : {}.isPrototypeOf.call(this.prototype, value!);
    },
  });
};

/**
 * The base of every error that the library throws. It is thrown itself for a value of the wrong
 * kind, such as `f.with(null)`.
 *
 * @example
 * ```ts
 * import { InvocationError } from "invocations";
 *
 * const culprits = (error: unknown) => (error instanceof InvocationError ? error.names : []);
 * ```
 */
export class InvocationError extends Error {
  /** Every offending name, also those that the message cuts short. */
  declare readonly names: readonly string[];

  constructor(message: string, names: readonly string[] = []) {
    super(message);
    this.names = names;
  }
}

/**
 * The names of a declaration are malformed, or do not fit the function or its schemas.
 *
 * @example
 * ```ts
 * import { DeclarationError } from "invocations";
 *
 * const isMisdeclared = (error: unknown) => error instanceof DeclarationError;
 * ```
 */
export class DeclarationError extends InvocationError {
  declare readonly name: "DeclarationError";
}

/**
 * A step was given a name, or more values, than the function takes.
 *
 * @example
 * ```ts
 * import { ExtraArgumentsError } from "invocations";
 *
 * const unknownNames = (error: unknown) => (error instanceof ExtraArgumentsError ? error.names : []);
 * ```
 */
export class ExtraArgumentsError extends InvocationError {
  declare readonly name: "ExtraArgumentsError";
}

/**
 * A step was given a name that is already bound.
 *
 * @example
 * ```ts
 * import { DuplicateArgumentsError } from "invocations";
 *
 * const boundTwice = (error: unknown) => (error instanceof DuplicateArgumentsError ? error.names : []);
 * ```
 */
export class DuplicateArgumentsError extends InvocationError {
  declare readonly name: "DuplicateArgumentsError";
}

/**
 * A step that has to fire lacks required names.
 *
 * @example
 * ```ts
 * import { MissingArgumentsError } from "invocations";
 *
 * const lacking = (error: unknown) => (error instanceof MissingArgumentsError ? error.names : []);
 * ```
 */
export class MissingArgumentsError extends InvocationError {
  declare readonly name: "MissingArgumentsError";
}

register(InvocationError, "InvocationError");
register(DeclarationError, "DeclarationError");
register(ExtraArgumentsError, "ExtraArgumentsError");
register(DuplicateArgumentsError, "DuplicateArgumentsError");
register(MissingArgumentsError, "MissingArgumentsError");
