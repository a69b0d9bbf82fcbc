// `validated` with one schema for the whole, beside that schema called directly.

import { type } from "arktype";
import { Schema } from "effect";
import fc from "fast-check";
import * as t from "io-ts";
import Joi from "joi";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import * as yup from "yup";
import { z } from "zod";
import * as mini from "zod/mini";
import { z as z3 } from "zod/v3";
import { ENTRIES, through } from "../../../../test/support/entries.js";
import { IS_FULL } from "../../../../test/support/sweep.js";
import { asSchemas } from "../../fp-ts/codecs.js";

// Every schema knows `kind`, and `cvc` and `note` where it says so. None knows `admin` or `x`.
const card = { kind: z.literal("card"), cvc: z.string().length(3), note: z.string().optional() };
const cash = { kind: z.literal("cash"), note: z.string().optional() };
const vCard = { kind: v.literal("card"), cvc: v.pipe(v.string(), v.length(3)), note: v.optional(v.string()) };
const vCash = { kind: v.literal("cash"), note: v.optional(v.string()) };
const aCard = type({ kind: "'card'", cvc: "string == 3", "note?": "string" });
const aCash = type({ kind: "'cash'", "note?": "string" });
const note = Schema.optionalKey(Schema.String);
const eCard = Schema.Struct({
  kind: Schema.Literal("card"),
  cvc: Schema.String.check(Schema.isMinLength(3)),
  note,
});
const eCash = Schema.Struct({ kind: Schema.Literal("cash"), note });
const three = t.refinement(t.string, (text) => text.length === 3);
const tCard = t.intersection([
  t.type({ kind: t.literal("card"), cvc: three }),
  t.partial({ note: t.string }),
]);
const tCash = t.intersection([t.type({ kind: t.literal("cash") }), t.partial({ note: t.string })]);
const card3 = z3.object({
  kind: z3.literal("card"),
  cvc: z3.string().length(3),
  note: z3.string().optional(),
});
const cash3 = z3.object({ kind: z3.literal("cash"), note: z3.string().optional() });
const differ = ({ cvc, note }) => cvc !== note;
const effect = (schema, parseOptions) => Schema.toStandardSchemaV1(schema, { parseOptions });

const SCHEMAS = Object.entries({
  "Zod object": z.object(card),
  "Zod strict object": z.strictObject(card),
  "Zod loose object": z.looseObject(card),
  "Zod refinement": z.object(card).refine(differ),
  "Zod union": z.union([z.object(card), z.object(cash)]),
  "Zod union of strict objects": z.union([z.strictObject(card), z.strictObject(cash)]),
  "Zod tagged union": z.discriminatedUnion("kind", [z.object(card), z.looseObject(cash)]),
  "Zod intersection": z.object({ kind: card.kind, note: card.note }).and(z.object({ cvc: card.cvc })),
  "Zod preprocessing": z.preprocess((input) => structuredClone(input), z.looseObject(card)),
  "Zod asynchronous refinement": z
    .union([z.object(card), z.object(cash)])
    .refine(async (one) => differ({ cvc: 1, ...one })),
  "Valibot object": v.object(vCard),
  "Valibot loose object": v.looseObject(vCard),
  "Valibot tagged union": v.variant("kind", [v.strictObject(vCard), v.object(vCash)]),
  "Valibot first fault": v.config(v.union([v.strictObject(vCard), v.strictObject(vCash)]), {
    abortEarly: true,
  }),
  "ArkType object": aCard,
  "ArkType strict object": aCard.onUndeclaredKey("reject"),
  "ArkType union": aCard.or(aCash),
  "ArkType refinement": aCard.narrow(differ),
  "Effect object": effect(eCard),
  "Effect union": effect(Schema.Union([eCard, eCash])),
  "Effect strict first fault": effect(Schema.Union([eCard, eCash]), {
    errors: "first",
    onExcessProperty: "error",
  }),
  "io-ts intersection": tCard,
  "io-ts union": t.union([tCard, tCash]),
  "io-ts exact": t.exact(tCard),
  "Zod 3 refinement": card3.refine(differ),
  "Zod 3 tagged union": z3.discriminatedUnion("kind", [card3, cash3.passthrough()]),
  "Zod Mini union": mini.union([mini.object(card), mini.looseObject(cash)]),
  "Yup asynchronous object": yup.object({
    kind: yup.string().oneOf(["card"]).required(),
    cvc: yup.string().length(3).required(),
    note: yup.string(),
  }),
  "Joi object": Joi.object({
    kind: Joi.valid("card").required(),
    cvc: Joi.string().length(3).required(),
    note: Joi.string(),
  }),
});

const texts = (...values) => fc.constantFrom(...values);
const inputs = fc.record(
  {
    kind: texts("card", "card", "card", "cash", "gold"),
    cvc: texts("123", "123", "123", "1"),
    note: texts("123", "hi"),
    admin: texts("yes"),
    x: texts("1"),
  },
  { requiredKeys: ["kind"], noNullPrototype: true },
);
const settings = fc.record({ form: fc.boolean(), unknown: texts("reject", "ignore") });
const declarations = texts(["kind"], ["kind", "note?"], ["kind", "cvc?", "note?", "admin?"]);

/** What the documented rules on names make of the schema's own verdict: the arguments, or `undefined` for a refusal. */
async function expectedOf(schema, names, input, { unknown }) {
  const parameters = names.map((name) => name.replace("?", ""));
  const known = ["kind", "note", ...(input.kind === "cash" ? [] : ["cvc"])];
  const entries = Object.entries(input).filter(([name]) => known.includes(name) || parameters.includes(name));
  if (unknown === "reject" && entries.length < Object.keys(input).length) return undefined;
  const { issues, value } = await asSchemas(schema)["~standard"].validate(Object.fromEntries(entries));
  return issues ? undefined : parameters.map((name) => (known.includes(name) ? value[name] : undefined));
}

describe.each(SCHEMAS)("%s", (title, schema) => {
  const entries = ENTRIES.filter(
    ([name]) =>
      (!/io-ts/.test(title) || /^try/.test(name)) && (!/asynchronous/.test(title) || /Async/.test(name)),
  );

  test.each(entries)("%s agrees with it", async (_, make) => {
    let runs = 0;
    const property = fc.asyncProperty(inputs, declarations, settings, async (input, names, options) => {
      // Of a union without a tag, one member may know a name that the other refuses. That refusal then stands.
      const isAmbiguous = /strict|first fault/.test(title) && input.kind === "cash" && "cvc" in input;
      const expected = await expectedOf(schema, names, input, options);
      const sent = options.form ? new URLSearchParams(input) : input;
      const actual = await through(make)
        .run(names, schema, sent, options)
        .then(
          (args) => names.map((_, index) => args[index]),
          (error) => (error.issues?.length ? undefined : Promise.reject(error)),
        );
      if (actual) runs++;
      if (actual || !isAmbiguous) expect(actual).toEqual(expected);
    });
    await fc.assert(property, { seed: 39, numRuns: IS_FULL ? 1000 : 120 });
    expect(runs).toBeGreaterThan(5);
  });
});
