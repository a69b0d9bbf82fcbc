// A widened type made anew, with each place inside it narrowed.

import type { Equals } from "ts-toolbelt/out/Any/Equals.js";
import type { Any } from "../toolkit/erasure.js";
import type { AnySignature } from "../toolkit/signatures.js";
import type { HasMore, TrueIfUnion } from "../toolkit/union.js";
import type { Parts, Primitive } from "./candidates.js";
import type { BestPart, Vague } from "./choice.js";
import type { Container, Filled, Opened } from "./containers.js";
import type { Fits, Deeper, Place, Stranger } from "./frames.js";
import type { Narrowed } from "./narrow.js";

export type Rebuilt<At extends Place, Wide> = [Wide] extends [Primitive]
  ? Wide
  : [Opened<Wide>] extends [never]
    ? SameOr<Wide, TrueIfUnion<Wide> extends never ? RebuiltObject<At, Wide> : EachOfUnion<At, Wide>>
    : Refilled<At, Opened<Wide>>;

/** A type in which nothing changed keeps its name. Without `infer`, the compiler never finishes checking this file. */
type SameOr<Wide, Type> = [Type] extends [infer Made] ? (Equals<Wide, Made> extends 1 ? Wide : Made) : never;

type Refilled<At extends Place, Found> = Found extends [infer Name, infer A, infer B, infer C, infer D]
  ? Container<
      Name,
      Argument<At, Name, 1, A>,
      Argument<At, Name, 2, B>,
      Argument<At, Name, 3, C>,
      Argument<At, Name, 4, D>
    >
  : never;

/** One type argument of a container. It may be unused, or be taken and not given, as a `Reader`'s environment is. */
type Argument<At extends Place, Name, Index, Wide> = [Filled<Name, Index, unknown>] extends [
  Filled<Name, Index, Stranger>,
]
  ? [Filled<Name, Index, Stranger>] extends [Filled<Name, Index, unknown>]
    ? Wide
    : Narrowed<Deeper<At, ["container", Name, Index], true>, Wide>
  : Narrowed<Deeper<At, ["container", Name, Index]>, Wide>;

/** A member that the result turns out not to have stays as it is. */
type EachOfUnion<At extends Place, Wide, Whole = Wide> = Wide extends object
  ? At["flow"] extends "in"
    ? Rebuilt<At, Wide>
    : Fits<At, Exclude<Whole, Wide>> extends true
      ? Wide
      : Rebuilt<Deeper<At, ["or", Exclude<Whole, Wide>]>, Wide>
  : Wide;

type RebuiltObject<At extends Place, Wide> = Wide extends readonly unknown[]
  ? "0" extends keyof Wide
    ? RebuiltMembers<At, Wide>
    : Wide
  : [keyof Wide] extends [never]
    ? Wide extends AnySignature
      ? RebuiltSignature<At, Wide>
      : RebuiltRecord<At, Wide, unknown>
    : string extends keyof Wide
      ? RebuiltRecord<At, Wide, Wide[keyof Wide]>
      : IsWalkable<At, Wide> extends false
        ? Wide
        : Wide extends AnySignature
          ? RebuiltSignature<At, Wide> & RebuiltMembers<At, Wide, "object">
          : RebuiltMembers<At, Wide, "object">;

type RebuiltSignature<At extends Place, Wide> = Wide extends (value: unknown) => value is infer Guarded
  ? Guard<Narrowed<Deeper<At, ["guard"]>, Guarded>>
  : Wide extends (...args: infer Params) => infer Result
    ? [
        NarrowedList<Deeper<At, ["parameters", Any], true>, Params>,
        Narrowed<Deeper<At, ["result", Any[]]>, Result>,
      ] extends [infer Args extends unknown[], infer Given]
      ? (...args: Args) => Given
      : never
    : Wide;

type Guard<Type> = [Type] extends [infer Guarded] ? (value: unknown) => value is Guarded : never;

/** Parameters. A list such as `any[]` may stand for those of a function among the values. */
export type NarrowedList<At extends Place, Params> = unknown[] extends Params
  ? Fits<At, unknown[]> extends true
    ? At["flow"] extends "in"
      ? Params
      : BestPart<At, RebuiltMembers<At, Params>>
    : BestPart<At, never>
  : RebuiltMembers<At, Params>;

/** The condition keeps its name out of hovers. */
type RebuiltMembers<At extends Place, Wide, Holder = "list"> = At extends unknown
  ? {
      [Key in keyof Wide]: Narrowed<
        Deeper<At, ["member", { [Other in keyof Wide]: Vague<At> }, Key, Holder]>,
        Wide[Key]
      >;
    }
  : never;

/**
 * An object stays widened if it has many members or lies deep in others. So does one that contains itself, which would
 * be exact only at the top, unless it is untrue as it is.
 */
type IsWalkable<At extends Place, Wide> =
  ObjectsAround<At["path"]> extends [] | [0]
    ? true extends HasMore<MethodNames<Wide>, 8> | HasMore<keyof Wide, 24>
      ? false
      : true extends ContainsItself<Wide>
        ? Fits<At, Wide> extends true
          ? false
          : true
        : true
    : false;

/** `ObjectsAround<[["member", {}, "a", "object"], ["result", []]]>` gives `[0]`. */
type ObjectsAround<Path> = Path extends [infer Frame, ...infer Outer]
  ? Frame extends ["member", unknown, unknown, "object"]
    ? [0, ...ObjectsAround<Outer>]
    : ObjectsAround<Outer>
  : [];

type ContainsItself<
  Type,
  Boxes = { [Key in keyof Type]-?: Parts<Type[Key], [0, 0]> }[keyof Type],
> = Boxes extends [infer Part] ? (Equals<Part, Type> extends 1 ? true : false) : false;

export type MethodNames<Type> = keyof {
  [Key in keyof Type as NonNullable<Type[Key]> extends AnySignature ? Key : never]: 0;
};

/** A `Record` whose keys were widened. */
type RebuiltRecord<At extends Place, Wide, Value> =
  TableKeys<At> extends infer Keys extends PropertyKey
    ? [Keys] extends [never]
      ? Wide
      : AsReadonlyAs<Wide, Record<Keys, Narrowed<Deeper<At, ["record", Keys]>, Value>>>
    : Wide;

type AsReadonlyAs<Wide, Type> = [keyof Wide] extends [never]
  ? Type
  : Equals<Wide, Readonly<Wide>> extends 1
    ? Readonly<Type>
    : Type;

/**
 * The candidates that are sure to be keys. Without any, the index signature that there is. No probe is a `Record`,
 * since two of those are compared by their keys alone.
 */
type TableKeys<At extends Place, Found = SureKeys<At, At["boxes"] | BoxedKeys<At["boxes"]>>> =
  Fits<At, { "~stranger": unknown }> extends true
    ? never
    : [Found] extends [never]
      ? Fits<At, { [key: `_${string}`]: never }> extends false
        ? Fits<At, { [key: string]: unknown }> extends true
          ? string
          : never
        : Fits<At, { [key: number]: never }> extends false
          ? number
          : never
      : Found;

type BoxedKeys<Boxes> = Boxes extends [infer Value]
  ? [Value] extends [Primitive | readonly unknown[] | AnySignature]
    ? never
    : [keyof Value]
  : never;

type SureKeys<At extends Place, Boxes> = Boxes extends [infer Key extends PropertyKey]
  ? {} extends Record<Key, 0>
    ? never
    : Fits<At, { [_ in Key]: unknown }> extends true
      ? Key
      : never
  : never;
