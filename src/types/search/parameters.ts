// The type of a parameter, once the other arguments have settled its type parameters. It is the same search as for a
// result, at a place among the arguments.

import type { Any } from "../toolkit/erasure.js";
import type { AnySignature } from "../toolkit/signatures.js";
import type { HasMore, Primitive } from "../toolkit/union.js";
import type { AsContext } from "./containers.js";
import type { IfSearchable } from "./exact.js";
import type { Deeper, InGuardParameters, InMember, InParameters, Place } from "./place.js";
import type { ExactList, MethodNames } from "./rebuilding.js";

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

/**
 * `Wide`, the widened type of the parameter at the place, with each callback in it typed by the other arguments. A list
 * may have keys beside its callbacks, which widening has lost.
 */
export type WithTypedCallbacks<At extends Place, Wide> = Wide extends AnySignature
  ? TypedCallback<At, Wide>
  : true extends TakesCallback<Wide>
    ? {
        [Key in keyof Wide]:
          | TypedCallback<Deeper<At, InMember<{ [Other in keyof Wide]: never }, Key>>, Wide[Key]>
          | (number extends Key ? "" | (string & {}) : never);
      }
    : Wide;

/** The search stands inside the function type, so it runs only once the compiler asks for a parameter. */
type TypedCallback<At extends Place, Wide> = Wide extends (...args: infer Params) => infer Result
  ? [keyof Wide] extends [never]
    ? (
        ...args: Passed<
          Deeper<At, IsGuard<Wide> extends true ? InGuardParameters : InParameters<never>, true>,
          Params
        >
      ) => AsContext<Result>
    : Wide
  : Wide;

/**
 * Whether `Fn` is a type guard on its first parameter.
 *
 * `IsGuard<(x: unknown) => x is 1>` gives `true`.
 */
type IsGuard<Fn> = Fn extends (value: Any, ...rest: Any[]) => value is Any ? true : false;

/** What the function passes to the callback. */
type Passed<At extends Place, Params extends unknown[]> =
  IfSearchable<At, ExactList<At, Params>, Params> extends infer List extends unknown[]
    ? [List] extends [never]
      ? Params
      : List
    : Params;
