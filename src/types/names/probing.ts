// Tells a parameter whose type is a type parameter from one with a fixed type. Widening hides the difference.

import type { Any, TakesErased } from "../toolkit/erasure.js";
import type { Placed } from "./placing.js";

/**
 * Whether `Fn` takes a symbol for the parameter `Name`, while its type parameters are erased to `any`. A parameter whose
 * widened type refuses symbols does so only if it is a type parameter, or a `keyof` of one. `Symbols` may also be a list
 * of them, and with `Result` the call must give that type.
 *
 * `TakesSymbolFor<<N extends number>(n: N) => 0, ["n"], "n">` gives `true`, and
 * `TakesSymbolFor<(n: number) => 0, ["n"], "n">` gives `false`.
 */
export type TakesSymbolFor<Fn, Names, Name, Symbols = symbol, Result = unknown, Others = Any> = TakesErased<
  Fn,
  Placed<Names, Record<Name & string, Symbols>, Others>,
  Result
>;

/** A name for each position, where the real names are not at hand. `Numbered<[1, 2?]>` gives `["#0", "#1"]`. */
export type Numbered<Params> = { [Index in keyof Params]-?: NumberOf<Index> };

/** `NumberOf<"1">` gives `"#1"`, and for a rest `NumberOf<number>` gives `"#rest"`. */
export type NumberOf<Index> = Index extends string ? `#${Index}` : "#rest";
