import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { echo, ENTRIES, through } from "../../../../test/support/entries.js";
import { params, validated, validatedAsync } from "../../../index.js";

function formData(text) {
  const data = new FormData();
  for (const entry of new URLSearchParams(text)) data.append(...entry);
  return data;
}

describe.each(ENTRIES)("%s", (_, make) => {
  const { run, issues, kinds } = through(make);
  const FORM = { form: true };

  describe("one choice in a multi-select", () => {
    test.each([z.array(z.string()), v.array(v.string()), type("string[]")])(
      "is a list of one %#",
      async (tags) => {
        for (const input of [new URLSearchParams("tags=a"), formData("tags=a")])
          expect(await run(["tags"], { tags }, input)).toEqual([["a"]]);
        expect(await run(["tags"], { tags }, { tags: "a" }, FORM)).toEqual([["a"]]);
        expect(await kinds(["tags"], { tags }, { tags: "a" })).toEqual(["tags invalid"]);
      },
    );

    test("is faulted as an item if a list was wanted, and as itself if not", async () => {
      const message = async (x) => (await issues(["x"], { x }, new URLSearchParams("x=a")))[0].message;
      expect(await message(z.array(z.enum(["b"])))).toMatch(/^0: /);
      expect(await message(z.number())).toContain("received string");
      expect(await message(z.preprocess((text) => text.trim(), z.string().min(3)))).toContain("Too small");
    });
  });

  describe("with form: true", () => {
    const names = ["agree", "tags", "size?"];
    const schemas = {
      agree: z.coerce.boolean(),
      tags: z.array(z.string()),
      size: z.coerce.number().default(20),
    };

    test.each([
      new URLSearchParams("size="),
      formData("size=&tags=&note="),
      { size: "", tags: [""] },
      new Map([["size", ""]]),
    ])(
      "an unticked box is false, no choice is an empty list, and a blank field is absent %#",
      async (input) => expect(await run(names, schemas, input, FORM)).toEqual([false, [], 20]),
    );

    test("what is filled in arrives", async () => {
      const input = new URLSearchParams("agree=on&tags=&tags=a&tags=b&size=0");
      expect(await run(names, schemas, input, FORM)).toEqual([true, ["a", "b"], 0]);
    });

    test("none of that holds without it", async () => {
      expect(await kinds(names, schemas, new URLSearchParams("size="))).toEqual([
        "agree missing",
        "tags missing",
      ]);
    });

    test.each([
      z.string(),
      z.coerce.number(),
      z.coerce.string(),
      z.coerce.date(),
      z.boolean(),
      z.array(z.string()).min(1),
      z.preprocess((text) => text.trim(), z.string()),
    ])("any other required name that is blank is missing %#", async (x) =>
      expect(await kinds(["x"], { x }, new URLSearchParams("x="), FORM)).toEqual(["x missing"]),
    );

    test("an empty list goes through the schema", async () => {
      const joined = z.array(z.string()).transform((tags) => tags.join());
      expect(await run(["x"], { x: joined }, {}, FORM)).toEqual([""]);
    });

    test("a file input that was left alone is absent", async () => {
      const data = new FormData();
      data.append("photo", new File([], ""));
      expect(await run(["photo?"], { photo: z.file() }, data, FORM)).toEqual([]);
    });
  });

  describe("records", () => {
    test("one with a tag and no prototype is read as an object", async () => {
      const route = Object.assign(Object.create(null), { [Symbol.toStringTag]: "Params", sep: "/" });
      for (const input of [route, await import("node:path/posix")])
        expect(await run(["sep"], { sep: z.string() }, input, { unknown: "ignore" })).toEqual(["/"]);
    });

    test.each([z.object({ x: z.string() }), v.object({ x: v.string() }), type({ x: "string" })])(
      "an object schema may stand in the place of a record of schemas %#",
      async (schema) => expect(await run(["x"], schema, { x: "a" })).toEqual(["a"]),
    );

    test("the option form is checked", () =>
      expect(run([], {}, {}, { form: "yes" })).rejects.toThrow("true or false"));
  });

  test.each([
    [v.set(v.number()), new Set(["x"]), /^Invalid type/],
    [v.object({ ids: v.set(v.number()) }), { ids: new Set(["x"]) }, /^ids: Invalid type/],
    [v.map(v.any(), v.number()), new Map([[Object.create(null), "x"]]), /^Invalid type/],
    [z.record(z.symbol(), z.number()), { [Symbol("s")]: "x" }, /^Symbol\(s\): /],
  ])("a path stops before a key that cannot be printed %#", async (x, value, message) => {
    expect((await issues(["x"], { x }, { x: value }))[0].message).toMatch(message);
  });

  describe("limits", () => {
    const entries = (count) => Array.from({ length: count }, (_, index) => [`key${index}`, "1"]);
    const list = (count) => Array(count).fill("1");

    test.each([Object.fromEntries, (all) => new Map(all), (all) => new URLSearchParams(all)])(
      "on unknown keys %#",
      async (input) => {
        expect(await issues([], {}, input(entries(10_000)))).toHaveLength(10_000);
        expect(await issues([], {}, input(entries(10_001)))).toEqual([
          { name: "", kind: "unknown", message: expect.stringContaining("10,000") },
        ]);
        expect(await run([], {}, input(entries(10_001)), { unknown: "ignore" })).toEqual([]);
      },
    );

    test("on a rest, before its schema runs", async () => {
      const never = z.custom(() => expect.unreachable());
      const issue = { name: "r", kind: "invalid", message: expect.stringContaining("100,000") };
      for (const input of [{ r: list(100_001) }, new URLSearchParams("r=1&".repeat(100_001))])
        expect(await issues(["...r"], { r: never }, input)).toEqual([issue]);
      const split = z.string().transform((text) => [...text]);
      expect(await issues(["...r"], { r: split }, { r: "1".repeat(100_001) })).toEqual([issue]);
    });

    test("a rest at the limit reaches a function and a method", async () => {
      const names = params("...r");
      for (const f of [names.build(echo), names.method({ echo }, "echo")])
        expect((await make(f, { r: z.array(z.string()) })({ r: list(100_000) })).length).toBe(100_000);
    });
  });
});

test("a synchronous schema that throws is not called merely asynchronous", async () => {
  const setUp = [params("x").build(echo), { x: z.string().transform((text) => JSON.parse(text)) }];
  expect(() => validated(...setUp)({ x: "{" })).toThrow(
    /Use validatedAsync .* pass on its error, since it is asynchronous or threw for: "x"/,
  );
  await expect(validatedAsync(...setUp)({ x: "{" })).rejects.toBeInstanceOf(SyntaxError);
});

test("the rules of forms wait for an asynchronous schema", async () => {
  const tags = z.array(z.string()).refine(async () => true);
  const check = validatedAsync(params("tags").build(echo), { tags }, { form: true });
  expect([await check({ tags: "a" }), await check({})]).toEqual([[["a"]], [[]]]);
});
