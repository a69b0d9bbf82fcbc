// A function that carries an invocation's members is what its steps fire.

import { mock } from "node:test";
import * as O from "fp-ts/lib/Option.js";
import * as jest from "jest-mock";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { thrown } from "../../test/support/thrown.js";
import { lift, toReader, tryInvoke } from "../fp-ts.js";
import {
  curry,
  explain,
  inject,
  injectFrom,
  into,
  InvocationError,
  invoke,
  params,
  plain,
  provide,
  validated,
  validatedAsync,
  wrap,
} from "../index.js";

const values = { to: "al", cents: 5 };
const schemas = { to: z.string(), cents: z.number() };

const WAYS = {
  with: (pay) => pay.with({ cents: 5 })("al"),
  partial: (pay) => pay.partial("al").with({ cents: 5 }),
  prepare: (pay) => pay.prepare(values)(),
  into: (pay) => into(pay, "cents")(5)("al"),
  curry: (pay) => curry(pay)("al")(5),
  invoke: (pay) => invoke(pay, values),
  inject: (pay) => inject(pay, values),
  provide: (pay) => provide(pay, values)(),
  injectFrom: (pay) => injectFrom(pay, new Map(Object.entries(values))),
  plain: (pay) => plain(pay)("al", 5),
  wrap: (pay) => wrap(pay, (fn) => fn)("al")(5),
  validated: (pay) => validated(pay, schemas)(values),
  validatedAsync: (pay) => validatedAsync(pay, schemas)(values),
  tryInvoke: (pay) => tryInvoke(pay, schemas)(values).right,
  toReader: (pay) => toReader(pay)(values),
  lift: (pay) => lift(O.Apply)(pay)({ to: O.some("al"), cents: O.some(5) }).value,
};

function setUp() {
  const calls = { real: [], fake: [] };
  const record =
    (which) =>
    (...args) => (calls[which].push(args), which);
  return { calls, api: { pay: params("to", "cents").build(record("real")) }, fake: record("fake") };
}

describe.each(
  Object.entries({
    "Vitest's spy": (api, fake) => vi.spyOn(api, "pay").mockImplementation(fake),
    "a proxy": (api, fake) =>
      (api.pay = new Proxy(api.pay, { apply: (_target, _this, args) => fake(...args) })),
    "a copy": (api, fake) => (api.pay = Object.assign(fake, api.pay)),
    "node:test's mock of a function": (api, fake) => (api.pay = mock.fn(api.pay, fake)),
    "node:test's mock of a method": (api, fake) => mock.method(api, "pay", fake),
  }),
)("%s", (_, replace) => {
  test.each(Object.entries(WAYS))("is what %s fires", async (_, use) => {
    const { api, fake, calls } = setUp();
    replace(api, fake);
    expect(await use(api.pay)).toBe("fake");
    expect(calls).toEqual({ real: [], fake: [["al", 5]] });
  });
});

test.each(Object.entries(WAYS))(
  "jest-mock's spy has no members, so %s throws and nothing runs",
  (name, use) => {
    const { api, fake, calls } = setUp();
    jest.spyOn(api, "pay").mockImplementation(fake);
    thrown(["with", "partial", "prepare"].includes(name) ? TypeError : InvocationError, () => use(api.pay));
    expect(calls).toEqual({ real: [], fake: [] });
  },
);

test("jest-mock's spy is followed once it is given the members", () => {
  const { api, fake, calls } = setUp();
  const real = api.pay;
  Object.assign(jest.spyOn(api, "pay").mockImplementation(fake), real);
  expect([WAYS.with(api.pay), calls.real]).toEqual(["fake", []]);
});

test("a spy that calls through runs the real function once", () => {
  const { api, calls } = setUp();
  const spy = vi.spyOn(api, "pay");
  expect(WAYS.with(api.pay)).toBe("real");
  expect([spy.mock.calls, calls.real]).toEqual([[["al", 5]], [["al", 5]]]);
});

test("a spy on a half-applied function gets the arguments that remain", () => {
  const api = {
    f: params("a", "b", ["k", "j"])
      .build((...args) => args)
      .with({ a: 1, k: 3 }),
  };
  const spy = vi.spyOn(api, "f");
  expect(api.f.with({ j: 4 })(2)).toEqual([1, 2, { k: 3, j: 4 }]);
  expect(spy.mock.calls).toEqual([[2, { j: 4 }]]);
  expect(explain(api.f)).toBe("anonymous(a = 1, b = ?, k = 3, j = ?)");
});

test("a step that is taken off its invocation throws", () => {
  const { with: step } = setUp().api.pay;
  thrown(InvocationError, () => step(values));
});
