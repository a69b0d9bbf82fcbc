import { chunk, groupBy, mapValues, pick } from "es-toolkit";
import { flow, pipe } from "fp-ts/lib/function.js";
import { expectAssignable, expectError, expectNotAssignable, expectType } from "tsd";
import { curry, explain, inject, inspect, into, invoke, params, provide, type Invocation } from "invocations";

interface User {
  id: number;
  role: "admin" | "guest";
}
declare const users: User[];
declare const user: User;
declare const values: unknown[];
declare function reduce<A, B>(xs: readonly A[], seed: B, f: (sum: B, x: A) => B): B;
declare function pad<T>(xs: T[], size?: number, ...fill: T[]): T[];
declare function top<T>(xs: T[], options: { by: (x: T) => number; count?: number }): T[];
declare function longer(value: unknown, than: number): value is string;
declare function has<T, K extends string>(value: T, key: K): value is T & Record<K, unknown>;

// pipeable
const chunks = params("xs", "size").pipeable(chunk);
expectType<<T>(size: number) => (xs: readonly T[]) => T[][]>(chunks);
expectType<User[][]>(pipe(users, chunks(2)));
const grouped = params("xs", "key").pipeable(groupBy);
expectType<Record<"admin" | "guest", User[]>>(
  pipe(
    users,
    grouped((one) => one.role),
  ),
);
const picked = params("object", "keys").pipeable(pick);
expectType<Pick<User, "id">>(pipe(user, picked(["id"])));
expectError(pipe(user, picked(["nope"])));
expectType<Record<"admin" | "guest", number>>(
  pipe(
    users,
    grouped((one) => one.role),
    params("object", "f").pipeable(mapValues)((group) => group.length),
  ),
);
expectType<(xs: User[]) => User[][]>(flow((xs: User[]) => xs, chunks(2)));
expectType<User[][]>(pipe(2, params("xs", "size").pipeable(chunk, "size")(users)));
expectType<<T>(size?: number, ...fill: T[]) => (xs: T[]) => T[]>(
  params("xs", "size?", "...fill").pipeable(pad),
);
expectType<User[]>(pipe(users, params("xs", ["by", "count?"]).pipeable(top)({ by: (one) => one.id })));
expectType<(e: number) => (n: number) => number>(params("n", "e").pipeable((n: number, e: number) => n ** e));
expectType<(b?: number) => (a: string) => string>(params("a", "b?").pipeable((a: string, b = 1) => a + b));
expectType<string[]>(values.filter(params("value", "than").pipeable(longer)(2)));
expectType<(value: unknown) => (than: number) => boolean>(params("value", "than").pipeable(longer, "than"));
pipe(users, (xs) =>
  expectType<(User & Record<"x", unknown>)[]>(xs.filter(params("value", "key").pipeable(has)("x"))),
);
expectError(params("xs", "size").pipeable(chunk, "sise"));
expectError(params("xs", "size?", "...fill").pipeable(pad, "size"));
expectError(params("xs").pipeable(chunk));

// curry
const fold = params("xs", "seed", "f").curry(reduce, ["seed", "f"], "xs");
expectType<number>(
  pipe(
    users,
    fold(0, (sum, one) => sum + one.id),
  ),
);
expectType<User[][]>(params("xs", "size").curry(chunk)(users)(2));
expectType<<T>(xs: T[]) => (size?: number) => T[]>(params("xs", "size?", "...fill").curry(pad, "xs", "size"));
expectType<User[]>(params("xs", "size?", "...fill").curry(pad, "xs", ["size", "fill"])(users)(3, user, user));
expectType<User[]>(params("xs", ["by", "count?"]).curry(top, "xs", "count", "by")(users)()((one) => one.id));
expectType<() => 1>(params().curry((): 1 => 1));
expectError(params("xs", "size").curry(chunk, "xs"));
expectError(params("xs", "size").curry(chunk, "xs", "size", "xs"));
expectError(params("xs", "size").curry(chunk, "xs", "sise"));
expectError(params("xs", "size?", "...fill").curry(pad, ["fill", "xs"]));

// named
const named = params("xs", "size").named(chunk);
expectType<User[][]>(named({ size: 2, xs: users }));
expectType<Record<"admin" | "guest", User[]>>(
  params("xs", "key").named(groupBy)({ xs: users, key: (one) => one.role }),
);
expectType<User[]>(params("xs", ["by", "count?"]).named(top)({ xs: users, by: (one) => one.id }));
expectType<User[]>(params("xs", "size?", "...fill").named(pad)({ xs: users, fill: [user] }));
expectError(named({ xs: users }));
expectError(named({ xs: users, size: 2, sise: 3 }));

// A complete call has the function's own signature, and every feature still takes the invocation.
const built = params("xs", "size").build(chunk);
expectType<User[][]>(built(users, 2));
expectType<Record<"admin" | "guest", User[]>>(params("xs", "key").build(groupBy)(users, (one) => one.role));
expectAssignable<Invocation<["size"], [size: number], unknown[][]>>(built(users));
expectAssignable<Invocation<["xs"], [xs: readonly unknown[]], unknown[][]>>(built.with({ size: 2 }));
expectType<User[][]>(invoke(built, { xs: users, size: 2 }));
expectType<User[][]>(inject(built, { xs: users, size: 2, other: 1 }));
expectType<User[][]>(provide(built, { size: 2 })(users));
expectType<User[][]>(into(built, "size")(2)(users));
expectType<User[][]>(curry(built)(users)(2));
expectType<readonly ["xs", "size"]>(inspect(built).missing);
expectType<string>(explain(built));
expectAssignable<Invocation<["xs", "size"], [readonly unknown[], number], unknown[][]>>(built);

// It does not where a call of the function would not fire, or would lose an argument.
expectAssignable<Invocation<["xs", "size"], [unknown[], number], unknown[]>>(params("xs", "size").build(pad));
expectAssignable<Invocation<["xs"], [unknown[]], unknown[]>>(params("xs").build(pad));
expectNotAssignable<(xs: number[]) => number[]>(params("xs", "size").build(pad));

// Own properties stay behind.
const versioned = Object.assign(<T>(x: T) => [x], { version: "1" });
expectType<number[]>(params("x").build(versioned)(1));
expectError(params("x").build(versioned).version);

// Guards and assertions.
declare const value: unknown;
declare function isShorter(than: number, value: unknown): value is string;
declare function assertLonger(value: unknown, than: number): asserts value is string;
declare function assertShorter(than: number, value: unknown): asserts value is string;
declare function assertDefined<T>(value: T, message: string): asserts value is NonNullable<T>;
declare function assert(value: unknown, message: string): asserts value;
if (params("value", "than").build(longer)(value, 2)) expectType<string>(value);
expectType<string[]>(values.filter(params("value").build((one: unknown): one is string => !one)));
expectType<string[]>(values.filter(params("value", "than").bind(longer, { than: 2 })));
expectType<string[]>(values.filter(params("than", "value").bind(isShorter, { than: 2 })));
expectType<(than: number) => boolean>(params("value", "than").bind(longer, { value: 2 }));
expectType<(value: unknown) => asserts value is string>(
  params("value", "than").bind(assertLonger, { than: 2 }),
);
expectType<(value: unknown) => asserts value is string>(
  params("than", "value").bind(assertShorter, { than: 2 }),
);
expectType<(value: unknown) => asserts value>(params("value", "message").bind(assert, { message: "" }));
expectType<<T>(value: T) => asserts value is NonNullable<T>>(
  params("value", "message").bind(assertDefined, { message: "" }),
);
const declaredAssertion = params("value", "than").build(assertLonger);
const check: typeof declaredAssertion = declaredAssertion;
export function narrows(input: unknown) {
  check(input, 2);
  expectType<string>(input);
}

// Functions whose type is, or ends in, a type parameter of the user's.
export function bounded<F extends (a: number, b: number) => string>(fn: F) {
  expectType<Invocation<["a", "b"], [number, number], string>>(params("a", "b").build(fn));
  expectType<(a: number) => string>(params("a", "b").bind(fn, { b: 1 }));
  expectType<(b: number) => (a: number) => string>(params("a", "b").pipeable(fn));
  expectType<(a: number) => (b: number) => string>(params("a", "b").curry(fn));
  expectType<string>(params("a", "b").named(fn)({ a: 1, b: 2 }));
  expectError(params("a").build(fn));
}
export function boundedClass<Class extends new (id: number) => Date>(Made: Class) {
  expectType<Invocation<["id"], [number], Date>>(params("id").construct(Made));
}
export function withDb<Rest extends unknown[]>(fn: (db: string, ...rest: Rest) => number, ...rest: Rest) {
  const bound = params("db", "...rest").bind(fn, { db: "pg" });
  expectType<number>(bound(...rest));
  expectError(bound());
  expectType<number>(params("db", "...rest").pipeable(fn)(...rest)("pg"));
  expectType<number>(params("db", "...rest").curry(fn, "db", "rest")("pg")(...rest));
  expectType<number>(params("db", "...rest").named(fn)({ db: "pg", rest }));
}

// A union of functions with the same parameters.
declare const either: ((a: string, b: number) => string) | ((a: string, b: number) => boolean);
expectType<string | boolean>(params("a", "b").bind(either, { b: 1 })("a"));
expectType<string | boolean>(params("a", "b").pipeable(either)(1)("a"));
expectType<string | boolean>(params("a", "b").curry(either)("a")(1));
expectType<string | boolean>(params("a", "b").named(either)({ a: "a", b: 1 }));
expectType<string | boolean>(params("a", "b").build(either)("a", 1));
expectError(params("a", "b").bind(either, { b: "one" }));
expectError(params("a", "b").pipeable(either)("one"));

// A method of `this`, in a field.
class Repository {
  find = params("table", "id").method(this, "lookUp").with({ table: "users" });
  lookUp(table: string, id: number) {
    return `${table}/${id}`;
  }
}
expectType<Invocation<["id"], [number], string>>(new Repository().find);
