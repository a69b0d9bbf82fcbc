// Reads Zod 4 and Zod Mini, which keep each schema's definition under `_zod.def`.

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

interface Zod4 {
  readonly _zod: {
    readonly def: Definition;
    /** It is set if an object can do without the key. */
    readonly optin?: string;
    readonly values?: ReadonlySet<unknown>;
  };
}

/** Each sort of schema has some of these. */
interface Definition extends Record<
  "innerType" | "left" | "right" | "in" | "out" | "keyType" | "valueType",
  Zod4
> {
  readonly type: string;
  readonly shape: Record<string, Zod4>;
  readonly catchall?: Zod4;
  readonly entries: object;
  readonly options: readonly Zod4[];
  readonly getter: () => Zod4;
  readonly checks?: readonly { readonly _zod: { readonly def: { readonly check: string } } }[];
}

const typeOf = (schema: Zod4): string => schema._zod.def.type;

const fieldOf = (schema: Zod4): Field => ({
  schema,
  isOptional: !!schema._zod.optin,
  tags: /^(literal|enum)$/.test(typeOf(schema)) ? [...schema._zod.values!] : undefined,
});

function furtherOf(catchall: Zod4 | undefined): Member["further"] {
  const type = catchall ? typeOf(catchall) : "never";
  return type === "never" ? "left out" : /^(unknown|any)$/.test(type) ? "passed" : "checked";
}

const stageOf = (schema: Zod4): Reading | typeof TRANSFORM =>
  typeOf(schema) === "transform" ? TRANSFORM : readZod4(schema);

function readRecord({ keyType, valueType }: Definition): Reading {
  if (typeOf(keyType) === "enum") return recordOf(Object.values(keyType._zod.def.entries), valueType);
  return typeOf(keyType) === "string" ? objectOf([], "checked") : undefined;
}

function readDefinition(def: Definition): Reading {
  if (def.type === "object") return objectOf(fieldsIn(def.shape, fieldOf), furtherOf(def.catchall));
  if (def.type === "record") return readRecord(def);
  if (def.type === "union") return unionOf(def.options.map(readZod4));
  if (def.type === "intersection") return intersectionOf([def.left, def.right].map(readZod4));
  if (def.type === "pipe") return pipeOf([def.in, def.out].map(stageOf));
  if (def.type === "lazy") return readZod4(def.getter());
  if (/^(optional|nonoptional|nullable|default|prefault|catch|readonly)$/.test(def.type))
    return readZod4(def.innerType);
  return /^(null|undefined|void|never|string|number|boolean|literal|enum|array|tuple)$/.test(def.type)
    ? NO_OBJECT
    : undefined;
}

export function readZod4({ _zod: { def } }: Zod4): Reading {
  const overwrites = def.checks?.some((check) => check._zod.def.check === "overwrite");
  return overwrites ? pipeOf([readDefinition(def), TRANSFORM]) : readDefinition(def);
}
