// An invocation with several signatures. The names alone decide when it fires, and the values which
// signatures go on.

import type { Bare, OptionalSpelling, RestSpelling, Spelling } from "../../names/spelling.js";
import type { UnlessAny } from "../../toolkit/refusal.js";
import type { AnySignature } from "../../toolkit/signatures.js";
import type { RequiredPart, Tail } from "../../toolkit/tuple.js";
import type { CompleteCall } from "../plain/by-position.js";
import type { Invocation } from "../plain/invocation.js";
import type { Prefixes } from "../plain/prefixes.js";
import type { AfterNames, OverloadedByName } from "./by-name.js";
import type { OverloadedStep, PartialCounts, PrefixCounts } from "./by-position.js";

/**
 * An invocation of an overloaded function. `Signatures` are those that are left, each with the
 * parameters that remain. `Direct` is the function's own type, where a complete call has that. It is
 * also an `Invocation` of its last signature.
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
> = (PrefixCounts<Names> extends [] ? unknown : OverloadedStep<Names, Signatures, PrefixCounts<Names>>) &
  OverloadedMembers<Names, Signatures> &
  CompleteCalls<Names, Signatures, Direct>;

/**
 * The members of an `Overloaded`. It is public so that a declaration file can name it.
 *
 * @example
 * ```ts
 * import type { OverloadedMembers } from "invocations";
 *
 * type With = OverloadedMembers<["a"], [(a: 1) => "one", (a: 2) => "two"]>["with"];
 * ```
 */
export interface OverloadedMembers<Names extends Spelling[], Signatures extends AnySignature[]> {
  /** Binds by name, in any order. Fires once nothing required is missing. */
  with<Given extends object = never, NonCallbacks = {}>(
    this: UnlessAny<Given, object>,
    values: OverloadedByName<Names, Signatures, Given, NonCallbacks, "when ready">,
  ): AfterNames<Names, Signatures, Given, "when ready">;

  /** Binds by name, as `with` does, but never fires. */
  prepare<Given extends object = never, NonCallbacks = {}>(
    this: UnlessAny<Given, object>,
    values: OverloadedByName<Names, Signatures, Given, NonCallbacks, "never">,
  ): AfterNames<Names, Signatures, Given, "never">;

  /** Binds by position, as a call does, but never fires. */
  readonly partial: OverloadedStep<Names, Signatures, PartialCounts<Names>>;

  /** Carries the signatures for the compiler. It is not there at run time. */
  readonly "~overloads": Signatures;
}

/**
 * The names as one signature has them: an optional one that it needs is required, and one that it
 * lacks is gone. `OwnNames<["a", "b?", "c?"], [1, 2]>` gives `["a", "b"]`.
 */
export type OwnNames<
  Names extends Spelling[],
  Args extends unknown[],
  Kept extends Spelling[] = [],
> = Names extends [infer Name extends Spelling, ...infer Later extends Spelling[]]
  ? Args extends []
    ? Names extends (OptionalSpelling | RestSpelling)[]
      ? Kept
      : [...Kept, ...Names]
    : OwnNames<
        Later,
        Tail<Args>,
        [...Kept, Name extends string[] ? OwnKeys<Name, Extract<Args[0], object>> : OwnName<Name, Args[0]>]
      >
  : Kept;

/** `OwnName<"a?", 1>` gives `"a"`. */
type OwnName<Name, Type> = Name extends `${infer Needed}?`
  ? undefined extends Type
    ? Name
    : Needed
  : Name & string;

/** `OwnKeys<["j?", "k?"], { j: 1; k?: 2 }>` gives `["j", "k?"]`. */
type OwnKeys<Keys extends string[], Options> = {
  [Index in keyof Keys]: Options extends Record<Bare<Keys[Index]>, infer Type>
    ? OwnName<Keys[Index], Type>
    : Keys[Index];
};

/**
 * A signature that fires for each of `Signatures`. The last one that has `Names` as they are stands
 * there as a whole `Invocation`; `After` holds those behind it.
 */
type CompleteCalls<
  Names extends Spelling[],
  Signatures extends AnySignature[],
  Direct,
  Before = Signatures,
  After = unknown,
> = Before extends [...infer Earlier, (...args: infer Args) => infer Result]
  ? OwnNames<Names, Args> extends Names
    ? // Of two equal signatures the compiler keeps the first, so prefixes go ahead of all that fire.
      PrefixesOf<Names, Args, Result> &
        Direct &
        EachComplete<Names, Earlier> &
        Invocation<Names, Args, Result> &
        After
    : CompleteCalls<Names, Signatures, Direct, Earlier, OneComplete<Names, Args, Result> & After>
  : Direct &
      After & {
        readonly "~invocation": { names: Names; signature: (args: never) => ReturnType<Signatures[number]> };
      };

type PrefixesOf<Names, Args, Result> =
  RequiredPart<Args> extends [...infer Longest extends [unknown, ...unknown[]], unknown]
    ? Prefixes<Names, Args, Result, Longest>
    : unknown;

/** `EachComplete<["a"], [(a: 1) => 0]>` gives `(a: 1) => 0`. */
type EachComplete<Names extends Spelling[], Signatures, Done = unknown> = Signatures extends [
  (...args: infer Args) => infer Result,
  ...infer Later,
]
  ? EachComplete<Names, Later, Done & OneComplete<Names, Args, Result>>
  : Done;

type OneComplete<Names extends Spelling[], Args extends unknown[], Result> = CompleteCall<
  OwnNames<Names, Args>,
  Args,
  Result,
  RequiredPart<Args> extends [...infer Fewer, unknown] ? Fewer : []
>;

/**
 * What is left with `Signatures`: a plain `Invocation` if one will do.
 * `Narrowed<["a"], [(a: 1) => 0]>` gives `Invocation<["a"], [1], 0>`.
 */
export type Narrowed<Names extends Spelling[], Signatures> = Signatures extends [
  (...args: infer Args) => infer Result,
]
  ? OwnNames<Names, Args> extends Names
    ? Invocation<Names, Args, Result>
    : Overloaded<Names, Signatures>
  : Signatures extends AnySignature[]
    ? Overloaded<Names, Signatures>
    : never;
