// The parameter types of a callback: the same search, for what the function would pass to it.

import type { Placed } from "../names/placing.js";
import type { GateOn, OrIfGeneric } from "../toolkit/deferred.js";
import type { AnySignature } from "../toolkit/signatures.js";
import type { HasMore } from "../toolkit/union.js";
import type { PartsOfEach, Primitive } from "./candidates.js";
import type { AsContext } from "./containers.js";
import type { Deeper, Place } from "./frames.js";
import type { MethodNames, NarrowedList } from "./rebuilding.js";

/** `Wide`, the widened type of the parameter `Name`, with each callback in it typed by the other `Values`. */
export type WithTypedCallbacks<Fn, Names, Values, Name, Wide> = Fn extends unknown
  ? TypedWithin<
      {
        fn: Fn;
        boxes: PartsOfEach<Placed<Names, Values, never>>;
        path: [["argument", Names, Values, Name]];
        flow: "in";
        unsettled: "widened";
      },
      Wide
    >
  : never;

/** Whether `Wide` is a callback, or a list or a small object with one in it. `TakesCallback<Date>` gives `false`. */
export type TakesCallback<Wide> = Wide extends AnySignature
  ? true
  : Wide extends readonly (infer Item)[]
    ? Item extends AnySignature
      ? true
      : false
    : Wide extends Primitive | PromiseLike<unknown> | Iterable<unknown>
      ? false
      : [MethodNames<Wide>] extends [never]
        ? false
        : HasMore<MethodNames<Wide>, 8> extends true
          ? false
          : true;

/** A list may have keys beside its callbacks, which widening has lost. */
type TypedWithin<At extends Place, Wide> = Wide extends AnySignature
  ? TypedCallback<At, Wide>
  : true extends TakesCallback<Wide>
    ? {
        [Key in keyof Wide]:
          | TypedCallback<Deeper<At, ["member", { [Other in keyof Wide]: never }, Key]>, Wide[Key]>
          | (number extends Key ? "" | (string & {}) : never);
      }
    : Wide;

/** The search stands inside the function type, so it runs only once the compiler asks for a parameter. */
type TypedCallback<At extends Place, Wide> = Wide extends (...args: infer Params) => infer Result
  ? [keyof Wide] extends [never]
    ? (...args: Passed<At, Params>) => AsContext<Result>
    : Wide
  : Wide;

type Passed<At extends Place, Params extends unknown[]> =
  OrIfGeneric<
    NarrowedList<Deeper<At, ["parameters", never], true>, Params>,
    Params,
    GateOn<At>
  > extends infer List extends unknown[]
    ? [List] extends [never]
      ? Params
      : List
    : Params;
