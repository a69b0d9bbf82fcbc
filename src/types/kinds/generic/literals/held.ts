// Which literals a value keeps. The files of this folder follow a value through a step:
//
// 1. hints.ts gives it a contextual type, which decides the literals that the compiler infers for it.
// 2. written.ts checks an object that is written out, whose literals the compiler can still bring back.
// 3. This file takes the literals off again that a direct call would widen, before the result is worked out.
// 4. kept-literals.ts does that at once for `invoke` and its kin, which have no hint and keep every literal.
//
// A step keeps each value as it was given, since a later value may ask for it: `mapping(["admin"])((role: Role) => …)`.
// A direct call sees all its values at once, and widens the literals that none of them asks for.

import type { Placed } from "../../../names/placing.js";
import type { RestName, Spelling } from "../../../names/spelling.js";
import type { Candidate, Candidates } from "../../../search/matching.js";
import type { WidenedParams } from "../../../toolkit/signatures.js";
import type { TakesSymbolFor } from "../../../names/probing.js";
import type { WidenedLiteral, WidenedWithin } from "../../../toolkit/inference.js";
import type { ItemOr } from "../../../toolkit/tuple.js";
import type { Primitive, TrueIfUnion } from "../../../toolkit/union.js";
import type { Any } from "../../../toolkit/erasure.js";
import type { TakesValues } from "../calling.js";
import type { KeysTo, OutgrowsWidened } from "../object-parameters.js";
import type { ParameterOf } from "../state.js";

/** What a call infers from `Value` alone. `Inferred<[1, 2], unknown[]>` gives `number[]`. */
export type Inferred<Value, Parameter> = unknown extends Parameter
  ? WidenedLiteral<Value>
  : [Value, unknown[]] extends [[unknown, ...unknown[]], Parameter]
    ? AsList<Value, { [Index in keyof Value]: WidenedLiteral<Value[Index]> }>
    : Value;

/**
 * A tuple of several types and no literal was not written in the call, and stays a tuple.
 *
 * `AsList<[1, 2], [number, number]>` gives `number[]`.
 */
type AsList<Tuple, Widened, Item = Widened[keyof Widened & number]> = [Widened, true] extends [
  Tuple,
  TrueIfUnion<Item>,
]
  ? Tuple
  : Item[];

/** The values of a rest parameter, which stay a tuple. `EachInferred<[1, "a"], unknown>` gives `[number, string]`. */
type EachInferred<Values, Parameter> = { [Index in keyof Values]: Inferred<Values[Index], Parameter> };

/**
 * `Held` as a direct call would infer it.
 *
 * `AsCalled<<T>(x: T) => T, ["x"], { x: 1 }>` gives `{ x: number }`.
 */
export type AsCalled<Fn, Declared extends Spelling[], Held> = {
  [Name in keyof Held]: [Held[Name]] extends [string | number | bigint | boolean | [unknown, ...unknown[]]]
    ? Name extends RestName<Declared>
      ? EachInferred<Held[Name], ItemOr<ParameterOf<Fn, Declared, Name>>>
      : UnlessAskedFor<Fn, Declared, Held, Name, Inferred<Held[Name], ParameterOf<Fn, Declared, Name>>>
    : [Held[Name]] extends [Record<string, unknown>]
      ? WithoutSpareLiterals<Fn, Declared, Held, Name>
      : Held[Name];
};

/**
 * The object for `Name`, without the literals that its hint has kept, if the function takes it so. See `LiteralsWithin`.
 *
 * `WithoutSpareLiterals<<T>(a: T, b: Partial<T>) => T, ["a", "b"], { a: Row; b: { id: 1 } }, "b">` gives `{ id: number }`.
 */
type WithoutSpareLiterals<Fn, Declared extends Spelling[], Held, Name extends keyof Held> =
  true extends OutgrowsWidened<Fn, KeysTo<Declared, Name>, ParameterOf<Fn, Declared, Name>>
    ? [WidenedWithin<Held[Name]>] extends [Held[Name]]
      ? Held[Name]
      : TakesValues<
            Fn,
            Declared,
            Omit<Held, Name> & Record<Name, WidenedWithin<Held[Name]>>,
            Any
          > extends true
        ? WidenedWithin<Held[Name]>
        : Held[Name]
    : Held[Name];

/**
 * `Widened`, which is the value for `Name` without its literals, unless another value asks for those literals.
 *
 * `UnlessAskedFor<<T>(xs: T[], x: T) => T, ["xs", "x"], { xs: (1 | 2)[]; x: 1 }, "x", number>` gives `1`.
 */
type UnlessAskedFor<Fn, Declared, Held, Name extends keyof Held, Widened> = [Widened] extends [Held[Name]]
  ? Held[Name]
  : true extends AsksFor<
        Candidates<WidenedParams<Fn>, Placed<Declared, Omit<Held, Name>, never>, true>,
        ItemOr<Held[Name]>,
        ItemOr<Widened>
      >
    ? Held[Name]
    : Widened;

/**
 * Whether a candidate in another argument keeps `Literal` from being widened: a union of such literals, or the
 * parameter of a callback that takes `Literal` and not all of `Widened`.
 *
 * `AsksFor<{ wide: unknown; value: 1 | 2; path: []; flow: "out" }, 1, number>` gives `true`.
 */
type AsksFor<All, Literal, Widened> = All extends Candidate
  ? [Widened] extends [All["value"]]
    ? false
    : [Literal, All["flow"]] extends [All["value"], "in"]
      ? true
      : true extends (
            [Literal] extends [All["value"]] ? true : [All["value"]] extends [Widened] ? true : false
          )
        ? TrueIfUnion<All["value"]>
        : false
  : never;

/**
 * Whether a call keeps a literal for `Name` although it would take any, as it does for `R extends string`.
 *
 * `KeepsLiteral<<R extends string>(r: R) => R, ["r"], { r: "a" }>` gives `true`.
 */
export type KeepsLiteral<
  Fn,
  Declared extends Spelling[],
  Given,
  Name = keyof Given,
> = Name extends keyof Given
  ? [WidenedLiteral<Given[Name]>, ParameterOf<Fn, Declared, Name>] extends [
      ParameterOf<Fn, Declared, Name>,
      Primitive,
    ]
    ? [WidenedLiteral<Given[Name]>] extends [Given[Name]]
      ? false
      : TakesSymbolFor<Fn, Declared, Name>
    : false
  : never;
