// A step by position, for any kind that has rules. One signature serves every count of arguments.
//
// The first argument is inferred apart from the later ones. That gives the signature a required parameter,
// without which it would fit `() => void`. The public parameter types spell `VerdictOr` out, since an alias of an
// alias loses its name in hovers and declaration files.

import type { ClosedBy, NeededCount, SpareSpelling } from "../../names/positions.js";
import type { Spelling } from "../../names/spelling.js";
import type { Firing } from "../../names/verdict.js";
import type { AnswerNow, GateOn } from "../../toolkit/deferred.js";
import type { AnyValue, Assumed, Hinted, WithoutCallbacks } from "../../toolkit/inference.js";
import type { Refused } from "../../toolkit/refusal.js";
import type { Aligned, FirstOf, Retyped, Tail } from "../../toolkit/tuple.js";
import type { AfterStep, Prepared } from "../plain/by-name.js";
import type { PassesForResult } from "../plain/prefixes.js";
import type { AnyRules, Ask, GenericValues, OrIfGeneric } from "./rules.js";

/** When a step fires. `"prefix"` is for a signature that never does, because others take the complete calls. */
type Reach = Firing | "prefix";

/** The label of the first parameter, if `Counts` requires one. */
type FirstLabel<Kind extends AnyRules, Counts> = Counts extends [unknown, ...unknown[]]
  ? FirstOf<Ask<Kind, "list", []>>
  : [];

/** A step with as many arguments as `Counts` may have. It fits a callback whose arguments it would take. */
export type Step<Kind extends AnyRules, Counts extends unknown[], When extends Reach> = Counts extends unknown
  ? <
      First extends AnyValue = never,
      Later extends AnyValue[] = never,
      NonCallbacks extends AnyValue[] = [never],
    >(
      ...args: [
        ...Retyped<FirstLabel<Kind, Counts>, FirstArgument<Kind, Counts, When, First, Later, NonCallbacks>>,
        ...later: LaterArguments<Kind, Counts, When, First, Later, NonCallbacks>,
      ]
    ) => AfterArguments<Kind, Counts, When, First, Later>
  : never;

/** The same, written twice, so that it is compared as erased and fits no callback. */
export type CallOnlyStep<
  Kind extends AnyRules,
  Counts extends unknown[],
  When extends Reach,
> = Counts extends unknown
  ? {
      <
        First extends AnyValue = never,
        Later extends AnyValue[] = never,
        NonCallbacks extends AnyValue[] = [never],
      >(
        ...args: [
          ...Retyped<FirstLabel<Kind, Counts>, FirstArgument<Kind, Counts, When, First, Later, NonCallbacks>>,
          ...later: LaterArguments<Kind, Counts, When, First, Later, NonCallbacks>,
        ]
      ): AfterArguments<Kind, Counts, When, First, Later>;
      <
        First extends AnyValue = never,
        Later extends AnyValue[] = never,
        NonCallbacks extends AnyValue[] = [never],
      >(
        ...args: [
          ...Retyped<FirstLabel<Kind, Counts>, FirstArgument<Kind, Counts, When, First, Later, NonCallbacks>>,
          ...later: LaterArguments<Kind, Counts, When, First, Later, NonCallbacks>,
        ]
      ): AfterArguments<Kind, Counts, When, First, Later>;
    }
  : never;

/** The signature of a call. A prefix must not pass for a callback where it would pass for the result. */
export type CallStep<Kind extends AnyRules, Counts extends unknown[], When extends Reach> = [
  PassesForResult<Kind["result"], GateOn<Counts>>,
  NeededCount<Kind["names"]>,
] extends [true, [unknown, unknown, ...unknown[]]]
  ? CallOnlyStep<Kind, Counts, When>
  : Step<Kind, Counts, When>;

/**
 * The first parameter of a step on a generic, overloaded or keyed function. It is public so that a declaration
 * file can name it.
 *
 * @example
 * ```ts
 * import type { FirstArgument, OverloadedRules } from "invocations";
 *
 * type Kind = OverloadedRules<["a"], [(a: number) => "one", (a: string) => "two"]>;
 * const a: FirstArgument<Kind, [unknown], "never", "x", [], []> = "y";
 * ```
 */
export type FirstArgument<Kind extends AnyRules, Counts, When, First, Later, NonCallbacks> = Extract<
  Arguments<Kind, Counts, When, First, Later, NonCallbacks>,
  unknown[]
>[0] extends infer Verdict extends AnyValue
  ? Verdict
  : Hinted<First, Extract<Ask<Kind, "listHint">, unknown[]>[0]>;

/**
 * The later parameters of such a step. It is public so that a declaration file can name it.
 *
 * @example
 * ```ts
 * import type { LaterArguments, OverloadedRules } from "invocations";
 *
 * type Kind = OverloadedRules<["a", "b"], [(a: 1, b: number) => "one", (a: 2, b: string) => "two"]>;
 * const later: LaterArguments<Kind, [unknown, unknown?], "never", 2, ["x"], []> = ["y"];
 * ```
 */
export type LaterArguments<Kind extends AnyRules, Counts, When, First, Later, NonCallbacks> =
  WithoutFirst<
    Arguments<Kind, Counts, When, First, Later, NonCallbacks>,
    Counts
  > extends infer Verdict extends AnyValue[]
    ? Verdict
    : Extract<
        Later | WithoutCallbacks<NonCallbacks> | WithoutFirst<Ask<Kind, "listHint">, Counts>,
        unknown[]
      >;

/**
 * What such a step gives. It is public so that a declaration file can name it.
 *
 * @example
 * ```ts
 * import type { AfterArguments, OverloadedRules } from "invocations";
 *
 * type Kind = OverloadedRules<["a", "b"], [(a: 1, b: number) => "one", (a: 2, b: string) => "two"]>;
 * const finish = (f: AfterArguments<Kind, [unknown], "never", 2, []>): "two" => f("x");
 * ```
 */
export type AfterArguments<Kind extends AnyRules, Counts, When, First, Later> = 0 extends 1 & Later
  ? never
  : Outcome<Kind, When, Cut<Joined<Counts, First, [Later] extends [never] ? [] : Later>, Counts>>;

type Outcome<Kind extends AnyRules, When, Given> = OrIfGeneric<
  Ask<Kind, "afterList", Given, When extends "prefix" ? "never" : When>,
  When extends "never"
    ? Prepared<Kind["names"], Kind["args"], Kind["result"], ClosedBy<Kind["names"], Given>>
    : AfterStep<Kind["names"], Kind["args"], Kind["result"], ClosedBy<Kind["names"], Given>>,
  GateOn<Kind>
>;

/** `Joined<[unknown], 1, [2]>` gives `[1, 2]`. */
type Joined<Counts, First, Later> = Counts extends [unknown, ...unknown[]]
  ? [First, ...Extract<Later, unknown[]>]
  : Later;

type WithoutFirst<List, Counts> = Counts extends [unknown, ...unknown[]] ? Tail<List> : List;

/** As many of `Given` as `Counts` has room for. `Cut<[1, 2, 3], [unknown, unknown?]>` gives `[1, 2]`. */
type Cut<Given, Counts, Done extends unknown[] = []> = number extends (Counts & unknown[])["length"]
  ? Given
  : Counts extends []
    ? Done
    : Given extends [infer Value, ...infer Later]
      ? Cut<Later, Tail<Counts>, [...Done, Value]>
      : [...Done, ...Extract<Given, unknown[]>];

/** Until its callbacks are typed, `First` or `Later` is `never`, and a call gets what its other values leave. */
type Arguments<Kind extends AnyRules, Counts, When, First, Later, NonCallbacks> = 0 extends 1 & Later
  ? When extends "never"
    ? unknown[]
    : Erased<Kind["names"]>
  : [Later] extends [never]
    ? Offered<Kind, Counts, Joined<Counts, First, Assumed<NonCallbacks>>>
    : AnswerNow<
          [First, Counts] extends [never, [unknown, ...unknown[]]] ? [true] : [false],
          GateOn<Later>
        > extends true
      ? Offered<Kind, Counts, Joined<Counts, First, Later>>
      : Checked<Kind, Counts, When, Joined<Counts, First, Later>>;

type Offered<Kind extends AnyRules, Counts, Given> = Labelled<ListBeside<Kind, Given>, [], Counts>;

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
    ? Labelled<ListBeside<Kind, Taken>, Takes<Taken, Verdict<Kind, Taken, When>>, Counts>
    : When extends "prefix"
      ? [...Retyped<Taken, Refused<"Not a prefix.">>, never]
      : Labelled<ListBeside<Kind, Taken>, [], Counts>
  : never;

type Verdict<Kind extends AnyRules, Given extends unknown[], When> = OrIfGeneric<
  Ask<Kind, "listVerdict", Given, When extends "prefix" ? "never" : When>,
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
    : number extends (Counts & unknown[])["length"]
      ? [...Done, ...Extract<List, unknown[]>]
      : List extends []
        ? Done
        : Unneeded<List, Tail<Counts>, [...Done, ...Partial<FirstOf<List>>]>;

/**
 * The parameters when the signature is compared, not called. They fit those of a plain `Invocation` with these names,
 * so the invocation can be annotated as one. They fit no callback that anyone would write.
 */
type Erased<Names extends Spelling[]> = Names extends [...infer Before, infer Last]
  ? [
      ...Retyped<Before, unknown>,
      Refused<unknown> | (Last extends SpareSpelling ? undefined : never),
      ...never[],
    ]
  : [Refused<unknown>];
