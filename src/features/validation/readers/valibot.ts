// Reads Valibot, whose schemas are plain objects. One with a pipe is a copy of the pipe's first schema, with the list added.

import {
  fieldsIn,
  intersectionOf,
  NO_OBJECT,
  objectOf,
  pipeOf,
  recordOf,
  TRANSFORM,
  unionOf,
} from "./shape.js";
import type { Field, Reading } from "./shape.js";

/** Each sort of schema or action has some of these. */
interface Valibot extends Record<"wrapped" | "rest" | "key" | "value", Valibot> {
  readonly kind: string;
  readonly type: string;
  readonly pipe?: readonly Valibot[];
  readonly entries: Record<string, Valibot>;
  readonly options: readonly Valibot[];
  readonly literal: unknown;
  readonly fallback?: unknown;
}

function fieldOf(schema: Valibot): Field {
  const tags =
    schema.type === "literal" ? [schema.literal] : schema.type === "picklist" ? schema.options : undefined;
  const hasFallback = schema.fallback !== undefined;
  return {
    schema,
    isOptional: hasFallback || /^(exact_optional|optional|nullish)$/.test(schema.type),
    tags: hasFallback ? undefined : tags,
  };
}

/**
 * The stages that an item of a pipe makes. A check changes nothing, and neither does a mark that is only for the
 * compiler.
 */
function stagesOf(item: Valibot): (Reading | typeof TRANSFORM)[] {
  if (item.kind === "schema") return [readValibot(item)];
  return item.kind === "transformation" && !/^(brand|flavor|readonly)$/.test(item.type) ? [TRANSFORM] : [];
}

/** A pipe on the keys may rename them. */
function readRecord({ key, value }: Valibot): Reading {
  if (key.pipe) return undefined;
  if (key.type === "picklist") return recordOf(key.options, value);
  return key.type === "string" ? objectOf([], "checked") : undefined;
}

/** A lazy schema is not among these: its function gets the input, and may choose by it. */
export function readValibot(schema: Valibot): Reading {
  const { type, pipe } = schema;
  if (pipe) return pipeOf(pipe.flatMap(stagesOf));
  if (/^(strict_|loose_)?object$/.test(type))
    return objectOf(fieldsIn(schema.entries, fieldOf), type === "loose_object" ? "passed" : "left out");
  if (type === "object_with_rest")
    return objectOf(
      fieldsIn(schema.entries, fieldOf),
      /^(unknown|any)$/.test(schema.rest.type) ? "passed" : "checked",
    );
  if (type === "record") return readRecord(schema);
  if (/^(union|variant)$/.test(type)) return unionOf(schema.options.map(readValibot));
  if (type === "intersect") return intersectionOf(schema.options.map(readValibot));
  if (/^((non_|exact_)?(optional|nullable|nullish)|undefinedable)$/.test(type))
    return readValibot(schema.wrapped);
  return /^(null|undefined|void|never|string|number|boolean|literal|picklist|enum|array|tuple)$/.test(type)
    ? NO_OBJECT
    : undefined;
}
