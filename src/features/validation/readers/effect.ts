// Reads Effect 4, whose schemas have a syntax tree. A node stands for the decoded type, and its `encoding` leads from there,
// link by link, to the type of the input.

import type { StandardSchemaV1 } from "@standard-schema/spec";
import { NO_OBJECT, objectOf, pipeOf, TRANSFORM, unionOf } from "./shape.js";
import type { Field, Reading } from "./shape.js";

/** Each sort of node has some of these. */
interface Tree {
  readonly _tag: string;
  readonly encoding?: readonly { readonly to: Tree }[];
  readonly context?: { readonly isOptional?: boolean };
  readonly propertySignatures: readonly { readonly name: PropertyKey; readonly type: Tree }[];
  readonly indexSignatures: readonly { readonly parameter: Tree }[];
  readonly types: readonly Tree[];
  readonly literal: unknown;
  readonly thunk: () => Tree;
}

interface Effect {
  readonly ast: Tree;
}

/** The nodes for what a field takes as input, one for each member of a union. */
function inputsOf(tree: Tree): Tree[] {
  const encoded = tree.encoding?.at(-1)?.to;
  if (encoded) return inputsOf(encoded);
  return tree._tag === "Union"
    ? tree.types.flatMap(inputsOf)
    : tree._tag === "Suspend"
      ? inputsOf(tree.thunk())
      : [tree];
}

/** Only Effect itself can run a field. This stands in for it, and takes a value if the field takes its sort of value. */
function standInFor(inputs: readonly Tree[]): StandardSchemaV1 {
  const has = (tag: RegExp): boolean => inputs.some(({ _tag }) => tag.test(_tag));
  const takes = (value: unknown): boolean =>
    has(/^(Unknown|Any)$/) ||
    (Array.isArray(value)
      ? has(/^Arrays$/)
      : typeof value === "string" && has(/^(String|Literal|TemplateLiteral|Enum)$/));
  const validate = (value: unknown): StandardSchemaV1.Result<unknown> =>
    takes(value) ? { value } : value === undefined && has(/^Undefined$/) ? { value: false } : { issues: [] };
  return { "~standard": { version: 1, vendor: "effect", validate } };
}

const isOptional = (tree: Tree): boolean =>
  tree.encoding ? isOptional(tree.encoding.at(-1)!.to) : !!tree.context?.isOptional;

function fieldOf(tree: Tree): Field {
  const inputs = inputsOf(tree);
  const isTag = !isOptional(tree) && inputs.every(({ _tag }) => _tag === "Literal");
  return {
    schema: standInFor(inputs),
    isOptional: isOptional(tree),
    tags: isTag ? inputs.map(({ literal }) => literal) : undefined,
  };
}

/** A node without its encoding. Whether further names are passed on is an option of the run, which the tree does not have. */
function readDecoded(tree: Tree): Reading {
  if (tree._tag === "Union") return unionOf(tree.types.map(readTree));
  if (tree._tag === "Suspend") return readTree(tree.thunk());
  if (tree._tag !== "Objects")
    return /^(Null|Undefined|Void|Never|String|Number|Boolean|Literal|Arrays)$/.test(tree._tag)
      ? NO_OBJECT
      : undefined;
  const { propertySignatures, indexSignatures } = tree;
  if (indexSignatures.some(({ parameter }) => parameter._tag !== "String" || parameter.encoding))
    return undefined;
  const fields = propertySignatures.flatMap(({ name, type }): [string, Field][] =>
    typeof name === "symbol" ? [] : [[String(name), fieldOf(type)]],
  );
  return objectOf(fields, indexSignatures.length ? "checked" : "passed");
}

function readTree(tree: Tree): Reading {
  const encoded = tree.encoding?.at(-1)?.to;
  if (!encoded) return readDecoded(tree);
  const input = readTree(encoded);
  return pipeOf(input ? [input, TRANSFORM] : [TRANSFORM, readDecoded(tree)]);
}

export const readEffect = ({ ast }: Effect): Reading => readTree(ast);
