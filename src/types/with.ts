// The signature of `with`. Where every name is required and positional it takes a short cut, which
// costs the compiler about half as much and hands anything unusual to the general form. It is
// written flat because each alias on the way has a price: see docs/performance.md. For the same reason, `| null` and
// `& {}` stand in for the usual `[…]` that keeps a union whole.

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
                ? { [Name in keyof Given]: (Table<Names, Args> & Indexable)[Name] }
                : NamesVerdict<Names, Args, Given, "when ready">
              : NamesVerdict<Names, Args, Given, "when ready">
        ) extends infer Verdict extends object | string
          ? Verdict
          : Given | Table<Names, Args> | object,
      ) => Names[number] extends keyof Given
        ? Result
        : (
              keyof Given extends never
                ? Invocation<Names, Args, Result>
                : Cut<Names, Args, Result, keyof Given>
            ) extends infer Next extends object
          ? Next
          : Result
    : <Given extends object = never>(
        this: UnlessAny<Given, object>,
        values: ByName<Names, Args, Given, "when ready">,
      ) => AfterStep<Names, Args, Result, KeysIn<Given>>;

/** Lets a key through that is known to be there, for less than proving it would cost. */
type Indexable = Record<PropertyKey, unknown>;

type Table<Names extends unknown[], Args> = {
  [Index in keyof Names & `${number}` as Names[Index] & string]: (Args & Indexable)[Index];
};

/** Counts its way to the bound name, and slices it out if it is the only one. */
type Cut<
  Names extends Spelling[],
  Args extends unknown[],
  Result,
  Bound,
  Count extends unknown[] = [],
> = Bound & {} extends Names[Count["length"]]
  ? Invocation<Remove<Names, Count>, Remove<Args, Count>, Result>
  : Count["length"] extends Names["length"]
    ? LeftOpen<Names, Args, Result, Bound>
    : Cut<Names, Args, Result, Bound, [...Count, unknown]>;
