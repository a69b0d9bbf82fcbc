// The parameter list of a step by position. The compiler asks for it several times in one call, as it infers the
// arguments: the `First`, the `Later` ones, and of those the `NonCallbacks`. `Counts` has one element for each argument
// that the signature can take.

import type { Equals } from "ts-toolbelt/out/Any/Equals.js";
import type { NeededCount, SpareSpelling } from "../../names/counts.js";
import type { Spelling } from "../../names/spelling.js";
import type { AnswerNow, GateOn, OrIfGeneric } from "../../toolkit/deferred.js";
import type { AnyValue, Assumed, WithoutUnknown } from "../../toolkit/inference.js";
import type { Refused } from "../../toolkit/refusal.js";
import type { Aligned, FirstOf, Retyped, Tail } from "../../toolkit/tuple.js";
import type { AnyRules, Ask, GenericValues } from "./rules.js";

/** To the rules, a prefix is a step that never fires. */
export type AsFiring<When> = When extends "prefix" ? "never" : When;

/** `Joined<[unknown], 1, [2]>` gives `[1, 2]`. */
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

/** The parameters at each stage. A type parameter that is not inferred yet is `never`. */
// prettier-ignore
export type Arguments<Kind extends AnyRules, Counts, When, First, Later, NonCallbacks> =
  // No call: the signature is compared with another.
  0 extends 1 & Later ? (When extends "never" ? unknown[] : Erased<Kind["names"], Unfit<Kind["names"], When>>)
  : [Later] extends [never]
    // Nothing is known, as while the compiler looks for the type arguments of `new Set()`.
    ? [NonCallbacks] extends [never] ? Ask<Kind, "listHint">
    // A later argument is a callback, which the other values type.
    : WithoutUnknown<Offered<Kind, Counts, Joined<Counts, First, Assumed<NonCallbacks>>>>
  // No call: `Parameters` or `ap` reads the signature.
  : IsWidenedList<Later> extends true ? ListBeside<Kind, []>
  // The first argument is a callback.
  : AwaitsFirst<Counts, First, GateOn<Later>> extends true ? Offered<Kind, Counts, Joined<Counts, First, Later>>
  // All are known.
  : Checked<Kind, Counts, When, Joined<Counts, First, Later>>;

type AwaitsFirst<Counts, First, Gate> = AnswerNow<
  [First, Counts] extends [never, [unknown, ...unknown[]]] ? [true] : [false],
  Gate
>;

/** Whether `Later` is its own constraint, which it is in no call. */
export type IsWidenedList<Later> = AnswerNow<
  Equals<Later, AnyValue[]> extends 1 ? [true] : [false],
  GateOn<Later>
>;

/** The parameters that type the callbacks among `Given`. */
type Offered<Kind extends AnyRules, Counts, Given> = Labelled<ListBeside<Kind, Given>, [], Counts>;

/** The parameters that `Given` leaves, or all if that waits for a type parameter. */
type ListBeside<Kind extends AnyRules, Given> = OrIfGeneric<
  Ask<Kind, "list", Given>,
  Ask<Kind, "list", []>,
  GateOn<Kind>
>;

/**
 * A call with too many arguments gets the parameters that there are, so a callback drops the others. One with a
 * count that is not this signature's gets one parameter more than it has, which is passed over in silence.
 */
type Checked<Kind extends AnyRules, Counts, When, Given> = (
  When extends "prefix" ? Given : Cut<Given, Counts>
) extends infer Taken extends unknown[]
  ? Retyped<Taken, unknown> extends Counts
    ? Labelled<ListBeside<Kind, Taken>, Takes<Taken, ListVerdict<Kind, Taken, When>>, Counts>
    : When extends "prefix"
      ? [...Retyped<Taken, Refused<"Not a prefix.">>, never]
      : Labelled<ListBeside<Kind, Taken>, [], Counts>
  : never;

/** Where it waits for a type parameter, the one plain signature must do. */
type ListVerdict<Kind extends AnyRules, Given extends unknown[], When> = OrIfGeneric<
  Ask<Kind, "listVerdict", Given, AsFiring<When>>,
  [Kind["args"]] extends [never] ? GenericValues : Aligned<Given, Kind["args"]>,
  GateOn<Kind>
>;

/** The type for each argument. A sentence goes to the last, or to all if the last is `any`, which would pass for it. */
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

/** `Unneeded<[a: 1, b: 2], [unknown?]>` gives `[a?: 1]`. */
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
 */
type Erased<Names extends Spelling[], Odd> = Names extends [...infer Before, infer Last]
  ? [...Retyped<Before, unknown>, Odd | (Last extends SpareSpelling ? undefined : never), ...never[]]
  : [Odd];

/**
 * A parameter that no ordinary value is assignable to. A cast compares signatures in this way too, and must pass where
 * the step is sure to fire. There the parameter is a weak type, which the compiler checks in an assignment only.
 */
type Unfit<Names extends Spelling[], When> = [When, NeededCount<Names>] extends
  ["always", unknown] | [unknown, [unknown?]]
  ? Partial<Refused<unknown>>
  : Refused<unknown>;
