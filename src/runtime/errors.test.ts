import { expect, test } from "vitest";
import { thrown } from "../../test/support/thrown.js";
import * as library from "../index.js";

const { ExtraArgumentsError, InvocationError, MissingArgumentsError, params } = library;

const connect = params("host", "port", "accountId?").build(function connect() {});
const messageFor = (values) => thrown(ExtraArgumentsError, () => connect.with(values)).message;

test.each(Object.keys(library).filter((name) => name.endsWith("Error")))(
  "%s is named, and is only itself",
  (name) => {
    const error = new library[name]("text");
    expect([error.name, error.names]).toEqual([name, []]);
    expect(error.stack).toMatch(new RegExp(`^${name}: text`));
    const classes = Object.keys(library).filter(
      (other) => other.endsWith("Error") && error instanceof library[other],
    );
    expect(new Set(classes)).toEqual(new Set([name, "InvocationError"]));
  },
);

test("instanceof is false for other values, and exact for a subclass", () => {
  class Mine extends MissingArgumentsError {}
  for (const value of [null, undefined, 1, new Error()]) expect(value instanceof InvocationError).toBe(false);
  expect([new Mine("") instanceof Mine, new Mine("") instanceof MissingArgumentsError]).toEqual([true, true]);
  expect([new MissingArgumentsError("") instanceof Mine, null instanceof Mine]).toEqual([false, false]);
});

test("a message gives the function, the offenders, a near match and the valid names, but no value", () => {
  expect(messageFor({ prot: "secret", timeout: "secret" })).toBe(
    'connect: Unknown name: "prot" (did you mean "port"?), "timeout". Valid names: "host", "port", "accountId".',
  );
});

test.each([
  ["account_id", "accountId"],
  ["AccountID", "accountId"],
  ["acount-id", "accountId"],
  ["PORT", "port"],
  ["ports", "port"],
  ["hst", "host"],
  ["x", undefined],
  ["", undefined],
  ["path", undefined],
])("the near match of %j is %s", (name, near) => {
  expect(/did you mean "(.*?)"/.exec(messageFor({ [name]: 1 }))?.[1]).toBe(near);
});

test("a message is cut short, while names holds everything", () => {
  const many = Object.fromEntries(Array.from({ length: 100_000 }, (_, index) => [`key${index}`, 1]));
  const error = thrown(ExtraArgumentsError, () => connect.with(many));
  expect(error.names).toHaveLength(100_000);
  expect(error.message).toContain("99968 more");
  expect(error.message.length).toBeLessThan(600);
  expect(messageFor({ ["x".repeat(1e6)]: 1 }).length).toBeLessThan(200);
});

test("control characters are escaped", () => {
  const message = messageFor({ "a\n\u001b[31m\u007f\u009b\u2028\u202e": 1 });
  expect(message).toMatch(/^[ -~]+$/);
  expect(message).toContain("a\\n\\u001b[31m");
});
