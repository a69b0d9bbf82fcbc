// Questions about a union as a whole.

export type Primitive = string | number | bigint | boolean | symbol | null | undefined | void;

/** `true` for a union, and `never` for anything else. `TrueIfUnion<1 | 2>` gives `true`. */
export type TrueIfUnion<Type, Whole = Type> = Type extends unknown
  ? [Whole] extends [Type]
    ? never
    : true
  : never;

/** The keys of any member of `Given`. `KeysIn<{ a: 1 } | { b: 2 }>` gives `"a" | "b"`. */
export type KeysIn<Given> = Given extends unknown ? keyof Given : never;

/** The keys of the objects in a union. `ObjectKeys<{ a: 1 } | { b: 2 } | string>` gives `"a" | "b"`. */
export type ObjectKeys<Type> = KeysIn<Extract<Type, object>>;

/** `EachInTuple<1 | 2>` gives `[1] | [2]`. */
export type EachInTuple<Union> = Union extends unknown ? [Union] : never;

/** `Intersected<[{ a: 1 }] | [{ b: 2 }]>` gives `{ a: 1 } & { b: 2 }`. */
export type Intersected<Tuples> = (Tuples extends [infer Type] ? (type: Type) => void : never) extends (
  type: infer All,
) => void
  ? All
  : never;

/** `PlainObjects<{ a: 1 } | 1[] | "x">` gives `{ a: 1 }`. */
export type PlainObjects<Type> = Type extends readonly unknown[]
  ? never
  : Extract<Type, Record<string, unknown>>;

/** One object type in the place of an intersection. `Flattened<{ a: 1 } & { b: 2 }>` gives `{ a: 1; b: 2 }`. */
export type Flattened<Type> = Type extends unknown ? { [Key in keyof Type]: Type[Key] } : never;

/** `OrElse<never, 1>` gives `1`. */
export type OrElse<Union, Otherwise> = [Union] extends [never] ? Otherwise : Union;

/**
 * Whether a union has more than `Most` members. It takes eight off at a time, so that a large union is passed over only
 * a few times.
 *
 * `HasMore<1 | 2, 8>` gives `false`, and `HasMore<keyof Date, 16>` gives `true`.
 */
export type HasMore<Union, Most extends 8 | 16 | 24, Left = Exclude<Union, LastEight<Union>>> = [
  Left,
] extends [never]
  ? false
  : Most extends 8
    ? true
    : HasMore<Left, Most extends 24 ? 16 : 8>;

/** Up to eight members of a union. The compiler matches overloads from the end, and repeats the first if they run out. */
// prettier-ignore
type LastEight<Union> = Intersected<Union extends unknown ? [() => Union] : never> extends {
  (): infer A; (): infer B; (): infer C; (): infer D; (): infer E; (): infer F; (): infer G; (): infer H;
}
  ? A | B | C | D | E | F | G | H
  : Union;

/** `MemberOf<{ a: 1 } | { b: 2 }, "a">` gives `1`. */
export type MemberOf<Table, Name> = Table extends unknown ? Table[Name & keyof Table] : never;
