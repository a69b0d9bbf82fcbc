// The compile errors that users get: where each points, and what it says.

import { describe, expect, test } from "vitest";
import { compile } from "./support/compiler.js";

const PRELUDE = `import { pipe } from "fp-ts/lib/function.js";
import * as O from "fp-ts/lib/Option.js";
import { z } from "zod";
import { chunk, groupBy } from "es-toolkit";
import { curry, explain, inject, into, invoke, keyed, params, plain, provide, uncurry, validated } from "invocations";
import { lift } from "invocations/fp-ts";
const connect = params("host", "port").build((host: string, port: number) => host + port);
declare function save(amount: number, options: { id: number; note?: string }): void;
const add = params("amount", ["id", "note?"]).build(save);
declare const text: string, maybe: { port?: number }, stray: { port: 1; debug: true }, bag: Record<string, number>;
abstract class Shape { abstract area(this: Shape): number; sides = 0 }
declare const shape: Shape;
declare function load(path: string, as: "text"): string;
declare function load(path: string, as: "bytes"): Uint8Array;
const loader = params("path", "as").build(load);
`;

/** The code, the text that is underlined, and what the first line of the error says. */
const LIKELIEST = [
  ["connect.with({ prot: 80 })", "prot", "Unknown or already bound name: prot. Valid names: host, port."],
  ['connect("h").with({ host: "h" })', "host", "Unknown or already bound name: host. Valid names: port."],
  ['connect.with({ port: "80" })', "port", "Type 'string' is not assignable to type 'number'."],
  ["connect(80)", "80", "Argument of type 'number' is not assignable to parameter of type 'string'."],
  ['connect("h", 80, true)', "true", "Expected 2 arguments, but got 3."],
  ["connect()", "connect", "Expected at least 1 arguments, but got 0."],
  ['invoke(connect, { host: "h" })', '{ host: "h" }', "Missing name: port."],
  ["connect.with(maybe)", "maybe", "A name may be absent: port. What would remain is unknown"],
  ['params("n").build(Math.pow)', "Math.pow", "A required parameter has no name: number 2 of the function."],
  ['pipe("h", connect)', "connect", "is not assignable to parameter of type '(a: \"h\") => string'."],
];

const OTHERS = [
  ['connect.with({ host: "h", prot: JSON.parse("") })', "prot", "name: prot. Valid names: host, port."],
  ["connect.with(stray)", "stray", "name: debug. Valid names: host, port."],
  ["connect.with(80)", "80", "Expected an object of names, with known keys."],
  ["connect.with(bag)", "bag", "An index signature hides which names are given."],
  ['connect.with(JSON.parse(""))', "connect", "The names are of type any"],
  ['connect.partial("h", 80, true)', "true", "Expected 0-2 arguments, but got 3."],
  ['connect.partial("h", 80).with({ x: 1 })', "x", "Valid names: none."],
  ['add(1, { id: 1, nota: "" })', "nota", "name: nota. Valid names: id, note."],
  ['params("a", "b", "a")', '"a"', "Repeated name: a."],
  ['params("a").params(["a?"])', '["a?"]', "Repeated name: a."],
  ['params("")', '""', "Empty or malformed name: ''."],
  ['params("...xs", "a")', '"...xs"', "A rest or an options object must come last: xs."],
  ['params(["k"], "a")', '["k"]', "A rest or an options object must come last."],
  ["params([])", "[]", "An options object must have a name in it."],
  ["params(text)", "text", "A name must be a string literal."],
  ['params(text as "a" | "b")', 'text as "a" | "b"', "A name must be a string literal."],
  ['params("n", "e", "x").build(Math.pow)', "Math.pow", "More names than the function takes: x."],
  [
    'params("n", "e?").build(Math.pow)',
    "Math.pow",
    "does not accept undefined, so this cannot be optional: e.",
  ],
  [
    'params("a", "...b").build(parseInt)',
    "parseInt",
    "The function has no rest parameter in the place of ...b.",
  ],
  ['params("a").build((...a: [1] | [2, 3]) => 0)', "(...a: [1] | [2, 3]) => 0", "a union of parameter lists"],
  [
    'params("a", "b?").build(Math.max as (...a: [...1[], 2]) => number)',
    "Math.max as (...a: [...1[], 2]) => number",
    "The function has a rest before its last parameter",
  ],
  ["curry(connect, 1 as 1 | 2)", "1 as 1 | 2", "The count must be a number literal."],
  ["provide(connect)", "connect", "Expected a registry, after the invocation or alone."],
  ["keyed<{ a: 1 }>(load)", "load", "Expected a table of signatures as the type argument"],
  ['loader.partial(1, JSON.parse(""))', "1", 'takes these values together.">'],
  ["params().build(shape.area)", "shape.area", "The function needs a this."],
  ["params().build(Map)", "Map", "Declare a class with .construct(Class)."],
  ["params().construct(Shape)", "Shape", "Expected a class that is not abstract"],
  ['params().method(shape, "sides")', '"sides"', "Not a method of the object: sides."],
  ['params("n").bind(Math.pow, {})', "{}", "A required parameter has no name"],
  [
    'params("amount", ["id", "nota?"]).build(save)',
    "save",
    "Not a key of the options object: nota. Valid names: ",
  ],
  ['params("amount", ["note?"]).build(save)', "save", "A required key has no name: id."],
  ['params("amount", ["id?"]).build(save)', "save", "cannot be optional: id."],
  ['params("n", ["e"]).build(Math.pow)', "Math.pow", "The function takes no options object in that place."],
  [
    'params(["a"]).build((_: { a: 1 } | { a: 2; b: 3 }) => 0)',
    "(_: { a: 1 } | { a: 2; b: 3 }) => 0",
    "is a union",
  ],
  ['into(connect, "prot")', '"prot"', "name: prot. Valid names: host, port."],
  ['into(connect, JSON.parse(""))', 'into(connect, JSON.parse(""))', "A name must be a string literal."],
  ['curry(connect, JSON.parse(""))', 'curry(connect, JSON.parse(""))', "The count must be a number literal."],
  ["curry(connect, 3)", "3", "Too many arguments (it takes 2)."],
  ["curry(connect, 1.5)", "1.5", "The count must be a whole number from 1 up."],
  ["curry(connect, text.length)", "text.length", "The count must be a number literal."],
  ['invoke(connect, { host: "h", port: 1, x: 1 })', "x", "name: x. Valid names: host, port."],
  ["inject(add, { note: text })", "{ note: text }", "Missing name: "],
  [
    'inject(connect, { host: "h", port: "80", x: 1 })',
    "port",
    "Type 'string' is not assignable to type 'number'.",
  ],
  ["inject(add.prepare({ amount: 1, id: 1 }), bag)", "bag", "index signature does not fit: note."],
  ["<R extends object>(registry: R) => provide(connect, registry)", "registry", "type is generic"],
  ["provide(connect, maybe)", "maybe", "A name may be absent: port."],
  ["validated(connect, { host: z.string() })", "{ host: z.string() }", "No Standard Schema for: port."],
  ["validated(connect, { host: z.string(), port: z.string() })", "port", "does not fit the parameter: port."],
  ["lift(O.Apply)(connect)({ prot: O.some(80) })", "prot", "name: prot. Valid names: host, port."],
  ["lift(O.Apply)(connect)({})", "{}", "An Apply needs at least one name to lift."],
];

const ENDINGS = [
  ['params("xs", "size").pipeable(chunk, "sise")', '"sise"', "Unknown name: sise. Valid names: xs, size."],
  ['params("a", "b?").pipeable(parseInt, "b")', '"b"', "Only a required positional name can be piped: b."],
  ['params("...xs").pipeable(Math.max)', 'params("...xs")', "can be piped, and there is none."],
  ['params("xs", "size").pipeable(chunk, text)', "text", "A name must be a string literal."],
  ['params("xs").pipeable(chunk)', 'params("xs")', "A required parameter has no name: number 2"],
  ['params("xs").named(chunk)', 'params("xs")', "A required parameter has no name: number 2"],
  ["params().named(shape.area)", "params()", "The function needs a this."],
  ['params("xs", "size").curry(chunk, "xs")', 'params("xs", "size")', "Missing name: size."],
  ['params("n", "e").curry(Math.pow, "n", ["e", "n"])', 'params("n", "e")', "Repeated name: n."],
  ['params("n", "e").curry(Math.pow, "n", "x")', 'params("n", "e")', "Unknown name: x. Valid names: "],
  [
    'params("a", "...r").curry(Math.max, ["r", "a"])',
    'params("a", "...r")',
    "A rest must come last in its group: r.",
  ],
  ['params("n", "e").curry(Math.pow, text)', 'params("n", "e")', "A name must be a string literal."],
  [
    'params("xs", "key").bind(groupBy, { key: (x: Date) => x })',
    "key",
    "No call of the function takes these",
  ],
  [
    "keyed<{ a: (x: 1) => 1; b: (x: 2) => 2 }>(Math.abs)",
    "Math.abs",
    "does not fit every member of its table.",
  ],
  [
    'params().method({ area: shape.area }, "area")',
    '"area"',
    "The object is not the this that the method needs: area.",
  ],
  ["inject(Math.pow, {})", "Math.pow", "Declare the function with params"],
  ["explain(Math.pow)", "Math.pow", "Declare the function with params"],
  ["plain(Math.pow)", "Math.pow", "Declare the function with params"],
  [
    "validated(connect, z.object({ host: z.string() }))",
    "z.object({ host: z.string() })",
    "The output of the schema lacks a required name: port.",
  ],
  [
    "validated(connect, z.object({ host: z.string(), port: z.string() }))",
    "z.object({ host: z.string(), port: z.string() })",
    "The output of the schema does not fit the parameter: port.",
  ],
  [
    "uncurry((a: 1) => (b: 2) => () => 0, 3)",
    "3",
    "More calls than the function has: 3. Its calls of one argument: 2.",
  ],
  ["uncurry((a: 1) => (b: 2) => 0, 7)", "7", "The count must be a number literal from 2 to 6."],
  ['invoke(loader, { path: "a", sa: "text" })', "sa", "name: sa. Valid names: path, as."],
  [
    'params("path", "as").pipeable(load)("json")',
    '"json"',
    "No signature of the function takes these values",
  ],
  ['params("a", "b", "c").build(load)', "load", "More names than the function takes: c."],
];

const ALL = [...LIKELIEST, ...OTHERS, ...ENDINGS];
const { errors } = compile({ "messages.ts": PRELUDE + ALL.map(([code]) => `${code};`).join("\n") });
const errorsOf = (code) =>
  errors.filter(
    ({ line }) => line === PRELUDE.split("\n").length - 1 + ALL.findIndex(([other]) => other === code),
  );

test("nothing else is wrong with the file", () => expect(errors).toHaveLength(ALL.length));

describe.each(ALL)("%s", (code, at, sentence) => {
  test(`points at ${at} and says why`, () => {
    expect(errorsOf(code).map((error) => [error.at, error.message.split("\n")[0]])).toEqual([
      [at, expect.stringContaining(sentence)],
    ]);
  });
});

test.each(LIKELIEST)("%s gets a short error", (code) => {
  const [{ message }] = errorsOf(code);
  expect(message.split("\n").length).toBeLessThanOrEqual(2);
  expect(message.length).toBeLessThan(280);
});

test.each([
  ['loader.with({ as: "json" })', "No signature of the function takes these values together."],
  [
    'params("path", "as").bind(load, { as: "json" })',
    "No signature of the function takes these values together.",
  ],
  ["loader(1)", "No signature of the function takes these values together."],
  ['loader.with({ sa: "text" })', "Unknown or already bound name: sa. Valid names: path, as."],
])("%s says what is wrong", (code, sentence) => {
  const { errors } = compile({ "overloaded.ts": PRELUDE + code });
  expect(errors.map(({ message }) => message.split("\n")[0])).toEqual([expect.stringContaining(sentence)]);
});

test("a complete call of an overloaded function gets the compiler's own error", () => {
  const [{ message }] = compile({ "overloaded.ts": PRELUDE + 'loader("a")("json")' }).errors;
  expect(message.split("\n")[2]).toContain(
    `Argument of type '"json"' is not assignable to parameter of type '"text"'.`,
  );
});

test("the valid names of a long declaration are all shown", () => {
  const names = Array.from({ length: 32 }, (_, index) => `p${index}`);
  const code = `import { params } from "invocations"; params(${names.map((name) => `"${name}"`)}).build(Math.max).with({ x: 1 });`;
  expect(compile({ "long.ts": code }).errors[0].message).toContain(names.join(", "));
});

test("those of a huge options object are cut short", () => {
  const keys = Array.from(
    { length: 500 },
    (_, index) => `${String.fromCharCode(97 + (index % 26))}${index}?: 1`,
  );
  const code = `import { params } from "invocations"; params(["...more"]).build((_: { ${keys} }) => 0).with({ x: 1 });`;
  expect(compile({ "huge.ts": code }).errors.map(({ message }) => message)).toEqual([
    expect.stringMatching(/name: x\. Valid names: (\w+, ){30}/),
  ]);
});
