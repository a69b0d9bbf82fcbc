// The signatures of a function, class or method that is written in the same file.

import { allKnown, keysWithTypes } from "./spellings.js";
import type { Keys, Signature, Spelt } from "./spellings.js";
import { is, keyOf, resolve, variableOf } from "./syntax.js";
import type { Node, NodeOf, Source } from "./syntax.js";

function patternKeys(pattern: NodeOf<"ObjectPattern">, hasDefault: boolean): Keys | undefined {
  const written = allKnown(
    pattern.properties.map((property) => {
      if (is(property, "RestElement"))
        return is(property.argument, "Identifier") ? `...${property.argument.name}` : undefined;
      const key = keyOf(property.key, property.computed);
      return key && (is(property.value, "AssignmentPattern") ? `${key}?` : key);
    }),
  );
  const type = pattern.typeAnnotation?.typeAnnotation;
  const members = is(type, "TSTypeLiteral") ? type.members : [];
  // A type with a name, or with a method, may be more than its keys.
  if ((type && !members.length) || members.some((member) => is(member, "TSMethodSignature")))
    return undefined;
  const types = members.flatMap((member) => {
    const key = is(member, "TSPropertySignature") && keyOf(member.key, member.computed);
    return key ? [[key, member as { optional: boolean }] as const] : [];
  });
  return written?.length ? keysWithTypes(written, new Map(types), hasDefault) : undefined;
}

function parameterOf(node: Node, isLast: boolean, marker: string = ""): Spelt {
  if (is(node, "TSParameterProperty")) return parameterOf(node.parameter, isLast);
  if (is(node, "AssignmentPattern")) return parameterOf(node.left, isLast, "?");
  if (is(node, "RestElement")) return `...${is(node.argument, "Identifier") ? node.argument.name : ""}`;
  const keys = isLast && is(node, "ObjectPattern") && patternKeys(node, !!marker);
  return (
    keys || (is(node, "Identifier") ? node.name : "") + ("optional" in node && node.optional ? "?" : marker)
  );
}

/** Where there are overloads, which have no body, the implementation does not count. */
function signaturesOf(nodes: readonly (Node | null)[]): Signature[] | undefined {
  const overloads = nodes.filter((node) => is(node, "TSDeclareFunction", "TSEmptyBodyFunctionExpression"));
  const functions = (overloads.length ? overloads : nodes.slice(-1)).map((node) =>
    node && "params" in node && !is(node, "TSTypeParameterDeclaration", "TSTypeParameterInstantiation")
      ? node.params
          .filter((one) => !(is(one, "Identifier") && one.name === "this"))
          .map((one, index, all) => parameterOf(one, index === all.length - 1))
      : undefined,
  );
  return functions.length ? allKnown(functions) : undefined;
}

/** The expression that `node` stands for, or each declaration of its name. */
function definitionsOf(source: Source, node: Node): Node[] {
  const value = resolve(source, node);
  const definitions = variableOf(source, value)?.defs.filter(
    ({ type }) => `${type}` === "FunctionName" || `${type}` === "ClassName",
  );
  return definitions?.length ? definitions.map((definition) => definition.node) : [value];
}

const functionSignatures = (source: Source, node: Node): Signature[] | undefined =>
  signaturesOf(definitionsOf(source, node));

/** The instance member `key` of a class, or else of the class that it extends. */
function classMember(
  source: Source,
  node: Node,
  key: string,
  seen: readonly Node[] = [],
): Signature[] | undefined {
  const [Class] = definitionsOf(source, node);
  if (!is(Class, "ClassDeclaration", "ClassExpression") || seen.includes(Class)) return undefined;
  const members = Class.body.body.filter(
    (member) =>
      is(member, "MethodDefinition", "PropertyDefinition") &&
      !member.static &&
      keyOf(member.key, member.computed) === key,
  ) as NodeOf<"MethodDefinition" | "PropertyDefinition">[];
  if (members.some((member) => "kind" in member && /^[gs]et$/.test(member.kind))) return undefined;
  if (members.length) return signaturesOf(members.map(({ value }) => value));
  return Class.superClass ? classMember(source, Class.superClass, key, [...seen, Class]) : undefined;
}

function methodSignatures(source: Source, node: Node, key: string): Signature[] | undefined {
  const object = resolve(source, node);
  if (is(object, "NewExpression")) return classMember(source, object.callee, key);
  if (!is(object, "ObjectExpression")) return undefined;
  // A spread or a computed key behind the method may replace it.
  const [property] = object.properties
    .filter((one) => !is(one, "Property") || (keyOf(one.key, one.computed) ?? key) === key)
    .slice(-1);
  return is(property, "Property") &&
    property.kind === "init" &&
    keyOf(property.key, property.computed) === key
    ? functionSignatures(source, property.value)
    : undefined;
}

export function signaturesInSource(
  source: Source,
  node: Node,
  how: "call" | "construct" | { key: string },
): Signature[] | undefined {
  if (typeof how === "object") return methodSignatures(source, node, how.key);
  return how === "construct" ? classMember(source, node, "constructor") : functionSignatures(source, node);
}
