// Functions are made from text here, so that no transpiler rewrites the source under test.

import { runInThisContext as js } from "node:vm";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { thrown } from "../../../test/support/thrown.js";
import { DeclarationError, inspect, InvocationError, params } from "../../index.js";
import { parametersOf, reflect, ReflectionError, verify } from "../../reflect.js";
import { readSource } from "./source.js";

const make = (source) => js(`(${source})`);
const names = (fn) => parametersOf(fn).map(({ name }) => name);

describe("parametersOf", () => {
  test.each([
    "function named(a, b) {}",
    "function (a /* Bo's, (x) */, // c)\n b,) {}",
    "(a, b) => 0",
    "async (a, b) => await a",
    "async function* (a, b) { yield await a }",
    "function* (a, b) {}",
    "Function('a', 'b // c', '')",
    "{ m(a, b) {} }.m",
    "{ async *m(a, b) {} }.m",
    "{ async(a, b) {} }.async",
    "{ class(a, b) {} }.class",
    "{ function(a, b) {} }.function",
    "{ constructor(a, b) {} }.constructor",
    "{ 'x(y)'(a, b) {} }['x(y)']",
    "{ [((c) => 'm')(0)](a, b) {} }.m",
    "class { static m(a, b) {} }.m",
    "class { static #m(a, b) { this.#m } static m = this.#m }.m",
    "class { static async *#m(a, b) {} static m = this.#m }.m",
    "class { x = (c) => 0; m(d) {} static constructor(e) {} constructor(a, b) {} }",
    "class { 'constructor'(a, b) {} }",
    "class extends class { constructor(a, b) {} } {}",
    "class extends class extends function (a, b) {} {} { ['constructor'](c) {} }",
    "class extends Object { m(a, b) { return super.m } }.prototype.m",
    "{ m() { return (a, b) => super.m } }.m()",
    "new (class extends Object { constructor() { return (a, b) => super() } })()",
    "class { static #p; static m = (a, b) => #p in a && a.#p }.m",
    "(function () { return (a, b) => new.target })()",
    "function (a, b) { with (a) { return 010 + yield + await + let } }",
    "{ m(a, b) { with (a) { delete b } } }.m",
    "[...(function* () { yield { [yield 0](a, b) {} } })()][1].undefined",
    "Object.assign((a, b) => 0, { toString: () => '(x) => 0' })",
    "class { static toString() { throw 1 } static name() {} constructor(a, b) {} }",
    "(\\u0061, b) => 0",
  ])("%s has a and b", (source) => expect(names(make(source))).toEqual(["a", "b"]));

  test.each([
    "(a, b) => import.meta.url",
    "[await x](a, b) {}",
    "class extends (await x) { constructor(a, b) {} }",
  ])("%s, from a module, has a and b", (source) =>
    expect(readSource(source).signature.parameters.map(({ name }) => name)).toEqual(["a", "b"]),
  );

  test.each([
    ["a => 0", ["a"]],
    ["async a => 0", ["a"]],
    ["async => 0", ["async"]],
    ["(größe, 名前, $_) => 0", ["größe", "名前", "$_"]],
    ["Object.getOwnPropertyDescriptor({ set x(a) {} }, 'x').set", ["a"]],
    ["Object.getOwnPropertyDescriptor({ get x() {} }, 'x').get", []],
    ["() => 0", []],
    ["class {}", []],
    ["class extends null {}", []],
    ["class extends class { constructor(a) {} } { constructor() { super(1) } }", []],
    ["function () { return '[native code] }' }", []],
  ])("%s has %j", (source, expected) => expect(names(make(source))).toEqual(expected));

  test("gives kinds, and defaults as text", () => {
    expect(parametersOf(make("(xs, cmp = (p, q) => 0, [a] = (1, []), { b }, ...[c]) => 0"))).toStrictEqual([
      { name: "xs", kind: "required" },
      { name: "cmp", kind: "optional", default: "(p, q) => 0" },
      { name: undefined, kind: "optional", default: "(1, [])" },
      { name: undefined, kind: "required" },
      { name: undefined, kind: "rest" },
    ]);
  });

  test("a trailing object pattern gives its keys", () => {
    expect(parametersOf(make("({ a: alias, 'b-c': { d } = {}, [e]: f, ...more } = {}) => 0"))).toStrictEqual([
      { name: "a", kind: "key" },
      { name: "b-c", kind: "optionalKey", default: "{}" },
      { name: undefined, kind: "key" },
      { name: "more", kind: "keyRest" },
    ]);
  });

  test("an invocation gives what remains", () => {
    expect(parametersOf(params("x", "y", ["k?"]).build(Math.max)(1))).toStrictEqual([
      { name: "y", kind: "required" },
      { name: "k", kind: "optionalKey" },
    ]);
  });

  test("reads a function once, and hands out copies", () => {
    const fn = make("(a) => 0");
    const toString = vi.spyOn(Function.prototype, "toString");
    parametersOf(fn)[0].name = "spoilt";
    const again = names(fn);
    const reads = toString.mock.contexts.filter((context) => context === fn).length;
    toString.mockRestore();
    expect([again, reads]).toEqual([["a"], 1]);
  });

  test("reads generated parameter lists back", () => {
    const gap = fc.constantFrom("", " ", "\n", "/* ,x) ' */", '// "(y,\n');
    const fallback = fc.constantFrom(
      undefined,
      "1",
      "'a,b)'",
      "`,${[1, 2]})`",
      "/[,)/]/g",
      "(p, q) => ({ p })",
      "(1, 2)",
      "4 / 2",
    );
    const name = fc.constantFrom("a", "b", "$", "é", "名", "of", "async", "get");
    const lists = fc.uniqueArray(fc.record({ name, fallback, gap }), { selector: (one) => one.name });
    const form = fc.constantFrom(
      "(@) => 0",
      "async function* f(@) {}",
      "{ m(@) {} }.m",
      "class { constructor(@) {} }",
    );
    const property = fc.property(lists, fc.nat(8), fc.boolean(), form, (list, positional, rest, form) => {
      const texts = list.map(
        ({ name, fallback, gap }) => gap + name + gap + (fallback ? `=${gap} ${fallback} ${gap}` : ""),
      );
      const expected = list.map(({ name, fallback }, index) => ({
        name,
        kind: index < positional ? (fallback ? "optional" : "required") : fallback ? "optionalKey" : "key",
        ...(fallback && { default: fallback }),
      }));
      const hasKeys = list.length > positional;
      if (rest) texts.push("...z");
      if (rest) expected.push({ name: "z", kind: hasKeys ? "keyRest" : "rest" });
      const text = hasKeys ? [...texts.slice(0, positional), `{${texts.slice(positional)}}`] : texts;
      expect(parametersOf(make(form.split("@").join(`${text}`)))).toStrictEqual(expected);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

describe.each([parametersOf, reflect])("%o names the cause", (read) => {
  const revoked = Proxy.revocable(() => {}, {});
  revoked.revoke();

  test.each([
    ["A native function", () => Math.max],
    ["A bound function", () => make("(a) => 0").bind(null)],
    ["A proxy", () => new Proxy(make("(a) => 0"), {})],
    ["A proxy", () => revoked.proxy],
    ["It inherits the constructor of Error. A native function", () => make("class extends Error {}")],
  ])("%s", (cause, fn) => {
    expect(thrown(ReflectionError, () => read(fn())).message).toMatch(new RegExp(`${cause}.* params`));
  });

  test.each([null, undefined, "(a) => 0", {}])("%j is no function", (value) => {
    expect(thrown(ReflectionError, () => read(value)).message).toContain("Expected a function");
  });
});

describe("reflect", () => {
  test("gives an invocation under the names of the source", () => {
    const f = reflect(make("function f(a, b = 2, { k, ...more }) { return [a, b, k, more] }"));
    expect([f.name, f.length, inspect(f).missing]).toEqual(["f", 2, ["a", "k"]]);
    expect(f.with({ k: 3, x: 4 })(1)).toEqual([1, 2, 3, { x: 4 }]);
    expect(reflect(f)).toBe(f);
  });

  test("constructs a class, also with an inherited constructor", () => {
    const Heir = make("class extends class { constructor(a, ...xs) { this.all = [a, xs] } } {}");
    const made = reflect(Heir).with({ xs: [2] })(1);
    expect([made instanceof Heir, made.all]).toEqual([true, [1, [2]]]);
  });

  test.each(["([a], b) => 0", "({ [k]: a }) => 0", "({}) => 0", "(a, { a: b }) => 0"])(
    "refuses %s",
    (source) => {
      thrown(ReflectionError, () => reflect(make(source)));
    },
  );
});

describe("verify", () => {
  const declarations = (spellings, list) => [
    params(...spellings).build(make(`(${list}) => 0`)),
    params(...spellings).construct(make(`class extends class { constructor(${list}) {} } {}`)),
    params(...spellings).method(make(`{ m(${list}) {} }`), "m"),
  ];

  test.each([
    [["e", "n"], "n, e", ["e", "n"]],
    [["host", "prot"], "host, port", ["prot"]],
    [["a", "b"], "a", ["b"]],
    [["a", "...ys"], "a, ...xs", ["ys"]],
    [["a", ["nota?"]], "a, { note }", ["nota"]],
    [["x", "y"], "a, ...xs", ["x"]],
  ])("refuses %j for (%s)", (spellings, list, wrong) => {
    for (const f of declarations(spellings, list))
      expect(thrown(DeclarationError, () => verify(f)).names).toEqual(wrong);
  });

  test.each([
    [["n", "e"], "n, e = 2"],
    [["text"], "text, radix"],
    [["a", "b", "...cs"], "...values"],
    [["a", ["k"]], "...values"],
    [["point", "options"], "[x, y], { k }"],
    [[["k", "...more"]], "options"],
    [[["k", "j?"]], "{ k, ...others }"],
    [[["j?"]], "{ k = 1, j }"],
  ])("accepts %j for (%s)", (spellings, list) => {
    for (const f of declarations(spellings, list)) expect(verify(f)).toBeUndefined();
  });

  test("checks bound names too, and says what the source has", () => {
    const swapped = params("e", "n").build(make("function power(n, e) {}"))(1);
    expect(thrown(DeclarationError, () => verify(swapped)).message).toContain(
      'power: Declared names differ from the source: "e" where it has "n"',
    );
  });

  test("needs an invocation with a source", () => {
    thrown(ReflectionError, () => verify(params("a").build(Math.abs)));
    thrown(InvocationError, () => verify(() => {}));
  });
});
