import { describe, expect, test, vi } from "vitest";
import { thrown } from "../../test/support/thrown.js";
import {
  DuplicateArgumentsError,
  ExtraArgumentsError,
  InvocationError,
  invoke,
  MissingArgumentsError,
  params,
} from "../index.js";

const all = (...args) => args;

describe("an options object", () => {
  const add = params("amount", ["accountId", "note?"]).build(all);

  test("takes its keys by name, in any step", () => {
    expect(add.with({ note: "rent" })(12).with({ accountId: 7 })).toStrictEqual([
      12,
      { note: "rent", accountId: 7 },
    ]);
    expect(invoke(add, { amount: 12, accountId: 7 })).toStrictEqual([12, { accountId: 7 }]);
  });

  test("comes by position with the keys not yet bound", () => {
    expect(add(12, { accountId: 7 })).toStrictEqual([12, { accountId: 7 }]);
    expect(add.with({ note: "rent" })(12, { accountId: 7 })).toEqual([12, { accountId: 7, note: "rent" }]);
  });

  test("by position, refuses missing, unknown and bound keys, and what is no object", () => {
    expect(thrown(MissingArgumentsError, () => add(12, { note: "" })).names).toEqual(["accountId"]);
    expect(thrown(MissingArgumentsError, () => add.partial(12, undefined)).names).toEqual(["accountId"]);
    expect(thrown(ExtraArgumentsError, () => add(12, { accountId: 7, nota: "" })).message).toContain(
      'did you mean "note"?',
    );
    expect(thrown(DuplicateArgumentsError, () => add(12, { accountId: 7, amount: 1 })).names).toEqual([
      "amount",
    ]);
    expect(
      thrown(DuplicateArgumentsError, () => add.with({ note: "a" })(1, { accountId: 7, note: "b" })).names,
    ).toEqual(["note"]);
    thrown(InvocationError, () => add(12, 7));
  });

  test("by position, is complete", () => {
    const ready = add.partial(12, { accountId: 7 });
    thrown(DuplicateArgumentsError, () => ready.with({ note: "late" }));
    expect(ready("dropped")).toEqual([12, { accountId: 7 }]);
  });

  test("counts once in length, while it lacks a required key", () => {
    const f = params("a", ["b", "c", "d?"]).build(all);
    expect([f, f.with({ b: 1 }), f.with({ b: 1, c: 1 })].map((g) => g.length)).toEqual([2, 2, 1]);
  });

  test("is always passed, so that destructuring works", () => {
    expect(params("a?", ["b?"]).build(all)()).toStrictEqual([undefined, {}]);
  });

  test("is fresh for each call, and the caller's is never changed", () => {
    const spoil = params(["a", "b"])
      .build((options) => ++options.a)
      .with({ a: 1 });
    const mine = Object.freeze({ b: 1 });
    expect([spoil(mine), spoil(mine), spoil.with(mine)]).toEqual([2, 2, 2]);
  });
});

describe("further keys", () => {
  const request = params("url", ["...init"]).build(all);

  test("go into the object, once each", () => {
    const post = request.prepare({ method: "POST" });
    expect(post.with({ init: 1 })("/", { body: "x" })).toEqual(["/", { method: "POST", init: 1, body: "x" }]);
    expect(thrown(DuplicateArgumentsError, () => post.with({ method: "PUT" })).names).toEqual(["method"]);
    thrown(DuplicateArgumentsError, () => post.partial("/").with({ url: "/" }));
  });

  test("end once the object came by position", () => {
    thrown(ExtraArgumentsError, () => request.partial("/", {}).with({ body: "x" }));
  });

  test("__proto__ is an ordinary key", () => {
    const input = JSON.parse('{ "__proto__": { "polluted": true } }');
    for (const [, init] of [request("/", input), request.with(input)("/")]) {
      expect(Object.keys(init)).toEqual(["__proto__"]);
      expect(Object.getPrototypeOf(init)).toBe(Object.prototype);
      expect(init.polluted).toBeUndefined();
    }
  });
});

test("a refused step names every offender and runs nothing", () => {
  const fn = vi.fn();
  const f = params("a", "b", "c").build(fn);
  expect(thrown(ExtraArgumentsError, () => f.with({ x: 1, a: 1, b: 1, c: 1, y: 1 })).names).toEqual([
    "x",
    "y",
  ]);
  expect(thrown(DuplicateArgumentsError, () => f(1, 2).with({ a: 1, b: 1, c: 1 })).names).toEqual(["a", "b"]);
  expect(fn).not.toHaveBeenCalled();
});
