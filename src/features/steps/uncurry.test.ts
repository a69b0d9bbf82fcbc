import { expect, test, vi } from "vitest";
import { DeclarationError, explain, params, uncurry } from "../../index.js";

const load = (db) => (table) => (id) => () => [db, table, id];

test("makes one call for each argument, and no more", () => {
  const loading = params("db", "table", "id").build(uncurry(load, 3));
  expect(loading.with({ id: 7 })("pg", "users")()).toEqual(["pg", "users", 7]);
  expect(explain(loading("pg"))).toBe('load(db = "pg", table = ?, id = ?)');
  expect(uncurry(load, 2).length).toBe(2);
});

test("gives each call its one argument, and the first its this", () => {
  const second = vi.fn();
  const first = vi.fn(() => second);
  uncurry(first, 2).call("self", 1, 2, 3);
  expect([first.mock.calls, second.mock.calls, first.mock.contexts]).toEqual([[[1]], [[2]], ["self"]]);
});

test.each([1, 7, 2.5, "2", undefined])("refuses the count %j", (count) =>
  expect(() => uncurry(load, count)).toThrow("load: The count must be a whole number from 2 to 6."),
);

test("refuses what is no function, and a chain that ends early", () => {
  expect(() => uncurry({}, 2)).toThrow(DeclarationError);
  expect(() => uncurry(Math.abs, 2)(1, 2)).toThrow("abs: More calls than the function has: 2.");
});
