// What each remaining name takes, and the check of an object of names against that.

import type { ComputeRaw } from "ts-toolbelt/out/Any/Compute.js";
import type { Equals } from "ts-toolbelt/out/Any/Equals.js";
import type { KeysOf, KeyValue, LiteralKey, OptionsOf, BlockedKeys } from "./options.js";
import type { JoinNames, ProblemOr, Refused, SentenceAbout, UnionToList, VerdictOr } from "./refusal.js";
import type {
  AsName,
  Bare,
  DeclaredName,
  Except,
  HasUnknownNames,
  KeyNames,
  PatternKeys,
  PositionalNames,
  RequiredName,
  RestSpelling,
  Spelling,
} from "./spelling.js";
import type { Position } from "./tuple.js";

/**
 * The type of each name outside the options object. A rest name takes an array.
 * `PositionalTable<["a", "...b"], [1, ...2[]]>` gives `{ a: 1; b: readonly 2[] }`.
 */
export type PositionalTable<
  Names extends Spelling[],
  Args extends unknown[],
  List = PositionalNames<Names>,
> = {
  [Index in keyof List & `${number}` as Bare<List[Index]> & string]: List[Index] extends RestSpelling
    ? readonly Args[Position<Index>][]
    : Args[Position<Index>];
};

/** What a valid name takes. `ValueOf<["a", ["k"]], [1, { k: 2 }], "k">` gives `2`. */
export type ValueOf<
  Names extends Spelling[],
  Args extends unknown[],
  Name,
> = Name extends keyof PositionalTable<Names, Args>
  ? PositionalTable<Names, Args>[Name]
  : Name extends keyof OptionsOf<Names, Args>
    ? KeyValue<OptionsOf<Names, Args>, Name>
    : unknown;

/**
 * Every valid name with its type. It gives completions, and callbacks their parameter types.
 * `OfferedNames<["a", ["k"]], [1, { k: 2 }]>` gives `{ a?: 1; k?: 2 }`.
 */
export type OfferedNames<Names extends Spelling[], Args extends unknown[]> =
  OptionsOf<Names, Args> extends infer Options
    ? PositionalTable<Names, Args> & {
        [Key in keyof Options as Exclude<Key, BlockedKeys<Options>>]: Options[Key];
      } extends infer Table
      ? { [Name in keyof Table]?: Table[Name] }
      : never
    : never;

/** Those of `Name` that cannot be bound. `UnknownName<["a"], [1], "a" | "x">` gives `"x"`. */
export type UnknownName<Names extends Spelling[], Args extends unknown[], Name> =
  Name extends DeclaredName<Names>
    ? never
    : Name extends keyof OptionsOf<Names, Args>
      ? Name & BlockedKeys<OptionsOf<Names, Args>>
      : Name;

/** `ValidList<["a?", ["...more"]], [1?, { k?: 2 }?]>` gives `["a", "k"]`. */
type ValidList<Names extends Spelling[], Args extends unknown[]> = [
  ...PositionalNames<Names>,
  ...Except<KeyNames<Names>, RestSpelling>,
  ...UnionToList<
    Exclude<LiteralKey<OptionsOf<Names, Args>>, DeclaredName<Names> | BlockedKeys<OptionsOf<Names, Args>>>
  >,
] extends infer List
  ? { [Index in keyof List]: Bare<List[Index]> }
  : never;

/** `UnknownProblem<["a"], [1], "x">` gives `"Unknown or already bound name: x. Valid names: a."`. */
export type UnknownProblem<Names extends Spelling[], Args extends unknown[], Name> =
  UnknownName<Names, Args, Name> extends never
    ? never
    : SentenceAbout<
        "Unknown or already bound name",
        UnknownName<Names, Args, Name>,
        `Valid names: ${JoinNames<ValidList<Names, Args>>}.`
      >;

/** The keys of any member of `Given`. `KeysIn<{ a: 1 } | { b: 2 }>` gives `"a" | "b"`. */
export type KeysIn<Given> = Given extends unknown ? keyof Given : never;

/**
 * Those of `Name` that `Given` may lack: optional keys, and keys that only part of a union has.
 * `MaybeAbsent<{ a: 1; b?: 2 }, "a" | "b">` gives `"b"`.
 */
export type MaybeAbsent<Given, Name> = Name extends string
  ? [Given] extends [{ [Key in Name]: unknown }]
    ? never
    : Name
  : never;

/** When a step fires: once nothing required is missing, never, or without fail. */
export type Firing = "when ready" | "never" | "always";

/**
 * Why the valid names of `Given` are too few, or leave the outcome of the step open.
 * `PresenceProblem<["a"], {}, never, "always">` gives `"Missing name: a."`.
 */
export type PresenceProblem<
  Names extends Spelling[],
  Given,
  Name,
  Fires extends Firing,
  Lacking = Exclude<RequiredName<Names>, Exclude<Name, MaybeAbsent<Given, Name>>>,
> = Fires extends "always"
  ? SentenceAbout<"Missing name", Lacking>
  : [Lacking, Fires] extends [never, "when ready"]
    ? never
    : SentenceAbout<
        "A name may be absent",
        MaybeAbsent<Given, Name>,
        "What would remain is unknown: give it for certain, or leave it out."
      >;

/**
 * Whether there are no keys to check: `Given` is `any`, or is `never` since it is not inferred yet.
 * `IsUnchecked<never>` gives `true`.
 */
export type IsUnchecked<Given> = unknown extends Given ? true : [Given] extends [never] ? true : false;

/** `Given` is `object` also when the argument is no object at all. */
export type OpaqueProblem = "Expected an object of names, with known keys.";

export type IndexProblem = "An index signature hides which names are given. Give an object with known keys.";

/** Why the keys of `Given` cannot be known. `ShapeProblem<{ a: 1 }>` gives `never`. */
export type ShapeProblem<Given> = ([Given] extends [Function] ? 1 : Equals<Given, object>) extends 1
  ? OpaqueProblem
  : PatternKeys<AsName<KeysIn<Given>>> extends never
    ? never
    : IndexProblem;

/**
 * The type that an object of names must have: its own keys with the function's types, or a refusal.
 * `NamesVerdict<["a", "b"], [number, 2], { a: 1 }, "never">` gives `{ a: number }`.
 */
export type NamesVerdict<
  Names extends Spelling[],
  Args extends unknown[],
  Given,
  Fires extends Firing,
  Name = AsName<KeysIn<Given>>,
> =
  IsUnchecked<Given> extends true
    ? false
    : HasUnknownNames<Names> extends true
      ? object
      : ShapeProblem<Given> extends never
        ? UnknownProblem<Names, Args, Name> extends never
          ? ProblemOr<PresenceProblem<Names, Given, Name, Fires>, ExpectedValues<Names, Args, Given>>
          : Refused<UnknownProblem<Names, Args, Name>> & OfferedNames<Names, Args>
        : ShapeProblem<Given>;

/**
 * The keys of `Given`, each with the type that the function takes for it.
 * `ExpectedValues<["a"], [number], { a: "x" }>` gives `{ a: number }`.
 */
export type ExpectedValues<Names extends Spelling[], Args extends unknown[], Given> = Given extends unknown
  ? WithDocComments<
      { [Key in keyof Given]: Key extends symbol ? unknown : ValueOf<Names, Args, AsName<Key>> },
      OptionsOf<Names, Args>
    >
  : never;

/**
 * The same `Values`, where those that are keys of `Options` are declared there, for hovers.
 * `WithDocComments<{ a: 1; k: 2 }, { k?: 2 }>` gives `{ a: 1; k: 2 }`.
 */
type WithDocComments<
  Values,
  Options,
  Shared = keyof Values & keyof Options & string,
  Key extends string = Exclude<Shared & string, MaybeAbsent<Values, Shared>>,
> = [Key] extends [never]
  ? Values
  : ComputeRaw<
      { [Name in keyof Values as Name extends Key ? never : Name]: Values[Name] } & {
        [Name in keyof KeysOf<Options, Key>]: Values[Name & keyof Values];
      }
    >;

/** The parameter of a step by name. */
export type ByName<Names extends Spelling[], Args extends unknown[], Given, Fires extends Firing> = VerdictOr<
  NamesVerdict<Names, Args, Given, Fires>,
  Given | OfferedNames<Names, Args> | object
>;
