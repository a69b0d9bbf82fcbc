// An invocation of a function with one generic signature.

import type { CallCounts, NeededCount, PrefixCounts } from "../../names/counts.js";
import type { Spelling } from "../../names/spelling.js";
import type { OfferedNames } from "../../names/values.js";
import type { GateOn } from "../../toolkit/deferred.js";
import type { TakesFewest } from "../../toolkit/erasure.js";
import type { ResultOfFunction } from "../../toolkit/signatures.js";
import type { RequiredPart } from "../../toolkit/tuple.js";
import type { EndsInVoid } from "../plain/by-position.js";
import type { AnyInvocation } from "../plain/invocation.js";
import type { LastSignatureFor, PassesForResult } from "../plain/prefixes.js";
import type { RuledMembers } from "../checking/by-name.js";
import type { CallOnlyStep, CallStep, LabelledStep } from "../checking/by-position.js";
import type { NamedRules, OnceNamed } from "../checking/rules.js";
import type { SettledAs } from "../checking/settled.js";
import type { AfterValues, ValuesVerdict } from "./by-name.js";
import type { TypedArgs, TypedNames } from "./callbacks.js";
import type { AsWrapped } from "./calling.js";
import type { ComparedFunction, ComparedValues } from "./comparing.js";
import type { AreFixed } from "./declared.js";
import type { ListHint, NamesHint } from "./literals/hints.js";
import type { CalledValues } from "./literals/kept-literals.js";
import type { IsSettled, SettledArgs, ShownArgs, ShownResult } from "./last-step.js";
import type { SharedCounts, WidenedHeld } from "./shared.js";
import type { DeclaredIn, FunctionIn, GenericState, HeldBy } from "./state.js";
import type { GivesWanted } from "./wanted.js";
import type { TriesVariables } from "./literals/written.js";

/**
 * An invocation whose complete call has the function's own type, `Direct`, with its type parameters and
 * its guard. All its other steps are those of `Steps`.
 *
 * @example
 * ```ts
 * import { params, type DropIn, type Invocation } from "invocations";
 *
 * const twice = <T>(x: T) => [x, x];
 * const f: DropIn<typeof twice, Invocation<["x"], [x: unknown], unknown[]>> = params("x").build(twice);
 * ```
 */
export type DropIn<Direct, Steps extends AnyInvocation> = Direct & Steps;

/**
 * The state of a `Generic` with these type arguments.
 *
 * One step is assignable to another if their states are. That should not depend on what the bound parameters are
 * called, nor on a literal that settles nothing, as in `taking(2)` and `taking(3)`. So `fn` and `held` have only what
 * matters, as comparing.ts says. The names and the values as they were given stand in a union with `{}`, to which any
 * object is assignable.
 *
 * A declaration file could not spell the name of this type. So the state is read from a member, and the type is not
 * exported, since an import would give it the name again.
 */
type StateOf<
  Names extends Spelling[],
  Args extends unknown[],
  Result,
  Fn,
  Declared extends Spelling[],
  Held,
> = {
  state: {
    names: Names;
    args: Args;
    result: Result;
    fn: ComparedFunction<Fn>;
    declared: Spelling[];
    held: ComparedValues<Fn, Declared, Held>;
    written: { values: Held; names: Declared } | {};
  };
}["state"];

/**
 * An invocation of `Fn`, which has one generic signature. The first three type arguments are those of its widened
 * `Invocation`. `Held` has the types of the values that are bound to the `Declared` names, and a step is refused if
 * no call of `Fn` takes them together. With `IsDirect`, a complete call is one of `Fn` itself.
 *
 * @example
 * ```ts
 * import { params, type Generic } from "invocations";
 *
 * const push = <T>(xs: T[], x: T) => xs.push(x);
 * const counts: number[] = [];
 * const count: Generic<["x"], [x: unknown], number, typeof push, ["xs", "x"], { xs: number[] }> =
 *   params("xs", "x").build(push)(counts);
 * ```
 */
export type Generic<
  Names extends Spelling[],
  Args extends unknown[],
  Result,
  Fn,
  Declared extends Spelling[] = Names,
  Held = {},
  IsDirect extends boolean = false,
> = OnceNamed<
  Names,
  [Args, Result, Fn, Declared, Held, IsDirect],
  IsLastStep<Names, IsDirect> extends true
    ? GenericStep<Names, Args, Result, Fn, Declared, Held>
    : Assembled<StateOf<Names, Args, Result, Fn, Declared, Held>, IsDirect>
> &
  (IsLastStep<Names, IsDirect> extends true
    ? unknown
    : { readonly "~generic": StateOf<Names, Args, Result, Fn, Declared, Held> });

/** What a step gives that does not fire. A last step goes without the name `Generic`, so that a hover shows its mark. */
export type NextStep<
  Names extends Spelling[],
  Args extends unknown[],
  Result,
  Fn,
  Declared extends Spelling[],
  Held,
> =
  IsLastStep<Names, false> extends true
    ? LastStep<Names, Args, Result, Fn, Declared, Held>
    : Generic<Names, Args, Result, Fn, Declared, Held>;

/** A `GenericStep`, with its mark if it is settled. */
type LastStep<
  Names extends Spelling[],
  Args extends unknown[],
  Result,
  Fn,
  Declared extends Spelling[],
  Held,
  State extends GenericState = StateOf<Names, Args, Result, Fn, Declared, Held>,
> =
  IsSettled<State> extends true
    ? SettledAs<(...args: Extract<ShownArgs<State>, unknown[]>) => ShownResult<State>> &
        GenericStep<Names, Args, Result, Fn, Declared, Held>
    : GenericStep<Names, Args, Result, Fn, Declared, Held>;

/**
 * Whether exactly one argument is missing, and a call is not the function's own.
 *
 * `IsLastStep<["a"], false>` gives `true`.
 */
type IsLastStep<Names, IsDirect> = [NeededCount<Names>, IsDirect] extends [[unknown], false] ? true : false;

/**
 * A `Generic` that lacks one argument. `pipe` and `map` instantiate only an object type with one signature, and no
 * intersection.
 *
 * @example
 * ```ts
 * import { params, type GenericStep } from "invocations";
 *
 * const take = <T>(n: number, xs: T[]) => xs.slice(0, n);
 * const two: GenericStep<["xs"], [xs: unknown[]], unknown[], typeof take, ["n", "xs"], { n: 2 }> =
 *   params("n", "xs").build(take)(2);
 * ```
 */
export interface GenericStep<
  Names extends Spelling[],
  Args extends unknown[],
  Result,
  Fn,
  Declared extends Spelling[],
  Held,
>
  extends
    LabelledStep<
      GenericRules<StateOf<Names, Args, Result, Fn, Declared, Held>>,
      CallCounts<Names>,
      "when ready"
    >,
    RuledMembers<GenericRules<StateOf<Names, Args, Result, Fn, Declared, Held>>> {
  /** Carries the function and its values for the compiler. It is not there at run time. */
  readonly "~generic": StateOf<Names, Args, Result, Fn, Declared, Held>;
}

/** The signatures and members of a generic invocation that is not at its last step. */
type Assembled<State extends GenericState, IsDirect> = (IsDirect extends true ? FunctionIn<State> : unknown) &
  ([IsDirect, TakesFewest<FunctionIn<State>, State["args"]>] extends [true, true]
    ? PrefixCounts<State["names"]> extends []
      ? unknown
      : CallStep<GenericRules<State>, PrefixCounts<State["names"]>, "prefix"> &
          SharedCall<State> &
          LastSignatureFor<State["args"], State["result"]>
    : CallStep<GenericRules<State>, CallCounts<State["names"]>, "when ready"> &
        SharedCall<State> &
        LastSignatureFor<State["args"], State["result"], RoleOfLastSignature<State>>) &
  RuledMembers<GenericRules<State>>;

/**
 * A call of a union has only the signatures that all its members share. So steps that hold different types also have the
 * signature of the step that holds the widened ones. It takes only arguments on which the held values have no bearing.
 */
type SharedCall<State extends GenericState, Counts = SharedCounts<State>> = Counts extends unknown[]
  ? SharedStep<
      StateOf<
        State["names"],
        State["args"],
        State["result"],
        FunctionIn<State>,
        DeclaredIn<State>,
        WidenedHeld<State>
      >,
      Counts
    >
  : unknown;

/** It knows only the widened state, so that it is one and the same type for all members of a union. */
type SharedStep<Widened extends GenericState, Counts extends unknown[]> = CallOnlyStep<
  GenericRules<Widened>,
  Counts,
  "shared"
>;

/**
 * If the step signature must not be a callback, the last signature takes that role, with the widened types.
 *
 * `RoleOfLastSignature<Pushing>` gives `"last"`.
 */
type RoleOfLastSignature<State extends GenericState> =
  PassesForResult<State["result"], GateOn<State["names"]>> extends true
    ? RequiredPart<State["args"]> extends [...infer Fewer extends [unknown, ...unknown[]], unknown]
      ? EndsInVoid<State["args"], Fewer> extends true
        ? "last"
        : "callback"
      : "last"
    : "last";

/**
 * How the steps of a `Generic` are checked.
 *
 * @example
 * ```ts
 * import type { GenericRules } from "invocations";
 *
 * type State = { names: ["x"]; args: [unknown]; result: unknown; fn: <T>(x: T) => T; declared: ["x"]; held: {} };
 * const names: GenericRules<State>["names"] = ["x"];
 * ```
 */
export interface GenericRules<in out State extends GenericState> extends NamedRules {
  names: State["names"];
  args: State["args"];
  result: State["result"];
  results: ShownResult<State>;
  settledArgs: SettledArgs<State>;
  shownArgs: ShownArgs<State>;
  shownResult: ShownResult<State>;
  isSettled: IsSettled<State>;
  areFixed: AreFixed<FunctionIn<State>, DeclaredIn<State>, Extract<this["given"], Spelling[]>>;
  held: State["held"];
  listHint: ListHint<State>;
  namesHint: NamesHint<State>;
  knownArgs: State["args"];
  argsBeside: TypedArgs<State, this["values"]>;
  offered: TypedNames<State, this["given"], OfferedNames<State["names"], State["args"]>>;
  triesVariables: TriesVariables<State>;
  valuesVerdict: ValuesVerdict<State, this["values"], this["fires"], true>;
  objectVerdict: ValuesVerdict<
    State,
    this["values"],
    this["fires"],
    TriesVariables<State> extends true ? false : true
  >;
  afterNames: AfterValues<State, this["values"], this["closed"], this["fires"]>;
  givesWanted: GivesWanted<State, this["values"], this["fires"], this["wanted"]>;
  called: CalledValues<State, this["given"], this["fires"]>;
  decorated: (...args: Extract<ShownArgs<State>, unknown[]>) => ShownResult<State>;
  wrapped: NextStep<
    State["names"],
    State["args"],
    ResultOfFunction<this["given"]>,
    AsWrapped<FunctionIn<State>, ResultOfFunction<this["given"]>>,
    DeclaredIn<State>,
    HeldBy<State>
  >;
}
