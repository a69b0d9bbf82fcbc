// The values of `invoke` and its kin, which infer an object with every literal kept.

import type { AsName } from "../../../names/spelling.js";
import type { WidenedWithin } from "../../../toolkit/inference.js";
import type { ItemOr } from "../../../toolkit/tuple.js";
import type { KeysIn, PlainObjects } from "../../../toolkit/union.js";
import type { ValuesVerdict, WidenedParameter } from "../by-name.js";
import type { GenericState } from "../state.js";

/**
 * A call would widen those that nothing constrains. This is the object as it was inferred, or else with those
 * widened. A step that fires prefers the literals inside its objects widened, since its result is made of them.
 * With `readonly` names, it has a variable whose literals were widened before: see `WithLiteralsLost`.
 */
export type CalledValues<
  State extends GenericState,
  Given,
  When,
  Preferred = When extends "always"
    ? WidenedValues<State, Given, PlainObjects<Given[keyof Given]> | object[]>
    : Given,
> = [Preferred] extends [ValuesVerdict<State, Preferred, When>]
  ? Preferred
  : [Given] extends [ValuesVerdict<State, Given, When>]
    ? Given
    : [Given] extends [ValuesVerdict<State, Readonly<Given>, When>]
      ? Readonly<Given>
      : WidenedValues<State, Given, unknown>;

/**
 * Widens each value of the type `Only`, if its parameter allows. One without a literal keeps its name.
 *
 * `WidenedValues<Pushing, { x: { a: 1 } }, unknown>` gives `{ x: { a: number } }`.
 */
type WidenedValues<State extends GenericState, Given, Only> = {
  [Name in keyof Given]: [Given[Name], WidenedWithin<Given[Name]>] extends [
    Only,
    WidenedParameter<State, AsName<Name>>,
  ]
    ? true extends
        IsMixedUnion<Given[Name]> | ([WidenedWithin<Given[Name]>] extends [Given[Name]] ? true : false)
      ? Given[Name]
      : WidenedWithin<Given[Name]>
    : Given[Name];
};

/**
 * Whether `Value`, or the item of that array, is a union of objects with different keys. Such a type was declared, and
 * keeps its tags. The objects of a ternary all get the same keys, and a list that is written out is inferred as a tuple.
 *
 * `IsMixedUnion<{ tag: 1; a: 1 } | { tag: 2 }>` gives `true`, and `IsMixedUnion<{ a: 1 } | { a: 2 }>` gives `false`.
 */
type IsMixedUnion<Value, Objects = PlainObjects<ItemOr<Value>>> = "0" extends keyof Value
  ? false
  : KeysIn<Objects> extends keyof Objects
    ? false
    : true;
