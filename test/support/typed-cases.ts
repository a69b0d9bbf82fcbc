// Lines for the two rules that need types: right ones, and wrong ones with their message. Each compiles after PRELUDE.

export const PRELUDE = `import { pipe } from "fp-ts/lib/function.js";
import { curry, into, keyed, params, provide } from "invocations";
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
];

export const SETTLED = [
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
