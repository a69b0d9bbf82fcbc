// Figures that are exact, and so can gate. docs/performance.md says how they are taken. Each limit in budget.json is
// about 5% above the measured figure, so that plainer code passes.

import { describe, expect, test } from "vitest";
import { bundle } from "../bench/bundle.js";
import {
  count,
  instantiations,
  instantiationsForType,
  instantiationsOfKind,
  instantiationsOfStep,
  LARGE_TYPES,
} from "../bench/compiler.js";
import { OWNERS, wrongCalls, wrongVersions } from "../bench/mistakes.js";
import { instantiationsOfUse, USES } from "../bench/service.js";
import budget from "../bench/budget.json";
import { compile } from "./support/compiler.js";
import { editor } from "./support/editor.js";
import { IS_FULL } from "./support/sweep.js";

describe.each(Object.entries(budget.styles))("instantiations %s", (style, sizes) => {
  test.each(Object.entries(sizes).filter(([size]) => IS_FULL || size < 8))(
    "at %s parameters stay within %j",
    (size, most) => {
      const cost = instantiations(style, Number(size));
      expect(cost.first).toBeLessThanOrEqual(most.first);
      expect(cost.further).toBeLessThanOrEqual(most.further);
    },
  );

  test.each(IS_FULL ? [3, 8] : [3])("at %i parameters are at most 5% above F.Curry's", (size) => {
    const [ours, peer] = [style, "F.Curry"].map((one) => instantiations(one, size));
    expect(ours.further).toBeLessThan(peer.further * 1.05);
    expect(ours.first).toBeLessThan(peer.first * 1.05);
  });
});

test.each(Object.entries(budget.kinds))("a further function, %s, by name, stays within %i", (kind, most) =>
  expect(instantiationsOfKind("by name", kind).further).toBeLessThanOrEqual(most),
);

test.each(Object.entries(budget.steps))("a further generic step, %s, stays within %i", (name, most) =>
  expect(instantiationsOfStep(name).further).toBeLessThanOrEqual(most),
);

test.each(IS_FULL ? Object.keys(USES) : ["get(repo)(id)"])(
  "%s stays within its limit for one more entity, and within twice that cost for a wrong value",
  (name) => {
    const right = instantiationsOfUse(name, "right");
    expect(right).toBeLessThanOrEqual(budget.service[name]);
    expect(instantiationsOfUse(name, "wrong")).toBeLessThanOrEqual(2 * right);
  },
);

test.runIf(IS_FULL)("a file with a wrong call of semver costs 50,000 at most", () =>
  expect(wrongVersions(1, "5.9").instantiations).toBeLessThanOrEqual(50_000),
);

test.runIf(IS_FULL).each(OWNERS)("no wrong call of %s costs more than 100,000, or is too deep", (owner) => {
  const calls = wrongCalls([owner]);
  expect(calls).not.toEqual([]);
  expect(calls.filter(({ instantiations, isTooDeep }) => isTooDeep || instantiations > 100_000)).toEqual([]);
});

test.runIf(IS_FULL).each(Object.entries(LARGE_TYPES))(
  "%s adds 1,000 at most to three generic steps",
  (_, type) => expect(instantiationsForType(type)).toBeLessThanOrEqual(1000),
);

test.runIf(IS_FULL)("twenty containers add a tenth at most to a step", () => {
  const classes = numbered(20, (n) => `declare class Box${n}<T> { private value${n}: T }`);
  const lines = numbered(20, (n) => `box${n}: Box${n}<A>;`);
  const registered = `${classes} declare module "invocations" { interface Containers<A, B, C, D> { ${lines} } }\n`;
  const [without, withThem] = ["", registered].map((before) => instantiationsOfStep("retry", before));
  expect(withThem.first).toBeGreaterThan(without.first);
  expect(withThem.first).toBeLessThanOrEqual(without.first * 1.1);
  expect(withThem.further).toBeLessThanOrEqual(without.further * 1.1);
});

const costOfTable = (keys) => instantiationsOfKind("by position", `${keys} keys`).first;

test.runIf(IS_FULL)("a table of 128 keys costs 60,000 at most", () =>
  expect(costOfTable(128)).toBeLessThanOrEqual(60_000),
);

test.runIf(IS_FULL)("one of 256 costs twice as much at most", () =>
  expect(costOfTable(256)).toBeLessThanOrEqual(2 * costOfTable(128)),
);

test("to pass invocations of each kind through a generic function costs 42,300 at most", () => {
  const declared = `import { explain, keyed, params, plain } from "invocations";
    declare const several: { (a: 1, b: 1): 1; (a: 2, b: 2): 2 }, push: <T>(xs: T[], x: T) => number;
    const names = params("a", "b"), table = keyed<{ a: typeof push<1>; b: typeof push<2> }>(push);
    const all = [names.build(Math.pow), names.build(several), names.build(push), names.build(table)] as const;`;
  const used = "all.map((f) => explain(f)); plain(all[2]); plain(all[3]); names.named(several);";
  expect(count(declared + used) - count(declared)).toBeLessThanOrEqual(42_300);
});

const numbered = (count, each) => Array.from({ length: count }, (_, index) => each(index)).join(" ");

const UNWALKABLE = [
  ["that contains itself", "interface Box<T> { value: T; next: Box<T[]>; all: Box<T>[] }"],
  [
    "that contains another that contains it",
    "interface Box<T> { a: Two<T>; b: Two<T> } interface Two<T> { value: T; c: { d: Box<T> } }",
  ],
  ["with many methods", `declare class Box<T> { ${numbered(80, (n) => `m${n}(f: (x: T) => T): Box<T>;`)} }`],
  ["with many members", `interface Box<T> { ${numbered(200, (n) => `k${n}: [T, ${n}];`)} }`],
];

test.runIf(IS_FULL).each(UNWALKABLE)(
  "a type %s costs a step 150,000 at most, as a result and as a value",
  (_, box) => {
    const declared = `import { params } from "invocations"; ${box}
    declare const box: Box<string>, put: <T>(n: number, x: T) => Box<T>, get: <T>(n: number, box: Box<T>) => T;
    const names = params("n", "x");`;
    for (const step of ["names.build(put)(1)([1]);", "names.build(get)(1)(box);"])
      expect(count(declared + step) - count(declared)).toBeLessThanOrEqual(150_000);
  },
);

test.each([
  ["an element", "<T>(root: HTMLElement, xs: T[]) => T"],
  ["a change of an element", "<T extends HTMLElement>(change: Partial<T>, element: T) => T"],
  ["a type that contains itself", "<T>(node: Linked<T>, n: number) => T"],
])("a wrong value for %s costs a step 250,000 at most", (_, type) => {
  const declared = `import { params } from "invocations";
    interface Linked<T> { value: T; ${numbered(8, (n) => `link${n}?: Linked<T>;`)} }
    declare const fn: ${type}; const f = params("a", "b").build(fn);`;
  const [before, after] = ["", "f({ id: 1 })(document.body);"].map((step) =>
    compile({ "wrong.ts": declared + step }, { lib: ["lib.es2022.d.ts", "lib.dom.d.ts"] }),
  );
  expect([before.errors.length, after.errors.length > 0]).toEqual([0, true]);
  expect(after.program.getInstantiationCount() - before.program.getInstantiationCount()).toBeLessThanOrEqual(
    250_000,
  );
});

test
  .runIf(IS_FULL)
  .each([
    'params().method(new Set(), "^")',
    'names.build(emit)("^")',
    'names.curry(keyed<{ a: typeof emit<"a">; b: typeof emit<"b"> }>(emit))("^")',
  ])("to complete the text in %s costs 100,000 at most", (code) => {
  const { completions, instantiations } = editor(`import { keyed, params } from "invocations";
    declare function emit<E extends "a" | "b">(event: E, payload: [E]): E;
    const names = params("event", "payload");`);
  expect(completions(code).length).toBeGreaterThan(1);
  expect(instantiations()).toBeLessThanOrEqual(100_000);
});

describe("the bundle", () => {
  test("of params is 5,478 bytes or less, and holds no other feature", () => {
    const { bytes, files } = bundle('import { params } from "invocations"; console.log(params);');
    expect(bytes).toBeLessThanOrEqual(5478);
    expect(files.filter((file) => !/runtime|endings|params|stdin/.test(file))).toEqual([]);
  });

  test("of one function leaves out its neighbours", () => {
    const resolver = "Expected a resolver";
    expect(bundle('export { injectFrom } from "invocations"').code).toContain(resolver);
    expect(bundle('export { invoke } from "invocations"').code).not.toContain(resolver);
  });

  test.each([
    ["invocations", []],
    ["invocations/fp-ts", []],
    ["invocations/reflect", ["acorn"]],
    ["invocations/eslint", []],
  ])("of %s draws on %j", (entry, packages) => {
    const { files } = bundle(`export * from "${entry}"`);
    expect([...new Set(files.flatMap((file) => /node_modules\/([^/]+)/.exec(file)?.[1] ?? []))]).toEqual(
      packages,
    );
  });
});
