// What the search cannot find, an annotation can say. The record, in test/record, annotates every call of its corpus.

import { addDays } from "date-fns";
import { pipe } from "fp-ts/lib/function.js";
import type { TaskEither } from "fp-ts/lib/TaskEither.js";
import { expectAssignable, expectError, expectType } from "tsd";
import { curry, inject, into, invoke, params } from "invocations";
import type { Invocation } from "invocations";

interface User {
  id: number;
}
declare class Parcel<T> {
  private held: T;
  constructor(label: string, value: T);
}
declare const user: User, users: User[], cached: User[] | undefined, task: TaskEither<Error, User>;
declare function wants<Type>(value: Type): Type;
const two = params("a", "b");
const packing = two.build(<T>(label: string, value: T) => new Parcel(label, value));

// Every form that fires, in an annotation, a return, a parameter and satisfies
expectType<Parcel<unknown>>(packing("a")(user));
export const annotated: Parcel<User> = packing("a")(user);
export const returned = (): Parcel<User> => packing.with({ a: "a" }).with({ b: user });
expectType<Parcel<User>>(packing("a")(user) satisfies Parcel<User>);
wants<Parcel<User>>(invoke(packing, { a: "a", b: user }));
wants<Parcel<User>>(inject(packing, { a: "a", b: user, other: 1 }));
wants<Parcel<User>>(curry(packing)("a")(user));
wants<Parcel<User>>(into(packing("a"), "b")(user));
expectError(wants<Parcel<string>>(packing("a")(user)));
expectError(wants<Parcel<string>>(invoke(packing, { a: "a", b: user })));
expectError(wants<void>(packing("a")(user)));

// A step that does not fire is no result
expectError(wants<Parcel<User>>(packing("a")));
expectError(wants<Parcel<User>>(packing.partial("a", user)));

// A union, a default, and a type parameter that no value shows
declare function timeout<E, A>(ms: number, task: TaskEither<E, A>): TaskEither<E | "timeout", A>;
declare function getJson<T>(base: string, path: string): Promise<T>;
declare function setting<T = string>(file: string, key: string, fallback?: T): T;
declare class Birthday extends Date {
  age: number;
}
wants<TaskEither<Error | "timeout", User>>(two.build(timeout)(5)(task));
expectError(wants<TaskEither<Error, User>>(two.build(timeout)(5)(task)));
wants<Birthday>(params("date", "amount", "options?").build(addDays)(new Birthday())(1));
wants<number>(params("file", "key", "fallback?").build(setting)("a")("b"));
export const me = async (): Promise<User> => await two.build(getJson)("base")("/me");

// A generic class
const constructing = params("label", "value").construct(Parcel);
wants<Parcel<User>>(constructing("a")(user));
wants<Parcel<User>>(constructing("a", user));
expectError(wants<Parcel<string>>(constructing("a")(user)));
expectAssignable<Invocation<["label", "value"], [string, unknown], Parcel<unknown>>>(constructing);

// Inside a generic function
declare function repeat<T>(times: number, x: T): T[];
const repeating = two.build(repeat);
export const byPosition = <T>(x: T): T[] => repeating(2)(x);
export const byName = <T>(x: T): T[] => repeating.with({ a: 2 }).with({ b: x });
export const invoked = <T>(x: T): T[] => invoke(repeating, { a: 2, b: x });
export const packed = <T>(x: T): Parcel<T> => packing("a")(x);
export const wrong = <T, U>(x: T) => expectError(wants<U[]>(repeating(2)(x)));

// After ?? or ||, the context is the type on the left, and what is empty in that stays out of the result
declare const kept: Parcel<User> | undefined, keptOrNull: Parcel<User> | null;
expectType<Parcel<User>>(kept ?? packing("a")(user));
expectType<Parcel<User>>(keptOrNull || packing.with({ a: "a", b: user }));
expectType<Parcel<User>>(
  kept ?? (await two.build(async <T>(a: string, b: T) => new Parcel(a, b))("a")(user)),
);

// A chain over an overloaded function keeps its own result
declare function either(x: 1, y: string): string;
declare function either(x: 2, y: string): number;
expectError(wants<Date>(two.pipeable(either)("a")(1)));

// A context never widens what the search found
expectType<User[]>(cached ?? repeating(2)(user));
expectType<User[]>(repeating(2)(user) satisfies unknown[]);
expectType<User[][]>(repeating(2)(users) satisfies object);

// A type parameter of one's own that must meet a constraint
declare function newest<T extends User>(count: number, rows: T[]): T[];
export const bound = <T extends User>(rows: T[]): T[] =>
  params("count", "rows").bind(newest, { count: 1 })(rows);
export const piped = <T extends User>(rows: T[]): T[] =>
  pipe(rows, params("count", "rows").pipeable(newest, "rows")(1));
