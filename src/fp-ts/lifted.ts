// The type of `lift`, once for every kind of functor.

import type { Kind, Kind2, Kind3, URIS, URIS2, URIS3 } from "fp-ts/HKT.js";
import type { Invocation } from "../types/invocation.js";
import type {
  IndexProblem,
  IsUnchecked,
  KeysIn,
  Offered,
  PresenceProblem,
  UnknownProblem,
  ValueOf,
} from "../types/names.js";
import type { Refused, Unless, UnlessAny } from "../types/refusal.js";
import type { Settled } from "../types/remaining.js";
import type { AsName, IsLoose, Patterns, Spelling } from "../types/spelling.js";

/**
 * `Value` inside the functor `[kind, URI, fixed error?]`. Its other type arguments are inferred from
 * all the `Effects` at once, which unites errors and intersects environments. With no effects yet they
 * are the neutral ones, so that `right(1)` is not made to fail with `unknown`.
 */
type Wrapped<Functor, Effects, Value> = Functor extends [1, infer Uri extends URIS]
  ? Kind<Uri, Value>
  : Functor extends [2, infer Uri extends URIS2, infer Error]
    ? Kind2<Uri, Error, Value>
    : Functor extends [2, infer Uri extends URIS2]
      ? Wrapped2<Uri, Effects, Value>
      : Functor extends [3, infer Uri extends URIS3, ...infer Fixed]
        ? Wrapped3<Uri, Fixed, Effects, Value>
        : never;

type Wrapped2<Uri extends URIS2, Effects, Value> = [Effects] extends [never]
  ? Kind2<Uri, Kind2<Uri, never, 0> extends Kind2<Uri, unknown, 0> ? never : unknown, Value>
  : [Effects] extends [Kind2<Uri, infer Error, infer _Value>]
    ? Kind2<Uri, Error, Value>
    : Kind2<Uri, unknown, Value>;

type Wrapped3<Uri extends URIS3, Fixed, Effects, Value> = [Effects] extends [never]
  ? Kind3<Uri, unknown, Fixed extends [infer Only] ? Only : never, Value>
  : [Effects] extends [Kind3<Uri, infer Environment, infer Error, infer _Value>]
    ? Kind3<Uri, Environment, Fixed extends [infer Only] ? Only : Error, Value>
    : Kind3<Uri, never, unknown, Value>;

type EffectsIn<Given> = Given extends unknown ? Given[keyof Given] : never;

type Offering<Functor, Effects, Table> = Table extends unknown
  ? { [Name in keyof Table]?: Wrapped<Functor, Effects, Required<Table>[Name]> }
  : never;

type Check<Functor, Names extends Spelling[], Args extends unknown[], Given, Name = AsName<KeysIn<Given>>> =
  IsUnchecked<Given> extends true
    ? false
    : [Name] extends [never]
      ? "An Apply needs at least one name to lift."
      : IsLoose<Names> extends true
        ? Expected<Functor, Names, Args, Given>
        : Patterns<Name> extends never
          ? UnknownProblem<Names, Args, Name> extends never
            ? Unless<PresenceProblem<Names, Given, Name, "never">, Expected<Functor, Names, Args, Given>>
            : Refused<UnknownProblem<Names, Args, Name>> &
                Offering<Functor, EffectsIn<Given>, Offered<Names, Args>>
          : IndexProblem;

type Expected<Functor, Names extends Spelling[], Args extends unknown[], Given> = Given extends unknown
  ? { [Key in keyof Given]: Wrapped<Functor, EffectsIn<Given>, ValueOf<Names, Args, AsName<Key>>> }
  : never;

/**
 * What `lift(Apply)` gives. `Functor` is `[kind, URI]`, and then the error type if the `Apply` fixes it.
 *
 * @example
 * ```ts
 * import * as O from "fp-ts/lib/Option.js";
 * import { lift, type Lift } from "invocations/fp-ts";
 *
 * const inOption: Lift<[1, "Option"]> = lift(O.Apply);
 * ```
 */
export interface Lift<Functor> {
  <Names extends Spelling[], Args extends unknown[], Result>(
    f: Invocation<Names, Args, Result>,
  ): Lifted<Functor, Names, Args, Result>;
}

/**
 * What `lift(Apply)(f)` gives: a step by name whose values are inside `Functor`.
 *
 * @example
 * ```ts
 * import * as O from "fp-ts/lib/Option.js";
 * import { params } from "invocations";
 * import { lift, type Lifted } from "invocations/fp-ts";
 *
 * const abs: Lifted<[1, "Option"], ["n"], [n: number], number> = lift(O.Apply)(params("n").build(Math.abs));
 * ```
 */
export interface Lifted<Functor, Names extends Spelling[], Args extends unknown[], Result> {
  <Given extends object = never>(
    this: UnlessAny<Given, unknown>,
    effects: Check<Functor, Names, Args, Given> extends infer Verdict extends object | string
      ? Verdict
      : Given | Offering<Functor, never, Offered<Names, Args>> | object,
  ): Wrapped<Functor, EffectsIn<Given>, Settled<Names, Args, Result, KeysIn<Given>>>;
}
