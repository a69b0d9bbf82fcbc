// How a feature, such as `inject`, takes an invocation of any kind. It sees the invocation as one `Case`, or a union of
// invocations as several. That works also where the names are the user's own type parameters.
//
// Each feature has the same type parameters for this. `Names`, `Args` and `Result` are inferred from the
// marker and `F` from the whole, and `Gate` is the gate that deferred.ts describes.

import type { Spelling } from "../names/spelling.js";
import type { AnswerNow } from "../toolkit/deferred.js";
import type { Refused } from "../toolkit/refusal.js";
import type { AnySignature } from "../toolkit/signatures.js";
import type { Intersected, TrueIfUnion } from "../toolkit/union.js";
import type { GenericRules } from "../kinds/generic/invocation.js";
import type { GenericState } from "../kinds/generic/state.js";
import type { KeyedRules } from "../kinds/keyed/invocation.js";
import type { OverloadedRules } from "../kinds/overloaded/invocation.js";
import type { AnyInvocation, Marked } from "../kinds/plain/invocation.js";
import type { AnyNamedRules, Ask } from "../kinds/checking/rules.js";
import type { EXPECTED_INVOCATION } from "../../runtime/clauses.js";

/** One invocation of any kind, as a feature such as `invoke` sees it. */
export interface Case<
  Names extends Spelling[] = Spelling[],
  Args extends unknown[] = unknown[],
  Result = unknown,
  Kind = unknown,
> {
  names: Names;
  args: Args;
  result: Result;
  /** The `Rules` of its kind, or `unknown` for a plain one. */
  rules: Kind;
}

/**
 * Whether no one signature is sound for it, so that it has no `args` to fall back on.
 * `HasNoFallback<Case<["a?"], never, 0, object>>` gives `true`.
 */
export type HasNoFallback<One extends Case> = unknown extends One["rules"]
  ? false
  : [One["args"]] extends [never]
    ? true
    : false;

/** The sentence for a value that is no invocation. */
type NotAnInvocation = `${typeof EXPECTED_INVOCATION}. Declare the function with params(...).build(fn).`;

/** The member from which the compiler infers an invocation's names, parameters and result. */
export interface InferredFrom<Names, Args, Result> {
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

/**
 * Whether `F` needs more than its one plain signature: it is a union, or is generic, overloaded or keyed.
 *
 * `HasSeveralCases<{ "~overloads": [] }, never>` gives `true`.
 */
type HasSeveralCases<F, Gate> = AnswerNow<
  0 extends 1 & F
    ? [false]
    : TrueIfUnion<F> extends never
      ? [F] extends [never]
        ? [false]
        : F extends { "~overloads": unknown } | { "~generic": unknown } | { "~keyed": unknown }
          ? [true]
          : [false]
      : [true],
  Gate
>;

/** The cases of `F`, as a union. `CasesOf<Marked, ["a"], [1], 0, never>` gives `Case<["a"], [1], 0>`. */
export type CasesOf<F, Names extends Spelling[], Args extends unknown[], Result, Gate> =
  HasSeveralCases<F, Gate> extends true ? EachCase<F> : Case<Names, Args, Result>;

/**
 * The `Case` for each member of the union `F`.
 *
 * `EachCase<InferredFrom<["a"], [1], 0>>` gives `Case<["a"], [1], 0>`.
 */
export type EachCase<F> =
  F extends InferredFrom<infer Names extends Spelling[], infer Args extends unknown[], infer Result>
    ? Case<Names, Args, Result, RulesOf<F>>
    : never;

/**
 * Joins the verdicts of several cases, each given in a one-element tuple. A refusal wins, and so does `false`, which means
 * "not checked yet". Otherwise the values must fit every case. `Strictest<["No."] | [{ a: 1 }]>` gives `"No."`.
 */
export type Strictest<Tuples extends [unknown]> =
  TrueIfUnion<Tuples> extends never
    ? Tuples[0]
    : Extract<Tuples[0], string | false | Refused<unknown>> extends never
      ? Intersected<Tuples>
      : Extract<Tuples[0], string | false | Refused<unknown>>;

/**
 * The rules of the kind that `F` is of, or `unknown`.
 *
 * `RulesOf<InferredFrom<["a"], [1], 0>>` gives `unknown`.
 */
export type RulesOf<F> = F extends { "~invocation": { names: infer Names extends Spelling[] } }
  ? F extends { "~overloads": infer Signatures extends AnySignature[] }
    ? OverloadedRules<Names, Signatures>
    : F extends { "~generic": infer State extends GenericState }
      ? GenericRules<State>
      : F extends {
            "~keyed": {
              members: infer Members;
              declared: infer Declared extends Spelling[];
              bound: infer Bound;
            };
          }
        ? KeyedRules<{ names: Names; members: Members; declared: Declared; bound: Bound }>
        : unknown
  : unknown;

/**
 * The type of `this` in a function that needs one signature, which a keyed invocation has once its key is bound.
 * There the sentence comes ahead of the invocation's long type.
 *
 * `UnlessKeyIsOpen<Marked, never, "fine">` gives `"fine"`.
 */
export type UnlessKeyIsOpen<F, Gate, Fine = unknown> =
  AnswerNow<
    [Extract<F, { "~keyed": unknown }>] extends [never] ? [false] : 0 extends 1 & F ? [false] : [true],
    Gate
  > extends true
    ? "The types depend on a key that is not bound yet. Bind it first."
    : Fine;

/**
 * The parameter of such a function. It holds the sentence too, since `pipe` does not look at `this`.
 *
 * `OperandWithKey<Marked, [], [], 0, never>` gives `Marked`.
 */
export type OperandWithKey<F, Names, Args, Result, Gate> = UnlessKeyIsOpen<
  F,
  Gate,
  Operand<F, Names, Args, Result, Gate>
>;

/**
 * Parameters for the remaining names that have every valid key, also where there is no fallback.
 *
 * `KnownArgs<Case<["a"], [1]>>` gives `[1]`.
 */
export type KnownArgs<One extends Case> = One["rules"] extends infer Kind extends AnyNamedRules
  ? Extract<Ask<Kind, "argsBeside", {}>, unknown[]>
  : One["args"];
