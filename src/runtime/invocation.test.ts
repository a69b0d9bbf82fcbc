import { describe, expect, test } from "vitest";
import { thrown } from "../../test/support/thrown.js";
import {
  DuplicateArgumentsError,
  ExtraArgumentsError,
  inspect,
  InvocationError,
  isInvocation,
  params,
} from "../index.js";

const all = (...args) => args;
const sub = params("a", "b").build((a, b) => a - b);
const numbered = (count) => Array.from({ length: count }, (_, index) => `p${index}`);

describe("required parameters", () => {
  test("bind by position, by name, and by both", () => {
    expect([
      sub(9, 4),
      sub(9)(4),
      sub.with({ b: 4, a: 9 }),
      sub.with({ b: 4 })(9),
      sub.with({ a: 9 })(4),
    ]).toEqual([5, 5, 5, 5, 5]);
  });

  test("a step leaves the old invocation usable", () => {
    const from9 = sub(9);
    expect([from9(1), from9(2), from9.with({ b: 3 }), sub(1, 1)]).toEqual([8, 7, 6, 0]);
  });

  test.each([undefined, null, 0, "", false, NaN])("%s counts as given", (value) => {
    const same = params("a", "b").build(Object.is);
    expect([same(1, value), same(1)(value), same.with({ b: value })(value)]).toEqual([false, false, true]);
  });

  test("an object is never taken for names", () => {
    expect(params("a", "b").build(all)({ b: 1 })(2)).toEqual([{ b: 1 }, 2]);
  });

  test("an empty call gives the same invocation", () => {
    const half = sub(1);
    const box = params("w", "unit?").build(all);
    expect(sub()).toBe(sub);
    expect(half()).toBe(half);
    expect(box()).toBe(box);
  });

  test("a call drops extra arguments, and partial refuses them", () => {
    const pair = params("a", "b").build(all);
    expect([pair(1, 2, 3), pair(1)(2, 3)]).toEqual([
      [1, 2],
      [1, 2],
    ]);
    expect(thrown(ExtraArgumentsError, () => pair.partial(1, 2, 3)).message).toContain("Too many arguments");
  });

  test("partial and prepare never fire", () => {
    expect(sub.partial(3, 1)()).toBe(2);
    expect(sub.prepare({ a: 3, b: 1 }).partial().prepare({}).with({})).toBe(2);
  });

  test.each(["name", "length", "with", "partial", "constructor", "toString", "__proto__", "then", "0"])(
    "may be called %s",
    (name) => {
      const f = params("first", name).build(all);
      expect(f.with({ [name]: 2 })(1)).toEqual([1, 2]);
      expect(f.with({ first: 1 }).length).toBe(1);
    },
  );

  test.each([0, 1, 2, 3, 4, 5, 6, 7, 8, 40])(
    "%i of them keep their order and count down in length",
    (count) => {
      const values = numbered(count);
      let f = params(...values).build(all);
      expect(f(...values)).toEqual(values);
      values.forEach((value, index) => {
        expect(f.length).toBe(count - index);
        f = f.partial(value);
      });
      expect([f.length, f()]).toEqual([0, values]);
      expect(values.slice(1).reduce((g, value) => g(value), params(...values).build(all)("p0"))).toEqual(
        values,
      );
    },
  );

  test("there is no limit on their number", () => {
    const names = numbered(20_000);
    const f = params(...names).build(all);
    expect(names.reduce((g, name) => g(name), f)).toEqual(names);
    expect(f.with({ p19999: "p19999" })(...names.slice(0, -1))).toEqual(names);
    expect(f.with(Object.fromEntries(names.map((name) => [name, name])))).toEqual(names);
  });
});

describe("optional parameters", () => {
  test("one before a required one does not fire, and takes its default", () => {
    const box = params("w", "unit?", "h").build((w, unit = "cm", h) => `${w}x${h}${unit}`);
    expect([box.length, box(2).length]).toEqual([2, 1]);
    expect([box(2).with({ h: 3 }), box(2, "mm")(3), box.with({ h: 3 })(2, "in")]).toEqual([
      "2x3cm",
      "2x3mm",
      "2x3in",
    ]);
  });

  test("unbound trailing ones are not passed", () => {
    const f = params("a", "b?", "c?").build(all);
    expect(f("Al")).toStrictEqual(["Al"]);
    expect(f(1, undefined)).toStrictEqual([1, undefined]);
    expect(f.with({ a: 1, c: 3 })).toStrictEqual([1, undefined, 3]);
  });
});

describe("a rest parameter", () => {
  const join = params("sep", "...xs").build((sep, ...xs) => xs.join(sep));

  test("collects values past the named ones", () => {
    expect([join.partial("-")("a", "b"), join.partial("-", "a").partial("b")("c"), join("-")]).toEqual([
      "a-b",
      "a-b-c",
      "",
    ]);
  });

  test("its name appends an array and closes it", () => {
    const xs = ["b", ["c"]];
    const closed = params("sep", "...xs").build(all).partial("-", "a").prepare({ xs });
    xs.push("late");
    expect(closed("dropped")).toEqual(["-", "a", "b", ["c"]]);
    thrown(DuplicateArgumentsError, () => closed.with({ xs: [] }));
    thrown(ExtraArgumentsError, () => closed.partial("d"));
  });

  test("its name refuses anything but an array or undefined", () => {
    expect(thrown(InvocationError, () => join.with({ xs: "ab" })).names).toEqual(["xs"]);
    expect(join.with({ sep: "-", xs: undefined })).toBe("");
  });

  test("an optional before it is passed only if it has values", () => {
    const f = params("a?", "...xs").build(all);
    expect([f.with({ xs: [1] }), f.with({ xs: [] })]).toStrictEqual([[undefined, 1], []]);
  });
});

describe("with", () => {
  test("reads only own enumerable string keys", () => {
    const values = Object.create(
      { a: 1, junk: 1 },
      { b: { value: 2, enumerable: true }, hidden: { value: 3 } },
    );
    values[Symbol("tag")] = 4;
    expect(inspect(sub.with(values)).known).toEqual({ b: 2 });
    expect(sub.with(Object.assign(Object.create(null), { a: 3, b: 1 }))).toBe(2);
  });

  test.each([null, undefined, 1, "a"])("refuses %j", (value) => {
    expect(thrown(InvocationError, () => sub.with(value)).message).toContain("Expected an object of names");
  });

  test("says so when it is taken off its invocation", () => {
    const { with: detached } = sub;
    expect(thrown(InvocationError, () => detached({ a: 1 })).message).toContain("Expected an invocation");
  });
});

describe("firing", () => {
  test.each([
    ["a", "b"],
    ["a", "b", "c?"],
  ])("a call passes on its this (%s, %s, %s)", (...names) => {
    const self = {};
    const f = params(...names).build(function () {
      return this;
    });
    expect(f.call(self, 1, 2)).toBe(self);
    expect(f(1).call(self, 2)).toBe(self);
    expect(f.call(self, 1)(2)).toBeUndefined();
    expect(f.with({ a: 1, b: 2 })).toBeUndefined();
  });

  test("results and exceptions arrive untouched", () => {
    const identity = params("x", "y").build((x) => x);
    for (const result of [Promise.resolve(), all, sub]) expect(identity(result)(0)).toBe(result);
    const error = new RangeError();
    const fail = params("x").build(() => {
      throw error;
    });
    expect(thrown(RangeError, () => fail.with({ x: 1 }))).toBe(error);
  });

  test("a half-applied function may call itself", () => {
    const sum = params("step", "n").build((step, n) => (n ? sum(n - step) + n : 0))(1);
    expect(isInvocation(sum)).toBe(true);
    expect(sum(4)).toBe(10);
  });
});
