// The best candidate for one place.

import type { HasMore, Intersected } from "../toolkit/union.js";
import type { Derived, Intersections, Unions } from "./candidates.js";
import type { Fits, Place, Stranger } from "./frames.js";

/** Whether `One` says as much as `Other`. `IsAsGood<"in", number, 1>` gives `true`. */
export type IsAsGood<Flow, One, Other> = Flow extends "out"
  ? [One] extends [Other]
    ? true
    : false
  : [Other] extends [One]
    ? true
    : false;

/** The type that is true of any place. */
export type Vague<At extends Place> = At["flow"] extends "out" ? unknown : never;

/** The candidates that fit, and are as good as `Bound`. */
type Passing<At extends Place, Bound, Boxes> = Boxes extends [infer One]
  ? IsAsGood<At["flow"], One, Bound> extends true
    ? Fits<At, One> extends true
      ? IsVacuous<At, One> extends true
        ? never
        : Boxes
      : never
    : never
  : never;

/** `unknown` says nothing. A type whose members are all optional also fits an object that has none of them. */
type IsVacuous<At extends Place, One> = unknown extends One
  ? true
  : [{}, One] extends [One, object | null | undefined]
    ? Fits<At, { [Key in keyof One]?: Stranger }>
    : false;

/** Those that no other is better than. `Unbeaten<"out", [1] | [number]>` gives `[1]`. */
type Unbeaten<Flow, Boxes, All = Boxes> = Boxes extends [infer One]
  ? [true, false] extends (
      All extends [infer Other] ? [IsAsGood<Flow, Other, One>, IsAsGood<Flow, One, Other>] : never
    )
    ? never
    : Boxes
  : never;

/** Each is true of the place, and so they all are together, as for a result of type `A & B`. */
type Together<Flow, Boxes> = [Boxes] extends [[infer Either]]
  ? [Either] extends [Intersected<Boxes>]
    ? OneOfAlike<Boxes>
    : Flow extends "out"
      ? Intersected<Boxes>
      : Either
  : never;

/** One of several types that are all alike. */
type OneOfAlike<Boxes> =
  Intersected<Boxes extends [infer One] ? [() => One] : never> extends () => infer One ? One : never;

/** The best of `Boxes`, in a box, or `never`. */
type Chosen<At extends Place, Bound, Boxes> = [Passing<At, Bound, Boxes>] extends [never]
  ? never
  : [Together<At["flow"], Unbeaten<At["flow"], Passing<At, Bound, Boxes>>>];

/** The best part of a value for a place of which `Bound` is true. */
export type BestPart<At extends Place, Bound> = [Chosen<At, Bound, At["boxes"]>] extends [never]
  ? Bound
  : Chosen<At, Bound, At["boxes"]>[0];

/**
 * The candidates for a place without a shape, the cheapest first. To add a kind of candidate, add a round. Pairs cost
 * the square, so they are made of few parts only.
 */
interface Rounds<Boxes, Flow> {
  parts: Boxes;
  derived: Derived<Boxes>;
  joined: HasMore<Boxes, 32> extends true
    ? never
    : Flow extends "out"
      ? Unions<Boxes, Boxes> | Unions<Boxes | Derived<Boxes>, [null] | [undefined]>
      : Intersections<Boxes>;
  /** For a conditional type, whose branches no value shows. */
  primitives: Flow extends "out" ? [string] | [number] | [true] | [false] | [boolean] : never;
}

/** The best candidate of the first round in which one fits, if that is as good as `Bound`. */
export type Best<
  At extends Place,
  Bound,
  Unseen = ["parts", "derived", "joined", "primitives"],
> = Unseen extends [infer Round extends keyof Rounds<0, 0>, ...infer Later]
  ? Chosen<At, Vague<At>, Rounds<At["boxes"], At["flow"]>[Round]> extends infer Found extends [unknown]
    ? [Found] extends [never]
      ? Best<At, Bound, Later>
      : IsAsGood<At["flow"], Found[0], Bound> extends true
        ? Found[0]
        : Bound
    : never
  : Bound;
