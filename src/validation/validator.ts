// Checks outside input against one Standard Schema for each parameter.

import type { StandardSchemaV1 } from "@standard-schema/spec";
import { bindNames, parametersFor } from "../core/binding.js";
import { isRequired, isRest, namesOf } from "../core/declaration.js";
import type { Parameter } from "../core/declaration.js";
import { DeclarationError } from "../core/errors.js";
import { stateOf } from "../core/invocation.js";
import { bindable, refuse } from "../core/layout.js";
import type { State } from "../core/state.js";
import { list, printable, quote, quoteWithHint, title, validNames } from "../core/wording.js";
import { InvalidArgumentsError } from "./error.js";
import type { Issue } from "./error.js";
import { entriesOf } from "./input.js";

/**
 * What `validated` does with a name that has no schema. The default is `"reject"`.
 *
 * @example
 * ```ts
 * import type { ValidationOptions } from "invocations";
 *
 * const lenient: ValidationOptions = { unknown: "ignore" };
 * ```
 */
export interface ValidationOptions {
  readonly unknown?: "reject" | "ignore" | undefined;
}

/** A state that is ready to fire, or why there is none. */
export type Verdict = State | InvalidArgumentsError;

type Outcome = StandardSchemaV1.Result<unknown>;

interface Field {
  readonly parameter: Parameter;
  readonly schema: StandardSchemaV1;
}

interface Validator {
  readonly state: State;
  readonly fields: readonly Field[];
  /** The names that have a schema. */
  readonly valid: readonly string[];
  /** The name of the rest parameter, if one remains. */
  readonly rest: string | undefined;
  readonly rejectsUnknown: boolean;
}

type Entries = ReadonlyMap<string, unknown>;

function isSchema(value: unknown): value is StandardSchemaV1 {
  const standard = (value as Partial<StandardSchemaV1> | undefined)?.["~standard"];
  return standard?.version === 1 && typeof standard.validate === "function";
}

/** Pairs each parameter with its schema, so that a mistake there shows before any input comes. */
export function validator(f: unknown, schemas: unknown, options?: ValidationOptions): Validator {
  const state = stateOf(f);
  if (!schemas || typeof schemas !== "object")
    refuse(DeclarationError, state.layout, "Expected an object of schemas");
  const { unknown = "reject" } = options ?? {};
  if (unknown !== "reject" && unknown !== "ignore")
    refuse(DeclarationError, state.layout, 'The option unknown must be "reject" or "ignore"');

  const byName = new Map<string, unknown>(Object.entries(schemas));
  const parameters = [...new Set([...bindable(state.layout), ...parametersFor(state, schemas)])];
  const valid = namesOf(parameters);
  const lacking = valid.filter((name) => !isSchema(byName.get(name)));
  if (lacking.length) refuse(DeclarationError, state.layout, "No Standard Schema for", lacking);

  const fields = parameters.map((parameter) => ({
    parameter,
    schema: byName.get(parameter.name) as StandardSchemaV1,
  }));
  return { state, fields, valid, rest: parameters.find(isRest)?.name, rejectsUnknown: unknown === "reject" };
}

const failure = (validator: Validator, problem: string, issues: Issue[]): InvalidArgumentsError =>
  new InvalidArgumentsError(
    `${title(validator.state.layout.declaration.name)}: ${problem} ${validNames(validator.valid)}`,
    issues,
  );

function read(validator: Validator, input: unknown): Entries | InvalidArgumentsError {
  const entries = entriesOf(input, validator.rest);
  if (typeof entries !== "string") return entries;
  const message = `Expected an object of names, not ${entries}.`;
  return failure(validator, message, [{ name: "", kind: "invalid", message }]);
}

/** Runs the schema, also on an absent optional name: that is how it gives its default. */
const run = ({ parameter, schema }: Field, entries: Entries): Outcome | Promise<Outcome> | undefined =>
  entries.has(parameter.name) || !isRequired(parameter)
    ? schema["~standard"].validate(entries.get(parameter.name))
    : undefined;

function located({ message, path = [] }: StandardSchemaV1.Issue): string {
  const keys = Array.from(path, (step) => printable(String(typeof step === "object" ? step?.key : step)));
  return keys.length ? `${keys.join(".")}: ${message}` : message;
}

function summary(issues: readonly Issue[], valid: readonly string[]): string {
  const sentence = (kind: Issue["kind"], problem: string, show: (name: string) => string): string[] => {
    const names = [...new Set(namesOf(issues.filter((issue) => issue.kind === kind)))];
    return names.length ? [`${problem}: ${list(names, show)}.`] : [];
  };
  return [
    ...sentence("missing", "Missing name", quote),
    ...sentence("invalid", "Invalid value for", quote),
    ...sentence("unknown", "Unknown name", (name) => quoteWithHint(name, valid)),
  ].join(" ");
}

function judge(validator: Validator, entries: Entries, outcomes: readonly (Outcome | undefined)[]): Verdict {
  const issues: Issue[] = [];
  const values: [string, unknown][] = [];
  validator.fields.forEach(({ parameter }, index) => {
    const { name } = parameter;
    const outcome = outcomes[index];
    if (!outcome) issues.push({ name, kind: "missing", message: `Missing name: ${quote(name)}.` });
    else if (!outcome.issues) {
      if (outcome.value !== undefined || entries.has(name)) values.push([name, outcome.value]);
    } else if (entries.has(name)) {
      const messages = outcome.issues.length ? Array.from(outcome.issues, located) : ["Invalid value."];
      for (const message of messages) issues.push({ name, kind: "invalid", message });
    }
  });

  const { valid } = validator;
  if (validator.rejectsUnknown) {
    for (const name of entries.keys())
      if (!valid.includes(name))
        issues.push({ name, kind: "unknown", message: `Unknown name: ${quoteWithHint(name, valid)}.` });
  }
  return issues.length
    ? failure(validator, summary(issues, valid), issues)
    : bindNames(validator.state, Object.fromEntries(values));
}

const isPending = (outcome: unknown): outcome is PromiseLike<unknown> =>
  typeof (outcome as Partial<PromiseLike<unknown>> | undefined)?.then === "function";

export function validate(validator: Validator, input: unknown): Verdict {
  const entries = read(validator, input);
  if (entries instanceof InvalidArgumentsError) return entries;
  const pending: string[] = [];
  const outcomes = validator.fields.map((field) => {
    const outcome = run(field, entries);
    if (!isPending(outcome)) return outcome;
    // Nobody will await it, and the error below says why.
    outcome.then(undefined, () => {});
    pending.push(field.parameter.name);
    return undefined;
  });
  if (pending.length)
    refuse(
      DeclarationError,
      validator.state.layout,
      "Use validatedAsync or tryInvokeAsync, since the schema is asynchronous for",
      pending,
    );
  return judge(validator, entries, outcomes);
}

export async function validateAsync(validator: Validator, input: unknown): Promise<Verdict> {
  const entries = read(validator, input);
  if (entries instanceof InvalidArgumentsError) return entries;
  return judge(
    validator,
    entries,
    await Promise.all(validator.fields.map(async (field) => run(field, entries))),
  );
}
