// Ways to ask whether types are the same. Assignability cannot tell: `any` is assignable to nearly everything, and
// `{ id: 1 }` and `{ id: 1; note?: string }` are assignable to each other.

/**
 * Whether two types have the same structure, with the same optional and readonly members.
 *
 * `IsEqual<{ a: 1 }, { a: 1 }>` gives `true`, and `IsEqual<{ a: 1 }, { readonly a: 1 }>` gives `false`.
 *
 * The compiler relates two conditional types only if the types after their `extends` are identical. Put a widened type
 * second: the compiler takes a `{}` that comes first to be identical to any `Partial`, and remembers that answer.
 */
export type IsEqual<One, Other> =
  (<Any>() => Any extends One ? 1 : 0) extends <Any>() => Any extends Other ? 1 : 0 ? true : false;

/**
 * `IsEqual` for the types of values. The compiler takes the type of the expression `[]` to be identical to every array
 * type, so each of the two must also be assignable to the other.
 *
 * `IsSurelyEqual<1[], 1[]>` gives `true`.
 */
export type IsSurelyEqual<One, Other> =
  IsEqual<One, Other> extends true ? ([One, Other] extends [Other, One] ? true : false) : false;

/**
 * Whether two types are one and the same to the compiler, and do not merely have the same structure.
 *
 * `IsSame<Partial<unknown>, Partial<unknown>>` gives `true`, and `IsSame<Partial<unknown>, Readonly<unknown>>` gives
 * `false`, although neither has a member.
 *
 * A union drops a member that it has already, and keeps one that only looks the same.
 */
export type IsSame<One, Other> = IsEqual<One, Other> extends true ? IsEqual<One | Other, One> : false;

/** `IsAny<any>` gives `true`, and `IsAny<unknown>` gives `false`. */
export type IsAny<Type> = 0 extends 1 & Type ? true : false;
