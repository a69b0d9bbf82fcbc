// The issues of refused input, and the error that holds them.

import type { StandardSchemaV1 } from "@standard-schema/spec";
import { namesOf } from "../../runtime/declaration.js";
import { list, printable, quote, quoteWithHint, title, validNames } from "../../runtime/wording.js";
import { MISSING_NAME, UNKNOWN_NAME } from "../../runtime/clauses.js";
import { InvalidArgumentsError } from "./error.js";
import type { Issue } from "./error.js";
import type { SortedInput } from "./sorted-input.js";
import type { Expected, ArgumentsOrError } from "./expected.js";

/**
 * The keys of a path, as far as they can be printed. An item of a set has none, and a map's may be an
 * object.
 */
export function stepsOf({ path = [] }: StandardSchemaV1.Issue): PropertyKey[] {
  // VineJS gives the path as one text, with dots between its keys.
  const steps: ArrayLike<PropertyKey | StandardSchemaV1.PathSegment> =
    typeof path === "string" ? (path as string).split(".").filter(Boolean) : path;
  const keys = Array.from(steps, (step): unknown => (typeof step === "object" ? step?.key : step));
  const end = keys.findIndex((key) => key === null || key === undefined || Object(key) === key);
  return keys.slice(0, end < 0 ? undefined : end) as PropertyKey[];
}

export const keysOf = (issue: StandardSchemaV1.Issue): string[] =>
  stepsOf(issue).map((key) => printable(String(key)));

function located(issue: StandardSchemaV1.Issue): string {
  const keys = keysOf(issue);
  return keys.length && !saysWhere(issue) ? `${keys.join(".")}: ${issue.message}` : issue.message;
}

/** What some libraries add to an issue. */
export interface DetailedIssue extends StandardSchemaV1.Issue {
  /** The type that was expected. */
  readonly expected?: unknown;
  /** ArkType's message without the path that it starts with. */
  readonly problem?: unknown;
}

const saysWhere = ({ message, problem }: DetailedIssue): boolean =>
  typeof problem === "string" && message !== problem;

/** The issues under the first key of their path, or under `""`. Each keeps the rest of its path. */
export function byFirstKey(issues: readonly DetailedIssue[]): Map<string, DetailedIssue[]> {
  const byName = new Map<string, DetailedIssue[]>();
  for (const issue of issues) {
    const [first = "", ...path] = stepsOf(issue);
    const { message, expected, problem } = issue;
    const name = String(first);
    if (!byName.has(name)) byName.set(name, []);
    byName.get(name)!.push({ message, path, expected, problem });
  }
  return byName;
}

/** `ofBlank` is what the schema says of the empty text, for a field that was left blank. */
export const missing = (name: string, ofBlank?: StandardSchemaV1.Issue): Issue => ({
  name,
  kind: "missing",
  message: ofBlank?.message ?? `${MISSING_NAME}: ${quote(name)}.`,
});

/** `issues` have their paths from the value of `name`. */
export function invalid(name: string, issues: readonly StandardSchemaV1.Issue[]): Issue[] {
  if (!issues.length) return [{ name, kind: "invalid", message: "Invalid value." }];
  return Array.from(issues, (issue) => {
    const steps = stepsOf(issue);
    return {
      name,
      kind: "invalid",
      message: located(issue),
      ...(steps.length > 0 && { path: [name, ...steps] }),
    };
  });
}

const FLAT = "The input is read flat: build the object first.";

/** The name that a field such as `tags[0]` or `address.city` is meant for. */
function ownerOf({ places }: Expected, spelt: string): string | undefined {
  const name = /^[^.[]+(?=\.|\[(?!\]$))/.exec(spelt)?.[0];
  return name !== undefined && places.has(name) ? name : undefined;
}

/** The issue of such a field, where unknown names are ignored. To pass over it would lose its value. */
export function nested(expected: Expected, spelt: string): Issue | undefined {
  const list = spelt.slice(0, -2);
  if (spelt.endsWith("[]") && expected.places.has(list))
    return {
      name: list,
      kind: "invalid",
      message: `Brackets are read only with the option form, so this cannot go to ${quote(list)}: ${quote(spelt)}.`,
    };
  const name = ownerOf(expected, spelt);
  if (name === undefined) return undefined;
  const problem =
    expected.form && spelt[name.length] === "[" ? "Only empty brackets are read, so this" : "This";
  return {
    name,
    kind: "invalid",
    message: `${problem} cannot go to ${quote(name)}: ${quote(spelt)}. ${FLAT}`,
  };
}

const failure = (
  { state, valid }: Expected,
  problem: string,
  issues: readonly Issue[],
): InvalidArgumentsError =>
  new InvalidArgumentsError(
    `${title(state.layout.declaration.name)}: ${problem} ${validNames(valid)}`,
    issues,
  );

/** Refuses the input for one reason, whose message holds no value. */
export const refusal = (expected: Expected, issue: Issue): InvalidArgumentsError =>
  failure(expected, issue.message, [issue]);

/** Refuses the input for the issues of its fields, and for its `unknown` names. */
function report(
  expected: Expected,
  ofFields: readonly Issue[],
  unknown: readonly string[],
): InvalidArgumentsError {
  const hinted = (name: string): string => quoteWithHint(name, expected.valid);
  const issues = ofFields.concat(
    unknown.map((name) => ({
      name,
      kind: "unknown",
      message: `${UNKNOWN_NAME}: ${hinted(name)}.${ownerOf(expected, name) ? ` ${FLAT}` : ""}`,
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
    ...sentence("missing", MISSING_NAME, quote),
    ...sentence("invalid", "Invalid value for", quote),
    ...(ofFields.some(({ name }) => !name) ? ["The values are invalid together."] : []),
    ...sentence("unknown", UNKNOWN_NAME, hinted),
  ];
  return failure(expected, summary.join(" "), issues);
}

export function argumentsOrError(
  expected: Expected,
  { fatal, issues, unknown }: Partial<SortedInput>,
  args: unknown[],
): ArgumentsOrError {
  if (fatal) return refusal(expected, fatal);
  return issues || unknown ? report(expected, issues ?? [], unknown ?? []) : args;
}
