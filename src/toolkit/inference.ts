// Steers what the compiler infers from an argument.

/**
 * The compiler infers nothing from an object or list that has a callback to be typed in it, unless it
 * is mapped. Through this it learns the other values first, with `unknown` for the callbacks.
 */
export type WithoutCallbacks<NonCallbacks> = { [Key in keyof NonCallbacks]: NonCallbacks[Key] };

/**
 * What `WithoutCallbacks` learnt, where each callback fits anything. `Assumed<[1, unknown]>` gives
 * `[1, never]`.
 */
export type Assumed<NonCallbacks> = {
  [Key in keyof NonCallbacks]: unknown extends NonCallbacks[Key] ? never : NonCallbacks[Key];
};

/** Any value at all. As a contextual type it keeps literals, such as `"utf8"`, from being widened. */
export type KeepsLiterals = "" | 0 | 0n | boolean | null | undefined | {} | LiteralsByName;

export type LiteralsByName = { [name: string]: KeepsLiterals };

/**
 * The same for an object of names, beside a type that the compiler cannot see into. It is gone once `Gate`
 * is known.
 */
export type LiteralHint<Gate> = Record<Gate & string, LiteralsByName>[Gate & string];

/**
 * Whether there are no keys to check: `Given` is `any`, or is `never` since it is not inferred yet.
 * `IsUnchecked<never>` gives `true`.
 */
export type IsUnchecked<Given> = unknown extends Given ? true : [Given] extends [never] ? true : false;

/** A result in which the compiler does not search for what to infer. `Unsearched<1>` gives `1`. */
export type Unsearched<Result> = [Result] extends [infer Same] ? Same : never;
