import * as D from "io-ts/lib/Decoder.js";
import * as t from "io-ts";
import { type } from "arktype";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { ENTRIES, through } from "../../test/support/entries.js";
import { DeclarationError } from "../index.js";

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
      "x unknown",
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
    expect(await issues(["x"], { x }, { x: value })).toEqual(
      messages.map((message) => invalid("x", message)),
    ),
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
