// A step that lacks one argument, as a value. The sweep `closures` in test/record compares many more uses with a closure.

import { flow, pipe } from "fp-ts/lib/function.js";
import * as O from "fp-ts/lib/Option.js";
import * as RTE from "fp-ts/lib/ReaderTaskEither.js";
import * as RA from "fp-ts/lib/ReadonlyArray.js";
import * as TE from "fp-ts/lib/TaskEither.js";
import { expectError, expectType } from "tsd";
import { z } from "zod";
import { curry, into, params, plain, validated, wrap } from "invocations";
import type { ResultOf } from "invocations";
import { toReader } from "invocations/fp-ts";

interface Entity {
  id: string;
}
interface Order extends Entity {
  cents: number;
}
interface Rush extends Order {
  hours: number;
}
interface Repo<T> {
  get(id: string): Promise<T | undefined>;
  put(row: T): Promise<void>;
}
type Found = TE.TaskEither<Error, Order>;
declare const repo: Repo<Order>, order: Order, orders: Order[], rushes: Rush[], ids: string[];
declare function valueOf<Type>(): Type;
declare function logged<Args extends unknown[], Result>(
  fn: (...args: Args) => Result,
): (...args: Args) => Result;
declare function map<T, U>(xs: T[], f: (x: T) => U): U[];
const two = params("a", "b");

// The last value can change nothing, so the step counts as a plain function
declare function find<T extends Entity>(
  repo: Repo<T>,
  id: string,
  options?: { fresh?: boolean },
): TE.TaskEither<Error, T>;
const byId = params("repo", "id").build(find)(repo);
const same = <Type>(value: Type) => value;
expectType<(id: string) => Found>(flow(byId, same));
expectType<(id: string) => TE.TaskEither<Error, number>>(
  flow(
    byId,
    TE.map((one) => one.cents),
  ),
);
expectType<(ids: readonly string[]) => TE.TaskEither<Error, readonly Order[]>>(TE.traverseArray(byId));
expectType<(ids: readonly string[]) => O.Option<Found>>(flow(RA.map(byId), RA.head));
expectType<Found[]>(two.build(map)(ids)(byId));
expectType<[Found, Found]>(valueOf<[ReturnType<typeof byId>, ResultOf<typeof byId>]>());
expectType<Found>(wrap(byId, logged)("7"));
expectType<Found>(validated(byId, { id: z.string() })({}));
expectType<(id: string) => Found>(flow(curry(byId), same));
expectType<(id: string) => Found>(flow(plain(byId), same));
expectType<(id: string) => Found>(flow(into(byId, "id"), same));
expectError(O.map(byId)(O.some(7)));

declare function update<T extends Entity>(row: T, change: Partial<T>): T;
declare function create<T extends Entity>(repo: Repo<T>, draft: Omit<T, "id">): Promise<T>;
declare function filter<T>(xs: T[], test: (x: T) => boolean): T[];
declare function sortBy<T>(xs: T[], key: keyof T): T[];
expectType<(change: Partial<Order>) => Order>(logged(two.build(update)(order)));
expectType<(draft: Omit<Order, "id">) => Promise<Order>>(logged(two.build(create)(repo)));
expectType<(xs: Order[]) => number[]>(logged(two.build(map).with({ b: (one: Order) => one.cents })));
expectType<(test: (x: Order) => boolean) => Order[]>(logged(two.build(filter)(orders)));
expectType<(key: keyof Order) => Order[]>(logged(two.build(sortBy)(orders)));

// So does one with an optional name or with option keys, whose keys are still checked
const withOptions = params("repo", "id", "options?").build(find)(repo);
const withKeys = params("repo", "id", ["fresh?"]).build(find)(repo);
const misspelt = { fresh: true, frsh: true };
expectType<(id: O.Option<string>) => O.Option<Found>>(O.map(withOptions));
expectType<(id: O.Option<string>) => O.Option<Found>>(O.map(withKeys));
expectType<Found>(valueOf<ReturnType<typeof withKeys>>());
expectType<Found>(withKeys("7", { fresh: true }));
expectError(withKeys("7", misspelt));
expectError(withKeys("7", { fresh: 1 }));
expectError(ids.map(withKeys));
expectError(byId("7", {}));

// The last value can narrow a type parameter. The next stage sees the settled type, and a call keeps the narrower one
const large = two.build(filter).with({ b: (one: Order) => one.cents > 100 });
expectType<readonly string[]>(
  flow(
    large,
    RA.map((one) => one.id),
  )(orders),
);
expectType<Rush[]>(pipe(rushes, large));
expectType<O.Option<Rush[]>>(O.map(large)(O.some(rushes)));
expectError(
  flow(
    large,
    RA.map((one) => one.id),
  )(ids),
);

// It can widen one. Only a held object that takes the type lets the next stage see that type
declare function save<T>(repo: Repo<T>, row: T): TE.TaskEither<Error, T>;
declare function orElse<T>(fallback: T, value: T): T;
declare function lookUp<K, V>(source: { get(key: K): V }, key: K, fallback: V): V;
expectType<TE.TaskEither<Error, number>>(
  flow(
    two.build(save)(repo),
    TE.map((one) => one.cents),
  )(order),
);
expectType<Order | null>(two.build(orElse)(order)(null));
expectError(flow(two.build(orElse)(order), (one) => one.cents));
expectError(
  flow(params("a", "b", "c").build(lookUp)(valueOf<{ get(key: string): Order }>(), "7"), (one) => one.cents),
);

// Fewer keys make a smaller Pick, so the next stage is promised none
declare function pick<T, K extends keyof T>(row: T, keys: K[]): Pick<T, K>;
expectError(flow(two.build(pick)(order), (one) => one.cents));

// It settles a type parameter, and the step stays generic
declare function take<T>(n: number, xs: T[], options?: { fromEnd?: boolean }): T[];
const firstTwo = O.map(two.build(take)(2));
expectType<O.Option<Order[]>>(firstTwo(O.some(orders)));
expectType<O.Option<string[]>>(firstTwo(O.some(ids)));
expectType<O.Option<string[]>>(O.map(params("n", "xs", ["fromEnd?"]).build(take)(2))(O.some(ids)));
expectError(firstTwo(O.some(order)));

// A reader asks for the settled environment
type Happening = { type: "placed"; order: Order } | { type: "paid"; cents: number };
interface Bus<Event> {
  send(event: Event): void;
}
declare function emit<Event extends { type: string }>(
  bus: Bus<Event>,
  event: Event,
): TE.TaskEither<Error, void>;
const emitting = toReader(params("bus", "event").build(emit).with({ event: valueOf<Happening>() }));
const program = pipe(
  RTE.right(1),
  RTE.flatMap(() => emitting),
);
expectType<TE.TaskEither<Error, void>>(program({ bus: valueOf<Bus<Happening>>() }));
expectError(program({ bus: valueOf<Bus<{ type: "paid"; cents: number }>>() }));
