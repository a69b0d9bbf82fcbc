// Candidates that no argument has, but that one of the language's own type operators makes of one: `Readonly<Order>`,
// `keyof Order`, `Order["id"]`.
//
// Each operator is applied to both sides of a candidate. The widened side tells which operator a place has: where the
// signature says `Readonly<T>`, the widened result has exactly `Readonly<unknown>`, and not `Partial<unknown>`.

import type { IsSame } from "../toolkit/identity.js";
import type { Primitive } from "../toolkit/union.js";
import type { Candidate } from "./matching.js";

/** The operators that take one type. To add one, add a line. */
interface Operators<Type> {
  readonly: Readonly<Type>;
  partial: Partial<Type>;
  required: Required<Type>;
  nonNullable: NonNullable<Type>;
  keys: keyof Type;
  values: Type[keyof Type];
}

/** The operators that take a type and some of its keys. */
interface KeyOperators<Type, Keys extends PropertyKey> {
  member: Type[Keys & keyof Type];
  pick: Pick<Type, Keys & keyof Type>;
  omit: Omit<Type, Keys>;
}

/**
 * What an operator makes of one of `All`, where it makes `Wide` of the candidate's widened side.
 *
 * `Transformed<Partial<unknown>, { wide: unknown; value: { a: 1 }; path: []; flow: "out" }>["value"]` gives
 * `Partial<{ a: 1 }>`.
 */
export type Transformed<Wide, All> = All extends Candidate
  ? OperatorsGiving<Wide, All["wide"]> extends infer Name
    ? Name extends keyof Operators<unknown>
      ? { wide: Wide; value: Operators<All["value"]>[Name]; path: All["path"]; flow: All["flow"] }
      : never
    : never
  : never;

/** The operators that make `Wide` of `Operand`. `OperatorsGiving<Partial<unknown>, unknown>` gives `"partial"`. */
export type OperatorsGiving<
  Wide,
  Operand,
  Name = keyof Operators<unknown>,
> = Name extends keyof Operators<Operand>
  ? IsSame<Operators<Operand>[Name], Wide> extends true
    ? Name
    : never
  : never;

/**
 * The same for the operators with keys, each result in a one-element tuple. The keys are another candidate, as in
 * `Pick<T, K>`, or are spelt out in the signature, as in `Omit<T, "id">`.
 *
 * `WithKeys<Omit<unknown, "a">, { wide: unknown; value: { a: 1; b: 2 }; path: []; flow: "out" }>` gives
 * `[Omit<{ a: 1; b: 2 }, "a">]`.
 */
export type WithKeys<Wide, All, Keys = KeyCandidates<All> | SpeltKeys<Wide>> = All extends Candidate
  ? Keys extends { wide: infer WideKeys extends PropertyKey; value: infer Key extends PropertyKey }
    ? Applied<Wide, KeyOperators<All["wide"], WideKeys>, KeyOperators<All["value"], Key>>
    : never
  : never;

/**
 * The members of `OnValue` for which the same member of `OnWide` is `Wide`.
 *
 * `Applied<1, { a: 1; b: 2 }, { a: "x"; b: "y" }>` gives `["x"]`.
 */
type Applied<Wide, OnWide, OnValue, Name = keyof OnWide> = Name extends keyof OnWide & keyof OnValue
  ? IsSame<OnWide[Name], Wide> extends true
    ? [OnValue[Name]]
    : never
  : never;

/**
 * Each member of a candidate whose key is another candidate, in a one-element tuple.
 *
 * `MembersAmong<Candidates<[unknown, never], [{ a: 1 }, "a"], false>>` gives `[1]`.
 */
export type MembersAmong<All, Keys = KeyCandidates<All>> = All extends Candidate
  ? Keys extends { value: infer Key extends keyof All["value"] }
    ? [All["value"][Key]]
    : never
  : never;

/**
 * The candidates that can be keys.
 *
 * `KeyCandidates<Candidates<[unknown, unknown], [Date, "a"], false>>["value"]` gives `"a"`.
 */
export type KeyCandidates<All> = All extends Candidate
  ? unknown extends All["value"]
    ? never
    : [All["value"]] extends [PropertyKey]
      ? All
      : never
  : never;

/**
 * The keys of a `Pick` or an `Omit` that the signature spells out. The compiler infers them from the alias.
 *
 * `SpeltKeys<Omit<unknown, "id">>` gives `{ wide: "id"; value: "id" }`.
 */
type SpeltKeys<Wide> = [Wide] extends [Primitive]
  ? never
  : AsKeys<keyof Wide> | (Wide extends Omit<infer _Type, infer Keys> ? AsKeys<Keys> : never);

/**
 * Literal keys, as a candidate that is the same on both sides.
 *
 * `AsKeys<"a">` gives `{ wide: "a"; value: "a" }`.
 */
type AsKeys<Keys> = [Keys] extends [never]
  ? never
  : string extends Keys
    ? never
    : { wide: Keys; value: Keys };

/**
 * What a candidate holds, for a parameter such as `T | Promise<T>` or `T | (() => T)`, and for `Awaited<T>`. All those
 * are widened to `unknown`, so matching could not see inside.
 *
 * `Unwrapped<{ wide: unknown; value: Promise<1>; path: []; flow: "out" }>["value"]` gives `1`.
 */
export type Unwrapped<All> = All extends Candidate
  ? unknown extends All["wide"]
    ? ContentOf<All["value"]> extends infer Content
      ? Content extends [infer Value]
        ? { wide: unknown; value: Value; path: All["path"]; flow: All["flow"] }
        : never
      : never
    : never
  : never;

/**
 * What a promise, a list or a function holds, each possibility in a one-element tuple.
 *
 * `ContentOf<Promise<1>>` gives `[1]`.
 */
type ContentOf<Value> = unknown extends Value
  ? never
  : [Value] extends [PromiseLike<unknown>]
    ? [Awaited<Value>]
    : [Value] extends [readonly (infer Item)[]]
      ? | [Item]
        | ContentOf<Item extends readonly unknown[] ? never : Item extends PromiseLike<unknown> ? Item : 0>
      : [Value] extends [(...args: never) => infer Result]
        ? [Result] | [Awaited<Result>]
        : never;
