// Properties of how a form is read, over schemas that coerce, preprocess, fall back, default and transform.

import { type } from "arktype";
import fc from "fast-check";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { IS_FULL } from "../../../test/support/sweep.js";
import { params, validated } from "../../index.js";

const blankless = (value) => (value === "" ? undefined : value);

/** Each library's schemas for one value, its list of them, what it can put round either, and its object. */
const LIBRARIES = {
  Zod: {
    items: [
      z.string(),
      z.enum(["a", "b"]),
      z.coerce.number(),
      z.coerce.number().positive(),
      z.coerce.date(),
      z.coerce.string().min(2),
    ],
    list: (item) => z.array(item),
    layers: [
      (schema) => z.preprocess(blankless, schema),
      (schema, fallback) => schema.catch(fallback),
      (schema, fallback) => schema.default(fallback),
      (schema) => schema.transform((value) => ({ value })),
    ],
    object: (shape) => z.object(shape),
  },
  Valibot: {
    items: [v.string(), v.picklist(["a", "b"]), v.pipe(v.unknown(), v.transform(Number), v.number())],
    list: (item) => v.array(item),
    layers: [
      (schema) => v.pipe(v.unknown(), v.transform(blankless), schema),
      (schema, fallback) => v.fallback(schema, fallback),
      (schema, fallback) => v.optional(schema, fallback),
      (schema) =>
        v.pipe(
          schema,
          v.transform((value) => ({ value })),
        ),
    ],
    object: (shape) => v.object(shape),
  },
  ArkType: {
    items: [
      type("string"),
      type("'a' | 'b'"),
      type("string.numeric.parse"),
      type("unknown").pipe((value) => Number(value), type("number")),
    ],
    list: (item) => item.array(),
    layers: [
      (schema) => type("unknown").pipe(blankless, (value) => schema(value)),
      (schema, fallback) =>
        type("unknown").pipe((value) => (schema(value) instanceof type.errors ? fallback : schema(value))),
      (schema) => schema.pipe((value) => ({ value })),
    ],
    object: (shape) => type(shape),
  },
};

const REFUSED = Symbol("refused");

function outputOf(schema, value) {
  const outcome = schema["~standard"].validate(value);
  return outcome.issues ? REFUSED : outcome.value;
}

describe.each(Object.entries(LIBRARIES))("%s", (_, { items, list, layers, object }) => {
  const cases = fc
    .record({
      item: fc.constantFrom(...items),
      isList: fc.boolean(),
      around: fc.shuffledSubarray(layers, { maxLength: 2 }),
      sent: fc.array(fc.constantFrom("a", "b", "1", "0", "-2", " ", "a,b", ""), { maxLength: 3 }),
      isWhole: fc.boolean(),
      form: fc.boolean(),
    })
    .map(({ item, isList, around, ...others }) => ({
      schema: around.reduce(
        (schema, layer) => layer(schema, isList ? [] : "fallback"),
        isList ? list(item) : item,
      ),
      isList,
      ...others,
    }));

  function received({ schema, sent, isWhole, form }) {
    const schemas = isWhole ? object({ x: schema }) : { x: schema };
    const check = validated(
      params("x").build((x) => x),
      schemas,
      { form, onInvalid: () => REFUSED },
    );
    return check(new URLSearchParams(sent.map((value) => ["x", value])));
  }

  const holds = (property) =>
    fc.assert(fc.property(cases, property), { seed: 31, numRuns: IS_FULL ? 2000 : 150 });
  const filledOf = ({ sent, form }) => sent.filter((value) => !form || value !== "");

  test("a field for a list is read as one, whether it is sent once or more often", () =>
    holds((one) => {
      const filled = filledOf(one);
      fc.pre(one.isList && filled.length > 0 && filled[0] !== "");
      expect(received(one)).toEqual(outputOf(one.schema, filled));
    }));

  test("any other field gets what its schema gives for what was sent", () =>
    holds((one) => {
      const filled = filledOf(one);
      fc.pre(!one.isList && filled.length > 0);
      expect([REFUSED, outputOf(one.schema, filled.length > 1 ? filled : filled[0])]).toContainEqual(
        received(one),
      );
      if (filled.length === 1) expect(received(one)).toEqual(outputOf(one.schema, filled[0]));
    }));

  test("an absent field is refused, is an empty list, or is what the schema makes of nothing", () =>
    holds((one) => {
      const allowed = [
        REFUSED,
        ...(one.isList && one.form ? [outputOf(one.schema, [])] : []),
        ...(one.isWhole ? [outputOf(object({ x: one.schema }), {})?.x] : []),
      ];
      expect(allowed).toContainEqual(received({ ...one, sent: one.form ? one.sent.map(() => "") : [] }));
    }));
});
