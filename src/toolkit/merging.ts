// One type for what several signatures take, so that completions and callbacks have something to go by.

import type { AnySignature } from "./signatures.js";
import type { Tail } from "./tuple.js";
import type { KeysIn, TrueIfUnion } from "./union.js";

/**
 * A union with its functions made one, since several would give a callback no parameter types.
 * `Merged<((x: 1) => 0) | ((x: 2) => 0)>` gives `(...args: [1] | [2]) => 0`.
 */
type Merged<Union, Functions extends AnySignature = Extract<Union, AnySignature>> =
  TrueIfUnion<Functions> extends never
    ? Union
    : Exclude<Union, AnySignature> | ((...args: Parameters<Functions>) => ReturnType<Functions>);

/** `MergedTables<{ a: 1 } | { a: 2; b: 3 }>` gives `{ a?: 1 | 2; b?: 3 }`. */
export type MergedTables<Tables> = Tables[] extends unknown
  ? { [Name in KeysIn<Tables>]?: Merged<Tables extends unknown ? Tables[Name & keyof Tables] : never> }
  : never;

/** `MergedLists<[1] | [2, 3]>` gives `[(1 | 2)?, 3?]`. */
export type MergedLists<Lists extends unknown[], Done extends unknown[] = []> =
  "0" extends KeysIn<Lists>
    ? MergedLists<Tail<Exclude<Lists, []>>, [...Done, Merged<Exclude<Lists, []>[0]>?]>
    : [Lists[number]] extends [never]
      ? Done
      : [...Done, ...Merged<Lists[number]>[]];
