// The signatures of a function that is both overloaded and generic.
//
// The compiler cannot apply one of several generic signatures to a list of types, so steps go by the signatures with
// their type parameters widened. Those would refuse good calls: `(x: T) => void` becomes `(x: unknown) => void`, and
// `keyof T` becomes `never`. Here they are loosened until they refuse only what no call takes.

import type { GateOn, IsGeneric, OrIfGeneric } from "../../toolkit/deferred.js";
import type { Numbered, NumberOf, TakesSymbolFor } from "../../names/probing.js";
import type { Any } from "../../toolkit/erasure.js";
import type { AnySignature, IsWidened, Listed } from "../../toolkit/signatures.js";
import type { Position } from "../../toolkit/tuple.js";

/**
 * The signatures of `Fn`, with the generic ones loosened.
 *
 * `Loosened<unknown, [1]>` gives `[1]`.
 */
export type Loosened<Fn, List> = unknown extends Fn
  ? List
  : {
      [Index in keyof List]: IsWidened<Fn, List[Index]> extends true
        ? LoosenedSignature<Fn, List[Index]>
        : List[Index];
    };

/** One widened signature, with each parameter loosened and no `never` left in its result. */
type LoosenedSignature<Fn, One, Gate = GateOn<One>> =
  One extends Listed<infer This, infer Params extends unknown[], infer Result>
    ? Listed<
        This,
        {
          [Index in keyof Params]:
            | LoosenedType<Params[Index], Gate>
            | OrIfGeneric<LostKeys<Fn, Params, WithoutNever<Result, Gate>, Index>, never, Gate>;
        },
        WithoutNever<Result, Gate>
      >
    : never;

/**
 * One of the user's own type parameters stays as it is. `LoosenedType<never, never>` gives `unknown`, and
 * `LoosenedType<{ keys: never[] }, never>` gives `{ keys: unknown[] }`.
 */
type LoosenedType<Type, Gate, Depth extends unknown[] = []> =
  IsGeneric<Type, Gate> extends true
    ? Type
    : [Type] extends [never]
      ? unknown
      : Depth extends Deepest
        ? Type
        : LoosenedMember<Type, Gate, [...Depth, 0]>;

/** Loosening stops three levels inside a type. */
type Deepest = [0, 0, 0];

/**
 * A method's parameters are compared both ways. A guard stays as it is, since it chooses its own signature.
 *
 * `LoosenedMember<never[], never, []>` gives `unknown[]`.
 */
type LoosenedMember<Type, Gate, Depth extends unknown[]> = Type extends AnySignature
  ? Type extends (value: Any, ...rest: Any[]) => value is Any
    ? Type
    : Type extends (...args: infer Params) => infer Result
      ? { method(...args: Params): LoosenedType<Result, Gate, Deepest> }["method"]
      : Type
  : Type extends readonly unknown[] | Record<string, unknown>
    ? { [Key in keyof Type]: LoosenedType<Type[Key], Gate, Depth> }
    : Type;

/**
 * Widening turns `keyof T` into `never`, which vanishes from a union. To find where one was, this offers the erased
 * function a symbol in each place. If it takes that, and does not take just anything, any key is let in there.
 * It may be another signature that takes the symbol, so the call must also give this one's `Result`.
 *
 * `LostKeys<<T>(key: keyof T) => 0, [never], 0, "0">` gives `PropertyKey`.
 */
type LostKeys<Fn, Params extends unknown[], Result, Index, Probe = symbol | symbol[]> = Probe extends unknown
  ? [Probe] extends [Params[Position<Index>]]
    ? never
    : TakesSymbolFor<Fn, Numbered<Params>, NumberOf<Index>, {}, unknown, never> extends true
      ? never
      : TakesSymbolFor<Fn, Numbered<Params>, NumberOf<Index>, Probe, Result, never> extends true
        ? Probe extends symbol
          ? PropertyKey
          : readonly (
              | PropertyKey
              | LoosenedType<Extract<Params[Position<Index>], readonly unknown[]>[number], GateOn<Params>>
            )[]
        : never
  : never;

/**
 * A result, with `unknown` where widening left `never`, which would be assignable to anything.
 *
 * `WithoutNever<never[], never>` gives `unknown[]`.
 */
type WithoutNever<Result, Gate> = OrIfGeneric<
  [Result] extends [never]
    ? unknown
    : Result extends readonly unknown[]
      ? EachWithoutNever<Result, Gate>
      : Result,
  Result,
  Gate
>;

/**
 * A list, with each element loosened that widening turned into `never` or a list of it.
 *
 * `EachWithoutNever<[never[], 1], never>` gives `[unknown[], 1]`.
 */
type EachWithoutNever<List, Gate> = {
  [Index in keyof List]: OrIfGeneric<
    List[Index] extends never[] ? LoosenedType<List[Index], Gate> : List[Index],
    List[Index],
    Gate
  >;
};
