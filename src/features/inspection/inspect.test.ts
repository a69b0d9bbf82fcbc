import { format } from "node:util";
import { describe, expect, test, vi } from "vitest";
import { thrown } from "../../../test/support/thrown.js";
import { explain, inspect, InvocationError, isInvocation, params } from "../../index.js";

function f() {}

describe("inspect", () => {
  test("tells what is held and what is lacking", () => {
    expect(inspect(params("a", "b?", "c", "d", "...xs").build(f)(1).with({ c: 3 }))).toStrictEqual({
      name: "f",
      required: ["a", "c", "d"],
      optional: ["b"],
      missing: ["d"],
      parameters: [
        { name: "b", kind: "optional" },
        { name: "d", kind: "required" },
        { name: "xs", kind: "rest" },
      ],
      known: { a: 1, c: 3 },
      inferences: { a: 1 },
      unassigned: [],
      arguments: [1, undefined, 3],
      keywords: {},
      arity: 1,
      ready: false,
    });
  });

  test("a rest is known once its name has closed it", () => {
    const open = params("a", "...xs").build(f).partial(1, [2], 3);
    expect(inspect(open)).toMatchObject({
      unassigned: [[2], 3],
      arguments: [1, [2], 3],
      ready: true,
      arity: 0,
    });
    expect(inspect(open).known).toEqual({ a: 1 });
    expect(inspect(open.prepare({ xs: [4] })).known).toEqual({ a: 1, xs: [[2], 3, 4] });
  });

  test("shows an options object", () => {
    const half = params("a", ["k", "j?", "...more"]).build(f).with({ x: 1 });
    expect(inspect(half)).toMatchObject({
      required: ["a", "k"],
      optional: ["j"],
      parameters: [
        { kind: "required" },
        { kind: "key" },
        { kind: "optionalKey" },
        { name: "more", kind: "keyRest" },
      ],
      arguments: [undefined, { x: 1 }],
      keywords: { x: 1 },
    });
    const { inferences, keywords, parameters } = inspect(half.partial(0, { k: 2 }));
    expect([inferences, keywords, parameters]).toEqual([{ a: 0, k: 2 }, { x: 1, k: 2 }, []]);
  });

  test("freezes the snapshot, but not the user's values", () => {
    const mine = {};
    const snapshot = inspect(params("a", "b", ["k"]).build(f)(mine));
    for (const part of [snapshot, ...Object.values(snapshot), snapshot.parameters[0], snapshot.arguments[2]])
      expect(Object.isFrozen(part)).toBe(true);
    expect(Object.isFrozen(mine)).toBe(false);
  });

  test("keeps __proto__ as a key", () => {
    expect(Object.keys(inspect(params("__proto__", "b").build(f)({})).known)).toEqual(["__proto__"]);
  });
});

describe("explain", () => {
  const holding = (value) => explain(params("x").build(f).partial(value)).slice("f(x = ".length, -1);

  test("gives one line, which Node prints without the values", () => {
    const square = params("n", "e")
      .build(function power() {})
      .with({ e: 2 });
    expect([explain(square), format(square), format([square])]).toEqual([
      "power(n = ?, e = 2)",
      "power(n = ?, e = …)",
      "[ power(n = ?, e = …) ]",
    ]);
  });

  test("marks optional, rest and further names", () => {
    expect(
      explain(
        params("a?", "b?", "...xs")
          .build(() => {})
          .partial(1),
      ),
    ).toBe("anonymous(a = 1, b? = ?, ...xs = ?)");
    expect(explain(params("...xs").build(f).partial(1, [2]))).toBe("f(...xs = [1, [2]])");
    expect(explain(params("a", ["k", "...more"]).build(f).with({ k: "v", x: 1 }))).toBe(
      'f(a = ?, k = "v", ...more = ?, x = 1)',
    );
  });

  test.each([
    [undefined, "undefined"],
    ["a\nb", '"a\\nb"'],
    [Symbol("s"), "Symbol(s)"],
    [10n, "10"],
    [{ a: [1] }, "{ a: [1] }"],
    [Object.assign(Object.create(null), { a: 1 }), "{ a: 1 }"],
    [new Map(), "[Map]"],
    [f, "[Function]"],
  ])("shows value %#", (value, text) => expect(holding(value)).toBe(text));

  test("copes with cyclic, huge and unprintable values", () => {
    const cyclic = {};
    cyclic.self = cyclic;
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    expect(holding(cyclic)).toBe("{ self: { self: [Object] } }");
    expect(holding(Array(1e6).fill(0))).toBe("[0, 0, 0, 0, 0, ... 999995 more]");
    expect(holding("x".repeat(1e6)).length).toBeLessThan(60);
    expect(holding(proxy)).toBe("[unprintable]");
  });

  test("runs no getter and no toString", () => {
    const spy = vi.fn();
    holding(Object.defineProperty({ toString: spy, toJSON: spy }, "lazy", { get: spy, enumerable: true }));
    expect(spy).not.toHaveBeenCalled();
  });
});

test("isInvocation knows invocations from everything else", () => {
  const declared = params("a", "b").build(f);
  expect([declared, declared(1)].map(isInvocation)).toEqual([true, true]);
  const others = [
    f,
    null,
    undefined,
    1,
    { ...declared },
    declared.bind(null),
    new Proxy(f, { get: () => ({}) }),
  ];
  expect(others.filter(isInvocation)).toEqual([]);
});

test.each([inspect, explain])("%o refuses a plain function", (look) => {
  expect(thrown(InvocationError, () => look(f)).message).toContain("Expected an invocation");
});

describe("a value that says how Node is to print it", () => {
  const custom = Symbol.for("nodejs.util.inspect.custom");
  const printed = (value) => explain(params("x").build(String).prepare({ x: value }));

  test.each([
    [{ password: "hunter2", [custom]: () => "<hidden>" }, "<hidden>"],
    [[{ password: "hunter2", [custom]: () => ({ user: "al" }) }], "[[Object]]"],
    [{ password: "hunter2", [custom]: () => ({ user: "al" }) }, '{ user: "al" }'],
    [{ password: "hunter2", [custom]: (_, options, show) => options.stylize(`Box ${show(1)}`) }, "Box 1"],
    [{ password: "hunter2", [custom]: () => expect.unreachable() }, "[unprintable]"],
    [Buffer.from([1]), "<Buffer 01>"],
  ])("is shown as it asks %#", (value, text) => expect(printed(value)).toBe(`String(x = ${text})`));

  test("is shown as it is if it gives itself", () => {
    const value = { a: 1, [custom]: () => value };
    expect(printed(value)).toBe("String(x = { a: 1 })");
  });
});

test("explain prints no colour codes for a value that prints itself", () => {
  const form = new FormData();
  form.set("name", "Ada");
  const sending = params("body", "to").build((_body, _to) => 0);
  const lines = [form, new Request("http://localhost/")].map((body) => explain(sending(body)));
  expect(lines).toEqual([expect.stringContaining("Ada"), expect.stringContaining("GET")]);
  expect(lines.join()).not.toMatch(/\[\d+m/);
});
