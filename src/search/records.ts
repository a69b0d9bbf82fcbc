// Rebuilds a `Record<K, V>`. Widening leaves an index signature in the place of its keys, or no keys at all.

import type { IsEqual, IsSame } from "../toolkit/identity.js";
import type { OrElse } from "../toolkit/union.js";
import type { KeysAmong } from "./derived.js";
import type { CandidatesAt, Exact, Widened } from "./exact.js";
import type { Candidate } from "./matching.js";
import type { Deeper, Fits, InRecord, Place } from "./place.js";

/**
 * `Wide` with the keys and the values that the place has.
 *
 * `RebuiltRecord<ResultOf<<K extends string, V>(k: K, v: V) => Record<K, V>, ["a", 1]>, Record<string, unknown>>` gives
 * `Record<"a", 1>`.
 */
export type RebuiltRecord<At extends Place, Wide> = At["flow"] extends "in"
  ? Wide
  : RecordKeys<At, Wide> extends infer Keys extends PropertyKey
    ? [Keys] extends [never]
      ? Widened<At, Wide>
      : Modified<At, Wide, Keys, Exact<Deeper<At, InRecord<Keys, IsPartial<Wide>>>, ValuesOf<Wide>>>
    : never;

/** `ValuesOf<Partial<Record<string, 1>>>` gives `1`, and `ValuesOf<{}>` gives `unknown`. */
type ValuesOf<Wide> = [keyof Wide] extends [never]
  ? unknown
  : IsPartial<Wide> extends true
    ? Required<Wide>[keyof Wide]
    : Wide[keyof Wide];

/** `IsPartial<Partial<Record<string, 1>>>` gives `true`. The compiler infers `Whole` from the alias. */
type IsPartial<Wide> = Wide extends Partial<infer Whole> ? IsSame<Partial<Whole>, Wide> : false;

/** The record, as optional and as readonly as the place has it. */
type Modified<At extends Place, Wide, Keys extends PropertyKey, Value> =
  IsPartial<Wide> extends true
    ? Partial<Record<Keys, Value>>
    : Fits<At, { [Key in Keys]: unknown }> extends false
      ? Widened<At, Wide>
      : [keyof Wide] extends [never]
        ? IsPlainRecord<Wide> extends true
          ? Record<Keys, Value>
          : Widened<At, Wide>
        : IsEqual<Wide, Readonly<Wide>> extends true
          ? Readonly<Record<Keys, Value>>
          : Record<Keys, Value>;

/** A type without keys may as well be what is left of the user's own mapped type, whose modifiers are not known. */
export type IsPlainRecord<Wide> =
  Wide extends Record<infer Keys, infer Value> ? IsSame<Record<Keys, Value>, Wide> : false;

/**
 * The keys of the record: `string` or `number` if it has such an index signature, or else the candidates that it is
 * sure to have. No probe here is a `Record`, since the compiler compares two of those by their type arguments alone.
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

/** Whether the place has `Key`, perhaps as an optional member. `valueOf` keeps the probe from being a weak type. */
type HasKey<At extends Place, Key extends PropertyKey> =
  Fits<At, { [Each in Key]?: never } & { valueOf: unknown }> extends true ? false : true;

/** The keys among the candidates, and the keys of the objects among them. */
type KeyOptions<All> =
  | (KeysAmong<All> extends infer Keys ? (Keys extends Candidate ? [Keys["value"]] : never) : never)
  | (All extends Candidate
      ? [All["value"]] extends [readonly unknown[]]
        ? never
        : [All["value"]] extends [object]
          ? [keyof All["value"]]
          : never
      : never);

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
