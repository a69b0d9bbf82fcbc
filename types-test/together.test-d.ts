// The values of a generic function are checked together, at each step and in each feature.

import { chunk } from "es-toolkit";
import { pipe } from "fp-ts/lib/function.js";
import * as O from "fp-ts/lib/Option.js";
import * as R from "fp-ts/lib/Reader.js";
import type { Reader } from "fp-ts/lib/Reader.js";
import { expectAssignable, expectError, expectNotAssignable, expectType } from "tsd";
import { z } from "zod";
import { curry, inject, into, invoke, params, plain, provide, validated, wrap } from "invocations";
import type { Invocation } from "invocations";
import { lift, toReader, tryInvoke } from "invocations/fp-ts";

interface Events {
  login: { user: string };
  pay: { cents: number };
}
interface User {
  id: number;
  name: string;
}
declare const users: User[], counts: number[];
declare function emit<E extends keyof Events>(event: E, payload: Events[E]): boolean;
declare function push<T>(xs: T[], x: T): number;
declare function get<T, K extends keyof T>(object: T, key: K): T[K];
declare function map<A, B>(xs: A[], f: (x: A) => B): B[];
declare function same<T>(one: T, other: T): boolean;

// Each step
const send = params("event", "payload").build(emit);
const cents = { cents: 1 };
expectType<boolean>(send("pay", cents));
expectType<boolean>(send("pay")({ cents: 1 }));
expectType<boolean>(send.with({ payload: cents })("pay"));
expectType<boolean>(send.partial("pay", cents)());
expectType<boolean>(send.prepare({ event: "pay", payload: cents })());
expectError(send("login", cents));
expectError(send("login")(cents));
expectError(send.with({ payload: cents })("login"));
expectError(send.with({ event: "login", payload: cents }));
expectError(send.partial("login", cents));
expectError(send.partial("login").prepare({ payload: cents }));
expectError(params("event", "payload").method({ emit }, "emit")("login")(cents));

// Each feature
expectType<boolean>(pipe(cents, into(send("pay"), "payload")));
expectType<boolean>(invoke(send, { event: "pay", payload: cents }));
expectType<boolean>(inject(send, { event: "pay", payload: cents, other: 1 }));
expectType<boolean>(provide(send, { event: "pay", other: 1 })(cents));
expectType<boolean>(provide({ payload: cents })(send)("pay"));
expectType<boolean>(curry(send)("pay")(cents));
expectType<boolean>(plain(send)("pay", cents));
expectType<boolean>(wrap(send, (fn) => fn)("pay")(cents));
expectType<boolean>(toReader(send("pay"))({ payload: cents }));
expectType<O.Option<boolean>>(lift(O.Apply)(send("pay"))({ payload: O.some(cents) }));
expectType<boolean>(validated(send("pay"), { payload: z.object({ cents: z.number() }) })({}));
expectError(pipe(cents, into(send("login"), "payload")));
expectError(invoke(send, { event: "login", payload: cents }));
expectError(inject(send("login"), { payload: cents, other: 1 }));
expectError(provide(send, { event: "login" })(cents));
expectError(provide({ payload: cents })(send("login")));
expectError(curry(send)("login")(cents));
expectError(plain(send)("login", cents));
expectError(wrap(send, (fn) => fn)("login")(cents));
expectError(toReader(send("login"))({ payload: cents }));
expectError(lift(O.Apply)(send("login"))({ payload: O.some(cents) }));
expectError(validated(send("login"), { payload: z.object({ cents: z.number() }) }));
expectError(tryInvoke(send, { event: z.literal("login"), payload: z.object({ cents: z.number() }) }));

// Values that do not go together
const pushed = params("xs", "x").build(push);
expectType<number>(pushed(counts)(1));
expectError(pushed(counts, "a"));
expectError(pushed(counts)("a"));
expectError(pushed.with({ x: "a" })(counts));
expectType<boolean>(params("one", "other").build(same)({ a: 1 })({ a: 2 }));

// What the widened signature would refuse
const got = params("object", "key").build(get);
expectType<number>(got({ a: 1 })("a"));
expectType<number>(got({ a: 1 }, "a"));
expectError(got({ a: 1 })("b"));
validated(got({ a: 1 }), { key: z.literal("a") });
expectType<number[]>(params("xs", "f").build(map)(users)((user: User) => user.id));
expectError(params("xs", "f").build(map)(counts)((user: User) => user.id));

// It is still its widened `Invocation`, wherever that is true of it.
expectNotAssignable<Invocation<["payload"], [payload: Events[keyof Events]], boolean>>(send("pay"));
expectAssignable<
  Invocation<["event", "payload"], [event: keyof Events, payload: Events[keyof Events]], boolean>
>(send);
expectAssignable<Invocation<["f"], [f: (x: unknown) => unknown], unknown[]>>(
  params("xs", "f").build(map)(users),
);
expectAssignable<Reader<{ xs: unknown[]; x: unknown }, number>>(toReader(pushed));
expectType<Reader<{ xs: unknown[]; x: unknown }, string>>(pipe(toReader(pushed), R.map(String)));
expectAssignable<Invocation<["xs", "x"], [xs: unknown[], x: unknown], number>>(pushed);

// `.bind` with values that settle type parameters
expectType<(payload: { cents: number }) => boolean>(params("event", "payload").bind(emit, { event: "pay" }));
expectType<(xs: number[]) => string[]>(params("xs", "f").bind(map, { f: (n: number) => `${n}` }));
expectType<<T>(arr: readonly T[]) => T[][]>(params("xs", "size").bind(chunk, { size: 2 }));
expectType<number[]>(params("xs", "f").bind(map, { xs: users })((user) => user.id));
expectType<boolean>(params("event", "payload").bind(emit, { payload: cents })("pay"));
expectError(params("event", "payload").bind(emit, { payload: cents })("login"));
expectError(params("event", "payload").bind(emit, { event: "login", payload: cents }));

// A rest in the middle
declare function run(...args: [...flags: string[], done: () => void]): number;
expectType<number>(params("flag", "done").build(run)("-l", () => {}));
expectError(params("flag", "done").build(run)("-l", 42));

// An argument of type `never`
declare const impossible: never;
expectType<Error>(
  params("what", "value").build((what: string, _value: never) => Error(what))("kind", impossible),
);
