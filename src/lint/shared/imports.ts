// Knows this library by its import, however that is spelt.

import { is, keyOf, memberOf, resolve, textOf, variableOf } from "./syntax.js";
import type { Node, Source } from "./syntax.js";

export const PACKAGE = "invocations";

function isLibrary(source: Source, node: Node): boolean {
  const value = resolve(source, node);
  if (is(value, "AwaitExpression"))
    return is(value.argument, "ImportExpression") && textOf(value.argument.source) === PACKAGE;
  if (is(value, "CallExpression"))
    return (
      is(value.callee, "Identifier") &&
      value.callee.name === "require" &&
      textOf(value.arguments[0]) === PACKAGE
    );
  const definition = variableOf(source, value)?.defs[0]?.node;
  if (is(definition, "TSImportEqualsDeclaration"))
    return (
      is(definition.moduleReference, "TSExternalModuleReference") &&
      textOf(definition.moduleReference.expression) === PACKAGE
    );
  return is(definition, "ImportNamespaceSpecifier") && definition.parent.source.value === PACKAGE;
}

/** The name under which this library exports what `node` stands for, if it does. */
export function exportOf(source: Source, node: Node): string | undefined {
  const value = resolve(source, node);
  const member = memberOf(value);
  if (member) return isLibrary(source, member.object) ? member.name : undefined;

  const definition = variableOf(source, value)?.defs[0];
  const declared = definition?.node;
  if (is(declared, "ImportSpecifier"))
    return declared.parent.source?.value === PACKAGE ? keyOf(declared.imported, false) : undefined;
  const property = definition?.name.parent;
  const isDestructured =
    is(declared, "VariableDeclarator") && is(property, "Property") && property.parent === declared.id;
  return isDestructured && declared.init && isLibrary(source, declared.init)
    ? keyOf(property.key, property.computed)
    : undefined;
}
