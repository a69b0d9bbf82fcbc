import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { ENTRIES, through } from "../../../../test/support/entries.js";

const query = (text) => new URLSearchParams(text);
const FORM = { form: true };
const LENIENT = { form: true, unknown: "ignore" };

describe.each(ENTRIES)("%s", (_, make) => {
  const { run, issues, kinds } = through(make);

  describe("rows", () => {
    const schemas = { name: z.array(z.string()), qty: z.array(z.coerce.number().optional()) };
    const rows = (input) => run(["name", "qty"], schemas, input, FORM);

    test.each([
      ["name=a&qty=&name=b&qty=2", ["a", "b"], [undefined, 2]],
      ["name[]=a&qty[]=1&name[]=b&qty[]=", ["a", "b"], [1, undefined]],
      ["name=a&qty=&name=b&qty=", ["a", "b"], [undefined, undefined]],
      ["name=&qty=&name=b&qty=2&name=&qty=", ["b"], [2]],
      ["name=&qty=&name=&qty=", [], []],
      ["name=a&name=b&qty=&qty=2", ["a", "b"], [2]],
    ])("%s", async (text, ...columns) => expect(await rows(query(text))).toStrictEqual(columns));

    test("are kept also where a parser has made an object of them", async () => {
      const input = { name: ["a", "b"], qty: ["", "2"] };
      for (const one of [input, new Map(Object.entries(input))])
        expect(await rows(one)).toStrictEqual([
          ["a", "b"],
          [undefined, 2],
        ]);
    });

    test("are refused if the schema takes no gap", async () =>
      expect(await issues(["name", "qty"], schemas, query("name=&qty=1&name=b&qty=2"), FORM)).toMatchObject([
        { name: "name", kind: "invalid", message: expect.stringMatching(/^0: /) },
      ]));

    test.each(["name=a&qty=1&name=b&name=c&qty=3", "name=a&name=b&qty=1&name=c&qty=2&qty=3"])(
      "cannot be told in %s",
      async (text) =>
        expect(await issues(["name", "qty"], schemas, query(text), FORM)).toEqual([
          { name: "qty", kind: "invalid", message: expect.stringContaining("not once in each row") },
        ]),
    );
  });

  describe("brackets", () => {
    const tags = z.array(z.string());

    test.each([
      [query("tags[]=a&tags[]=b"), ["a", "b"]],
      [query("tags[]=a"), ["a"]],
      [query("tags[]="), []],
      [query("tags=a&tags[]=b"), ["a", "b"]],
      [{ "tags[]": "a" }, ["a"]],
      [{ "tags[]": ["a", "b"] }, ["a", "b"]],
    ])("make a list %#", async (input, list) => {
      for (const options of [FORM, LENIENT])
        expect(await run(["tags"], { tags }, input, options)).toEqual([list]);
    });

    test("make one also where the schema would take a text", async () =>
      expect(await kinds(["tags"], { tags: z.string() }, query("tags[]=a"), FORM)).toEqual(["tags invalid"]));

    test("stay in a name that is declared with them", async () =>
      expect(await run(["tags[]"], { "tags[]": z.string() }, query("tags[]=a"), FORM)).toEqual(["a"]));

    test("with an index or a key are refused, and never dropped", async () => {
      expect(await kinds(["tags"], { tags }, query("tags[0]=a"), FORM)).toEqual(["tags[0] unknown"]);
      expect(await issues(["tags"], { tags }, query("tags[0]=a"), LENIENT)).toEqual([
        { name: "tags", kind: "invalid", message: expect.stringContaining("Only empty brackets") },
      ]);
    });
  });

  describe("names that are not the function's", () => {
    const a = z.string();
    const ignore = ["_csrf", "extra", /^utm_/g];

    test.each([query, (text) => Object.fromEntries(query(text)), (text) => new Map(query(text))])(
      "are let through by ignore, and no others %#",
      async (input) => {
        for (const form of [true, false]) {
          expect(await run(["a"], { a }, input("a=1&_csrf=x&utm_a=1&utm_b=2"), { form, ignore })).toEqual([
            "1",
          ]);
          expect(await kinds(["a"], { a }, input("a=1&_csrf=x&csrf=x"), { form, ignore })).toEqual([
            "csrf unknown",
          ]);
        }
      },
    );

    test("are ignored under their brackets too, but a parameter never is", async () =>
      expect(
        await run(["a"], { a }, query("a=1&extra[]=x"), { form: true, ignore: [...ignore, "a"] }),
      ).toEqual(["1"]));

    test("need nothing if React adds them to a form", async () => {
      const input = query("a=1&$ACTION_KEY=k&$ACTION_REF_1=&$ACTION_1:0=x");
      expect(await run(["a"], { a }, input, FORM)).toEqual(["1"]);
      expect(await kinds(["a"], { a }, input)).toHaveLength(3);
    });

    test.each(["_csrf", [1], null])("%j is no list to ignore", (list) =>
      expect(run([], {}, {}, { ignore: list })).rejects.toThrow("The option ignore must be an array"),
    );
  });

  describe("a blank field", () => {
    const name = z.string().min(1, "Enter a name");

    test("is missing, in the words of its schema", async () => {
      for (const input of [query("name="), { name: "" }])
        expect(await issues(["name"], { name }, input, FORM)).toEqual([
          { name: "name", kind: "missing", message: "Enter a name" },
        ]);
    });

    test.each([
      [name, ""],
      [z.string(), "name="],
    ])("has the usual words if it is absent, or if the schema takes it %#", async (name, text) =>
      expect((await issues(["name"], { name }, query(text), FORM))[0].message).toBe('Missing name: "name".'),
    );
  });

  describe.each([v.object({ x: v.optional(v.string()) }), type({ "x?": "string" })])("an object %#", (d) => {
    test.each(["d=oops", "d=a&d=b", "d[]=a"])("is not made of %s", async (text) =>
      expect(await kinds(["d"], { d }, query(text), FORM)).toEqual(["d invalid"]),
    );

    test("is not made of nothing", async () =>
      expect(await kinds(["d"], { d }, query(""), FORM)).toEqual(["d missing"]));
  });

  test.each([
    [z.unknown(), ["a", "b"]],
    [type("string[]"), ["a", "b"]],
    [z.array(z.string()).transform((tags) => new Set(tags)), new Set("ab")],
  ])("a schema that is not for an object takes a repeated field %#", async (d, value) =>
    expect(await run(["d"], { d }, query("d=a&d=b"), FORM)).toEqual([value]),
  );

  describe("a flood", () => {
    const unread = z.custom(() => expect.unreachable());

    test("of unknown names is not read to its end", async () => {
      const input = Object.fromEntries(Array.from({ length: 10_001 }, (_, index) => [`key${index}[]`, "1"]));
      Object.defineProperty(input, "last", { enumerable: true, get: () => expect.unreachable() });
      for (const form of [true, false])
        expect(await issues([], {}, input, { form, ignore: [/^utm_/] })).toMatchObject([
          { name: "", kind: "unknown" },
        ]);
    });

    test.each(["r[]=1&", "a=1&r=&"])("of %s is refused before a schema runs", async (text) =>
      expect(
        await issues(["a", "...r"], { a: unread, r: unread }, query(text.repeat(100_001)), FORM),
      ).toEqual([{ name: "r", kind: "invalid", message: expect.stringContaining("100,000") }]),
    );
  });
});
