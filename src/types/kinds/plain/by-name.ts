// A step by name on a function with one plain signature. Where every name is required and positional, `with`
// takes a short cut that halves its cost, and hands anything unusual to the general form.

import type { DropBound } from "../../names/remaining.js";
import type {
  AsName,
  HasUnknownNames,
  RequiredName,
  Spelling,
  UnusualSpellings,
} from "../../names/spelling.js";
import type { ByName, NamesVerdict } from "../../names/verdict.js";
import type { Any } from "../../toolkit/erasure.js";
import type { AnyProblem, UnlessAny } from "../../toolkit/refusal.js";
import type { Remove, WithSentinel } from "../../toolkit/tuple.js";
import type { KeysIn } from "../../toolkit/union.js";
import type { AsInvocation } from "./declaration.js";
import type { Invocation } from "./invocation.js";

/**
 * `with`. The first form is the short cut, and says what the second says. It spells out `UnlessAny` and `VerdictOr`,
 * since each alias would cost every step. Its `& {}` and `| null` are cheap ways to keep a test from narrowing or
 * distributing its left side.
 */
// prettier-ignore
export type With<Names extends Spelling[], Args extends unknown[], Result, Table extends AnyTable = PlainTable<Names, Args>> =
  UnusualSpellings<Names> extends never
    ? {
      /** Binds by name. Fires once nothing required is missing. */
      <Given extends object = never>(
        this: unknown extends Given ? AnyProblem : object,
        values: (
          keyof Given extends never ? NamesVerdict<Names, Args, Given, "when ready">
          // If each key is a name, and none may be absent, each takes the type of its parameter.
          : keyof Given & {} extends Names[number]
            ? Given | null extends Record<KeysIn<Given>, unknown> | null
              ? { [Name in keyof Given]: Table[Name] }
              : NamesVerdict<Names, Args, Given, "when ready">
            : NamesVerdict<Names, Args, Given, "when ready">
        ) extends infer Verdict extends object | string ? Verdict : Given | Table | object,
      ): (
        // The invocation that is left, or `false` if the step fires.
        keyof Given extends never ? LeftOpen<Names, Args, Result, never>
        : Names[number] extends keyof Given ? false
        : AfterOneName<Names, Args, Result, keyof Given>
      ) extends infer Next extends object ? Next : Result }
    : {
      /** Binds by name. Fires once nothing required is missing. */
      <Given extends object = never>(
        this: UnlessAny<Given, object>,
        values: ByName<Names, Args, Given, "when ready">,
      ): AfterStep<Names, Args, Result, KeysIn<Given>> };

/** Any table of names with their types. */
type AnyTable = Record<PropertyKey, Any>;

/** The condition keeps its name out of hovers. `PlainTable<["a"], [1]>` gives `{ a: 1 }`. */
export type PlainTable<
  Names extends Any[],
  Args,
  Indices extends keyof Names & keyof Args & `${number}` = keyof Names & keyof Args & `${number}`,
> = Args extends unknown ? { [Index in Indices as Names[Index]]: Args[Index] } : never;

/**
 * Counts its way to the bound name, and slices it out if it is the only one.
 * `AfterOneName<["a", "b"], [1, 2], 0, "b">` gives `Invocation<["a"], [1], 0>`.
 */
type AfterOneName<
  Names extends Spelling[],
  Args extends unknown[],
  Result,
  Bound,
  Count extends unknown[] = [],
> = Bound & {} extends Names[Count["length"]]
  ? Invocation<Remove<Names, Count>, Remove<Args, Count>, Result>
  : Count["length"] extends Names["length"]
    ? LeftOpen<Names, Args, Result, Bound>
    : AfterOneName<Names, Args, Result, Bound, [...Count, unknown]>;

/**
 * The outcome of a step that fires once nothing required is missing.
 * `AfterStep<["a", "b?"], [1, 2?], 0, "a">` gives `0`.
 */
export type AfterStep<Names extends Spelling[], Args extends unknown[], Result, Bound> =
  LeftOpen<Names, Args, Result, Bound> extends infer Next extends object ? Next : Result;

/**
 * The invocation that such a step leaves, or `false` if it fires or may fire.
 * `LeftOpen<["a"], [1], 0, "a">` gives `false`.
 */
type LeftOpen<Names extends Spelling[], Args extends unknown[], Result, Bound> =
  HasUnknownNames<Names> extends true
    ? false
    : [RequiredName<Names>] extends [AsName<Bound>]
      ? false
      : Prepared<Names, Args, Result, Bound>;

/** The outcome of a step that never fires. `Prepared<["a"], [1], 0, "a">` gives `Invocation<[], [], 0>`. */
export type Prepared<Names extends Spelling[], Args extends unknown[], Result, Bound> =
  HasUnknownNames<Names> extends true
    ? Invocation
    : string extends Bound
      ? never
      : AsInvocation<DropBound<Names, WithSentinel<Args>, AsName<Bound>>, Result>;

/** The outcome of a step that binds `Bound`. `PlainAfterNames<["a"], [1], 0, "a", "always">` gives `0`. */
export type PlainAfterNames<
  Names extends Spelling[],
  Args extends unknown[],
  Result,
  Bound,
  When,
> = When extends "always"
  ? Result
  : When extends "never"
    ? Prepared<Names, Args, Result, Bound>
    : AfterStep<Names, Args, Result, Bound>;
