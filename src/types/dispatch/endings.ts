// The endings that give a plain function, for a function that its one signature does not describe: a keyed or an
// overloaded one, or a union.

import type { GroupsOf, GroupsProblem } from "../names/groups.js";
import type { NamesLeft } from "../names/remaining.js";
import type { RequiredName, RestName, Spelling } from "../names/spelling.js";
import type { IsUnchecked, Unsearched } from "../toolkit/inference.js";
import type { ProblemOr } from "../toolkit/refusal.js";
import type { EveryMember } from "../kinds/keyed/invocation.js";
import type { NamedOver } from "../kinds/overloaded/by-object.js";
import type { SeveralSignatures } from "../kinds/overloaded/declaration.js";
import type { ObjectCall } from "../kinds/checking/by-name.js";
import type { AnyRules } from "../kinds/checking/rules.js";
import type { Chain, OverloadedChain } from "./chain.js";
import type { Built } from "./declaration.js";
import type { EachCase, KnownArgs, RulesOf } from "./operand.js";

/**
 * Whether `Fn` comes from `keyed`.
 *
 * `IsKeyed<{ "~table": {} }>` gives `true`.
 */
export type IsKeyed<Fn> = [Fn] extends [{ "~table": unknown }]
  ? IsUnchecked<Fn> extends true
    ? false
    : true
  : false;

/**
 * Whether `Fn` is keyed, or has several signatures that the names fit.
 *
 * `HasSeveralSignatures<["a"], (a: 1) => 0>` gives `false`.
 */
export type HasSeveralSignatures<Names extends Spelling[], Fn> =
  IsKeyed<Fn> extends true ? true : SeveralSignatures<Names, Fn> extends [] ? false : true;

/**
 * Why the names do not fit a keyed function, or else `Fine`. An overloaded one that they do not fit is taken for its
 * last signature. As the type of `this` it goes in `NoInfer`, or the compiler works out every branch.
 *
 * `KeyedProblemOr<["a"], (a: 1) => 0, "fine">` gives `"fine"`.
 */
export type KeyedProblemOr<Names extends Spelling[], Fn, Fine> = "~table" extends keyof Fn
  ? Built<Names, Fn> extends infer Problem extends string
    ? ProblemOr<Problem, Fine>
    : Fine
  : Fine;

/** What `.named` gives for such a function. */
export type NamedOverSeveral<Names extends Spelling[], Fn> =
  IsKeyed<Fn> extends true
    ? RulesOf<Built<Names, Fn>> extends infer Kind extends AnyRules
      ? ObjectCall<Kind>
      : NamedOver<Names, [EveryMember<Fn["~table" & keyof Fn]>]>
    : NamedOver<Names, SeveralSignatures<Names, Fn>>;

/**
 * `Calls` has the names of each call, as they were spelt.
 *
 * `ChainOverSeveral<["a"], { (a: 1): 1; (a: 1, b: 2): 2 }, [["a"]]>` gives `(a: 1) => 1`.
 */
type ChainOverSeveral<Names extends Spelling[], Fn, Calls extends unknown[]> = Unsearched<
  IsKeyed<Fn> extends true
    ? Chain<Built<Names, Fn>, Calls>
    : OverloadedChain<Names, SeveralSignatures<Names, Fn>, Calls>
>;

/** What `.pipeable` gives for such a function: one call for the other names, and one for `Name`. */
export type PipeableOverSeveral<Names extends Spelling[], Fn, Name> = ChainOverSeveral<
  Names,
  Fn,
  [NamesLeft<Names, Name>, [Name]]
>;

/** What `.curry` gives for such a function: one call for each of `Groups`. */
export type CurryOverSeveral<Names extends Spelling[], Fn, Groups extends unknown[]> = ChainOverSeveral<
  Names,
  Fn,
  { [Index in keyof Groups]: Spelt<Names, Groups[Index]> }
>;

/** A group with the marker of each name. `Spelt<["a", "b?"], ["b", "a"]>` gives `["b?", "a"]`. */
type Spelt<Names extends Spelling[], Group> = {
  -readonly [Index in keyof Group]: Group[Index] extends RequiredName<Names>
    ? Group[Index]
    : Group[Index] extends RestName<Names>
      ? `...${Group[Index] & string}`
      : `${Group[Index] & string}?`;
};

/**
 * Why `Groups` do not fit such a function, as a sentence, or `never` if they do.
 *
 * `GroupsProblemOverSeveral<["a", "b"], { (a: 1, b: 1): 1; (a: 2, b: 2): 2 }, ["a"]>` gives `"Missing name: b."`.
 */
export type GroupsProblemOverSeveral<Names extends Spelling[], Fn, Groups> =
  IsKeyed<Fn> extends true
    ? KeyedProblemOr<
        Names,
        Fn,
        GroupsProblem<Names, KnownArgs<EachCase<Built<Names, Fn>>>, GroupsOf<Names, Groups>>
      >
    : SeveralSignatures<Names, Fn> extends [...unknown[], (...args: infer Args) => unknown]
      ? GroupsProblem<Names, Args, GroupsOf<Names, Groups>>
      : never;
