import type * as ts from "typescript";
import { declarationAt } from "../shared/declarations.js";
import { PACKAGE } from "../shared/imports.js";
import { isStepSignature, linksOf, originOf, parametersOf, tagAround } from "../shared/origins.js";
import type { Labelled } from "../shared/origins.js";
import type { Rule } from "../shared/rule.js";
import { isRest } from "../shared/spellings.js";
import { bare, calleeName, is, takerOf } from "../shared/syntax.js";
import type { Node, NodeOf, Source } from "../shared/syntax.js";
import { compiled, contextOf, hasFile, hasLibraryTypes, member, typed } from "../shared/typed.js";
import { MARKER, NO_TRUNCATION } from "../shared/vocabulary.js";

type WayRound = "bind" | "named" | "keyed" | "typeArgument";
type Message = WayRound | "overloaded" | "ignored";
type Call = NodeOf<"CallExpression">;

/** How often `type` names `parameter`. The compiler has no public way to walk a type, so its text is read. */
function mentions(checker: ts.TypeChecker, type: ts.Type | undefined, parameter: ts.Type): number {
  const text = type ? checker.typeToString(type, undefined, NO_TRUNCATION).replace(/"(\\.|[^"])*"/g, "") : "";
  return text.split(/[^\p{ID_Continue}$]+/u).filter((word) => word === parameter.symbol.name).length;
}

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

const hasBuiltChains = hasFile(mayHaveChains);

/** The type parameters that an ending loses, since the function is overloaded too. `.build` keeps its complete call. */
function lostByEnding(source: Source, call: Call): ts.TypeParameter[] {
  const declaration = /^(bind|pipeable|curry|named)$/.test(calleeName(call)) && declarationAt(source, call);
  const fn = declaration && typed(source, declaration.subject);
  if (!fn || member(fn, MARKER.table) || fn.type.getCallSignatures().length < 2) return [];
  const { checker } = fn;
  return fn.type.getCallSignatures().flatMap((signature) => {
    const parameters = parametersOf(checker, signature);
    const types = [signature.getReturnType(), ...parameters.map(({ type }) => type)];
    const fits = parameters.length >= declaration.names.length || parameters.some(({ name }) => isRest(name));
    return (fits ? (signature.typeParameters ?? []) : []).filter(
      (one) => types.reduce((count, type) => count + mentions(checker, type, one), 0) > 1,
    );
  });
}

/** Whether the call's type arguments go to the library's own type parameters, and not to those of the user's function. */
function isStep(source: Source, call: Call): boolean {
  const { checker } = typed(source, call.callee)!;
  const node = compiled(source, call) as ts.CallExpression;
  return isStepSignature(checker.getResolvedSignature(node)?.declaration);
}

const namesOf = (parameters: readonly ts.TypeParameter[]): string =>
  [...new Set(parameters.map(({ symbol }) => symbol.name))].join(", ");

const PROBLEM = "Nothing in this call settles {{names}}, and a later call cannot.";

export const noWidenedGeneric: Rule<Message> = {
  meta: {
    type: "problem",
    docs: {
      description:
        "Report a call that leaves a type parameter to its constraint, or whose type argument is ignored",
    },
    schema: [],
    messages: {
      bind: `${PROBLEM} Use .bind, which keeps the function generic, or give a type argument.`,
      named: `${PROBLEM} Use .named, which takes all the values in one call, or give a type argument.`,
      keyed: `${PROBLEM} Declare the function with keyed, which is exact in any order.`,
      typeArgument: `${PROBLEM} Give a type argument, or use .bind.`,
      ignored:
        "A step ignores a type argument. Annotate the result instead, as in const result: Type = step(value).",
      overloaded:
        "The function is generic and overloaded, so this ending loses {{names}}. Choose one signature with an arrow function.",
    },
  },
  create(context) {
    const source = context.sourceCode;
    function check(call: Call): void {
      const lost = lostByEnding(source, call);
      if (lost.length)
        context.report({ node: call, messageId: "overloaded", data: { names: namesOf(lost) } });
      if (call.typeArguments && isStep(source, call))
        context.report({ node: call.typeArguments, messageId: "ignored" });
      // Where the call is a stage, its context settles the type parameters. That is the common case, and cheap to see.
      const taker = takerOf(call);
      if (call.typeArguments || (taker && calleeName(taker) === "pipe" && taker.arguments[0] !== call))
        return;
      const callee = typed(source, call.callee)!;
      const [signature, another] = callee.type.getCallSignatures();
      if (!signature?.typeParameters) return;
      const origin = originOf(callee);
      if (origin !== "pipeable" && origin !== "curry" && (origin || another || !isBuilt(source, signature)))
        return;
      if (contextOf(source, call)?.type.getCallSignatures().length) return;
      const open = leftOpen(callee.checker, signature, call);
      if (!open.length) return;
      context.report({
        node: call,
        messageId: wayRound(call, origin === "pipeable", open),
        data: { names: namesOf(open) },
      });
    }
    return hasLibraryTypes(source) || hasBuiltChains(source) ? { CallExpression: check } : {};
  },
};
