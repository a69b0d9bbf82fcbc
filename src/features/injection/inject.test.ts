import { runInNewContext } from "node:vm";
import { describe, expect, test, vi } from "vitest";
import { thrown } from "../../../test/support/thrown.js";
import {
  DuplicateArgumentsError,
  ExtraArgumentsError,
  inject,
  injectFrom,
  inspect,
  InvocationError,
  invoke,
  MissingArgumentsError,
  params,
  pick,
  provide,
} from "../../index.js";

const all = (...args) => args;
const f = params("a", "b?", ["k", "j?"]).build(all);
const fromMap = (g, object) => injectFrom(g, new Map(Object.entries(object)));

describe.each([
  ["invoke", invoke],
  ["inject", inject],
  ["injectFrom", fromMap],
])("%s", (_, run) => {
  test("fires a function, a half-applied one, a constructor and a method", () => {
    expect(run(f, { k: 3, a: undefined })).toStrictEqual([undefined, undefined, { k: 3 }]);
    expect(run(f(1), { b: 2, k: 3 })).toEqual([1, 2, { k: 3 }]);
    expect(run(params("...xs").build(all), { xs: [1, 2] })).toEqual([1, 2]);
    expect(run(params("time").construct(Date), { time: 5 })).toEqual(new Date(5));
    expect(run(params("key").method(new Map([["x", 1]]), "get"), { key: "x" })).toBe(1);
  });

  test("lists every missing name, and runs nothing", () => {
    const fn = vi.fn();
    expect(
      thrown(MissingArgumentsError, () => run(params("a", "b", ["k"]).build(fn), { b: 1 })).names,
    ).toEqual(["a", "k"]);
    expect(fn).not.toHaveBeenCalled();
  });
});

test("invoke refuses unknown and bound names", () => {
  expect(thrown(ExtraArgumentsError, () => invoke(f, { a: 1, k: 1, x: 1, y: 1 })).names).toEqual(["x", "y"]);
  thrown(DuplicateArgumentsError, () => invoke(f(1), { a: 1, k: 1 }));
});

describe("a registry", () => {
  test("may hold unknown and bound names", () => {
    expect(inject(f(1), { a: "ignored", k: 2, x: 3 })).toEqual([1, undefined, { k: 2 }]);
    expect(inject(params(["k", "...more"]).build(all), { k: 1, x: 2, more: 3 })).toEqual([{ k: 1 }]);
  });

  test("may be an instance, whose needed getters are read once", () => {
    const reads = [];
    class Base {
      #a = 1;
      get a() {
        reads.push("a");
        return this.#a;
      }
      get unused() {
        return reads.push("unused");
      }
    }
    class Services extends Base {
      k = 2;
    }
    expect(inject(f, new Services())).toEqual([1, undefined, { k: 2 }]);
    expect(reads).toEqual(["a"]);
    thrown(MissingArgumentsError, () => inject(f, new Base()));
    expect(reads).toEqual(["a"]);
  });

  test("gives nothing from Object.prototype, of any realm", () => {
    const g = params("toString?", "constructor?", "__proto__?").build(all);
    for (const registry of [{}, new (class {})(), runInNewContext("({})")])
      expect(inject(g, registry)).toEqual([]);
    expect(inject(g, Object.create({ toString: 1 }))).toEqual([1]);
    expect(inject(g, { constructor: 2 })).toEqual([undefined, 2]);
  });

  test.each([inject, provide, pick, injectFrom, invoke])("%o refuses what is not one", (use) => {
    for (const value of [null, undefined, "a"])
      expect(thrown(InvocationError, () => use(f, value)).message).toContain("Expected");
  });
});

test("provide leaves the missing names open, and never fires", () => {
  expect(inspect(provide(f, { k: 1, x: 1 })).missing).toEqual(["a"]);
  expect(provide(f, { a: 1, k: 2 })()).toEqual([1, undefined, { k: 2 }]);
});

test("injectFrom asks only for the names that remain", () => {
  const resolver = { has: vi.fn((name) => name === "k"), get: vi.fn(() => 5) };
  expect(injectFrom(f(1), resolver)).toEqual([1, undefined, { k: 5 }]);
  expect([resolver.has.mock.calls.flat(), resolver.get.mock.calls.flat()]).toEqual([["b", "k", "j"], ["k"]]);
});

test("pick gives the part that the function can take", () => {
  expect(pick(f(1), { a: 1, b: undefined, j: 2, x: 3 })).toStrictEqual({ b: undefined, j: 2 });
});

describe("provide with the registry alone", () => {
  test("serves any invocation, and reads the registry each time", () => {
    const registry = { k: 1, e: 2 };
    const provided = provide(registry);
    expect(provided(params("n", "e").build((n, e) => n ** e))(5)).toBe(25);
    registry.k = 3;
    expect(provided(f)(0)).toEqual([0, undefined, { k: 3 }]);
  });

  test("refuses what is no registry, and what is no invocation", () => {
    expect(() => provide(null)).toThrow("provide: Expected an object of names.");
    expect(() => provide(f)).toThrow("Expected an object of names");
    expect(() => provide({})(Math.abs)).toThrow("Expected an invocation");
  });
});
