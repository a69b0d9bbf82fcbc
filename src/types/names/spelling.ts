// How names are spelt: "x", "x?", "...xs" and ["a", "b?", "...more"].

import type { TrueIfUnion } from "../toolkit/union.js";

/**
 * One entry of `Names`: a name, or the keys of an options object. It is the constraint for generic
 * code over invocations.
 *
 * @example
 * ```ts
 * import { inspect, type Invocation, type Spelling } from "invocations";
 *
 * const isReady = <Names extends Spelling[], Args extends unknown[], Result>(f: Invocation<Names, Args, Result>) =>
 *   inspect(f).ready;
 * ```
 */
export type Spelling = string | string[];

export type OptionalSpelling = `${string}?`;
export type RestSpelling = `...${string}`;

/**
 * The entries of `Names` that are anything but a required, positional name. Most declarations have none,
 * and take a cheaper path. An intersection finds that out without visiting each name.
 * `UnusualSpellings<["a", "b?"]>` gives `"b?"`.
 */
export type UnusualSpellings<Names extends readonly unknown[]> = Names[number] &
  (OptionalSpelling | RestSpelling | object | "");

/**
 * Whether the compiler does not know the names, as with `reflect`. `HasUnknownNames<string[]>` gives
 * `true`.
 */
export type HasUnknownNames<Names extends Spelling[]> = number extends Names["length"] ? true : false;

/** A name without its marker. `Bare<"a?" | "...b">` gives `"a" | "b"`. */
export type Bare<Name> = Name extends `...${infer Rest}`
  ? Rest
  : Name extends `${infer Optional}?`
    ? Optional
    : Name;

/**
 * The keys of the options object, as spelt, or `[]` if there is none. `KeyNames<["a", ["k?"]]>` gives
 * `["k?"]`.
 */
export type KeyNames<Names> = Names extends [...unknown[], infer Keys extends string[]] ? Keys : [];

/** The names outside the options object, as spelt. `PositionalNames<["a", ["k"]]>` gives `["a"]`. */
export type PositionalNames<Names extends Spelling[]> = Names extends [
  ...infer Positional extends Spelling[],
  string[],
]
  ? Positional
  : Names;

/** Every name in order, as spelt. `AllNames<["a", ["k?"]]>` gives `["a", "k?"]`. */
export type AllNames<Names extends Spelling[]> = [...PositionalNames<Names>, ...KeyNames<Names>];

/**
 * The names of a list that `Spellings` does not match. `Except<["a", "b?"], OptionalSpelling>` gives
 * `["a"]`.
 */
export type Except<List, Spellings, Kept extends unknown[] = []> = List extends [infer Name, ...infer Later]
  ? Except<Later, Spellings, Name extends Spellings ? Kept : [...Kept, Name]>
  : Kept;

/** The names that must be bound before a step fires. `RequiredName<["a", "b?", ["k"]]>` gives `"a" | "k"`. */
export type RequiredName<Names extends Spelling[]> = Exclude<
  AllNames<Names>[number],
  OptionalSpelling | RestSpelling
>;

/**
 * The names that are written out, without those that `"...more"` lets in.
 * `DeclaredName<["a?", ["k", "...more"]]>` gives `"a" | "k"`.
 */
export type DeclaredName<Names extends Spelling[]> = Bare<
  PositionalNames<Names>[number] | Exclude<KeyNames<Names>[number], RestSpelling>
>;

/**
 * A property key as the run time sees it: a number is a string, and a symbol is never read.
 * `AsName<1 | symbol>` gives `"1"`.
 */
export type AsName<Key> = Key extends string | number ? `${Key}` : never;

/**
 * The members of `Name` that stand for many names, such as `string` and `` `id${number}` ``.
 * `PatternKeys<string>` gives `string`.
 */
export type PatternKeys<Name> = Name extends string ? ({} extends Record<Name, 0> ? Name : never) : never;

/** `IsLiteral<"a" | "b">` gives `false`. */
export type IsLiteral<Name> = [Name] extends [string]
  ? PatternKeys<Name> | TrueIfUnion<Name> extends never
    ? true
    : false
  : false;

/** `MissingOf<["a", "b?", ["k"]]>` gives `["a", "k"]`. */
export type MissingOf<Names extends Spelling[]> =
  HasUnknownNames<Names> extends true ? string[] : Except<AllNames<Names>, OptionalSpelling | RestSpelling>;

/** `RestName<["a", "...r"]>` gives `"r"`. */
export type RestName<Names> = Names extends [...unknown[], `...${infer Name}`] ? Name : never;
