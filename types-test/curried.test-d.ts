// Code as fp-ts users write it: curried functions, codecs, and one schema for the whole.

import { type } from "arktype";
import type { Either } from "fp-ts/lib/Either.js";
import { pipe } from "fp-ts/lib/function.js";
import type { ReaderTaskEither } from "fp-ts/lib/ReaderTaskEither.js";
import type { TaskEither } from "fp-ts/lib/TaskEither.js";
import * as t from "io-ts";
import * as D from "io-ts/lib/Decoder.js";
import { expectError, expectType } from "tsd";
import * as v from "valibot";
import { z } from "zod";
import { params, uncurry, validated, validatedAsync } from "invocations";
import type { InvalidArgumentsError, Invocation } from "invocations";
import { tryInvoke, tryInvokeAsync } from "invocations/fp-ts";

declare const load: (db: URL) => (table: string) => (id: number) => TaskEither<Error, Date>;
declare const find: (id: number) => ReaderTaskEither<{ db: URL }, Error, Date>;
declare const append: <A>(x: A) => (xs: A[]) => A[];
declare const six: (a: 1) => (b: 2) => (c: 3) => (d: 4) => (e: 5) => (f?: 6) => 7;
declare const db: URL, count: number;

expectType<(db: URL, table: string, id: number) => TaskEither<Error, Date>>(uncurry(load, 3));
expectType<(db: URL, table: string) => (id: number) => TaskEither<Error, Date>>(uncurry(load, 2));
expectType<TaskEither<Error, Date>>(uncurry(find, 2)(1, { db }));
expectType<7>(uncurry(six, 6)(1, 2, 3, 4, 5, undefined));
const loading = params("db", "table", "id").build(uncurry(load, 3));
expectType<Invocation<["db", "table"], [db: URL, table: string], TaskEither<Error, Date>>>(
  loading.with({ id: 7 }),
);
const appended = uncurry(append, 2);
expectType<<A>(x: A, xs: A[]) => A[]>(appended);
expectType<URL[]>(pipe([db], params("x", "xs").build(uncurry(append, 2))(db)));
expectType<URL[]>(params("x", "xs").named(uncurry(append, 2))({ x: db, xs: [] }));
expectError(uncurry(load, 4));
expectError(uncurry(append, 3));
expectError(uncurry(load, 1));
expectError(uncurry(load, count));
expectError(uncurry((a: 1, b: 2) => (c: 3) => [a, b, c], 2));

type Checked = (input: unknown) => Either<InvalidArgumentsError, boolean>;
const order = params("sku", "count", "note?").build((sku: string, count: number, note?: string) => !note);
expectType<Checked>(tryInvoke(order, { sku: t.string, count: t.Int, note: D.string }));
expectType<Checked>(tryInvoke(order, t.type({ sku: t.string, count: t.Int })));
expectType<Checked>(tryInvoke(order, D.struct({ sku: D.string, count: D.number })));
expectType<TaskEither<InvalidArgumentsError, boolean>>(
  tryInvokeAsync(order, { sku: z.string(), count: t.number, note: t.string })({}),
);
expectError(tryInvoke(order, { sku: t.number, count: t.Int, note: t.string }));
expectError(tryInvoke(order, { sku: D.number, count: t.Int, note: t.string }));
expectError(tryInvoke(order, t.type({ sku: t.string })));
expectError(tryInvoke(order, { sku: null! as t.Type<string, string, string>, count: t.Int, note: t.string }));
expectError(validated(order, { sku: t.string, count: t.Int, note: t.string }));

const shape = { sku: z.string(), count: z.number() };
expectType<boolean>(
  validated(
    order,
    z.object({ ...shape, again: z.string() }).refine((one) => one.sku === one.again),
  )({}),
);
expectType<Promise<boolean>>(validatedAsync(order, v.object({ sku: v.string(), count: v.number() }))({}));
expectType<boolean>(validated(order, type({ sku: "string", count: "string.numeric.parse" }))({}));
expectError(validated(order, z.object({ ...shape, note: z.number() })));
expectError(validated(order, z.object(shape).partial()));
expectError(validated(order, z.string()));

const pushing = params("xs", "x").build(<T>(xs: T[], x: T) => xs.push(x));
expectType<number>(validated(pushing, z.object({ xs: z.array(z.string()), x: z.string() }))({}));
expectError(validated(pushing, z.object({ xs: z.array(z.string()), x: z.number() })));
