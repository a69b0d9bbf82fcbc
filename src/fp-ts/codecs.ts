// An io-ts codec or `Decoder` as a Standard Schema. Both are known by their shape, so io-ts is never imported. An
// issue has the path and the name of the expected type. io-ts's own errors hold the value, and are not passed on.

import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Either } from "fp-ts/lib/Either.js";
import { DeclarationError } from "../core/errors.js";
import { isSchema } from "../validation/checker.js";

export interface Codec {
  readonly decode: (input: never) => Either<unknown, unknown>;
}

interface CodecType {
  readonly _tag?: string;
  readonly name: string;
  readonly type?: CodecType;
}

/** An error of a codec: the types from the root to the place where it failed. */
interface CodecError {
  readonly context: readonly { readonly key: string; readonly type: CodecType }[];
}

/** The tree of errors that a `Decoder` gives. */
type DecoderError =
  | { _tag: "Concat"; left: DecoderError; right: DecoderError }
  | { _tag: "Of"; value: DecoderError }
  | { _tag: "Leaf"; error: string }
  | { _tag: "Key"; key: string; errors: DecoderError }
  | { _tag: "Index"; index: number; errors: DecoderError }
  | { _tag: "Member" | "Lazy" | "Wrap"; errors: DecoderError };

type Issue = StandardSchemaV1.Issue & { expected: string };

const issueOf = (expected: string, path: PropertyKey[]): Issue => ({
  message: `Expected ${expected}.`,
  path,
  expected,
});

const tagOf = ({ _tag = "", type }: CodecType): string =>
  type && /^(Recursive|Readonly|Exact|Refinement)Type$/.test(_tag) ? tagOf(type) : _tag;

/** The members of a union or an intersection have a key too, which is no part of the path. */
function ofCodec({ context }: CodecError): Issue {
  const steps = context.filter(
    (_, index) => !index || !/^(Union|Intersection)Type$/.test(tagOf(context[index - 1]!.type)),
  );
  return issueOf(
    steps.at(-1)!.type.name,
    steps.slice(1).map(({ key }) => key),
  );
}

/** The tree is as deep as a list has bad items, so this does not recurse. */
function ofDecoder(root: DecoderError): Issue[] {
  const issues: Issue[] = [];
  const unseen: [DecoderError, PropertyKey[]][] = [[root, []]];
  for (let next; (next = unseen.pop());) {
    const [error, path] = next;
    if (error._tag === "Leaf") issues.push(issueOf(error.error, path));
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
    ? (result.left as CodecError[]).map(ofCodec)
    : ofDecoder(Object(result.left) as DecoderError);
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
    ? { "~standard": { version: 1, vendor: "io-ts", validate: (input: unknown) => validate(value, input) } }
    : value;

/** One schema for the whole, or an object of them, with each codec made a schema. */
export const asSchemas = (schemas: unknown): unknown =>
  !schemas || typeof schemas !== "object" || isSchema(schemas) || isCodec(schemas)
    ? asSchema(schemas)
    : Object.fromEntries(Object.entries(schemas).map(([name, one]) => [name, asSchema(one)]));
