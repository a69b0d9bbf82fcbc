import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { echo, ENTRIES, through } from "../../../../test/support/entries.js";
import { DeclarationError, params, validated, validatedAsync } from "../../../index.js";

const same = ({ word, again }) => word === again;
const SIGN_UP = {
  Zod: z.strictObject({ word: z.string(), again: z.string() }).refine(same),
  Valibot: v.pipe(v.object({ word: v.string(), again: v.string() }), v.check(same)),
  ArkType: type({ word: "string", again: "string" }).narrow(same),
};

describe.each(ENTRIES)("%s", (_, make) => {
  const { run, issues, kinds } = through(make);

  describe.each(Object.entries(SIGN_UP))("with %s", (_, schema) => {
    const names = ["word", "again"];

    test("runs a check across fields, whatever the input is", async () => {
      for (const input of [{ again: "a", word: "a" }, new URLSearchParams("word=a&again=a")])
        expect(await run(names, schema, input)).toEqual(["a", "a"]);
      expect(await kinds(names, schema, { word: "a", again: "b" })).toEqual([" invalid"]);
    });

    test("names each issue by its first key, and keeps values out of the message", async () => {
      const error = await run(names, schema, { again: ["secret"], x: 1 }).catch((error) => error);
      expect(error.issues.map(({ name, kind }) => `${name} ${kind}`)).toEqual([
        "word missing",
        "again invalid",
        "x unknown",
      ]);
      expect(error.message).toContain('Missing name: "word". Invalid value for: "again". Unknown name: "x".');
      expect(error.message).not.toContain("secret");
    });

    test("keeps ignored names from the schema", async () => {
      const input = { word: "a", again: "a", _csrf: "x" };
      for (const options of [{ unknown: "ignore" }, { ignore: ["_csrf"] }])
        expect(await run(names, schema, input, options)).toEqual(["a", "a"]);
    });

    test.each([{}, { unknown: "ignore" }, { form: true }])(
      "may read a name that the function lacks %j",
      async (options) => {
        expect(await run(["word"], schema, { word: "a", again: "a" }, options)).toEqual(["a"]);
        expect(await kinds(["word"], schema, { word: "a", again: "b" }, options)).toEqual([" invalid"]);
      },
    );

    test("reads no inherited key, and no iterable", async () => {
      expect(await kinds(names, schema, Object.assign(Object.create({ word: "a" }), { again: "a" }))).toEqual(
        ["word missing"],
      );
      expect(await kinds(names, schema, { word: "a", again: "a", *[Symbol.iterator]() {} })).toEqual([
        " invalid",
      ]);
    });
  });

  test.each([
    v.object({ tags: v.array(v.string()), ids: v.array(v.string()), none: v.array(v.string()) }),
    type({ tags: "string[]", ids: "string[]", none: "string[]" }),
  ])("reads several lists of one, and one of none %#", async (schema) =>
    expect(
      await run(["tags", "ids", "none"], schema, new URLSearchParams("tags=a&ids=1"), { form: true }),
    ).toEqual([["a"], ["1"], []]),
  );

  test("places keys, further keys, defaults and a rest", async () => {
    const schema = z.object({
      a: z.number().default(1),
      k: z.string().optional(),
      method: z.string().default("GET"),
    });
    expect(await run(["a", ["k?", "...more"]], schema, {})).toStrictEqual([1, { method: "GET" }]);
    expect(await run(["...r"], z.object({ r: z.array(z.number()) }), { r: [1, 2] })).toEqual([1, 2]);
    expect(await run(["toString?"], z.object({}), {})).toEqual([]);
  });

  test("says where a nested issue is, and keeps the words of a check on an absent name", async () => {
    const schema = z
      .object({ at: z.object({ zip: z.string() }), phone: z.string().optional() })
      .refine(({ phone }) => phone, { path: ["phone"], error: "Give a phone" });
    expect(await issues(["at", "phone?"], schema, { at: { zip: 1 } })).toMatchObject([
      { name: "at", message: expect.stringMatching(/^zip: /) },
    ]);
    expect(await issues(["at", "phone?"], schema, { at: { zip: "1" } })).toEqual([
      { name: "phone", kind: "missing", message: "Give a phone" },
    ]);
  });

  test("refuses an output that does not complete the function", async () => {
    expect(await kinds(["a"], z.object({}), {})).toEqual(["a missing"]);
    expect(
      await kinds(
        ["a?"],
        z.object({}).transform(() => null),
        {},
      ),
    ).toEqual([" invalid"]);
  });

  test("holds to the limits, before the schema runs", async () => {
    const validate = vi.fn();
    const unread = { "~standard": { version: 1, vendor: "test", validate } };
    const flood = Object.fromEntries(Array.from({ length: 10_001 }, (_, index) => [`key${index}`, 1]));
    expect(await issues(["a"], unread, flood)).toMatchObject([
      { message: expect.stringContaining("10,000") },
    ]);
    expect(await issues(["...r"], unread, { r: Array(100_001).fill(1) })).toMatchObject([
      { message: expect.stringContaining("100,000") },
    ]);
    expect(validate).not.toHaveBeenCalled();
    const split = z.object({ r: z.string().transform((text) => [...text]) });
    expect(await kinds(["...r"], split, { r: "1".repeat(100_001) })).toEqual(["r invalid"]);
  });
});

test("an asynchronous check across fields runs once, and only in validatedAsync", async () => {
  const check = vi.fn(async () => true);
  const setUp = [
    params("tags", "n").build(echo),
    z.object({ tags: z.array(z.string()), n: z.coerce.number() }).refine(check),
  ];
  expect(await validatedAsync(...setUp, { form: true })({ tags: "a", n: "1" })).toEqual([["a"], 1]);
  expect(check).toHaveBeenCalledTimes(1);
  expect(() => validated(...setUp)({ tags: [], n: 1 })).toThrow(DeclarationError);
});
