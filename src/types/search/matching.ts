// Finds what the type parameters may stand for, by walking each widened parameter beside its value.
//
// A widened parameter has each type parameter replaced by its constraint: `Repo<T>` is `Repo<unknown>`. Beside a
// `Repo<Order>`, the two differ only where `T` was. The walk enters only what differs and stops at `unknown`, so it
// finds `Order` and never opens it. That is why its cost follows the signature, and not the size of the user's types.

import type { IsAny, IsEqual, IsSurelyEqual } from "../toolkit/identity.js";
import type { AnySignature } from "../toolkit/signatures.js";
import type { Retyped } from "../toolkit/tuple.js";
import type { Flattened, HasMore, OrElse, Primitive, TrueIfUnion } from "../toolkit/union.js";
import type { Any } from "../toolkit/erasure.js";
import type {
  InContainer,
  InGuard,
  InInstance,
  InMember,
  InOpaque,
  InParameters,
  InRecord,
  InRest,
  InReturn,
  Opposite,
  Vague,
} from "./place.js";

/** A part of an argument that stands where the widened parameter has something else. */
export interface Candidate {
  /** What the widened parameter has there. */
  wide: unknown;
  /** What the argument has there. */
  value: unknown;
  /** The way from there out to the list of arguments, with `never` for everything beside it. */
  path: unknown[];
  /** `"out"` if the argument gives such a value, and `"in"` if it takes one, as a callback does. */
  flow: "out" | "in";
}

/** Where the walk is, and how far it may still go. In the examples, `Start` is a walk that has not moved yet. */
interface Walk {
  path: unknown[];
  flow: "out" | "in";
  /** One element for each level that may still be entered. */
  depth: unknown[];
  /** When the methods of an object are entered. Once inside a method, no further one is. */
  methods: "always" | "if no field differs" | "never";
}

/** The walk one level further in, through the frame `Inner`. It is `never` once no level is left. */
type Onward<
  From extends Walk,
  Inner,
  Flow = From["flow"],
  Methods = From["methods"],
> = From["depth"] extends [unknown, ...infer Less]
  ? { path: Entered<From["path"], Inner>; flow: Flow; depth: Less; methods: Methods }
  : never;

/**
 * `Path`, with the frame `Inner` added. Inside an opaque value only a list of parameters still needs its frame. Leaving
 * the others out makes equal candidates one, however many members show them.
 *
 * `Entered<[InGuard], InInstance>` gives `[InInstance, InGuard]`.
 */
type Entered<Path extends unknown[], Inner> = Path[0] extends { isOpaque: true }
  ? Inner extends { isList: true }
    ? [Inner, ...Path]
    : Path
  : [Inner, ...Path];

/**
 * The candidates in the arguments `Args` of a function with the widened parameters `Params`, as a union.
 *
 * `Candidates<[unknown[], number], [string[], number], false>["value"]` gives `string[] | string`.
 *
 * Methods cost far more than fields, and most types show their type arguments in a field. So an object's methods are
 * entered only if none of its fields differs, or with `Methods`, which the search sets when the first try found nothing.
 */
export type Candidates<Params, Args, Methods> = Undoubled<
  InTuple<
    Params,
    Args,
    {
      path: [];
      flow: "out";
      depth: [0, 0, 0, 0, 0, 0, 0, 0];
      methods: Methods extends true ? "always" : "if no field differs";
    }
  >
>;

/**
 * A repository shows its `Order` once in `put`, and once as `Order | undefined` in `get`. Here the second gets the type
 * of the first, which is the one that has its name.
 */
type Undoubled<All> = undefined extends All["value" & keyof All] ? EachUndoubled<All> : All;

/** `Undoubled`, for candidates of which some may be `undefined`. */
type EachUndoubled<All, Others = All> = All extends Candidate
  ? [undefined, unknown] extends [All["value"], All["wide"]]
    ? OrElse<WithoutUndefined<All, Others>, All>
    : All
  : never;

/** `One`, with the type of another candidate that differs from its own by `undefined` alone, or `never`. */
type WithoutUndefined<One extends Candidate, Other> = Other extends Candidate
  ? IsSurelyEqual<Other["value"] | undefined, One["value"]> extends true
    ? true extends (undefined extends Other["value"] ? true : IsEqual<Other["value"], never>)
      ? never
      : { wide: One["wide"]; value: Other["value"]; path: One["path"]; flow: One["flow"] }
    : never
  : never;

/**
 * The candidates at one position and inside it. `From` is `never` once the walk is as deep as it may go.
 *
 * `MatchesAt<unknown[], Date[], Start>["value"]` gives `Date[] | Date`.
 */
type MatchesAt<Wide, Value, From> = From extends Walk
  ? IsEqual<Value, Wide> extends true
    ? never
    : unknown extends Wide
      ? Found<Wide, Value, From>
      : true extends IsAny<Value> | ([Value] extends [never] ? true : false)
        ? never
        : Defined<Wide, Value> extends [infer DefinedWide, infer DefinedValue]
          ? Found<DefinedWide, DefinedValue, From> | Inside<DefinedWide, DefinedValue, From>
          : never
  : never;

/**
 * The candidate at the position where the walk is.
 *
 * `Found<unknown, Date, Start>` gives `{ wide: unknown; value: Date; path: []; flow: "out" }`.
 */
type Found<Wide, Value, From extends Walk> = From extends unknown
  ? { wide: Wide; value: Value; path: From["path"]; flow: From["flow"] }
  : never;

/** Both types without the `undefined` or `null` that the parameter allows. `Defined<1 | null, 2 | null>` gives `[1, 2]`. */
type Defined<Wide, Value, Empty = Wide & (null | undefined)> = [Empty] extends [never]
  ? [Wide, Value]
  : [Exclude<Wide, Empty>, Exclude<Value, Empty>];

/**
 * A value that is a large union is taken member by member only if the parameter is a union too, as an `Option` is.
 * Two members with different tags have no value in common, and are passed over.
 *
 * `Inside<unknown[] | Promise<unknown>, Promise<Date>, Start>["value"]` gives `Date`.
 */
type Inside<Wide, Value, From extends Walk> = [TrueIfUnion<Wide>] extends [never]
  ? InsideOne<Wide, Value, From>
  : Wide extends unknown
    ? Value extends unknown
      ? [Wide & Value] extends [never]
        ? never
        : InsideOne<Wide, Value, From>
      : never
    : never;

/**
 * One level down, by the kind of the parameter. To match a further kind of type, add a case here.
 *
 * `InsideOne<Promise<unknown>, Promise<Date>, Start>["value"]` gives `Date`.
 */
type InsideOne<Wide, Value, From extends Walk> = Wide extends Primitive
  ? never
  : Wide extends readonly unknown[]
    ? InArray<Wide, Value, From>
    : Wide extends PromiseLike<infer WideItem>
      ? [Value] extends [PromiseLike<infer Item>]
        ? MatchesAt<WideItem, Item, Onward<From, InContainer<"promise", 1>>>
        : never
      : Wide extends AnySignature
        ? InFunction<Wide, Value, From>
        : Wide extends abstract new (...args: infer WideParams) => infer WideInstance
          ? InConstructor<WideParams, WideInstance, Value, From>
          : [Value] extends [Primitive]
            ? InIterable<Wide, Value, From>
            : IsMap<Wide> extends true
              ? InMap<Wide, Value, From>
              : Wide extends Iterable<unknown> | AsyncIterable<unknown>
                ? InIterable<Wide, Value, From> | InMembers<Wide, Value, From, false>
                : InObject<Wide, Value, From>;

/**
 * An array is matched by its items, and a tuple element by element.
 *
 * `InArray<unknown[], [1, 2], Start>["value"]` gives `1 | 2`.
 */
type InArray<Wide extends readonly unknown[], Value, From extends Walk> = [Value] extends [readonly unknown[]]
  ? "0" extends keyof Wide
    ? InTuple<Wide, Value, From>
    : MatchesAt<Wide[number], Value[number], Onward<From, InContainer<"array", 1>>>
  : never;

/**
 * The candidates in two tuples, which are matched element by element. What is left for a rest parameter is a candidate
 * as a whole, for `...args: A`, and item by item, for `...items: T[]`.
 *
 * `InTuple<[unknown, number], [Date, number], Start>["value"]` gives `Date`.
 */
type InTuple<Wide, Value, From extends Walk, Before extends unknown[] = []> = Wide extends readonly []
  ? never
  : "0" extends keyof Wide
    ? [Wide, Value] extends [readonly [unknown?, ...infer WideLater], readonly [unknown?, ...infer Later]]
      ? Value extends readonly []
        ? never
        : | MatchesAt<
              Wide[0 & keyof Wide],
              Value[0 & keyof Value],
              Onward<From, InElement<Before, Retyped<Later, never>, From["flow"]>>
            >
          | InTuple<WideLater, Later, From, [...Before, Vague<Opposite<From["flow"]>>]>
      : never
    : MatchesAt<Wide, Value, Onward<From, InRest<Before>>>;

/** The frame for the element after `Before`. A callback can do without its later parameters. */
type InElement<Before extends unknown[], Later extends unknown[], Flow> = InMember<
  [...Before, never, ...(Flow extends "in" ? [] : Later)],
  `${Before["length"]}`
>;

/**
 * A function shows types in its result, its parameters, and what it proves if it is a guard.
 *
 * `InFunction<(x: unknown) => unknown, (x: 1) => 2, Start>["value"]` gives `1 | 2`.
 */
type InFunction<Wide, Value, From extends Walk> = Wide extends (...args: infer WideParams) => infer WideResult
  ? [Value] extends [(...args: infer Params) => infer Result]
    ? | MatchesAt<WideResult, Result, Onward<From, InReturn<[]>>>
      | InParameterList<WideParams, Params, Onward<From, InParameters<never>, Opposite<From["flow"]>>>
      | ([WideResult] extends [boolean] ? InProof<Wide, Value, From> : never)
    : never
  : never;

/**
 * The candidates in the parameters of a function, unless the walk is as deep as it may go.
 *
 * `InParameterList<[unknown], [Date], Start>["value"]` gives `Date`.
 */
type InParameterList<Wide, Params, From> = From extends Walk ? InTuple<Wide, Params, From> : never;

/**
 * The candidates in what a type guard proves, such as the `S` of `x is S`.
 *
 * `InProof<(x: unknown) => x is unknown, (x: unknown) => x is Date, Start>["value"]` gives `Date`.
 */
type InProof<Wide, Value, From extends Walk> = [Wide, Value] extends [
  (value: Any, ...rest: Any[]) => value is infer WideProven,
  (value: Any, ...rest: Any[]) => value is infer Proven,
]
  ? MatchesAt<WideProven, Proven, Onward<From, InGuard>>
  : never;

/**
 * A constructor shows types in its instance and in its parameters.
 *
 * `InConstructor<[], unknown, new () => Date, Start>["value"]` gives `Date`.
 */
type InConstructor<WideParams, WideInstance, Value, From extends Walk> = [Value] extends [
  abstract new (...args: infer Params) => infer Instance,
]
  ? | MatchesAt<WideInstance, Instance, Onward<From, InInstance>>
    | InParameterList<WideParams, Params, Onward<From, InOpaque<Value>, Opposite<From["flow"]>>>
  : never;

/** Whether `Wide` is a `Map` or a `ReadonlyMap`, and no subclass. `IsMap<Set<1>>` gives `false`. */
type IsMap<Wide> =
  Wide extends ReadonlyMap<infer Key, infer Item> ? (Map<Key, Item> extends Wide ? true : false) : false;

/**
 * The keys and the values of a map. Each has a frame of its own, so that one is not taken for the other.
 *
 * `InMap<Map<unknown, unknown>, Map<1, 2>, Start>["value"]` gives `1 | 2`.
 */
type InMap<Wide, Value, From extends Walk> = [Wide, Value] extends [
  ReadonlyMap<infer WideKey, infer WideItem>,
  ReadonlyMap<infer Key, infer Item>,
]
  ? | MatchesAt<WideKey, Key, Onward<From, InContainer<"map", 1>>>
    | MatchesAt<WideItem, Item, Onward<From, InContainer<"map", 2>>>
  : never;

/**
 * The items of a `Set`, a generator and their like. A string is an iterable too.
 *
 * `InIterable<Iterable<unknown>, Set<Date>, Start>["value"]` gives `Date`.
 */
type InIterable<Wide, Value, From extends Walk> = [Wide, Value] extends
  | [Iterable<infer WideItem>, Iterable<infer Item>]
  | [AsyncIterable<infer WideItem>, AsyncIterable<infer Item>]
  ? MatchesAt<WideItem, Item, Onward<From, InOpaque<Value>>>
  : never;

/**
 * An object with an index signature is a record, whose keys and values are the candidates.
 *
 * `InObject<Record<string, unknown>, { a: 1 }, Start>["value"]` gives `"a" | 1`.
 */
type InObject<Wide, Value, From extends Walk> = string extends keyof Wide
  ? | MatchesAt<keyof Wide, keyof Value, Onward<From, InOpaque<Value>>>
    | MatchesAt<Wide[keyof Wide], Value[keyof Value], Onward<From, InRecord<string>>>
  : From["methods"] extends "never"
    ? InMembers<Wide, Value, From, false>
    : From["methods"] extends "always"
      ? InMembers<Wide, Value, From, boolean>
      : [InMembers<Wide, Value, From, false>] extends [never]
        ? InMembers<Wide, Value, From, true>
        : InMembers<Wide, Value, From, false>;

/**
 * The members for which `IsMethod` is one of `Kinds`. An object has many members, so a step into one uses up two levels.
 *
 * `InMembers<{ a: unknown; f(): unknown }, { a: 1; f(): 2 }, Start, false>["value"]` gives `1`.
 */
type InMembers<
  Wide,
  Value,
  From extends Walk,
  Kinds,
  Key = keyof Wide & keyof Value,
> = From["depth"] extends [unknown, ...infer Less]
  ? Key extends keyof Wide & keyof Value
    ? IsMethod<Wide[Key]> extends Kinds
      ? MatchesAt<
          Wide[Key],
          Value[Key],
          Onward<
            { path: From["path"]; flow: From["flow"]; depth: Less; methods: From["methods"] },
            CanBeProbed<Wide> extends true
              ? InMember<{ [Other in keyof Wide]: never }, Key>
              : InOpaque<Value>,
            From["flow"],
            IsMethod<Wide[Key]> extends true ? "never" : From["methods"]
          >
        >
      : never
    : never
  : never;

/**
 * Whether an object can be spelt with a hole in one member. It cannot if it has private members. With many members,
 * testing each by itself would cost their square.
 *
 * `CanBeProbed<{ a: 1 }>` gives `true`.
 */
type CanBeProbed<Wide> =
  Flattened<Wide> extends Wide ? (HasMore<keyof Wide, 16> extends true ? false : true) : false;

/**
 * Whether a member is a function, perhaps an optional one.
 *
 * `IsMethod<(() => 1) | undefined>` gives `true`, and `IsMethod<any>` gives `false`.
 */
export type IsMethod<Member> = unknown extends Member
  ? false
  : [Member] extends [undefined]
    ? false
    : [Member] extends [AnySignature | undefined]
      ? true
      : false;
