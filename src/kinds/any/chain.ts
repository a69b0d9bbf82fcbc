// Plain functions that take the names of an invocation in several calls, of which the last fires.

import type { OwnNames } from "../../names/fitting.js";
import type { GroupArgs } from "../../names/groups.js";
import type { ArgsWithout, NamedParameters } from "../../names/parameters.js";
import type { AsListVerdict, AsNamed, CompleteCounts, NeededCount } from "../../names/positions.js";
import type { Bare, PositionalNames, Spelling } from "../../names/spelling.js";
import type { WithoutUnknown } from "../../toolkit/inference.js";
import type { Echo } from "../plain/prefixes.js";
import type { Step } from "../rules/by-position.js";
import type { AnyNamedRules, Ask, HeldIn } from "../rules/rules.js";
import type { InferredFrom, RulesOf } from "./operand.js";

/** The names that one call takes, in its own order. */
type Call = Spelling[];

/** The parameters of one call. `CallArgs<["a", "b"], [a: 1, b: 2], ["b"]>` gives `[b: 2]`. */
type CallArgs<Names extends Spelling[], Args, Taken> = Taken extends [...unknown[], string[]]
  ? ArgsWithout<
      NamedParameters<Names, Extract<Args, unknown[]>>,
      Exclude<Bare<PositionalNames<Names>[number]>, Bare<Taken[number]>>
    >
  : GroupArgs<
      NamedParameters<Names, Extract<Args, unknown[]>>,
      { [Index in keyof Taken]: Bare<Taken[Index]> }
    >;

/** One function for each of `Calls`, over the invocation `F`. */
export type Chain<F, Calls> = [RulesOf<F>] extends [infer Kind extends AnyNamedRules]
  ? CheckedChain<Kind, Calls>
  : F extends {
        "~overloads": [(...args: infer Args) => infer Result];
        "~invocation": { names: infer Names extends Spelling[] };
      }
    ? PlainChain<OwnNames<Names, Args>, Args, Result, Calls>
    : F extends InferredFrom<infer Names extends Spelling[], infer Args, infer Result>
      ? PlainChain<Names, Args, Result, Calls>
      : never;

/**
 * `PlainChain<["a", "b"], [a: 1, b: 2], 0, [["b"], ["a"]]>` gives `(b: 2) => (a: 1) => 0`.
 *
 * @invocations link
 */
type PlainChain<Names extends Spelling[], Args, Result, Calls> = Calls extends [infer Taken, ...infer Later]
  ? (...args: CallArgs<Names, Args, Taken>) => PlainChain<Names, Args, Result, Later>
  : Result;

/**
 * A generic function also shows its widened chain, from which `ap` and `Parameters` infer. A last call of one argument
 * does without, so that `pipe` instantiates it.
 */
export type CheckedChain<Kind extends AnyNamedRules, Calls> = Calls extends [
  infer Taken extends Call,
  ...infer Later,
]
  ? Step<ChainRules<Kind, Taken, Later>, CompleteCounts<Taken>, "always"> &
      ([Kind["args"]] extends [never]
        ? unknown
        : [Later, NeededCount<Taken>] extends [[], [unknown]]
          ? unknown
          : Echo<
              CallArgs<Kind["names"], Kind["args"], Taken>,
              PlainChain<Kind["names"], Kind["args"], Kind["result"], Later>
            >)
  : never;

type WhenAt<Later> = Later extends [] ? "always" : "never";

/**
 * How one call of a plain function over a generic or keyed one is checked. `Taken` are the names of this call, and
 * `Later` those of each call after it. It is public so that a declaration file can name it.
 *
 * @example
 * ```ts
 * import type { ChainRules, KeyedRules } from "invocations";
 *
 * type State = { names: ["key"]; members: ((key: "a") => 1) | ((key: "b") => 2); declared: ["key"]; bound: never };
 * const names: ChainRules<KeyedRules<State>, ["key"], []>["names"] = ["key"];
 * ```
 */
export interface ChainRules<
  in out Kind extends AnyNamedRules,
  in out Taken extends Spelling[],
  in out Later,
> {
  given: unknown;
  names: Taken;
  held: HeldIn<Kind>;
  args: [Kind["args"]] extends [never]
    ? never
    : Extract<CallArgs<Kind["names"], Kind["args"], Taken>, unknown[]>;
  result: PlainChain<Kind["names"], Kind["args"], Kind["result"], Later>;
  listHint: ChainHint<Ask<Kind, "namesHint">, Taken>;
  list: CallArgs<Kind["names"], Ask<Kind, "argsBeside", AsNamed<Taken, this["given"]>>, Taken>;
  listVerdict: ChainVerdict<Kind, Taken, this["given"], WhenAt<Later>>;
  afterList: AfterCall<Ask<Kind, "afterNames", AsNamed<Taken, this["given"]>, WhenAt<Later>>, Later>;
}

/** The hint for each name, in the place that the name has in the call. */
type ChainHint<Hints, Taken> = Hints extends unknown
  ? Taken extends [...infer Before, `...${infer Rest}`]
    ? [...HintsAt<Hints, Before>, ...ElementHint<Hints[Rest & keyof Hints]>[]]
    : HintsAt<Hints, Taken>
  : never;

type ElementHint<Hint> = Hint extends readonly unknown[] ? WithoutUnknown<[Hint[number]]>[0] : never;

type HintsAt<Hints, Taken> = {
  [Index in keyof Taken]: Taken[Index] extends string ? Hints[Bare<Taken[Index]> & keyof Hints] : Hints;
};

type ChainVerdict<Kind extends AnyNamedRules, Taken extends Spelling[], Given, When> = AsListVerdict<
  Taken,
  Extract<CallArgs<Kind["names"], Ask<Kind, "argsBeside", {}>, Taken>, unknown[]>,
  Given,
  Ask<Kind, "valuesVerdict", AsNamed<Taken, Given>, When>
>;

type AfterCall<Next, Later> = Later extends [] ? Next : Chain<Next, Later>;
