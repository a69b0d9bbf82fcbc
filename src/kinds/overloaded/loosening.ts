// The signatures of a function that is both overloaded and generic.
//
// The compiler cannot apply one of several generic signatures to a list of types, so steps go by the signatures with
// their type parameters widened. Those would refuse good calls: `(x: T) => void` becomes `(x: unknown) => void`, and
// `keyof T` becomes `never`. Here they are loosened until they refuse only what no call takes.

import type { Any, TakesErased } from "../../toolkit/erasure.js";
import type { AnySignature, IsWidened } from "../../toolkit/signatures.js";
import type { Position } from "../../toolkit/tuple.js";

/** The signatures of `Fn`, with the generic ones loosened. */
export type Loosened<Fn, List> = unknown extends Fn
  ? List
  : {
      [Index in keyof List]: IsWidened<Fn, List[Index]> extends true
        ? LoosenedSignature<Fn, List[Index]>
        : List[Index];
    };

type LoosenedSignature<Fn, One> = One extends [infer This, infer Params extends unknown[], infer Result]
  ? [
      This,
      { [Index in keyof Params]: LoosenedType<Params[Index]> | LostKeys<Fn, Params, Index> },
      WithoutNever<Result>,
    ]
  : never;

/** `LoosenedType<never>` gives `unknown`, and `LoosenedType<{ keys: never[] }>` gives `{ keys: unknown[] }`. */
type LoosenedType<Type, Depth extends unknown[] = []> = [Type] extends [never]
  ? unknown
  : Depth extends [0, 0, 0]
    ? Type
    : LoosenedMember<Type, [...Depth, 0]>;

/** A method's parameters are compared both ways. A guard stays as it is, since it chooses its own signature. */
type LoosenedMember<Type, Depth extends unknown[]> = Type extends AnySignature
  ? Type extends (value: Any, ...rest: Any[]) => value is Any
    ? Type
    : Type extends (...args: infer Params) => infer Result
      ? { method(...args: Params): [Result] extends [never] ? unknown : Result }["method"]
      : Type
  : Type extends readonly unknown[] | Record<string, unknown>
    ? { [Key in keyof Type]: LoosenedType<Type[Key], Depth> }
    : Type;

/**
 * Widening turns `keyof T` into `never`, which vanishes from a union. To find where one was, this offers the erased
 * function a symbol in each place. If it takes that, and does not take just anything, any key is let in there.
 */
type LostKeys<Fn, Params extends unknown[], Index, Probe = symbol | symbol[]> = Probe extends unknown
  ? [Probe] extends [Params[Position<Index>]]
    ? never
    : TakesErased<Fn, Probed<Params, Index, {}>> extends true
      ? never
      : TakesErased<Fn, Probed<Params, Index, Probe>> extends true
        ? Probe extends symbol
          ? PropertyKey
          : readonly (
              PropertyKey | LoosenedType<Extract<Params[Position<Index>], readonly unknown[]>[number]>
            )[]
        : never
  : never;

/** `Probed<[1, 2], "1", symbol>` gives `[never, symbol]`. */
type Probed<Params, Index, Probe> = { [Place in keyof Params]: Place extends Index ? Probe : never };

/** `WithoutNever<never[]>` gives `unknown[]`. */
type WithoutNever<Result> = [Result] extends [never]
  ? unknown
  : Result extends readonly unknown[]
    ? { [Index in keyof Result]: Result[Index] extends never[] ? LoosenedType<Result[Index]> : Result[Index] }
    : Result;
