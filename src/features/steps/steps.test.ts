import { describe, expect, test } from "vitest";
import { thrown } from "../../../test/support/thrown.js";
import {
  curry,
  DeclarationError,
  DuplicateArgumentsError,
  ExtraArgumentsError,
  inspect,
  into,
  isInvocation,
  params,
} from "../../index.js";

const all = (...args) => args;

describe("into", () => {
  test("binds one name and ignores the index that map passes", () => {
    const step = into(params("text", "radix?").build(parseInt), "text");
    expect(["8", "9"].map(step)).toEqual([8, 9]);
    expect([step.length, isInvocation(step)]).toEqual([1, false]);
  });

  test("gives the remaining invocation while names are missing", () => {
    expect(into(params("a", "b").build(all), "b")(2)(1)).toEqual([1, 2]);
  });

  test("binds a rest, a key and a further key", () => {
    expect(into(params("...xs").build(all), "xs")([1, 2])).toEqual([1, 2]);
    expect(into(params(["k"]).build(all), "k")(1)).toEqual([{ k: 1 }]);
    expect(into(params(["...more"]).build(all), "x")(1)).toEqual([{ x: 1 }]);
  });

  test("refuses a wrong name at once", () => {
    const f = params("a", "b").build(all);
    thrown(ExtraArgumentsError, () => into(f, "c"));
    thrown(DuplicateArgumentsError, () => into(f(1), "a"));
  });
});

describe("curry", () => {
  test("runs up to the last required parameter, one argument at a time", () => {
    const chain = curry(params("a", "b?", "c", "d?").build(all));
    expect(chain(1, "x")(2, "x")(3, "x")).toStrictEqual([1, 2, 3]);
    expect([chain.length, isInvocation(chain), isInvocation(chain(1))]).toEqual([1, false, false]);
  });

  test("an empty call takes the default of an optional parameter", () => {
    const f = params("a", "b?", "c?").build(all);
    expect(curry(f, 3)("one")()("three")).toStrictEqual(["one", undefined, "three"]);
    expect(curry(f, 3)("one")()()).toStrictEqual(["one"]);
    expect(curry(params("a?", "b").build(all), 1)()(2)).toStrictEqual([undefined, 2]);
  });

  test("an empty call on a required parameter binds nothing", () => {
    const chain = curry(params("a", "b").build(all));
    expect(chain()).toBe(chain);
  });

  test("a short chain ends in the remaining invocation", () => {
    expect(inspect(curry(params("a", "b", "c").build(all), 2)(1)(2)).missing).toEqual(["c"]);
  });

  test("links can be reused", () => {
    const first = curry(params("a", "b", "c").build(all))(1);
    expect([first(2)(3), first(4)(5)]).toEqual([
      [1, 2, 3],
      [1, 4, 5],
    ]);
  });

  test("reaches into a rest, and takes an options object as one argument", () => {
    expect(curry(params("a", "...xs").build(all), 3)(1)(2)(3)).toEqual([1, 2, 3]);
    expect(curry(params("a", ["k", "j"]).build(all))(1)({ k: 2, j: 3 })).toEqual([1, { k: 2, j: 3 }]);
    expect(curry(params("a", ["k?"]).build(all), 2)(1)()).toEqual([1, {}]);
  });

  test("refuses a bound key in the options object", () => {
    const f = params(["k", "...more"]).build(all).prepare({ k: 1 });
    thrown(DuplicateArgumentsError, () => curry(f, 1)({ k: 2 }));
  });

  test("with nothing required, gives a function that fires", () => {
    expect(curry(params("a?").build(all))("ignored")).toEqual([]);
  });

  test("refuses a count that cannot be met", () => {
    const f = params("a", ["k", "j"]).build(all);
    thrown(ExtraArgumentsError, () => curry(f, 3));
    for (const count of [0, -1, 1.5, NaN, "2", null]) thrown(DeclarationError, () => curry(f, count));
  });
});
