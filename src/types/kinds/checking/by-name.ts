// The members of an invocation, for any kind that has rules. The public parameter types spell `VerdictOr` out, since an
// alias of an alias loses its name in signature help.

import type { PartialCounts } from "../../names/counts.js";
import type { Firing, NamesVerdict } from "../../names/verdict.js";
import type { AnswerNow, GateOn, IsGeneric, OrIfGeneric } from "../../toolkit/deferred.js";
import type { Assumed, IsUnchecked, LiteralsByName, WithoutCallbacks } from "../../toolkit/inference.js";
import type { AnyProblem, Refused } from "../../toolkit/refusal.js";
import type { KeysIn } from "../../toolkit/union.js";
import type { PlainAfterNames } from "../plain/by-name.js";
import type { PartialStep } from "./by-position.js";
import type { AnyRules, Ask, GenericValues, HeldIn, OrWanted, ShownBy } from "./rules.js";

/**
 * The parameter of a step by name on a generic, overloaded or keyed function.
 *
 * @example
 * ```ts
 * import type { NamedArguments, OverloadedRules } from "invocations";
 *
 * type Kind = OverloadedRules<["a"], [(a: number) => "one", (a: string) => "two"]>;
 * const values: NamedArguments<Kind, "never", { a: "x" }, {}> = { a: "y" };
 * ```
 */
export type NamedArguments<Kind extends AnyRules, When extends Firing, Given, NonCallbacks> = (
  IsUnchecked<Given> extends true
    ? unknown extends Given
      ? false
      : OfferedBy<Kind, NonCallbacks, When> | object
    : VerdictBy<Kind, Given, When>
) extends infer Verdict extends object | string
  ? Verdict
  : Given | WithoutCallbacks<NonCallbacks> | Ask<Kind, "namesHint">;

/**
 * Every valid name with its type, for completions and for the callbacks among the values.
 *
 * `OfferedBy<Flipping, {}, "never">` gives `{ a?: 1 | 2; b?: "x" | "y" }`.
 */
export type OfferedBy<Kind extends AnyRules, NonCallbacks, When> =
  OrIfGeneric<
    Ask<Kind, "offered", Assumed<NonCallbacks>, When>,
    Ask<Kind, "offered", {}, When>,
    GateOn<Kind>
  > extends infer Table extends object
    ? Table
    : never;

/**
 * Whether the verdict on `Given` waits for one of the user's type parameters, so that `Kind["args"]` must do.
 *
 * `FallsBack<Flipping, { a: 1 }, "never">` gives `false`.
 */
export type FallsBack<Kind extends AnyRules, Given, When> = IsGeneric<
  Ask<Kind, "namesVerdict", Given, When>,
  GateOn<Kind>
>;

/**
 * The type that an object of names must have, or a refusal.
 *
 * `VerdictBy<Flipping, { a: 1 }, "never">` gives `{ a: 1 }`.
 */
export type VerdictBy<Kind extends AnyRules, Given, When extends Firing> =
  FallsBack<Kind, Given, When> extends true
    ? [Kind["args"]] extends [never]
      ? Refused<GenericValues>
      : NamesVerdict<Kind["names"], Kind["args"], Given, When>
    : Ask<Kind, "namesVerdict", Given, When>;

/**
 * What such a step gives. Without the brackets in its test, TypeScript 5.4 infers `Given` from the parameter that the
 * step is passed to, and the values lose their literals.
 *
 * @example
 * ```ts
 * import type { AfterNames, OverloadedRules } from "invocations";
 *
 * type Kind = OverloadedRules<["a"], [(a: number) => "one", (a: string) => "two"]>;
 * const result: AfterNames<Kind, "when ready", { a: "x" }> = "two";
 * ```
 */
export type AfterNames<Kind extends AnyRules, When extends Firing, Given, Wanted = unknown> = [
  unknown,
  HeldIn<Kind>,
] extends [Given, unknown]
  ? WithoutNames<Kind, When>
  : [Given] extends [{} | null | undefined]
    ? OutcomeInTuple<Kind, When, Given, Wanted>[0]
    : Wanted;

/**
 * What a step gives whose object is `any` or `never`.
 *
 * `WithoutNames<Flipping, "always">` gives `"one" | "two"`.
 */
type WithoutNames<Kind extends AnyRules, When> = When extends "always" ? Ask<Kind, "results"> : never;

/**
 * The compiler works out every branch of a result in search of a place to infer `Wanted` at. That is the last branch of
 * `AfterNames`, which is never taken. It does not look into a tuple, so the costly part stands in one.
 *
 * `OutcomeInTuple<Flipping, "always", { a: 2; b: "y" }, unknown>` gives `["two"]`.
 */
type OutcomeInTuple<Kind extends AnyRules, When extends Firing, Given, Wanted> = [Given] extends [never]
  ? [WithoutNames<Kind, When>]
  : [OrWanted<Kind, Given, When, NamedOutcome<Kind, When, Given>, Wanted>];

/**
 * What a step by name gives by its values alone. Where they wait for a user's type parameter, the plain signature
 * decides.
 *
 * `NamedOutcome<Flipping, "always", { a: 1; b: "x" }>` gives `"one"`.
 */
type NamedOutcome<Kind extends AnyRules, When extends Firing, Given> =
  FallsBack<Kind, Given, When> extends true
    ? PlainAfterNames<Kind["names"], Kind["args"], Kind["result"], KeysIn<Given>, When>
    : Ask<Kind, "afterNames", Given, When>;

/** A function of one object of names, which always fires. */
export type ObjectCall<Kind extends AnyRules> = Kind extends unknown
  ? <Given extends object = never, NonCallbacks = {}, Wanted = unknown>(
      values: NamedArguments<Kind, "always", Given, NonCallbacks>,
    ) => AfterNames<Kind, "always", Given, Wanted>
  : never;

/**
 * Each signature stands twice, so that it is compared as erased with the member of a plain `Invocation`. The
 * intersection with `Function` merges the two again for a call. `UnlessAny` is spelt out, since a declaration file that
 * exports this member could not name it.
 *
 * @step
 */
type NamedStep<Kind extends AnyRules, When extends Firing> = Kind extends unknown
  ? {
      /** Binds by name. `with` fires once nothing required is missing, and `prepare` never does. */
      <Given extends object = never, NonCallbacks = {}, Wanted = unknown>(
        this: unknown extends Given ? AnyProblem : object,
        values: NamedArguments<Kind, When, Given, NonCallbacks>,
      ): AfterNames<Kind, When, Given, Wanted>;
      <Given extends object = never, NonCallbacks = {}, Wanted = unknown>(
        this: unknown extends Given ? AnyProblem : object,
        values: NamedArguments<Kind, When, Given, NonCallbacks>,
      ): AfterNames<Kind, When, Given, Wanted>;
    } & (Kind extends { triesVariables: true } ? VariableStep<Kind, When> : unknown) &
      Function
  : never;

/**
 * The second signature of a step by name, which the compiler tries if the first refuses the values.
 *
 * @step
 */
type VariableStep<Kind extends AnyRules, When extends Firing> = Kind extends unknown
  ? {
      /** Binds by name. `with` fires once nothing required is missing, and `prepare` never does. */
      <Given extends object = never, Wanted = unknown>(
        ...values: VariableArguments<Kind, When, Given>
      ): AfterNames<Kind, When, Readonly<Given>, Wanted>;
    }
  : never;

/**
 * The parameters of a step by name that has a variable with widened literals, such as `{ status: string }`, beside the
 * value that asks for those literals. An object that is written out is inferred as the same type, and only the compiler's
 * check of the argument tells the two apart. The step's first signature takes the written one, and this the variable.
 * For any other values it has a wrong count, so that it adds no error.
 *
 * @example
 * ```ts
 * import type { OverloadedRules, VariableArguments } from "invocations";
 *
 * type Kind = OverloadedRules<["a"], [(a: number) => "one", (a: string) => "two"]>;
 * const count: VariableArguments<Kind, "never", { a: 1 }>["length"] = 2;
 * ```
 */
export type VariableArguments<Kind extends AnyRules, When extends Firing, Given> = [
  AnswerNow<HasVariable<Kind, When, Given> extends true ? [true] : [false], GateOn<Given>> extends true
    ? [values: VerdictBy<Kind, Readonly<Given>, When>]
    : [values: object, none: never],
] extends [infer Verdict extends unknown[]]
  ? Verdict
  : [values: Given | LiteralsByName];

/** Whether the values are right, but only as variables. `readonly` names say that they are variables. */
type HasVariable<Kind extends AnyRules, When extends Firing, Given> = true extends
  IsUnchecked<Given> | ([Given] extends [VerdictBy<Kind, Given, When>] ? true : false)
  ? false
  : [Given] extends [VerdictBy<Kind, Readonly<Given>, When>]
    ? true
    : false;

/**
 * The members of a generic, overloaded or keyed invocation.
 *
 * @example
 * ```ts
 * import type { OverloadedRules, RuledMembers } from "invocations";
 *
 * type With = RuledMembers<OverloadedRules<["a"], [(a: 1) => "one", (a: 2) => "two"]>>["with"];
 * ```
 */
export type RuledMembers<Kind extends AnyRules> = {
  /** Binds by name, in any order. Fires once nothing required is missing. */
  readonly with: NamedStep<Kind, "when ready">;

  /** Binds by name, as `with` does, but never fires. */
  readonly prepare: NamedStep<Kind, "never">;

  /** Binds by position, as a call does, but never fires. */
  readonly partial: PartialStep<Kind, PartialCounts<Kind["names"]>> & Function;

  /** The number of required arguments that are missing. */
  readonly length: number;

  /** The function's name. Later steps have none. */
  readonly name: string;

  /** Carries the type arguments for the compiler. It is not there at run time. */
  readonly "~invocation": { names: Kind["names"]; signature: (args: Kind["args"]) => ShownBy<Kind> };
};
