// Random declarations and steps, against a model that shares no code with the library.

import fc from "fast-check";
import { expect, test } from "vitest";
import { inject, inspect, into, isInvocation, params, plain } from "../index.js";

const TAILS = [
  [],
  ["...r"],
  [["k"]],
  [["k", "j"]],
  [["k?", "j"]],
  [["k?", "j?"]],
  [["k", "...more"]],
  [["...more"]],
];

const declarations = fc
  .tuple(fc.array(fc.constantFrom("", "", "?"), { maxLength: 7 }), fc.constantFrom([], ...TAILS))
  .map(([markers, tail]) => [...markers.map((marker, index) => `p${index}${marker}`), ...tail]);

const value = fc.constantFrom(1, 2, "a", undefined, null);
const keys = fc.dictionary(fc.constantFrom("k", "j", "x"), value, { noNullPrototype: true });
const steps = fc.oneof(
  fc.tuple(fc.constantFrom("call", "partial"), fc.array(fc.oneof(value, keys), { maxLength: 3 })),
  fc.tuple(
    fc.constantFrom("with", "prepare"),
    fc.dictionary(
      fc.constantFrom("p0", "p1", "p2", "p3", "p4", "p5", "p6", "r", "k", "j", "x"),
      fc.array(value, { maxLength: 2 }),
      { maxKeys: 2 },
    ),
  ),
);

const bare = (spelling) => spelling.replace(/^\.\.\.|\?$/, "");

class Model {
  constructor(spellings) {
    this.keys = spellings.find(Array.isArray);
    this.hasRest = spellings.includes("...r");
    this.positional = spellings.filter((spelling) => /^p\d/.test(spelling));
    this.declared = spellings.flat().filter((spelling) => spelling !== "...more");
    this.bound = {};
    this.rest = [];
    this.objectGiven = false;
  }

  missing = () =>
    this.declared.filter((spelling) => spelling === bare(spelling) && !(spelling in this.bound));
  takesMore = () => this.keys?.includes("...more") && !this.objectGiven;
  isTaken = (name) => name in this.bound || (this.objectGiven && this.keys.map(bare).includes(name));

  byName(values) {
    const names = Object.keys(values);
    const isKnown = (name) => this.declared.map(bare).includes(name) || name in this.bound;
    if (!this.takesMore() && !names.every(isKnown)) throw "ExtraArgumentsError";
    if (names.some(this.isTaken)) throw "DuplicateArgumentsError";
    if (this.hasRest && "r" in values) this.rest.push(...values.r);
    Object.assign(this.bound, values);
  }

  byPosition(values, strict) {
    for (const value of values) {
      const next = this.positional.map(bare).find((name) => !(name in this.bound));
      if (next) this.bound[next] = value;
      else if (this.hasRest && !("r" in this.bound)) this.rest.push(value);
      else if (this.keys?.some((key) => !this.isTaken(bare(key)))) {
        if (value !== undefined && (!value || typeof value !== "object")) throw "InvocationError";
        this.byName(value ?? {});
        if (this.missing().length) throw "MissingArgumentsError";
        this.objectGiven = true;
      } else if (strict) throw "ExtraArgumentsError";
    }
  }

  args() {
    const names = this.positional.map(bare);
    const options = Object.entries(this.bound).filter(([name]) => !names.includes(name));
    const tail = this.keys ? [Object.fromEntries(options)] : this.rest;
    while (!tail.length && names.length && !(names.at(-1) in this.bound)) names.pop();
    return [...names.map((name) => this.bound[name]), ...tail];
  }
}

function outcome(action) {
  try {
    return { value: action() };
  } catch (error) {
    return { error: error.name ?? error };
  }
}

test("every sequence of steps does what the model does", () => {
  const seen = new Set();
  const property = fc.property(declarations, fc.array(steps, { maxLength: 10 }), (spellings, sequence) => {
    const model = new Model(spellings);
    let f = params(...spellings).build((...args) => args);
    for (const [step, given] of sequence) {
      const before = structuredClone({
        bound: model.bound,
        rest: model.rest,
        objectGiven: model.objectGiven,
      });
      const byName = step === "with" || step === "prepare";
      const expected = outcome(() =>
        byName ? model.byName(given) : model.byPosition(given, step === "partial"),
      );
      const actual = outcome(() =>
        step === "call" ? f(...given) : byName ? f[step](given) : f.partial(...given),
      );
      const fires = (step === "call" || step === "with") && !model.missing().length;

      expect(actual.error).toBe(expected.error);
      seen.add(expected.error ?? (fires ? "fired" : "held"));
      if (expected.error || fires) {
        if (!expected.error) expect(actual.value).toStrictEqual(model.args());
        Object.assign(model, before);
      } else f = actual.value;
      expect(isInvocation(f)).toBe(true);
      expect(inspect(f).missing).toEqual(model.missing());
      expect(f.length).toBe(
        new Set(model.missing().map((name) => (name.startsWith("p") ? name : "object"))).size,
      );
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1500 });
  expect(seen.size).toBe(6);
});

test("every short path gives what one step by name gives", () => {
  const echo = (...args) => args;
  const property = fc.property(declarations, fc.nat(), fc.nat(255), (spellings, pick, mask) => {
    const builder = params(...spellings);
    const f = builder.build(echo);
    const names = inspect(f)
      .parameters.filter(
        ({ kind }, index) =>
          kind === "required" || kind === "key" || (/optional/.test(kind) && (mask >> index) & 1),
      )
      .map(({ name }) => name);
    const values = (some) => Object.fromEntries(some.map((name) => [name, name]));
    const model = new Model(spellings);
    model.byName(values(names));
    const same = (args) => expect([...args]).toStrictEqual(model.args());

    // The second round takes the moves that the first left behind.
    for (let round = 0; round < 2; round++) {
      same(f.with(values(names)));
      same(inject(f, values(names)));
      same(builder.named(echo)(values(names)));
      if (!names.length) continue;
      const order = [...names.slice(pick % names.length), ...names.slice(0, pick % names.length)];
      same(order.reduce((link, name) => link(name), builder.curry(echo, ...order)));

      const [last, ...others] = order;
      const half = f.prepare(values(others));
      same(into(half, last)(last, "index"));
      const [next] = inspect(half).parameters;
      if (next.name !== last || /key/i.test(next.kind)) continue;
      for (const fn of [half, plain(half), builder.bind(echo, values(others))]) same(fn(last));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("a declaration that has forgotten its moves gives the same", () => {
  const names = Array.from({ length: 8 }, (_, index) => `p${index}`);
  const f = params(...names).build((...args) => args);
  const orders = fc.shuffledSubarray(names, { minLength: 8 });
  fc.assert(
    fc.property(orders, (order) => {
      expect(order.reduce((half, name) => half.with({ [name]: name }), f)).toEqual(names);
    }),
    { seed: 1, numRuns: 200 },
  );
});
