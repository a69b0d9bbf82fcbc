// The schema runs once, on the real input, and nothing that it gives for a declared name is lost.

import * as D from "io-ts/lib/Decoder.js";
import Joi from "joi";
import { describe, expect, test, vi } from "vitest";
import * as yup from "yup";
import { z } from "zod";
import { z as z3 } from "zod/v3";
import { ENTRIES, through } from "../../../../test/support/entries.js";

const query = (text) => new URLSearchParams(text);
const FORM = { form: true };
const IGNORE = { unknown: "ignore" };

/** `schema` as one of a library that has no reader. */
const hidden = (schema, validate = schema["~standard"].validate) => ({
  "~standard": { version: 1, vendor: "other", validate },
});

describe.each(ENTRIES)("%s", (_, make) => {
  const { run, issues, kinds } = through(make);

  test("a lenient field that a transform renames keeps its value", async () => {
    const schema = z3
      .object({ page: z3.coerce.number().catch(1) })
      .transform(({ page }) => ({ offset: (page - 1) * 10 }));
    expect(await run(["offset"], schema, { page: "3" }, IGNORE)).toEqual([20]);
  });

  test("a field that refers to another is checked", async () => {
    const schema = Joi.object({ word: Joi.string(), again: Joi.ref("word") });
    expect(await kinds(["word"], schema, { word: "a", again: "b" }, IGNORE)).toEqual(["again invalid"]);
  });

  test("an optional list that is left blank does not become an empty one", async () => {
    const schema = z
      .object({ email: z.string().optional(), phones: z.array(z.string()).optional() })
      .refine(({ email, phones }) => email || phones, { path: ["phones"] });
    for (const one of [schema, hidden(schema)])
      expect(await kinds(["email?", "phones?"], one, query("email=&phones="), FORM)).toEqual([
        "phones missing",
      ]);
  });

  test("a field's check sees the real value once, and no other text", async () => {
    const useOnce = vi.fn(() => true);
    const schema = z.object({ code: z.string().refine(useOnce), tags: z.array(z.string()) });
    expect(await run(["code", "tags"], schema, query("code=1&tags=a"), FORM)).toEqual(["1", ["a"]]);
    expect(useOnce.mock.calls).toEqual([["1"]]);
  });

  test("a single value stays single if its field takes that, and becomes a list for a fallback", async () => {
    const texts = z.array(z.string());
    const schema = z.object({
      either: z.union([z.string(), texts]),
      lenient: texts.catch([]),
      some: texts.min(1),
    });
    expect(await run(["either", "lenient", "some"], schema, query("either=a&lenient=b&some=c"))).toEqual([
      "a",
      ["b"],
      ["c"],
    ]);
  });

  test("a blank field does not become the text undefined in Zod 3", async () =>
    expect(await kinds(["name"], z3.object({ name: z3.coerce.string() }), query("name="), FORM)).toEqual([
      "name missing",
    ]));

  test("a further name that a catchall checks arrives, if the function takes further keys", async () => {
    const schema = z.object({ name: z.string() }).catchall(z.string());
    expect(await run(["name", ["...more"]], schema, { name: "a", x: "1" })).toEqual(["a", { x: "1" }]);
    expect(await kinds(["name", ["...more"]], schema, { name: "a", x: 1 })).toEqual(["x invalid"]);
    expect(await kinds(["name"], schema, { name: "a", x: "1" })).toEqual(["x unknown"]);
  });

  test("a name that only another member declares is unknown if the output lacks it", async () => {
    const schema = z.union([z.object({ a: z.string() }), z.object({ b: z.string() })]);
    expect(await kinds(["a?"], schema, { a: "1", b: "2" })).toEqual(["b unknown"]);
    expect(await run(["a?"], schema, { a: "1", b: "2" }, IGNORE)).toEqual(["1"]);
  });

  test("a schema that prepares its input gets all of it, and what it passes through does not arrive", async () => {
    const toCamelCase = ({ is_admin, user_name }) => ({ name: user_name, isAdmin: is_admin });
    const schema = z.preprocess(toCamelCase, z.looseObject({ name: z.string() }));
    expect(await run(["name", "isAdmin?"], schema, { user_name: "a", is_admin: "yes" })).toEqual(["a"]);
  });

  test("no input at all is taken if the schema takes it", async () => {
    const schema = z.object({ limit: z.number().optional() });
    expect(await run(["limit?"], schema.default({ limit: 5 }), undefined)).toEqual([5]);
    expect(await issues(["limit?"], schema, undefined)).toMatchObject([
      { message: expect.stringContaining("not undefined") },
    ]);
  });

  test("a schema that hides its names gets the whole input, and its own strictness decides", async () => {
    const fields = { a: z.string(), again: z.string() };
    const input = { a: "1", again: "1", x: 1, _csrf: "2" };
    expect(await run(["a"], hidden(z.object(fields)), input)).toEqual(["1"]);
    expect(await kinds(["a"], hidden(z.strictObject(fields)), input, IGNORE)).toEqual([" invalid"]);
    expect(await run(["a"], hidden(z.strictObject(fields)), input, { ignore: ["x", "_csrf"] })).toEqual([
      "1",
    ]);
  });

  test("it runs again for a form, three times at most", async () => {
    const list = z.array(z.string());
    const schema = z.object({ tags: list, ids: list, agree: z.coerce.boolean(), name: z.coerce.string() });
    const names = ["tags", "ids", "agree", "name"];
    expect(await run(names, hidden(schema), query("tags=a&name=b"), FORM)).toEqual([["a"], [], false, "b"]);
    expect(await kinds(names, hidden(schema), query("tags=a"), FORM)).toEqual(["name missing"]);

    const validate = vi.fn(() => ({
      issues: [{ message: "No", path: [`key${validate.mock.calls.length}`] }],
    }));
    expect(await issues(["a"], hidden(schema, validate), query("a=1"), FORM)).not.toEqual([]);
    expect(validate).toHaveBeenCalledTimes(4);
  });

  test("an issue whose path is a text is reported under its first key", async () => {
    const schema = hidden(undefined, () => ({ issues: [{ message: "No", path: "address.city" }] }));
    expect(await issues(["address"], schema, { address: {} })).toMatchObject([
      { name: "address", path: ["address", "city"] },
    ]);
  });
});

describe.each(ENTRIES.filter(([name]) => name.endsWith("Async")))("%s", (_, make) => {
  const { run, kinds } = through(make);

  test("an upload reaches the function", async () => {
    const [form, file] = [new FormData(), new File(["a"], "a.txt")];
    form.set("k", "1");
    form.set("f", file);
    expect(await run(["k", "f?"], yup.object({ k: yup.string(), f: yup.mixed() }), form, FORM)).toEqual([
      "1",
      file,
    ]);
  });

  test("an asynchronous check of a union runs once, however many names are unknown", async () => {
    const check = vi.fn(async () => false);
    const schema = z.union([z.object({ a: z.string().refine(check) }), z.object({ b: z.number() })]);
    const unknown = Object.fromEntries(Array.from({ length: 30 }, (_, index) => [`key${index}`, 1]));
    expect(await kinds(["a?"], schema, { a: "1", ...unknown })).toHaveLength(31);
    expect(check).toHaveBeenCalledTimes(1);
  });
});

test("a Decoder hides its names, and a form's lists are read all the same", async () => {
  const { run } = through(new Map(ENTRIES).get("tryInvoke"));
  const decoder = D.struct({ tags: D.array(D.string), ids: D.array(D.string) });
  expect(await run(["tags", "ids"], decoder, query("tags=a&x=1"), FORM)).toEqual([["a"], []]);
});
