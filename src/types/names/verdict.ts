// The check of an object of names against those that remain.

import type { ComputeRaw } from "ts-toolbelt/out/Any/Compute.js";
import type { Equals } from "ts-toolbelt/out/Any/Equals.js";
import type { EXPECTED_NAMES, MISSING_NAME, VALID_NAMES } from "../../runtime/clauses.js";
import type { IsUnchecked } from "../toolkit/inference.js";
import type {
  JoinNames,
  ProblemOr,
  Refused,
  SentenceAbout,
  UnionToList,
  VerdictOr,
} from "../toolkit/refusal.js";
import type { KeysIn } from "../toolkit/union.js";
import type { BlockedKeys, KeysOf, LiteralKey, OptionsOf } from "./options.js";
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
import type { OfferedNames, ValueOf } from "./values.js";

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
        `${typeof VALID_NAMES}: ${JoinNames<ValidList<Names, Args>>}.`
      >;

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

/** Whether a step that closes `Bound` runs the function. `Fires<["a", "b?"], "a", "when ready">` gives `"always"`. */
export type Fires<Names extends Spelling[], Bound, When> = When extends "when ready"
  ? [RequiredName<Names>] extends [Bound]
    ? "always"
    : "never"
  : When & Firing;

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
  ? SentenceAbout<typeof MISSING_NAME, Lacking>
  : [Lacking, Fires] extends [never, "when ready"]
    ? never
    : SentenceAbout<
        "A name may be absent",
        MaybeAbsent<Given, Name>,
        "What would remain is unknown: give it for certain, or leave it out."
      >;

/** `Given` is `object` also when the argument is no object at all. */
export type OpaqueProblem = `${typeof EXPECTED_NAMES}, with known keys.`;

export type IndexProblem = "An index signature hides which names are given. Give an object with known keys.";

/** Why the keys of `Given` cannot be known. `ShapeProblem<{ a: 1 }>` gives `never`. */
export type ShapeProblem<Given> = ([Given] extends [Function] ? 1 : Equals<Given, object>) extends 1
  ? OpaqueProblem
  : PatternKeys<AsName<KeysIn<Given>>> extends never
    ? never
    : IndexProblem;

/**
 * A refusal if the keys of `Given` are not known, valid and certain, and otherwise `true`.
 * `KeysVerdict<["a"], [1], {}, "always">` gives `"Missing name: a."`.
 */
export type KeysVerdict<
  Names extends Spelling[],
  Args extends unknown[],
  Given,
  Fires extends Firing,
  Name = AsName<KeysIn<Given>>,
> =
  ShapeProblem<Given> extends never
    ? UnknownProblem<Names, Args, Name> extends never
      ? ProblemOr<PresenceProblem<Names, Given, Name, Fires>, true>
      : Refused<UnknownProblem<Names, Args, Name>> & NamesOnly<OfferedNames<Names, Args>>
    : ShapeProblem<Given>;

/** Keeps the completions beside a refusal. The types would only make the error longer. */
export type NamesOnly<Table> = Table extends unknown ? { [Name in keyof Table]?: unknown } : never;

/**
 * The type that an object of names must have: its own keys with the function's types, or a refusal.
 * `NamesVerdict<["a", "b"], [number, 2], { a: 1 }, "never">` gives `{ a: number }`.
 */
export type NamesVerdict<Names extends Spelling[], Args extends unknown[], Given, Fires extends Firing> =
  IsUnchecked<Given> extends true
    ? false
    : HasUnknownNames<Names> extends true
      ? object
      : KeysVerdict<Names, Args, Given, Fires> extends infer Refusal extends object | string
        ? Refusal
        : ExpectedValues<Names, Args, Given>;

/**
 * The keys of `Given`, each with the type that the function takes for it.
 * `ExpectedValues<["a"], [number], { a: "x" }>` gives `{ a: number }`.
 */
export type ExpectedValues<Names extends Spelling[], Args extends unknown[], Given> = Given extends unknown
  ? Documented<
      Names,
      Args,
      { [Key in keyof Given]: Key extends symbol ? unknown : ValueOf<Names, Args, AsName<Key>> }
    >
  : never;

/** `Values`, in which each option key has the doc comment that it has in the options type. */
export type Documented<Names extends Spelling[], Args extends unknown[], Values> = Names extends string[]
  ? Values
  : Values extends unknown
    ? WithDocComments<Values, OptionsOf<Names, Args>>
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
