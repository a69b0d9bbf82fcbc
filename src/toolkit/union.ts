// Questions about a union as a whole.

import type { Last } from "ts-toolbelt/out/Union/Last.js";

export type Primitive = string | number | bigint | boolean | symbol | null | undefined | void;

/** `true` for a union, and `never` for anything else. `TrueIfUnion<1 | 2>` gives `true`. */
export type TrueIfUnion<Type, Whole = Type> = Type extends unknown
  ? [Whole] extends [Type]
    ? never
    : true
  : never;

/** The keys of any member of `Given`. `KeysIn<{ a: 1 } | { b: 2 }>` gives `"a" | "b"`. */
export type KeysIn<Given> = Given extends unknown ? keyof Given : never;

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

/** Whether a union has more than `Most` members. `HasMore<1 | 2, 1>` gives `true`. */
export type HasMore<Union, Most, Count extends 0[] = []> = [Union] extends [never]
  ? false
  : Count["length"] extends Most
    ? true
    : HasMore<Exclude<Union, Last<Union>>, Most, [...Count, 0]>;

/** `MemberOf<{ a: 1 } | { b: 2 }, "a">` gives `1`. */
export type MemberOf<Table, Name> = Table extends unknown ? Table[Name & keyof Table] : never;
