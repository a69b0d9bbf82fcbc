// An argument gets from its parameter what it would in a direct call: a callback its parameter types, a literal its
// own type, and `new Set()` its type argument.

import { expectError, expectType } from "tsd";
import { inject, invoke, keyed, params, pick, plain, provide } from "invocations";

// Two callbacks after the first argument.
const four = params("key", "next", "fail", "last");
type Next = (count: number) => void;
type Fail = (error: Error) => void;
const isCount = (value: number) => expectType<number>(value);

declare function generic<T>(key: T[], next: Next, fail: Fail, last: T): "done";
const stream = four.build(generic);
expectType<"done">(
  stream(
    [1],
    (n) => expectType<number>(n),
    (e) => expectType<Error>(e),
  )(1),
);
expectType<"done">(stream([1], (n) => expectType<number>(n))((e) => expectType<Error>(e), 1));
expectType<"done">(
  stream([1])(
    (n) => expectType<number>(n),
    (e) => expectType<Error>(e),
    1,
  ),
);
expectType<"done">(
  stream.partial(
    [1],
    (n) => expectType<number>(n),
    (e) => expectType<Error>(e),
  )(1),
);
expectType<"done">(
  plain(stream)(
    [1],
    (n) => expectType<number>(n),
    (e) => expectType<Error>(e),
    1,
  ),
);
expectError(stream([1], isCount, isCount));

declare function overloaded(key: 1, next: Next, fail: Fail, last: null): "one";
declare function overloaded(key: 2, next: Next, fail: Fail, last: null): "two";
expectType<"one">(
  four.build(overloaded)(
    1,
    (n) => expectType<number>(n),
    (e) => expectType<Error>(e),
  )(null),
);
expectType<"two">(
  four.pipeable(overloaded, "last")(
    2,
    (n) => expectType<number>(n),
    (e) => expectType<Error>(e),
  )(null),
);

interface Feeds {
  counts: number;
  names: string;
}
declare function listen<K extends keyof Feeds>(
  key: K,
  next: (value: Feeds[K]) => void,
  fail: Fail,
  last: null,
): K;
const feeds = four.build(keyed<{ [K in keyof Feeds]: typeof listen<K> }>(listen));
expectType<"names">(
  feeds(
    "names",
    (name) => expectType<string>(name),
    (e) => expectType<Error>(e),
    null,
  ),
);
const _ignoring: () => void = () => {};
expectError<typeof _ignoring>(feeds);

// A callback chooses a later signature, though an earlier one would take the same calls after it.
declare function replace(by: string, text: string): "text";
declare function replace(by: (match: string) => string, text: string): "function";
const replacing = params("by", "text");
expectType<"function">(replacing.build(replace)((match) => match.trim())(""));
expectType<"function">(replacing.build(replace).with({ by: (match) => match.trim() })(""));
expectType<"function">(replacing.curry(replace)((match) => match.trim())(""));
expectType<"function">(replacing.named(replace)({ by: (match) => match.trim(), text: "" }));

// An options key takes a callback, or comes through "...more", beside a key of a generic type.
declare function sum<T>(x: T, options: { seed?: T; weigh?: (n: number) => number }): T;
expectType<number>(params("x", ["seed?", "weigh?"]).bind(sum, { weigh: (n) => n + 1 })(Number()));
expectType<number>(params("x", ["seed?", "...more"]).curry(sum, "x", "weigh")(Number())((n) => n + 1));

// A parameter of type `unknown` does not widen the literal beside it.
declare function show(value: unknown, as: "text"): string;
declare function show(value: unknown, as: "bytes"): number[];
const showing = params("value", "as").build(show);
expectType<string>(showing.partial(1, "text")());
expectError(showing.partial(1, "json"));

// `pick` makes no step, so it checks each value by itself where the literals are lost.
expectType<{ as: string }>(pick(showing, { as: "bytes", debug: true }));
expectError(pick(showing, { as: 1 }));
expectType<{ key: string }>(pick(feeds, { key: "names", debug: true }));
expectError(pick(feeds, { key: "nope" }));

// A list is a tuple where one is wanted, and an array elsewhere.
declare function among<T>(range: [T, T], xs: T[]): "among";
const ranged = params("range", "xs").build(among);
expectType<"among">(invoke(ranged, { range: [1, 2], xs: [3] }));
expectType<"among">(provide(ranged, { range: [1, 2] })([3]));
expectError(invoke(ranged, { range: [1, 2], xs: ["a"] }));
const equal = params("a", "b").build(<T>(a: T, b: T) => a === b);
expectType<boolean>(invoke(equal, { a: [1, 2], b: [3] }));
expectType<boolean>(provide(equal, { a: [1, 2] })([3]));

declare function draw(at: [x: number, y: number], tags: Set<string>): "point";
declare function draw(at: string, tags: Set<string>): "anchor";
const drawing = params("at", "tags");
expectType<"point">(inject(drawing.build(draw), { at: [1, 2], tags: new Set<string>() }));
expectType<"point">(drawing.bind(draw, { at: [1, 2] })(new Set()));

// `new Set()` takes its type argument from the parameter.
declare function visit<T>(seen: Set<string>, a: T, b: T): "visited";
const visiting = params("seen", "a", "b");
expectType<"anchor">(drawing.bind(draw, { tags: new Set() })("top"));
expectType<"anchor">(drawing.build(draw).partial("top", new Set())());
expectType<"visited">(visiting.bind(visit<number>, { seen: new Set() })(1, 2));
expectType<"visited">(visiting.build(visit).partial(new Set(), 1)(2));
expectError(visiting.bind(visit<number>, { seen: new Set([1]) }));

// One generic signature does not take a key because another does.
declare function find<T>(by: (x: T) => boolean, xs: T[]): "test";
declare function find<T>(by: symbol, xs: T[]): "key";
expectType<"key">(params("by", "xs").build(find)(Symbol())([1]));

// A function with `this: void` is a method of any object.
declare const tools: { twice(this: void, n: number): number };
expectType<number>(params("n").method(tools, "twice")(1));

// An object of callbacks is typed where another signature takes a function.
declare function watch(handler: () => void, id: 1): "function";
declare function watch(handler: { on(at: Date): void }, id: 1): "object";
const watching = params("handler", "id").build(watch);
expectType<"object">(provide(watching, { handler: { on: (at) => expectType<Date>(at) } })(1));

// The elements of a rest keep their literals.
declare function tag<T>(xs: T[], x: T, ...tags: { kind: "new" }[]): "tagged";
expectType<"tagged">(plain(params("xs", "x", "...tags").build(tag))([1], 2, { kind: "new" }));

// So do the values of a keyed function, beside a parameter of type `unknown`.
declare function post<K extends keyof Feeds>(key: K, tags: "new"[], extra: unknown, value: Feeds[K]): K;
const posting = params("key", "tags", "extra", "value").pipeable(
  keyed<{ [K in keyof Feeds]: typeof post<K> }>(post),
  "value",
);
expectType<"counts">(posting("counts", ["new"], null)(1));

// The other keys of an object with a callback in it still choose the signature.
declare function open(id: 1, options: { mode: boolean; done?: (n: number) => void }): "flag";
declare function open(id: 1, options: { mode: string; done?: (n: number) => void }): "text";
expectType<"text">(
  params("id", ["mode", "done?"])
    .build(open)
    .partial(1, { mode: "r", done: (n) => n.toFixed() })(),
);

// A later signature that takes anything, or a rest that does, takes no context away.
declare function each(visit: (n: number) => void, mode: 1): "visited";
declare function each(visit: unknown, mode: 2): "skipped";
expectType<"visited">(params("visit", "mode").build(each)((n) => expectType<number>(n))(1));
declare function log<T>(xs: T[], level: 2, x: T, ...more: unknown[]): "logged";
expectType<"logged">(plain(params("xs", "level", "x", "...more").build(log))([1], 2, 1, "a"));
