// Generic types that a program adds to `Containers`.

import { pipe } from "fp-ts/lib/function.js";
import { expectType } from "tsd";
import { params } from "invocations";

interface Entity {
  id: string;
}
interface Customer extends Entity {
  name: string;
}
declare class Crate<T> {
  private held: T;
}
declare class Shelf<T extends Entity> {
  private held: T;
}
declare class Ledger<Key, Value> {
  private held: [Key, Value];
}
declare class Sink<T> {
  private take: (value: T) => void;
}

declare module "invocations" {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- every declaration needs all four
  interface Containers<A, B, C, D> {
    crate: Crate<A>;
    shelf: Shelf<Extract<A, Entity>>;
    ledger: Ledger<A, B>;
    sink: Sink<A>;
  }
}

declare const customer: Customer, customers: Customer[];
declare function crate<T>(size: number, xs: T[]): Crate<T>;
declare function crates<T>(size: number, xs: T[]): Promise<{ all: Crate<T[]>[] }>;
declare function shelve<T extends Entity>(label: string, row: T): Shelf<T>;
declare function record<K, V>(key: K, value: V): Ledger<K, V>;
declare function sink<T>(size: number, xs: T[]): Sink<T>;
const two = params("a", "b");

expectType<Crate<Customer>>(two.build(crate)(1)(customers));
expectType<Crate<Customer>>(pipe(customers, two.build(crate)(1)));
expectType<Promise<{ all: Crate<Customer[]>[] }>>(two.build(crates)(1)(customers));
expectType<Shelf<Customer>>(two.build(shelve)("a")(customer));
expectType<Ledger<Date, Customer>>(two.build(record)(new Date())(customer));
expectType<Sink<Customer>>(two.build(sink)(1)(customers));
