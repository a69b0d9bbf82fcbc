// The types of `curry`.

import type { CheckedChain } from "../../types/dispatch/chain.js";
import type { Case } from "../../types/dispatch/operand.js";
import type { CompleteCall, EndsInVoid } from "../../types/kinds/plain/by-position.js";
import type { Invocation } from "../../types/kinds/plain/invocation.js";
import type { AnyNamedRules } from "../../types/kinds/checking/rules.js";
import type { NeededCount } from "../../types/names/counts.js";
import type { GroupsOf } from "../../types/names/groups.js";
import type { BlockedKeys, OptionsOf } from "../../types/names/options.js";
import type {
  HasUnknownNames,
  MissingOf,
  OptionalSpelling,
  RestSpelling,
  Spelling,
} from "../../types/names/spelling.js";
import type { WRONG_COUNT } from "../../runtime/clauses.js";
import type { UnlessErased } from "../../types/toolkit/erasure.js";
import type { Head, Tail, WithSentinel } from "../../types/toolkit/tuple.js";
import type { TrueIfUnion } from "../../types/toolkit/union.js";

export type CountNotLiteral = "The count must be a number literal.";

/** `CountProblem<["a"], 2>` gives `"Too many arguments (it takes 1)."`. */
type CountProblem<Names extends Spelling[], Count extends number> = Names extends unknown
  ? HasUnknownNames<Names> extends true
    ? never
    : `${Count}` extends keyof WithSentinel<Names>
      ? never
      : Names extends [...unknown[], RestSpelling]
        ? never
        : `Too many arguments (it takes ${Names["length"]}).`
  : never;

/** `Count` if there are that many positions to fill, and a sentence if not. */
export type CheckCount<Cases extends Case, Count extends number> = (
  number extends Count
    ? CountNotLiteral
    : TrueIfUnion<Count> extends never
      ? `${Count}` extends "0" | `${string}${"-" | "." | "e"}${string}`
        ? `${typeof WRONG_COUNT}.`
        : CountProblem<Cases["names"], Count> extends never
          ? false
          : CountProblem<Cases["names"], Count>
      : CountNotLiteral
) extends infer Problem extends string
  ? Problem
  : Count;

/** The links over a generic function check their values together, where each is a required positional one. */
export type CurriedIn<Cases extends Case, Count> = Cases extends { rules: infer Kind extends AnyNamedRules }
  ? [Count, NeededCount<Cases["names"]>["length"], Cases["names"]] extends [
      never,
      MissingOf<Cases["names"]>["length"],
      string[],
    ]
    ? CheckedChain<Kind, GroupsOf<Cases["names"], []>>
    : Curried<Cases["names"], Cases["args"], Cases["result"], Count>
  : Curried<Cases["names"], Cases["args"], Cases["result"], Count>;

/**
 * What `curry` gives: one function for each of `Count` positions. `never` counts up to the last required one.
 *
 * @example
 * ```ts
 * import { curry, params, type Curried } from "invocations";
 *
 * const power: Curried<["n", "e"], [number, number], number, never> = curry(params("n", "e").build(Math.pow));
 * ```
 */
export type Curried<Names extends Spelling[], Args extends unknown[], Result, Count> =
  HasUnknownNames<Names> extends true
    ? (value?: unknown) => unknown
    : [Count, []] extends [never, Args]
      ? () => Result
      : CurriedLink<Names, Args, Result, Count, [unknown]>;

/**
 * `CurriedLink<["a", "b?"], [1, 2?], 0, 2, [unknown]>` gives `(a: 1) => (b?: 2) => 0`.
 *
 * @invocations link
 */
type CurriedLink<
  Names extends Spelling[],
  Args extends unknown[],
  Result,
  Count,
  Done extends unknown[],
> = Names extends [RestSpelling]
  ? (value: Args[number]) => AfterLink<Names, Args, Result, Count, Done>
  : Names extends [infer Name, ...infer Later extends Spelling[]]
    ? (Name extends string[] ? BlockedKeys<OptionsOf<Names, Args>> : never) extends never
      ? Name extends OptionalSpelling | (OptionalSpelling | RestSpelling)[]
        ? (...value: Partial<Head<WithSentinel<Args>>>) => AfterLink<Later, Tail<Args>, Result, Count, Done>
        : EndsInVoid<Head<Args>, []> extends true
          ? <Erased>(
              ...value: UnlessErased<Head<Args>, Erased>
            ) => AfterLink<Later, Tail<Args>, Result, Count, Done>
          : (...value: Head<Args>) => AfterLink<Later, Tail<Args>, Result, Count, Done>
      : // A key that is bound stands as `?: never`, which alone would let `undefined` through.
        CompleteCall<Names, Args, AfterLink<Later, [], Result, Count, Done>, []>
    : never;

type AfterLink<
  Names extends Spelling[],
  Args extends unknown[],
  Result,
  Count,
  Done extends unknown[],
> = Done["length"] extends Count
  ? [] extends Args
    ? Result
    : Invocation<Names, Args, Result>
  : [Count, []] extends [never, Args]
    ? Result
    : CurriedLink<Names, Args, Result, Count, [...Done, unknown]>;
