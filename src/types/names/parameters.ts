// A function's parameters under their names, for the endings that give a plain function.
//
// `Params` may mention the function's own type parameters, which are inferred through these types. So
// they only move elements about, and ask nothing of what an element is.

import type { ComputeRaw } from "ts-toolbelt/out/Any/Compute.js";
import type { EndsInTypeParameter, GateOn, IsPending, Uninferred } from "../toolkit/deferred.js";
import type { Refused } from "../toolkit/refusal.js";
import type { Aligned, Position } from "../toolkit/tuple.js";
import type { NeedsThis, RemainingSignature } from "./pairing.js";
import type { ArgsLeft, Remaining } from "./remaining.js";
import type { RestName, RestSpelling, Spelling, UnusualSpellings } from "./spelling.js";
import type { BindingsOf } from "./values.js";

/**
 * A function's parameters under their names. They may end in a list that is a type parameter, as in `...args: List`.
 * Then `Rest` is `[List]` if a rest name takes it, and `Spread` is if plain names do.
 */
export interface NamedParameters<
  Names extends Spelling[] = Spelling[],
  Args extends unknown[] = unknown[],
  Rest = unknown,
  Spread = unknown,
> {
  names: Names;
  args: Args;
  rest: Rest;
  spread: Spread;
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

/**
 * The same in the function that an ending gives. A call of that settles a rest such as `...args: Events[Name]`, and
 * then the rest name stands for parameters that are required.
 */
export type CalledParameters<Names extends Spelling[], Params extends unknown[], This> =
  ParametersOf<Names, Params, This> extends string
    ? Names extends [...infer Before, RestSpelling]
      ? Peeled<Params, Before, GateOn<This>> extends [infer Leading extends unknown[], infer Rest]
        ? AsNamedParameters<Names, RemainingSignature<Names, [...Leading, ...unknown[]], never>, [Rest]>
        : never
      : never
    : ParametersOf<Names, Params, This>;

/** The sentence of `ParametersOf`, or `never`. */
export type PairingProblem<Names extends Spelling[], Params extends unknown[], This> =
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
  : UnusualSpellings<Names> extends never
    ? FitPlainNames<Names, Params, Gate>
    : NeedsRest;

/** Gives each name a fixed parameter while there is one, and then an element of the generic list. */
type FitPlainNames<
  Names extends Spelling[],
  Params,
  Gate,
  Unseen extends unknown[] = Names,
  Taken extends unknown[] = [],
> =
  Peeled<Params, [unknown], Gate> extends [[infer First], infer Later]
    ? EndsInTypeParameter<Later, Gate> extends true
      ? Unseen extends [unknown, ...infer Others]
        ? FitPlainNames<Names, Later, Gate, Others, [...Taken, First]>
        : NeedsRest
      : Unseen extends []
        ? NeedsRest
        : NamedParameters<Names, [...Taken, ...SpreadOver<Unseen, Params>], unknown, [Params]>
    : never;

type SpreadOver<Count extends unknown[], List> = {
  [Index in keyof Count]: ElementAmong<List, Count, Position<Index>>;
};

/** One element of `List`, once a call has settled that. `ElementAmong<1[], [0, 0], 1>` gives `1`. */
type ElementAmong<List, Count, Place extends number> = List extends unknown[]
  ? Aligned<Count, List> extends List
    ? List[Place]
    : Refused<"The function takes another number of arguments than there are names.">
  : never;

/**
 * The result of an ending's last call. A list cannot be inferred from its elements one by one, so where no other
 * argument settles a `Spread`, a result that may depend on it is unknown.
 */
export type EndingResult<Names extends Spelling[], Params extends unknown[], This, Result> = Uninferred<
  ParametersOf<Names, Params, This> extends { spread: [infer List] }
    ? List extends [unknown, ...unknown[]]
      ? Result
      : unknown
    : Result,
  This
>;

type AsNamedParameters<Names extends Spelling[], Signature, Rest> =
  Signature extends Remaining<unknown, infer Args extends unknown[]>
    ? NamedParameters<Names, Args, Rest>
    : Signature;

/** `ArgsWithout<NamedParameters<["a", "b"], [a: 1, b: 2]>, "a">` gives `[b: 2]`. */
export type ArgsWithout<Paired, Bound> =
  Paired extends NamedParameters<infer Names, infer Args, infer Rest>
    ? Rest extends [infer List extends unknown[]]
      ? [...ArgsLeft<Names, Args, Bound | RestName<Names>>, ...(RestName<Names> extends Bound ? [] : List)]
      : ArgsLeft<Names, Args, Bound>
    : never;

/** The object that `.named` takes. `NamedValues<NamedParameters<["a"], [1]>>` gives `{ a: 1 }`. */
export type NamedValues<Paired> =
  Paired extends NamedParameters<infer Names, infer Args, infer Rest>
    ? Rest extends [infer List]
      ? Names extends [...infer Before extends Spelling[], `...${infer Last}`]
        ? ComputeRaw<BindingsOf<Before, Args> & { [Name in Last]: List }>
        : never
      : Names extends []
        ? Record<string, never>
        : BindingsOf<Names, Args>
    : never;

/**
 * `unknown` if the parameters end in a type parameter, and else `never`. It stands in a union with the result, which it
 * then leaves unchecked: a function with a generic rest need not be assignable to its own signature.
 */
export type AnyIfGenericRest<Params, This> =
  EndsInTypeParameter<Params, GateOn<This>> extends true ? unknown : never;
