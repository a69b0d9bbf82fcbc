// A mistake gives its reason early and in a short error, for each kind of function and in each form.

import { describe, expect, test } from "vitest";
import { compile } from "./support/compiler.js";
import { internalTypesIn } from "./support/editor.js";

const PRELUDE = `import { curry, inject, into, invoke, keyed, params, plain, provide, validated } from "invocations";
import { readFile } from "node:fs/promises";
import { z } from "zod";
interface Events { login: { user: string }; pay: { cents: number }; quit: { code: number } }
declare function fixed(event: "login", payload: Events["login"], urgent: boolean): number;
declare function several(event: "login", payload: Events["login"], urgent: boolean): number;
declare function several(event: "pay", payload: Events["pay"], urgent: boolean): string;
declare function generic<E extends keyof Events>(event: E, payload: Events[E], urgent: boolean): E;
const table = keyed<{ [E in keyof Events]: typeof generic<E> }>(generic);
const names = params("event", "payload", "urgent"), cents = { cents: 1 }, user = { user: "" };
declare function listen<K extends keyof WindowEventMap>(type: K, listener: (event: WindowEventMap[K]) => void): void;
const on = params("type", "listener").build(keyed<{ [K in keyof WindowEventMap]: typeof listen<K> }>(listen));
type Id = string & { brand: "Id" };
interface User { id: Id; name: string; role: "admin" | "guest" }
interface Repo<T> { get(id: string): Promise<T | undefined>; put(row: T): Promise<void> }
declare const ada: User, repo: Repo<User>;
const pair = params("first", "second");
declare function get<T extends { id: string }>(repo: Repo<T>, id: T["id"]): Promise<T>;
declare function save<T>(repo: Repo<T>, row: T): void;
declare function patch<T extends { id: Id }>(row: T, change: Partial<Omit<T, "id">>): T;
declare function query<T extends { id: Id }>(repo: Repo<T>, query: { orderBy?: keyof T }): T[];
declare function pluck<T extends { id: Id }, K extends keyof T>(repo: Repo<T>, key: K): T[K][];
`;

const UNKNOWN = /(Unknown|already bound) name: urgnt|'urgnt' does not exist/;
const WRONG_TYPE =
  /'(string|"yes")' is not assignable to (parameter of )?type 'boolean'|No signature of the function/;
const TOGETHER =
  /these values together|'user' is missing|'{ cents: number; }' is not assignable|No signature/;

const mistakesWith = (fn) => [
  [`names.build(${fn}).with({ urgnt: true })`, UNKNOWN],
  [`names.build(${fn})("login").prepare({ urgnt: true })`, UNKNOWN],
  [`invoke(names.build(${fn}), { event: "login", payload: user, urgnt: true })`, UNKNOWN],
  [`into(names.build(${fn}), "urgnt")`, UNKNOWN],
  [`names.bind(${fn}, { urgnt: true })`, UNKNOWN],
  [`names.pipeable(${fn}, "urgnt")`, UNKNOWN],
  [`names.curry(${fn}, "event", ["payload", "urgnt"])`, UNKNOWN],
  [`names.named(${fn})({ event: "login", payload: user, urgnt: true })`, UNKNOWN],
  [`names.curry(${fn}, "event", "payload")`, /Missing name: urgent/],
  [`inject(names.build(${fn}), { event: "login", payload: user })`, /Missing name: urgent/],
  [`params("event").named(${fn})`, /A required parameter has no name/],
  [`names.build(${fn}).with({ urgent: "yes" })`, WRONG_TYPE],
  [`names.build(${fn})("login", user)("yes")`, WRONG_TYPE],
  [`names.bind(${fn}, { urgent: "yes" })`, WRONG_TYPE],
  [`provide(names.build(${fn}), { urgent: "yes" })`, WRONG_TYPE],
  [`provide({ urgent: "yes" })(names.build(${fn}))`, /does not fit the parameter: urgent|No signature/],
  [`names.build(${fn})("login", cents)`, TOGETHER],
  [`names.build(${fn})("login")(cents)`, TOGETHER],
  [`names.build(${fn}).partial("login", cents)`, TOGETHER],
  [`names.build(${fn})("login").with({ payload: cents })`, TOGETHER],
  [`invoke(names.build(${fn}), { event: "login", payload: cents, urgent: true })`, TOGETHER],
  [`names.bind(${fn}, { event: "login", payload: cents })`, TOGETHER],
  [`names.curry(${fn})("login")(cents)`, TOGETHER],
  [`names.pipeable(${fn}, "urgent")("login", cents)`, TOGETHER],
];

const MISTAKES = [
  ...["fixed", "several", "generic", "table"].flatMap(mistakesWith),
  ['names.build(generic)("login", cents, true)', TOGETHER],
  ['names.build(table)("login", cents, true)', TOGETHER],
  [
    'curry(names.build(generic))("login")(cents)',
    /takes these values together: (event, payload|payload, event)/,
  ],
  ['plain(names.build(table))("login", cents, true)', TOGETHER],
  [
    'names.build(table)("logout")',
    /Not a key of the table: logout\. Valid keys: (?=.*login)(?=.*pay)(?=.*quit)/,
  ],
  ['on("clik")', /Not a key of the table: clik\. Valid keys: \w+, \w+/],
  ['on.with({ typ: "click" })', /name: typ\. Valid names: type, listener/],
  ["curry(on)", /depend on a key that is not bound yet/],
  [
    'validated(names.build(generic)("login"), { payload: z.object({ cents: z.number() }), urgent: z.boolean() })',
    /No call of the function takes/,
  ],
  // The error names the type that the other values have settled, and calls no known key unknown.
  ...[
    ["get", "repo", '"raw"', /not assignable to (parameter of )?type 'Id'/],
    ["save", "repo", "5", /not assignable to (parameter of )?type 'User'/],
    ["save", "repo", "{}", /missing the following properties from type 'User'/],
    ["patch", "ada", "{ name: 5 }", /'number' is not assignable to type 'string'/],
    ["patch", "ada", '{ role: "owner" }', /not assignable to type '"admin" \| "guest"'/],
    ["patch", "ada", '{ name: "a", id: ada.id }', /'id' does not exist/],
    ["query", "repo", '{ orderBy: "nope" }', /not assignable to type 'keyof User/],
    ["pluck", "repo", '"nope"', /not assignable to (parameter of )?type 'keyof User'/],
  ].flatMap(([fn, first, second, reason]) => [
    [`pair.build(${fn})(${first})(${second})`, reason],
    [`pair.build(${fn})(${first}).with({ second: ${second} })`, reason],
  ]),
  [
    'class Shop { private price = () => 1; f = params().method(this, "price") }',
    /Not a public member of the object: price/,
  ],
  ["keyed(generic)", /Expected a table of signatures/],
  ['params("path", "options").build(readFile).with({ pth: "a" })', /name: pth\. Valid names: path, options/],
];

const { errors } = compile(
  { "reasons.ts": PRELUDE + MISTAKES.map(([code]) => `${code};`).join("\n") },
  { types: ["node"], lib: ["lib.es2022.d.ts", "lib.dom.d.ts"] },
);
const FIRST = PRELUDE.split("\n").length - 1;

test("the prelude compiles", () => expect(errors.filter(({ line }) => line < FIRST)).toEqual([]));

describe.each(MISTAKES.map(([code, reason], index) => ({ code, reason, index })))(
  "$code",
  ({ reason, index }) => {
    test("says why in 200 characters, ends within 500, and names only public types", () => {
      const messages = errors.filter(({ line }) => line === FIRST + index).map(({ message }) => message);
      expect(messages).not.toEqual([]);
      for (const message of messages) {
        expect(message.slice(0, 200)).toMatch(reason);
        expect(message.length, message).toBeLessThanOrEqual(500);
        expect(internalTypesIn(message), message).toEqual([]);
      }
    });
  },
);
