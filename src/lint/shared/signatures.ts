// The signatures of a function, class or method, as the compiler has them.

import type * as ts from "typescript";
import { allKnown, keysWithTypes } from "./spellings.js";
import type { Keys, Signature, Spelt } from "./spellings.js";
import type { Node, Source } from "./syntax.js";
import { member, typed } from "./typed.js";
import { SYMBOL } from "./vocabulary.js";

const identifierOf = (name: ts.Node): string | undefined => (name as Partial<ts.Identifier>).text;

/** Whether a copy of its keys is as good as the object itself. That is not so for a `Request`, an array or a class. */
const isPlainData = (checker: ts.TypeChecker, type: ts.Type): boolean =>
  !type.isUnion() &&
  !((type.getSymbol()?.flags ?? 0) & (SYMBOL.class | SYMBOL.typeParameter)) &&
  !type.getCallSignatures().length &&
  checker
    .getPropertiesOfType(checker.getApparentType(type))
    .every(({ flags }) => !(flags & (SYMBOL.method | SYMBOL.accessor)));

function patternKeys(
  checker: ts.TypeChecker,
  declaration: ts.ParameterDeclaration,
  type: ts.Type,
): Keys | undefined {
  const written = allKnown(
    (declaration.name as ts.ObjectBindingPattern).elements.map(
      ({ name, propertyName = name, dotDotDotToken, initializer }) => {
        const key = identifierOf(propertyName);
        return key && (dotDotDotToken ? `...${key}` : initializer ? `${key}?` : key);
      },
    ),
  );
  if (!written?.length || !isPlainData(checker, type)) return undefined;
  // Without an annotation, the compiler makes the type up from the pattern.
  const types = (declaration.type ? checker.getPropertiesOfType(type) : []).map(
    ({ name, flags }) => [name, { optional: !!(flags & SYMBOL.optional) }] as const,
  );
  return keysWithTypes(written, new Map(types), !!declaration.initializer);
}

function parameterOf(checker: ts.TypeChecker, symbol: ts.Symbol, isLast: boolean): Spelt | undefined {
  const declaration = symbol.valueDeclaration as ts.ParameterDeclaration | undefined;
  if (!declaration?.name) return undefined;
  const { name, dotDotDotToken, questionToken, initializer } = declaration;
  const type = checker.getNonNullableType(checker.getTypeOfSymbol(symbol));
  // A rest of a tuple type stands for several parameters.
  if (dotDotDotToken)
    return checker.isTupleType(type) || type.isUnion() ? undefined : `...${identifierOf(name) ?? ""}`;
  const keys = isLast && name.getText().startsWith("{") && patternKeys(checker, declaration, type);
  return (
    keys ||
    (identifierOf(name) ?? "") +
      (questionToken || initializer || checker.isOptionalParameter(declaration) ? "?" : "")
  );
}

/** The signatures of a function, of a class, or of the method `key` of an object. */
export function typedSignatures(
  source: Source,
  node: Node,
  how: "call" | "construct" | { key: string },
): Signature[] | undefined {
  const value = typed(source, node);
  const callee = value && (typeof how === "object" ? member(value, how.key) : value);
  if (!callee || callee.type.isUnion()) return undefined;
  const { checker } = callee;
  const type = checker.getApparentType(callee.type);
  const signatures = how === "construct" ? type.getConstructSignatures() : type.getCallSignatures();
  const listed = signatures.map(({ parameters }) =>
    allKnown(
      parameters.map((symbol, index) => parameterOf(checker, symbol, index === parameters.length - 1)),
    ),
  );
  return listed.length ? allKnown(listed) : undefined;
}
