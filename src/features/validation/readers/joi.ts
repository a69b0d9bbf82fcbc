// Reads Joi, which keeps the parts of a schema in `$_terms`. A condition on the whole chooses by the input, and so
// hides names.

import { NO_OBJECT, objectOf, pipeOf, TRANSFORM, unionOf } from "./shape.js";
import type { Reading } from "./shape.js";

interface Joi {
  readonly type: string;
  readonly _rules: readonly { readonly name: string }[];
  readonly _flags: { readonly match?: string };
  /** A list that was never added to is `null`. */
  readonly $_terms: Partial<Record<"whens" | "externals" | "renames", readonly unknown[] | null>> & {
    readonly keys?: readonly { readonly key: string; readonly schema: Joi }[] | null;
    readonly patterns?: readonly unknown[] | null;
    readonly matches?: readonly { readonly schema?: Joi }[];
  };
}

/** An object without `keys` takes any, and one with patterns knows names that no list has. */
function readParts({ type, _flags, $_terms: { keys, patterns, matches } }: Joi): Reading {
  if (type === "alternatives")
    return _flags.match === "all"
      ? undefined
      : unionOf(matches!.map(({ schema }) => schema && readJoi(schema)));
  if (type !== "object") return /^(string|number|boolean|array)$/.test(type) ? NO_OBJECT : undefined;
  return keys && !patterns?.length
    ? objectOf(
        keys.map(({ key, schema }) => [key, { schema }]),
        "passed",
      )
    : undefined;
}

export function readJoi(schema: Joi): Reading {
  const { whens, externals, renames } = schema.$_terms;
  if (whens?.length) return undefined;
  const transforms = externals?.length || schema._rules.some(({ name }) => name === "custom");
  const shape = renames?.length ? pipeOf([TRANSFORM, readParts(schema)]) : readParts(schema);
  return transforms ? pipeOf([shape, TRANSFORM]) : shape;
}
