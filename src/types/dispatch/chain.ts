// Plain functions that take the names of an invocation in several calls, of which the last fires.

import type { CompleteCounts, NeededCount } from "../names/counts.js";
import type { OwnNames } from "../names/pairing.js";
import type { GroupArgs, GroupCalls } from "../names/groups.js";
import type { NamedParameters } from "../names/parameters.js";
import type { AsListVerdict, AsNamed } from "../names/positions.js";
import type { Bare, DeclaredName, RequiredName, Spelling } from "../names/spelling.js";
import type { WithoutUnknown } from "../toolkit/inference.js";
import type { Retyped } from "../toolkit/tuple.js";
import type { AnyOfChains } from "../kinds/overloaded/call.js";
import type { LastSignatureFor } from "../kinds/plain/prefixes.js";
import type { Step } from "../kinds/checking/by-position.js";
import type {
  AnyNamedRules,
  Ask,
  AskWanted,
  HeldIn,
  SettledArgsOf,
  ShownBy,
} from "../kinds/checking/rules.js";
import type { MarkIfSettled } from "../kinds/checking/settled.js";
import type { InferredFrom, RulesOf } from "./operand.js";

/**
 * One function for each of `Calls`, over the invocation `F`. Each call is a list of names, as they were spelt.
 *
 * `Chain<InferredFrom<["a", "b"], [1, 2], 0>, [["b"], ["a"]]>` gives `(b: 2) => (a: 1) => 0`.
 */
export type Chain<F, Calls extends unknown[]> = [RulesOf<F>] extends [infer Kind extends AnyNamedRules]
  ? CheckedChain<Kind, Calls>
  : F extends InferredFrom<infer Names extends Spelling[], infer Args extends unknown[], infer Result>
    ? F extends { "~overloads": infer Signatures }
      ? OverloadedChain<Names, Signatures, Calls>
      : GroupCalls<NamedParameters<Names, Args>, Calls, Result>
    : never;

/**
 * Each signature becomes a plain chain, unless it needs a name that no call has. The values then choose among those.
 * `OverloadedChain<["a", "b?"], [(a: 1) => 1, (a: 1, b: 2) => 2], [["a"]]>` gives `(a: 1) => 1`.
 */
export type OverloadedChain<
  Names extends Spelling[],
  Signatures,
  Calls extends unknown[],
  Found extends unknown[] = [],
> = Signatures extends [(...args: infer Args) => infer Result, ...infer Later]
  ? RequiredName<OwnNames<Names, Args>> extends DeclaredName<Extract<Calls[number], Spelling[]>>
    ? OverloadedChain<Names, Later, Calls, [...Found, OwnChain<Names, Args, Result, Calls>]>
    : OverloadedChain<Names, Later, Calls, Found>
  : AnyOfChains<Found, Calls["length"]>;

/**
 * For a name that the signature lacks, it takes `undefined`, or nothing if no other name follows in that call.
 *
 * `OwnChain<["a"], [1], 0, [["a"]]>` gives `(a: 1) => 0`.
 */
type OwnChain<
  Names extends Spelling[],
  Args extends unknown[],
  Result,
  Calls,
  Own extends Spelling[] = OwnNames<Names, Args>,
> = Names extends [...Retyped<Own, unknown>, ...infer Lacking extends [Spelling, ...Spelling[]]]
  ? GroupCalls<
      NamedParameters<[...Own, ...Lacking], [...Args, ...Retyped<Lacking, undefined>]>,
      { [Index in keyof Calls]: WithoutTrailing<Calls[Index], Lacking[number]> },
      Result
    >
  : GroupCalls<NamedParameters<Own, Args>, Calls, Result>;

/**
 * `List` without the elements at its end that are an `Item`.
 *
 * `WithoutTrailing<[1, 2, 1], 1>` gives `[1, 2]`.
 */
type WithoutTrailing<List, Item> = List extends [...infer Before, Item]
  ? WithoutTrailing<Before, Item>
  : List;

/** The names of `Kind` with its one plain signature, or with other `Args`. */
type PairingOf<Kind extends AnyNamedRules, Args = Kind["args"]> = NamedParameters<
  Kind["names"],
  Extract<Args, unknown[]>
>;

/**
 * A generic function also shows its widened chain, from which `ap` and `Parameters` infer. A last call of one argument
 * does without, so that `pipe` instantiates it.
 */
export type CheckedChain<Kind extends AnyNamedRules, Calls> = Calls extends [
  infer Taken extends Spelling[],
  ...infer Later,
]
  ? Step<ChainRules<Kind, Taken, Later>, CompleteCounts<Taken>, "always"> &
      ([Kind["args"]] extends [never]
        ? unknown
        : [Later, NeededCount<Taken>] extends [[], [unknown]]
          ? MarkIfSettled<Kind, GroupArgs<PairingOf<Kind, Ask<Kind, "shownArgs">>, Taken>>
          : LastSignatureFor<
              GroupArgs<PairingOf<Kind>, Taken>,
              GroupCalls<PairingOf<Kind>, Later, Kind["result"]>
            >)
  : never;

/**
 * When a call of a chain fires, given the calls after it: only the last one does.
 *
 * `WhenAt<[]>` gives `"always"`.
 */
type WhenAt<Later> = Later extends [] ? "always" : "never";

/**
 * How one call of a plain function over a generic or keyed one is checked. `Taken` are the names of this call, and
 * `Later` those of each call after it.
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
  wanted: unknown;
  names: Taken;
  held: HeldIn<Kind>;
  args: [Kind["args"]] extends [never] ? never : Extract<GroupArgs<PairingOf<Kind>, Taken>, unknown[]>;
  result: GroupCalls<PairingOf<Kind>, Later, Kind["result"]>;
  settledArgs: GroupArgs<PairingOf<Kind, SettledArgsOf<Kind>>, Taken>;
  shownResult: GroupCalls<PairingOf<Kind>, Later, ShownBy<Kind>>;
  areFixed: Ask<Kind, "areFixed", this["given"]>;
  listHint: ChainHint<Ask<Kind, "namesHint">, Taken>;
  list: GroupArgs<PairingOf<Kind, Ask<Kind, "argsBeside", AsNamed<Taken, this["given"]>>>, Taken>;
  listVerdict: ChainVerdict<Kind, Taken, this["given"], WhenAt<Later>>;
  afterList: AfterCall<Ask<Kind, "afterNames", AsNamed<Taken, this["given"]>, WhenAt<Later>>, Later>;
  givesWanted: AskWanted<Kind, AsNamed<Taken, this["given"]>, WhenAt<Later>, this["wanted"]>;
}

/**
 * The hint for each name, in the place that the name has in the call.
 *
 * `ChainHint<{ a: 1; r: 2[] }, ["a", "...r"]>` gives `[1, ...2[]]`.
 */
type ChainHint<Hints, Taken> = Hints extends unknown
  ? Taken extends [...infer Before, `...${infer Rest}`]
    ? [...HintsAt<Hints, Before>, ...ElementHint<Hints[Rest & keyof Hints]>[]]
    : HintsAt<Hints, Taken>
  : never;

/**
 * The hint for one value of a rest, from the hint for the whole list.
 *
 * `ElementHint<1[]>` gives `1`.
 */
type ElementHint<Hint> = Hint extends readonly unknown[] ? WithoutUnknown<[Hint[number]]>[0] : never;

/**
 * The hint for each of the names `Taken`, as a list.
 *
 * `HintsAt<{ a: 1; b: 2 }, ["b", "a?"]>` gives `[2, 1]`.
 */
type HintsAt<Hints, Taken> = {
  [Index in keyof Taken]: Taken[Index] extends string ? Hints[Bare<Taken[Index]> & keyof Hints] : Hints;
};

/** The type that each argument of one call of a chain must have, or a sentence. */
type ChainVerdict<Kind extends AnyNamedRules, Taken extends Spelling[], Given, When> = AsListVerdict<
  Taken,
  Extract<GroupArgs<PairingOf<Kind, Ask<Kind, "knownArgs">>, Taken>, unknown[]>,
  Given,
  Ask<Kind, "valuesVerdict", AsNamed<Taken, Given>, When>
>;

/**
 * What one call of a chain gives: the rest of the chain, or the result if no call follows.
 *
 * `AfterCall<Date, []>` gives `Date`.
 */
type AfterCall<Next, Later> = Later extends [unknown, ...unknown[]] ? Chain<Next, Later> : Next;
