// The rules of HTML forms. A form cannot say that a field is a list, nor that a box is unticked, so the
// schema is asked. Each rule yields the values to try, and so serves both kinds of schema.

import type { StandardSchemaV1 } from "@standard-schema/spec";
import { keysOf } from "./issues.js";

export type Outcome = StandardSchemaV1.Result<unknown>;

/** It gets no outcome for a value on which the schema threw, since the input did not hold that value. */
export type Rule = Generator<unknown, Outcome | undefined, Outcome | undefined>;

const passed = (outcome: Outcome | undefined): outcome is StandardSchemaV1.SuccessResult<unknown> =>
  !!outcome && !outcome.issues;

/** Whether a schema made a list of its own out of `list`. One for an object gives an object, or `list` itself. */
export const madeList = (list: unknown, outcome: Outcome): boolean =>
  passed(outcome) && Array.isArray(outcome.value) && outcome.value !== list;

/** For a single value that was `refused`. If the schema then faults the item, it did want a list. */
export function* asListOfOne(value: unknown, refused: Outcome): Rule {
  const list = [value];
  const outcome = yield list;
  if (!outcome) return refused;
  if (outcome.issues) return outcome.issues.some((issue) => keysOf(issue)[0] === "0") ? outcome : refused;
  // To Valibot and ArkType a list is an object too, and has all the keys that are optional.
  return !madeList(list, outcome) && passed(yield {}) ? refused : outcome;
}

/** For a list that was `accepted`, though not as a list. A schema for an object refuses it as it does a text. */
export function* unlessForObject(accepted: Outcome): Rule {
  const single = passed(yield {}) ? yield "" : undefined;
  return single?.issues ? single : accepted;
}

/**
 * For a required name that is absent: an unticked checkbox, or a multi-select with no choice. If it is neither, and
 * `wasBlank`, this gives the schema's refusal of the empty text.
 */
export function* asLeftEmpty(wasBlank: boolean): Rule {
  const checkbox = yield undefined;
  if (passed(checkbox) && checkbox.value === false) return checkbox;
  const none: unknown[] = [];
  const choices = yield none;
  if (choices && madeList(none, choices)) return choices;
  const text = wasBlank || passed(choices) ? yield "" : undefined;
  // A schema that coerces reads `[]` as `""`, and makes `0` or `""` of it. That is no list.
  if (passed(choices) && (passed(text) ? typeof choices.value === "object" : !passed(yield {})))
    return choices;
  return wasBlank && text?.issues ? text : undefined;
}
