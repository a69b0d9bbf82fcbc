// Runs one schema, on a value or on those that a routine asks for, whether it is asynchronous or not.

import type { StandardSchemaV1 } from "@standard-schema/spec";
import { DeclarationError } from "../../runtime/errors.js";
import type { Layout } from "../../runtime/layout.js";
import { refuse } from "../../runtime/refusal.js";
import { ForField, RealInput } from "./outcomes.js";
import type { Outcome, Routine } from "./outcomes.js";

type ZodResult =
  { success: true; data: unknown } | { success: false; error: { issues: StandardSchemaV1.Issue[] } };

interface MaybeZod extends StandardSchemaV1 {
  safeParseAsync?(value: unknown): Promise<ZodResult>;
}

export interface Runnable {
  readonly schema: StandardSchemaV1;
  /** Its entry, read once: some libraries make it anew each time. */
  readonly standard: StandardSchemaV1.Props;
}

export function isSchema(value: unknown): value is StandardSchemaV1 {
  const standard = (value as Partial<StandardSchemaV1> | undefined)?.["~standard"];
  return standard?.version === 1 && typeof standard.validate === "function";
}

export const runnable = (schema: StandardSchemaV1): Runnable => ({ schema, standard: schema["~standard"] });

export const runSync = ({ standard }: Runnable, value: unknown): Outcome | Promise<Outcome> =>
  standard.validate(value);

/**
 * For Zod, it goes round the Standard Schema entry. That tries a synchronous run first, so it starts an
 * asynchronous check twice, and leaves the rejection of the first unhandled.
 */
export async function runAsync({ schema, standard }: Runnable, value: unknown): Promise<Outcome> {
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

/** Runs `routine` to its end. `ifAsynchronous` is called if the schema gives a promise for the real input. */
export function follow<Result>(
  routine: Routine<Result>,
  schema: Runnable,
  ifAsynchronous?: () => never,
): Result {
  function outcomeOf(value: unknown): Outcome | undefined {
    if (value instanceof RealInput) {
      const outcome = runSync(schema, value.value);
      return abandon(outcome) ? ifAsynchronous?.() : outcome;
    }
    try {
      const outcome =
        value instanceof ForField ? runSync(runnable(value.schema), value.value) : runSync(schema, value);
      return abandon(outcome) ? undefined : outcome;
    } catch {
      return undefined;
    }
  }
  let step = routine.next();
  while (!step.done) step = routine.next(outcomeOf(step.value));
  return step.value;
}

export async function followAsync<Result>(routine: Routine<Result>, schema: Runnable): Promise<Result> {
  const outcomeOf = (value: unknown): Promise<Outcome | undefined> =>
    value instanceof RealInput
      ? runAsync(schema, value.value)
      : (value instanceof ForField
          ? runAsync(runnable(value.schema), value.value)
          : runAsync(schema, value)
        ).catch(() => undefined);
  let step = routine.next();
  while (!step.done) step = routine.next(await outcomeOf(step.value));
  return step.value;
}

/** Zod gives a promise also for a schema that threw. */
export const refuseAsynchronous = (layout: Layout, names: string[]): never =>
  refuse(
    DeclarationError,
    layout,
    "Use validatedAsync or tryInvokeAsync, which await the schema or pass on its error, since it is asynchronous or threw" +
      (names.length ? " for" : ""),
    names,
  );
