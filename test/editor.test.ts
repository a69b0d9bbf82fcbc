// What a user sees in an editor, through TypeScript's language service.

import ts from "typescript";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { picture } from "../scripts/picture.js";
import { editor, internalTypesIn } from "./support/editor.js";

const PRELUDE = `
import * as O from "fp-ts/lib/Option.js";
import { curry, inject, inspect, into, invoke, keyed, params, pick, provide, validated, wrap } from "invocations";
import { lift, toReader } from "invocations/fp-ts";
const power = params("n", "e").build((n: number, e: number) => n ** e);
const box = params("w", "unit?", "h").build((w: number, unit = "cm", h: number) => w + unit + h);
const join = params("sep", "pad", "...xs").build((sep: string, pad: number, ...xs: string[]) => sep);
const add = params("amount", ["id", "note?"]).build((amount: number, options: { id: number; note?: string }) => {});
const get = params("url", ["...init"]).build((url: string, init?: { method?: string; body?: string }) => url);
declare function load(path: string, as: "text"): string;
declare function load(path: string, as: "bytes"): number[];
const loader = params("path", "as").build(load);
declare function chunk<T>(xs: T[], size: number): T[][];
declare function send(url: string, options: {
  /** How long to wait. @deprecated */
  timeout?: number;
  /** Who asks. */
  user: string;
}): void;
const sender = params("url", ["timeout?", "user"]).build(send);
interface Events { login: string; pay: number }
declare function emit<E extends keyof Events>(event: E, payload: Events[E]): E;
const table = keyed<{ [E in keyof Events]: typeof emit<E> }>(emit);
const events = params("event", "payload"), emitter = events.build(emit), exact = events.build(table);
`;

const { asking, completions, hover, quickInfo } = editor(PRELUDE);

test.each(
  asking([
    ["power.with({ ^ })", ["e", "n"]],
    ["power.with({ zz^ })", ["e", "n"]],
    ["power.with({ e: 2, ^ })", ["n"]],
    ["power(1).with({ ^ })", ["e"]],
    ["power.prepare({ ^ })", ["e", "n"]],
    ["box(1).with({ ^ })", ["h", "unit"]],
    ["box.with({ w: 1, un^ })", ["h", "unit"]],
    ["join.with({ ^ })", ["pad", "sep", "xs"]],
    ["add.with({ id: 1 }).with({ ^ })", ["amount", "note"]],
    ["add(1, { ^ })", ["id", "note"]],
    ['get.prepare({ method: "GET" }).with({ ^ })', ["body", "url"]],
    ["invoke(box, { w: 1, ^ })", ["h", "unit"]],
    ["inject(power, { ^ })", ["e", "n"]],
    ["validated(power, { ^ })", ["e", "n"]],
    ["lift(O.Apply)(power)({ ^ })", ["e", "n"]],
    ['params("n", "e").bind(Math.pow, { ^ })', ["e", "n"]],
    ['params("xs", "size").pipeable(chunk, "^")', ["size", "xs"]],
    ['params("xs", "size").curry(chunk, "^")', ["size", "xs"]],
    ['params("xs", "size").curry(chunk, ["^"])', ["size", "xs"]],
    ['params("xs", "size").named(chunk)({ ^ })', ["size", "xs"]],
    ['params("xs", "size").bind(chunk, { ^ })', ["size", "xs"]],
    ['params("a", "b").build((a: 1, b: { id: 1; note?: 1 }) => a)(1, { ^ })', ["id", "note"]],
    ['params("a", "b", "c").build((a: 1, b: { id: 1 }, c: 1) => {})(1, { ^ })', ["id"]],
    ['params("a", "b").build((a: 1, b: "up" | "down") => a)(1, "^")', ["down", "up"]],
    ['params("xs", "size").bind(chunk, { zz^ })', ["size", "xs"]],
    ["loader.with({ ^ })", ["as", "path"]],
    ['loader.with({ as: "^" })', ["bytes", "text"]],
    ["invoke(loader, { ^ })", ["as", "path"]],
    ['params("path", "as").named(load)({ ^ })', ["as", "path"]],
    ["emitter.with({ ^ })", ["event", "payload"]],
    ['emitter("^")', ["login", "pay"]],
    ['emitter("pay").with({ ^ })', ["payload"]],
    ["exact.with({ ^ })", ["event", "payload"]],
    ['exact("^")', ["login", "pay"]],
    ['exact.with({ event: "^" })', ["login", "pay"]],
    ['events.bind(table, { event: "^" })', ["login", "pay"]],
    ['into(box(1), "^")', ["h", "unit"]],
    ['const o = { start() {}, stop() {} }; params().method(o, "^")', ["start", "stop"]],
  ]),
)("%s completes to %j", (code, names) => {
  expect(
    completions(code)
      .map(({ name }) => name)
      .sort(),
  ).toEqual(names);
});

describe("an options key keeps its doc comment", () => {
  const docs = (code) => {
    const { documentation, tags } = quickInfo(code);
    return [ts.displayPartsToString(documentation), tags?.map(({ name }) => name)];
  };

  test.each(
    asking([
      "sender.with({ ^timeout: 1 })",
      'sender("u").prepare({ ^timeout: 1 })',
      'sender.with({ user: "" }).with({ ^timeout: 1 })',
      'sender("u", { user: "", ^timeout: 1 })',
    ]),
  )("in %s", (code) => expect(docs(code)).toEqual(["How long to wait.", ["deprecated"]]));

  test("also if it is required", () => expect(docs('sender.with({ ^user: "" })')[0]).toBe("Who asks."));

  test("and is struck through among the completions", () => {
    const entries = completions("sender.with({ ^ })");
    expect(
      entries.filter(({ kindModifiers }) => kindModifiers.includes("deprecated")).map(({ name }) => name),
    ).toEqual(["timeout"]);
  });
});

describe("hovers", () => {
  test.each(
    asking(
      [
        ["power.with({ e: 2 })", 'Invocation<["n"], [n: number], number>'],
        ["power(5)", 'Invocation<["e"], [e: number], number>'],
        ["power.partial(5, 2)", "Invocation<[], [], number>"],
        ["box(2)", 'Invocation<["unit?", "h"], [unit: string | undefined, h: number], string>'],
        ["box.with({ h: 3 })", 'Invocation<["w", "unit?"], [w: number, unit?: string | undefined], string>'],
        ["join.with({ pad: 1 })", 'Invocation<["sep", "...xs"], [sep: string, ...xs: string[]], string>'],
        [
          'add.with({ note: "" })',
          'Invocation<["amount", ["id"]], [amount: number, options: { id: number; }], void>',
        ],
        ["provide(power, { e: 2, x: 1 })", 'Invocation<["n"], [n: number], number>'],
        ['into(power, "e")', '(value: number) => Invocation<["n"], [n: number], number>'],
        ["curry(power)", "(n: number) => (e: number) => number"],
        ['params("xs", "n").bind(<A>(xs: A[], n: number) => [xs], { n: 2 })', "<A>(xs: A[]) => A[][]"],
        ["toReader(power)", "Reader<{ n: number; e: number; }, number>"],
        ['params("xs", "size").pipeable(chunk)', "<T>(size: number) => (xs: T[]) => T[][]"],
        ['params("xs", "size").curry(chunk)', "<T>(xs: T[]) => (size: number) => T[][]"],
        [
          'params("a", "b?", "...more").curry((a: 1, b?: 2, ...more: 3[]) => 0, "a", ["b", "more"])',
          "(a: 1) => (b?: 2 | undefined, ...more: 3[]) => number",
        ],
        ['params("xs", "size").named(chunk)', "<T>(values: { xs: T[]; size: number; }) => T[][]"],
        ['loader("a")', 'Overloaded<["as"], [(as: "text") => string, (as: "bytes") => number[]], unknown>'],
        ['loader.with({ as: "text" })', 'Invocation<["path"], [path: string], string>'],
        ['exact("pay")', 'Invocation<["payload"], [payload: number], "pay">'],
        ["exact.with({ payload: 1 })", 'Invocation<["event"], [event: "pay"], "pay">'],
        ['events.bind(emit, { event: "pay" })', '(payload: number) => "pay"'],
        ['params("url", ["timeout?", "user"]).curry(send)', "(url: string) => (options: string) => void"],
        ['params("n", "x").build(<A>(n: number, x: A) => O.some([x]))(1)("a")', "O.Option<string[]>"],
        ['params("n", "x").build(<A>(n: number, x: A) => ({ n, x }))(1)("a")', "{ n: number; x: string; }"],
        ['params("a").params(["k"])', 'Builder<["a", ["k"]]>'],
      ],
      ([code]) => `const ^x = ${code}`,
    ),
  )("%s is %s", (code, type) => expect(hover(`const ^x = ${code}`)).toBe(`const x: ${type}`));

  test.each(
    asking([
      '^params("a", "b?")',
      'params("a").^build((a: number) => a)',
      'params("a").^method(new Set<string>(), "has")',
      'params("n", "e").^bind(Math.pow, { e: 2 })',
      "^power(5)",
      "^add(5)",
      "^add(5, { id: 1 })",
      "power.^with({ e: 2 })",
      "add.^with({ id: 2 })",
      "box.^prepare({ h: 2 })",
      "box.^partial(2)",
      '^into(box, "h")',
      "^curry(box, 2)",
      "^invoke(power, { n: 1, e: 2 })",
      "^provide(box, { w: 1, x: 2 })",
      "^pick(box, { w: 1, x: 2 })",
      "^inspect(add)",
      ...[
        "emitter",
        "exact",
        "loader",
        'emitter("pay")',
        "table",
        "provide({ n: 1 })",
        "toReader(emitter)",
      ].map((code) => `const ^x = ${code}`),
      ...["pipeable", "curry", "named"].flatMap((ending) => [
        `const ^x = events.${ending}(table)`,
        `const ^x = params("path", "as").${ending}(load)`,
      ]),
      "const ^x = events.bind(emit, { payload: 1 })",
      'const ^x = params("xs", "size").build(chunk)([1])',
      'params("xs", "f").build(<A, B>(xs: A[], f: (a: A) => B) => xs.map(f))([1]).^with({ f: (n) => n })',
      'const ^x = into(emitter, "event")',
      '^emitter("pay")',
      '^exact("pay", 1)',
      '^loader("a")',
      'emitter.^with({ event: "pay" })',
      'exact.^partial("pay")',
      'loader.^with({ as: "text" })',
      "events.^build(table)",
      "wrap(events.build(table), (^fn) => fn)",
      'events.^bind(emit, { event: "pay" })',
      '^invoke(exact, { event: "pay", payload: 1 })',
      "inspect(add).^parameters",
      "const ^x = lift(O.Apply)(power)({ e: O.some(2) })",
    ]),
  )("%s shows no internal type", (code) => {
    expect(internalTypesIn("AfterStep<Names>")).toEqual(["AfterStep<"]);
    expect(internalTypesIn(hover(code))).toEqual([]);
  });
});

describe("a step whose last value can change nothing", () => {
  const step = 'params("xs", "i").build(<A>(xs: A[], i: number) => O.some(xs[i]))([new Date()])';

  test("shows its settled signature first", () =>
    expect(hover(`const ^x = ${step}`)).toMatch(
      /^const x: SettledAs<\(i: number\) => O.Option<Date>> & GenericStep</,
    ));

  test("leaves none of our types in what is composed of it", () =>
    expect(hover(`const ^x = O.map(${step})`)).toBe(
      "const x: (fa: O.Option<number>) => O.Option<O.Option<Date>>",
    ));
});

test("the README's picture is what the editor shows now; npm run picture draws it", () =>
  expect(readFileSync("docs/editor.svg", "utf8")).toBe(picture()));

describe("a parameter that earlier values have settled", () => {
  const { completions } = editor(`import { params } from "invocations";
    declare const order: { cents: number; status: "open" | "paid"; note?: string };
    const updating = params("row", "change").build(<T>(row: T, change: Partial<T>) => row);
    const getting = params("row", "key").build(<T, K extends keyof T>(row: T, key: K) => row[key]);`);

  test.each(["updating(order)({ ^ })", "updating(order).with({ change: { ^ } })", 'getting(order)("^")'])(
    "offers the keys in %s",
    (code) =>
      expect(
        completions(code)
          .map(({ name }) => name)
          .sort(),
      ).toEqual(["cents", "note", "status"]),
  );
});
