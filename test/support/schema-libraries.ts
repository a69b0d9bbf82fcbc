// The same schemas in each library whose names are read, for the tests of one schema for the whole input.
//
// Each library has its fields, and makes an object of them, a union of objects, and schemas around those. A way that a
// library lacks is left out. `rest` adds a check that each further name has a text.

import { type } from "arktype";
import { Schema, SchemaTransformation } from "effect";
import * as t from "io-ts";
import Joi from "joi";
import * as v from "valibot";
import * as yup from "yup";
import { z } from "zod";
import * as mini from "zod/mini";
import { z as z3 } from "zod/v3";

const zodOf = (z) => ({
  tag: (value) => z.literal(value),
  text: z.string(),
  lenient: z.coerce.number().catch(1),
  anything: z.unknown().optional(),
  list: z.array(z.string()),
  object: (fields) => z.object(fields),
  loose: (fields) => z.object(fields).passthrough(),
  rest: (fields) => z.object(fields).catchall(z.string()),
  union: (members) => z.union(members),
  wrapped: (schema) => z.lazy(() => schema.nullable().readonly()),
  refined: (schema, check) => schema.refine(check),
  transformed: (schema, change) => schema.transform(change),
});

export const LIBRARIES = Object.entries({
  "Zod 4": zodOf(z),
  "Zod 3": zodOf(z3),
  "Zod Mini": {
    tag: (value) => mini.literal(value),
    text: mini.string(),
    lenient: mini.catch(mini.coerce.number(), 1),
    anything: mini.optional(mini.unknown()),
    list: mini.array(mini.string()),
    object: (fields) => mini.object(fields),
    loose: (fields) => mini.looseObject(fields),
    rest: (fields) => mini.catchall(mini.object(fields), mini.string()),
    union: (members) => mini.union(members),
    wrapped: (schema) => mini.readonly(mini.nullable(schema)),
    refined: (schema, check) => schema.check(mini.refine(check)),
    transformed: (schema, change) => mini.pipe(schema, mini.transform(change)),
  },
  Valibot: {
    tag: (value) => v.literal(value),
    text: v.string(),
    lenient: v.fallback(v.pipe(v.string(), v.digits(), v.transform(Number)), 1),
    anything: v.optional(v.unknown()),
    list: v.array(v.string()),
    object: (fields) => v.object(fields),
    loose: (fields) => v.looseObject(fields),
    rest: (fields) => v.objectWithRest(fields, v.string()),
    union: (members) => v.union(members),
    wrapped: (schema) => v.pipe(v.nullable(schema), v.readonly()),
    refined: (schema, check) => v.pipe(schema, v.check(check)),
    transformed: (schema, change) => v.pipe(schema, v.transform(change)),
  },
  ArkType: {
    tag: (value) => type.unit(value),
    text: "string",
    lenient: type("string")
      .pipe((text) => Number(text) || 1)
      .default("1"),
    anything: "unknown?",
    list: "string[]",
    object: (fields) => type({ "+": "delete", ...fields }),
    loose: (fields) => type(fields),
    union: ([one, other]) => one.or(other),
    wrapped: (schema) => schema.or("null"),
    refined: (schema, check) => schema.narrow(check),
    transformed: (schema, change) => schema.pipe(change),
  },
  Effect: {
    tag: (value) => Schema.Literal(value),
    text: Schema.String,
    lenient: Schema.optionalKey(Schema.NumberFromString),
    anything: Schema.optionalKey(Schema.Unknown),
    list: Schema.Array(Schema.String),
    object: (fields) => Schema.Struct(fields),
    union: (members) => Schema.Union(members),
    wrapped: (schema) => Schema.suspend(() => Schema.NullOr(schema)),
    refined: (schema, check) => schema.check(Schema.makeFilter(check)),
    transformed: (schema, change) =>
      schema.pipe(
        Schema.decodeTo(
          Schema.Unknown,
          SchemaTransformation.transform({ decode: change, encode: (value) => value }),
        ),
      ),
    finished: (schema) => Schema.toStandardSchemaV1(schema),
  },
  "io-ts": {
    tag: (value) => t.literal(value),
    text: t.string,
    lenient: new t.Type("lenient", t.number.is, (value) => t.success(Number(value) || 1), t.identity),
    anything: t.unknown,
    list: t.array(t.string),
    object: (fields) => t.exact(t.type(fields)),
    loose: (fields) => t.type(fields),
    union: (members) => t.union(members),
    wrapped: (schema) => t.recursion("wrapped", () => t.union([t.readonly(schema), t.null])),
    refined: (schema, check) => t.refinement(schema, check),
  },
  Yup: {
    tag: (value) => yup.string().oneOf([value]).required(),
    text: yup.string().required(),
    lenient: yup
      .number()
      .transform((value) => value || 1)
      .default(1),
    anything: yup.mixed(),
    list: yup.array(yup.string()).required(),
    object: (fields) => yup.object(fields),
    wrapped: (schema) => schema.nullable(),
    refined: (schema, check) => schema.test("counted", "No", check),
  },
  Joi: {
    tag: (value) => Joi.valid(value).required(),
    text: Joi.string().required(),
    lenient: Joi.number().failover(1).default(1),
    anything: Joi.any(),
    list: Joi.array().items(Joi.string()).required(),
    object: (fields) => Joi.object(fields).prefs({ stripUnknown: true }),
    loose: (fields) => Joi.object(fields).unknown(),
    wrapped: (schema) => Joi.alternatives().try(schema, Joi.string()),
    refined: (schema, check) => schema.custom((value) => (check(value), value)),
    transformed: (schema, change) => schema.custom(change),
  },
});
