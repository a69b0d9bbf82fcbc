// Reads a parameter list from the text of a function. It parses, and never evaluates.

import type * as Ast from "acorn";
import { parseExpressionAt } from "acorn";
import type { Parameter } from "../../runtime/declaration.js";
import {
  forwardsToParent,
  isMinified,
  isStandIn,
  onlyForwards,
  readsArguments,
  unwrapped,
} from "./compiled.js";

/** A parameter as the source has it. A pattern has no name. */
interface Found extends Omit<Parameter, "name"> {
  readonly name: string | undefined;
  readonly default?: string;
}

export interface Signature {
  readonly parameters: readonly Found[];
  /** Whether the list ends in an object pattern, also one with no keys. */
  readonly endsInObject: boolean;
  /** Whether the function may have further parameters, which it takes from `arguments`. */
  readonly readsArguments?: boolean;
  /** Whether it only passes its arguments to the function that the user wrote. */
  readonly onlyForwards?: boolean;
  /** Whether the names look like a minifier's. */
  readonly isMinified?: boolean;
}

// The text has lost the module, class or method that it stood in.
const OPTIONS: Ast.Options = {
  ecmaVersion: "latest",
  allowImportExportEverywhere: true,
  allowSuperOutsideMethod: true,
  checkPrivateFields: false,
  preserveParens: true,
};

/** What a function's text can be: an expression, a method, or a private method. */
const FORMS = [
  ["(", ")"],
  ["({", "})"],
  ["(class {", "})"],
] as const;

/** What it can have stood in. That decides on `new.target`, `super()`, `await` and `yield`. */
const PLACES = [
  ["function () {", "}"],
  ["class extends null { constructor() {", "} }"],
  ["async function () {", "}"],
  ["function* () {", "}"],
  ["async function* () {", "}"],
] as const;

/** What the text of a function tells. */
export interface Reading {
  readonly isClass: boolean;
  /** Absent for a subclass that has no constructor of its own. */
  readonly signature: Signature | undefined;
}

type Definition = Ast.Function | Ast.Class;

/** Goes down through the wrappers, each of which has one child, to the text that they wrap. */
function definitionIn(node: Ast.AnyNode, start: number): Definition | undefined {
  const only = (children: readonly Ast.AnyNode[]): Definition | undefined =>
    children.length === 1 ? definitionIn(children[0]!, start) : undefined;
  switch (node.type) {
    case "ArrowFunctionExpression":
      return node;
    case "FunctionExpression":
      return node.start >= start ? node : only(node.body.body);
    case "ClassExpression":
      return node.start >= start ? node : only(node.body.body);
    case "ExpressionStatement":
    case "ParenthesizedExpression":
      return only([node.expression]);
    case "ObjectExpression":
      return only(node.properties);
    case "Property":
    case "MethodDefinition":
      return only([node.value]);
    default:
      return undefined;
  }
}

function tryParse(text: string): Ast.Expression | undefined {
  try {
    return parseExpressionAt(text, 0, OPTIONS);
  } catch {
    return undefined;
  }
}

function keyName({ key, computed }: Ast.AssignmentProperty): string | undefined {
  if (key.type === "Literal") return String(key.value);
  return key.type === "Identifier" && !computed ? key.name : undefined;
}

const withoutDefault = (pattern: Ast.Pattern): Ast.Pattern =>
  pattern.type === "AssignmentPattern" ? pattern.left : pattern;

function signatureFrom(compiled: Ast.Function, text: string): Signature {
  const fn = unwrapped(compiled);
  const patterns = fn.params;
  const nameOf = (pattern: Ast.Pattern): string | undefined =>
    pattern.type === "Identifier" && !isStandIn(pattern.name, fn, text) ? pattern.name : undefined;
  const found = (node: Ast.Pattern | Ast.AssignmentProperty, slot: number, key: boolean): Found => {
    if (node.type === "RestElement") return { name: nameOf(node.argument), marker: "...", key, slot };
    const pattern = node.type === "Property" ? node.value : node;
    const name = node.type === "Property" ? keyName(node) : nameOf(withoutDefault(node));
    return pattern.type === "AssignmentPattern"
      ? { name, marker: "?", key, slot, default: text.slice(pattern.right.start, pattern.right.end) }
      : { name, marker: "", key, slot };
  };

  const last = patterns.length ? withoutDefault(patterns.at(-1)!) : undefined;
  const endsInObject = last?.type === "ObjectPattern";
  const parameters = patterns.flatMap((pattern, slot) =>
    endsInObject && slot === patterns.length - 1
      ? last.properties.map((property) => found(property, slot, true))
      : found(pattern, slot, false),
  );
  return {
    parameters,
    endsInObject,
    readsArguments: readsArguments(fn, text),
    onlyForwards: onlyForwards(fn, text),
    isMinified: isMinified(fn, text),
  };
}

function ownSignature(definition: Definition, text: string): Signature | undefined {
  if ("params" in definition) return signatureFrom(definition, text);
  const constructor = definition.body.body.find(
    (member): member is Ast.MethodDefinition =>
      member.type === "MethodDefinition" && member.kind === "constructor",
  );
  if (constructor && !forwardsToParent(constructor.value)) return signatureFrom(constructor.value, text);
  return definition.superClass ? undefined : { parameters: [], endsInObject: false };
}

/** Gives `undefined` for text that is not JavaScript, such as that of a native function. */
export function readSource(source: string): Reading | undefined {
  for (const [enter, leave] of PLACES) {
    for (const [open, close] of FORMS) {
      const text = enter + open + source + close + leave;
      const tree = tryParse(text);
      const definition = tree && definitionIn(tree, enter.length + open.length);
      if (definition)
        return { isClass: !("params" in definition), signature: ownSignature(definition, text) };
    }
  }
  return undefined;
}
