// A short cut for a step by name where every name is required and positional. The names are checked and the values
// placed once, not for each signature, which saves a third of the instantiations at 8 signatures, and a sixth at 2.

import type { Placed } from "../../names/placing.js";
import type { AsName, Spelling } from "../../names/spelling.js";
import type { Firing, PresenceProblem } from "../../names/verdict.js";
import type { Remove } from "../../toolkit/tuple.js";
import type { KeysIn } from "../../toolkit/union.js";
import type { PlainTable } from "../plain/by-name.js";
import type { Match } from "./matching.js";

/** The signatures that take `Given`. `MatchUsual<["a"], [(a: 1) => 0], { a: 2 }, "never">` gives `[]`. */
export type MatchUsual<
  Names extends Spelling[],
  Signatures,
  Given,
  When extends Firing,
  Name = AsName<KeysIn<Given>>,
> = [Exclude<Name, Names[number]> | PresenceProblem<Names, Given, Name, When>] extends [never]
  ? MatchPlaced<
      Names,
      Signatures,
      Given,
      Placed<Names, Given, never>,
      When extends "always" ? "all" : PlacesOf<Names, Name>
    >
  : [];

type MatchPlaced<
  Names extends Spelling[],
  Signatures,
  Given,
  List,
  Places,
  Found extends Match[] = [],
> = Signatures extends [(...args: infer Args) => infer Result, ...infer Later]
  ? MatchPlaced<
      Names,
      Later,
      Given,
      List,
      Places,
      List extends Args
        ? RemoveEach<Args, Places> extends infer Left extends unknown[]
          ? [...Found, Match<TakenAt<Names, Args, Given>, Left, (...args: Left) => Result>]
          : never
        : Found
    >
  : Found;

type TakenAt<Names extends Spelling[], Args, Given> = Args extends unknown
  ? { [Key in keyof Given]: PlainTable<Names, Args>[Key & keyof PlainTable<Names, Args>] }
  : never;

/**
 * For each of `Bound`, last first, one element for each name before it. `PlacesOf<["a", "b"], "b">` gives
 * `[[unknown]]`.
 */
type PlacesOf<Names, Bound, Count extends unknown[] = [], Found extends unknown[][] = []> = Names extends [
  infer Name,
  ...infer Later,
]
  ? PlacesOf<Later, Bound, [...Count, unknown], Name extends Bound ? [Count, ...Found] : Found>
  : Found;

/** `RemoveEach<[1, 2, 3], [[unknown], []]>` gives `[3]`. */
type RemoveEach<Args, Places> = Places extends [infer Count extends unknown[], ...infer Earlier]
  ? RemoveEach<Remove<Args, Count>, Earlier>
  : Places extends "all"
    ? []
    : Args;
