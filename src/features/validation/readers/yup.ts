// Reads Yup. It has no unions: a lazy schema and a condition choose by the input, and so hide their names.

import { fieldsIn, objectOf, pipeOf, TRANSFORM } from "./shape.js";
import type { Reading } from "./shape.js";

interface Yup {
  readonly type: string;
  readonly fields: Record<string, unknown>;
  readonly conditions: readonly unknown[];
  /** These run before the fields, as `camelCase` and `from` do. */
  readonly transforms: readonly unknown[];
}

export function readYup({ type, fields, conditions, transforms }: Yup): Reading {
  if (type !== "object" || conditions.length) return undefined;
  const shape = objectOf(
    fieldsIn(fields, (schema) => ({ schema })),
    "passed",
  );
  return transforms.length ? pipeOf([TRANSFORM, shape]) : shape;
}
