// The names that a schema declares, where its library shows them. Standard Schema itself has no way to ask.

import type { Runnable } from "../running.js";

/** The members in which the libraries keep the fields of a schema for one kind of object. */
interface Described {
  /** Zod's. The `in` of a pipe is the schema that gets the input. */
  readonly shape?: object;
  readonly in?: Described;
  /** Valibot's. */
  readonly entries?: object;
  /** Effect's. */
  readonly fields?: object;
  /** That of io-ts is an object, and that of ArkType a list. */
  readonly props?: object;
}

function fieldsOf(schema: Described, vendor: string): object | undefined {
  if (vendor === "zod") return schema.shape ?? (schema.in && fieldsOf(schema.in, vendor));
  if (vendor === "valibot") return schema.entries;
  if (vendor === "effect") return schema.fields;
  if (vendor === "io-ts") return schema.props;
  if (vendor !== "arktype") return undefined;
  try {
    return Object.fromEntries((schema.in!.props as { key: PropertyKey }[]).map(({ key }) => [key, true]));
  } catch {
    // ArkType throws for a union, which has no one list of fields.
    return undefined;
  }
}

/** It gives `undefined` where the names may depend on the input, as those of a union do, or are hidden. */
export function declaredNames({ schema, standard }: Runnable): ReadonlySet<string> | undefined {
  const fields = fieldsOf(schema as Described, standard.vendor);
  return fields && typeof fields === "object" ? new Set(Object.keys(fields)) : undefined;
}
