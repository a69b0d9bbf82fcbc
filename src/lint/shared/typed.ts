// What the compiler knows, where the parser has a program. It loads no compiler itself, and so asks
// nodes and types what they have, not which kind they are.

import type * as ts from "typescript";
import { tagAround } from "./origins.js";
import { allKnown } from "./spellings.js";
import type { Spelt } from "./spellings.js";
import type { Node, Source } from "./syntax.js";
import { MARKER } from "./vocabulary.js";

export interface Typed {
  readonly checker: ts.TypeChecker;
  readonly type: ts.Type;
}

/** Whether a program has a file that passes `test`. Each is searched once. */
export function hasFile(
  test: (file: ts.SourceFile, program: ts.Program) => boolean,
): (source: Source) => boolean {
  const answers = new WeakMap<ts.Program, boolean>();
  return ({ parserServices }) => {
    const program = parserServices?.program;
    if (program && !answers.has(program))
      answers.set(
        program,
        program.getSourceFiles().some((file) => test(file, program)),
      );
    return !!program && answers.get(program)!;
  };
}

/** Without this library's types in the program, no value can be one of its functions. */
export const hasLibraryTypes = hasFile(({ text }) => text.includes(`"${MARKER.invocation}"`));

/** The compiler's own node. */
export const compiled = (source: Source, node: Node): ts.Node =>
  source.parserServices!.esTreeNodeToTSNodeMap!.get(node);

/** Puts a question to the compiler. The answer comes without `null` and `undefined`. */
function ask(
  source: Source,
  node: Node,
  question: (checker: ts.TypeChecker, node: ts.Expression) => ts.Type | undefined,
): (Typed & { mayBeAbsent: boolean }) | undefined {
  const { program, esTreeNodeToTSNodeMap } = source.parserServices ?? {};
  if (!program || !esTreeNodeToTSNodeMap) return undefined;
  const checker = program.getTypeChecker();
  const answer = question(checker, esTreeNodeToTSNodeMap.get(node) as ts.Expression);
  const type = answer && checker.getNonNullableType(answer);
  return type && { checker, type, mayBeAbsent: type !== answer };
}

const typeAt = (checker: ts.TypeChecker, node: ts.Node): ts.Type => checker.getTypeAtLocation(node);

const types = new WeakMap<Node, Typed | undefined>();

/** Several rules ask about one node, and the compiler would work each answer out anew. */
export function typed(source: Source, node: Node): Typed | undefined {
  if (!types.has(node)) types.set(node, ask(source, node, typeAt));
  return types.get(node);
}

/** The type of `node`, if it can be one of this library's. */
export const typedAsOurs = (source: Source, node: Node): Typed | undefined =>
  hasLibraryTypes(source) ? typed(source, node) : undefined;

export const mayBeAbsent = (source: Source, node: Node): boolean => !!ask(source, node, typeAt)?.mayBeAbsent;

/** The type that the place of `node` asks for. */
export const contextOf = (source: Source, node: Node): Typed | undefined =>
  ask(source, node, (checker, expression) => checker.getContextualType(expression));

export function member({ checker, type }: Typed, name: string): Typed | undefined {
  const property = checker.getApparentType(type).getProperty(name);
  return property && { checker, type: checker.getNonNullableType(checker.getTypeOfSymbol(property)) };
}

/** The members of a union, or else the type itself. */
export const membersOf = (type: ts.Type): readonly ts.Type[] => (type.isUnion() ? type.types : [type]);

const elementsOf = (checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] | undefined =>
  checker.isTupleType(type) ? checker.getTypeArguments(type as ts.TypeReference) : undefined;

/** The names in the type of a list of them. */
export function namesIn(checker: ts.TypeChecker, tuple: ts.Type): Spelt[] | undefined {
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
  const value = typedAsOurs(source, node);
  const ending = value?.type.getSymbol()?.name === "Builder" ? member(value, "pipeable") : undefined;
  if (!value || tagAround(ending?.type.getCallSignatures()[0]?.declaration) !== "pipeable") return undefined;
  return namesIn(value.checker, value.checker.getTypeArguments(value.type as ts.TypeReference)[0]!);
}

/** The names that remain of `node`, if it is an invocation. It has none if they are not known. */
export function invocationNames(source: Source, node: Node): Spelt[] | undefined {
  const value = typedAsOurs(source, node);
  const marker = value && member(value, MARKER.invocation);
  const names = marker && member(marker, "names");
  return names && (namesIn(names.checker, names.type) ?? []);
}

/** What the invocation `value` gives when it fires. */
export const resultOf = (value: Typed): ts.Type | undefined =>
  member(member(value, MARKER.invocation)!, "signature")!.type.getCallSignatures()[0]?.getReturnType();

/** Whether the invocation `node` may give another invocation when it fires. */
export function givesInvocation(source: Source, node: Node): boolean {
  const value = typed(source, node)!;
  const { checker } = value;
  const result = resultOf(value);
  // A generic function may give back whatever it was given.
  const members = result ? membersOf(result) : [result];
  return members.some(
    (one) =>
      !one || checker.typeToString(one) === "unknown" || member({ checker, type: one }, MARKER.invocation),
  );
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
