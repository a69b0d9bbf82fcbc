// What each remaining name takes.

import type { ComputeRaw } from "ts-toolbelt/out/Any/Compute.js";
import type { Position } from "../toolkit/tuple.js";
import type { BlockedKeys, KeyValue, OptionsOf } from "./options.js";
import type {
  Bare,
  HasUnknownNames,
  PositionalNames,
  RequiredName,
  RestSpelling,
  Spelling,
} from "./spelling.js";

/**
 * The type of each name outside the options object. A rest name takes an array.
 * `PositionalTable<["a", "...b"], [1, ...2[]]>` gives `{ a: 1; b: readonly 2[] }`.
 */
type PositionalTable<Names extends Spelling[], Args extends unknown[], List = PositionalNames<Names>> = {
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

/** `BindingsOf<["a", ["k?"]], [1, { k?: 2 }?]>` gives `{ a: 1; k?: 2 }`. */
export type BindingsOf<
  Names extends Spelling[],
  Args extends unknown[],
  Table = PositionalTable<Names, Args>,
> =
  HasUnknownNames<Names> extends true
    ? Record<string, unknown>
    : ComputeRaw<
        Pick<Table, RequiredName<Names> & keyof Table> &
          Partial<Omit<Table, RequiredName<Names> & string>> & {
            [
              Key in keyof OptionsOf<Names, Args> as Exclude<Key, BlockedKeys<OptionsOf<Names, Args>>>
            ]: OptionsOf<Names, Args>[Key];
          }
      >;

/**
 * `Args` with any value allowed for each name. `Untyped<["a", ["k"]], [1, { k: 2 }]>` gives
 * `[unknown, { k: unknown }]`.
 */
export type Untyped<Names extends Spelling[], Args extends unknown[]> = {
  [Index in keyof Args]: Names[Index & keyof Names] extends string[] ? UntypedKeys<Args[Index]> : unknown;
};

type UntypedKeys<Options> = { [Key in keyof Options]: Key extends BlockedKeys<Options> ? never : unknown };
