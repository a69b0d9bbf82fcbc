// `verify` on what real compilers and bundlers make of a source.

import { compileFunction } from "node:vm";
import { buildSync } from "esbuild";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { thrown } from "../../../test/support/thrown.js";
import { DeclarationError, params, ReflectionError } from "../../index.js";
import { parametersOf, reflect, verify } from "../../reflect.js";

const SOURCE = `
export const db = {};
export const url = "";
class Base { constructor(public host: string, port = 80) {} }
export function shadowing(db: object, table: string) { return [db, table]; }
export const simple = async (url: string, tries: number) => [url, tries];
export const arrow = async (url: string, tries = 2) => [url, tries];
export async function declared(url: string, tries = 2, ...more: string[]) { return [url, tries, more]; }
export async function patterned(url: string, { tries = 2, wait }: any) { return [url, tries, wait]; }
export async function* generator(url: string, tries = 2) { yield [url, tries]; }
export function spread(url: string, { tries, ...others }: any, last = 1) { return [url, tries, others, last]; }
export function chained(url: any, tries = url?.length ?? 1, { wait } = { wait: 1 }) { return [url, tries, wait]; }
export class Field extends Base { ready = false; }
export class Hidden extends Field { #count = 0; count() { return this.#count; } }
export class Own extends Base { ready = false; constructor(name: string, size = 1) { super(name, size); } }
class Parent { async load(url: string, tries: number) { return [url, tries]; } }
export const object = new (class extends Parent { async load(url: string, tries = 2) { return super.load(url, tries); } })();
`;

const DECLARATIONS = [
  ["shadowing", ["db", "table"]],
  ["simple", ["url", "tries"]],
  ["arrow", ["url", "tries?"]],
  ["declared", ["url", "tries?", "...more"]],
  ["patterned", ["url", "options"]],
  ["patterned", ["url", ["tries?", "wait"]]],
  ["generator", ["url", "tries?"]],
  ["spread", ["url", "options", "last?"]],
  ["chained", ["url", "tries?", "options?"]],
  ["Field", ["host", "port?"]],
  ["Hidden", ["host", "port?"]],
  ["Own", ["name", "size?"]],
  ["object", ["url", "tries?"]],
];

function load(code) {
  const module = { exports: {} };
  compileFunction(code, ["module", "exports"])(module, module.exports);
  return module.exports;
}

const byTypeScript = (target) =>
  load(ts.transpileModule(SOURCE, { compilerOptions: { target, module: "commonjs" } }).outputText);
const byEsbuild = (options) =>
  load(
    buildSync({
      stdin: { contents: SOURCE, loader: "ts" },
      bundle: true,
      write: false,
      format: "cjs",
      ...options,
    }).outputFiles[0].text,
  );

function declare(module, name, names) {
  const builder = params(...names);
  if (name === "object") return builder.method(module.object, "load");
  return /^[A-Z]/.test(name) ? builder.construct(module[name]) : builder.build(module[name]);
}

describe.each([
  ...["es2016", "es2020", "es2022"].flatMap((target) => [
    [`TypeScript for ${target}`, byTypeScript(target)],
    [`esbuild for ${target}`, byEsbuild({ target })],
  ]),
  ["esbuild without white space", byEsbuild({ minifyWhitespace: true, keepNames: true })],
])("%s", (_, module) => {
  test.each(DECLARATIONS)("passes %s as %j", (name, names) => {
    expect(verify(declare(module, name, names))).toBeUndefined();
  });

  test.each(DECLARATIONS.filter(([, names]) => !Array.isArray(names[1])))(
    "finds a swap in %s",
    (name, [first, second, ...others]) => {
      thrown(DeclarationError, () => verify(declare(module, name, [second, first, ...others])));
    },
  );
});

test("the samples are rewritten as these tests assume", () => {
  expect(String(byEsbuild({}).shadowing)).toContain("db2");
  expect(String(byTypeScript("es2016").arrow)).toMatch(/^\(url_1, \.\.\.args_1\)/);
  expect(parametersOf(byTypeScript("es2016").arrow)[1]).toEqual({
    name: "tries",
    kind: "optional",
    default: "2",
  });
});

test.each(["es2016", "es2022"])(
  "a right declaration is never blamed on source that is minified for %s",
  (target) => {
    const module = byEsbuild({ minify: true, target });
    for (const [name, names] of DECLARATIONS)
      expect(thrown(ReflectionError, () => verify(declare(module, name, names))).message).toContain(
        "source was rewritten",
      );
  },
);

test("nor where the parameters come from arguments", () => {
  const { join } = load(
    ts.transpileModule("export function join(sep, ...xs) { return xs.join(sep); }", {
      compilerOptions: { target: "es5" },
    }).outputText,
  );
  thrown(ReflectionError, () => verify(params("sep", "...xs").build(join)));
});

test("a number at the end of a name does not hide a swap", () => {
  thrown(DeclarationError, () => verify(params("x", "x2").build(load("exports.f = (x2, x) => 0").f)));
});

// As Babel 7 and swc 1 write `async (url, tries)`, `(url, tries = 2)` and `(url, { wait })` for older targets.
describe("the output of Babel and swc", () => {
  const fn = (text) => load(`exports.f = ${text}`).f;
  const declared = (text) => params("url", "tries").build(fn(text));

  test.each([
    "function load(_x, _x2) { return _load.apply(this, arguments); }",
    "function load(_x3) { return _load.apply(this, arguments); }",
    "function load(url) { return _load.apply(this, arguments); }",
    "function load(_0, _1) { return _async_to_generator(function*(url, { wait }) {}).apply(this, arguments); }",
  ])("%s cannot be checked", (text) =>
    expect(thrown(ReflectionError, () => verify(declared(text))).message).toContain("source was rewritten"),
  );

  test.each([
    "function load(url, _ref3) { var wait = _ref3.wait; }",
    "function load(url, param) { var wait = param.wait; }",
    "function load(url, param) { var _param = _sliced_to_array(param, 1), wait = _param[0]; }",
  ])("%s has a pattern, which takes any name", (text) => expect(verify(declared(text))).toBeUndefined());

  test.each([
    "function load(tries, url) { return _load.apply(this, arguments); }",
    "function load(url, param) { return param.wait; }",
  ])("%s is still found to differ", (text) => thrown(DeclarationError, () => verify(declared(text))));

  test("reflect does not take the made-up names", () =>
    thrown(ReflectionError, () => reflect(fn("function (_x) { return _load.apply(this, arguments); }"))));
});

describe("TypeScript's ES5 output", () => {
  const lowered = (code) =>
    compileFunction(`${ts.transpile(code, { target: ts.ScriptTarget.ES5 })}; return f;`)();

  test("of an async function is read", () => {
    const f = lowered("async function f(url, tries = 2) {}");
    expect(() => verify(params("url", "tries?").build(f))).not.toThrow();
    expect(() => verify(params("tries", "url?").build(f))).toThrow("Declared names differ");
  });

  test("of an async arrow function cannot be read, and is not called wrong", () => {
    const f = lowered("var f = async (url, tries = 2) => {}");
    expect(() => verify(params("url", "tries?").build(f))).toThrow("these names cannot be checked");
  });

  test("of a subclass with fields cannot be read, and is not called wrong", () => {
    const Sub = lowered("class Base { constructor(url) {} } class f extends Base { tries = 2 }");
    expect(() => verify(params("url").construct(Sub))).toThrow("these names cannot be checked");
  });
});
