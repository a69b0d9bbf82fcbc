// A user's module that touches every export. test/compilers.test.ts checks it with each compiler.

import * as E from "fp-ts/lib/Either.js";
import { flow, pipe } from "fp-ts/lib/function.js";
import * as O from "fp-ts/lib/Option.js";
import * as library from "invocations";
import {
  curry,
  inject,
  injectFrom,
  inspect,
  into,
  invoke,
  params,
  pick,
  provide,
  validated,
} from "invocations";
import { lift, toReader, tryInvoke, tryInvokeAsync } from "invocations/fp-ts";
import { parametersOf, reflect, verify } from "invocations/reflect";

type Same<A, B> = (<T>() => T extends A ? 1 : 0) extends <T>() => T extends B ? 1 : 0 ? true : false;
declare function is<Expected>(): <Actual>(
  value: Actual,
  ...same: Same<Actual, Expected> extends true ? [] : [never]
) => void;
declare function schema<Output>(): {
  "~standard": {
    version: 1;
    vendor: "";
    validate: () => { value: Output };
    types?: { input: unknown; output: Output };
  };
};
declare function chunk<A>(xs: A[], size: number): A[][];

export const builder = params("db", "log");
export const power = params("n", "e").build((n: number, e: number) => n ** e);
export const square = power.with({ e: 2 });
export const add = params("amount", ["id", "note?"]).build(
  (_amount: number, _options: { id: number; note?: string }) => {},
);
export const half = add.with({ id: 1 });
export const pairs = params("xs", "size").bind(chunk, { size: 2 });
export const steps = [
  into(power, "e"),
  curry(power, 1),
  curry(add),
  inspect(half),
  pick(add, { id: 1 }),
] as const;
export const reader = toReader(add);
export const lifts = [lift(O.Apply), lift(E.Apply)(power), lift(O.Apply)(power)({ e: O.some(2) })] as const;
export const loose = [reflect(chunk), parametersOf(chunk), verify(power)] as const;

is<library.Invocation<["n"], [n: number], number>>()(square);
is<string[][]>()(pairs(["a"]));
is<number>()(pipe(5, square));
is<string>()(flow(power, String)(1, 2));
is<number[]>()([invoke(power, { n: 1, e: 2 }), inject(square, { n: 1, x: 2 }), injectFrom(power, new Map())]);
is<number>()(provide(power, { e: 2 })(1));
is<number>()(validated(square, { n: schema<number>() })(null));
is<Promise<number>>()(library.validatedAsync(square, { n: schema<1>() })(null));
is<E.Either<library.InvalidArgumentsError, number>>()(tryInvoke(square, { n: schema<number>() })(null));
is<Promise<E.Either<library.InvalidArgumentsError, number>>>()(
  tryInvokeAsync(square, { n: schema<number>() })(null)(),
);
is<E.Either<string, number>>()(lift(E.Apply)(power)({ n: E.right(1), e: E.left("no") }));
is<readonly ["amount"]>()(inspect(half).missing);
is<string>()(library.explain(half));

export function generic<Value>(value: Value): Value {
  return params("a", "b").build((a: Value, _b: number) => a)(value)(1);
}

declare function load(path: string, as: "text"): string;
declare function load(path: string, as: "bytes"): number[];
const names = params("path", "as");
export const loader = names.build(load);
export const dropIn = params("xs", "size").build(chunk);
export const finish = params("a", "done", "b").build((a: number, _done: void, _b: void) => a);
export const endings = [
  names.pipeable(load),
  names.curry(load),
  names.named(load),
  names.bind(load, { path: "" }),
] as const;
export const generics = [
  params("xs", "size").pipeable(chunk),
  params("xs", "size").curry(chunk),
  params("xs", "size").named(chunk),
] as const;
export const narrowing = [loader(""), into(loader, "as"), library.plain(loader), loader.partial] as const;
export const wrappers = [library.plain(half), library.wrap(half, (fn) => fn), curry(finish)] as const;
export const extended = [power, add, finish, loader, dropIn].map((f) => library.explain(f));
export const clients = [
  Object.assign(power, { version: "1" }),
  Object.assign(add, { version: "1" }),
  Object.assign(finish, { version: "1" }),
  Object.assign(loader, { version: "1" }),
  Object.assign(dropIn, { version: "1" }),
] as const;

export interface Events {
  login: { user: string };
  pay: { cents: number };
}
declare function emit<E extends keyof Events>(event: E, payload: Events[E]): Events[E][];
const events = params("event", "payload");
const table = library.keyed<{ [E in keyof Events]: typeof emit<E> }>(emit);
export const send = events.build(emit);
export const sendKeyed = events.build(table);
export const withPayload = provide({ payload: { cents: 1 } });
export const halves = [send("pay"), sendKeyed("pay"), withPayload(send), withPayload(sendKeyed)] as const;
export const checked = [
  table,
  events.bind(emit, { event: "pay" }),
  events.bind(emit, { payload: { cents: 1 } }),
  events.pipeable(table),
  events.curry(table),
  events.named(table),
  into(send, "payload"),
  library.plain(send),
  curry(send),
  toReader(send),
  lift(O.Apply)(send),
  sendKeyed.partial,
  Object.assign(send, { version: "1" }),
  Object.assign(sendKeyed, { version: "1" }),
] as const;
is<{ cents: number }[]>()(sendKeyed.with({ payload: { cents: 1 } })("pay"));
is<(payload: { cents: number }) => { cents: number }[]>()(checked[1]);
// @ts-expect-error -- the payload is that of another event
send("login")({ cents: 1 });
// @ts-expect-error -- also by name, in any order
send.with({ payload: { cents: 1 } })("login");

export const liftedUnion = lift(O.Apply)(Math.random() ? square : power(1));

export const picking = <Registry extends { n: number }>(registry: Registry) => pick(power, registry);
export function holding<Value>(value: Value) {
  return params("a", "b", "c").build((a: Value, _b: Value, _c: number) => a)(value);
}
export function helpers<Names extends library.Spelling[], Args extends unknown[], Result>(
  f: library.Invocation<Names, Args, Result>,
) {
  const logged = library.wrap(f, (fn) => (...args) => [fn(...args)]);
  return [
    logged,
    library.plain(f),
    inspect(f),
    curry(f),
    toReader(f),
    lift(O.Apply)(f),
    injectFrom(f, new Map()),
  ] as const;
}

is<string>()(loader.with({ as: "text" })(""));
is<number[]>()(invoke(loader, { path: "", as: "bytes" }));
is<string[][]>()(dropIn(["a"], 1));

/* eslint-disable invocations/safe-callback -- the compiler must refuse it too */
// @ts-expect-error -- the index would be taken for the text
[1].filter(params("a", "b").build((_a: number, _b: string) => true));
// @ts-expect-error -- it would not fire
export const later: () => void = finish(1);
// @ts-expect-error -- one argument is too few
pipe(5, power);
// @ts-expect-error -- also where nothing is given back
pipe(5, add);
// @ts-expect-error -- the key may be absent
power.with({} as { e?: number });
// @ts-expect-error -- the output does not fit
validated(square, { n: schema<string>() });
// @ts-expect-error -- the name is repeated
params("a", "a");

// What an argument gets from its parameter differs most between compilers.
declare function watch<T>(
  kind: { is: "list" },
  next: (n: number) => void,
  fail: (e: Error) => void,
  x: T,
  xs: T[],
): 1;
const watcher = params("kind", "next", "fail", "x", "xs").build(watch);
is<1>()(
  watcher(
    { is: "list" },
    (n) => n.toFixed(),
    (e) => e.message,
    1,
  )([1]),
);
is<1>()(
  library.plain(watcher)(
    { is: "list" },
    (n) => n.toFixed(),
    (e) => e.message,
    1,
    [1],
  ),
);
is<1>()(into(watcher({ is: "list" }, String, String, 1), "xs")([1]));
is<1>()(into(watcher.prepare({ kind: { is: "list" }, next: String, fail: String, x: 1 }), "xs")([1]));
