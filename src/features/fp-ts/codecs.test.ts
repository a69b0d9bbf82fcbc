import * as D from "io-ts/lib/Decoder.js";
import * as t from "io-ts";
import { type } from "arktype";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { ENTRIES, through } from "../../../test/support/entries.js";
import { DeclarationError } from "../../index.js";

const invalid = (name, message) => ({ name, kind: "invalid", message });

describe.each(ENTRIES.filter(([name]) => name.startsWith("try")))("%s", (_, make) => {
  const { run, issues, kinds } = through(make);
  const names = ["sku", "count"];

  test.each([
    { sku: t.string, count: t.Int },
    { sku: D.string, count: z.number() },
    t.type({ sku: t.string, count: t.Int }),
    D.struct({ sku: D.string, count: D.number }),
  ])("takes a codec or a Decoder wherever it takes a schema %#", async (schemas) => {
    expect(await run(names, schemas, { sku: "tea", count: 2 })).toEqual(["tea", 2]);
    expect(await kinds(names, schemas, { count: "secret", x: 1 })).toEqual([
      "sku missing",
      "count invalid",
      // A Decoder for the whole hides its names, so its own strictness decides.
      ...("decode" in schemas && !("props" in schemas) ? [] : ["x unknown"]),
    ]);
    expect(JSON.stringify(await issues(names, schemas, { sku: ["secret"], count: "secret" }))).not.toContain(
      "secret",
    );
  });

  test.each([
    [t.Int, 1.5, ["Expected Int."]],
    [t.type({ tags: t.array(t.string) }), { tags: ["a", 1] }, ["tags.1: Expected string."]],
    [
      t.readonly(t.intersection([t.type({ a: t.string }), t.partial({ b: t.number })])),
      { a: 1, b: "" },
      ["a: Expected string.", "b: Expected number."],
    ],
    [t.type({ a: t.union([t.string, t.null]) }), { a: 1 }, ["a: Expected (string | null)."]],
    [
      D.struct({ tags: D.array(D.string) }),
      { tags: [1, "a", 2] },
      ["tags.0: Expected string.", "tags.2: Expected string."],
    ],
    [D.nullable(D.number), "a", ["Expected null.", "Expected number."]],
  ])("gives the path and the expected type %#", async (x, value, messages) =>
    expect(await issues(["x"], { x }, { x: value })).toMatchObject(
      messages.map((message) => invalid("x", message)),
    ),
  );

  test("gives the index of an item as a number", async () => {
    for (const x of [t.type({ tags: t.array(t.string) }), D.struct({ tags: D.array(D.string) })])
      expect((await issues(["x"], { x }, { x: { tags: ["a", 1] } }))[0].path).toEqual(["x", "tags", 1]);
  });

  test("blames the right field in a codec that is piped or wrapped", async () => {
    const both = t.intersection([t.type({ a: t.string }), t.partial({ b: t.string })]);
    const wrapped = new t.Type("Wrapped", both.is, both.validate, t.identity);
    for (const codec of [both.pipe(t.UnknownRecord), t.UnknownRecord.pipe(both), wrapped])
      expect(await issues(["a"], codec, { a: 1 })).toEqual([invalid("a", "Expected string.")]);
  });

  test("keeps a codec's own message", async () => {
    const adult = new t.Type(
      "Adult",
      t.number.is,
      (value, context) => t.failure(value, context, "Must be 18 or over"),
      t.identity,
    );
    for (const age of [adult, D.withMessage(() => "Must be 18 or over")(D.string)])
      expect(await issues(["age"], { age }, { age: 3 })).toEqual([invalid("age", "Must be 18 or over")]);
  });

  test.each(
    [
      ["no"],
      "no",
      [],
      [null],
      [{}],
      [{ context: [] }],
      [{ context: [null, null] }],
      null,
      { _tag: "Of" },
    ].map((left) => [left]),
  )("makes an issue of the Left %j", async (left) =>
    expect(await kinds(["x"], { x: { decode: () => ({ _tag: "Left", left }) } }, { x: 1 })).toEqual([
      "x invalid",
    ]),
  );

  test("reads a long list of bad items", async () =>
    expect(await issues(["x"], { x: D.array(D.string) }, { x: Array(20_000).fill(1) })).toHaveLength(20_000));

  test.each([
    { tags: t.array(t.string), ids: D.array(D.string) },
    t.type({ tags: t.array(t.string), ids: t.UnknownArray }),
  ])("reads a form %#", async (schemas) =>
    expect(await run(["tags", "ids"], schemas, new URLSearchParams("tags=a"), { form: true })).toEqual([
      ["a"],
      [],
    ]),
  );

  test("tells a codec from a name that is decode, and from any other decoder", async () => {
    expect(await run(["decode"], { decode: type("string") }, { decode: "a" })).toEqual(["a"]);
    await expect(run(["x"], { x: { decode: String } }, { x: 1 })).rejects.toBeInstanceOf(DeclarationError);
  });
});
