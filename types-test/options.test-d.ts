import { expectError, expectType } from "tsd";
import { curry, invoke, params, type Bindings, type Invocation } from "invocations";

declare function addTransaction(
  amount: number,
  options: { accountId: number; note?: string; unnamed?: 1 },
): string;
const add = params("amount", ["accountId", "note?"]).build(addTransaction);

expectType<
  Invocation<["amount", ["accountId", "note?"]], [number, { accountId: number; note?: string }], string>
>(add);
expectType<Invocation<["amount", ["accountId"]], [number, { accountId: number }], string>>(
  add.with({ note: "rent" }),
);
expectType<Invocation<["amount", ["note?"]], [number, { note?: string }?], string>>(
  add.with({ accountId: 7 }),
);
expectType<Invocation<["amount"], [number], string>>(add.with({ accountId: 7, note: "" }));
expectType<Invocation<[], [], string>>(add.partial(12, { accountId: 7 }));
expectType<string>(add.with({ note: "rent" })(12).with({ accountId: 7 }));
expectType<string>(add(12, { accountId: 7 }));
expectType<string>(invoke(add, { amount: 12, accountId: 7 }));
expectType<{ amount: number; accountId: number; note?: string }>({} as Bindings<typeof add>);
expectType<[number, { accountId: number; note?: string }]>({} as Parameters<typeof add>);

const withNote = { accountId: 7, note: "" };
expectError(add(12, { note: "" }));
expectError(add(12, { accountId: 7, unnamed: 1 }));
expectError(add.with({ note: "" })(12, withNote));
expectError(add.with({ note: "" }).partial(12, withNote));
expectError(add.with({ accountId: "7" }));

// The keys are checked against the object's type.
expectError(params("amount", ["accountId", "nota?"]).build(addTransaction));
expectError(params("amount", ["note?"]).build(addTransaction));
expectError(params("amount", ["...more"]).build(addTransaction));
expectError(params("amount", ["accountId?"]).build(addTransaction));
expectError(params("n", ["e"]).build(Math.pow));
expectError(params(["kind"]).build((_shape: { kind: "dot" } | { kind: "line"; length: number }) => 0));

// "...more" lets in what the type allows, once.
const post = params("url", ["...init"]).build(fetch).prepare({ method: "POST" });
expectType<Promise<Response>>(post.with({ url: "/", body: "x" }));
expectType<Promise<Response>>(post("/", { body: "x" }));
expectError(post.with({ method: "PUT" }));
expectError(post.with({ bodie: "x" }));

const tag = params("id", ["...labels"]).build((id: number, _labels: Record<string, string>) => id);
expectType<number>(tag.with({ colour: "red" }).with({ id: 1, size: "big" }));
expectError(tag.with({ colour: 1 }));
expectError(tag.with({ colour: "red" }).with({ colour: "blue" }));
expectError(tag.partial(1).with({ id: "1" }));

// A key keeps its type: with undefined if it has that, and generic if it is.
export const keyed = <Value>() =>
  params(["a", "b", "c"]).build((_options: { a: 1 | undefined; b?: void; c: Value }) => 0);
expectType<{ a: 1 | undefined; b: void; c: string }>({} as Bindings<ReturnType<typeof keyed<string>>>);
expectType<<A>(a: A, options: { j: A }) => A>(
  params("a", ["k", "j"]).bind(<A>(a: A, _options: { k: 1; j: A }) => a, { k: 1 }),
);

// A key of type `any` beside an index signature is not taken for one that is bound.
const loose = params(["k", "...more"]).named(
  (_options: { k: ReturnType<typeof JSON.parse>; [name: string]: unknown }) => 0,
);
expectError(loose({}));

// An index signature does not let a positional name in again, in a generic function or through `curry`.
const tagged = params("a", ["...more"]).build(<T>(a: T, _options: Record<string, unknown>) => a);
expectError(tagged(1, { a: 2 }));
expectError(curry(tagged, 2)(1)({ a: undefined }));

// Once "...more" has no key left to let in, what `.bind` gave refuses the keys that it bound.
const withMore = params("a", ["k", "...more"]);
declare function keyOnly(a: number, options: { k: number }): number;
declare function genericKeyOnly<T>(a: T, options: { k: number }): T;
declare function overloadedKeyOnly(a: number, options: { k: number }): number;
declare function overloadedKeyOnly(a: string, options: { k: number }): string;
const lastLink = curry(withMore.build(keyOnly).prepare({ k: 1 }), 2)(1);
expectType<number>(lastLink({}));
expectType<number>(lastLink());
expectType<number>(withMore.bind(keyOnly, { k: 1 })(1, {}));
expectType<Date>(withMore.bind(genericKeyOnly, { k: 1 })(new Date(), {}));
expectType<string>(withMore.bind(overloadedKeyOnly, { k: 1 })("a", {}));
expectError(withMore.bind(keyOnly, { k: 1 })(1, { k: 2 }));
expectError(withMore.bind(genericKeyOnly, { k: 1 })(1, { k: 2 }));
expectError(withMore.bind(overloadedKeyOnly, { k: 1 })("a", { k: 2 }));

expectError(lastLink({ k: 2 }));

// An object that never had a key, such as `object`, takes any in a plain function.
const onlyMore = params("a", ["...more"]);
declare function anyObject(a: number, options: object): number;
declare function anyValue(a: number, options: NonNullable<unknown>): number;
expectType<number>(onlyMore.bind(anyObject, { a: 1 })({ x: 1 }));
expectType<number>(onlyMore.bind(anyValue, { a: 1 })({ x: 1 }));
expectType<number>(onlyMore.pipeable(anyObject)({ x: 1 })(1));
expectType<number>(curry(onlyMore.build(anyObject), 2)(1)({ x: 1 }));
expectType<number>(curry(onlyMore.build(anyValue), 2)(1)({ x: 1 }));
