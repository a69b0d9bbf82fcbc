// A small typed table client. typed-api.ts uses it.

import { keyed, params, provide } from "invocations";

export interface Tables {
  users: { id: number; name: string };
  posts: { author: number; title: string; likes: number };
}

export type Db = { [T in keyof Tables]: Tables[T][] };

function select<T extends keyof Tables>(db: Db, table: T, where: (row: Tables[T]) => boolean): Tables[T][] {
  return db[table].filter(where);
}

function insert<T extends keyof Tables>(db: Db, table: T, row: Tables[T]): Tables[T] {
  db[table].push(row);
  return row;
}

const withDb = provide({ db: { users: [], posts: [] } as Db });

export const find = withDb(
  params("db", "table", "where").build(keyed<{ [T in keyof Tables]: typeof select<T> }>(select)),
);
export const add = withDb(
  params("db", "table", "row").build(keyed<{ [T in keyof Tables]: typeof insert<T> }>(insert)),
);

// The table is known, so its type is Invocation<["where"], [where: (row: Post) => boolean], Post[]>.
export const findPosts = find("posts");
