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
import type { Exact } from "../../search/exact.js";
import type { Candidate, Candidates } from "../../search/matching.js";
import type { IsAssignable, ResultPlace } from "../../search/place.js";
import type { AnswerNow, GateOn, OrIfGeneric } from "../../toolkit/deferred.js";
import type { Any } from "../../toolkit/erasure.js";
import type { IsEqual } from "../../toolkit/identity.js";
import type { WidenedParams, WidenedResult } from "../../toolkit/signatures.js";
import type { ItemOr } from "../../toolkit/tuple.js";
import type { TypedArgs } from "./callbacks.js";
import type { ExactResult, IsFixedResult, TakesValues } from "./calling.js";
import type { AreFixed } from "./fixed.js";
import type { AsCalled, HeldBy, Holding } from "./held.js";
import type { DeclaredIn, FunctionIn, GenericState } from "./state.js";
import type { WithoutTakers } from "./written.js";

/**
 * The parameters that remain, with the types that the held values give them.
 *
 * `SettledArgs<Pushing>` gives `[x: Row]`.
 */
type SettledArgs<State extends GenericState> = TypedArgs<State, {}>;

/**
 * The list `Args` of the remaining parameters, as values by name.
 *
 * `ValuesFor<Pushing, [Date]>` gives `{ x: Date }`.
 */
type ValuesFor<State extends GenericState, Args> = AsNamed<State["names"], Required<Args>>;

/**
 * Whether a direct call takes the held values together with values of the types `Args`.
 *
 * `TakesLast<Pushing, [unknown]>` gives `true`.
 */
type TakesLast<State extends GenericState, Args> = TakesValues<
  FunctionIn<State>,
  DeclaredIn<State>,
  Holding<State, ValuesFor<State, Args>>,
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
type TakesWider<State extends GenericState, Data extends GenericState = WithDataOnly<State>> = [State["args"]] extends [
  SettledArgs<Data>,
]
  ? false
  : TakesLast<Data, State["args"]>;

/**
 * Whether the last value can change nothing. That is so if its type has no type parameter, and never so for a callback
 * that returns one. The compiler keeps those two answers for each function, so most steps need no further question.
 *
 * `IsSettled<Pushing>` gives `false`.
 */
export type IsSettled<State extends GenericState> = AnswerNow<
  NeededCount<State["names"]> extends [unknown]
    ? AreFixed<FunctionIn<State>, DeclaredIn<State>, State["names"]> extends true
      ? [true]
      : AreFixed<FunctionIn<State>, DeclaredIn<State>, State["names"], "results"> extends true
        ? [IsSettledByHeld<State>]
        : [false]
    : [false],
  GateOn<State>
>;

/**
 * Whether the held values have settled the type of the last one, the function takes no wider type, and the value has no
 * bearing on the result.
 *
 * `IsSettledByHeld<Pushing>` gives `false`.
 */
type IsSettledByHeld<State extends GenericState, Args = SettledArgs<State>> =
  IsEqual<Args, State["args"]> extends true
    ? false
    : TakesWider<State> extends true
      ? false
      : TakesLast<State, Args> extends true
        ? KeepsResult<State, ValuesFor<State, Args>>
        : false;

/**
 * Whether the result stays as it is beside the values `Last`. `Before` is the result for the held data alone, with
 * `never` for each type parameter that the data leaves open.
 *
 * A key does not show in that way, since `Pick<T, never>` takes any object. So beside a key, the result must be found,
 * and be the very same.
 *
 * `KeepsResult<Pushing, { x: Row }>` gives `true`, and `KeepsResult<Pushing, { x: unknown }>` gives `false`.
 */
type KeepsResult<
  State extends GenericState,
  Last,
  Data = AsCalled<FunctionIn<State>, DeclaredIn<State>, WithoutTakers<HeldBy<State>>>,
  Wide = WidenedResult<FunctionIn<State>>,
  Before = Exact<ResultPlace<FunctionIn<State>, Placed<DeclaredIn<State>, Data, never>, "never">, Wide>,
> =
  IsAssignable<FunctionIn<State>, (...args: Extract<Placed<DeclaredIn<State>, Data & Last, never>, unknown[]>) => Before> extends true
    ? [ItemOr<State["args"][0]>] extends [never]
      ? [IsEqual<Before, Wide>, IsEqual<ShownResult<State>, Before>] extends [false, true]
        ? true
        : IsFixedResult<FunctionIn<State>, Wide>
      : true
    : false;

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
        TakesWider<State> extends true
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
    ? ExactResult<State, Holding<State, ValuesFor<State, ShownArgs<State>>>>
    : State["result"];

/**
 * Whether a held object has a method that takes each type which the last value shows for a type parameter.
 *
 * `IsTakenByHeld<Pushing>` gives `false`.
 */
type IsTakenByHeld<
  State extends GenericState,
  Taken = Extract<
    Candidates<WidenedParams<FunctionIn<State>>, Placed<DeclaredIn<State>, WithoutTakers<HeldBy<State>>, never>, true>,
    { flow: "in" }
  >,
> = [Taken] extends [never]
  ? false
  : true extends IsAmong<Candidates<State["args"], SettledArgs<State>, true>, Taken>
    ? true
    : false;

/** For each of the candidates `Shown`, whether one of `Others` has its type. */
type IsAmong<Shown, Others> = Shown extends Candidate
  ? Others extends Candidate
    ? IsEqual<Shown["value"], Others["value"]>
    : never
  : never;
