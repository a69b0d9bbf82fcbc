// A step that lacks one argument, as a function among functions: in `flow`, `map` or `ReturnType`.
//
// There the compiler needs a parameter and a result before it has a value. What is true then depends on the last value.
//
// 1. It can change nothing, as the `id` of `find(repo, id)`. The step is _settled_, and counts as a plain function.
// 2. It can narrow or widen a type parameter that the held values have settled, as in `filter(test, xs)`.
// 3. It settles a type parameter, as in `take(n, xs)`.
//
// The second and the third stay generic, and show the next stage a result that is true for any value.

import type { NeededCount } from "../../names/counts.js";
import type { AsNamed } from "../../names/positions.js";
import type { Placed } from "../../names/placing.js";
import type { IsConstant } from "../../search/declared.js";
import type { Candidate, Candidates } from "../../search/matching.js";
import type { Fits, InResult, ResultPlace } from "../../search/place.js";
import type { IsWalkable } from "../../search/rebuilding.js";
import type { IsRebuilt } from "../../search/rounds.js";
import type { GateOn, OrIfGeneric } from "../../toolkit/deferred.js";
import type { Any } from "../../toolkit/erasure.js";
import type { IsEqual } from "../../toolkit/identity.js";
import type { AnySignature, ArgsOf, WidenedParams } from "../../toolkit/signatures.js";
import type { ItemOr, Retyped } from "../../toolkit/tuple.js";
import type { Flattened, Primitive } from "../../toolkit/union.js";
import type { TypedArgs } from "./callbacks.js";
import type { ExactResult, TakesValues } from "./calling.js";
import type { AreFixed, ChangeNothing, Unaliased } from "./declared.js";
import type { DeclaredIn, FunctionIn, GenericState, HeldBy, Holding } from "./state.js";
import type { WithoutTakers } from "./literals/written.js";

/**
 * The parameters that remain, with the types that the held values give them. They are those that a step offers, but one
 * in which nothing is settled keeps its own type: a copy of `Repo<unknown>` would not take a `Repo<Order>`.
 *
 * `SettledArgs<Pushing>` gives `[x: Row]`.
 */
export type SettledArgs<State extends GenericState, Wide = State["args"], Offered = TypedArgs<State, {}>> = {
  [Index in keyof Offered]: IsEqual<Offered[Index], Flattened<Wide[Index & keyof Wide]>> extends true
    ? Wide[Index & keyof Wide]
    : Offered[Index];
};

/**
 * The list `Args` of the remaining parameters, as values by name.
 *
 * `LastValues<Pushing, [Date]>` gives `{ x: Date }`.
 */
type LastValues<State extends GenericState, Args> = AsNamed<State["names"], Required<Args>>;

/**
 * Whether a direct call takes the held values together with values of the types `Args`.
 *
 * `TakesLast<Pushing, [unknown]>` gives `true`.
 */
type TakesLast<State extends GenericState, Args> = TakesValues<
  FunctionIn<State>,
  DeclaredIn<State>,
  Holding<State, LastValues<State, Args>>,
  Any
>;

/** `State` without the callbacks among its values. A callback only limits a type parameter, and the data settles it. */
interface WithDataOnly<State extends GenericState> {
  names: State["names"];
  args: State["args"];
  result: State["result"];
  fn: State["fn"];
  declared: DeclaredIn<State>;
  held: WithoutTakers<HeldBy<State>>;
}

/**
 * Whether the function takes more for the last value than the type that the held data gives it.
 *
 * `TakesWider<Pushing>` gives `true`.
 */
type TakesWider<State extends GenericState, Data extends GenericState = WithDataOnly<State>> = [
  State["args"],
] extends [SettledArgs<Data>]
  ? false
  : TakesLast<Data, Unaliased<State["args"]>>;

/**
 * Whether the step lacks one argument, which can change nothing.
 *
 * `IsSettled<Pushing>` gives `false`.
 */
export type IsSettled<State extends GenericState, Gate = GateOn<State["names"]>> =
  NeededCount<State["names"]> extends [unknown]
    ? OrIfGeneric<NeedsAnnotation<State>, false, Gate> extends true
      ? false
      : AreFixed<FunctionIn<State>, DeclaredIn<State>, State["names"]> extends true
        ? true
        : ChangeNothing<FunctionIn<State>, DeclaredIn<State>, State["names"]> extends true
          ? OrIfGeneric<HasFoundParameter<State>, false, Gate>
          : false
    : false;

/**
 * Whether the result is a class, or a promise of one, of which the search finds nothing. Such a step stays generic, since
 * only then does an annotation reach it through `flow` or a decorator. No other result is searched for this.
 *
 * `NeedsAnnotation<Pushing>` gives `false`.
 */
type NeedsAnnotation<State extends GenericState, Wide = State["result"]> =
  IsOpaque<FunctionIn<State>, Awaited<Wide>> extends true
    ? IsConstant<FunctionIn<State>, [InResult], Wide> extends true
      ? false
      : [Wide] extends [ResultWith<State, Retyped<State["args"], never>>]
        ? true
        : false
    : false;

/** Whether `Wide` is an object that the search cannot take apart. `IsOpaque<() => Date, Date>` gives `true`. */
type IsOpaque<Fn, Wide> = [Wide] extends [object]
  ? IsRebuilt<Wide> extends true
    ? false
    : IsWalkable<ResultPlace<Fn, WidenedParams<Fn>>, Wide> extends true
      ? false
      : true
  : false;

/**
 * Whether the search has found the type of the last value, or the parameters of a callback. With the widened ones, `pipe`
 * would refuse a right callback for a settled step, and would not let an object settle a type parameter.
 *
 * `HasFoundParameter<Pushing>` gives `true`.
 */
type HasFoundParameter<State extends GenericState, Wide = State["args"][0]> = [ItemOr<Wide>] extends [
  Primitive,
]
  ? true
  : [Wide] extends [AnySignature]
    ? TypedArgs<State, {}> extends [(...args: ArgsOf<Wide>) => unknown, ...unknown[]]
      ? false
      : true
    : IsEqual<SettledArgs<State>[0 & keyof SettledArgs<State>], Wide> extends true
      ? false
      : true;

/**
 * The parameters for which a last step shows its result. They are the settled ones, unless a wider value would make that
 * result untrue, as `null` does for `orElse(order)`. A held object that takes the type, as a repository does in
 * `put(row: T)`, rules such a value out.
 *
 * `ShownArgs<Pushing>` gives `[x: unknown]`.
 */
export type ShownArgs<State extends GenericState> =
  NeededCount<State["names"]> extends [unknown]
    ? OrIfGeneric<
        IsSettled<State> extends true
          ? SettledArgs<State>
          : TakesWider<State> extends true
            ? IsTakenByHeld<State> extends true
              ? SettledArgs<State>
              : State["args"]
            : SettledArgs<State>,
        State["args"],
        GateOn<State>
      >
    : State["args"];

/**
 * What a last step gives for `ShownArgs`. Any other step shows the widened result.
 *
 * `ShownResult<Pushing>` gives `unknown[]`.
 */
export type ShownResult<State extends GenericState> =
  NeededCount<State["names"]> extends [unknown]
    ? IsSettled<State> extends true
      ? ResultWith<State, Retyped<State["args"], never>>
      : [ItemOr<State["args"][0]>] extends [never]
        ? TrueForAnyKey<State, ResultWith<State, ShownArgs<State>>>
        : ResultWith<State, ShownArgs<State>>
    : State["result"];

/** What the step gives for values of the types `Args`. `ResultWith<Pushing, [Row]>` gives `Row[]`. */
type ResultWith<State extends GenericState, Args> = ExactResult<
  State,
  Holding<State, LastValues<State, Args>>
>;

/**
 * `Result`, which is for all keys at once, if it is also true for fewer. `T[K]` is, and `Pick<T, K>` is not.
 *
 * `TrueForAnyKey<Pushing, Date>` gives `unknown[]`.
 */
type TrueForAnyKey<State extends GenericState, Result> =
  Fits<
    ResultPlace<
      FunctionIn<State>,
      Placed<DeclaredIn<State>, Holding<State, LastValues<State, State["args"]>>, never>
    >,
    Result
  > extends true
    ? Result
    : State["result"];

/**
 * Whether a held object has a method that takes a type which a wider value would replace, in the parameters or in the result.
 *
 * `IsTakenByHeld<Pushing>` gives `false`.
 */
type IsTakenByHeld<
  State extends GenericState,
  Taken = Extract<
    Candidates<
      WidenedParams<FunctionIn<State>>,
      Placed<DeclaredIn<State>, WithoutTakers<HeldBy<State>>, never>,
      true
    >,
    { flow: "in" }
  >,
> = [Taken] extends [never]
  ? false
  : true extends IsAmong<
        Candidates<
          [State["args"], ResultWith<State, State["args"]>],
          [SettledArgs<State>, ResultWith<State, SettledArgs<State>>],
          true
        >,
        Taken
      >
    ? true
    : false;

/** For each of the candidates `Shown`, whether one of `Others` has its type. */
type IsAmong<Shown, Others> = Shown extends Candidate
  ? Others extends Candidate
    ? IsEqual<Shown["value"], Others["value"]>
    : never
  : never;
