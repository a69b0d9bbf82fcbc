import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { thrown } from "../../../test/support/thrown.js";
import {
  DeclarationError,
  DuplicateArgumentsError,
  ExtraArgumentsError,
  InvalidArgumentsError,
  params,
  validated,
  validatedAsync,
} from "../../index.js";

const all = (...args) => args;
const add = params("amount", ["accountId", "note?"]).build(all);
const schemas = { amount: z.number(), accountId: z.number(), note: z.string() };
const refusal = (check, input) => thrown(InvalidArgumentsError, () => check(input));
const kinds = (error) => error.issues.map(({ name, kind }) => `${kind} ${name}`);
const custom = (validate) => ({ "~standard": { version: 1, vendor: "test", validate } });
const single = (schema, spelling = "x") => validated(params(spelling).build(all), { x: schema });

describe.each([
  ["Zod", z.number(), z.string(), z.string().transform(Number), z.object({ zip: z.string() })],
  ["Valibot", v.number(), v.string(), v.pipe(v.string(), v.transform(Number)), v.object({ zip: v.string() })],
  ["ArkType", type("number"), type("string"), type("string.numeric.parse"), type({ zip: "string" })],
])("with %s", (_, number, string, numeric, address) => {
  const each = { amount: numeric, accountId: number, note: string };

  test("the function gets each schema's output, and an absent optional name stays unbound", async () => {
    const input = { amount: "12", accountId: 7 };
    expect(validated(add, each)(input)).toStrictEqual([12, { accountId: 7 }]);
    expect(await validatedAsync(add, each)(input)).toStrictEqual([12, { accountId: 7 }]);
  });

  test("every problem is reported at once, with no value in the message, and nothing runs", () => {
    const fn = vi.fn();
    const error = refusal(validated(params("amount", ["accountId", "note?"]).build(fn), each), {
      x: 1,
      note: 5,
      accountId: "secret",
    });
    expect(kinds(error)).toEqual(["missing amount", "invalid accountId", "invalid note", "unknown x"]);
    expect(error.names).toEqual(["amount", "accountId", "note", "x"]);
    expect(error.message).toContain(
      'Missing name: "amount". Invalid value for: "accountId", "note". Unknown name: "x". Valid names:',
    );
    expect(error.message).not.toContain("secret");
    expect(fn).not.toHaveBeenCalled();
  });

  test("a nested issue says where it is", () => {
    expect(refusal(single(address), { x: { zip: 1 } }).issues[0].message).toMatch(/^zip: ./);
  });
});

describe("absent names", () => {
  test.each([z.string().default("none"), v.optional(v.string(), "none")])(
    "an optional one takes its schema's default %#",
    (schema) => {
      expect(single(schema, "x?")({})).toEqual(["none"]);
    },
  );

  test("a required one is missing, whatever its schema would make of undefined", () => {
    for (const schema of [z.unknown(), z.coerce.string(), z.number().default(1)])
      expect(kinds(refusal(single(schema), {}))).toEqual(["missing x"]);
  });

  test("undefined is given, so it is checked", () => {
    expect(kinds(refusal(single(z.string(), "x?"), { x: undefined }))).toEqual(["invalid x"]);
  });
});

describe("the Standard Schema contract", () => {
  test("issues decide, not value", () => {
    expect(single(custom(() => ({ value: 1, issues: undefined })))({ x: 0 })).toEqual([1]);
    expect(
      refusal(single(custom(() => ({ value: 1, issues: [{ message: "no" }] }))), { x: 0 }).issues,
    ).toEqual([{ name: "x", kind: "invalid", message: "no" }]);
    expect(kinds(refusal(single(custom(() => ({ issues: [] }))), { x: 0 }))).toEqual(["invalid x"]);
  });

  test("a path may mix keys and segments", () => {
    const schema = custom(() => ({ issues: [{ message: "no", path: ["a", { key: 0 }, Symbol("s")] }] }));
    expect(refusal(single(schema), { x: 0 }).issues[0].message).toBe("a.0.Symbol(s): no");
  });

  test("validated refuses an asynchronous schema, and leaves no rejection unhandled", () => {
    for (const schema of [z.string().refine(async () => true), custom(() => Promise.reject(new Error()))]) {
      const error = thrown(DeclarationError, () => single(schema)({ x: "" }));
      expect([error.names, error.message.includes("validatedAsync")]).toEqual([["x"], true]);
    }
  });

  test("validatedAsync awaits schemas and the result, and only ever rejects", async () => {
    const check = validatedAsync(
      params("x").build(async (x) => x),
      { x: z.string().refine(async (x) => x === "ok") },
    );
    expect(await check({ x: "ok" })).toBe("ok");
    await expect(check({ x: "no" })).rejects.toBeInstanceOf(InvalidArgumentsError);
    await expect(check(null)).rejects.toBeInstanceOf(InvalidArgumentsError);
  });
});

describe("input", () => {
  const check = validated(add, schemas);

  test.each([
    [null, "null"],
    [undefined, "undefined"],
    [[1, 2], "an array"],
    ["secret", "a string"],
    [new Set(), "an instance of Set"],
    [new Headers(), "an instance of Headers"],
    [Promise.resolve({}), "an instance of Promise"],
    [{ *[Symbol.iterator]() {} }, "an iterable"],
    [new Map([[1, 2]]), "a Map with a key that is not a string"],
  ])("%o is refused as %s, never taken as empty", (input, what) => {
    const error = refusal(single(z.string(), "x?"), input);
    expect(error.issues).toEqual([
      { name: "", kind: "invalid", message: `Expected an object of names, not ${what}.` },
    ]);
    expect(error.message).not.toContain("secret");
  });

  test("a null-prototype object and a Map are read", () => {
    const values = { amount: 1, accountId: 2 };
    for (const input of [Object.assign(Object.create(null), values), new Map(Object.entries(values))])
      expect(check(input)).toEqual([1, { accountId: 2 }]);
  });

  test.each([FormData, URLSearchParams])("%o is read as its entries, and loses no repeated field", (Form) => {
    const form = (...entries) => entries.reduce((made, entry) => (made.append(...entry), made), new Form());
    const tag = validated(params("id", "...tags").build(all), { id: z.string(), tags: z.array(z.string()) });
    expect(tag(form(["id", "1"], ["tags", "a"]))).toEqual(["1", "a"]);
    expect(tag(form(["tags", "a"], ["id", "1"], ["tags", "b"]))).toEqual(["1", "a", "b"]);
    expect(kinds(refusal(tag, form(["id", "1"], ["id", "2"])))).toEqual(["invalid id"]);
  });

  test("__proto__ and constructor are names like any other", () => {
    const input = JSON.parse(
      '{ "amount": 1, "accountId": 2, "__proto__": { "note": "x" }, "constructor": { "prototype": { "note": "x" } } }',
    );
    expect(kinds(refusal(check, input))).toEqual(["unknown __proto__", "unknown constructor"]);
    expect(validated(add, schemas, { unknown: "ignore" })(input)[1].note).toBeUndefined();
    expect(
      kinds(refusal(validated(params("constructor").build(all), { constructor: z.unknown() }), {})),
    ).toEqual(["missing constructor"]);
  });

  test.each(["account_id", "AccountID", " accountId", "\ufeffaccountId"])(
    "%j is refused with the near match",
    (name) => {
      const error = refusal(check, { amount: 1, [name]: 2 });
      expect(kinds(error)).toEqual(["missing accountId", `unknown ${name}`]);
      for (const { message } of [error, error.issues[1]])
        expect(message).toContain('did you mean "accountId"?');
    },
  );

  test("a flood of keys, or a huge one, gives a short message", () => {
    const flood = refusal(
      check,
      Object.fromEntries(Array.from({ length: 10_000 }, (_, index) => [`key${index}`, 1])),
    );
    expect([flood.issues.length, flood.message.length < 800]).toEqual([10_002, true]);
    const huge = refusal(check, { ["\n".repeat(1e6)]: 1 });
    for (const { message } of [huge, huge.issues[2]]) expect(message).toMatch(/^[ -~]{1,300}$/);
  });

  test("cannot rebind a name that is held", () => {
    const held = add.with({ accountId: 7 });
    const left = { amount: z.number(), note: z.string() };
    expect(kinds(refusal(validated(held, left), { amount: 1, accountId: 8 }))).toEqual(["unknown accountId"]);
    expect(validated(held, left, { unknown: "ignore" })({ amount: 1, accountId: 8 })).toEqual([
      1,
      { accountId: 7 },
    ]);
  });

  test("a further key gets in only through a schema", () => {
    const request = validated(params(["...init"]).build(all), { method: z.string() });
    expect([request({ method: "GET" }), request({})]).toEqual([[{ method: "GET" }], [{}]]);
    expect(kinds(refusal(request, { body: "" }))).toEqual(["unknown body"]);
  });
});

test("constructors and methods are validated too", () => {
  expect(validated(params("time").construct(Date), { time: z.number() })({ time: 5 })).toEqual(new Date(5));
  expect(validated(params("key").method(new Set(["a"]), "has"), { key: z.string() })({ key: "a" })).toBe(
    true,
  );
});

test("wrong schemas and options are refused before any input comes", () => {
  expect(
    thrown(DeclarationError, () => validated(add, { amount: Number, accountId: z.number() })).names,
  ).toEqual(["amount", "note"]);
  thrown(ExtraArgumentsError, () => validated(add, { ...schemas, x: z.number() }));
  thrown(DuplicateArgumentsError, () => validated(add(1), schemas));
  thrown(DeclarationError, () => validated(add, null));
  thrown(DeclarationError, () => validatedAsync(add, schemas, { unknown: "strip" }));
});

test("an inherited enumerable key is neither a value nor an unknown name", () => {
  const f = params("a", "b?").build((...args) => args);
  const input = Object.assign(Object.create({ b: 2, other: 3 }), { a: 1 });
  expect(validated(f, { a: z.number(), b: z.number() })(input)).toEqual([1]);
});
