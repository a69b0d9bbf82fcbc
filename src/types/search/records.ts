// Rebuilds a `Record<K, V>`. Widening leaves an index signature in the place of its keys, or no keys at all.

import type { IsEqual, IsSame } from "../toolkit/identity.js";
import type { OrElse } from "../toolkit/union.js";
import type { KeyCandidates } from "./derived.js";
import type { Exact, Widened } from "./exact.js";
import type { CandidatesAt } from "./rounds.js";
import type { Candidate } from "./matching.js";
import type { Deeper, Fits, InRecord, Place } from "./place.js";

/**
 * `Wide` with the keys and the values that the place has.
 *
 * For `<K extends string, V>(key: K, value: V) => Record<K, V>` and the arguments `"a"` and `1`, it turns
 * `Record<string, unknown>` into `Record<"a", 1>`.
 */
export type RebuiltRecord<At extends Place, Wide> = At["flow"] extends "in"
  ? Widened<At, Wide>
  : RecordKeys<At, Wide> extends infer Keys extends PropertyKey
    ? [Keys] extends [never]
      ? Widened<At, Wide>
      : Modified<At, Wide, Keys, Exact<Deeper<At, InRecord<Keys, IsPartial<Wide>>>, ValuesOf<Wide>>>
    : never;

/**
 * The type of a widened record's values, without the `undefined` that `Partial` adds.
 *
 * `ValuesOf<Partial<Record<string, 1>>>` gives `1`, and `ValuesOf<Record<never, 1>>` gives `1`.
 */
type ValuesOf<Wide> =
  IsPartial<Wide> extends true
    ? Wide extends Partial<infer Whole>
      ? MembersOf<Whole>
      : never
    : MembersOf<WithoutReadonly<Wide>>;

/** `Wide` without a `Readonly` around it. `WithoutReadonly<Readonly<Date>>` gives `Date`. */
type WithoutReadonly<Wide> =
  Wide extends Readonly<infer Whole> ? (IsSame<Readonly<Whole>, Wide> extends true ? Whole : Wide) : Wide;

/**
 * The type of the members of `Wide`. A `Record<keyof T, string>` has none left, so the compiler infers it from the alias.
 *
 * `MembersOf<Record<never, string>>` gives `string`.
 */
type MembersOf<Wide> = [keyof Wide] extends [never]
  ? Wide extends Record<infer _Keys, infer Value>
    ? Value
    : unknown
  : Wide[keyof Wide];

/** `IsPartial<Partial<Record<string, 1>>>` gives `true`. The compiler infers `Whole` from the alias. */
type IsPartial<Wide> = Wide extends Partial<infer Whole> ? IsSame<Partial<Whole>, Wide> : false;

/**
 * The record, as optional and as readonly as the place has it.
 *
 * `Modified<ResultPlace<() => { a: 1 }, []>, Partial<Record<string, unknown>>, "a", 1>`
 * gives `Partial<Record<"a", 1>>`.
 */
type Modified<At extends Place, Wide, Keys extends PropertyKey, Value> =
  IsPartial<Wide> extends true
    ? Partial<Record<Keys, Value>>
    : Fits<At, { [Key in Keys]: unknown }> extends false
      ? Widened<At, Wide>
      : [keyof Wide] extends [never]
        ? [IsPlainRecord<Wide>, unknown] extends [false, Value]
          ? Widened<At, Wide>
          : IsSame<WithoutReadonly<Wide>, Wide> extends true
            ? Record<Keys, Value>
            : Readonly<Record<Keys, Value>>
        : IsEqual<Wide, Readonly<Wide>> extends true
          ? Readonly<Record<Keys, Value>>
          : Record<Keys, Value>;

/**
 * Whether `Wide` is spelt as a `Record`. A type without keys may also be what is left of any other mapped type.
 *
 * `IsPlainRecord<Record<string, 1>>` gives `true`.
 */
export type IsPlainRecord<Wide> =
  Wide extends Record<infer Keys, infer Value> ? IsSame<Record<Keys, Value>, Wide> : false;

/**
 * The keys of the record: `string` or `number` if it has such an index signature, or else the candidates that it is
 * sure to have. No probe here is a `Record`, since the compiler compares two of those by their type arguments alone.
 *
 * `RecordKeys<ResultPlace<<K extends string>(key: K) => Record<K, 1>, ["a"]>, Record<string, 1>>` gives `"a"`.
 */
type RecordKeys<At extends Place, Wide> =
  Fits<At, { "~unrelated": unknown }> extends true
    ? never
    : Fits<At, { [key: `~${string}`]: never }> extends false
      ? Fits<At, { [key: string]: unknown }> extends true
        ? string
        : never
      : OrElse<
          KeysHeld<At, Wide, [keyof Wide] | KeyOptions<CandidatesAt<At, true>>>,
          Fits<At, { [key: number]: never }> extends false ? number : never
        >;

/**
 * Whether the place has `Key`, perhaps as an optional member. `object` keeps the probe from being a weak type.
 *
 * `HasKey<ResultPlace<() => { a?: 1 }, []>, "a">` gives `true`.
 */
type HasKey<At extends Place, Key extends PropertyKey> =
  Fits<At, { [Each in Key]?: never } & object> extends true ? false : true;

/**
 * The keys among the candidates, and the keys of the objects among them.
 *
 * `KeyOptions<Candidates<[unknown, string], [{ a: 1 }, "b"], false>>` gives `["a"] | ["b"]`.
 */
type KeyOptions<All> =
  | (KeyCandidates<All> extends infer Keys ? (Keys extends Candidate ? [Keys["value"]] : never) : never)
  | (All extends Candidate
      ? [All["value"]] extends [readonly unknown[]]
        ? never
        : [All["value"]] extends [object]
          ? [keyof All["value"]]
          : never
      : never);

/**
 * Those of the keys in `Options` that the record at the place is sure to have.
 *
 * `KeysHeld<ResultPlace<() => { a: 1 }, []>, {}, ["a"] | ["b"]>` gives `"a"`.
 */
type KeysHeld<At extends Place, Wide, Options> = Options extends [infer Keys extends PropertyKey]
  ? {} extends Record<Keys, 0>
    ? never
    : IsPartial<Wide> extends true
      ? false extends (Keys extends unknown ? HasKey<At, Keys> : never)
        ? never
        : Keys
      : Fits<At, { [Key in Keys]: unknown }> extends true
        ? Keys
        : never
  : never;
