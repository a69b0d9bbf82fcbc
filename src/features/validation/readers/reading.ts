// Reads the names of a schema from its structure. Standard Schema has no way to ask, so each library has a reader.

import type { Runnable } from "../running.js";
import { readArkType } from "./arktype.js";
import { readEffect } from "./effect.js";
import { readIoTs } from "./io-ts.js";
import { readJoi } from "./joi.js";
import type { Reading } from "./shape.js";
import { readValibot } from "./valibot.js";
import { readYup } from "./yup.js";
import { readZod3 } from "./zod3.js";
import { readZod4 } from "./zod4.js";

const READERS = new Map<string, (schema: never) => Reading>([
  ["arktype", readArkType],
  ["effect", readEffect],
  ["io-ts", readIoTs],
  ["joi", readJoi],
  ["valibot", readValibot],
  ["yup", readYup],
  ["zod", (schema) => ("_zod" in (schema as object) ? readZod4(schema) : readZod3(schema))],
]);

/** The shape of a schema, or `undefined` if its names cannot be read. */
export function shapeOf({ schema, standard }: Runnable): Reading {
  try {
    const shape = READERS.get(standard.vendor)?.(schema as never);
    return shape?.members.length ? shape : undefined;
  } catch {
    // Another version of the library may be built otherwise, and a schema that contains itself overflows the stack.
    return undefined;
  }
}
