// The parameter types of a callback: the same search, for what the function would pass to it.

import type { Placed } from "../names/positions.js";
import type { GateOn, OrIfGeneric } from "../toolkit/deferred.js";
import type { PartsOfEach } from "./candidates.js";
import type { Into, Place } from "./frames.js";
import type { NarrowedList } from "./rebuilding.js";

/**
 * `Wide`, the widened type of the parameter `Name`, with each callback in it typed by `Values`. There `never` stands
 * for a value with a callback in it. Only such a value is looked into.
 */
export type WithTypedCallbacks<Fn, Names, Values, Name, Wide> = Fn extends unknown
  ? Typed<
      {
        fn: Fn;
        boxes: PartsOfEach<Placed<Names, Values, never>>;
        path: [["argument", Names, Values, Name]];
        flow: "in";
      },
      Wide,
      Values extends Record<Name & string, never> ? [0, 0] : []
    >
  : never;

/** The search stands inside the function type, so it runs only once the compiler asks for a parameter. */
type Typed<At extends Place, Wide, Depth> = Wide extends (...args: infer Params) => infer Result
  ? [keyof Wide] extends [never]
    ? (...args: Passed<At, Params>) => Result
    : Wide
  : [Wide, Depth] extends [object, [0, ...infer Less]]
    ? { [Key in keyof Wide]: Typed<Into<At, ["member", { [Other in keyof Wide]: never }, Key]>, Wide[Key], Less> }
    : Wide;

type Passed<At extends Place, Params extends unknown[]> =
  OrIfGeneric<NarrowedList<Into<At, ["parameters", never], true>, Params>, Params, GateOn<At>> extends infer List extends
    unknown[]
    ? [List] extends [never]
      ? Params
      : List
    : Params;
