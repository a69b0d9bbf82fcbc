// What each remaining name takes, and the check of an object of names against that.

import type { Equals } from "ts-toolbelt/out/Any/Equals.js";
import type { KeyValue, LiteralKey, OptionsOf, Shut } from "./options.js";
import type { Blame, Enumerated, Listed, Refused, Unless } from "./refusal.js";
import type {
  AsName,
  Bare,
  DeclaredName,
  Except,
  IsLoose,
  KeyNames,
  Patterns,
  PositionalNames,
  RequiredName,
  RestSpelling,
  Spelling,
} from "./spelling.js";
import type { Position } from "./tuple.js";

/** The type of each name outside the options object. A rest name takes an array. */
export type Positional<Names extends Spelling[], Args extends unknown[], List = PositionalNames<Names>> = {
  [Index in keyof List & `${number}` as Bare<List[Index]> & string]: List[Index] extends RestSpelling
    ? readonly Args[Position<Index>][]
    : Args[Position<Index>];
};

/** What a valid name takes. */
export type ValueOf<Names extends Spelling[], Args extends unknown[], Name> = Name extends keyof Positional<
  Names,
  Args
>
  ? Positional<Names, Args>[Name]
  : Name extends keyof OptionsOf<Names, Args>
    ? KeyValue<OptionsOf<Names, Args>, Name>
    : unknown;

/** Every valid name with its type. It gives completions, and callbacks their parameter types. */
export type Offered<Names extends Spelling[], Args extends unknown[]> =
  OptionsOf<Names, Args> extends infer Options
    ? Positional<Names, Args> & {
        [Key in keyof Options as Exclude<Key, Shut<Options>>]: Options[Key];
      } extends infer Table
      ? { [Name in keyof Table]?: Table[Name] }
      : never
    : never;

/** Those of `Name` that cannot be bound. */
type UnknownName<Names extends Spelling[], Args extends unknown[], Name> =
  Name extends DeclaredName<Names>
    ? never
    : Name extends keyof OptionsOf<Names, Args>
      ? Name & Shut<OptionsOf<Names, Args>>
      : Name;

type ValidList<Names extends Spelling[], Args extends unknown[]> = [
  ...PositionalNames<Names>,
  ...Except<KeyNames<Names>, RestSpelling>,
  ...Enumerated<
    Exclude<LiteralKey<OptionsOf<Names, Args>>, DeclaredName<Names> | Shut<OptionsOf<Names, Args>>>
  >,
] extends infer List
  ? { [Index in keyof List]: Bare<List[Index]> }
  : never;

export type UnknownProblem<Names extends Spelling[], Args extends unknown[], Name> =
  UnknownName<Names, Args, Name> extends never
    ? never
    : Blame<
        "Unknown or already bound name",
        UnknownName<Names, Args, Name>,
        `Valid names: ${Listed<ValidList<Names, Args>>}.`
      >;

/** The keys of any member of `Given`. */
export type KeysIn<Given> = Given extends unknown ? keyof Given : never;

/** Those of `Name` that `Given` may lack: optional keys, and keys that only part of a union has. */
export type Unsure<Given, Name> = Name extends string
  ? [Given] extends [{ [Key in Name]: unknown }]
    ? never
    : Name
  : never;

/** When a step fires: once nothing required is missing, never, or without fail. */
export type Firing = "when ready" | "never" | "always";

/** Why the valid names of `Given` are too few, or leave the outcome of the step open. */
export type PresenceProblem<
  Names extends Spelling[],
  Given,
  Name,
  Fires extends Firing,
  Lacking = Exclude<RequiredName<Names>, Exclude<Name, Unsure<Given, Name>>>,
> = Fires extends "always"
  ? Blame<"Missing name", Lacking>
  : [Lacking, Fires] extends [never, "when ready"]
    ? never
    : Blame<
        "A name may be absent",
        Unsure<Given, Name>,
        "What would remain is unknown: give it for certain, or leave it out."
      >;

/** Whether there are no keys to check: `Given` is `any`, or is `never` since it is not inferred yet. */
export type IsUnchecked<Given> = unknown extends Given ? true : [Given] extends [never] ? true : false;

/** `Given` is `object` also when the argument is no object at all. */
export type OpaqueProblem = "Expected an object of names, with known keys.";

export type IndexProblem = "An index signature hides which names are given. Give an object with known keys.";

/** The type that an object of names must have: its own keys with the function's types, or a refusal. */
export type Checked<
  Names extends Spelling[],
  Args extends unknown[],
  Given,
  Fires extends Firing,
  Name = AsName<KeysIn<Given>>,
> =
  IsUnchecked<Given> extends true
    ? false
    : IsLoose<Names> extends true
      ? object
      : ([Given] extends [Function] ? 1 : Equals<Given, object>) extends 1
        ? OpaqueProblem
        : Patterns<Name> extends never
          ? UnknownProblem<Names, Args, Name> extends never
            ? Unless<PresenceProblem<Names, Given, Name, Fires>, Expected<Names, Args, Given>>
            : Refused<UnknownProblem<Names, Args, Name>> & Offered<Names, Args>
          : IndexProblem;

type Expected<Names extends Spelling[], Args extends unknown[], Given> = Given extends unknown
  ? { [Key in keyof Given]: Key extends symbol ? unknown : ValueOf<Names, Args, AsName<Key>> }
  : never;

/**
 * The parameter of a step by name. The compiler looks into the branches of a conditional type, but
 * not into its test, so the costly check stands there. The last branch is where `Given` is inferred.
 * It also applies while `Given` is still `never`: when a name is completed or a callback is typed.
 */
export type ByName<Names extends Spelling[], Args extends unknown[], Given, Fires extends Firing> =
  Checked<Names, Args, Given, Fires> extends infer Verdict extends object | string
    ? Verdict
    : Given | Offered<Names, Args> | object;
