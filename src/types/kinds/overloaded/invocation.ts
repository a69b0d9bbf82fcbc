// An invocation with several signatures. The names alone decide when it fires, and the values which
// signatures go on.

import type { PrefixCounts } from "../../names/counts.js";
import type { OwnNames } from "../../names/pairing.js";
import type { Spelling } from "../../names/spelling.js";
import type { TakesFewest } from "../../toolkit/erasure.js";
import type { LiteralsByName, LiteralsIn } from "../../toolkit/inference.js";
import type { AllOf, AnySignature, Listed, ResultOfFunction } from "../../toolkit/signatures.js";
import type { OneShort } from "../../toolkit/tuple.js";
import type { CompleteCall } from "../plain/by-position.js";
import type { Invocation } from "../plain/invocation.js";
import type { LastSignatureFor } from "../plain/prefixes.js";
import type { RuledMembers } from "../checking/by-name.js";
import type { CallStep } from "../checking/by-position.js";
import type { OnceNamed, Rules } from "../checking/rules.js";
import type { AfterOverloadedNames, OfferedBeside, OfferedByAny, OverloadedVerdict } from "./by-name.js";
import type { AfterPositions, ListLeftBy, OverloadedListVerdict } from "./by-position.js";

/**
 * An invocation of an overloaded function. `Signatures` are those that are left, each with the
 * parameters that remain. `Direct` is the function's own type, where a complete call has that. It is
 * assignable to the `Invocation` of its last signature.
 *
 * @example
 * ```ts
 * import type { Overloaded } from "invocations";
 *
 * type Flip = Overloaded<["value"], [(value: string) => string, (value: number) => number]>;
 * const flipBoth = (flip: Flip): [string, number] => [flip("ab"), flip.with({ value: 1 })];
 * ```
 */
export type Overloaded<
  Names extends Spelling[],
  Signatures extends AnySignature[],
  Direct = unknown,
> = Direct &
  OnceNamed<
    Names,
    [Signatures, Direct],
    EachComplete<Names, Signatures, Direct> & Prefix<Names, Signatures>
  > &
  OverloadedMembers<Names, Signatures>;

/**
 * The signatures of the calls that do not fire yet. Where no such call exists, it adds nothing.
 *
 * `Prefix<["a"], [(a: 1) => 0]>` gives `unknown`.
 */
type Prefix<Names extends Spelling[], Signatures extends AnySignature[]> =
  PrefixCounts<Names> extends []
    ? unknown
    : CallStep<OverloadedRules<Names, Signatures>, PrefixCounts<Names>, "prefix"> &
        LastSignatureOfLast<Signatures>;

/** The `LastSignature` for the last of `Signatures`, which is where `pipe` and `Parameters` look. */
type LastSignatureOfLast<Signatures> = Signatures extends [
  ...unknown[],
  (...args: infer Args) => infer Result,
]
  ? LastSignatureFor<Args, Result>
  : unknown;

/**
 * The members of an `Overloaded`.
 *
 * @example
 * ```ts
 * import type { OverloadedMembers } from "invocations";
 *
 * type With = OverloadedMembers<["a"], [(a: 1) => "one", (a: 2) => "two"]>["with"];
 * ```
 */
export type OverloadedMembers<Names extends Spelling[], Signatures extends AnySignature[]> = OnceNamed<
  Names,
  Signatures,
  RuledMembers<OverloadedRules<Names, Signatures>>
> & {
  /** Carries the signatures for the compiler. It is not there at run time. */
  readonly "~overloads": Signatures;
};

/**
 * How the steps of an `Overloaded` are checked.
 *
 * @example
 * ```ts
 * import type { OverloadedRules } from "invocations";
 *
 * const result: OverloadedRules<["a"], [(a: 1) => "one", (a: 2) => "two"]>["results"] = "one";
 * ```
 */
export interface OverloadedRules<Names extends Spelling[], Signatures extends AnySignature[]> extends Rules {
  names: Names;
  args: Fallback<Names, Signatures>["params"];
  result: Fallback<Names, Signatures>["result"];
  results: ResultOfFunction<Signatures[number]>;
  shownResult: this["result"];
  listHint: LiteralsIn<ListLeftBy<Names, Signatures, []>>;
  namesHint: LiteralsByName | OfferedByAny<Names, Signatures>;
  list: ListLeftBy<Names, Signatures, this["given"]>;
  listVerdict: OverloadedListVerdict<Names, Signatures, this["given"]>;
  afterList: AfterPositions<Names, Signatures, this["given"]>;
  offered: OfferedBeside<Names, Signatures, this["given"], this["when"]>;
  namesVerdict: OverloadedVerdict<Names, Signatures, this["given"], this["when"]>;
  afterNames: AfterOverloadedNames<Names, Signatures, this["given"], this["when"]>;
  called: this["given"];
  decorated: AllOf<Signatures>;
  wrapped: [this["given"]] extends [AllOf<Signatures>]
    ? Overloaded<Names, Signatures>
    : Invocation<Names, Fallback<Names, Signatures>["params"], ResultOfFunction<this["given"]>>;
}

/**
 * The last signature that has `Names` as they are. Without one, the parameters are `never`.
 *
 * `Fallback<["a"], [(a: 1) => 1, (a: 2) => 2]>` gives `Listed<unknown, [2], 2>`.
 */
type Fallback<
  Names extends Spelling[],
  Signatures extends AnySignature[],
  Before = Signatures,
> = Before extends [...infer Earlier, (...args: infer Args) => infer Result]
  ? OwnNames<Names, Args> extends Names
    ? Listed<unknown, Args, Result>
    : Fallback<Names, Signatures, Earlier>
  : Listed<unknown, never, ResultOfFunction<Signatures[number]>>;

/**
 * The complete calls that `Direct` does not take. `EachComplete<["a"], [(a: 1) => 0], unknown>` gives `(a: 1) => 0`.
 */
type EachComplete<Names extends Spelling[], Signatures, Direct, Done = unknown> = Signatures extends [
  (...args: infer Args) => infer Result,
  ...infer Later,
]
  ? EachComplete<
      Names,
      Later,
      Direct,
      (unknown extends Direct ? false : TakesFewest<Direct, Args>) extends true
        ? Done
        : Done & CompleteCall<OwnNames<Names, Args>, Args, Result, OneShort<Args>>
    >
  : Done;

/**
 * What is left with `Signatures`: a plain `Invocation` if one will do.
 * `WithSignatures<["a"], [(a: 1) => 0]>` gives `Invocation<["a"], [1], 0>`.
 */
export type WithSignatures<Names extends Spelling[], Signatures> = Signatures extends [
  (...args: infer Args) => infer Result,
]
  ? OwnNames<Names, Args> extends Names
    ? Invocation<Names, Args, Result>
    : Overloaded<Names, Signatures>
  : Signatures extends AnySignature[]
    ? Overloaded<Names, Signatures>
    : never;
