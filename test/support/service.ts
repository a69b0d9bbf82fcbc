// A service with repositories and branded ids. test/compilers.test.ts checks it with each compiler.

import type { Either } from "fp-ts/lib/Either.js";
import { pipe } from "fp-ts/lib/function.js";
import type { TaskEither } from "fp-ts/lib/TaskEither.js";
import { invoke, params } from "invocations";

type Same<A, B> = (<T>() => T extends A ? 1 : 0) extends <T>() => T extends B ? 1 : 0 ? true : false;
declare function is<Expected>(): <Actual>(
  value: Actual,
  ...same: Same<Actual, Expected> extends true ? [] : [never]
) => void;

type Id = string & { brand: "Id" };
interface User {
  id: Id;
  name: string;
  role: "admin" | "guest";
  note?: string;
}
interface Missing {
  tag: "missing";
  message: string;
}
interface Repo<T> {
  get(id: string): Promise<T | undefined>;
  put(row: T): Promise<void>;
}
declare const user: User, users: User[], id: Id, repo: Repo<User>, text: string;
const pair = params("a", "b");

// A written object is checked whatever the type of its parameter is.
declare function patch<T extends { id: Id }>(row: T, change: Partial<Omit<T, "id">>): T;
const patching = pair.build(patch);
is<User>()(patching(user)({ role: "admin" }));
is<User>()(patching.with({ a: user, b: { role: "admin" } }));
is<User>()(patching.with({ b: { role: "admin" } })(user));
// @ts-expect-error -- it would overwrite the key
patching(user)({ name: "x", id });
// @ts-expect-error -- a key is misspelt
patching(user).with({ b: { name: "x", rloe: "admin" } });
// @ts-expect-error -- also in one step
invoke(patching, { a: user, b: { name: "x", id } });

type DeepPartial<T> = T extends object ? { [K in keyof T]?: DeepPartial<T[K]> } : T;
declare function merge<T>(repo: Repo<T>, change: DeepPartial<T>): T;
is<User>()(pair.build(merge)(repo)({ role: "admin" }));
// @ts-expect-error -- a key is misspelt
pair.build(merge)(repo)({ name: "x", rloe: "admin" });

declare function save<T>(repo: Repo<T>, row: T): void;
// @ts-expect-error -- every key is missing
pair.build(save)(repo)({});
// @ts-expect-error -- a string is no role
pair.build(save)(repo)({ id, name: "a", role: text });

// A key may stand in an object, or come before its data.
declare function query<T>(rows: T[], query: { orderBy?: keyof T; page?: { size: number } }): T[];
is<User[]>()(pair.build(query)(users)({ orderBy: "name" }));
// @ts-expect-error -- a key of the inner object is misspelt
pair.build(query)(users)({ page: { size: 1, sise: 2 } });

declare function pluck<T, K extends keyof T>(key: K, rows: T[]): T[K][];
is<string[]>()(pair.build(pluck)("name")(users));
is<string[]>()(pair.bind(pluck, { a: "name" })(users));
is<string[]>()(pipe(users, pair.build(pluck).with({ a: "name" })));
// @ts-expect-error -- the rows lack that key
pair.build(pluck)("nope")(users);
// @ts-expect-error -- no rows have an object as a key
pair.build(pluck)({});

// A widened result is true.
declare class Batcher<T> {
  private send: (row: T) => void;
  add(row: T): void;
}
declare function batch<T>(send: (row: T) => void, size: number): Batcher<T>;
const batching = pair.build(batch)((line: string) => void line);
const batcher = batching(5);
is<unknown>()(batcher);
export const annotated: Batcher<string> = batching(5);

interface Events {
  pay: { cents: number };
  login: { user: string };
}
declare function sender<K extends keyof Events>(name: K, retries: number): (payload: Events[K]) => void;
is<(payload: { cents: number }) => void>()(pair.build(sender)("pay")(1));

type Immutable<T> = T extends object ? { readonly [K in keyof T]: Immutable<T[K]> } : T;
declare function freeze<T>(value: T, deep: boolean): Immutable<T>;
is<{ readonly db: { readonly port: number } }>()(pair.build(freeze)({ db: { port: 1 } })(true));

// What mentions no type parameter stays as it is.
declare function byId<T extends { id: K }, K extends string>(rows: T[], id: K): Either<Missing, T>;
is<Either<Missing, User>>()(pair.build(byId)(users)(id));

// Iterators are containers.
declare function each<T>(rows: T[], from: number): ReturnType<T[]["values"]>;
declare function keysOf<K, V>(map: Map<K, V>, from: number): ReturnType<Map<K, V>["keys"]>;
declare function stream<T>(rows: T[], size: number): AsyncIterableIterator<T>;
is<ReturnType<User[]["values"]>>()(pair.build(each)(users)(1));
is<ReturnType<Map<Id, User>["keys"]>>()(pair.build(keysOf)(new Map<Id, User>())(1));
is<AsyncIterableIterator<User>>()(pair.build(stream)(users)(1));

// A type that contains itself is not too deep.
interface Page<T> {
  items: T[];
  next(): TaskEither<Missing, Page<T>>;
}
declare function list<T>(
  repo: Repo<T>,
  options: { size: number; after?: string },
): TaskEither<Missing, Page<T>>;
const listed = params("repo", ["size", "after?"]).build(list).with({ size: 1 })(repo);
export const page: TaskEither<Missing, { items: User[] }> = listed;

export const make = <T>(Class: new (at: number) => T): T => params("at").construct(Class)(1);
