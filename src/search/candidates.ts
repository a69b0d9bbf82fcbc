// The types that a type parameter may stand for: the values, their parts, and what can be made of those. Each is in
// a box, so that a union stays one candidate.

import type { Any } from "../toolkit/erasure.js";
import type { AnySignature } from "../toolkit/signatures.js";
import type { HasMore, PlainObjects, TrueIfUnion } from "../toolkit/union.js";

export type Primitive = string | number | bigint | boolean | symbol | null | undefined | void;

/** A value and all that can be reached from it. `Parts<1[]>` gives `[1[]] | [1]`. */
export type Parts<Value, Moves = [0, 0, 0, 0, 0, 0, 0]> = unknown extends Value
  ? never
  : [Value] extends [never]
    ? never
    : | [Value]
      | (TrueIfUnion<Value> extends never ? never : [Exclude<Value, null | undefined>])
      | (Moves extends [0, ...infer Fewer] ? Inside<Value, Fewer> : never);

/** One move into a value. A large object is not opened. To add a kind of part, add a case. */
type Inside<Value, Moves> = Value extends Primitive
  ? never
  : Value extends readonly unknown[]
    ? | Parts<Value[number], Moves>
      | (number extends Value["length"] ? never : PartsOfMembers<Value, `${number}`, Moves>)
    : Value extends (...args: infer Params) => infer Result
      ? Parts<Result, Moves> | [Params] | PartsOfMembers<Params, `${number}`, Halved<Moves>> | Guarded<Value>
      : Value extends PromiseLike<infer Item> | Iterable<infer Item> | AsyncIterable<infer Item>
        ? Parts<Item, Moves>
        : string extends keyof Value
          ? Parts<Value[keyof Value], Moves>
          : HasMore<keyof Value, 32> extends true
            ? never
            : PartsOfMembers<Value, KeysToOpen<Value>, Halved<Moves>>;

/** An object has many members, so a move into one uses up half of those that are left. */
type Halved<Moves> = Moves extends [0, 0, ...infer Fewer] ? [0, ...Halved<Fewer>] : [];

type PartsOfMembers<Value, Keys, Moves, Key = keyof Value & Keys> = Key extends keyof Value
  ? Parts<Value[Key], Moves>
  : never;

/** The methods of a class are passed over, unless it has nothing else. */
type KeysToOpen<Value> = [PlainObjects<Value>, DataKeys<Value>] extends [never, infer Keys]
  ? [Keys] extends [never]
    ? string
    : Keys
  : string;

type DataKeys<Value, Key = keyof Value & string> = Key extends keyof Value
  ? Value[Key] extends AnySignature
    ? never
    : Key
  : never;

type Guarded<Fn> = Fn extends (value: Any, ...rest: Any[]) => value is infer Type ? [Type] : never;

export type PartsOfEach<List> = { [Index in keyof List]: Parts<List[Index]> }[keyof List & number];

/** What the compiler's own mapped types make of an object among `Boxes`, with keys among them. */
export type Derived<Boxes, Keys = Extract<Boxes, [PropertyKey]>> = Boxes extends [infer Value]
  ? [Value] extends [Primitive | readonly unknown[] | AnySignature]
    ? never
    : [keyof Value] | [Value[keyof Value]] | [Partial<Value>] | ByKeys<Value, Keys>
  : never;

type ByKeys<Value, Keys> = Keys extends [infer Key extends keyof Value]
  ? [Value[Key]] | [Pick<Value, Key>] | [Omit<Value, Key>]
  : never;

/** `Unions<[1], [2] | [3]>` gives `[1 | 2] | [1 | 3]`. */
export type Unions<Boxes, Others> = Boxes extends [infer One]
  ? Others extends [infer Other]
    ? [One | Other]
    : never
  : never;

/** `Intersections<[1 | 2]>` gives `[1 | 2]`. */
export type Intersections<Boxes, Others = Boxes> = Boxes extends [infer One]
  ? Others extends [infer Other]
    ? [One & Other]
    : never
  : never;
