// The type of an options object: as declared, and as its keys are bound.

import type { ComputeRaw } from "ts-toolbelt/out/Any/Compute.js";
import type { VALID_NAMES } from "../../runtime/clauses.js";
import type { AnswerNow, GateOn } from "../toolkit/deferred.js";
import type { IsEqual } from "../toolkit/identity.js";
import type { JoinNames, ProblemOr, SentenceAbout, UnionToList } from "../toolkit/refusal.js";
import type { MadeRequired } from "../toolkit/tuple.js";
import type { TrueIfUnion } from "../toolkit/union.js";
import type { AsName, Bare, OptionalSpelling, PatternKeys, RestSpelling, Spelling } from "./spelling.js";

/**
 * The options object that remains, or an empty one. `OptionsOf<["a", ["k?"]], [1, { k?: 2 }?]>` gives
 * `{ k?: 2 }`.
 */
export type OptionsOf<Names extends Spelling[], Args extends unknown[]> = Names extends [
  ...infer Before,
  string[],
]
  ? Args[Before["length"]] & {}
  : {};

/** `Without<{ a: 1; b: 2 }, "a">` gives `{ b: 2 }`. */
type Without<Options, Bound> = Options extends unknown
  ? { [Key in keyof Options as Key extends Bound ? never : Key]: Options[Key] }
  : never;

/**
 * A bound key stays, as `?: never`, where the object would let it in again: beside an index signature, or if no
 * other key is left. `WithoutKeys<{ [key: string]: unknown }, "a">` gives `{ [key: string]: unknown; a?: undefined }`.
 */
export type WithoutKeys<Options, Bound> =
  PatternKeys<keyof Options> extends never
    ? [keyof Options] extends [Bound]
      ? { [Key in keyof Options & string]?: never }
      : [Bound & keyof Options] extends [never]
        ? Options
        : Without<Options, Bound>
    : ComputeRaw<Without<Options, Bound> & { [Key in Bound & string]?: never }>;

/**
 * The names that `WithoutKeys` keeps as `?: never`. `BlockedKeys<{ [key: string]: unknown; a?: never }>`
 * gives `"a"`.
 */
export type BlockedKeys<Options> =
  PatternKeys<keyof Options> extends never
    ? TakesNothing<Options, GateOn<keyof Options>> extends true
      ? keyof Options
      : never
    : keyof { [Key in keyof Options as [Options[Key] & ({} | null)] extends [never] ? Key : never]: 0 };

/** It does not wait for a key of a generic type. `TakesNothing<{ a?: never }, never>` gives `true`. */
type TakesNothing<Options, Gate> = AnswerNow<
  [Options[keyof Options], Required<Options>[keyof Options]] extends [undefined, never] ? [true] : [false],
  Gate
>;

/**
 * What a key takes. Under `exactOptionalPropertyTypes`, `?` alone does not admit `undefined`.
 * `KeyValue<{ a: 1 }, "a">` gives `1`.
 */
export type KeyValue<Options, Key extends keyof Options> = { key: undefined } extends { key?: 0 }
  ? Options[Key]
  : Required<Options>[Key];

/**
 * The keys that are written out in `Options`, also beside an index signature.
 * `LiteralKey<{ [key: string]: 1; a: 1 }>` gives `"a"`.
 */
export type LiteralKey<Options> = keyof {
  [Key in keyof Options as Exclude<AsName<Key>, PatternKeys<AsName<Key>>>]: 0;
};

/** `RequiredKey<{ a: 1; b?: 2 }>` gives `"a"`. */
type RequiredKey<Options, Key = LiteralKey<Options>> = Key extends string
  ? Options extends Record<Key, unknown>
    ? Key
    : never
  : never;

/**
 * Those of `Key` that `Options` requires and whose value cannot be `undefined`.
 * `KeysNeedingValue<{ a: 1; b: undefined }, "a" | "b">` gives `"a"`.
 */
type KeysNeedingValue<Options, Key> =
  Key extends RequiredKey<Options>
    ? Record<Key & string, undefined> extends Pick<Options, Key & keyof Options>
      ? never
      : Key
    : never;

/** What a key takes once its name has made it required. `NeededValue<{ a?: 1 }, "a">` gives `1`. */
type NeededValue<Options, Key> = Key extends keyof Options
  ? MadeRequired<Key extends unknown ? [Options[Key]] : never, Required<Options>[Key]>[0]
  : never;

export type NotOptional<Name> = SentenceAbout<
  "The function does not accept undefined, so this cannot be optional",
  Name
>;

/**
 * The object that `Keys` make of a parameter of type `Param`, or a sentence.
 * `DeclaredOptions<"a" | "b?", { a?: 1; b?: 2; c?: 3 }, never>` gives `{ a: 1; b?: 2 | undefined }`.
 */
export type DeclaredOptions<Keys extends string, Param, Outer> = unknown extends Param
  ? SelectedKeys<Keys, Record<string, Param>, Outer>
  : Extract<Param, object> extends infer Options
    ? TrueIfUnion<Options> extends never
      ? [Options] extends [readonly unknown[] | Function]
        ? "The function takes no options object in that place."
        : AsAuthors<SelectedKeys<Keys, WithStringKeys<Options>, Outer>, Options>
      : "The options object is a union, so its keys cannot be bound one by one. Give it one name."
    : never;

/**
 * The author's own type `Options` where that says the same as `Made`, so that each option keeps its doc comment in a
 * declaration file. An interface is never kept: a declaration file would have to name it, and fails if it is not
 * exported. The compiler writes out a type alias that it cannot name.
 *
 * `AsAuthors<{ a: 1 }, { a: 1; b?: 2 }>` gives `{ a: 1 }`.
 */
type AsAuthors<Made, Options> = [IsEqualNow<Made, Options>, IsAlias<Options>] extends [true, true]
  ? Options
  : Made;

/**
 * Whether `Options` is a type alias or has no name. Only such a type is assignable to an index signature that it lacks.
 *
 * `IsAlias<{ a: 1 }>` gives `true`, and `IsAlias<Error>` gives `false`.
 */
type IsAlias<Options> = AnswerNow<
  string extends keyof Options ? [false] : Options extends Record<string, unknown> ? [true] : [false],
  GateOn<keyof Options>
>;

/** It does not wait for an option of a generic type. */
type IsEqualNow<One, Other> = AnswerNow<
  IsEqual<One, Other> extends true ? [true] : [false],
  GateOn<keyof Other>
>;

/**
 * Renaming loses doc comments, so it is done only where needed. `WithStringKeys<{ 1: 2 }>` gives
 * `{ "1": 2 }`.
 */
type WithStringKeys<Options> = keyof Options & number extends never
  ? { [Key in keyof Options as Key extends string ? Key : never]: Options[Key] }
  : { [Key in keyof Options as AsName<Key>]: Options[Key] };

/** `SelectedKeys<"a?", { a?: 1; b: 2 }, never>` gives `"A required key has no name: b."`. */
type SelectedKeys<
  Keys extends string,
  Options,
  Outer,
  Needed extends string = Exclude<Keys, OptionalSpelling | RestSpelling>,
  Spare extends string = Bare<Extract<Keys, OptionalSpelling>>,
> = ProblemOr<
  | SentenceAbout<
      "Not a key of the options object",
      Exclude<Needed | Spare, keyof Options>,
      `${typeof VALID_NAMES}: ${JoinNames<UnionToList<LiteralKey<Options>>>}.`
    >
  | SentenceAbout<"A required key has no name", Exclude<RequiredKey<Options>, Needed | Spare>>
  | NotOptional<KeysNeedingValue<Options, Spare>>,
  ComputeRaw<
    { [Key in keyof KeysOf<Options, Needed>]: NeededValue<Options, Key> } & {
      [Key in keyof KeysOf<Options, Spare>]?: KeyValue<Options, Key & keyof Options>;
    } & (Keys & RestSpelling extends never ? {} : MoreKeys<Without<Options, Needed | Spare>, Outer>)
  >
>;

/** An object with just these keys, all required. Each keeps the doc comment that it has in `Options`. */
export type KeysOf<Options, Key extends string> = {
  -readonly [Name in keyof Options as Name extends Key ? Name : never]-?: 0;
} & {
  [Name in Exclude<Key, LiteralKey<Options>>]: 0;
};

/** The keys that `"...more"` lets in. They are none of the `Outer` names. */
type MoreKeys<Options, Outer> =
  PatternKeys<keyof Options> extends never ? Without<Options, Outer> : WithoutKeys<Options, Outer>;
