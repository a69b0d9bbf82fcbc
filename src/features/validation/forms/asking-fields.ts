// The conventions of forms under one schema for the whole, whose fields are known. Each field's own schema is asked
// with values that are made up. The input is mended by the answers, and the whole runs once.

import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Values } from "../../../runtime/arguments.js";
import { byFirstKey, keysOf, missing, stepsOf } from "../issues.js";
import { areAlike, ForField, passed, RealInput } from "../outcomes.js";
import type { Outcome, Routine } from "../outcomes.js";
import type { Field, Shape } from "../readers/shape.js";
import { isSchema } from "../running.js";
import { membersFor } from "../whole/strays.js";
import { expectsList, isForList, readsItems, unlessForObject } from "./conventions.js";

/** The input as the conventions have mended it, and what the schema has said of that. */
export interface Mended {
  readonly values: Values;
  readonly outcome: Outcome;
}

/** `blank` has the names that were left blank. It is there only with the option `form`, which fills in absent names. */
type Conventions = (sent: Values, blank: ReadonlySet<string> | undefined) => Routine<Mended>;

/** Runs `routine` on the schema of `field`. */
function* asking<Result>({ schema }: Field, routine: Routine<Result>): Routine<Result> {
  let step = routine.next();
  while (!step.done)
    step = routine.next(isSchema(schema) ? yield new ForField(schema, step.value) : undefined);
  return step.value;
}

/** Whether a schema is for a list. It is asked with lists alone, so no check on a text runs for that. */
function* takesList(): Routine<boolean> {
  const none: unknown[] = [];
  const ofNone = yield none;
  if (!ofNone?.issues) return (yield* isForList(none, ofNone)) || (yield* readsItems());
  const one = [undefined];
  const ofOne = yield one;
  if (!ofOne?.issues) return yield* isForList(one, ofOne);
  return ofOne.issues.some((issue) => keysOf(issue)[0] === "0") || !!(yield {})?.issues?.some(expectsList);
}

/** Whether a single value must become a list of one. It need not if the schema takes a text too, and not by a fallback. */
function* needsList(): Routine<boolean> {
  if (!(yield* takesList())) return false;
  const ofText = yield "1";
  if (!passed(ofText)) return true;
  const fallback = yield Object.create(null);
  return passed(fallback) && areAlike(fallback.value, ofText.value);
}

/** What a routine makes of one name: the value that the schema is to get, or issues that stand whatever the schema says. */
type Mend = Outcome | undefined;

/** For a name that is absent: an unticked checkbox, a multi-select with no choice, or else one that is missing. */
function* forAbsent(name: string, wasBlank: boolean): Routine<Mend> {
  const ofNothing = yield undefined;
  if (passed(ofNothing) && ofNothing.value === false) return { value: undefined };
  if (passed(ofNothing) && ofNothing.value !== "undefined") return undefined;
  const none: unknown[] = [];
  if (yield* isForList(none, yield none)) return { value: [] };
  const issues = wasBlank ? (yield "")?.issues : undefined;
  return issues?.length
    ? { issues }
    : ofNothing && !ofNothing.issues
      ? { issues: [{ message: missing(name).message }] }
      : undefined;
}

/** For a list that was sent to a field that is not for one. To some libraries, a list is an object too. */
function* forList(): Routine<Mend> {
  const none: unknown[] = [];
  const outcome = yield none;
  const mend =
    passed(outcome) && outcome.value === none && !(yield* isForList(none, outcome))
      ? yield* unlessForObject(outcome)
      : undefined;
  return mend?.issues && mend;
}

export function askingFields(shape: Shape): Conventions {
  /** The answer depends on the field alone, so it is asked once. */
  const lists = new WeakMap<Field, boolean>();

  function* mendFor(name: string, fields: readonly Field[], sent: Values, wasBlank: boolean): Routine<Mend> {
    if (!Object.hasOwn(sent, name)) return yield* asking(fields[0]!, forAbsent(name, wasBlank));
    if (Array.isArray(sent[name]))
      return fields.length > 1 ? undefined : yield* asking(fields[0]!, forList());
    for (const field of fields) if (!lists.has(field)) lists.set(field, yield* asking(field, needsList()));
    return fields.every((field) => lists.get(field)) ? { value: [sent[name]] } : undefined;
  }

  return function* (sent, blank) {
    const members = membersFor(shape, sent);
    const entries = new Map(Object.entries(sent));
    const refusals = new Map<string, readonly StandardSchemaV1.Issue[]>();
    for (const name of new Set(members.flatMap(({ fields }) => [...fields.keys()]))) {
      const fields = members.flatMap((member) => member.fields.get(name) ?? []);
      const isNeeded =
        !!blank && fields.length === members.length && !fields.some(({ isOptional }) => isOptional);
      const mend =
        entries.has(name) || isNeeded ? yield* mendFor(name, fields, sent, !!blank?.has(name)) : undefined;
      if (mend?.issues) refusals.set(name, mend.issues);
      else if (mend) entries.set(name, mend.value);
    }
    const values = Object.fromEntries(entries);
    const outcome = (yield new RealInput(values))!;
    return { values, outcome: refusals.size ? withIssues(outcome, refusals) : outcome };
  };
}

/** `outcome` as a refusal, with other issues for some names. */
export function withIssues(
  outcome: Outcome,
  others: Iterable<[string, readonly StandardSchemaV1.Issue[]]>,
): Outcome {
  const byName = new Map([...byFirstKey(outcome.issues ?? []), ...others]);
  return {
    issues: [...byName].flatMap(([name, issues]) =>
      issues.map((issue) => ({
        ...issue,
        message: issue.message,
        path: name ? [name, ...stepsOf(issue)] : [],
      })),
    ),
  };
}
