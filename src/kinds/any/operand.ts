// How a function takes an invocation. One that is a union, or overloaded, has several cases; any other
// has one, which is known also where its names are the user's type parameters.
//
// Each such function has these type parameters. `Names`, `Args` and `Result` are inferred from the
// marker and `F` from the whole, and `Gate` is the gate that deferred.ts describes.

import type { Spelling } from "../../names/spelling.js";
import type { AnswerNow } from "../../toolkit/deferred.js";
import type { Refused } from "../../toolkit/refusal.js";
import type { Intersected, TrueIfUnion } from "../../toolkit/union.js";
import type { AnyInvocation, Marked } from "../plain/invocation.js";

export interface Case<
  Names extends Spelling[] = Spelling[],
  Args extends unknown[] = unknown[],
  Result = unknown,
  Signatures = unknown,
> {
  names: Names;
  args: Args;
  result: Result;
  /** The list of an overloaded one, or `unknown`. */
  signatures: Signatures;
}

/**
 * Whether it is overloaded and no one signature has its names as they are, so that it has no `args` to
 * fall back on. `HasNoFallback<Case<["a?"], never, 0, [(a: 1) => 0]>>` gives `true`.
 */
export type HasNoFallback<One extends Case> = unknown extends One["signatures"]
  ? false
  : [One["args"]] extends [never]
    ? true
    : false;

type NotAnInvocation = "Expected an invocation. Declare the function with params(...).build(fn).";

interface InferredFrom<Names, Args, Result> {
  readonly "~invocation": { names: Names; signature: (args: Args) => Result };
}

/**
 * The type of the parameter. The middle branch is only there for inference.
 * `Operand<() => 0, [], [], 0, never>` gives `NotAnInvocation`.
 */
export type Operand<F, Names, Args, Result, Gate> =
  AnswerNow<[F] extends [Marked] ? [true] : [false], Gate> extends infer IsMarked
    ? IsMarked extends false
      ? NotAnInvocation
      : IsMarked extends 0
        ? InferredFrom<Names, Args, Result>
        : IsMarked extends true
          ? F
          : F & AnyInvocation
    : never;

/** `HasSeveralCases<{ "~overloads": [] }, never>` gives `true`. */
type HasSeveralCases<F, Gate> = AnswerNow<
  0 extends 1 & F
    ? [false]
    : TrueIfUnion<F> extends never
      ? [F] extends [never]
        ? [false]
        : F extends { "~overloads": unknown }
          ? [true]
          : [false]
      : [true],
  Gate
>;

/** The cases of `F`, as a union. `CasesOf<Marked, ["a"], [1], 0, never>` gives `Case<["a"], [1], 0>`. */
export type CasesOf<F, Names extends Spelling[], Args extends unknown[], Result, Gate> =
  HasSeveralCases<F, Gate> extends true ? EachCase<F> : Case<Names, Args, Result>;

/** `EachCase<InferredFrom<["a"], [1], 0>>` gives `Case<["a"], [1], 0>`. */
type EachCase<F> =
  F extends InferredFrom<infer Names extends Spelling[], infer Args extends unknown[], infer Result>
    ? Case<Names, Args, Result, F extends { "~overloads": infer Signatures } ? Signatures : unknown>
    : never;

/**
 * One verdict from that of each case, in a box: a refusal, or `false` for unchecked, or else what fits
 * them all. `Strictest<["No."] | [{ a: 1 }]>` gives `"No."`.
 */
export type Strictest<Boxes extends [unknown]> =
  TrueIfUnion<Boxes> extends never
    ? Boxes[0]
    : Extract<Boxes[0], string | false | Refused<unknown>> extends never
      ? Intersected<Boxes>
      : Extract<Boxes[0], string | false | Refused<unknown>>;
