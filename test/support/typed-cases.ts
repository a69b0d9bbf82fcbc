// Lines for the two rules that need types: right ones, and wrong ones with their message. Each compiles after PRELUDE.

export const PRELUDE = `import { flow, pipe } from "fp-ts/lib/function.js";
import * as O from "fp-ts/lib/Option.js";
import * as RA from "fp-ts/lib/ReadonlyArray.js";
import * as RTE from "fp-ts/lib/ReaderTaskEither.js";
import * as TE from "fp-ts/lib/TaskEither.js";
import { toReader } from "invocations/fp-ts";
import { built, settled } from "./built.js";
import { curry, explain, inject, into, invoke, keyed, params, provide, wrap } from "invocations";
import { verify } from "invocations/reflect";
import { powers } from "./shared.js";
interface Events { login: string; pay: number }
declare function chunk<T>(xs: T[], size: number): T[][];
declare function pick<T, K extends keyof T>(obj: T, keys: K[]): Pick<T, K>;
declare function map<A, B>(xs: A[], f: (x: A) => B): B[];
declare function emit<E extends keyof Events>(event: E, payload: Events[E]): boolean;
declare function load(path: string, as: "text"): string;
declare function load(path: string, as: "bytes"): number[];
declare function longer(value: unknown, than: number): value is string;
declare function later(callback: () => void | Promise<void>): void;
declare const flag: boolean, unknowns: unknown[], tag: (...parts: unknown[]) => string;
const canEdit = params("user", "post", "site").build((user: string, post: number, site: string) => user === site && post > 0);
const audit = params("who", ["what"]).build(async (who: string, options: { what: string }) => {});
const events = params("event", "payload"), table = keyed<{ [E in keyof Events]: typeof emit<E> }>(emit);
const send = events.build(emit), exact = events.build(table), loader = params("path", "as").build(load);
const factory = params("a", "b").build((a: number, b: number) => canEdit);
const chunks = params("xs", "size").pipeable(chunk), mapped = params("xs", "f").pipeable(map);
const price = params("sku", "count", "tax").build((sku: string, count: number, tax: number) => count * tax);
const saving = params("id", "db").pipeable(async (id: number, db: number) => {});
declare const people: string[], ready: Promise<string>, doesNotThrow: (fn: () => unknown) => void;
declare const expect: (fn: () => void) => { toThrow(): void };
const maybe = flag ? canEdit : undefined;
export {};`;

export const FINISHED = [
  'if (canEdit("al", 1, "a")) canEdit("al")(1)("a");',
  'await audit("al", { what: "" });',
  'await audit("al").with({ what: "" });',
  'const kept = canEdit("al"); kept(1, "a"); kept;',
  '["al"].map((user) => canEdit(user));',
  '["al"].flatMap((user) => [canEdit(user)]);',
  'console.log(canEdit("al"), tag`${canEdit("al")}`);',
  'function give() { return canEdit("al"); } give();',
  'const give: () => unknown = () => canEdit("al");',
  'const step = flag ? canEdit("al") : canEdit("bo");',
  'const step = maybe?.("al") ?? canEdit("bo");',
  'if (maybe?.("al")) flag;',
  'let step = flag ? undefined : canEdit("al"); if (step) flag; step ||= canEdit("bo");',
  'if (canEdit("al") === canEdit("bo") || typeof canEdit("al") === "function") flag;',
  'verify(canEdit); provide(canEdit, { user: "al" }); into(canEdit, "user"); events.curry(emit); events.bind(table, {});',
  "factory(1, 2); factory(1).with({ b: 2 });",
  'params("x", "y").build(<T>(x: T, y: number) => x)(canEdit, 1);',
  "powers(2)(3); pipe([1], chunks(2));",
  'params("a", "b").curry((a: number, b: number) => () => a + b)(1)(2);',
  'params("a", "b").bind((a: number, b: number) => () => a + b, { a: 1 })(2);',
  'send("pay")(1); exact("pay")(1); loader("a")("text");',
  "[1].with(0, 2); ((a: number) => (b: number) => a + b)(1);",
  'const step = await ready.then((who) => audit(who)); await step({ what: "" });',
  'await ready.then((who) => audit(who)).then((step) => step({ what: "" }));',
  'const steps = await Promise.all(people.map((who) => audit(who))); steps.map((step) => step({ what: "" }));',
  'pipe(TE.tryCatch(async () => audit("al"), String), TE.map((step) => step({ what: "" })));',
  "const steps = await Promise.all(people.map((who) => audit.partial(who)));",
  "const steps = await ready.then((sku) => price(sku, 2));",
  'await pipe(7, saving(1)); JSON.stringify({ total: price("tea", 2, 1) });',
  'doesNotThrow(() => { canEdit.with({ site: "a" }); }); expect(() => canEdit("al")).toThrow();',
];

export const UNFINISHED = [
  ['if (canEdit("al", 1)) flag;', 'This step is a function, so it is always true. Missing: "site".'],
  ['await audit("al");', 'This step is awaited, but the function has not run. Missing: "what".'],
  ['canEdit("al");', 'This step is discarded, so the function never runs. Missing: "post", "site".'],
  ['const text = `${canEdit("al", 1)}`;', "its source would be printed"],
  ['const text = "may: " + canEdit("al", 1);', "not a result to compute with"],
  ['let text = ""; text += canEdit("al", 1);', "not a result to compute with"],
  ['const count = +canEdit("al", 1);', "not a result to compute with"],
  ['later(() => { void audit("al"); });', "discarded"],
  [
    '["al"].forEach((who) => audit(who));',
    'This step is returned to a caller that will not call it. Missing: "what".',
  ],
  ['["al"].forEach(function (who) { return audit(who); });', "returned to a caller"],
  ['["al"].filter((user) => canEdit(user, 1));', "always true"],
  ['const is = !canEdit.with({ site: "a" });', 'always true. Missing: "user", "post".'],
  ['const is = canEdit("al", 1) ? 1 : 2;', "always true"],
  ['const is = canEdit("al", 1) && flag;', "always true"],
  ['const is = Boolean(canEdit("al", 1));', "always true"],
  ['while (flag && canEdit("al", 1)) break;', "always true"],
  ['const allowed = canEdit("al", 1); if (!allowed) flag;', "always true"],
  ['flag && audit("al");', "discarded"],
  ['maybe?.("al");', "discarded"],
  ['canEdit.partial("al", 1, "a");', "discarded, so the function never runs. It needs one more call."],
  ['into(canEdit, "post")(1);', 'Missing: "user", "site".'],
  ['curry(canEdit)("al")(1);', 'Missing: "site".'],
  ["factory(1);", 'Missing: "b".'],
  ['send("pay");', 'Missing: "payload".'],
  ["exact.with({ payload: 1 });", 'Missing: "event".'],
  ['loader("a");', 'Missing: "as".'],
  ['params("a", "b", "c").curry((x: 1, y: 1, z: 1) => 0)(1);', 'Missing: "b", "c".'],
  [
    'const f = params("a", "b", "c").curry((x: 1, y: 1, z: 1) => 0, "c", "b", "a"); f(1)(1);',
    'Missing: "a".',
  ],
  ["powers(2);", 'Missing: "e".'],
  ["chunks<number>(2);", 'Missing: "xs".'],
  ['if (params("value", "than").pipeable(longer)(2)) flag;', 'Missing: "value".'],
  ['params("path", "as").curry(load)("a");', 'Missing: "as".'],
  ['params("path", "as").pipeable(load, "as")("a");', 'Missing: "as".'],
  ['events.curry(table)("pay");', 'Missing: "payload".'],
  ['TE.tryCatch(async () => audit("al"), String);', 'the work is never done. Missing: "what".'],
  ["await Promise.all(people.map((who) => audit(who)));", "the work is never done"],
  ['const all = [audit("al")]; await Promise.allSettled(all);', "the work is never done"],
  ["await ready.then((who) => { return audit(who); });", "the work is never done"],
  ['JSON.stringify({ total: price("tea", 2) });', 'JSON leaves it out. Missing: "tax".'],
  ['const total = price("tea", 2); JSON.stringify({ total });', "JSON leaves it out"],
  [
    "const body = { all: people.map((sku) => price(sku, 2)) }; JSON.stringify([{ ...body }]);",
    "JSON leaves it out",
  ],
  ["await pipe(7, saving);", 'awaited, but the function has not run. Missing: "id".'],
  ['pipe("al", into(canEdit, "user"));', 'discarded, so the function never runs. Missing: "post", "site".'],
];

/** The strict preset has nothing against these. */
export const MEANT = [
  'price("tea")(2)(1); price("tea").with({ count: 2, tax: 1 }); price("tea").length;',
  'const tea = price("tea", 2); let other; other = price("tea"); [1].map(tea); pipe(1, tea); explain(tea);',
  'pipe(O.some(1), O.map(price("tea", 2))); toReader(price("tea"));',
  'pipe(O.some(1), O.map((count) => price.partial("tea", count))); console.log(price.prepare({ tax: 1 }));',
  'const all: ((tax: number) => number)[] = [price("tea", 2)]; all.push(price("tea", 3));',
  'const table: { tea: (tax: number) => number } = { tea: price("tea", 2) };',
  'function give(): (tax: number) => number { return price("tea", 2); }',
  'const give: () => (tax: number) => number = () => price("tea", 2);',
  'const tea = price("tea"); type Tea = typeof tea; const other = { tea: 1 }; class Shop { tea = price("tea"); }',
];

export const UNMEANT = [
  [
    'pipe(O.some(1), O.map((count) => price("tea", count)));',
    'nothing here asks for a function. Missing: "tax".',
  ],
  ['pipe(TE.right(1), TE.tapIO((count) => () => price("tea", count)));', "nothing here asks"],
  ['function give() { return price("tea", 2); }', "nothing here asks"],
  ['const reply = { total: price.with({ sku: "tea", count: 2 }) };', "nothing here asks"],
  ['const total = price("tea", 2); console.log(total);', "nothing here asks"],
  ["const all = [powers(2)];", 'Missing: "e".'],
  ['price("tea", 2);', "discarded"],
];

const KEYS =
  `const area = params("w", "h").named((w: number, h: number) => w * h), box = { w: 1, h: 2, z: 3 };
const loose = params("w", "h").named((w: number, h: number) => w * h, { unknown: "ignore" });
const find = params("id", ["db"]).build((id: string, options: { db: string }) => TE.right(id));`.replaceAll(
    "\n",
    " ",
  );
const DONE = 'O.Do, O.let("w", () => 1), O.let("h", () => 2)';

/** For safe-callback. */
export const KNOWN_KEYS = [
  'class Box { w = 1; h = 2; #id = 3; get size() { return this.#id; } } params("w", "h").named((w: number, h: number) => w * h)(new Box());',
  `area({ w: 1, h: 2 }); loose(box); [box].map(loose); pipe(${DONE}, O.map(area));`,
  `pipe(${DONE}, O.let("z", () => 3), O.map(loose));`,
  'pipe(RTE.ask<{ log: 1 }>(), RTE.flatMap(() => toReader(find("7"))));',
  '[{ db: "" }].map(find("7"));',
  'const cell = params("i", "j", "k").build((i: number, j: number, k: number) => 0); [1].map(cell(1)(2));',
  'const cell = params("x", "position?").build((x: number, position = 0) => 0); [1].map(cell);',
  "const vi = { mocked: (fn: unknown) => fn }; vi.mocked(canEdit.with);",
].map((line) => `${KEYS} ${line}`);

export const UNKNOWN_KEYS = [
  ['const boxes = [{ w: 1, h: 2, label: "a" }]; pipe(boxes, RA.map(area));', "label"],
  ["const sized = { w: 1, h: 2, get size() { return 2; } }; area(sized);", "size"],
  ['pipe(RTE.ask<{ log: 1 }>(), RTE.flatMap(() => find("7")));', "Make the Reader with toReader."],
  [
    `pipe(${DONE}, O.let("z", () => 3), O.map(area));`,
    'here it gets "z". Declare it with unknown: "ignore".',
  ],
  ["[box].map(area);", 'here it gets "z"'],
  ["pipe(box, area);", 'here it gets "z"'],
  ["area(box);", 'here it gets "z"'],
].map(([line, message]) => [`${KEYS} ${line}`, message]);

const GENERICS =
  `class Page<T> { constructor(private all: T[]) {} first(): T | undefined { return this.all[0]; } }
const page = <T,>(size: number, xs: T[]) => new Page(xs), take = <T,>(n: number, xs: T[]) => xs.slice(0, n);
const timeout = <E, A>(ms: number, task: TE.TaskEither<E, A>): TE.TaskEither<E | "timeout", A> => task;
const pair = params("a", "b"), paging = params("size", "xs").build(page), taking = pair.build(take), timing = pair.build(timeout);
const task = TE.right<Error, number>(1);`.replaceAll("\n", " ");

/** Steps that lose a type parameter, each with the change that the rule suggests, and the type of the direct call. */
export const MENDED = [
  ['const result = paging(1)(["a"]);', 'const result = paging(1, ["a"]);', "Page<string>"],
  [
    'const result = paging.with({ xs: ["a"] }).with({ size: 1 });',
    'const result = paging(1, ["a"]);',
    "Page<string>",
  ],
  [
    "const result = pipe(task, timing(5));",
    'const result = pipe(task, pair.pipeable(timeout, "b")(5));',
    'TE.TaskEither<Error | "timeout", number>',
  ],
  [
    'const result = pipe(["a"], paging.with({ size: 1 }));',
    'const result = pipe(["a"], params("size", "xs").pipeable(page, "xs")(1));',
    "Page<string>",
  ],
  [
    'const result = pipe(1, paging.prepare({ xs: ["a"] }));',
    'const result = pipe(1, params("size", "xs").pipeable(page, "size")(["a"]));',
    "Page<string>",
  ],
].map(([before, after, type]) => [`${GENERICS} ${before}`, `${GENERICS} ${after}`, type]);

/** Such steps, for which no change is sure to be right. */
export const UNMENDED = [
  'const first = paging(1); const result = first(["a"]);',
  'const result = ((page: 0) => pipe(["a"], paging(1)))(0);',
  'const result = pipe(["a"], pair.build(<T,>(n: number, xs: T[]) => new Page(xs))(1));',
].map((line) => `${GENERICS} ${line}`);

const EXACT_STEPS = [
  'const all = [taking(1)(["a"]), pipe(["a"], taking(1)), invoke(taking, { a: 1, b: ["a"] }), paging(1, ["a"]), paging(1)];',
  "const all = [paging(1)(unknowns), taking(1)(unknowns), taking(1)([])];",
  'const one: Page<string> = paging(1)(["a"]), loose: unknown = paging(1)(["a"]), cast = paging(1)(["a"]) as Page<string>;',
  'const give = (): Page<string> => paging(1)(["a"]);',
  'const all = [pair.bind(page, { a: 1 })(["a"]), pipe(task, pair.pipeable(timeout, "b")(5)), pair.build(page<string>)(1)(["a"])];',
  'const one = pair.build(RA.lookup<string>)(1)(["a"]);',
  "const held = pair.build(<T, K extends keyof T>(a: T, b: K) => a[b])({ data: JSON.parse('1') }); type One = ReturnType<typeof held>;",
  'const held = taking.with({ b: ["a"] }), open = taking(1); type All = [ReturnType<typeof held>, ReturnType<typeof open>, Parameters<typeof held>];',
].map((line) => `${GENERICS} ${line}`);

const LOSING_STEPS = [
  [
    'const one = paging(1)(["a"]);',
    "This step loses T, so its type says less than a direct call's. Annotate the result, or add Page to Containers.",
  ],
  ['const one = paging.with({ size: 1, xs: ["a"] });', "add Page to Containers"],
  ['const one = invoke(paging, { size: 1, xs: ["a"] });', "add Page to Containers"],
  ['const one = inject(paging, { size: 1, xs: ["a"], other: 1 });', "add Page to Containers"],
  ['const one = into(paging(1), "xs")(["a"]);', "add Page to Containers"],
  [
    "const one = pair.bind(<T, U>(a: T[], b: (x: T) => U) => new Page(a.map(b)), { a: [1] })(String);",
    "This ending loses U, which only a later value settles.",
  ],
  [
    "const one = timing(5)(task);",
    "This step loses E, so its type says less than a direct call's. Annotate the result, or give all the values in one call.",
  ],
  [
    "const one = pipe(task, timing(5));",
    "loses E, so its type says less than a direct call's. Declare a stage of a pipe with .pipeable.",
  ],
  ['const one = flow(taking(2), taking(1))(["a"]);', "loses T"],
  ['const held = paging.with({ xs: ["a"] }); type One = ReturnType<typeof held>;', "loses T"],
  [
    'const held = pair.build(<T,>(a: T[], b: (x: T) => T) => a)(["a"]); type One = Parameters<typeof held>;',
    "loses T",
  ],
  [
    "const held = pair.build(<T,>(a: T | undefined, b: T) => a ?? b)(people.at(0)); type One = Parameters<typeof held>;",
    "loses T",
  ],
  [
    'const held = pair.build(<E extends keyof Events>(a: E, b: (x: Events[E]) => void) => a)("pay"); type One = Parameters<typeof held>;',
    "loses E",
  ],
  [
    "const held = pair.build(<T, S extends T>(a: T[], b: (x: T) => x is S) => a.filter(b))(people); type One = ReturnType<typeof held>;",
    "loses S",
  ],
  [
    "const logged = wrap(pair.build(<T, K extends keyof T>(a: T, b: K[]) => a as Omit<T, K>)({ id: 1, size: 2 }), (fn) => fn);",
    "loses K",
  ],
  ['const all = [["a"]].map(paging(1));', "Pass an arrow function that makes a complete call."],
  [
    "const logged = wrap(taking, (fn) => fn);",
    "loses T, so its type says less than a direct call's. Declare the function for one type",
  ],
  [
    "const one = pair.build(<T extends Record<string, any>>(a: T, b: 1) => new Page([a]))({ id: 1 })(1);",
    "loses T",
  ],
  [
    'const one = pair.build(RA.lookup)(1)(["a"]);',
    "generic and overloaded, so this step loses A. Declare one signature",
  ],
].map(([line, message]) => [`${GENERICS} ${line}`, message]);

export const SETTLED = [
  ...EXACT_STEPS,
  'params("n", "x").build(<T>(n: number, x: T) => [x])<string>(1, "a");',
  "pipe([1], built(2));",
  "const add = settled(2);",
  'const at = params("i", "xs").pipeable(<A>(i: number, xs: readonly A[]) => RA.lookup(i, xs), "xs");',
  'const at = params("i", "xs").pipeable(RA.lookup<number>, "xs");',
  "const head = RA.takeLeft(2), doubled = O.map((n) => n);",
  "pipe([1], chunks(2));",
  "pipe(unknowns, chunks(2));",
  "const pairs = chunks<number>(2);",
  "const pairs: (xs: string[]) => string[][] = chunks(2);",
  'const pairs = params("xs", "size").bind(chunk, { size: 2 });',
  'params("xs", "size").curry(chunk)([1])(2);',
  'params("xs", "size").curry(chunk)(unknowns)(2);',
  "const texts = mapped((n: number) => `${n}`);",
  "pipe([1], mapped((n) => `${n}`));",
  'events.curry(emit)("pay")(1);',
  'const paying = events.curry(table, "payload", "event")(1);',
  'const parse = params("text", "strict").pipeable(<T>(text: string, strict: boolean) => null as T)(true);',
  'const log = params("value", "label").pipeable(<T>(value: T, label: string) => {})("a");',
  "const square = powers(2);",
  "const own = (<T>(size: number) => (xs: T[]) => [xs])(2);",
];

export const WIDENED = [
  ...LOSING_STEPS,
  [
    'params("base", "path").build(async <T>(base: string, path: string) => JSON.parse(base + path) as T)("/")<string>("me");',
    "A step ignores a type argument. Annotate the result instead",
  ],
  [
    'params("n", "x").build(<T>(n: number, x: T) => [x]).with<{ n: number }>({ n: 1 });',
    "A step ignores a type argument.",
  ],
  ["const pairs = built(2);", "Nothing in this call settles T"],
  [
    'const at = params("i", "xs").pipeable(RA.lookup, "xs");',
    "generic and overloaded, so this ending loses A. Choose one signature with an arrow function.",
  ],
  ["const pairs = chunks(2);", "Nothing in this call settles T, and a later call cannot. Use .bind"],
  ["chunks(2)([1]);", "settles T, and a later call cannot. Use .named"],
  [
    'params("obj", "keys").curry(pick)({ id: 1, size: 2 })(["id"]).size.toFixed();',
    "settles K, and a later call cannot. Use .named",
  ],
  [
    'const of = params("xs", "f").curry(map)([1]);',
    "settles B, and a later call cannot. Give a type argument",
  ],
  ["const texts = mapped((n) => `${n}`);", "settles A,"],
  [
    'const of = params("size", "event", "payload").curry(<E extends keyof Events>(size: 1, event: E, payload: Events[E]) => 0)(1);',
    "Declare the function with keyed",
  ],
];

/** A file with each of `lines` in a block of its own, and the line, from 1, that the first one is on. */
export const fileOf = (lines) => [PRELUDE, ...lines.map((line) => `{ ${line} }`)].join("\n");
export const FIRST_LINE = PRELUDE.split("\n").length + 1;
