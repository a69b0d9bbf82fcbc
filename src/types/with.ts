// The signature of `with`. Where every name is required and positional it takes a short cut, which
// hands anything unusual to the general form. docs/performance.md says how much that saves. It spells out
// `VerdictOr` and `UnlessAny` because each alias has a price, and for the same reason `| null` and `& {}`
// stand in for the usual `[…]` that keeps a union whole.

import type { Invocation } from "./invocation.js";
import type { ByName, NamesVerdict, KeysIn } from "./names.js";
import type { AnyProblem, UnlessAny } from "./refusal.js";
import type { LeftOpen, AfterStep } from "./remaining.js";
import type { UnusualSpellings, Spelling } from "./spelling.js";
import type { Remove } from "./tuple.js";

export type With<Names extends Spelling[], Args extends unknown[], Result> =
  UnusualSpellings<Names> extends never
    ? <Given extends object = never>(
        this: unknown extends Given ? AnyProblem : object,
        values: (
          keyof Given extends never
            ? NamesVerdict<Names, Args, Given, "when ready">
            : keyof Given extends Names[number]
              ? Given | null extends Record<KeysIn<Given>, unknown> | null
                ? { [Name in keyof Given]: (PlainTable<Names, Args> & Indexable)[Name] }
                : NamesVerdict<Names, Args, Given, "when ready">
              : NamesVerdict<Names, Args, Given, "when ready">
        ) extends infer Verdict extends object | string
          ? Verdict
          : Given | PlainTable<Names, Args> | object,
      ) => Names[number] extends keyof Given
        ? Result
        : (
              keyof Given extends never
                ? Invocation<Names, Args, Result>
                : AfterOneName<Names, Args, Result, keyof Given>
            ) extends infer Next extends object
          ? Next
          : Result
    : <Given extends object = never>(
        this: UnlessAny<Given, object>,
        values: ByName<Names, Args, Given, "when ready">,
      ) => AfterStep<Names, Args, Result, KeysIn<Given>>;

/** Lets a key through that is known to be there, for less than proving it would cost. */
type Indexable = Record<PropertyKey, unknown>;

/** `PlainTable<["a"], [1]>` gives `{ a: 1 }`. */
type PlainTable<Names extends unknown[], Args> = {
  [Index in keyof Names & `${number}` as Names[Index] & string]: (Args & Indexable)[Index];
};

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
