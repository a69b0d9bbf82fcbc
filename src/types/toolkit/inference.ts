// Steers what the compiler infers from an argument.

import type { GateOn } from "./deferred.js";
import type { TrueIfUnion } from "./union.js";

/**
 * The compiler infers nothing from an object or list that has a callback to be typed in it, unless it
 * is mapped. Through this it learns the other values first, with `unknown` for the callbacks, also one level down.
 */
export type WithoutCallbacks<NonCallbacks> = {
  [Key in keyof NonCallbacks]:
    NonCallbacks[Key] | { [Inner in keyof NonCallbacks[Key]]: NonCallbacks[Key][Inner] };
};

/**
 * What `WithoutCallbacks` learnt, where each callback fits anything. `Assumed<[1, unknown]>` gives
 * `[1, never]`.
 */
export type Assumed<NonCallbacks> = {
  [Key in keyof NonCallbacks]: unknown extends NonCallbacks[Key]
    ? 0 extends 1 & NonCallbacks[Key]
      ? NonCallbacks[Key]
      : never
    : AssumedWithin<NonCallbacks[Key]>;
};

type AssumedWithin<Value> = [Value] extends [Record<string, unknown>]
  ? unknown extends Value[keyof Value]
    ? Assumed<Value>
    : Value
  : Value;

/** Any value at all. As a contextual type it keeps a literal such as `"utf8"`, and makes a tuple of `[1, 2]`. */
export type KeepsLiterals = AnyValue | LiteralsByName | [];

export type LiteralsByName = { [name: string]: KeepsLiterals };

/**
 * The compiler may take the union of a list's elements as the context of each, and an `unknown` would swallow the
 * others. `WithoutUnknown<[unknown, 1]>` gives `[AnyValue, 1]`.
 */
export type WithoutUnknown<List> = {
  [Index in keyof List]: unknown extends List[Index] ? AnyValue : List[Index];
};

/** The contextual type of arguments for `List`, which keeps every literal. */
export type LiteralsIn<List> = KeepsLiterals[] | WithoutUnknown<List>;

/**
 * Keeps the literals in an object of names while that is inferred. Once `Gate` is known it is `never`, so it accepts
 * nothing itself.
 */
export type LiteralHint<Gate> = Record<Gate & string, LiteralsByName>[Gate & string];

/**
 * Whether there are no keys to check: `Given` is `any`, or is `never` since it is not inferred yet.
 * `IsUnchecked<never>` gives `true`.
 */
export type IsUnchecked<Given> = unknown extends Given ? true : [Given] extends [never] ? true : false;

/** A result in which the compiler does not search for what to infer. `Unsearched<1>` gives `1`. */
export type Unsearched<Result> = Result extends infer Same ? Same : never;

/**
 * The same for a result that may be one of the user's type parameters, for which `Unsearched` would wait. It waits only
 * for `Until`. `UnsearchedUntil<1, []>` gives `1`.
 */
export type UnsearchedUntil<Result, Until> = [Result] | GateOn<Until> extends [infer Same] ? Same : never;

/**
 * Any value. As a constraint or contextual type it keeps a literal, but not one inside an object.
 *
 * @example
 * ```ts
 * import type { AnyValue } from "invocations";
 *
 * const boxed = <Value extends AnyValue>(value: Value) => ({ value });
 * ```
 */
export type AnyValue = "" | 0 | 0n | boolean | null | undefined | void | {};

/** `WidenedLiteral<"a">` gives `string`, and `WidenedLiteral<"a" | "b">` gives `"a" | "b"`. */
export type WidenedLiteral<Type> =
  TrueIfUnion<Type> extends never
    ? Type extends string
      ? {} extends Record<Type, 0>
        ? Type
        : string
      : Type extends number
        ? {} extends Record<Type, 0>
          ? Type
          : number
        : Type extends boolean
          ? boolean
          : Type extends bigint
            ? bigint
            : Type
    : Type;

/** A plain object or list with the literals in it widened. `WidenedWithin<{ a: [1] }>` gives `{ a: number[] }`. */
export type WidenedWithin<Type, Depth extends unknown[] = []> = Depth extends [0, 0, 0, 0]
  ? Type
  : Type extends unknown[]
    ? (EachWidened<Type, Depth> & unknown[])[number][]
    : Type extends readonly unknown[] | Record<string, unknown>
      ? EachWidened<Type, Depth>
      : Type;

type EachWidened<Type, Depth extends unknown[]> = Depth extends unknown
  ? {
      [Key in keyof Type]: WidenedWithin<WidenedLiteral<Type[Key]>, [...Depth, 0]>;
    }
  : never;

/**
 * Infers `Type`, with `Hint` as its contextual type. In a union of the two, a value that is a member of `Hint`
 * would be matched with that, and not inferred.
 */
export type Hinted<Type, Hint> = [Type] extends [never] ? Hint : Type;

/**
 * In a union with a function type, this infers the whole type of the argument, and accepts no argument itself. It is
 * a kind of `undefined`, the only other member with which the compiler still carries a generic function's type
 * parameters over.
 */
export type Witness<Whole> = Whole & undefined;
