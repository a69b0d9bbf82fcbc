// The rules of HTML forms. A form cannot say that a field is a list, nor that a box is unticked, so the
// schema is asked. Each rule yields the values to try, and so serves both kinds of schema.

import type { StandardSchemaV1 } from "@standard-schema/spec";
import { keysOf } from "./issues.js";

export type Outcome = StandardSchemaV1.Result<unknown>;

/** It gets no outcome for a value on which the schema threw, since the input did not hold that value. */
export type Rule = Generator<unknown, Outcome | undefined, Outcome | undefined>;

const passed = (outcome: Outcome | undefined): outcome is StandardSchemaV1.SuccessResult<unknown> =>
  !!outcome && !outcome.issues;

/** For a single value that was `refused`. If the schema then faults the item, it did want a list. */
export function* asListOfOne(value: unknown, refused: Outcome): Rule {
  const outcome = yield [value];
  if (!outcome?.issues) return outcome ?? refused;
  return outcome.issues.some((issue) => keysOf(issue)[0] === "0") ? outcome : refused;
}

/** For a required name that is absent: an unticked checkbox, or a multi-select with no choice. */
export function* asLeftEmpty(): Rule {
  const checkbox = yield undefined;
  if (passed(checkbox) && checkbox.value === false) return checkbox;
  const choices = yield [];
  if (!passed(choices)) return undefined;
  // A schema that coerces reads `[]` as `""`, and makes `0` or `""` of it. That is no list.
  return typeof choices.value === "object" || !passed(yield "") ? choices : undefined;
}
