// A function's parameters under their names, for the endings that give a plain function.
//
// `Params` may mention the function's own type parameters, which are inferred through these types. So
// they only move elements about, and ask nothing of what an element is.

import type { ComputeRaw } from "ts-toolbelt/out/Any/Compute.js";
import type { EndsInTypeParameter, GateOn, IsPending } from "../toolkit/deferred.js";
import type { WithSentinel } from "../toolkit/tuple.js";
import type { NeedsThis, RemainingSignature } from "./fitting.js";
import type { ClosedIfEmptied } from "./options.js";
import type { DropBound } from "./remaining.js";
import type { Bare, RestSpelling, Spelling } from "./spelling.js";
import type { BindingsOf } from "./values.js";

/**
 * A function's parameters under their names. `Rest` is the list that its rest takes, where that is generic.
 */
export interface NamedParameters<
  Names extends Spelling[] = Spelling[],
  Args extends unknown[] = unknown[],
  Rest = unknown,
> {
  names: Names;
  args: Args;
  rest: Rest;
}

/**
 * A `NamedParameters`, or a sentence. `ParametersOf<["a"], [a: 1, b?: 2], undefined>` gives
 * `NamedParameters<["a"], [a: 1], unknown>`.
 */
export type ParametersOf<
  Names extends Spelling[],
  Params extends unknown[],
  This,
  Gate = GateOn<This>,
> = undefined extends This
  ? EndsInTypeParameter<Params, Gate> extends true
    ? FitGenericRest<Names, Params, Gate>
    : AsNamedParameters<Names, RemainingSignature<Names, Params, never>, unknown>
  : NeedsThis;

/** The sentence of `ParametersOf`, or `never`. */
export type FitProblem<Names extends Spelling[], Params extends unknown[], This> =
  IsPending<Params, GateOn<This>> extends true ? never : Extract<ParametersOf<Names, Params, This>, string>;

/**
 * `[as many parameters as Count has, the others]`. Such a list is sliced only by inference.
 * `Peeled<[1, 2], ["a"], never>` gives `[[1], [2]]`.
 */
type Peeled<Params, Count, Gate, Taken extends unknown[] = []> = Count extends [unknown, ...infer Fewer]
  ? { list: Params } extends { list: [infer First, ...infer Later] } | {} | Gate
    ? Peeled<Later, Fewer, Gate, [...Taken, First]>
    : never
  : [Taken, Params];

type NeedsRest = "The function's parameters end in a type parameter. Name that part with a rest.";

type FitGenericRest<Names extends Spelling[], Params, Gate> = Names extends [
  ...infer Before extends string[],
  RestSpelling,
]
  ? Peeled<Params, Before, Gate> extends [infer Leading extends unknown[], infer Rest]
    ? EndsInTypeParameter<Rest, Gate> extends true
      ? AsNamedParameters<Names, RemainingSignature<Names, [...Leading, ...unknown[]], never>, [Rest]>
      : NeedsRest
    : never
  : NeedsRest;

type AsNamedParameters<Names extends Spelling[], Signature, Rest> = Signature extends [
  unknown,
  infer Args extends unknown[],
]
  ? NamedParameters<Names, Args, Rest>
  : Signature;

/** `ArgsWithout<NamedParameters<["a", "b"], [a: 1, b: 2]>, "a">` gives `[b: 2]`. */
export type ArgsWithout<Fit, Bound> =
  Fit extends NamedParameters<infer Names, infer Args, infer Rest>
    ? Rest extends [infer List extends unknown[]]
      ? Names extends [...infer Before, infer Last]
        ? DropBound<Before, WithSentinel<Args>, Bound> extends [unknown, infer Left extends unknown[]]
          ? Bare<Last> extends Bound
            ? Left
            : [...Left, ...List]
          : never
        : never
      : DropBound<Names, WithSentinel<Args>, Bound> extends [unknown, infer Left extends unknown[]]
        ? ClosedIfEmptied<Names, Left, Bound>
        : never
    : never;

/** The object that `.named` takes. `NamedValues<NamedParameters<["a"], [1]>>` gives `{ a: 1 }`. */
export type NamedValues<Fit> =
  Fit extends NamedParameters<infer Names, infer Args, infer Rest>
    ? Rest extends [infer List]
      ? Names extends [...infer Before extends Spelling[], `...${infer Last}`]
        ? ComputeRaw<BindingsOf<Before, Args> & { [Name in Last]: List }>
        : never
      : Names extends []
        ? Record<string, never>
        : BindingsOf<Names, Args>
    : never;
