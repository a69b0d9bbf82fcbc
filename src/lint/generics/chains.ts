// The first call of a chain from `.pipeable` or `.curry`, which settles all type parameters, shown or not.

import type * as ts from "typescript";
import { PACKAGE } from "../shared/imports.js";
import { linksOf, originOf, parametersOf, tagAround } from "../shared/origins.js";
import type { Labelled } from "../shared/origins.js";
import { isRest } from "../shared/spellings.js";
import { bare, calleeName, is, takerOf } from "../shared/syntax.js";
import type { Node, NodeOf, Source } from "../shared/syntax.js";
import { contextOf, hasFile, typed } from "../shared/typed.js";
import { mentions } from "./mentions.js";

export type WayRound = "bind" | "named" | "keyed" | "typeArgument";
type Call = NodeOf<"CallExpression">;

const isUntypedCallback = (node: Node): boolean =>
  is(node, "ArrowFunctionExpression", "FunctionExpression") &&
  node.params.every((one) => !("typeAnnotation" in one && one.typeAnnotation));

/** The types that the arguments are matched against. A callback without annotations tells only its result. */
function inferenceSites(checker: ts.TypeChecker, parameters: readonly Labelled[], call: Call): ts.Type[] {
  const isSpread = call.arguments.some((one) => is(one, "SpreadElement"));
  return parameters.flatMap(({ name, type }, index) => {
    const argument = call.arguments[index];
    if (isSpread || isRest(name)) return type;
    if (!argument) return [];
    const callbacks = isUntypedCallback(argument) ? checker.getNonNullableType(type).getCallSignatures() : [];
    return callbacks.length
      ? callbacks.map((one) => checker.getTypePredicateOfSignature?.(one)?.type ?? one.getReturnType())
      : type;
  });
}

/** A declaration file has the later calls of a chain as plain function types. */
function laterCalls(checker: ts.TypeChecker, signature: ts.Signature): Labelled[][] {
  const type = signature.getReturnType();
  if (tagAround(signature.declaration)) return linksOf({ checker, type });
  const [next] = type.getCallSignatures();
  return next && next.declaration?.parent === signature.declaration
    ? [parametersOf(checker, next), ...laterCalls(checker, next)]
    : [];
}

/** The type parameters that a later call would have settled, and whose widening loses something. */
function leftOpen(checker: ts.TypeChecker, signature: ts.Signature, call: Call): ts.TypeParameter[] {
  const { typeParameters = [] } = signature;
  const rest = signature.getReturnType();
  const sites = inferenceSites(checker, parametersOf(checker, signature), call);
  const later = laterCalls(checker, signature).flat();
  const all = [
    rest,
    ...parametersOf(checker, signature).map(({ type }) => type),
    ...typeParameters.map((one) => one.getConstraint()),
  ];
  return typeParameters.filter(
    (parameter) =>
      !sites.some((type) => mentions(checker, type, parameter)) &&
      later.some(({ type }) => mentions(checker, type, parameter)) &&
      all.reduce((count, type) => count + mentions(checker, type, parameter), 0) > 1,
  );
}

function wayRound(call: Call, isPipeable: boolean, [parameter]: readonly ts.TypeParameter[]): WayRound {
  const constraint = parameter!.getConstraint();
  if (constraint?.isUnion() && constraint.types.every((type) => type.isLiteral())) return "keyed";
  if (is(call.parent, "CallExpression") && bare(call.parent.callee) === call) return "named";
  return isPipeable ? "bind" : "typeArgument";
}

/**
 * A declaration file spells a chain out, and keeps no trace of its origin. So any chain counts that is declared by
 * the project itself, or by a package that depends on this library.
 */
function mayHaveChains(file: ts.SourceFile, program: ts.Program): boolean {
  if (!file.isDeclarationFile || program.isSourceFileDefaultLibrary(file)) return false;
  const folder = /^.*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(file.fileName)?.[0];
  const { readFile } = program as { readFile?: (path: string) => string | undefined };
  return !folder || !!readFile?.(`${folder}/package.json`)?.match(`"${PACKAGE}"\\s*:`);
}

const built = new WeakMap<ts.SourceFile, boolean>();

function isBuilt(source: Source, { declaration }: ts.Signature): boolean {
  if (!declaration || !("initializer" in declaration.parent)) return false;
  const file = declaration.getSourceFile();
  if (!built.has(file)) built.set(file, mayHaveChains(file, source.parserServices!.program!));
  return built.get(file)!;
}

export const hasBuiltChains = hasFile(mayHaveChains);

/** The type parameters that `call` leaves to their constraints, if it is the first of a chain, and what to write instead. */
export function lostByChain(
  source: Source,
  call: Call,
): { parameters: ts.TypeParameter[]; way: WayRound } | undefined {
  // Where the call is a stage, its context settles the type parameters. That is the common case, and cheap to see.
  const taker = takerOf(call);
  if (call.typeArguments || (taker && calleeName(taker) === "pipe" && taker.arguments[0] !== call))
    return undefined;
  const callee = typed(source, call.callee)!;
  const [signature, another] = callee.type.getCallSignatures();
  if (!signature?.typeParameters) return undefined;
  const origin = originOf(callee);
  if (origin !== "pipeable" && origin !== "curry" && (origin || another || !isBuilt(source, signature)))
    return undefined;
  if (contextOf(source, call)?.type.getCallSignatures().length) return undefined;
  const parameters = leftOpen(callee.checker, signature, call);
  return parameters.length
    ? { parameters, way: wayRound(call, origin === "pipeable", parameters) }
    : undefined;
}
