// The places where a step that has not fired is plainly meant. The strict preset reports it in any other.

import { exportOf, PACKAGE } from "./imports.js";
import { is, takerOf, variableOf } from "./syntax.js";
import type { Node, Source } from "./syntax.js";
import { wantedAt, wantsFunction } from "./wanted.js";

/** The library's own functions take an invocation first, through a type that says little until it is inferred. */
function isOperand(source: Source, node: Node): boolean {
  const call = takerOf(node);
  if (call?.arguments[0] !== node) return false;
  const from = variableOf(source, call.callee)?.defs[0]?.parent;
  return (
    !!exportOf(source, call.callee) ||
    (is(from, "ImportDeclaration") && from.source.value.startsWith(`${PACKAGE}/`))
  );
}

function isNamed(node: Node): boolean {
  const parent = node.parent!;
  return is(
    parent,
    "AssignmentExpression",
    "AssignmentPattern",
    "PropertyDefinition",
    "ExportDefaultDeclaration",
    "ExportSpecifier",
  );
}

/** `node` is an outermost expression, and is neither applied further nor the value of a new variable. */
export function isMeant(source: Source, node: Node): boolean {
  const parent = node.parent!;
  if (isNamed(node) || isOperand(source, node)) return true;
  if (
    is(parent, "TSTypeQuery", "TSQualifiedName") ||
    (is(parent, "UnaryExpression") && parent.operator === "typeof")
  )
    return true;
  const wanted = wantedAt(source, node);
  return !!wanted && wantsFunction(wanted);
}
