// The parts of the search, each by itself.

import { expectType } from "tsd";
import type { Best } from "../dist/cjs/types/search/choice.js";
import type { Transformed } from "../dist/cjs/types/search/derived.js";
import type { Exact } from "../dist/cjs/types/search/exact.js";
import type { CandidatesAt } from "../dist/cjs/types/search/rounds.js";
import type { Candidates } from "../dist/cjs/types/search/matching.js";
import type { Settling } from "../dist/cjs/types/search/origin.js";
import type { Deeper, Fits, InContainer, ResultPlace } from "../dist/cjs/types/search/place.js";

declare function valueOf<Type>(): Type;
interface Order {
  id: string;
  lines: { sku: string }[];
}
interface Repo<T> {
  table: string;
  get(id: string): Promise<T | undefined>;
}
interface Store<K, V> {
  keys: K[];
  load(): V;
}
type AtHoles<All> = All extends { wide: infer Wide; value: infer Value }
  ? unknown extends Wide
    ? [Value]
    : never
  : never;

// Matching stops at a type parameter, so it never opens the user's type
expectType<[Order]>(valueOf<AtHoles<Candidates<[unknown[]], [Order[]], false>>>());
expectType<never>(valueOf<Candidates<[Order], [Order], true>>());

// It enters methods if no field differs, or if it is told to
expectType<[Order | undefined]>(valueOf<AtHoles<Candidates<[Repo<unknown>], [Repo<Order>], false>>>());
expectType<[Date]>(valueOf<AtHoles<Candidates<[Store<unknown, unknown>], [Store<Date, Order>], false>>>());
expectType<[Date] | [Order]>(
  valueOf<AtHoles<Candidates<[Store<unknown, unknown>], [Store<Date, Order>], true>>>(),
);

// A callback takes its parameters
type OfCallback = Candidates<[(x: unknown) => unknown], [(x: Order) => Date], false>;
expectType<Order>(valueOf<Extract<OfCallback, { flow: "in" }>["value"]>());

// A probe confirms every supertype, so the origin has to decide
type Mapped = ResultPlace<<T, U>(xs: T[], f: (x: T) => U) => U[], [{ id: string }[], () => Order]>;
type Item = Deeper<Mapped, InContainer<"array", 1>>;
expectType<[true, true, false]>(valueOf<[Fits<Item, Order>, Fits<Item, { id: string }>, Fits<Item, Date>]>());
expectType<[Order]>(valueOf<AtHoles<Settling<Item, unknown, CandidatesAt<Item, false>>>>());
expectType<Order>(valueOf<Exact<Item, unknown>>());

// The widened type tells one operator from another
type Whole = { wide: unknown; value: Order; path: []; flow: "out" };
expectType<Readonly<Order>>(valueOf<Transformed<Readonly<unknown>, Whole>["value"]>());
expectType<never>(valueOf<Transformed<{ other?: 1 }, Whole>>());

// The best option says most, and of look-alikes it is the one that a call infers
expectType<[1]>(valueOf<Best<Item, [1] | [number]>>());
expectType<[{ id: 1 }]>(valueOf<Best<Item, [{ id: 1 }] | [{ id: 1; note?: string }]>>());
expectType<never>(valueOf<Best<Item, [{ id: 1; a?: 1 }] | [{ id: 1; b?: 1 }]>>());
