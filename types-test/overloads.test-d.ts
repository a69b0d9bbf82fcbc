import * as fs from "node:fs";
import { readFile } from "node:fs/promises";
import { partition, toFilled, zip } from "es-toolkit";
import { pipe } from "fp-ts/lib/function.js";
import { expectAssignable, expectError, expectType } from "tsd";
import {
  curry,
  inject,
  injectFrom,
  inspect,
  into,
  invoke,
  params,
  plain,
  provide,
  wrap,
  type Invocation,
} from "invocations";

type Bytes = Buffer<ArrayBuffer>;

// Every kind of step.
const read = params("path", "options").build(readFile);
expectType<Promise<string>>(read("a", "utf8"));
expectType<Promise<string>>(read("a")("utf8"));
expectType<Promise<Bytes>>(read("a")(null));
expectType<Promise<string>>(read.with({ options: "utf8" })("a"));
expectType<Promise<Bytes>>(read.with({ path: "a" })(null));
expectType<Promise<string>>(read.with({ path: "a", options: { encoding: "utf8" } }));
expectType<Promise<string>>(read.partial("a", "utf8")());
expectType<Promise<Bytes>>(read.partial("a")(null));
expectType<Promise<string>>(read.prepare({ options: "utf8" }).prepare({ path: "a" })());
expectType<Promise<string>>(into(read, "options")("utf8")("a"));
expectType<Promise<string>>(pipe("utf8" as const, into(read("a"), "options")));
expectType<Promise<string>>(invoke(read, { path: "a", options: "utf8" }));
expectType<Promise<Bytes>>(inject(read, { path: "a", options: null, other: 1 }));
expectType<Promise<string>>(inject(read, { path: "a", options: "utf8" }));
expectType<Promise<string>>(provide(read, { options: "utf8", other: 1 })("a"));
expectType<Promise<string>>(plain(read)("a", "utf8"));
expectType<Promise<string>>(wrap(read, (fn) => fn).with({ options: "utf8" })("a"));
expectType<readonly ["path", "options"]>(inspect(read).missing);
expectType<Promise<string>>(pipe("a", read.with({ options: "utf8" })));
expectType<Promise<string>[]>(["a"].map(read.with({ options: "utf8" })));
expectError(read.with({ options: 1 }));
expectError(read.with({ option: "utf8" }));
expectError(read(true));
expectError(read("a")(1));
expectError(into(read, "options")(1));
expectError(invoke(read, { path: "a" }));
expectError(inject(read, { path: "a", options: 1 }));
// eslint-disable-next-line invocations/safe-callback -- the compiler must refuse it too
expectError(["a"].filter(read));

// What compiled against the last signature still does.
declare const encoding: BufferEncoding | null;
expectType<Promise<string | Bytes>>(read("a")(encoding));
expectType<Promise<string | Bytes>>(curry(read)("a")(encoding));
expectAssignable<Invocation<["path", "options"], [string, BufferEncoding | null], Promise<string | Bytes>>>(
  read,
);

// Options keys.
const keyed = params("path", ["encoding"]).build(readFile);
expectType<Promise<string>>(keyed.with({ encoding: "utf8" })("a"));
expectType<Promise<Bytes>>(keyed("a").with({ encoding: null }));
expectType<Promise<string>>(keyed("a", { encoding: "utf8" }));
expectError(keyed("a", { encoding: "utf8", flag: "r" }));

// A callback gets its types from the signature that the other values choose.
const readThen = params("path", "options", "done").build(fs.readFile);
readThen("a", "utf8", (_, data) => expectType<string>(data));
readThen("a")("utf8")((_, data) => expectType<string>(data));
readThen("a")(null, (_, data) => expectType<Bytes>(data));
readThen.with({ options: "utf8" })("a", (_, data) => expectType<string>(data));
readThen.with({ options: "utf8", done: (_, data) => expectType<string>(data) })("a");
readThen.with({ path: "a", options: null, done: (_, data) => expectType<Bytes>(data) });
invoke(readThen, { path: "a", options: "utf8", done: (_, data) => expectType<string>(data) });
readThen.partial("a", "utf8", (_, data) => expectType<string>(data))();

// The names alone decide when a step fires.
declare function range(end: number): "one";
declare function range(start: number, end: number): "two";
expectType<Invocation<["b"], [end: number], "two">>(params("a", "b").build(range)(1));
expectType<Invocation<["a"], [end: number], "one">>(params("a").build(range));
expectType<"one">(params("a", "b?").build(range)(1));
expectType<"two">(params("a", "b?").build(range)(1, 2));
expectType<"one">(params("a", "b?").build(range).with({ a: 1 }));
expectType<"two">(params("a", "b?").build(range).with({ b: 1 })(1));
expectType<"one" | "two">(injectFrom(params("a", "b?").build(range), new Map()));
expectError(params("a", "b", "c").build(range));

// Methods and constructors.
declare const store: { get(key: string, raw: true): Bytes; get(key: string, raw: false): string };
expectType<Bytes>(params("key", "raw").method(store, "get").with({ raw: true })("k"));
declare const Box: { new (kind: "a", size: number): { a: 1 }; new (kind: "b", size: number): { b: 1 } };
expectType<{ a: 1 }>(params("kind", "size").construct(Box).with({ size: 1 })("a"));
expectType<{ b: 1 }>(params("kind", "size").construct(Box)("b")(1));

// The endings that give a plain function.
const names = params("path", "options");
expectType<Promise<string>>(names.bind(readFile, { options: "utf8" })("a"));
expectType<Promise<Bytes>>(names.bind(readFile, { path: "a" })(null));
expectType<Promise<string>>(pipe("a", names.pipeable(readFile)("utf8")));
expectType<Promise<Bytes>>(names.pipeable(readFile, "options")("a")(null));
expectType<Promise<string>>(names.curry(readFile)("a")("utf8"));
expectType<Promise<string>>(names.curry(readFile, "options", "path")({ encoding: "utf8" })("a"));
expectType<Promise<string>>(names.named(readFile)({ path: "a", options: "utf8" }));
params("path", "options", "done").curry(
  fs.readFile,
  ["options", "done"],
  "path",
)("utf8", (_, data) => expectType<string>(data));
expectType<"one">(params("a", "b?").pipeable(range)()(1));
expectType<"two">(params("a", "b?").pipeable(range)(2)(1));
expectType<"one">(params("a", "b?").curry(range, "b", "a")()(1));
expectType<"two">(params("a", "b?").curry(range, "b", "a")(2)(1));
expectType<"two">(params("a", "b?").named(range)({ a: 1, b: 2 }));
expectError(names.bind(readFile, { options: 1 }));
expectError(names.pipeable(readFile)(1));
expectError(names.curry(readFile, "path"));
expectError(names.named(readFile)({ path: "a" }));

// Overloaded and generic: exact in a complete call.
expectType<HTMLCanvasElement>(params("tag", "options?").method(document, "createElement")("canvas"));
declare const mixed: (string | number)[];
expectType<[string[], number[]]>(params("xs", "test").build(partition)(mixed, (x) => typeof x === "string"));
expectType<(string | number | null)[]>(
  params("xs", "value", "start?", "end?").build(toFilled)(mixed, null, 1),
);

// That needs names that cover every signature: a third list would be dropped, so `zip` is widened.
expectType<[unknown, unknown][]>(params("a", "b").build(zip)([1], ["a"]));
expectError(params("a", "b").build(zip)([1], ["a"], [true]));

// A declaration as an argument: its context must not send the compiler through every type that it might have.
expectType<readonly ["key", "raw"]>(inspect(params("key", "raw").method(store, "get")).missing);
expectType<readonly ["options"]>(inspect(provide(read, { path: "a" })).missing);

// Where every signature that is left needs an optional name, nothing fires without it.
declare function pad(text: string): "text";
declare function pad(size: number, fill: number): "number";
const padding = params("a", "b?").build(pad).partial(1);
expectType<"number">(inject(padding, { b: 1 }));
expectError(inject(padding, {}));
expectError(padding());

// `.named` is still each of its signatures.
declare function either(value: string): "text";
declare function either(value: number): "number";
const byName = params("value").named(either);
expectAssignable<{ (values: { value: string }): "text"; (values: { value: number }): "number" }>(byName);
expectAssignable<(values: { value: string }) => "text">(byName);
expectType<"number">(pipe({ value: 1 }, byName));
expectType<[values: { value: number }]>([{ value: 1 }] as Parameters<typeof byName>);
expectError(byName({ value: true }));

// Both names of this member stay.
expectType<unknown>(null! as import("invocations").OverloadedRules<["a"], [(a: 1) => 0]>["settled"]);
