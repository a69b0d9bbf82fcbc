// Input that must not be misread, with one schema for each name and with one for the whole.

import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { echo, ENTRIES, through } from "../../../test/support/entries.js";
import { InvalidArgumentsError, InvocationError, params } from "../../index.js";

const query = (text) => new URLSearchParams(text);
const FORM = { form: true };
const LENIENT = { form: true, unknown: "ignore" };

describe.each(
  ENTRIES.flatMap(([name, make]) => [
    [`${name}, for each name`, make],
    [`${name}, for the whole`, (f, shape, options) => make(f, z.object(shape), options)],
  ]),
)("%s", (_, make) => {
  const { run, issues, kinds } = through(make);

  test.each([
    ["price=", FORM],
    ["", FORM],
    ["price=", {}],
  ])("a blank price is no 0: %j %j", async (text, options) => {
    const price = z.preprocess((x) => (x === "" ? undefined : x), z.coerce.number());
    expect(await issues(["price"], { price }, query(text), options)).toMatchObject([{ name: "price" }]);
  });

  test("a fallback does not swallow one choice", async () => {
    const shape = {
      tags: z.array(z.enum(["a"])).catch([]),
      ids: z.array(z.string()),
      n: z.number().catch(1),
    };
    const names = ["tags", "ids", "n"];
    expect(await run(names, shape, query("tags=a&ids=1&n=x"), FORM)).toEqual([["a"], ["1"], 1]);
    expect(await run(names, shape, query("tags=b&n=x"), FORM)).toEqual([[], [], 1]);
  });

  test("a text that a schema takes as it is, or splits, stays its own", async () => {
    const split = z.preprocess((text) => String(text).split(","), z.array(z.string()));
    const shape = { either: z.union([z.string(), z.array(z.string())]).catch(""), split };
    expect(await run(["either", "split"], shape, query("either=a&split=a,b"), FORM)).toEqual([
      "a",
      ["a", "b"],
    ]);
  });

  test("a table of one row is held to what one of two is", async () => {
    const shape = { name: z.array(z.string()), qty: z.array(z.string()) };
    for (const text of ["name[]=a&qty[]=", "name[]=a&qty[]=&name[]=b&qty[]=2"])
      expect(await kinds(["name", "qty"], shape, query(text), FORM)).toEqual(["qty invalid"]);
    expect(await run(["name", "qty"], shape, query("name[]=&qty[]="), FORM)).toEqual([[], []]);
  });

  test.each([
    [query("address.city=Oslo"), LENIENT],
    [query("address[city]=Oslo"), { unknown: "ignore" }],
    [{ "address.city": "Oslo" }, { unknown: "ignore" }],
    [query("address.city=Oslo"), FORM],
  ])("a nested field is refused, with the way round %#", async (input, options) => {
    const address = z.object({ city: z.string() }).optional();
    expect(await issues(["address?"], { address }, input, options)).toMatchObject([
      { message: expect.stringMatching(/"address.city]?".*build the object first/) },
    ]);
    expect(await run(["address?"], { address }, input, { ...options, ignore: [/city/] })).toEqual([]);
  });

  test("a list's own message is kept", async () =>
    expect(
      await issues(["tags"], { tags: z.array(z.string()).min(2, "Pick two") }, query("tags=a"), FORM),
    ).toEqual([{ name: "tags", kind: "invalid", message: "Pick two" }]));

  test("React's empty file is blank", async () => {
    const data = new FormData();
    data.append("photo", new File([], "undefined"));
    expect(await run(["photo?"], { photo: z.file().optional() }, data, FORM)).toEqual([]);
  });

  test("checkboxes that carry ids are lists, and those that say on cannot be placed", async () => {
    const shape = { read: z.array(z.string()), write: z.array(z.string()) };
    const text = "read=al&write=al&read=bo&read=cy&write=cy";
    expect(await run(["read", "write"], shape, query(text), FORM)).toEqual([
      ["al", "bo", "cy"],
      ["al", "cy"],
    ]);
    expect(
      await kinds(["read", "write"], shape, query(text.replace(/write=\w+/g, "write=on")), FORM),
    ).toEqual(["write invalid"]);
  });

  test("an unticked box is false, and a blank is missing in the words of its schema", async () => {
    const shape = { agree: z.coerce.boolean(), name: z.string().min(1, "Enter a name") };
    expect(await run(["agree", "name"], shape, query("name=al"), FORM)).toEqual([false, "al"]);
    expect(await issues(["agree", "name"], shape, query("name="), FORM)).toEqual([
      { name: "name", kind: "missing", message: "Enter a name" },
    ]);
  });

  test("a form in the second place is the program's mistake", async () => {
    const onInvalid = vi.fn();
    const save = make(params("a?").build(echo), { a: z.string().optional() }, { form: true, onInvalid });
    const error = await (async () => save({}, query("a=1")))().catch((error) => error);
    expect([error instanceof InvocationError, error instanceof InvalidArgumentsError]).toEqual([true, false]);
    expect(error.message).toContain("second argument, as useActionState passes it");
    expect(onInvalid).not.toHaveBeenCalled();
  });
});

test.each([v.pipe(v.array(v.string()), v.minLength(2, "Pick two")), type("string[] >= 2")])(
  "other libraries keep a list's own message too %#",
  async (tags) =>
    expect(await through(ENTRIES[0][1]).issues(["tags"], { tags }, query("tags=a"), FORM)).toMatchObject([
      { message: expect.stringMatching(/Pick two|at least 2/) },
    ]),
);
