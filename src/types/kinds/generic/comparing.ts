// What decides whether one step is assignable to another, as in a list of steps or in a variable that is reassigned.

import type { ParameterOf } from "./state.js";
import type { Placed } from "../../names/placing.js";
import type { TakesSymbolFor } from "../../names/probing.js";
import type { Spelling } from "../../names/spelling.js";
import type { ResultFor } from "../../search/exact.js";
import type { GateOn, OrIfGeneric } from "../../toolkit/deferred.js";
import type { WidenedParams, WidenedResult } from "../../toolkit/signatures.js";
import type { Primitive, TrueIfUnion } from "../../toolkit/union.js";
import type { AreIndependent } from "./declaration.js";
import type { Inferred } from "./literals/held.js";

/**
 * Whether only one parameter of `Fn` is no concrete primitive, as in `take(n, xs)`. The order of its parameters then
 * makes no difference to a step.
 *
 * `IsSimple<<T>(n: number, xs: T[]) => T[]>` gives `true`.
 */
type IsSimple<Fn> = OrIfGeneric<AreIndependent<Fn, WidenedParams<Fn>>, false, GateOn<Fn>>;

/**
 * `Fn`, as two steps compare it. A simple function stands in a union with an object to which every function is
 * assignable. So two of them are compared by what they give, whatever the order of their parameters is.
 *
 * `ComparedFunction<<T>(xs: T[], x: T) => T>` gives `<T>(xs: T[], x: T) => T`.
 */
export type ComparedFunction<Fn> =
  IsSimple<Fn> extends true ? Fn | { length: number; gives?: MarkedResult<Fn> } : Fn;

/**
 * What a simple function gives for a marked value. Where the search cannot tell, the function stands for itself.
 *
 * `MarkedResult<<T>(n: number, xs: T[]) => Set<T>>` gives `Set<"~mark">`.
 */
type MarkedResult<
  Fn,
  Wide = WidenedResult<Fn>,
  Found = ResultFor<Fn, MarkedArguments<WidenedParams<Fn>>, Wide>,
> = [Wide] extends [Found] ? Fn : Found;

/** `MarkedArguments<[number, unknown[]]>` gives `[number, "~mark"[]]`. */
type MarkedArguments<Params> = {
  [Index in keyof Params]: unknown extends Params[Index]
    ? "~mark"
    : Params[Index] extends Primitive
      ? Params[Index]
      : "~mark"[];
};

/**
 * The values `Held`, as two steps compare them: by position, since their names do not matter. Of a simple function only
 * the value counts that is for no concrete primitive.
 *
 * `ComparedValues<<T>(n: number, xs: T[]) => T, ["n", "xs"], { n: 2; xs: Date[] }>` gives `[Date[]]`.
 */
export type ComparedValues<Fn, Declared extends Spelling[], Held, Values = Comparable<Fn, Declared, Held>> =
  IsSimple<Fn> extends true
    ? [
        {
          [Name in keyof Values]: [ParameterOf<Fn, Declared, Name>] extends [Primitive]
            ? never
            : Values[Name];
        }[keyof Values],
      ]
    : Placed<Declared, Values, unknown>;

/**
 * `Held` without the literals that settle no type parameter. Two steps that agree in this are assignable to each
 * other, as `taking(2)` and `taking(3)` are. A value that has one of the user's type parameters stays as it is.
 *
 * `Comparable<<T>(n: number, xs: T[]) => T, ["n", "xs"], { n: 2 }>` gives `{ n: number }`.
 */
type Comparable<Fn, Declared extends Spelling[], Held> = Held extends unknown
  ? {
      [Name in keyof Held]: OrIfGeneric<
        ComparableValue<Fn, Declared, Name, Held[Name], ParameterOf<Fn, Declared, Name>>,
        Held[Name],
        GateOn<Name>
      >;
    }
  : never;

/**
 * One value of `Comparable`. A value for a primitive parameter counts only if that is a type parameter.
 *
 * `ComparableValue<<N extends number>(n: N) => N, ["n"], "n", 2, number>` gives `2`.
 */
type ComparableValue<Fn, Declared, Name, Value, Parameter> = [Parameter] extends [
  Primitive | readonly Primitive[],
]
  ? TakesSymbolFor<Fn, Declared, Name, Value extends readonly unknown[] ? symbol[] : symbol> extends true
    ? Value
    : Parameter
  : Inferred<AsAnnotated<Value>, Parameter>;

/** An annotation may have `1[]` or `(1 | 2)[]` for a list that was written out. `AsAnnotated<"a"[]>` gives `["a"]`. */
type AsAnnotated<Value> = [Value] extends [(infer Item extends Primitive)[]]
  ? [Item[], TrueIfUnion<Exclude<Item, number>>] extends [Value, never]
    ? [Item] extends [never]
      ? Value
      : [Item extends number ? number : Item]
    : Value
  : Value;
