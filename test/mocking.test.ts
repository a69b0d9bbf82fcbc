// Tools that replace a whole module or object, and the recipes that the guide gives for them.

import { ModuleMocker } from "jest-mock";
import { isAction, makeAutoObservable } from "mobx";
import sinon from "sinon";
import { afterEach, expect, test, vi } from "vitest";
import { params, wrap } from "invocations";

const API = "./support/api.js";
const use = (pay) => pay.with({ cents: 5 })("al");
const real = params("to", "cents").build((to, cents) => `paid ${to} ${cents}`);

afterEach(() => vi.doUnmock(API));

test("a step on a module that Vitest spies on calls the spy", async () => {
  vi.doMock(API, { spy: true });
  const { pay } = await import(API);
  expect(use(pay)).toBe("paid al 5");
  pay.mockReturnValue("fake");
  expect([use(pay), pay.partial("bo")(6)]).toEqual(["fake", "fake"]);
  expect(pay.mock.calls).toEqual([
    ["al", 5],
    ["al", 5],
    ["bo", 6],
  ]);
});

test("an automatic mock replaces the steps too", () => {
  const mocker = new ModuleMocker(globalThis);
  for (const { pay } of [
    vi.mockObject({ pay: real }),
    mocker.generateFromMetadata(mocker.getMetadata({ pay: real })),
  ])
    expect(pay.with({ cents: 5 })).toBeUndefined();
});

test("a factory that wraps a mock keeps them", async () => {
  const fake = vi.fn(() => "fake");
  vi.doMock(API, async (original) => ({ pay: wrap((await original()).pay, () => fake) }));
  const { pay } = await import(API);
  expect([use(pay), pay("bo")(6)]).toEqual(["fake", "fake"]);
  expect(fake.mock.calls).toEqual([
    ["al", 5],
    ["bo", 6],
  ]);
});

test("so does sinon.replace", () => {
  const api = { pay: real };
  const fake = sinon.fake.returns("fake");
  sinon.replace(
    api,
    "pay",
    wrap(api.pay, () => fake),
  );
  expect([use(api.pay), fake.args]).toEqual(["fake", [["al", 5]]]);
  sinon.restore();
});

test("MobX makes an action without steps of a member, unless it is told not to", () => {
  const automatic = makeAutoObservable({ pay: real });
  expect([isAction(automatic.pay), automatic.pay.with]).toEqual([true, undefined]);
  expect(use(makeAutoObservable({ pay: real }, { pay: false }).pay)).toBe("paid al 5");
});
