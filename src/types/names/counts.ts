// How many arguments a step by position may have, as a list with an `unknown` for each.

import type { Drop, Retyped, Tail } from "../toolkit/tuple.js";
import type { OptionalSpelling, RestSpelling } from "./spelling.js";

/** An entry of `Names` that a call may leave out. */
export type SpareSpelling = OptionalSpelling | RestSpelling | (OptionalSpelling | RestSpelling)[];

/**
 * One element for each argument that a call needs to fire. `NeededCount<["a?", "b", "c?"]>` gives `[unknown, unknown]`.
 */
export type NeededCount<Names> = Names extends [...infer Before, infer Last]
  ? Last extends SpareSpelling
    ? NeededCount<Before>
    : Retyped<[...Before, Last], unknown>
  : [];

/** The argument lists that `partial` takes. `PartialCounts<["a", "...b"]>` gives `[unknown?, ...unknown[]]`. */
export type PartialCounts<Names extends unknown[]> = Names extends [...infer Before, RestSpelling]
  ? [...Partial<Retyped<Before, unknown>>, ...unknown[]]
  : Partial<Retyped<Names, unknown>>;

/** The argument lists that fire. `CompleteCounts<["a", "b?"]>` gives `[unknown, unknown?]`. */
export type CompleteCounts<Names extends unknown[], Needed extends unknown[] = NeededCount<Names>> = [
  ...Needed,
  ...PartialCounts<Drop<Names, Needed>>,
];

/** The argument lists that a call takes. `CallCounts<["a", "b"]>` gives `[unknown, unknown?]`. */
export type CallCounts<Names extends unknown[]> =
  NeededCount<Names> extends [] ? PartialCounts<Names> : [unknown, ...PartialCounts<Tail<Names>>];

/** The argument lists that do not fire, or `[]`. `PrefixCounts<["a", "b", "c", "d?"]>` gives `[unknown, unknown?]`. */
export type PrefixCounts<Names> =
  NeededCount<Names> extends [unknown, ...infer Between, unknown] ? [unknown, ...Partial<Between>] : [];
