// A step on a generic function has the type of a direct call.

import { keyBy, mapValues, pick, sortBy } from "es-toolkit";
import * as E from "fp-ts/lib/Either.js";
import { flow, pipe } from "fp-ts/lib/function.js";
import * as O from "fp-ts/lib/Option.js";
import type { Reader } from "fp-ts/lib/Reader.js";
import type { ReaderTaskEither } from "fp-ts/lib/ReaderTaskEither.js";
import { insertAt } from "fp-ts/lib/ReadonlyArray.js";
import type { ReadonlyNonEmptyArray } from "fp-ts/lib/ReadonlyNonEmptyArray.js";
import type { Task } from "fp-ts/lib/Task.js";
import * as TE from "fp-ts/lib/TaskEither.js";
import * as t from "io-ts";
import { first, guard } from "radashi";
import { expectAssignable, expectError, expectNotAssignable, expectType } from "tsd";
import { curry, inject, into, invoke, keyed, params, plain, provide, wrap } from "invocations";
import type { Generic, Invocation } from "invocations";

type Role = "admin" | "guest";
interface User {
  id: number;
  role: Role;
}
declare const user: User, users: User[], roles: Role[], found: O.Option<User>, role: O.Option<Role>;
declare function map<A, B>(xs: A[], f: (a: A) => B): B[];
declare function take<A>(n: number, xs: A[]): A[];
const mapping = params("xs", "f").build(map);
const taking = params("n", "xs").build(take);
const two = params("a", "b");

// Every form that fires, with a callback that has no annotation
expectType<number[]>(mapping(users)((one) => one.id));
expectType<number[]>(mapping.with({ xs: users, f: (one) => one.id }));
expectType<number[]>(mapping.with({ xs: users }).with({ f: (one) => one.id }));
expectType<number[]>(mapping.partial(users, (one) => one.id)());
expectType<number[]>(invoke(mapping, { xs: users, f: (one) => one.id }));
expectType<number[]>(inject(mapping, { xs: users, f: (one) => one.id, other: 1 }));
expectType<number[]>(provide(mapping, { xs: users })((one) => one.id));
expectType<number[]>(into(mapping(users), "f")((one) => one.id));
expectType<number[]>(curry(mapping)(users)((one) => one.id));
expectType<number[]>(plain(mapping)(users, (one) => one.id));
expectError(mapping(users)((one) => one.name));

// A step that lacks one argument
expectType<User[]>(pipe(users, taking(2)));
expectType<User[]>(pipe(users, flow(taking(2), taking(1))));
expectType<User[]>(pipe(users, into(taking(2), "xs")));
expectType<User[]>(pipe(users, curry(taking)(2)));
expectType<User[][]>([users].map(taking(2)));
expectType<O.Option<User[]>>(pipe(O.some(users), O.map(taking(2))));
expectType<number>(flow(taking(2), (xs) => xs.length)(users));
expectError(pipe(3, taking(2)));
expectError(pipe(["a"], mapping.with({ f: (one: User) => one.id })));
const takeTwo = taking(2);
expectType<[xs: unknown[]]>([] as unknown as Parameters<typeof takeTwo>);
expectType<unknown[]>([] as ReturnType<typeof takeTwo>);
expectAssignable<Invocation<["xs"], [unknown[]], unknown[]>>(takeTwo);
expectAssignable<Generic<["xs"], [xs: unknown[]], unknown[], typeof take, ["n", "xs"], { n: number }>>(
  takeTwo,
);

// fp-ts and io-ts
declare function required<A>(what: string, found: O.Option<A>): E.Either<string, A>;
declare function retry<E, A>(times: number, task: TE.TaskEither<E, A>): TE.TaskEither<E, A[]>;
declare function nth<A>(index: number, xs: A[]): O.Option<A>;
declare function later<A>(ms: number, value: A): Task<A>;
declare function asked<R, A>(times: number, reader: Reader<R, A>): Reader<R, A[]>;
declare function lifted<R, E, A>(reader: Reader<R, A>, error: E): ReaderTaskEither<R, E, A>;
declare function decode<A>(codec: t.Decoder<unknown, A>, input: unknown): E.Either<Error, A>;
declare function named<C extends t.Mixed>(name: string, codec: C): C;
declare function listOf<A>(codec: t.Type<A>, name: string): t.Type<A[]>;
declare const task: TE.TaskEither<Error, User>, reader: Reader<{ db: string }, User>;
expectType<E.Either<string, User>>(pipe(found, two.build(required)("user")));
expectType<TE.TaskEither<Error, User[]>>(pipe(task, two.build(retry)(3)));
expectType<O.Option<User>>(two.build(nth)(0)(users));
expectType<Task<User>>(two.build(later)(1)(user));
expectType<Reader<{ db: string }, User[]>>(two.build(asked)(1)(reader));
expectType<ReaderTaskEither<{ db: string }, Error, User>>(two.build(lifted)(reader)(new Error()));
expectType<E.Either<Error, string>>(two.build(decode)(t.string)("x"));
expectType<t.StringC>(two.build(named)("name")(t.string));
const namesCodec = two.build(listOf)(t.string)("names");
expectType<string[][]>(t.array(namesCodec)._A);
expectAssignable<E.Either<t.Errors, string[]>>(namesCodec.decode([]));

expectType<TE.TaskEither<Error, number>>(
  params("a", "b", "c").build(TE.bracket)(task)((one) => TE.right(one.id))(() => TE.right(undefined)),
);
expectType<O.Option<ReadonlyNonEmptyArray<User>>>(params("i", "a").build(insertAt)(1)(user)(users));
declare function alt<E, A, B>(either: E.Either<E, A>, other: B): E.Either<E, A | B>;
expectType<E.Either<Error, User | string>>(two.build(alt)(E.right<Error, User>(user))("none"));

// Any function fits one that gives void, which says nothing of its result
declare function tap<T>(value: T, look: (value: T) => void): T;
declare function after<T>(ms: number, work: () => T): T;
expectType<User>(two.build(tap)(user)(() => {}));
expectType<void>(two.build(after)(1)(() => {}));

// Objects, keys and conditional results
expectType<Pick<User, "id">>(two.build(pick)(user)(["id"]));
expectType<Record<string, User>>(two.build(keyBy)(users)((one) => String(one.id)));
expectType<Record<"a", string>>(two.build(mapValues)({ a: 1 })((value) => value.toFixed()));
expectType<User[]>(two.build(sortBy)(users)(["role", (one) => one.id]));
expectType<User | undefined>(params("a").build(first).with({ a: users }));
expectType<number>(params("a", "b").build(Reflect.get)(user)("id"));
expectType<number | undefined>(two.build(guard)(() => 1)(() => true));

declare function isText<T>(value: T, strict: boolean): T extends string ? true : false;
expectType<true>(two.build(isText)("a")(true));
expectType<false>(two.build(isText)(1)(true));

// Callbacks beside other values, and inside an object
declare function reduce<A, B>(xs: A[], f: (sum: B, a: A) => B, start: B): B;
declare function sorted<A>(xs: A[], options: { by: (a: A) => number; up?: boolean }): A[];
const reducing = params("xs", "f", "start").build(reduce);
expectType<number>(reducing.with({ xs: users, start: 0, f: (sum, one) => sum + one.id }));
expectType<number>(reducing(users)((sum, one) => sum + one.id, 0));
expectType<User[]>(two.build(sorted)(users)({ by: (one) => one.id }));
expectType<User[]>(params("xs", ["by", "up?"]).build(sorted)(users)({ by: (one) => one.id }));

declare function on(kind: { type: "a"; map: (x: number) => string }, done: (r: string) => void): 1;
declare function on(kind: { type: "b"; map: (x: string) => number }, done: (r: number) => void): 2;
const listening = params("kind", "done").build(on);
expectType<1>(listening.with({ kind: { type: "a", map: (x) => x.toFixed() }, done: (r) => r.length }));
expectType<2>(listening.partial({ type: "b", map: (x) => x.length }, (r) => r.toFixed())());

// A literal is widened where a direct call widens it
declare function orElse<A>(option: O.Option<A>, fallback: A): A;
declare function push<A>(xs: A[], x: A): A[];
expectType<number[]>(two.build(push)([1])(2));
expectType<Role>(two.build(orElse)(role)("guest"));
expectType<Role[]>(mapping(["admin"])((one: Role) => one));
expectType<Role[]>(taking(1)(roles));
expectType<{ a: number }[]>(invoke(two.build(push), { a: [{ a: 1 }], b: { a: 2 } }));

// and so one step can take the place of another
const ones = mapping([1]);
expectType<string[]>(ones((n) => n.toFixed()));
expectAssignable<typeof ones>(mapping([2]));
expectAssignable<typeof takeTwo>(taking(3));
expectNotAssignable<typeof ones>(mapping(["a"]));

// What cannot be known stays widened
interface Tree<A> {
  value: A;
  children: Tree<A>[];
}
declare function leaf<A>(depth: number, value: A): Tree<A>;
declare function parse<A>(text: string, strict: boolean): A | undefined;
declare class Box<A> {
  private secret: A;
  value: A;
}
declare function boxed<A>(size: number, value: A): Box<A>;
expectType<Tree<unknown>>(two.build(leaf)(1)(user));
expectType<unknown>(two.build(parse)("1")(true));
expectType<Box<unknown>>(two.build(boxed)(1)(user));
expectType<unknown[]>(wrap(taking, (fn) => (n, xs) => fn(n, xs).map(String) as unknown[])(2)(users));
export const inside = <T>(xs: T[]) => expectType<unknown[]>(taking(2)(xs));

// .bind
type VarsOf<Route> = Route extends `${string}:${infer Name}` ? Record<Name, string> : object;
declare function link<Route extends string>(route: Route, vars: VarsOf<Route>): string;
const profile = params("route", "vars").bind(link, { route: "/user/:id" });
expectType<string>(profile({ id: "7" }));
expectError(profile({ di: "7" }));
const attempt = params("f", "onRejected").bind(TE.tryCatch, { onRejected: E.toError });
expectType<TE.TaskEither<Error, User>>(attempt(async () => user));

interface Events {
  pay: [cents: number, why: string];
  quit: [];
}
declare function emit<K extends keyof Events>(log: string[], name: K, ...args: Events[K]): K;
declare const log: string[];
const events = params("log", "name", "...args");
const table = keyed<{ [K in keyof Events]: typeof emit<K> }>(emit);
expectType<"pay">(events.bind(emit, { log })("pay", 1, "tip"));
expectType<"pay">(events.bind(table, { log })("pay", 1, "tip"));
expectType<"pay">(events.pipeable(emit)("pay", 1, "tip")(log));
expectType<"pay">(events.named(emit)({ log, name: "pay", args: [1, "tip"] }));
expectType<"quit">(events.build(table)(log)("quit"));
expectError(events.bind(emit, { log })("pay", "tip"));
expectError(events.bind(table, { log })("pay", 1));
expectError(events.build(table)(log)("pay"));
expectError(events.build(table).partial(log, "pay", 1));

// An annotation that spells a written list as an array, and a union of steps
type Mapping<Xs> = Generic<
  ["f"],
  [f: (a: unknown) => unknown],
  unknown[],
  typeof map,
  ["xs", "f"],
  { xs: Xs }
>;
expectAssignable<Mapping<(1 | 2)[]>>(mapping([1, 2]));
expectAssignable<Mapping<"a"[]>>(mapping(["a"]));
expectNotAssignable<Mapping<Role[]>>(mapping([String()]));
declare const either: boolean;
const some = either ? taking.with({ xs: users }) : taking.with({ xs: roles });
expectType<User[] | Role[]>(some(1));
expectType<User[] | Role[]>(some.with({ n: 1 }));
expectType<User[] | Role[]>(invoke(some, { n: 1 }));
expectType<User[]>((either ? taking(1) : taking(2))(users));
