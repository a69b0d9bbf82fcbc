// What a generic function makes of some values: guess, and let the compiler verify.
//
// No type can apply a generic signature (TypeScript issues 22617 and 61133). But to see whether such a function is
// assignable to `(...args: List) => Probe`, the compiler infers its type parameters from `List`, as a call would. So
// this walks the widened type, and at each place takes the best candidate that fits.

import type { Any } from "../toolkit/erasure.js";
import type { PartsOfEach, Primitive } from "./candidates.js";
import type { Best, BestPart, IsAsGood, Vague } from "./choice.js";
import type { Fits, Deeper, Place, Stranger } from "./frames.js";
import type { Rebuilt } from "./rebuilding.js";

/** Values that it refuses get no search. `ResultFor<<T>(xs: T[]) => T[][], [1[]], unknown[][]>` gives `1[][]`. */
export type ResultFor<Fn, List, Wide, Unsettled extends Place["unsettled"] = "widened"> = Fn extends (
  ...args: Extract<List, unknown[]>
) => unknown
  ? Narrowed<
      { fn: Fn; boxes: PartsOfEach<List>; path: [["result", List]]; flow: "out"; unsettled: Unsettled },
      Wide
    >
  : Wide;

/**
 * The best type for a place. `Wide` is what it has with the type parameters widened. Ten frames deep, the search ends.
 */
export type Narrowed<At extends Place, Wide> = At["path"]["length"] extends 10
  ? Proven<At, Wide, Wide>
  : IsUnsettled<At> extends true
    ? [Wide] extends [never]
      ? Constraint<Deeper<At, ["or", Stranger]>>
      : At["unsettled"] extends "widened"
        ? Wide
        : never
    : unknown extends Wide
      ? NarrowedVague<At, Wide>
      : [Wide] extends [never]
        ? Best<At, Vague<At>>
        : Bettered<At, Wide, Proven<At, Rebuilt<At, Wide>, Wide>>;

/** A candidate may be better than the rebuilt type, and has its name. */
type Bettered<At extends Place, Wide, Bound> = [Vague<At>, Bound] extends [Bound, Vague<At>]
  ? Best<At, Bound>
  : HasNoShape<Wide> extends true
    ? Best<At, Bound, undefined extends Wide ? ["parts", "derived", "joined"] : ["parts", "derived"]>
    : BestPart<At, Bound>;

/** If even the best of all types fits, the compiler has inferred it from the probe, and not from a value. */
type IsUnsettled<At extends Place> = Fits<At, At["flow"] extends "out" ? never : unknown>;

/** An unsettled `Key extends keyof T` is widened to `never`. Offered a stranger, the compiler takes its constraint. */
type Constraint<At extends Place> = IsUnsettled<At> extends true ? never : Best<At, Vague<At>>;

/** A stranger fits what a direct call has `any` for. Beside an empty value, it fits an unsettled `T | undefined`. */
type NarrowedVague<At extends Place, Wide> = At["flow"] extends "in"
  ? Best<At, never>
  : Fits<At, Stranger | null | undefined> extends false
    ? Best<At, unknown>
    : Fits<At, Stranger> extends true
      ? Any
      : Wide;

/** Whether `Wide` may be what is left of `keyof T`, `Partial<T>` and their kin. `HasNoShape<{}>` gives `true`. */
type HasNoShape<Wide> = [Wide] extends [Primitive]
  ? string extends Wide
    ? true
    : false
  : [keyof Wide] extends [never]
    ? {} extends Wide
      ? true
      : false
    : string extends keyof Wide
      ? true
      : false;

/** `Type` if it fits and loses nothing that is true of `Wide`, such as a private member. Else `Wide`, if that fits. */
type Proven<At extends Place, Type, Wide> =
  Fits<At, Type> extends true
    ? IsAsGood<At["flow"], Type, Wide> extends true
      ? Type
      : Fits<At, Wide> extends true
        ? Wide
        : Type
    : Fits<At, Wide> extends true
      ? Wide
      : Vague<At>;
