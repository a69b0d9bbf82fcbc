// A function's parameters under their names, for the endings that give a plain function.
//
// `Params` may mention the function's own type parameters, which are inferred through these types. So
// they only move elements about, and ask nothing of what an element is.

import type { ComputeRaw } from "ts-toolbelt/out/Any/Compute.js";
import type { ClosedIfEmptied } from "../types/calls.js";
import type { AnswerNow } from "../types/deferred.js";
import type { BindingsOf } from "../types/invocation.js";
import type { DropBound } from "../types/remaining.js";
import type { Bare, RestSpelling, Spelling } from "../types/spelling.js";
import type { WithSentinel } from "../types/tuple.js";
import type { NeedsThis } from "./declared.js";
import type { RemainingSignature } from "./fit.js";

/**
 * A function's parameters under their names. `Rest` is the list that its rest takes, where that is generic.
 */
export interface Fitted<
  Names extends Spelling[] = Spelling[],
  Args extends unknown[] = unknown[],
  Rest = unknown,
> {
  names: Names;
  args: Args;
  rest: Rest;
}

/** `true` for `[db: string, ...Rest]`, on which the compiler puts off any question. */
type EndsInTypeParameter<Params, Now> =
  unknown extends AnswerNow<Params extends unknown ? [false] : never, Now> ? true : false;

/**
 * Until it has looked into a generic function or a literal, the compiler tries the call with this for
 * `Params`. `IsPending<never[], never>` gives `true`.
 */
export type IsPending<Params extends unknown[], Now> =
  EndsInTypeParameter<Params, Now> extends true
    ? false
    : [Params[number], number] extends [never, Params["length"]]
      ? true
      : false;

/**
 * A `Fitted`, or a sentence. `FitTo<["a"], [a: 1, b?: 2], undefined>` gives
 * `Fitted<["a"], [a: 1], unknown>`.
 */
export type FitTo<
  Names extends Spelling[],
  Params extends unknown[],
  This,
  Now = Exclude<This, This>,
> = undefined extends This
  ? EndsInTypeParameter<Params, Now> extends true
    ? FitGenericRest<Names, Params, Now>
    : AsFitted<Names, RemainingSignature<Names, Params, never>, unknown>
  : NeedsThis;

/** The sentence of `FitTo`, or `never`. */
export type FitProblem<Names extends Spelling[], Params extends unknown[], This> =
  IsPending<Params, Exclude<This, This>> extends true ? never : Extract<FitTo<Names, Params, This>, string>;

/**
 * `[as many parameters as Count has, the others]`. Such a list is sliced only by inference.
 * `Peeled<[1, 2], ["a"], never>` gives `[[1], [2]]`.
 */
type Peeled<Params, Count, Now, Taken extends unknown[] = []> = Count extends [unknown, ...infer Fewer]
  ? { list: Params } extends { list: [infer First, ...infer Later] } | {} | Now
    ? Peeled<Later, Fewer, Now, [...Taken, First]>
    : never
  : [Taken, Params];

type NeedsRest = "The function's parameters end in a type parameter. Name that part with a rest.";

type FitGenericRest<Names extends Spelling[], Params, Now> = Names extends [
  ...infer Before extends string[],
  RestSpelling,
]
  ? Peeled<Params, Before, Now> extends [infer Leading extends unknown[], infer Rest]
    ? EndsInTypeParameter<Rest, Now> extends true
      ? AsFitted<Names, RemainingSignature<Names, [...Leading, ...unknown[]], never>, [Rest]>
      : NeedsRest
    : never
  : NeedsRest;

type AsFitted<Names extends Spelling[], Signature, Rest> = Signature extends [
  unknown,
  infer Args extends unknown[],
]
  ? Fitted<Names, Args, Rest>
  : Signature;

/** `ArgsWithout<Fitted<["a", "b"], [a: 1, b: 2]>, "a">` gives `[b: 2]`. */
export type ArgsWithout<Fit, Bound> =
  Fit extends Fitted<infer Names, infer Args, infer Rest>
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

/** The object that `.named` takes. `NamedValues<Fitted<["a"], [1]>>` gives `{ a: 1 }`. */
export type NamedValues<Fit> =
  Fit extends Fitted<infer Names, infer Args, infer Rest>
    ? Rest extends [infer List]
      ? Names extends [...infer Before extends Spelling[], `...${infer Last}`]
        ? ComputeRaw<BindingsOf<Before, Args> & { [Name in Last]: List }>
        : never
      : Names extends []
        ? Record<string, never>
        : BindingsOf<Names, Args>
    : never;
