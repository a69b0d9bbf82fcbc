// What the compiler knows, where the parser has a program. It loads no compiler itself, and so asks
// nodes and types what they have, not which kind they are.

import type * as ts from "typescript";
import { allKnown, keysWithTypes } from "./spellings.js";
import type { Signature, Spelt } from "./spellings.js";
import type { Node, Source } from "./syntax.js";

interface Typed {
  readonly checker: ts.TypeChecker;
  readonly type: ts.Type;
}

function typed(source: Source, node: Node): Typed | undefined {
  const { program, esTreeNodeToTSNodeMap } = source.parserServices ?? {};
  if (!program || !esTreeNodeToTSNodeMap) return undefined;
  const checker = program.getTypeChecker();
  return {
    checker,
    type: checker.getNonNullableType(checker.getTypeAtLocation(esTreeNodeToTSNodeMap.get(node))),
  };
}

function member({ checker, type }: Typed, name: string): Typed | undefined {
  const property = checker.getApparentType(type).getProperty(name);
  return property && { checker, type: checker.getNonNullableType(checker.getTypeOfSymbol(property)) };
}

const elementsOf = (checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] | undefined =>
  checker.isTupleType(type) ? checker.getTypeArguments(type as ts.TypeReference) : undefined;

function namesIn(checker: ts.TypeChecker, tuple: ts.Type): Spelt[] | undefined {
  const text = (type: ts.Type): string | undefined => (type.isStringLiteral() ? type.value : undefined);
  const elements = elementsOf(checker, tuple);
  return (
    elements &&
    allKnown<Spelt>(
      elements.map((one) => text(one) ?? allKnown(elementsOf(checker, one)?.map(text) ?? [undefined])),
    )
  );
}

/** The names of `node`, if it is one of this library's builders. */
export function builderNames(source: Source, node: Node): Spelt[] | undefined {
  const { checker, type } = typed(source, node) ?? {};
  const file = type?.getSymbol()?.declarations?.[0]?.getSourceFile().fileName ?? "";
  if (
    !checker ||
    type?.getSymbol()?.name !== "Builder" ||
    !/\/params\/builder\.(d\.)?ts$/.test(file) ||
    !type.getProperty("pipeable")
  )
    return undefined;
  return namesIn(checker, checker.getTypeArguments(type as ts.TypeReference)[0]!);
}

/** The names that remain of `node`, if it is an invocation. It has none if they are not known. */
export function invocationNames(source: Source, node: Node): Spelt[] | undefined {
  const value = typed(source, node);
  const marker = value && member(value, "~invocation");
  const names = marker && member(marker, "names");
  return names && (namesIn(names.checker, names.type) ?? []);
}

/** Whether `node` is an array or a typed array, or `undefined` without types. */
export function isTypedAsArray(source: Source, node: Node): boolean | undefined {
  const value = typed(source, node);
  return (
    value &&
    !!member(value, "reduceRight") &&
    !!value.checker.getApparentType(value.type).getNumberIndexType()
  );
}

const identifierOf = (name: ts.Node): string | undefined => (name as Partial<ts.Identifier>).text;

function patternKeys(
  checker: ts.TypeChecker,
  pattern: ts.ObjectBindingPattern,
  type: ts.Type,
): string[] | undefined {
  const written = allKnown(
    pattern.elements.map(({ name, propertyName = name, dotDotDotToken, initializer }) => {
      const key = identifierOf(propertyName);
      return key && (dotDotDotToken ? `...${key}` : initializer ? `${key}?` : key);
    }),
  );
  if (!written?.length || type.isUnion()) return undefined;
  const OPTIONAL = 1 << 24;
  const types = checker
    .getPropertiesOfType(type)
    .map(({ name, flags }) => [name, { optional: !!(flags & OPTIONAL) }] as const);
  return keysWithTypes(written, new Map(types));
}

function parameterOf(checker: ts.TypeChecker, symbol: ts.Symbol, isLast: boolean): Spelt | undefined {
  const declaration = symbol.valueDeclaration as ts.ParameterDeclaration | undefined;
  if (!declaration?.name) return undefined;
  const { name, dotDotDotToken, questionToken, initializer } = declaration;
  const type = checker.getNonNullableType(checker.getTypeOfSymbol(symbol));
  // A rest of a tuple type stands for several parameters.
  if (dotDotDotToken)
    return checker.isTupleType(type) || type.isUnion() ? undefined : `...${identifierOf(name) ?? ""}`;
  const keys =
    isLast && name.getText().startsWith("{") && patternKeys(checker, name as ts.ObjectBindingPattern, type);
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
