// Slices of a parameter list that keep its labels. A label cannot be made from a string, so every
// element that users see is cut from the function's own tuple.

/** The first element, which must be required, as a tuple of one. `Head<[a: 1, b: 2]>` gives `[a: 1]`. */
export type Head<List> = List extends [...infer First extends [unknown], ...unknown[]] ? First : never;

/** `Tail<[1, 2?]>` gives `[2?]`. */
export type Tail<List> = List extends [unknown?, ...infer Later] ? Later : never;

/**
 * Each element of `List`, or each member of an object, under its own label and modifiers, with another type.
 * `Retyped<[a: 1, b?: 2], 0>` gives `[a: 0, b?: 0]`.
 */
export type Retyped<List, Type> = { [Index in keyof List]: Type };

/** `List` without as many elements as `Count` has. `Drop<[1, 2, 3], [unknown]>` gives `[2, 3]`. */
export type Drop<List, Count extends unknown[]> = List extends [...Count, ...infer Later] ? Later : never;

/**
 * A list of required elements, without the one that follows as many as `Count` has.
 * `Remove<[1, 2, 3], [unknown]>` gives `[1, 3]`.
 */
export type Remove<List, Count extends unknown[]> = List extends [...Count, unknown, ...infer After]
  ? List extends [...infer Before, unknown, ...After]
    ? [...Before, ...After]
    : never
  : never;

/** `List` up to its last required element. `RequiredPart<[1, 2?, ...3[]]>` gives `[1]`. */
export type RequiredPart<List> = List extends [...unknown[], unknown] ? List : LeadingRequired<List>;

type LeadingRequired<List, Taken extends unknown[] = []> = List extends [unknown, ...infer Later]
  ? LeadingRequired<Later, [...Taken, ...Head<List>]>
  : Taken;

/** The longest list of arguments that is too short for `List`, or `[]`. `OneShort<[1, 2, 3?]>` gives `[1]`. */
export type OneShort<List> = RequiredPart<List> extends [...infer Fewer, unknown] ? Fewer : [];

/**
 * `List` with a last element added. That makes each optional element required, with `undefined` in its
 * type, and lets a rest keep its label when everything before it is cut off. `WithSentinel<[1, 2?]>` gives
 * `[1, 2 | undefined, null]`.
 */
export type WithSentinel<List extends unknown[]> = [...List, null];

/** `WithoutSentinel<[1, null]>` gives `[1]`. */
export type WithoutSentinel<List> = List extends [...infer Elements, null] ? Elements : never;

/**
 * `List` with every element optional. `Partial` alone would add `undefined` to the rest too.
 * `Optional<[1, ...2[]], 2>` gives `[1?, ...2[]]`.
 */
export type Optional<List extends unknown[], Rest, Optionals = Partial<List>> = Extract<
  { [Index in keyof Optionals]: Index extends `${number}` ? Optionals[Index] : Rest },
  unknown[]
>;

/**
 * The number that a tuple's key spells. As a number, it also reaches into a rest. `Position<"1">` gives
 * `1`.
 */
export type Position<Index> = Index extends `${infer Value extends number}` ? Value : never;

/**
 * An optional element made required, with the `Type` that `Required` gives it. That is `never` for `void`,
 * which is known here by the compiler letting a call leave it out. `MadeRequired<[a: 1 | undefined], 1>`
 * gives `[a: 1]`.
 */
export type MadeRequired<
  Element extends unknown[],
  Type,
  None extends unknown[] = [],
> = Element extends unknown
  ? ((...args: Element) => 0) extends (...args: None) => 0
    ? Retyped<Element, Exclude<Element[0], undefined>>
    : Retyped<Element, Type>
  : never;

/** `ReplacedAt<[1, 2?], 1, "x">` gives `[1, "x"?]`. */
export type ReplacedAt<List, Place extends number, Type> = List extends readonly unknown[]
  ? { [Index in keyof List]: Index extends `${Place}` ? Type : List[Index] }
  : never;

/**
 * The first element as a tuple of one, also if it is optional or part of a rest. `FirstOf<[a?: 1]>` gives
 * `[a: 1 | undefined]`.
 */
export type FirstOf<List> = List extends unknown[]
  ? "0" extends keyof List
    ? Head<WithSentinel<List>>
    : [List[number]]
  : never;

/** `Aligned<[0, 0], [1, ...2[]]>` gives `[1, 2]`. */
export type Aligned<Given, Args extends unknown[]> = { [Index in keyof Given]: Args[Position<Index>] };

/** `ItemOr<1[] | 2>` gives `1 | 2`. */
export type ItemOr<Value> = Value extends readonly unknown[] ? Value[number] : Value;
