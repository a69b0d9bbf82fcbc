// Which signatures of an overloaded function the names fit.

import type { Remaining } from "../../names/remaining.js";
import type { CountAndObstacles, OwnNames, RemainingSignature } from "../../names/pairing.js";
import type { RequiredName, Spelling } from "../../names/spelling.js";
import type { AsOneList } from "../../toolkit/merging.js";
import type { AnySignature, ArgsOf, CallSignatures, Listed } from "../../toolkit/signatures.js";
import type { TrueIfUnion } from "../../toolkit/union.js";
import type { DirectCall } from "./direct.js";
import type { WithSignatures, Overloaded } from "./invocation.js";
import type { Loosened } from "./loosening.js";
import type { Match, NextOf, Reachable } from "./matching.js";
import type { InCallOrder } from "./precedence.js";

/**
 * The parameters that the names make of one signature's, or `false`.
 * `PairedArgs<["a"], Listed<unknown, [1, 2], 0>, undefined>` gives `false`.
 */
export type PairedArgs<Names extends Spelling[], One extends Listed, This> = [This] extends [One["this"]]
  ? CountAndObstacles<Names, One["params"]> extends Names["length"]
    ? One["params"]
    : RemainingSignature<OwnNames<Names, One["params"]>, One["params"], never> extends Remaining<
          unknown,
          infer Args extends unknown[]
        >
      ? Args
      : false
  : false;

/**
 * A `Match` for each signature in `List` that the names fit.
 *
 * `MatchDeclared<["a"], [Listed<unknown, [1, 2], 0>], undefined>` gives `[]`.
 */
type MatchDeclared<Names extends Spelling[], List, This, Found extends Match[] = []> = List extends [
  infer One extends Listed,
  ...infer Later,
]
  ? MatchDeclared<
      Names,
      Later,
      This,
      PairedArgs<Names, One, This> extends infer Args extends unknown[]
        ? [...Found, Match<OwnNames<Names, Args>, Args, (...args: Args) => One["result"]>]
        : Found
    >
  : Found;

/**
 * The signatures that the names fit. Some must take every name, and some must do without the optional ones.
 * `PairedSignatures<["a"], [Listed<unknown, [1], "one">, Listed<unknown, [1, 2], "two">], undefined>` gives `[(a: 1) => "one"]`.
 */
export type PairedSignatures<Names extends Spelling[], List, This> =
  MatchDeclared<Names, InCallOrder<List>, This> extends infer Matches extends Match<Spelling[]>[]
    ? Names["length"] extends Matches[number]["takes"]["length"]
      ? true extends NeedsNoMore<Matches[number]["takes"], Names>
        ? NextOf<Reachable<Matches>>
        : []
      : []
    : never;

/**
 * Whether a signature with the names `Own` requires no name that is optional in `Names`.
 *
 * `NeedsNoMore<["a", "b"], ["a", "b?"]>` gives `false`.
 */
type NeedsNoMore<Own extends Spelling[], Names extends Spelling[]> = Own extends unknown
  ? RequiredName<Own> extends RequiredName<Names>
    ? true
    : false
  : never;

/**
 * The signatures of `Fn` that the names fit, if it has several or is a union. Otherwise `[]`.
 * `SeveralSignatures<["a"], { (a: 1): 1; (a: 2): 2 }>` gives `[(a: 1) => 1, (a: 2) => 2]`.
 */
export type SeveralSignatures<Names extends Spelling[], Fn> = unknown extends Fn
  ? []
  : [Fn] extends [never]
    ? []
    : TrueIfUnion<Fn> extends never
      ? CallSignatures<Fn> extends [Listed, Listed, ...Listed[]]
        ? PairedSignatures<Names, Loosened<Fn, CallSignatures<Fn>>, undefined>
        : []
      : [Fn] extends [(this: undefined, ...args: infer Params) => infer Result]
        ? PairedSignatures<Names, [Listed<unknown, AsOneList<ArgsOf<Fn>, Params>, Result>], undefined>
        : [];

/**
 * The invocation of a function with the signatures in `List`. `Last` is what the last one alone would give.
 *
 * `DeclaredOverloads<["a"], [Listed<unknown, [], 0>], undefined, unknown, "last">` gives `"last"`.
 */
export type DeclaredOverloads<Names extends Spelling[], List, This, Fn, Last> =
  PairedSignatures<Names, Loosened<Fn, List>, This> extends infer Signatures extends [
    AnySignature,
    ...AnySignature[],
  ]
    ? unknown extends DirectCall<Names, List, This, Fn>
      ? WithSignatures<Names, Signatures>
      : Overloaded<Names, Signatures, DirectCall<Names, List, This, Fn>>
    : Last;
