// One line for each overload of `.bind`, in their order. Each fails without its overload.

import { expectType } from "tsd";
import { params } from "invocations";

interface Events {
  login: string;
  pay: number;
}
declare function load(path: string, as: "text"): string;
declare function load(path: string, as: "bytes"): number[];
declare function isLonger(value: unknown, than: number): value is string;
declare function assertLonger(value: unknown, than: number): asserts value is string;
declare function chunk<T>(xs: T[], size: number): T[][];
declare function map<A, B>(xs: A[], f: (a: A) => B): B[];
declare function push<T>(xs: T[], x: T): number;
declare function emit<E extends keyof Events>(event: E, payload: Events[E]): boolean;
declare function count<A, B>(seed: B, xs: A[]): number;
const two = params("a", "b");

expectType<string>(two.bind(load, { b: "text" })("a"));
expectType<(value: unknown) => value is string>(two.bind(isLonger, { b: 2 }));
expectType<(value: unknown) => asserts value is string>(two.bind(assertLonger, { b: 2 }));
expectType<<T>(xs: T[]) => T[][]>(two.bind(chunk, { b: 2 }));
expectType<string[]>(two.bind(map, { a: [1] })((n) => n.toFixed()));
expectType<(xs: number[]) => number>(two.bind(push, { b: 1 }));
expectType<(payload: number) => boolean>(two.bind(emit, { a: "pay" }));
expectType<number>(two.bind(count, { b: [1] })("a"));
