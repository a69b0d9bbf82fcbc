// The order in which a direct call tries signatures: those with a parameter of one literal type come
// first. The declared order stays wherever that makes no difference, since `pipe` looks at the last.

import type { Listed } from "../../toolkit/signatures.js";
import type { TrueIfUnion } from "../../toolkit/union.js";

/**
 * Whether `Type` is a single literal type, or `null`.
 *
 * `IsOneLiteral<boolean>` gives `false`.
 */
type IsOneLiteral<Type> = [Type] extends [string | number | bigint | boolean | null]
  ? true extends TrueIfUnion<Type> | ({} extends Record<`${Type}`, 0> ? true : never)
    ? false
    : true
  : false;

/**
 * The positions of the parameters that have a single literal type.
 *
 * `LiteralPlaces<[1, string, null]>` gives `"0" | "2"`.
 */
type LiteralPlaces<Params, Place = keyof Params & `${number}`> = Place extends keyof Params
  ? IsOneLiteral<Exclude<Params[Place], undefined>> extends true
    ? Place
    : never
  : never;

/**
 * Whether one of `Earlier` also takes the literals of `Params`. `TakesLiterals<[string], ["a"]>` gives
 * `true`.
 */
type TakesLiterals<
  Earlier,
  Params,
  Places extends keyof Params = LiteralPlaces<Params> & keyof Params,
> = Earlier extends unknown
  ? Required<Pick<Params, Places>> extends Pick<Earlier, Places & keyof Earlier>
    ? [Places] extends [keyof Earlier]
      ? true
      : never
    : never
  : never;

/**
 * The signatures in the order in which a direct call tries them.
 *
 * `InCallOrder<[Listed<0, [string], 1>, Listed<0, ["a"], 2>]>` gives `[Listed<0, ["a"], 2>, Listed<0, [string], 1>]`.
 */
export type InCallOrder<
  List,
  Unseen = List,
  Literal extends Listed[] = [],
  Others extends Listed[] = [],
  Matters = never,
> = Unseen extends [infer One extends Listed, ...infer Later]
  ? LiteralPlaces<One["params"]> extends never
    ? InCallOrder<List, Later, Literal, [...Others, One], Matters>
    : InCallOrder<
        List,
        Later,
        [...Literal, One],
        Others,
        Matters | TakesLiterals<Others[number]["params"], One["params"]>
      >
  : [Matters] extends [never]
    ? List
    : [...Literal, ...Others];
