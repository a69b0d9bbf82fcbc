import { expect, test } from "vitest";
import { DeclarationError, inspect, keyed, params } from "../../index.js";
import { verify } from "../../reflect.js";

const pick = (key, row) => row[key];

test("it gives the function itself", () => expect(keyed(pick)).toBe(pick));

test("its invocation is that of the function", () => {
  const picked = params("key", "row").build(keyed(pick));
  expect(picked.with({ row: { a: 1 } })("a")).toBe(1);
  expect(inspect(picked).name).toBe("pick");
});

test("verify sees through it", () => {
  expect(() => verify(params("key", "row").build(keyed(pick)))).not.toThrow();
  expect(() => verify(params("row", "key").build(keyed(pick)))).toThrow(DeclarationError);
});

test("anything but a function is refused", () =>
  expect(() => keyed({})).toThrow(new DeclarationError("keyed: Expected a function.")));
