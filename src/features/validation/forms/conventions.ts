// The conventions of HTML forms. A form cannot say that a field is a list, nor that a box is unticked, so the schema is
// asked. Each routine yields the values to try, and so serves a schema whether it is asynchronous or not.

import type { StandardSchemaV1 } from "@standard-schema/spec";
import { keysOf } from "../issues.js";
import type { DetailedIssue } from "../issues.js";
import { areAlike, passed } from "../outcomes.js";
import type { Outcome, Routine } from "../outcomes.js";

/** An object that reads and coerces as `list` does, but is no array. */
const twinOf = (list: unknown[]): unknown =>
  Object.create(Array.prototype, Object.getOwnPropertyDescriptors<object>(list));

/**
 * Whether a schema is for a list, given its `outcome` for one that was not sent. That a schema passes it proves
 * nothing: one that coerces makes `0` of `[]`, and to some libraries a list is an object too. So the schema also gets
 * the list's twin. Only if it tells the two apart is it for a list, and `outcome` true.
 */
export function* isForList(list: unknown[], outcome: Outcome | undefined): Routine<boolean> {
  if (!passed(outcome)) return false;
  const twin = twinOf(list);
  const ofTwin = yield twin;
  if (!passed(ofTwin)) return true;
  if (outcome.value === list && ofTwin.value === twin) return false;
  // A fallback passes anything. An empty list says no more than that nothing was chosen.
  return (
    !areAlike(outcome.value, ofTwin.value) ||
    (!list.length && Array.isArray(outcome.value) && !outcome.value.length)
  );
}

/**
 * Whether a schema reads the item of a list, and not that of its twin. That shows a schema for a list where the outcome
 * cannot, since a fallback gives the same for every value that is made up.
 */
export function* readsItems(): Routine<boolean> {
  let reads = 0;
  const list: unknown[] = Object.defineProperty([], 0, { enumerable: true, get: () => void reads++ });
  yield twinOf(list);
  if (reads) return false;
  yield list;
  return reads > 0;
}

/** Zod, Valibot and ArkType say what they expected, whatever the message is. Effect says it in the message alone. */
export const expectsList = (issue: DetailedIssue): boolean =>
  !keysOf(issue).length &&
  /^(Expected )?(an |readonly)?(array|tuple)/i.test(String(issue.expected ?? issue.message));

/** For a single value that was `refused`. If the schema wants a list, its word on that list is the one that counts. */
function* asListOfOne(value: unknown, refused: StandardSchemaV1.FailureResult): Routine {
  const list = [value];
  const outcome = yield list;
  if (!outcome?.issues) return (yield* isForList(list, outcome)) ? outcome : refused;
  return refused.issues.some(expectsList) || outcome.issues.some((issue) => keysOf(issue)[0] === "0")
    ? outcome
    : refused;
}

/** For a single value that was `accepted` and changed. If nonsense gives the same, that is a fallback. */
function* unlessSwallowed(value: unknown, accepted: StandardSchemaV1.SuccessResult<unknown>): Routine {
  const fallback = yield Object.create(null);
  if (!passed(fallback) || !areAlike(fallback.value, accepted.value)) return accepted;
  const list = [value];
  const outcome = yield list;
  return (yield* isForList(list, outcome)) ? outcome : accepted;
}

/** For a list that was sent and `accepted`, though not as a list. A schema for an object refuses it as it does a text. */
export function* unlessForObject(accepted: Outcome): Routine {
  const single = passed(yield {}) ? yield "" : undefined;
  return single?.issues ? single : accepted;
}

/** The routine for a `value` that was sent, if one applies after the first `outcome`. */
export function conventionForSent(value: unknown, outcome: Outcome): Routine | undefined {
  if (outcome.issues) return Array.isArray(value) ? undefined : asListOfOne(value, outcome);
  if (Array.isArray(value))
    return Array.isArray(outcome.value) && outcome.value !== value ? undefined : unlessForObject(outcome);
  return outcome.value === value || typeof outcome.value === "boolean"
    ? undefined
    : unlessSwallowed(value, outcome);
}

/**
 * For a required name that is absent: an unticked checkbox, or a multi-select with no choice. If it is neither, and
 * `wasBlank`, this gives the schema's refusal of the empty text.
 */
export function* asLeftEmpty(wasBlank: boolean): Routine {
  const checkbox = yield undefined;
  if (passed(checkbox) && checkbox.value === false) return checkbox;
  const none: unknown[] = [];
  const choices = yield none;
  if (yield* isForList(none, choices)) return choices;
  const text = wasBlank ? yield "" : undefined;
  return text?.issues ? text : undefined;
}
