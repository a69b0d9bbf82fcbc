// A step by position, for any kind that has rules. One signature serves every count of arguments.
//
// The first argument is inferred apart from the later ones. That gives the signature a required parameter,
// without which it would fit `() => void`. The public parameter types spell `VerdictOr` out, since an alias of an
// alias loses its name in hovers and declaration files.

import type { NeededCount } from "../../names/counts.js";
import type { ClosedBy } from "../../names/positions.js";
import type { Spelling } from "../../names/spelling.js";
import type { Firing } from "../../names/verdict.js";
import type { AnswerNow, GateOn, IsGeneric } from "../../toolkit/deferred.js";
import type { AnyValue, Hinted, UnsearchedUntil, WithoutCallbacks } from "../../toolkit/inference.js";
import type { FunctionsIn } from "../../toolkit/signatures.js";
import type { FirstOf, Retyped, Tail } from "../../toolkit/tuple.js";
import type { TrueIfUnion } from "../../toolkit/union.js";
import type { PlainAfterNames } from "../plain/by-name.js";
import type { WithOptionsArgument } from "../plain/by-position.js";
import type { PassesForResult } from "../plain/prefixes.js";
import type { Arguments, AsFiring, Cut, IsWidenedList, Joined, WithoutFirst } from "./arguments.js";
import type { AnyRules, Ask, HeldIn, OrWanted, ShownBy } from "./rules.js";

/**
 * When a step fires. `"prefix"` is for a signature that never does, because others take the complete calls. `"shared"` is
 * for one that comes after the step's own, and serves only unions and casts.
 */
type Reach = Firing | "prefix" | "shared";

/**
 * Whether the signature takes the last value, and at most optional ones after it that have no bearing on any type. It
 * then needs no generic rest parameter, and only without one can `O.map(step)` carry its type parameters over.
 *
 * `TakesOneValue<Flipping, [unknown], "always">` gives `true`.
 */
type TakesOneValue<Kind extends AnyRules, Counts, When> = When extends "when ready" | "always"
  ? Counts extends [unknown]
    ? true
    : NeededCount<Kind["names"]> extends [unknown]
      ? AnswerNow<
          [Ask<Kind, "areFixed", Tail<Kind["names"]>>] extends [true] ? [true] : [false],
          GateOn<Counts>
        >
      : false
  : false;

/**
 * Those optional parameters. `Options` is the type of an options object among them, whose keys are checked.
 *
 * `SpareParameters<["a", "b?"], [a: 1, b?: 2], unknown>` gives `[b?: 2]`.
 */
type SpareParameters<Names extends Spelling[], Args extends unknown[], Options> = Extract<
  Tail<Names extends string[] ? Args : WithOptionsArgument<Names, Args, Options>>,
  unknown[]
>;

/** A label can only be copied, so the first parameter is an element of the rest too. */
type StepParameters<Kind extends AnyRules, Counts, When, First, Later, NonCallbacks> = Counts extends [
  unknown,
  ...unknown[],
]
  ? [
      ...Retyped<
        FirstOf<Ask<Kind, "list", []>>,
        FirstArgument<Kind, Counts, When, First, Later, NonCallbacks>
      >,
      ...later: LaterArguments<Kind, Counts, When, First, Later, NonCallbacks>,
    ]
  : LaterArguments<Kind, Counts, When, First, Later, NonCallbacks>;

/**
 * The parameters of the signature that `pipe` and `map` can instantiate.
 *
 * For one value they are a tuple. What stands beside that tuple is `unknown` in a call, and is there for TypeScript 5.4,
 * which cannot call a union of functions whose rest parameter is a bare tuple. The branches that are never taken let the
 * compiler infer `First` all the same. `Value` does so where a callback gets further arguments. The indexed access does
 * so from this very signature once `O.map` has carried it over, since its parameter is then an indexed access too. Each
 * has a branch of its own: to a union of the two, the compiler would infer from only one member of an argument's union.
 */
type LabelledParameters<
  Kind extends AnyRules,
  Counts,
  When,
  First,
  Later,
  NonCallbacks,
  Options,
  Value = FirstArgument<Kind, Counts, When, First, Later, NonCallbacks>,
> =
  TakesOneValue<Kind, Counts, When> extends true
    ? OneValue<Kind, Counts, Value, Options> &
        ([Later] extends [unknown]
          ? unknown
          : [Later] extends [never]
            ? [Value, ...unknown[]]
            : [({ 0: Value; 1?: never } & ([Later] extends [unknown] ? unknown : never))[1], ...unknown[]])
    : StepParameters<Kind, Counts, When, First, Later, NonCallbacks>;

/** `Value` under the label of the first parameter, and then the optional parameters. */
type OneValue<Kind extends AnyRules, Counts, Value, Options> = Counts extends unknown
  ? [
      ...Retyped<FirstOf<Ask<Kind, "list", []>>, Value>,
      ...(Counts extends [unknown] ? [] : SpareParameters<Kind["names"], Kind["args"], Options>),
    ]
  : never;

/**
 * Behind such a label, the compiler gives each later argument the union of their types as its context. Two
 * different callbacks would get no parameter types from that, so there the step does without the label.
 *
 * `HasTwoCallbacks<Flipping, [unknown, unknown?]>` gives `false`.
 */
type HasTwoCallbacks<Kind extends AnyRules, Counts> = Counts extends [unknown, unknown?]
  ? false
  : Counts extends [unknown, ...unknown[]]
    ? AnswerNow<
        true extends TrueIfUnion<FunctionsIn<Tail<Ask<Kind, "list", []>>>> ? [true] : [false],
        GateOn<Counts>
      >
    : false;

/**
 * The signature of a step, with a label on its first parameter and without. Repeated in one object, it is
 * compared as erased, and so fits no callback. A signature cannot be copied into an object, and a name for that
 * object would have to be public, so the copies stand here, side by side.
 *
 * @invocations link
 * @step
 */
// prettier-ignore
interface Signatures<Kind extends AnyRules, Counts, When> {
  labelled:
    <First extends AnyValue = never, Later extends AnyValue[] = TakesOneValue<Kind, Counts, When> extends true ? [] : never, NonCallbacks extends AnyValue[] = [never], Wanted = unknown, Options = unknown>(...args: LabelledParameters<Kind, Counts, When, First, Later, NonCallbacks, Options>) => AfterArguments<Kind, Counts, When, First, Later, Wanted>;
  labelledTwice: {
    <First extends AnyValue = never, Later extends AnyValue[] = never, NonCallbacks extends AnyValue[] = [never], Wanted = unknown>(...args: StepParameters<Kind, Counts, When, First, Later, NonCallbacks>): AfterArguments<Kind, Counts, When, First, Later, Wanted>;
    <First extends AnyValue = never, Later extends AnyValue[] = never, NonCallbacks extends AnyValue[] = [never], Wanted = unknown>(...args: StepParameters<Kind, Counts, When, First, Later, NonCallbacks>): AfterArguments<Kind, Counts, When, First, Later, Wanted>;
  };
  unlabelled:
    <First extends AnyValue = never, Later extends AnyValue[] = never, NonCallbacks extends AnyValue[] = [never], Wanted = unknown>(first: FirstArgument<Kind, Counts, When, First, Later, NonCallbacks>, ...later: LaterArguments<Kind, Counts, When, First, Later, NonCallbacks>) => AfterArguments<Kind, Counts, When, First, Later, Wanted>;
  unlabelledTwice: {
    <First extends AnyValue = never, Later extends AnyValue[] = never, NonCallbacks extends AnyValue[] = [never], Wanted = unknown>(first: FirstArgument<Kind, Counts, When, First, Later, NonCallbacks>, ...later: LaterArguments<Kind, Counts, When, First, Later, NonCallbacks>): AfterArguments<Kind, Counts, When, First, Later, Wanted>;
    <First extends AnyValue = never, Later extends AnyValue[] = never, NonCallbacks extends AnyValue[] = [never], Wanted = unknown>(first: FirstArgument<Kind, Counts, When, First, Later, NonCallbacks>, ...later: LaterArguments<Kind, Counts, When, First, Later, NonCallbacks>): AfterArguments<Kind, Counts, When, First, Later, Wanted>;
  };
  labelledPartial: {
    /** Binds by position, and never fires. */
    <First extends AnyValue = never, Later extends AnyValue[] = never, NonCallbacks extends AnyValue[] = [never], Wanted = unknown>(...args: StepParameters<Kind, Counts, When, First, Later, NonCallbacks>): AfterArguments<Kind, Counts, When, First, Later, Wanted>;
    <First extends AnyValue = never, Later extends AnyValue[] = never, NonCallbacks extends AnyValue[] = [never], Wanted = unknown>(...args: StepParameters<Kind, Counts, When, First, Later, NonCallbacks>): AfterArguments<Kind, Counts, When, First, Later, Wanted>;
  };
  unlabelledPartial: {
    /** Binds by position, and never fires. */
    <First extends AnyValue = never, Later extends AnyValue[] = never, NonCallbacks extends AnyValue[] = [never], Wanted = unknown>(first: FirstArgument<Kind, Counts, When, First, Later, NonCallbacks>, ...later: LaterArguments<Kind, Counts, When, First, Later, NonCallbacks>): AfterArguments<Kind, Counts, When, First, Later, Wanted>;
    <First extends AnyValue = never, Later extends AnyValue[] = never, NonCallbacks extends AnyValue[] = [never], Wanted = unknown>(first: FirstArgument<Kind, Counts, When, First, Later, NonCallbacks>, ...later: LaterArguments<Kind, Counts, When, First, Later, NonCallbacks>): AfterArguments<Kind, Counts, When, First, Later, Wanted>;
  };
}

/** The one signature of a step, with the label of its first parameter. `pipe` can instantiate it. */
export type LabelledStep<Kind extends AnyRules, Counts, When> = Signatures<Kind, Counts, When>["labelled"];

/** A step with as many arguments as `Counts` may have. It fits a callback whose arguments it would take. */
export type Step<Kind extends AnyRules, Counts extends unknown[], When extends Reach> =
  HasTwoCallbacks<Kind, Counts> extends true
    ? Signatures<Kind, Counts, When>["unlabelled"]
    : LabelledStep<Kind, Counts, When>;

/** One that fits no callback. */
export type CallOnlyStep<Kind extends AnyRules, Counts extends unknown[], When extends Reach> =
  HasTwoCallbacks<Kind, Counts> extends true
    ? Signatures<Kind, Counts, When>["unlabelledTwice"]
    : Signatures<Kind, Counts, When>["labelledTwice"];

/** That of `partial`. A call has no doc comment of this kind, which would hide that of the user's function. */
export type PartialStep<Kind extends AnyRules, Counts extends unknown[]> =
  HasTwoCallbacks<Kind, Counts> extends true
    ? Signatures<Kind, Counts, "never">["unlabelledPartial"]
    : Signatures<Kind, Counts, "never">["labelledPartial"];

/** The signature of a call. A prefix must not pass for a callback where it would pass for the result. */
export type CallStep<Kind extends AnyRules, Counts extends unknown[], When extends Reach> =
  PassesForResult<Kind["result"], GateOn<Counts>> extends true
    ? NeededCount<Kind["names"]> extends [unknown, unknown, ...unknown[]]
      ? CallOnlyStep<Kind, Counts, When>
      : Step<Kind, Counts, When>
    : Step<Kind, Counts, When>;

/**
 * The first parameter of a step on a generic, overloaded or keyed function.
 *
 * @example
 * ```ts
 * import type { FirstArgument, OverloadedRules } from "invocations";
 *
 * type Kind = OverloadedRules<["a"], [(a: number) => "one", (a: string) => "two"]>;
 * const a: FirstArgument<Kind, [unknown], "never", "x", [], []> = "y";
 * ```
 */
export type FirstArgument<Kind extends AnyRules, Counts, When, First, Later, NonCallbacks> =
  Arguments<Kind, Counts, When, First, Later, NonCallbacks> extends [
    infer Verdict extends AnyValue,
    ...unknown[],
  ]
    ? Verdict
    : Hinted<First, Extract<Ask<Kind, "listHint">, unknown[]>[0]>;

/**
 * The later parameters of such a step.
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
 * What such a step gives. Its tests are wrapped in tuples. Otherwise TypeScript 5.4 would infer the arguments from the
 * parameter that the step is passed to, and they would lose their literals.
 *
 * @example
 * ```ts
 * import type { AfterArguments, OverloadedRules } from "invocations";
 *
 * type Kind = OverloadedRules<["a", "b"], [(a: 1, b: number) => "one", (a: 2, b: string) => "two"]>;
 * const finish = (f: AfterArguments<Kind, [unknown], "never", 2, []>): "two" => f("x");
 * ```
 */
export type AfterArguments<Kind extends AnyRules, Counts, When, First, Later, Wanted = unknown> = [
  0,
] extends [1 & Later]
  ? When extends "shared"
    ? Ask<Kind, "afterList", [Kind["args"][0]], "when ready">
    : never
  : [Later] extends [never]
    ? Uncounted<Kind, Counts, When>
    : Counted<Kind, Counts, When, First, Later, Wanted>;

/**
 * It distributes, so that `flow` finds the shown result as its constraint.
 *
 * The last branch is never taken: it is where the compiler infers `Wanted` from the context of the call. The compiler
 * works out every branch in search of such a place, so the costly one is `UnsearchedUntil`.
 */
type Counted<Kind extends AnyRules, Counts, When, First, Later, Wanted> = Later extends
  object | [HeldIn<Kind>]
  ? UnsearchedUntil<
      IsWidenedList<Later> extends true
        ? ShownBy<Kind>
        : { when: AsFiring<When>; given: Cut<Joined<Counts, First, Later>, Counts> } extends {
              when: infer Fires;
              given: infer Given;
            }
          ? OrWanted<Kind, Given, Fires, Outcome<Kind, Fires, Given>, Wanted>
          : never,
      Later
    >
  : Wanted;

/**
 * In a call of a union of different steps, the compiler infers no later arguments. Only a last step is sure to fire. A
 * signature for one value has none to infer, so it never gets here.
 *
 * `Uncounted<Flipping, [unknown, unknown?], "when ready">` gives `unknown`.
 */
type Uncounted<Kind extends AnyRules, Counts, When> =
  TakesOneValue<Kind, Counts, When> extends true
    ? never
    : [When, NeededCount<Kind["names"]>] extends ["always", unknown] | ["when ready", [unknown?]]
      ? Kind["result"]
      : unknown;

/**
 * What a step by position gives by its values alone. Where they wait for a user's type parameter, the plain signature
 * decides.
 */
type Outcome<Kind extends AnyRules, When, Given> =
  IsGeneric<Ask<Kind, "listVerdict", Given, When>, GateOn<Kind>> extends true
    ? PlainAfterNames<Kind["names"], Kind["args"], Kind["result"], ClosedBy<Kind["names"], Given>, When>
    : Ask<Kind, "afterList", Given, When>;
