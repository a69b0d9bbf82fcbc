import type { MissingOf, Spelling } from "../../names/spelling.js";
import type { BindingsOf } from "../../names/values.js";
import type { ByName } from "../../names/verdict.js";
import type { UnlessAny } from "../../toolkit/refusal.js";
import type { KeysIn } from "../../toolkit/union.js";
import type { Prepared, With } from "./by-name.js";
import type { Calls, Partials } from "./by-position.js";

/**
 * A function that can be applied in steps, by position or by name. The type arguments describe what
 * remains. Without them it is an invocation whose names the compiler does not know.
 *
 * @example
 * ```ts
 * import { params, type Invocation } from "invocations";
 *
 * const power = params("n", "e").build((n: number, e: number) => n ** e);
 * const square: Invocation<["n"], [n: number], number> = power.with({ e: 2 });
 * ```
 */
export type Invocation<
  Names extends Spelling[] = string[],
  Args extends unknown[] = unknown[],
  Result = unknown,
> = (Calls<Names, Args, Result> extends infer Signatures ? Signatures : never) & Members<Names, Args, Result>;

/**
 * The members of an `Invocation`. As an alias of its own, two of these are compared by their type arguments, not
 * member by member.
 *
 * @example
 * ```ts
 * import { params, type Members } from "invocations";
 *
 * const abs: Members<["n"], [n: number], number> = params("n").build(Math.abs);
 * ```
 */
export type Members<Names extends Spelling[], Args extends unknown[], Result> = {
  /** Binds by name, in any order. Fires once nothing required is missing. */
  readonly with: With<Names, Args, Result>;

  /** Binds by name, as `with` does, but never fires. */
  prepare<Given extends object = never>(
    this: UnlessAny<Given, object>,
    values: ByName<Names, Args, Given, "never">,
  ): Prepared<Names, Args, Result, KeysIn<Given>>;

  /** Binds by position, as a call does, but never fires. */
  readonly partial: Partials<Names, Args, Result> extends infer Signatures ? Signatures : never;

  /** The number of required arguments that are missing. */
  readonly length: number;

  /** The function's name. Later steps have none. */
  readonly name: string;

  /** Carries the type arguments for the compiler. It is not there at run time. */
  readonly "~invocation": { names: Names; signature: (args: Args) => Result };
};

/**
 * The type that every invocation is assignable to. It can be inspected, but not applied.
 *
 * @example
 * ```ts
 * import { explain, params, type AnyInvocation } from "invocations";
 *
 * const all: AnyInvocation[] = [params("text").build(parseInt), params("n", "e").build(Math.pow)];
 * all.map((f) => explain(f)); // => ["parseInt(text = ?)", "pow(n = ?, e = ?)"]
 * ```
 */
export interface AnyInvocation {
  readonly "~invocation": { names: Spelling[]; signature: (args: never) => unknown };
  /** The number of required arguments that are missing. */
  readonly length: number;
  /** The function's name. Later steps have none. */
  readonly name: string;
}

/** What carries the type arguments of an invocation. */
export type Marked = Pick<AnyInvocation, "~invocation">;

/**
 * The required names that `F` lacks, as a tuple.
 *
 * @example
 * ```ts
 * import { params, type Missing } from "invocations";
 *
 * const greet = params("name", "title?").build((name: string, title = "Dr") => `${title} ${name}`);
 * const names: Missing<typeof greet> = ["name"];
 * ```
 */
export type Missing<F extends Marked> = MissingOf<F["~invocation"]["names"]>;

/**
 * The object of names that would complete `F`.
 *
 * @example
 * ```ts
 * import { params, type Bindings } from "invocations";
 *
 * const power = params("n", "e").build((n: number, e: number) => n ** e);
 * const values: Bindings<typeof power> = { n: 5, e: 2 };
 * ```
 */
export type Bindings<F extends Marked> = F["~invocation"] extends {
  names: infer Names extends Spelling[];
  signature: (args: infer Args extends unknown[]) => unknown;
}
  ? F["~invocation"] extends { bindings: infer OneOfSeveral }
    ? OneOfSeveral
    : BindingsOf<Names, Args>
  : never;

/**
 * What `F` gives when it fires.
 *
 * @example
 * ```ts
 * import { params, type ResultOf } from "invocations";
 *
 * const parse = params("text").build(parseInt);
 * const count: ResultOf<typeof parse> = 8;
 * ```
 */
export type ResultOf<F extends Marked> = F["~invocation"]["signature"] extends (args: never) => infer Result
  ? Result
  : never;
