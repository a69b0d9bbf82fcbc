// The generic types that the search can fill in by name, so that a hover still says `Promise` or `TaskEither`.

// fp-ts is optional, and only a comment of this form reaches the declaration file. The module imports nothing: it
// lists the types of those fp-ts modules that the program has loaded anyway.
// eslint-disable-next-line @typescript-eslint/ban-ts-comment
/** @ts-ignore */
import type { URItoKind, URItoKind2, URItoKind3, URItoKind4 } from "fp-ts/HKT.js";
import type { Equals } from "ts-toolbelt/out/Any/Equals.js";
import type { Any } from "../toolkit/erasure.js";

/** The language's own. To add a container, add a line. */
interface Standard<A, B, C> {
  array: A[];
  readonlyArray: readonly A[];
  promise: Promise<A>;
  promiseLike: PromiseLike<A>;
  set: Set<A>;
  readonlySet: ReadonlySet<A>;
  map: Map<A, B>;
  readonlyMap: ReadonlyMap<A, B>;
  iterable: Iterable<A>;
  iterableIterator: IterableIterator<A>;
  generator: Generator<A, B, C>;
  asyncIterable: AsyncIterable<A>;
  asyncGenerator: AsyncGenerator<A, B, C>;
}

interface Tables<A, B, C, D> {
  0: Standard<A, B, C>;
  1: URItoKind<A>;
  2: URItoKind2<A, B>;
  3: URItoKind3<A, B, C>;
  4: URItoKind4<A, B, C, D>;
}

/** `Container<[0, "map"], 1, 2, 0, 0>` gives `Map<1, 2>`. */
export type Container<Name, A, B, C, D> = Name extends [infer Table extends 0 | 1 | 2 | 3 | 4, infer Key]
  ? Tables<A, B, C, D>[Table][Key & keyof Tables<A, B, C, D>[Table]]
  : never;

/** A container with `Type` as one argument. `Filled<[0, "map"], 2, 1>` gives `Map<any, 1>`. */
export type Filled<Name, Index, Type> = Container<
  Name,
  Index extends 1 ? Type : Any,
  Index extends 2 ? Type : Any,
  Index extends 3 ? Type : Any,
  Index extends 4 ? Type : Any
>;

/** The names in a table. Without fp-ts, a table is `any`. Its `Identity` is any type at all. */
type NamesIn<Table extends 0 | 1 | 2 | 3 | 4, Key = keyof Tables<0, 0, 0, 0>[Table]> = string extends Key
  ? never
  : Key extends "Identity"
    ? never
    : [Table, Key];

/**
 * An intersection drops a type that it has already, and keeps one that only looks the same. So a function is not
 * taken for a `Reader`.
 */
type Matching<Type, Name> = Name extends unknown
  ? [Type] extends [Container<Name, infer A, infer B, infer C, infer D>]
    ? [Equals<Type & Container<Name, A, B, C, D>, Type>, Container<Name, A, B, C, D>] extends [1, Type]
      ? [Name, A, B, C, D]
      : never
    : never
  : never;

/**
 * The name and type arguments of the container that `Type` is, or `never`. `Opened<Set<1>>` gives
 * `[[0, "set"], 1, unknown, unknown, unknown]`.
 */
export type Opened<Type> = [Type] extends [(infer Item)[]]
  ? Item[] extends Type
    ? [[0, "array"], Item, unknown, unknown, unknown]
    : InTables<Type>
  : InTables<Type>;

type InTables<Type, Unseen = [0, 1, 2, 3, 4]> = Unseen extends [
  infer Table extends 0 | 1 | 2 | 3 | 4,
  ...infer Later,
]
  ? [Matching<Type, NamesIn<Table>>] extends [never]
    ? InTables<Type, Later>
    : Matching<Type, NamesIn<Table>>
  : never;

/**
 * `Wide` as a contextual type. Where it is one of fp-ts's, `right(1)` would take `unknown` from it as the type of its
 * error, and without it has `never`. The `{}` still lets any value in.
 */
export type AsContext<Wide> = [Opened<Wide>] extends [never]
  ? Wide
  : Opened<Wide> extends [infer Name extends [1 | 2 | 3 | 4, unknown], infer A, infer B, infer C, infer D]
    ? Container<
        Name,
        Least<Name, 1, A>,
        Least<Name, 2, B>,
        Least<Name, 3, C>,
        Least<Name, 4, D>
      > extends infer Made
      ? [Wide] extends [Made]
        ? Wide
        : Made | {}
      : never
    : Wide;

type Least<Name, Index, Argument> = unknown extends Argument
  ? [Filled<Name, Index, never>] extends [Filled<Name, Index, unknown>]
    ? never
    : Argument
  : Argument;
