import { describe, expect, test, vi } from "vitest";
import { thrown } from "../../../test/support/thrown.js";
import {
  DeclarationError,
  ExtraArgumentsError,
  inspect,
  isInvocation,
  MissingArgumentsError,
  params,
} from "../../index.js";

const all = (...args) => args;

describe("names", () => {
  test.each([
    [["a", "a"], ["a"], 'Repeated name: "a"'],
    [["a", "b", "a?", "...b"], ["a", "b"], 'Repeated name: "a", "b"'],
    [["a", ["a"]], ["a"], "Repeated name"],
    [[""], [""], "Empty or malformed name"],
    [["?"], [""], "Empty or malformed name"],
    [["..."], [""], "Empty or malformed name"],
    [["...xs?"], ["xs?"], "Empty or malformed name"],
    [["a??"], ["a?"], "Empty or malformed name"],
    [["...xs", "a"], ["xs"], "must come last"],
    [["...xs", ["a"]], ["xs"], "must come last"],
    [[["a", "b"], "c"], ["a", "b"], "must come last"],
    [[["a"], ["b"]], ["a"], "must come last"],
    [[["...more", "a"]], ["more"], "must come last"],
    [[1], [], "must be a string"],
    [[undefined], [], "must be a string"],
    [[[]], [], "must be a string"],
    [[[["a"]]], [], "must be a string"],
  ])("%j is refused", (spellings, names, message) => {
    const error = thrown(DeclarationError, () => params(...spellings));
    expect(error.names).toEqual(names);
    expect(error.message).toContain(message);
  });

  test("come from the declaration, never from the function", () => {
    const f = params("x", "y").build(all);
    expect(f.length).toBe(2);
    expect(f.with({ y: 2 })(1)).toEqual([1, 2]);
  });

  test("a trailing optional parameter without a name is never passed", () => {
    expect(["10", "10", "10"].map(params("text").build(parseInt))).toEqual([10, 10, 10]);
  });

  test("may consume a rest parameter", () => {
    expect(params("a", "b").build(Math.max)(1)(2, 99)).toBe(2);
  });
});

describe("the builder", () => {
  test("is immutable and reusable", () => {
    const keys = ["k"];
    const prefix = params("db");
    const withKeys = prefix.params(keys);
    keys.push("late");
    expect(inspect(prefix.params("id").build(all)).missing).toEqual(["db", "id"]);
    expect(inspect(withKeys.build(all)).missing).toEqual(["db", "k"]);
    expect(inspect(prefix.build(all)).missing).toEqual(["db"]);
  });

  test("checks appended names against the earlier ones", () => {
    thrown(DeclarationError, () => params("a").params("a"));
    thrown(DeclarationError, () => params("...xs").params("a"));
    thrown(DeclarationError, () => params(["k"]).params(["j"]));
  });

  test.each([undefined, null, 1, "f", {}])("refuses %j as a function or class", (value) => {
    thrown(DeclarationError, () => params("a").build(value));
    thrown(DeclarationError, () => params("a").construct(value));
    thrown(DeclarationError, () => params("a").bind(value, {}));
    thrown(DeclarationError, () => params("a").method(value, "run"));
  });

  test("gives the invocation the function's name", () => {
    expect(params("a").build(all).name).toBe("all");
    expect(params("url").construct(URL).name).toBe("URL");
    expect(params("key").method(new Map(), "get").name).toBe("get");
  });
});

test("construct calls new", () => {
  const url = params("path", "base").construct(URL).with({ base: "http://localhost" })("/a");
  expect(url).toBeInstanceOf(URL);
  expect(url.href).toBe("http://localhost/a");
});

describe("method", () => {
  test("keeps its object as this, whoever calls", () => {
    const map = new Map();
    const set = params("key", "value").method(map, "set");
    set.with({ value: 1 }).call({}, "a");
    set.call({}, "b", 2);
    expect([...map]).toEqual([
      ["a", 1],
      ["b", 2],
    ]);
  });

  test("is looked up when it fires", () => {
    const object = { run: (a, b) => a + b };
    const half = params("a", "b").method(object, "run")(3);
    object.run = (a, b) => a * b;
    expect(half(4)).toBe(12);
    delete object.run;
    expect(thrown(DeclarationError, () => half(4)).names).toEqual(["run"]);
  });
});

describe("bind", () => {
  const repeat = (x, times) => Array(times).fill(x);

  test("gives a plain function of what remains", () => {
    const twice = params("x", "times").bind(repeat, { times: 2 });
    expect(twice("a", "dropped")).toEqual(["a", "a"]);
    expect([twice.name, twice.length, isInvocation(twice)]).toEqual(["repeat", 1, false]);
  });

  test("never fires by itself", () => {
    const fn = vi.fn(all);
    const ready = params("a").bind(fn, { a: 1 });
    expect(fn).not.toHaveBeenCalled();
    expect(ready()).toEqual([1]);
  });

  test("takes a rest and an options object", () => {
    expect(params("a", "...xs").bind(all, { a: 1 })(2, 3)).toEqual([1, 2, 3]);
    expect(params("a", ["b", "c"]).bind(all, { b: 2 })(1, { c: 3 })).toEqual([1, { b: 2, c: 3 }]);
  });

  test("refuses a wrong name, and too few arguments", () => {
    thrown(ExtraArgumentsError, () => params("a").bind(all, { b: 1 }));
    expect(thrown(MissingArgumentsError, () => params("a", "b").bind(all, {})(1)).names).toEqual(["b"]);
  });
});
