// The parameter list of a step by position, on a generic, overloaded or keyed function.
//
// The step's signature has three type parameters for its arguments: the `First`, the `Later` ones, and of those the
// `NonCallbacks`. The compiler infers them one after another, and asks for the parameter list again each time. `Counts`
// has one element for each argument that the signature can take, so `[unknown, unknown?]` means one or two.

import type { Equals } from "ts-toolbelt/out/Any/Equals.js";
import type { NeededCount, SpareSpelling } from "../../names/counts.js";
import type { Spelling } from "../../names/spelling.js";
import type { AnswerNow, GateOn, OrIfGeneric } from "../../toolkit/deferred.js";
import type { AnyValue, Assumed, WithoutUnknown } from "../../toolkit/inference.js";
import type { Refused } from "../../toolkit/refusal.js";
import type { Aligned, FirstOf, Retyped, Tail } from "../../toolkit/tuple.js";
import type { PassesForResult } from "../plain/prefixes.js";
import type { AnyRules, Ask, GenericValues, SettledArgsOf } from "./rules.js";

/**
 * To the rules, a prefix is a step that never fires, and a shared signature is an ordinary step.
 *
 * `AsFiring<"prefix">` gives `"never"`.
 */
export type AsFiring<When> = When extends "prefix" ? "never" : When extends "shared" ? "when ready" : When;

/**
 * All the arguments as one list. A signature that needs no argument has no `First`.
 *
 * `Joined<[unknown], 1, [2]>` gives `[1, 2]`.
 */
export type Joined<Counts, First, Later> = Counts extends [unknown, ...unknown[]]
  ? [First, ...Extract<Later, unknown[]>]
  : Later;

/** `WithoutFirst<[1, 2], [unknown]>` gives `[2]`. A signature that needs no argument has no `First`. */
export type WithoutFirst<List, Counts> = Counts extends [unknown, ...unknown[]] ? Tail<List> : List;

/** As many of `Given` as `Counts` has room for. `Cut<[1, 2, 3], [unknown, unknown?]>` gives `[1, 2]`. */
export type Cut<Given, Counts, Done extends unknown[] = []> = number extends Counts["length" & keyof Counts]
  ? Given
  : Counts extends []
    ? Done
    : Given extends [infer Value, ...infer Later]
      ? Cut<Later, Tail<Counts>, [...Done, Value]>
      : [...Done, ...Extract<Given, unknown[]>];

/**
 * The parameters at each stage of inference. A type parameter that is not inferred yet is `never`.
 *
 * Take `reducing(users, (sum, user) => sum + user.id, 0)`. The compiler asks three times:
 *
 * 1. Before it has looked at any argument. The answer is the hint, a contextual type that decides which literals stay.
 * 2. When it knows `users` and `0`, but has not typed the callback. The answer is what the kind offers beside those
 *    values, here `(sum: number, user: User) => unknown` for the callback.
 * 3. When it knows every argument. The answer is the verdict: the type that each argument must have, or a sentence.
 *
 * It also asks when there is no call at all:
 *
 * 4. To compare the signature with another, as in a cast. `Later` is then `any`, and the answer is `Erased`.
 * 5. For `Parameters` or `ap`. `Later` is then its own constraint, and the answer is the list that the held values
 *    have settled.
 */
// prettier-ignore
export type Arguments<Kind extends AnyRules, Counts, When, First, Later, NonCallbacks> =
  // 4. The signature is compared with another.
  0 extends 1 & Later ? (When extends "never" ? unknown[] : When extends "shared" ? ErasedShared<Kind> : Erased<Kind["names"], Unfit<Kind["names"], When>>)
  : [Later] extends [never]
    // 1. Nothing is known, as while the compiler looks for the type arguments of `new Set()`.
    ? [NonCallbacks] extends [never] ? Ask<Kind, "listHint">
    // 2. A later argument is a callback, which the other values type.
    : WithoutUnknown<Offered<Kind, Counts, Joined<Counts, First, Assumed<NonCallbacks>>>>
  // 5. `Parameters` or `ap` reads the signature.
  : IsWidenedList<Later> extends true ? SettledArgsOf<Kind>
  // 2. The first argument is a callback.
  : AwaitsFirst<Counts, First, GateOn<Later>> extends true ? Offered<Kind, Counts, Joined<Counts, First, Later>>
  // 3. All are known.
  : Checked<Kind, Counts, When, Joined<Counts, First, Later>>;

/**
 * Whether the first argument is a callback that is not typed yet, so that `First` is still `never`.
 *
 * `AwaitsFirst<[unknown], never, never>` gives `true`.
 */
type AwaitsFirst<Counts, First, Gate> = AnswerNow<
  [First, Counts] extends [never, [unknown, ...unknown[]]] ? [true] : [false],
  Gate
>;

/**
 * Whether `Later` is its own constraint, which it is in no call.
 *
 * `IsWidenedList<[1]>` gives `false`.
 */
export type IsWidenedList<Later> = AnswerNow<
  Equals<Later, AnyValue[]> extends 1 ? [true] : [false],
  GateOn<Later>
>;

/**
 * The parameters that type the callbacks among `Given`.
 *
 * `Offered<Flipping, [unknown, unknown?], [never]>` gives `[a: 1 | 2, b?: "x" | "y"]`.
 */
type Offered<Kind extends AnyRules, Counts, Given> = Labelled<ListBeside<Kind, Given>, [], Counts>;

/**
 * The parameters that `Given` leaves, or all if that waits for a type parameter.
 *
 * `ListBeside<Flipping, [2]>` gives `[a: 2, b: "y"]`.
 */
type ListBeside<Kind extends AnyRules, Given> = OrIfGeneric<
  Ask<Kind, "list", Given>,
  Ask<Kind, "list", []>,
  GateOn<Kind>
>;

/**
 * The parameters for a call whose arguments `Given` are all known.
 *
 * 1. Arguments beyond those that the signature takes are cut off, so that a step drops them when it is a callback.
 * 2. If the count is one that this signature takes, each parameter gets the type that the verdict has for it.
 * 3. If it is not, and the signature is only for prefixes, there is one parameter more than there are arguments. The
 *    compiler passes over an overload with a wrong count in silence, so the user sees only the other overload's error.
 *    A shared signature does that for any wrong call.
 * 4. Otherwise the parameters are the plain ones, and the compiler reports the count in its own words.
 *
 * `Checked<Flipping, [unknown], "never", [2]>` gives `[a: 2]`.
 */
type Checked<Kind extends AnyRules, Counts, When, Given> = (
  When extends "prefix" | "shared" ? Given : Cut<Given, Counts>
) extends infer Taken extends unknown[]
  ? IsMeant<Kind, Counts, When, Taken> extends true
    ? Labelled<ListBeside<Kind, Taken>, Takes<Taken, ListVerdict<Kind, Taken, When>>, Counts>
    : When extends "prefix" | "shared"
      ? [...Retyped<Taken, Refused<"Not a prefix.">>, never]
      : Labelled<ListBeside<Kind, Taken>, [], Counts>
  : never;

/**
 * Whether the signature is meant for the arguments `Given`.
 *
 * `IsMeant<Flipping, [unknown], "never", [3]>` gives `true`, and `IsMeant<Flipping, [unknown], "shared", [3]>` gives
 * `false`.
 */
type IsMeant<Kind extends AnyRules, Counts, When, Given extends unknown[]> =
  Retyped<Given, unknown> extends Counts
    ? When extends "shared"
      ? AnswerNow<[Given] extends [ListVerdict<Kind, Given, When>] ? [true] : [false], GateOn<Kind>>
      : true
    : false;

/**
 * Where it waits for a type parameter, the one plain signature must do.
 *
 * `ListVerdict<Flipping, [2], "never">` gives `[2]`.
 */
type ListVerdict<Kind extends AnyRules, Given extends unknown[], When> = OrIfGeneric<
  Ask<Kind, "listVerdict", Given, AsFiring<When>>,
  [Kind["args"]] extends [never] ? GenericValues : Aligned<Given, Kind["args"]>,
  GateOn<Kind>
>;

/**
 * The type for each argument. A sentence goes to the last, or to all if the last is `any`, which would pass for it.
 *
 * `Takes<[1, 2], "No.">` gives `[1, Refused<"No.">]`.
 */
type Takes<Given extends unknown[], Verdict> = Verdict extends string
  ? Given extends [...infer Before, infer Last]
    ? AnswerNow<0 extends 1 & Last ? [true] : [false], GateOn<Verdict>> extends true
      ? Retyped<Given, Refused<Verdict>>
      : [...Before, Refused<Verdict>]
    : [...Retyped<Given, Refused<Verdict>>, Refused<Verdict>]
  : Verdict;

/**
 * The types of `Takes` under the labels of `List`, and then its later parameters, which signature help shows.
 * `Labelled<[a: 1, b: 2, c: 3], [0], [unknown, unknown?]>` gives `[a: 0, b?: 2]`.
 */
type Labelled<List, Takes, Counts, Done extends unknown[] = []> = Takes extends [infer Type, ...infer Later]
  ? Labelled<Tail<List>, Later, Tail<Counts>, [...Done, ...Retyped<FirstOf<List>, Type>]>
  : Takes extends []
    ? Counts extends [unknown, ...unknown[]]
      ? Labelled<Tail<List>, [], Tail<Counts>, [...Done, ...FirstOf<List>]>
      : [...Done, ...Unneeded<List, Counts>]
    : [...Done, ...Extract<Takes, unknown[]>];

/**
 * The parameters that a call may leave out, each made optional.
 *
 * `Unneeded<[a: 1, b: 2], [unknown?]>` gives `[a?: 1]`.
 */
type Unneeded<List, Counts, Done extends unknown[] = []> = Counts extends []
  ? Done
  : "0" extends keyof List
    ? Unneeded<Tail<List>, Tail<Counts>, [...Done, ...Partial<FirstOf<List>>]>
    : number extends Counts["length" & keyof Counts]
      ? [...Done, ...Extract<List, unknown[]>]
      : List extends []
        ? Done
        : Unneeded<List, Tail<Counts>, [...Done, ...Partial<FirstOf<List>>]>;

/**
 * The parameters when the signature is compared, not called. They fit those of a plain `Invocation` with these names,
 * so the invocation can be annotated as one. They fit no callback that anyone would write.
 *
 * `Erased<["a", "b"], 0>` gives `[unknown, 0, ...never[]]`.
 */
type Erased<Names extends Spelling[], Odd> = Names extends [...infer Before, infer Last]
  ? [...Retyped<Before, unknown>, Odd | (Last extends SpareSpelling ? undefined : never), ...never[]]
  : [Odd];

/**
 * A parameter that no ordinary value is assignable to. A cast compares signatures in this way too, and must pass where
 * the step is sure to fire. There the parameter is a weak type, which the compiler checks in an assignment only.
 *
 * `Unfit<["a", "b"], "prefix">` gives `Refused<unknown>`.
 */
type Unfit<Names extends Spelling[], When> = [When, NeededCount<Names>] extends
  ["always", unknown] | [unknown, [unknown?]]
  ? Partial<Refused<unknown>>
  : Refused<unknown>;

/**
 * The parameters of a shared signature when it is compared. It has one, of that weak type, so that the invocation can be
 * cast to a curried function. That is ruled out where a step would pass for the result.
 *
 * `ErasedShared<Flipping>` gives `[Partial<Refused<unknown>>, ...never[]]`.
 */
type ErasedShared<Kind extends AnyRules> = [
  PassesForResult<Kind["result"], GateOn<Kind>> extends true ? Refused<unknown> : Partial<Refused<unknown>>,
  ...never[],
];
