// The list of arguments that the function would get for some values by name.

import type { Flattened, TrueIfUnion } from "../toolkit/union.js";
import type { Bare, DeclaredName } from "./spelling.js";

/**
 * The list that the function would get, with `Open` for each name that has no value. Where that is `undefined`, as
 * in a call that fires, such a key is left out. `Placed<["a", "b", "...r"], { b: 2; r: [3] }, never>` gives
 * `[never, 2, 3]`.
 */
export type Placed<Names, Values, Open> = Names extends [...unknown[], string[] | `...${string}`]
  ? PlacedInTurn<Names, Values, Open>
  : { [Index in keyof Names]: Bare<Names[Index]> extends keyof Values ? Values[Bare<Names[Index]>] : Open };

/** The same where the last name is a rest or a list of option keys, so that names and arguments do not pair off. */
type PlacedInTurn<Names, Values, Open, Done extends unknown[] = [], Seen = never> = Names extends [
  infer Name,
  ...infer Later,
]
  ? Name extends string[]
    ? [...Done, PlacedKeys<Name, Omit<Values, Seen & string>, Open>]
    : Name extends `...${infer Rest}`
      ? Rest extends keyof Values
        ? [...Done, ...RestValues<Values[Rest]>]
        : Done
      : PlacedInTurn<
          Later,
          Values,
          Open,
          [...Done, Bare<Name> extends keyof Values ? Values[Bare<Name>] : Open],
          Seen | Bare<Name>
        >
  : Done;

/** The value of a rest name, as arguments. `RestValues<readonly 1[] | undefined>` gives `1[]`. */
export type RestValues<Value> = 0 extends 1 & Value
  ? Value[]
  : [Value] extends [never]
    ? []
    : [Value] extends [readonly unknown[]]
      ? TrueIfUnion<Value> extends never
        ? [...Value]
        : Value[number][]
      : [Value] extends [undefined]
        ? []
        : Extract<Value, readonly unknown[]>[number][];

type PlacedKeys<Keys extends string[], Values, Open> = Flattened<
  Values &
    ([Open, undefined] extends [undefined, Open]
      ? unknown extends Open
        ? { [Key in Exclude<DeclaredName<[Keys]>, keyof Values> & string]: Open }
        : {}
      : { [Key in Exclude<DeclaredName<[Keys]>, keyof Values> & string]: Open })
>;

/** `Names` up to the last one that is among `Bound`. `UpToLast<["a", "b", "c"], "b">` gives `["a", "b"]`. */
export type UpToLast<Names, Bound> = Names extends [...infer Before, infer Last]
  ? (Last extends string[] ? Exclude<Bound, Bare<Before[number]>> : Bare<Last> & Bound) extends never
    ? UpToLast<Before, Bound>
    : Names
  : [];
