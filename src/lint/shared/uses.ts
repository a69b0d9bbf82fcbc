// The places where only a result makes sense, and a function does not. destinations.ts has those further away.

import type * as ts from "typescript";
import { isArray } from "./remaining.js";
import { calleeName, enclosingFunction, is, memberOf, returnerOf, takerOf } from "./syntax.js";
import type { Node, NodeOf, Source } from "./syntax.js";
import { contextOf, membersOf } from "./typed.js";

export type Use = "discarded" | "awaited" | "tested" | "printed" | "computed" | "returned";

const ASKS = /^(filter|find|findIndex|findLast|findLastIndex|some|every)$/;
const COMPUTES = /^([-+*/%^&|~]|\*\*|<<|>>>?)=?$|^[<>]=?$/;

/** The predicates of arrays are declared to give `unknown`. */
function isArrayPredicate(source: Source, fn: Node): boolean {
  const call = fn.parent;
  const method = is(call, "CallExpression") && call.arguments[0] === fn && memberOf(call.callee);
  return !!method && ASKS.test(method.name ?? "") && isArray(source, method.object);
}

function wantsNoFunction(checker: ts.TypeChecker, signature: ts.Signature): boolean {
  return membersOf(signature.getReturnType()).every((type) =>
    /^(void|undefined|true|false|boolean|Promise(Like)?<(void|boolean)>)$/.test(checker.typeToString(type)),
  );
}

function useOfReturn(source: Source, fn: Node | undefined): Use | undefined {
  if (!is(fn, "ArrowFunctionExpression", "FunctionExpression")) return undefined;
  if (isArrayPredicate(source, fn)) return "tested";
  const context = contextOf(source, fn);
  const signatures = context?.type.getCallSignatures() ?? [];
  return signatures.length && signatures.every((one) => wantsNoFunction(context!.checker, one))
    ? "returned"
    : undefined;
}

const isBooleanCall = ({ callee }: NodeOf<"CallExpression">): boolean =>
  is(callee, "Identifier") && callee.name === "Boolean";

/** These call a function only to see whether it throws. */
const WATCHES = /^(expect|throws|doesNotThrow|notThrows|rejects|doesNotReject)$/;

export function isUnderTest(node: Node): boolean {
  const call = takerOf(enclosingFunction(node));
  return !!call && WATCHES.test(calleeName(call));
}

/** What is done with `node`, an outermost expression, if that is of no use with a function. */
export function useOf(source: Source, node: Node): Use | undefined {
  const parent = node.parent!;
  if (is(parent, "ExpressionStatement", "SequenceExpression")) return "discarded";
  if (is(parent, "AwaitExpression")) return "awaited";
  if (is(parent, "IfStatement", "WhileStatement", "DoWhileStatement", "ForStatement"))
    return parent.test === node ? "tested" : "discarded";
  if (is(parent, "ConditionalExpression", "LogicalExpression")) return "tested";
  if (is(parent, "UnaryExpression") && /^(!|void)$/.test(parent.operator))
    return parent.operator === "!" ? "tested" : "discarded";
  if (is(parent, "UnaryExpression", "BinaryExpression", "AssignmentExpression"))
    return COMPUTES.test(parent.operator) ? "computed" : undefined;
  if (is(parent, "TemplateLiteral"))
    return is(parent.parent, "TaggedTemplateExpression") ? undefined : "printed";
  if (is(parent, "CallExpression"))
    return parent.callee !== node && isBooleanCall(parent) ? "tested" : undefined;
  return useOfReturn(source, returnerOf(node));
}
