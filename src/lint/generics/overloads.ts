// A function that is both generic and overloaded. It keeps its type parameters only in a complete call of `.build`.

import type * as ts from "typescript";
import { declarationAt } from "../shared/declarations.js";
import { exportOf } from "../shared/imports.js";
import { parametersOf } from "../shared/origins.js";
import { isRest } from "../shared/spellings.js";
import { calleeName, is, memberOf, resolve } from "../shared/syntax.js";
import type { Node, NodeOf, Source } from "../shared/syntax.js";
import { compiled, member, typed } from "../shared/typed.js";
import type { Typed } from "../shared/typed.js";
import { MARKER, STEP_MEMBERS } from "../shared/vocabulary.js";
import { mentions } from "./mentions.js";

type Call = NodeOf<"CallExpression">;

/** The signatures of the user's in `fn`, which may be an invocation, if there are several. */
function overloadsOf(fn: Typed | undefined, ending = "build"): readonly ts.Signature[] {
  if (!fn || member(fn, MARKER.table) || member(fn, MARKER.generic)) return [];
  const all = ending === "construct" ? fn.type.getConstructSignatures() : fn.type.getCallSignatures();
  const own = all.filter(({ declaration }) => !isLibraryNode(declaration));
  return own.length > 1 ? own : [];
}

/** Whether `node` stands in one of the files that declare the signatures of an invocation. */
export const isLibraryNode = (node: ts.Node | undefined): boolean =>
  /\/(kinds|checking)\/[\w/-]+\.(d\.)?ts$/.test(node?.getSourceFile().fileName ?? "");

/** The type parameters of those `signatures` with room for `count` values that tie one of `places` to another type. */
function tying(
  checker: ts.TypeChecker,
  signatures: readonly ts.Signature[],
  count: number,
  places: "result" | "any",
): ts.TypeParameter[] {
  return signatures.flatMap((signature) => {
    const parameters = parametersOf(checker, signature);
    const types = [signature.getReturnType(), ...parameters.map(({ type }) => type)];
    const fits = parameters.length >= count || parameters.some(({ name }) => isRest(name));
    return (fits ? (signature.typeParameters ?? []) : []).filter(
      (one) =>
        types.reduce((sum, type) => sum + mentions(checker, type, one), 0) > 1 &&
        (places === "any" || mentions(checker, types[0], one)),
    );
  });
}

/** The type parameters that `call` loses, if it is an ending that gives an ordinary function. */
export function lostByEnding(source: Source, call: Call): ts.TypeParameter[] {
  const declaration = /^(bind|pipeable|curry|named)$/.test(calleeName(call)) && declarationAt(source, call);
  const fn = declaration && typed(source, declaration.subject);
  return fn ? tying(fn.checker, overloadsOf(fn), declaration.names.length, "any") : [];
}

/** The invocation on which `call` takes a step, if it may be one. */
function operandOf(source: Source, call: Call): Node | undefined {
  const { object, name = "" } = memberOf(call.callee) ?? {};
  if (STEP_MEMBERS.includes(name)) return object;
  return /^(invoke|inject|provide)$/.test(exportOf(source, call.callee) ?? "")
    ? call.arguments[0]
    : call.callee;
}

/** The type parameters that the result loses, if `call` is the first step on such a function. */
export function lostByFirstStep(source: Source, call: Call): ts.TypeParameter[] {
  const operand = operandOf(source, call);
  const invocation = operand && typed(source, operand);
  if (!invocation || !member(invocation, MARKER.invocation)) return [];
  const { checker } = invocation;
  const origin = resolve(source, operand);
  const declaration = is(origin, "CallExpression") ? declarationAt(source, origin) : undefined;
  const signatures =
    declaration && declaration.ending !== "method"
      ? overloadsOf(typed(source, declaration.subject), declaration.ending)
      : overloadsOf(invocation);
  const lost = tying(checker, signatures, declaration?.names.length ?? 0, "result");
  const chosen = lost.length
    ? checker.getResolvedSignature(compiled(source, call) as ts.CallExpression)?.declaration
    : undefined;
  return signatures.some((one) => one.declaration === chosen) ? [] : lost;
}
