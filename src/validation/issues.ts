// The issues of refused input, and the error that holds them.

import type { StandardSchemaV1 } from "@standard-schema/spec";
import { namesOf } from "../core/declaration.js";
import { list, printable, quote, quoteWithHint, title, validNames } from "../core/wording.js";
import { InvalidArgumentsError } from "./error.js";
import type { Issue } from "./error.js";
import type { Reading } from "./reading.js";
import type { Validator, Verdict } from "./validator.js";

/**
 * The keys of a path, as far as they can be printed. An item of a set has none, and a map's may be an
 * object.
 */
export function stepsOf({ path = [] }: StandardSchemaV1.Issue): PropertyKey[] {
  const keys = Array.from(path, (step): unknown => (typeof step === "object" ? step?.key : step));
  const end = keys.findIndex((key) => key === null || key === undefined || Object(key) === key);
  return keys.slice(0, end < 0 ? undefined : end) as PropertyKey[];
}

export const keysOf = (issue: StandardSchemaV1.Issue): string[] =>
  stepsOf(issue).map((key) => printable(String(key)));

function located(issue: StandardSchemaV1.Issue): string {
  const keys = keysOf(issue);
  return keys.length ? `${keys.join(".")}: ${issue.message}` : issue.message;
}

/** `ofBlank` is what the schema says of the empty text, for a field that was left blank. */
export const missing = (name: string, ofBlank?: StandardSchemaV1.Issue): Issue => ({
  name,
  kind: "missing",
  message: ofBlank?.message ?? `Missing name: ${quote(name)}.`,
});

export const invalid = (name: string, issues: readonly StandardSchemaV1.Issue[]): Issue[] =>
  (issues.length ? Array.from(issues, located) : ["Invalid value."]).map((message) => ({
    name,
    kind: "invalid",
    message,
  }));

const FLAT = "The input is read flat: build the object first.";

/** The name that a field such as `tags[0]` or `address.city` is meant for. */
function ownerOf({ places }: Validator, spelt: string): string | undefined {
  const name = /^[^.[]+(?=\.|\[(?!\]$))/.exec(spelt)?.[0];
  return name !== undefined && places.has(name) ? name : undefined;
}

/** The issue of such a field, where unknown names are ignored. To pass over it would lose its value. */
export function nested(validator: Validator, spelt: string): Issue | undefined {
  const name = ownerOf(validator, spelt);
  if (name === undefined) return undefined;
  const problem =
    validator.form && spelt[name.length] === "[" ? "Only empty brackets are read, so this" : "This";
  return {
    name,
    kind: "invalid",
    message: `${problem} cannot go to ${quote(name)}: ${quote(spelt)}. ${FLAT}`,
  };
}

const failure = (
  { state, valid }: Validator,
  problem: string,
  issues: readonly Issue[],
): InvalidArgumentsError =>
  new InvalidArgumentsError(
    `${title(state.layout.declaration.name)}: ${problem} ${validNames(valid)}`,
    issues,
  );

/** Refuses the input for one reason, whose message holds no value. */
export const refusal = (validator: Validator, issue: Issue): InvalidArgumentsError =>
  failure(validator, issue.message, [issue]);

/** Refuses the input for the issues of its fields, and for its `unknown` names. */
function report(
  validator: Validator,
  ofFields: readonly Issue[],
  unknown: readonly string[],
): InvalidArgumentsError {
  const hinted = (name: string): string => quoteWithHint(name, validator.valid);
  const issues = ofFields.concat(
    unknown.map((name) => ({
      name,
      kind: "unknown",
      message: `Unknown name: ${hinted(name)}.${ownerOf(validator, name) ? ` ${FLAT}` : ""}`,
    })),
  );
  const sentence = (kind: Issue["kind"], problem: string, show: (name: string) => string): string[] => {
    const names = [
      ...new Set(
        namesOf(issues.filter((issue) => issue.kind === kind && (issue.name || kind === "unknown"))),
      ),
    ];
    return names.length ? [`${problem}: ${list(names, show)}.`] : [];
  };
  const summary = [
    ...sentence("missing", "Missing name", quote),
    ...sentence("invalid", "Invalid value for", quote),
    ...(ofFields.some(({ name }) => !name) ? ["The values are invalid together."] : []),
    ...sentence("unknown", "Unknown name", hinted),
  ];
  return failure(validator, summary.join(" "), issues);
}

export function verdictOn(
  validator: Validator,
  { fatal, issues, unknown }: Partial<Reading>,
  args: unknown[],
): Verdict {
  if (fatal) return refusal(validator, fatal);
  return issues || unknown ? report(validator, issues ?? [], unknown ?? []) : args;
}
