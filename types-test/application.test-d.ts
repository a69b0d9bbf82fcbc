// Steps on an application's own generic types. The record, in test/record, compares many more with direct calls.

import { pipe } from "fp-ts/lib/function.js";
import { distinct } from "rxjs";
import type { MonoTypeOperatorFunction, Observable } from "rxjs";
import { expectAssignable, expectError, expectNotAssignable, expectType } from "tsd";
import { curry, invoke, params, plain } from "invocations";
import type { Invocation } from "invocations";

type Id = string & { brand: "Id" };
interface Order {
  id: Id;
  cents: number;
  status: "open" | "paid";
  note?: string;
}
interface Post {
  title: string;
}
type Happening = { type: "placed"; order: Order } | { type: "paid"; receipt: string };
declare const id: Id, orders: Order[], posts: Post[];
declare function wants<Type>(value: Type): Type;
const two = params("a", "b");

// A result is true of the values
declare function map<T, U>(xs: T[], f: (x: T) => U): U[];
declare const row: { id: number; password?: string };
expectType<any[]>(two.build(map)(["1"])((text) => JSON.parse(text))); // eslint-disable-line @typescript-eslint/no-explicit-any
expectType<Readonly<{ port: number }>[]>(two.build(map)([{ port: 1 }])((one) => Object.freeze(one)));
expectType<{ id: number }[]>(two.build(map)([row])((one) => ({ id: one.id })));

// An object that is written out is checked as in a direct call, and so is a variable
declare function push<T>(xs: T[], x: T): T[];
const partial = { id };
expectType<Order[]>(two.build(push)(orders)({ id, cents: 1, status: "paid" }));
expectError(two.build(push)(orders)({ id }));
expectType<{ id: Id }[]>(two.build(push)(orders)(partial));
expectType<boolean>(two.build(<T>(a: T, b: T) => a === b)({ x: 1 })({ x: 2, y: 3 }));

// In one step with the value that settles it, a written object has the settled type, and a variable widens it
const widened = { id, cents: 1, status: "paid" };
expectType<Order[]>(two.build(push).with({ a: orders, b: { id, cents: 1, status: "paid" } }));
expectType<(typeof widened)[]>(two.build(push).with({ a: orders, b: widened }));
expectType<(typeof widened)[]>(invoke(two.build(push), { a: orders, b: widened }));
expectError(two.build(push).with({ a: orders, b: { id, cents: 1, status: "lost" } }));
expectError(two.build(push).with({ a: orders, b: { id, cents: 1, status: String(1) } }));
expectError(two.build(push).partial(orders, { id, cents: 1, status: "lost" }));
expectError(invoke(two.build(push), { a: orders, b: { id, cents: 1, status: "lost" } }));

// Streams, and a type with many members, end without reaching a limit of the compiler
declare function ofType<E extends { type: string }, K extends E["type"]>(
  source: Observable<E>,
  type: K,
): Observable<Extract<E, { type: K }>>;
declare function select<T, U>(source: Observable<T>, f: (x: T) => U): Observable<U>;
declare function starting<T>(label: string, value: T): MonoTypeOperatorFunction<T>;
declare const happening$: Observable<Happening>, order$: Observable<Order>;
const paid$: Observable<{ type: "paid"; receipt: string }> = two.build(ofType)(happening$)("paid");
expectType<Observable<unknown>>(two.build(select)(paid$)((event) => event.receipt));
expectType<(source: never) => Observable<unknown>>(two.build(starting)("a")(1));
expectType<MonoTypeOperatorFunction<Order>>(
  params("key?", "flushes?").build(distinct)((x: Order) => x.id, order$),
);

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
declare const large: { [Key in `k${0 | 1}${Digit}${Digit}${Digit}`]: [Key] };
declare function get<T, K extends keyof T>(from: T, key: K): T[K];
expectType<["k1999"]>(two.build(get)(large)("k1999"));

// Casts
declare function take<T>(n: number, xs: T[]): T[];
const taking = params("n", "xs").build(take);
expectType<Order[]>((taking(2) as (xs: Order[]) => Order[])(orders));
expectType<Order[]>((taking(2) as <T>(xs: T[]) => T[])(orders));
expectType<Order[]>((taking(2) as Invocation<["xs"], [xs: Order[]], Order[]>)(orders));
expectType<Order[]>((plain(taking) as (n: number, xs: Order[]) => Order[])(2, orders));
expectType<Order[]>((curry(taking)(2) as (xs: Order[]) => Order[])(orders));
expectType<Order[]>((params("n", "xs").bind(take, { n: 2 }) as (xs: Order[]) => Order[])(orders));

// A union of steps, and steps whose bound parameters have other names
declare function slice<T>(xs: T[], from: number, to: number): T[];
declare function last<T>(count: number, xs: T[]): T[];
const slicing = params("xs", "from", "to").build(slice);
for (const step of [slicing(orders), slicing(posts)]) {
  expectType<unknown[]>(step(0, 2));
  expectError(step(0, "2"));
}
const _firstTwo = taking(2);
expectAssignable<typeof _firstTwo>(params("count", "xs").build(last)(2));

// Steps of two functions are assignable only if they give the same
expectNotAssignable<typeof _firstTwo>(
  params("xs", "n")
    .build(<T>(xs: T[], n: number) => [xs.slice(n)])
    .with({ n: 2 }),
);

// The signature that a union shares takes nothing that a single step refuses
declare function insert<T>(xs: T[], x: T, at: number): T[];
expectError(params("xs", "x", "at").build(insert)(orders)("a"));
expectError(wants<(n: number) => Date>(taking));

// A pipe takes the result of the first of two steps, as it does with plain functions, unless its own is annotated
declare const either: boolean;
const some = either ? taking.with({ xs: orders }) : taking.with({ xs: posts });
expectType<Order[] | Post[]>(pipe(2, (n) => some.with({ n })));
