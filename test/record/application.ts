// The types and values of a small application, for the tests that compare steps with direct calls.

export const APPLICATION = `import type { Either } from "fp-ts/lib/Either.js";
import type { Option } from "fp-ts/lib/Option.js";
import type { ReaderTaskEither } from "fp-ts/lib/ReaderTaskEither.js";
import type { TaskEither } from "fp-ts/lib/TaskEither.js";
import { pipe } from "fp-ts/lib/function.js";
import type { MonoTypeOperatorFunction, Observable, Subject } from "rxjs";
import { inject, invoke, params } from "invocations";
type Id = string & { brand: "Id" };
enum Level { Low, High }
type Status = "open" | "paid";
interface Entity { id: Id }
interface Order { id: Id; cents: number; status: Status; note?: string }
interface User { readonly id: Id; readonly name: string; roles: ("admin" | "guest")[] }
type Row = { id: Id; password?: string };
type Reply = { id: Id; data: any };
type Happening = { type: "placed"; order: Order } | { type: "paid"; receipt: string };
interface Repo<T> { table: string; get(id: Id): Promise<T | undefined>; put(row: T): Promise<void> }
declare class Two<A, B> { private mark; first: A; second: B }
declare class Cache<K, V> { #held; size: number; get(key: K): V | undefined; set(key: K, value: V): void }
interface Bus<E> { topic: string; send(event: E): void }
interface Page<T> { items: T[]; next?: string }
interface Parser<T> { parse: (input: unknown) => T }
interface Tree<T> { value: T; children: Tree<T>[] }
type Outcome<T, E> = { ok: true; value: T } | { ok: false; error: E };
interface Events { placed: Order; paid: { receipt: string } }
interface Db { url: string }
declare const id: Id, ids: Id[], text: string, texts: string[], level: Level, status: Status, anything: any, anys: any[];
declare const order: Order, orders: Order[], user: User, users: User[], row: Row, rows: Row[], reply: Reply;
declare const happening: Happening, happenings: Happening[], entity: Entity, maybes: (Order | null)[];
declare const repo: Repo<Order>, userRepo: Repo<User>, cache: Cache<string, Order>, bus: Bus<Happening>;
declare const page: Page<User>, parser: Parser<Order>, tree: Tree<Order>, outcome: Outcome<Order, Error>;
declare const order$: Observable<Order>, happening$: Subject<Happening>, byId: Map<Id, Order>, seen: Set<Id>;
declare const task: TaskEither<Error, Order>, either: Either<string, User>, found: Option<Order>;
declare const service: ReaderTaskEither<Db, Error, Order>, table: Record<string, Order>, elements: HTMLElement[];
declare const load: (id: Id, fresh?: boolean) => Promise<Order>, change: { cents: number; other: string };
declare const feed: AsyncIterable<Happening>, promised: Promise<Order>, pair: [Order, User];
declare const letter: { to: string; body: unknown }, ports: { port: number }[];`;
