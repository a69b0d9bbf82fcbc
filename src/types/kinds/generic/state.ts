// What the type of a step on a generic function remembers.
//
// The examples in this folder use a state called `Pushing`. It belongs to `<T>(xs: T[], x: T) => T[]`, and holds a
// `Row[]` for `xs`. A `Row` is `{ id: number; note?: string }`.

import type { RestValues } from "../../names/placing.js";
import type { RestName, Spelling } from "../../names/spelling.js";
import type { ValueOf } from "../../names/values.js";
import type { WidenedParams } from "../../toolkit/signatures.js";

/** What a step on a generic function goes by. */
export interface GenericState {
  /** What remains, with the type parameters widened. */
  names: Spelling[];
  args: unknown[];
  result: unknown;
  /** Read it with `FunctionIn`. */
  fn: unknown;
  /** Every name, bound or not, and the types of the values so far. Read them with `DeclaredIn` and `HeldBy`. */
  declared: Spelling[];
  held: unknown;
}

/**
 * The function, without what may stand beside it for a comparison of two steps.
 *
 * `FunctionIn<Pushing>` gives `<T>(xs: T[], x: T) => T[]`.
 */
export type FunctionIn<State extends GenericState> = Extract<State["fn"], Function>;

/**
 * Every name of the function. The member `written` has the names and the values as they were given, and keeps its name
 * because declaration files spell it. A state in one of those may lack it, and then has them in `declared` and `held`.
 *
 * `DeclaredIn<Pushing>` gives `["xs", "x"]`.
 */
export type DeclaredIn<State extends GenericState> = NamesOr<
  State["written" & keyof State],
  State["declared"]
>;

/**
 * The names in `Given`, or `Otherwise` if it has none.
 *
 * `NamesOr<{ names: ["a"] } | {}, []>` gives `["a"]`.
 */
type NamesOr<Given, Otherwise extends Spelling[]> = [Extract<Given, { names: unknown }>] extends [never]
  ? Otherwise
  : Extract<Extract<Given, { names: unknown }>["names"], Spelling[]>;

/**
 * The values so far, as they were given.
 *
 * `HeldBy<Pushing>` gives `{ xs: Row[] }`.
 */
export type HeldBy<State extends GenericState> = "written" extends keyof State
  ? Extract<State["written"], { values: unknown }>["values"]
  : State["held"];

/**
 * The values so far, and `Values`. Those for a rest are appended.
 *
 * `Holding<Pushing, { x: 1 }>` gives `{ xs: Row[]; x: 1 }`.
 */
export type Holding<
  State extends GenericState,
  Values,
  Held = HeldBy<State>,
  Rest = RestName<DeclaredIn<State>> & keyof Held & keyof Values,
> = Mutable<
  [Rest] extends [never]
    ? Held & Values
    : Omit<Held & Values, Rest & string> & {
        [Name in Rest & string]: [
          ...RestValues<Held[Name & keyof Held]>,
          ...RestValues<Values[Name & keyof Values]>,
        ];
      }
>;

/** `Mutable<{ readonly a: 1 } & { b: 2 }>` gives `{ a: 1; b: 2 }`. */
type Mutable<Values> = Values extends unknown ? { -readonly [Name in keyof Values]: Values[Name] } : never;

/**
 * The widened type of the parameter `Name`, whether it is bound or not.
 *
 * `ParameterOf<<T>(xs: T[]) => T, ["xs"], "xs">` gives `unknown[]`.
 */
export type ParameterOf<Fn, Declared extends Spelling[], Name> = ValueOf<Declared, WidenedParams<Fn>, Name>;
