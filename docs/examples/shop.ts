// A small fp-ts service over its own generic types: a repository, a cache and an event bus. No step needs a cast.

import assert from "node:assert/strict";
import * as E from "fp-ts/lib/Either.js";
import { flow, pipe } from "fp-ts/lib/function.js";
import * as RA from "fp-ts/lib/ReadonlyArray.js";
import * as TE from "fp-ts/lib/TaskEither.js";
import { params } from "invocations";

interface Entity {
  id: string;
}

interface Repo<T extends Entity> {
  table: string;
  get(id: string): Promise<T | undefined>;
  put(row: T): Promise<void>;
}

class Cache<K, V> {
  readonly #entries = new Map<K, V>();
  get(key: K): V | undefined {
    return this.#entries.get(key);
  }
  set(key: K, value: V): void {
    this.#entries.set(key, value);
  }
}

interface Bus<Event> {
  topic: string;
  send(event: Event): void;
}

function inMemory<T extends Entity>(table: string, rows: T[]): Repo<T> {
  const byId = new Map(rows.map((row) => [row.id, row]));
  return { table, get: async (id) => byId.get(id), put: async (row) => void byId.set(row.id, row) };
}

// The generic functions of the service, each declared once.

const finding = params("repo", "id").build(<T extends Entity>(repo: Repo<T>, id: string) =>
  pipe(
    TE.tryCatch(() => repo.get(id), E.toError),
    TE.flatMapNullable(
      (row) => row,
      () => new Error(`There is no ${id} in ${repo.table}.`),
    ),
  ),
);

const saving = params("repo", "row").build(
  <T extends Entity>(repo: Repo<T>, row: T): TE.TaskEither<Error, T> =>
    TE.tryCatch(() => repo.put(row).then(() => row), E.toError),
);

const updating = params("row", "change").build(<T>(row: T, change: Partial<T>): T => ({ ...row, ...change }));

const remembering = params("cache", "key", "value").build(<K, V>(cache: Cache<K, V>, key: K, value: V): V => {
  cache.set(key, value);
  return value;
});

const publishing = params("bus", "event").build(<Event>(bus: Bus<Event>, event: Event): void =>
  bus.send(event),
);

// The application's own types.

interface Order {
  id: string;
  cents: number;
  status: "open" | "paid";
}

type Happening = { type: "placed"; order: Order } | { type: "paid"; id: string; cents: number };

const sent: Happening[] = [];
const orders = inMemory<Order>("orders", [
  { id: "7", cents: 1200, status: "open" },
  { id: "9", cents: 300, status: "open" },
]);
const recent = new Cache<string, Order>();
const bus: Bus<Happening> = { topic: "orders", send: (event) => void sent.push(event) };

const findOrder = finding(orders);
const saveOrder = saving(orders);
const publish = publishing(bus);

const pay = flow(
  findOrder,
  TE.map((order) => updating(order)({ status: "paid" })),
  TE.flatMap(saveOrder),
  TE.map((order) => remembering(recent, order.id, order)),
  TE.tapIO(
    ({ id, cents }) =>
      () =>
        publish({ type: "paid", id, cents }),
  ),
);

const total = flow(TE.traverseArray(findOrder), TE.map(RA.reduce(0, (sum, order) => sum + order.cents)));

assert.deepEqual(await pay("7")(), E.right({ id: "7", cents: 1200, status: "paid" }));
assert.equal(recent.get("7")?.status, "paid");
assert.deepEqual(sent, [{ type: "paid", id: "7", cents: 1200 }]);
assert.deepEqual(await total(["7", "9"])(), E.right(1500));
assert.deepEqual(await pay("8")(), E.left(new Error("There is no 8 in orders.")));
console.log(`Order 7 is ${recent.get("7")?.status}.`);
