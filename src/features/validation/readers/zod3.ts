// Reads Zod 3, which keeps each schema's definition under `_def`.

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
import type { Field, Member, Reading } from "./shape.js";

interface Zod3 {
  readonly _def: Definition;
}

/** Each sort of schema has some of these. */
interface Definition extends Record<
  "innerType" | "type" | "schema" | "left" | "right" | "in" | "out" | "keyType" | "valueType" | "catchall",
  Zod3
> {
  readonly typeName: string;
  readonly shape: () => Record<string, Zod3>;
  readonly unknownKeys: string;
  readonly options: readonly Zod3[];
  readonly getter: () => Zod3;
  readonly effect: { readonly type: string };
  readonly value: unknown;
  readonly values: readonly unknown[];
}

const typeOf = (schema: Zod3): string => schema._def.typeName.replace(/^Zod/, "");

const fieldOf = (schema: Zod3): Field => ({
  schema,
  tags:
    typeOf(schema) === "Literal"
      ? [schema._def.value]
      : typeOf(schema) === "Enum"
        ? schema._def.values
        : undefined,
});

function furtherOf({ catchall, unknownKeys }: Definition): Member["further"] {
  if (typeOf(catchall) === "Never") return unknownKeys === "passthrough" ? "passed" : "left out";
  return /^(Unknown|Any)$/.test(typeOf(catchall)) ? "passed" : "checked";
}

function readRecord({ keyType, valueType }: Definition): Reading {
  if (typeOf(keyType) === "Enum") return recordOf(keyType._def.values, valueType);
  return typeOf(keyType) === "String" ? objectOf([], "checked") : undefined;
}

function readEffect({ effect, schema }: Definition): Reading {
  const inner = readZod3(schema);
  if (effect.type === "refinement") return inner;
  return pipeOf(effect.type === "preprocess" ? [TRANSFORM, inner] : [inner, TRANSFORM]);
}

export function readZod3(schema: Zod3): Reading {
  const [def, type] = [schema._def, typeOf(schema)];
  if (type === "Object") return objectOf(fieldsIn(def.shape(), fieldOf), furtherOf(def));
  if (type === "Record") return readRecord(def);
  if (/^(Discriminated)?Union$/.test(type)) return unionOf(def.options.map(readZod3));
  if (type === "Intersection") return intersectionOf([def.left, def.right].map(readZod3));
  if (type === "Effects") return readEffect(def);
  if (type === "Pipeline") return pipeOf([def.in, def.out].map(readZod3));
  if (type === "Lazy") return readZod3(def.getter());
  if (type === "Branded") return readZod3(def.type);
  if (/^(Optional|Nullable|Default|Catch|Readonly)$/.test(type)) return readZod3(def.innerType);
  return /^(Null|Undefined|Void|Never|String|Number|Boolean|Literal|Enum|Array|Tuple)$/.test(type)
    ? NO_OBJECT
    : undefined;
}
