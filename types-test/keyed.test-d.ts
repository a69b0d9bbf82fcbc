import { pipe } from "fp-ts/lib/function.js";
import * as O from "fp-ts/lib/Option.js";
import { expectAssignable, expectError, expectNotAssignable, expectType } from "tsd";
import { z } from "zod";
import { curry, inject, into, invoke, keyed, params, provide, validated, wrap } from "invocations";
import type { Bindings, Invocation, Keyed, ResultOf } from "invocations";
import { lift, toReader } from "invocations/fp-ts";

interface User {
  name: string;
}
interface Post {
  title: string;
}
interface Tables {
  users: User;
  posts: Post;
}
interface Db {
  url: string;
}
declare const db: Db, either: keyof Tables;
declare function select<T extends keyof Tables>(
  db: Db,
  table: T,
  where: (row: Tables[T]) => boolean,
): Tables[T][];

const names = params("db", "table", "where");
const selecting = keyed<{ [T in keyof Tables]: typeof select<T> }>(select);
const find = names.build(selecting);
const isEmpty = (post: Post) => post.title === "";

// Once the key is settled, it is a plain invocation.
const posts = find.with({ table: "posts" });
expectType<Invocation<["db", "where"], [db: Db, where: (row: Post) => boolean], Post[]>>(posts);
expectType<Post[]>(posts(db)((row) => row.title === ""));
expectType<User[]>(find(db)("users")((row) => row.name === ""));
expectType<User[]>(find(db, "users", (row) => row.name === ""));
expectType<Post[]>(find.with({ where: (row) => row.title === "", table: "posts" })(db));
expectType<Post[]>(find.with({ where: isEmpty })(db)("posts"));
expectType<Post[]>(find.partial(db, "posts")(isEmpty));
expectError(find(db, "users", isEmpty));
expectError(find.with({ where: isEmpty })(db)("users"));
expectError(find(db)("comments"));
expectError(find(db, either, isEmpty));

// The endings
expectType<Post[]>(names.bind(selecting, { table: "posts" })(db, (row) => row.title === ""));
expectType<Post[]>(names.bind(selecting, { db })("posts", (row) => row.title === ""));
expectType<Post[]>(
  pipe(
    db,
    names.pipeable(selecting)("posts", (row) => row.title === ""),
  ),
);
expectType<Post[]>(names.curry(selecting)(db)("posts")((row) => row.title === ""));
expectType<Post[]>(names.named(selecting)({ db, table: "posts", where: (row) => row.title === "" }));
expectError(names.bind(selecting, { table: "users" })(db, isEmpty));
expectError(names.pipeable(selecting)("users", isEmpty));
expectError(names.curry(selecting, "where", "table", "db")(isEmpty)("users"));
expectError(names.named(selecting)({ db, table: "users", where: isEmpty }));

// The features
expectType<Post[]>(into(find, "table")("posts")(db)((row) => row.title === ""));
expectType<Post[]>(invoke(find, { db, table: "posts", where: (row) => row.title === "" }));
expectType<Post[]>(inject(find, { db, table: "posts", where: isEmpty, other: 1 }));
expectType<Post[]>(inject(find, { db, table: "posts", where: (row) => row.title === "" }));
expectType<Post[]>(provide(find, { db, table: "posts" })((row) => row.title === ""));
expectType<Post[]>(wrap(find, (fn) => fn)(db)("posts")((row) => row.title === ""));
expectError(invoke(find, { db, table: "users", where: isEmpty }));
expectError(inject(find, { db, table: "users", where: isEmpty }));

// These four wait for the key.
expectType<Post[]>(curry(posts)(db)((row) => row.title === ""));
expectType<Post[]>(toReader(posts)({ db, where: isEmpty }));
expectType<O.Option<Post[]>>(lift(O.Apply)(posts)({ db: O.some(db), where: O.some(isEmpty) }));
expectType<Post[]>(validated(posts.with({ where: isEmpty }), { db: z.object({ url: z.string() }) })({}));
expectError(curry(find));
expectError(toReader(find));
expectError(lift(O.Apply)(find));
expectError(validated(find(db), { table: z.any(), where: z.any() }));

// The table
expectError(keyed<{ users: (db: Db, table: "users", where: (row: Post) => boolean) => Post[] }>(select));
expectError(keyed(select));
expectError(params("db", "table").build(selecting));

// A key whose type is a type parameter settles nothing.
expectError(<T extends keyof Tables>(table: T) => find(db, table, isEmpty));

// `provide` with the registry alone
const withDb = provide({ db });
expectType<User[]>(withDb(find)("users")((row) => row.name === ""));
expectType<User[]>(pipe(find, withDb)("users")((row) => row.name === ""));
expectType<Invocation<["id"], [id: number], string>>(
  withDb(params("db", "id").build((db: Db, id: number) => db.url + id)),
);
expectError(withDb(params("db").build((db: number) => db)));
expectError(withDb(Math.abs));

// The helper types
declare const result: ResultOf<typeof find>;
expectType<User[] | Post[]>(result);
expectAssignable<Bindings<typeof find>>({ db, table: "posts", where: isEmpty });
expectNotAssignable<Bindings<typeof find>>({ db, table: "users" as const, where: isEmpty });

// A member that lacks an optional name takes nothing for it, as in a direct call.
declare const paging: Keyed<{
  all: (kind: "all", from: number) => 1;
  page: (kind: "page", from: number, size?: number) => 2;
}>;
const paged = params("kind", "from", "size?");
expectType<(from: number) => 1>(paged.bind(paging, { kind: "all" }));
expectType<(from: number, size?: number) => 2>(paged.bind(paging, { kind: "page" }));
expectType<(from: number) => () => 1>(paged.curry(paging, "kind", "from", "size")("all"));
