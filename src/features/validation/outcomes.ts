// What a schema says of a value, and the routines that ask it about several.

import type { StandardSchemaV1 } from "@standard-schema/spec";

export type Outcome = StandardSchemaV1.Result<unknown>;

/** Marks a value that is the input itself, and no trial. What the schema throws on it is passed on. */
export class RealInput {
  constructor(readonly value: unknown) {}
}

/** A value for the schema of one field, where a routine runs under the schema for the whole. */
export class ForField {
  constructor(
    readonly schema: StandardSchemaV1,
    readonly value: unknown,
  ) {}
}

/**
 * A routine that yields each value for the schema and gets its outcome, so that it serves a schema whether that is
 * asynchronous or not. It gets no outcome for a trial on which the schema threw, since the input did not hold that value.
 */
export type Routine<Result = Outcome | undefined> = Generator<unknown, Result, Outcome | undefined>;

export const passed = (outcome: Outcome | undefined): outcome is StandardSchemaV1.SuccessResult<unknown> =>
  !!outcome && !outcome.issues;

/** Whether two values have the same content, down to `depth` levels. */
export function areAlike(one: unknown, other: unknown, depth: number = 4): boolean {
  if (Object.is(one, other)) return true;
  if (Object(one) !== one || Object(other) !== other) return false;
  const partsOf = (value: unknown): unknown[] =>
    value instanceof Date
      ? [+value]
      : Symbol.iterator in (value as object)
        ? [...(value as [])]
        : Object.entries(value as object);
  const [ones, others] = [partsOf(one), partsOf(other)];
  return (
    !depth ||
    (ones.length === others.length && ones.every((part, index) => areAlike(part, others[index], depth - 1)))
  );
}
