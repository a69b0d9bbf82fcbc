// One type for what several signatures take, so that completions and callbacks have something to go by.

import type { AnySignature } from "./signatures.js";
import type { FirstOf, Retyped, Tail } from "./tuple.js";
import type { EachInTuple, KeysIn, MemberOf, TrueIfUnion } from "./union.js";

/**
 * A union with its functions made one, since several would give a callback no parameter types.
 * `Merged<((x: 1) => 0) | ((x: 2) => 0)>` gives `(...args: [1] | [2]) => 0`.
 */
type Merged<Union, Functions extends AnySignature = Extract<Union, AnySignature>> =
  TrueIfUnion<Functions> extends never
    ? Union
    : Exclude<Union, AnySignature> | ((...args: Parameters<Functions>) => ReturnType<Functions>);

/** `MergedIf<1 | 2, "apart">` gives `1 | 2`. */
export type MergedIf<Union, Callbacks> = Callbacks extends "merged" ? Merged<Union> : Union;

/** `MergedTables<{ a: 1 } | { a: 2; b: 3 }>` gives `{ a?: 1 | 2; b?: 3 }`. */
export type MergedTables<Tables, Callbacks = "merged"> = [Tables] extends [unknown]
  ? {
      [Name in KeysIn<Tables>]?: MergedIf<MemberOf<Tables, Name>, Callbacks>;
    }
  : never;

/**
 * The label of the first parameter in one of `Lists`. They differ in nothing else, so inference keeps just one.
 * `LabelOf<[] | [a: 1]>` gives `[a: unknown]`.
 */
export type LabelOf<Lists> = [EachInTuple<Retyped<FirstOf<Exclude<Lists, []>>, unknown>>] extends [
  [infer Label extends [unknown]],
]
  ? Label
  : [unknown];

/** `MergedLists<[a: 1] | [a: 2, b: 3]>` gives `[a: 1 | 2, b: 3]`. */
export type MergedLists<Lists extends unknown[], Done extends unknown[] = []> =
  "0" extends KeysIn<Lists>
    ? MergedLists<
        Tail<Exclude<Lists, []>>,
        [...Done, ...Retyped<LabelOf<Lists>, Merged<Exclude<Lists, []>[0]>>]
      >
    : [Lists[number]] extends [never]
      ? Done
      : [...Done, ...Merged<Lists[number]>[]];

/**
 * `Common`, the intersection of `Lists`, as one list, which can be sliced. `AsOneList<[1 | 2] | [1], [1 | 2] & [1]>`
 * gives `[1]`.
 */
export type AsOneList<Lists extends unknown[], Common> = [EachInTuple<Retyped<Lists, unknown>>] extends [
  [infer Labels],
]
  ? Extract<{ [Index in keyof Labels]: Common[Index & keyof Common] }, Common & unknown[]>
  : never;
