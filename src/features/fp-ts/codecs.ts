// An io-ts codec or `Decoder` as a Standard Schema. Both are known by their shape, so io-ts is never imported. An
// issue has the path, and the codec's own message or else the name of the expected type. io-ts's own errors hold the
// value, and are not passed on.

import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Either } from "fp-ts/lib/Either.js";
import { DeclarationError } from "../../runtime/errors.js";
import { isSchema } from "../validation/running.js";

export interface Codec {
  readonly decode: (input: never) => Either<unknown, unknown>;
}

interface CodecType {
  readonly _tag?: string;
  readonly name: string;
  readonly type?: CodecType;
}

/** One step from the root of the input to the place where a codec failed. */
interface ContextEntry {
  readonly key: string;
  readonly type?: CodecType;
  readonly actual?: unknown;
}

/** An error of a codec. `message` is there if the codec has words of its own. */
interface CodecError {
  readonly context?: readonly ContextEntry[];
  readonly message?: unknown;
}

/** The tree of errors that a `Decoder` gives. */
type DecoderError =
  | { _tag: "Concat"; left: DecoderError; right: DecoderError }
  | { _tag: "Of"; value: DecoderError }
  | { _tag: "Leaf"; error: string }
  | { _tag: "Key"; key: string; errors: DecoderError }
  | { _tag: "Index"; index: number; errors: DecoderError }
  | { _tag: "Wrap"; error: string; errors: DecoderError }
  | { _tag: "Member" | "Lazy"; errors: DecoderError };

type Issue = StandardSchemaV1.Issue & { expected?: string };

const issueOf = (expected: string, path: PropertyKey[]): Issue => ({
  message: `Expected ${expected}.`,
  path,
  expected,
});

const tagOf = ({ _tag = "", type }: CodecType): string =>
  type && /^(Recursive|Readonly|Exact|Refinement)Type$/.test(_tag) ? tagOf(type) : _tag;

const isIndex = (key: string): boolean => /^\d+$/.test(key);

/**
 * The members of a union or an intersection have a number as their key, which is no part of the path. A codec that is
 * piped or wrapped hides its kind. Then a member is known by having its parent's value, or a key that its parent lacks.
 */
function isMember({ key, actual }: ContextEntry, parent: ContextEntry): boolean {
  if (parent.type && /^(Union|Intersection)Type$/.test(tagOf(parent.type))) return true;
  if (!isIndex(key)) return false;
  const whole = parent.actual;
  return (
    (Object.is(actual, whole) && whole !== undefined) ||
    (Object(whole) === whole && !Array.isArray(whole) && !(key in (whole as object)) && actual !== undefined)
  );
}

/** A `decode` that is written by hand may give a text, or anything else, in the place of an error. */
function ofCodec(error: unknown): Issue {
  const { context, message = error } = Object(error) as CodecError;
  const entries = Array.isArray(context)
    ? (context as unknown[]).map((entry) => Object(entry) as ContextEntry)
    : [];
  const steps = entries.flatMap((entry, index) => {
    const parent = entries[index - 1];
    if (parent && isMember(entry, parent)) return [];
    return {
      ...entry,
      key: Array.isArray(parent?.actual) && isIndex(entry.key) ? Number(entry.key) : entry.key,
    };
  });
  const path = steps.slice(1).map(({ key }) => key);
  const expected = steps.at(-1)?.type?.name;
  const usual = typeof expected === "string" ? issueOf(expected, path) : { message: "Invalid value.", path };
  return typeof message === "string" ? { ...usual, message } : usual;
}

/** The tree is as deep as a list has bad items, so this does not recurse. */
function ofDecoder(root: DecoderError): Issue[] {
  const issues: Issue[] = [];
  const unseen: [DecoderError, PropertyKey[]][] = [[root, []]];
  for (let next; (next = unseen.pop());) {
    const [error, path] = [Object(next[0]) as DecoderError, next[1]];
    if (error._tag === "Leaf") issues.push(issueOf(error.error, path));
    else if (error._tag === "Wrap") issues.push({ message: error.error, path });
    else if (error._tag === "Concat") unseen.push([error.right, path], [error.left, path]);
    else if (error._tag === "Of") unseen.push([error.value, path]);
    else if (error._tag === "Key" || error._tag === "Index")
      unseen.push([error.errors, [...path, error._tag === "Key" ? error.key : error.index]]);
    else if (error.errors) unseen.push([error.errors, path]);
  }
  return issues;
}

function validate(codec: Codec, input: unknown): StandardSchemaV1.Result<unknown> {
  const result = codec.decode(input as never);
  if (result?._tag === "Right") return { value: result.right };
  if (result?._tag !== "Left") throw new DeclarationError("tryInvoke: A codec's decode must give an Either.");
  const issues = Array.isArray(result.left)
    ? Array.from(result.left, ofCodec)
    : typeof result.left === "string"
      ? [ofCodec(result.left)]
      : ofDecoder(result.left as DecoderError);
  // Each member of a union fails by itself.
  return { issues: [...new Map(issues.map((issue) => [JSON.stringify(issue), issue])).values()] };
}

/** A schema of Zod's has a `decode` too, and one of ArkType's is a function that may stand under that name. */
function isCodec(value: unknown): value is Codec {
  const decode = (value as Partial<Codec> | undefined)?.decode;
  return typeof decode === "function" && !isSchema(value) && !isSchema(decode);
}

const asSchema = (value: unknown): unknown =>
  isCodec(value)
    ? {
        "~standard": { version: 1, vendor: "io-ts", validate: (input: unknown) => validate(value, input) },
        // For validation/readers/io-ts.ts.
        codec: value,
        asSchema,
      }
    : value;

/** One schema for the whole, or an object of them, with each codec made a schema. */
export const asSchemas = (schemas: unknown): unknown =>
  !schemas || typeof schemas !== "object" || isSchema(schemas) || isCodec(schemas)
    ? asSchema(schemas)
    : Object.fromEntries(Object.entries(schemas).map(([name, one]) => [name, asSchema(one)]));
