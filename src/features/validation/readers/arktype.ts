// Reads ArkType, whose types are nodes. It has already made each one a union of branches, and merged their intersections.

import { NO_OBJECT, objectOf, pipeOf, TRANSFORM, unionOf } from "./shape.js";
import type { Field, Reading } from "./shape.js";

/** Each sort of node has some of these. A morph's function has none. */
interface ArkType {
  readonly kind?: string;
  readonly branches: readonly ArkType[];
  readonly unit: unknown;
  readonly domain?: string;
  readonly basis?: ArkType;
  /** ArkType 2 has a morph's input under `in`, and ArkType 3 as the first of its `morphs`. */
  readonly inner: { readonly in?: ArkType; readonly morphs: readonly ArkType[] };
  readonly structure?: {
    readonly props: readonly { readonly key: PropertyKey; readonly kind: string; readonly value: ArkType }[];
    readonly inner: {
      readonly undeclared?: string;
      readonly sequence?: unknown;
      readonly index?: readonly { readonly signature: { readonly expression: string } }[];
    };
  };
}

const fieldOf = (schema: ArkType, isOptional: boolean): Field => ({
  schema,
  isOptional,
  tags:
    !isOptional && schema.kind !== "alias" && schema.branches.every(({ kind }) => kind === "unit")
      ? schema.branches.map(({ unit }) => unit)
      : undefined,
});

/** A later stage of a morph is a function, a type, or a node that only holds the predicate of a `narrow`. */
const stageOf = (node: ArkType, index: number): Reading | typeof TRANSFORM =>
  !node.kind || (index > 0 && node.kind === "intersection" && !node.structure)
    ? TRANSFORM
    : readArkType(node);

function readBranch(node: ArkType): Reading {
  const { kind, structure } = node;
  if (kind === "morph")
    return pipeOf([...(node.inner.in ? [node.inner.in] : []), ...node.inner.morphs].map(stageOf));
  if (kind === "unit" || structure?.inner.sequence || ((node.basis ?? node).domain ?? "object") !== "object")
    return NO_OBJECT;
  const { index = [], undeclared } = structure?.inner ?? {};
  if (!structure || index.some(({ signature }) => signature.expression !== "string")) return undefined;
  const fields = structure.props.flatMap(({ key, kind, value }): [string, Field][] =>
    typeof key === "symbol" ? [] : [[String(key), fieldOf(value, kind === "optional")]],
  );
  return objectOf(
    fields,
    index.length ? "checked" : undeclared === "delete" || undeclared === "reject" ? "left out" : "passed",
  );
}

export const readArkType = (schema: ArkType): Reading => unionOf(schema.branches.map(readBranch));
