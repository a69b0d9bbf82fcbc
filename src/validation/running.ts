// Runs one schema, once, whether it is asynchronous or not.

import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Outcome } from "./forms.js";
import type { Field } from "./validator.js";

type ZodResult =
  { success: true; data: unknown } | { success: false; error: { issues: StandardSchemaV1.Issue[] } };

interface MaybeZod extends StandardSchemaV1 {
  safeParseAsync?(value: unknown): Promise<ZodResult>;
}

export const runSync = ({ standard }: Field, value: unknown): Outcome | Promise<Outcome> =>
  standard.validate(value);

/**
 * For Zod, it goes round the Standard Schema entry. That tries a synchronous run first, so it starts an
 * asynchronous check twice, and leaves the rejection of the first unhandled.
 */
export async function runAsync({ schema, standard }: Field, value: unknown): Promise<Outcome> {
  const zod: MaybeZod = schema;
  if (standard.vendor !== "zod" || !zod.safeParseAsync) return standard.validate(value);
  const result = await zod.safeParseAsync(value);
  return result.success ? { value: result.data } : { issues: result.error.issues };
}

/** Whether `outcome` is a promise, which nobody will await. */
export function abandon(outcome: Outcome | Promise<Outcome> | undefined): outcome is Promise<Outcome> {
  if (typeof (outcome as Partial<Promise<Outcome>> | undefined)?.then !== "function") return false;
  (outcome as Promise<Outcome>).then(undefined, () => {});
  return true;
}
