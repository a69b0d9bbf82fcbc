import { chunk, groupBy, windowed } from "es-toolkit";
import { pipe } from "fp-ts/lib/function.js";
import { describe, expect, test } from "vitest";
import { thrown } from "../../../test/support/thrown.js";
import {
  DeclarationError,
  ExtraArgumentsError,
  isInvocation,
  MissingArgumentsError,
  params,
} from "../../index.js";

const echo = (...args) => args;

function self() {
  return this;
}

test.each(["pipeable", "curry", "named"])("%s gives a plain function with the function's name", (ending) => {
  const made = params("xs", "size")[ending](chunk);
  expect([made.name, made.length, isInvocation(made)]).toEqual(["chunk", 1, false]);
  thrown(DeclarationError, () => params("a")[ending](null));
});

describe("pipeable", () => {
  test("pipes the first parameter, or the one that is named", () => {
    expect(pipe([1, 2, 3], params("xs", "size").pipeable(chunk)(2))).toEqual(chunk([1, 2, 3], 2));
    expect(pipe(2, params("xs", "size").pipeable(chunk, "size")([1, 2, 3]))).toEqual(chunk([1, 2, 3], 2));
    expect(params("a?", "b").pipeable(echo)(1)(2)).toEqual([1, 2]);
  });

  test.each([1, 2, 3, 4, 5, 8])("passes exactly %i arguments, wherever the piped one stands", (size) => {
    const names = Array.from({ length: size }, (_, index) => `p${index}`);
    for (const piped of names) {
      const step = params(...names).pipeable(echo, piped);
      const others = names.filter((name) => name !== piped);
      expect(step.length).toBe(size - 1);
      expect(step(...others, "extra")(piped, "index")).toStrictEqual(names);
      expect([...step()()]).toStrictEqual(names.map(() => undefined));
    }
  });

  test("the others keep their optional, rest and options spellings", () => {
    const windows = params("xs", "size", "step?", ["partialWindows?"]).pipeable(windowed);
    /* eslint-disable invocations/no-widened-generic -- only the run time is tested */
    expect(windows(2)([1, 2, 3])).toEqual(windowed([1, 2, 3], 2));
    expect(windows(2, 2, { partialWindows: true, other: 1 })([1, 2, 3])).toEqual([[1, 2], [3]]);
    /* eslint-enable invocations/no-widened-generic */
    expect(params("a", "b?").pipeable(echo)()(1)).toStrictEqual([1]);
    expect(params("a", "...r").pipeable(echo)(2, 3)(1)).toEqual([1, 2, 3]);
  });

  test("a step can be used again, and gets an options object of its own each time", () => {
    const step = params("a", ["k"]).pipeable((a, options) => (options.k += a))({ k: 1 });
    expect([step(1), step(1)]).toEqual([2, 2]);
  });

  test.each([[["a", "b"]], [["a", "b?"]]])("the last call passes on its this: %j", (names) => {
    const owner = {};
    expect(
      params(...names)
        .pipeable(self)(1)
        .call(owner, 2),
    ).toBe(owner);
  });

  test.each([
    [["a", "b"], "c", 'Unknown name: "c"'],
    [["a", "b?"], "b", 'can be piped: "b"'],
    [["a", "...r"], "r", 'can be piped: "r"'],
    [["a", ["k"]], "k", 'can be piped: "k"'],
    [["a?"], undefined, "Only a required positional name can be piped"],
    [["a"], null, 'Unknown name: "null"'],
  ])("%j refuses %j", (names, name, sentence) => {
    expect(thrown(DeclarationError, () => params(...names).pipeable(echo, name)).message).toContain(sentence);
  });
});

describe("curry", () => {
  test("has one call for each group, in the order given", () => {
    expect(params("a", "b", "c").curry(echo, ["c", "a"], "b")(3, 1, "extra")(2, "index")).toEqual([1, 2, 3]);
    expect(params("a", ["k", "j?"]).curry(echo, "k", ["j", "a"])(2)(3, 1)).toEqual([1, { k: 2, j: 3 }]);
    expect(params("a", "...r").curry(echo, "r", "a")(2, 3)(1)).toEqual([1, 2, 3]);
    expect(params("a", ["...more"]).curry(echo, "x", "a")(2)(1)).toEqual([1, { x: 2 }]);
  });

  test("without groups, has one for each required name", () => {
    expect(params("a", "b?", "c", ["k", "j?"]).curry(echo)(1)(3)(4)).toEqual([1, undefined, 3, { k: 4 }]);
    expect(params("a?").curry(echo)(1)).toEqual([]);
  });

  test("an empty call takes the default, and the last call always fires", () => {
    expect(params("a", "b?").curry((a, b = 2) => [a, b], "b", "a")()(1)).toEqual([1, 2]);
    expect(params("a", "b?").curry(echo, "a", "b")(1)()).toStrictEqual([1]);
    expect(params("a", "b").curry(echo)()()).toStrictEqual([undefined, undefined]);
  });

  test("each link can be used again", () => {
    const half = params("a", "b", "...r").curry(echo, ["a", "r"], "b")(1, 3);
    expect([half(2), half(4)]).toEqual([
      [1, 2, 3],
      [1, 4, 3],
    ]);
  });

  test.each([
    [["a", "x"], 'Unknown name: "x"'],
    [["a", ["b", "a"]], 'Repeated name: "a"'],
    [["a"], 'Missing name: "b"'],
    [["a", ["r", "b"]], 'A rest must come last in its group: "r"'],
  ])("refuses the groups %j", (groups, sentence) => {
    expect(thrown(DeclarationError, () => params("a", "b", "...r").curry(echo, ...groups)).message).toContain(
      sentence,
    );
  });
});

describe("named", () => {
  const grouped = params("xs", "key").named(groupBy);

  test("takes and refuses as invoke does", () => {
    expect(grouped({ key: Math.sign, xs: [1, -1, 2] })).toEqual(groupBy([1, -1, 2], Math.sign));
    expect(thrown(MissingArgumentsError, () => grouped({ xs: [] })).names).toEqual(["key"]);
    expect(thrown(ExtraArgumentsError, () => grouped({ xs: [], key: String, kye: 1 })).names).toEqual([
      "kye",
    ]);
  });
});

describe('.named with unknown: "ignore"', () => {
  const names = params("w", "h", "unit?");
  const box = { w: 2, h: 3, label: "a" };

  test("takes an object with more keys, and reads it as inject does", () => {
    const area = names.named(echo, { unknown: "ignore" });
    expect([area(box), area(Object.create(box))]).toStrictEqual([
      [2, 3],
      [2, 3],
    ]);
    expect(() => area({ w: 2 })).toThrow('Missing name: "h"');
    expect(() => area(null)).toThrow("Expected an object of names");
  });

  test("passes this on", () =>
    expect(
      params()
        .named(
          function () {
            return this;
          },
          { unknown: "ignore" },
        )
        .call(box, {}),
    ).toBe(box));

  test("is what the error points to without it", () =>
    expect(() => names.named(echo)(box)).toThrow(
      'To ignore other keys, use .named(fn, { unknown: "ignore" }).',
    ));

  test("is checked", () =>
    expect(() => names.named(echo, { unknown: "drop" })).toThrow('must be "reject" or "ignore"'));
});
