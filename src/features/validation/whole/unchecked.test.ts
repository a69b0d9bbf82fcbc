// No made-up or unchecked value reaches the function, and each issue says where its fault is.

import { type } from "arktype";
import { Schema } from "effect";
import * as v from "valibot";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { ENTRIES, through } from "../../../../test/support/entries.js";

const query = (text) => new URLSearchParams(text);
const FORM = { form: true };
const IGNORE = { unknown: "ignore" };

describe.each(ENTRIES)("%s", (_, make) => {
  const { run, issues, kinds } = through(make);
  const payment = (cvc) =>
    z.discriminatedUnion("kind", [
      z.object({ kind: z.literal("card"), cvc }),
      z.object({ kind: z.literal("cash") }),
    ]);

  test("a name that one member of a union has is known, and checked", async () => {
    expect(await run(["kind"], payment(z.string()), { kind: "card", cvc: "123" })).toEqual(["card"]);
    expect(await kinds(["kind"], payment(z.string()), { kind: "cash", cvc: "123" })).toEqual(["cvc unknown"]);
    const optional = payment(z.string().length(3).optional());
    expect(await kinds(["kind"], optional, { kind: "card", cvc: "1" }, IGNORE)).toEqual(["cvc invalid"]);
  });

  test("a value that the schema passes through never arrives", async () => {
    const input = { a: "1", admin: "yes" };
    expect(await run(["a", "admin?"], type({ a: "string" }), input)).toEqual(["1"]);
    expect(await kinds(["a", "admin"], type({ a: "string" }), input)).toEqual(["admin missing"]);
    const loose = z.union([z.looseObject({ a: z.string() }), z.null()]);
    expect(await run([["a", "...more"]], loose, input, IGNORE)).toEqual([{ a: "1" }]);
  });

  test("a value that the schema declares or checks does arrive, whatever it is", async () => {
    const anything = z.union([z.object({ meta: z.unknown().optional() }), z.null()]);
    for (const schema of [anything, type({ meta: "unknown" }), z.record(z.string(), z.number())])
      expect(await run(["meta?"], schema, { meta: 1 })).toEqual([1]);
  });

  test("a schema that declares its names runs once", async () => {
    const check = vi.fn(() => true);
    await run(["a"], v.pipe(v.object({ a: v.string() }), v.check(check)), { a: "1", x: 1 }, IGNORE);
    expect(check).toHaveBeenCalledTimes(1);
  });

  test("a value that contains itself is not walked", async () => {
    const cvc = [];
    cvc.push(cvc);
    expect(await run(["kind"], payment(z.array(z.unknown())), { kind: "card", cvc })).toEqual(["card"]);
  });

  test("a union has the same limit on unknown names as an object", async () => {
    const flood = (length) => ({
      kind: "cash",
      ...Object.fromEntries(Array.from({ length }, (_, index) => [`key${index}`, 1])),
    });
    expect(await run(["kind"], payment(z.string()), flood(1001), IGNORE)).toEqual(["cash"]);
    expect(await issues(["kind"], payment(z.string()), flood(10_001))).toMatchObject([
      { message: expect.stringContaining("10,000") },
    ]);
  });

  test("a blank field does not become the text undefined", async () => {
    const schema = z.object({ name: z.coerce.string(), tags: z.array(z.string()) });
    expect(await kinds(["name", "tags"], schema, query("name=&tags=x"), FORM)).toEqual(["name missing"]);
    const renamed = schema.transform(({ name }) => ({ who: name }));
    expect(await kinds(["who"], renamed, query("tags=x"), FORM)).toEqual(["name missing"]);
    const box = z.object({ agree: z.coerce.boolean() }).transform(({ agree }) => ({ yes: agree }));
    expect(await run(["yes"], box, query(""), FORM)).toEqual([false]);
  });

  test("a schema that stops at the first fault gets each list of one", async () => {
    const schema = v.config(v.object({ a: v.array(v.string()), b: v.array(v.string()) }), {
      abortEarly: true,
    });
    expect(await run(["a", "b"], schema, query("a=1&b=2"), FORM)).toEqual([["1"], ["2"]]);
  });

  test("no cell moves to another row where a table is sent column by column", async () => {
    const list = z.array(z.string().optional());
    const text = "n[]=a&n[]=b&n[]=c&q[]=1&q[]=&q[]=3";
    for (const schemas of [{ n: list, q: list }, z.object({ n: list, q: list })])
      expect((await run(["n", "q"], schemas, query(text), FORM))[1]).toEqual(["1", undefined, "3"]);
  });

  test("a list with brackets is not lost where forms are not read", async () => {
    const a = z.array(z.string()).optional();
    for (const schemas of [{ a }, z.object({ a })])
      expect(await issues(["a?"], schemas, query("a[]=1&a[]=2"), IGNORE)).toMatchObject([
        { name: "a", message: expect.stringContaining("only with the option form") },
      ]);
  });

  test("an issue inside a value has its path, and its message has that once", async () => {
    const x = type({ y: "number[]" });
    for (const schemas of [{ x }, type({ x })]) {
      const [{ path, message }] = await issues(["x"], schemas, { x: { y: ["1"] } });
      expect(path).toEqual(["x", "y", 0]);
      expect(message.match(/y(\[0\]|\.0)/g)).toHaveLength(1);
    }
    expect(await issues(["x"], { x }, { x: 1 })).toEqual([
      expect.not.objectContaining({ path: expect.anything() }),
    ]);
  });

  test("a message that starts with its path, as in ArkType 2, gets no second one", async () => {
    const issue = { message: "x.y[0] must be a number", problem: "must be a number", path: ["x", "y", 0] };
    const schema = { "~standard": { version: 1, vendor: "test", validate: () => ({ issues: [issue] }) } };
    expect(await issues(["x"], schema, { x: 1 })).toMatchObject([
      { message: issue.message, path: issue.path },
    ]);
  });

  test("Effect's message on a list's length is kept", async () => {
    const a = Schema.toStandardSchemaV1(Schema.Array(Schema.String).check(Schema.isMinLength(2)));
    expect((await issues(["a"], { a }, query("a=x"), FORM))[0].message).toContain("length of at least 2");
  });
});
