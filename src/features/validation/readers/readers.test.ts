// Each reader against its real library: generated schemas beside their own output, and what cannot be read.

import { type } from "arktype";
import { Schema } from "effect";
import fc from "fast-check";
import * as t from "io-ts";
import Joi from "joi";
import * as v from "valibot";
import { describe, expect, test, vi } from "vitest";
import * as yup from "yup";
import { z } from "zod";
import { z as z3 } from "zod/v3";
import { ENTRIES, through } from "../../../../test/support/entries.js";
import { LIBRARIES } from "../../../../test/support/schema-libraries.js";
import { IS_FULL } from "../../../../test/support/sweep.js";
import { asSchemas } from "../../fp-ts/codecs.js";
import { runAsync, runnable } from "../running.js";
import { shapeOf } from "./reading.js";

/** It takes codecs and asynchronous schemas, and Yup's always are. */
const { run } = through(new Map(ENTRIES).get("tryInvokeAsync"));

const plans = fc.record({
  further: fc.constantFrom("object", "loose", "rest"),
  isUnion: fc.boolean(),
  isWrapped: fc.boolean(),
  renames: fc.boolean(),
  form: fc.boolean(),
});
const inputs = fc.record(
  {
    kind: fc.constantFrom("a", "a", "a", "b", "c"),
    title: fc.constant("Looms"),
    page_size: fc.constantFrom("50", "many"),
    meta: fc.constant("anything"),
    admin: fc.constant("yes"),
  },
  { requiredKeys: ["kind"], noNullPrototype: true },
);

/** The schema that `plan` describes, and what it turned out to be, since no library has every way. */
function schemaOf(library, plan, check) {
  const {
    tag,
    text,
    lenient,
    anything,
    union,
    wrapped,
    refined,
    transformed,
    finished = (schema) => schema,
  } = library;
  const further = library[plan.further] ? plan.further : "object";
  const member = (kind) =>
    library[further]({ kind: tag(kind), title: text, page_size: lenient, meta: anything });
  const renames = plan.renames && !!transformed;
  const checked = refined(plan.isUnion && union ? union([member("a"), member("b")]) : member("a"), check);
  const changed = renames
    ? transformed(checked, ({ page_size, ...others }) => ({ ...others, size: page_size }))
    : checked;
  return { schema: finished(plan.isWrapped ? wrapped(changed) : changed), further, renames };
}

test.each(LIBRARIES)(
  "with %s, the function gets the schema's own output, from one run",
  async (_, library) => {
    let accepted = 0;
    const property = fc.asyncProperty(plans, inputs, async (plan, input) => {
      const check = vi.fn(() => true);
      const { schema, further, renames } = schemaOf(library, plan, check);
      const own = await runAsync(runnable(asSchemas(schema)), input);
      const runs = check.mock.calls.length;
      check.mockClear();

      const names = ["kind", "title", renames ? "size" : "page_size", "meta", "admin"];
      const args = await run(
        names.map((name) => `${name}?`),
        schema,
        plan.form ? new URLSearchParams(input) : input,
        { form: plan.form },
      ).catch((error) => (error.issues ? undefined : Promise.reject(error)));
      expect(!!args).toBe(!own.issues);
      expect(check).toHaveBeenCalledTimes(runs);
      if (!args) return;
      accepted++;
      expect(runs).toBe(1);
      const checked = further === "rest" ? own.value : { ...own.value, admin: undefined };
      expect(names.map((_, index) => args[index])).toEqual(names.map((name) => checked[name]));
    });
    await fc.assert(property, { seed: 48, numRuns: IS_FULL ? 600 : 80 });
    expect(accepted).toBeGreaterThan(10);
  },
);

test.each(LIBRARIES)("with %s, a form's lists are read, and the whole runs once", async (_, library) => {
  const { object, text, list, refined, finished = (schema) => schema } = library;
  const check = vi.fn(() => true);
  const schema = finished(refined(object({ title: text, tags: list, ids: list }), check));
  const args = await run(["title", "tags", "ids"], schema, new URLSearchParams("title=a&tags=b"), {
    form: true,
  });
  expect(args).toEqual(["a", ["b"], []]);
  expect(check).toHaveBeenCalledTimes(1);
});

test.each([
  ["Zod 4", z.partialRecord(z.enum(["a", "b"]), z.string())],
  ["Zod 3", z3.record(z3.enum(["a", "b"]), z3.string())],
  ["Valibot", v.record(v.picklist(["a", "b"]), v.string())],
])("with %s, the listed keys of a record are its names", async (_, schema) =>
  expect(await run(["a", "b?"], schema, { a: "x", c: "y" }, { unknown: "ignore" })).toEqual(["x"]),
);

test("a list with a fallback and a transform gets a single value as a list, and checks it once", async () => {
  const check = vi.fn((tag) => tag === "b");
  const tags = z
    .array(z.string().refine(check))
    .catch([])
    .transform((all) => ({ all }));
  const args = await run(["tags"], z.object({ tags }), new URLSearchParams("tags=b"));
  expect(args).toEqual([{ all: ["b"] }]);
  expect(check).toHaveBeenCalledTimes(1);
});

const namesOf = (schema) => {
  const shape = shapeOf(runnable(asSchemas(schema)));
  const names = shape && [...new Set(shape.members.flatMap(({ fields }) => [...fields.keys()]))].sort();
  return names && `${shape.prepares ? "prepared " : ""}${names}`;
};

describe("the names", () => {
  const same = (value) => value;
  const a = z.object({ a: z.string() });
  const effect = Schema.toStandardSchemaV1;

  test.each([
    [a.and(z.object({ b: z.string() })).default({ a: "", b: "" }), "a,b"],
    [a.loose().pipe(z.object({ b: z.string() })), "a,b"],
    [a.pipe(z.object({ b: z.string() })), "a"],
    [z.preprocess(same, a), "prepared a"],
    [
      z3
        .object({ a: z3.string() })
        .brand()
        .and(z3.object({ b: z3.string() })),
      "a,b",
    ],
    [z3.preprocess(same, z3.object({ a: z3.string() })), "prepared a"],
    [v.intersect([v.object({ a: v.string() }), v.optional(v.object({ b: v.string() }))]), "a,b"],
    [v.pipe(v.unknown(), v.transform(same), v.object({ a: v.string() })), "prepared a"],
    [type({ a: "string" }).pipe(type({ b: "string" })), "a,b"],
    [type("unknown").pipe(same, type({ a: "string" })), "prepared a"],
    [effect(Schema.Struct({ a: Schema.String }).pipe(Schema.encodeKeys({ a: "b" }))), "b"],
    [effect(class Row extends Schema.Class("Row")({ a: Schema.String }) {}), "a"],
    [t.intersection([t.type({ a: t.string }), t.partial({ b: t.string })]), "a,b"],
    [yup.object({ a: yup.string() }).camelCase(), "prepared a"],
    [Joi.object({ a: Joi.string() }).rename("b", "a"), "prepared a"],
    [Joi.alternatives().try(Joi.object({ a: Joi.string() }), Joi.object({ b: Joi.string() })), "a,b"],
  ])("are read through wrappers, pipes and intersections %#", (schema, names) =>
    expect(namesOf(schema)).toBe(names),
  );

  const endless = z.lazy(() => z.union([a, endless]));
  const otherwiseBuilt = (vendor) => ({ "~standard": { version: 1, vendor, validate: same } });

  test.each(
    [
      z.union([a, z.custom()]),
      a.and(z.any()),
      a.loose().pipe(z.custom()),
      z.record(z.templateLiteral(["a", z.number()]), z.string()),
      endless,
      z3.union([z3.object({ a: z3.string() }), z3.any()]),
      v.union([v.object({ a: v.string() }), v.lazy(() => v.object({ b: v.string() }))]),
      type({ a: "string", "[/^b/]": "string" }),
      effect(Schema.Union([Schema.Struct({ a: Schema.String }), Schema.Unknown])),
      t.intersection([t.type({ a: t.string }), t.UnknownRecord.pipe(t.type({ b: t.string }))]),
      yup.lazy(() => yup.object({ a: yup.string() })),
      yup.object({ a: yup.string() }).when("$more", (_, schema) => schema.shape({ b: yup.string() })),
      Joi.object({ a: Joi.string() }).pattern(/^b/, Joi.string()),
      Joi.object({ a: Joi.string() }).when(".a", { is: "x", then: Joi.object({ b: Joi.string() }) }),
      ...["arktype", "effect", "io-ts", "joi", "valibot", "yup", "zod", "other"].map(otherwiseBuilt),
    ].map((schema) => [schema]),
  )("are not read at all if a part of them is hidden %#", (schema) =>
    expect(namesOf(schema)).toBeUndefined(),
  );
});
