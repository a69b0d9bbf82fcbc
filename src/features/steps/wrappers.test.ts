import { EventEmitter } from "node:events";
import { readFile } from "node:fs";
import { memoize } from "es-toolkit";
import * as A from "fp-ts/lib/Array.js";
import { pipe } from "fp-ts/lib/function.js";
import { describe, expect, test } from "vitest";
import { thrown } from "../../../test/support/thrown.js";
import {
  DeclarationError,
  DuplicateArgumentsError,
  explain,
  ExtraArgumentsError,
  inspect,
  InvocationError,
  isInvocation,
  params,
  plain,
  wrap,
} from "../../index.js";

const echo = (...args) => args;

describe("plain", () => {
  test("fires for a caller that passes too few arguments", async () => {
    const [label, error, data] = await new Promise((resolve) => {
      const done = params("label", "error", "data").build((...args) => resolve(args));
      readFile("absent", plain(done("x")));
    });
    expect([label, error.code, data]).toEqual(["x", "ENOENT", undefined]);
  });

  test("as a listener gets the emitter as this, and no more arguments than it takes", () => {
    const emitter = new EventEmitter();
    const heard = [];
    const listen = params("tag", "a", "b").build(function (...args) {
      heard.push([this, ...args]);
    });
    emitter.on("event", plain(listen("t")));
    emitter.emit("event");
    emitter.emit("event", 1, 2, 3);
    expect(heard).toEqual([
      [emitter, "t", undefined, undefined],
      [emitter, "t", 1, 2],
    ]);
  });

  test("reads only the keys that it takes, and the strict call points to it", () => {
    const greet = params("word", ["name"]).build(echo);
    const people = [{ name: "Al", age: 3 }];
    expect(pipe(people, A.map(plain(greet("hi"))))).toEqual([["hi", { name: "Al" }]]);
    expect(thrown(ExtraArgumentsError, () => people.map(greet("hi"))).message).toContain("use plain");
    expect(thrown(ExtraArgumentsError, () => greet.with({ age: 3 })).message).not.toContain("plain");
  });

  test("reads a class's getters, nothing from Object.prototype, and leaves what is bound", () => {
    const f = params(["size", "toString?", "k", "...more"]).build(echo).with({ k: 1 });
    expect(plain(f)(new Map([[1, 1]]))).toEqual([{ size: 1, k: 1 }]);
    expect(plain(f)({ size: 0, k: 2, x: 3 })).toEqual([{ size: 0, k: 1, x: 3 }]);
    expect(plain(f)()).toEqual([{ k: 1 }]);
  });

  test("is no invocation, has the name and length, and takes a rest", () => {
    const fn = plain(params("a", "b", "c?", "...r").build(echo).with({ b: 2 }));
    expect([isInvocation(fn), fn.name, fn.length]).toEqual([false, "echo", 1]);
    expect([fn(1), fn(1, 3, 4, 5)]).toStrictEqual([
      [1, 2],
      [1, 2, 3, 4, 5],
    ]);
    thrown(InvocationError, () => plain(echo));
  });
});

describe("wrap", () => {
  test("decorates once, so memoize holds across steps", () => {
    const calls = [];
    const power = params("n", "e").build((n, e) => (calls.push(n), n ** e));
    const square = wrap(power.with({ e: 2 }), memoize);
    expect([square(3), square.with({ n: 3 }), square.partial(3)(), square(4), calls]).toEqual([
      9,
      9,
      9,
      16,
      [3, 4],
    ]);
  });

  test("keeps the name and the names that remain, which the decorated function gets by position", () => {
    const f = params("a", "b", "c?", ["k", "j"]).build(echo).with({ a: 1, k: 4 });
    const wrapped = wrap(f, (fn) => (...args) => ({ args, result: fn(...args) }));
    expect([wrapped.name, inspect(wrapped).missing]).toEqual(["echo", ["b", "j"]]);
    expect(explain(wrapped)).toBe("echo(b = ?, c? = ?, j = ?)");
    expect(wrapped.with({ j: 5 })(2)).toEqual({
      args: [2, undefined, { j: 5 }],
      result: [1, 2, undefined, { k: 4, j: 5 }],
    });
  });

  test("refuses a name that was bound before it, also where further keys are let in", () => {
    const wrapped = wrap(
      wrap(params("a", ["k", "...more"]).build(echo)(1).prepare({ x: 1 }), (fn) => fn),
      (fn) => fn,
    );
    for (const name of ["a", "x"]) thrown(DuplicateArgumentsError, () => wrapped.with({ [name]: 2 }));
  });

  test.each([undefined, () => 1])("refuses the decorator %s", (decorate) => {
    thrown(DeclarationError, () => wrap(params("a").build(echo), decorate));
  });
});
