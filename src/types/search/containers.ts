// The generic types that the search can fill in by name, so that a hover still says `Promise` or `TaskEither`.

// fp-ts is optional, and only a comment of this form reaches the declaration file. The module imports nothing: it
// lists the types of those fp-ts modules that the program has loaded anyway.
// eslint-disable-next-line @typescript-eslint/ban-ts-comment
/** @ts-ignore */
import type { URItoKind, URItoKind2, URItoKind3, URItoKind4 } from "fp-ts/HKT.js";
import type { Any } from "../toolkit/erasure.js";
import type { IsEqual } from "../toolkit/identity.js";

/**
 * The generic types that a step can give by name. Add one line for each of your own, under any key that is free. Use
 * `A`, `B`, `C` and `D` for its type arguments, and write `Extract<A, Constraint>` where one has a constraint.
 *
 * @example
 * ```ts
 * import { params } from "invocations";
 *
 * class Box<T> {
 *   constructor(private readonly value: T) {}
 *   open = (): T => this.value;
 * }
 *
 * declare module "invocations" {
 *   interface Containers<A, B, C, D> {
 *     box: Box<A>;
 *   }
 * }
 *
 * const boxing = params("label", "value").build(<T>(label: string, value: T) => new Box(value));
 * boxing("price")(3).open().toFixed(1); // => "3.0"
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- the lines that a program adds may use all four
export interface Containers<A, B, C, D> {}

/**
 * The lines of all modules. The compiler cannot merge one interface from two entry points, so the one for ES modules has a
 * `Containers` of its own, and adds it to these. scripts/build.js writes that.
 *
 * @public
 */
export interface AllContainers<A, B, C, D> extends Containers<A, B, C, D> {}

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
  // Before TypeScript 5.6, these three are an `IterableIterator` too.
  arrayIterator: ReturnType<A[]["values"]>;
  mapIterator: ReturnType<Map<A, A>["values"]>;
  setIterator: ReturnType<Set<A>["values"]>;
  generator: Generator<A, B, C>;
  asyncIterable: AsyncIterable<A>;
  asyncIterableIterator: AsyncIterableIterator<A>;
  asyncGenerator: AsyncGenerator<A, B, C>;
}

/** The other tables of containers: the program's own, and those of fp-ts by their number of type parameters. */
interface Tables<A, B, C, D> {
  own: AllContainers<A, B, C, D>;
  1: URItoKind<A>;
  2: URItoKind2<A, B>;
  3: URItoKind3<A, B, C>;
  4: URItoKind4<A, B, C, D>;
}

/** The name of one of those tables. */
type TableName = keyof Tables<0, 0, 0, 0>;

/**
 * The container `Name` with these type arguments. A name is a key of `Standard`, or a table with one of its keys.
 *
 * `Container<"map", 1, 2, 0, 0>` gives `Map<1, 2>`.
 */
export type Container<Name, A, B, C, D> = Name extends keyof Standard<A, B, C>
  ? Standard<A, B, C>[Name]
  : Name extends { table: infer Table extends TableName; key: infer Key }
    ? Tables<A, B, C, D>[Table][Key & keyof Tables<A, B, C, D>[Table]]
    : never;

/** A container with `Type` as one type argument, and `any` as the others. `Filled<"map", 2, 1>` gives `Map<any, 1>`. */
export type Filled<Name, Index, Type> = Container<
  Name,
  Index extends 1 ? Type : Any,
  Index extends 2 ? Type : Any,
  Index extends 3 ? Type : Any,
  Index extends 4 ? Type : Any
>;

/**
 * The names in a table. Without fp-ts, its tables are `any`. A line that takes any type at all is left out: that is fp-ts's
 * `Identity`, and a line of the program's whose type does not resolve.
 */
type NamesIn<
  Table extends TableName,
  Lines = Tables<Any, Any, Any, Any>[Table],
  Key = keyof Lines,
> = string extends Key
  ? never
  : Key extends keyof Lines
    ? { line: unknown } extends { line: Lines[Key] }
      ? never
      : { table: Table; key: Key }
    : never;

/**
 * Those of the containers `Name` that `Type` is. An intersection drops a type that it has already, and keeps one that
 * only looks the same. So a plain function is not taken for a `Reader`.
 *
 * `OpenedAs<Set<1>, "map" | "set">["name"]` gives `"set"`.
 */
type OpenedAs<Type, Name> = Name extends unknown
  ? [Type] extends [Container<Name, infer A, infer B, infer C, infer D>]
    ? [IsEqual<Type & Container<Name, A, B, C, D>, Type>, Container<Name, A, B, C, D>] extends [true, Type]
      ? { name: Name; args: [A, B, C, D] }
      : never
    : never
  : never;

/**
 * The name and the type arguments of the container that `Type` is, or `never`.
 *
 * `Opened<Set<1>>` gives `{ name: "set"; args: [1, unknown, unknown, unknown] }`.
 */
export type Opened<Type> = [Type] extends [(infer Item)[]]
  ? Item[] extends Type
    ? { name: "array"; args: [Item, unknown, unknown, unknown] }
    : FirstOpened<Type>
  : FirstOpened<Type>;

/**
 * `Opened`, by the first table that has the container. Later tables are not looked at.
 *
 * `FirstOpened<Map<1, 2>>["name"]` gives `"map"`.
 */
type FirstOpened<
  Type,
  Unseen = [keyof Standard<0, 0, 0>, NamesIn<"own">, NamesIn<1>, NamesIn<2>, NamesIn<3>, NamesIn<4>],
> = Unseen extends [infer Names, ...infer Later]
  ? [OpenedAs<Type, Names>] extends [never]
    ? FirstOpened<Type, Later>
    : OpenedAs<Type, Names>
  : never;

/**
 * `Wide` as a contextual type. Where it is one of fp-ts's, `right(1)` would take `unknown` from it as the type of its
 * error, and has `never` in a direct call. So the context has `never` there, and its `{}` still lets any value in.
 *
 * `AsContext<Date>` gives `Date`.
 */
export type AsContext<Wide> = [Opened<Wide>] extends [never]
  ? Wide
  : Opened<Wide> extends {
        name: infer Name extends { table: number };
        args: [infer A, infer B, infer C, infer D];
      }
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

/**
 * A type argument as a context: `never` for an `unknown` that the container only gives.
 *
 * `Least<"array", 1, unknown>` gives `never`.
 */
type Least<Name, Index, Argument> = unknown extends Argument
  ? [Filled<Name, Index, never>] extends [Filled<Name, Index, unknown>]
    ? never
    : Argument
  : Argument;
