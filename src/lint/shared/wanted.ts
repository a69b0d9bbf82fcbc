// The type that a place asks for, as it was declared. The compiler's contextual type will not do, since it has a
// type parameter inferred from the very value that stands there.

import type * as ts from "typescript";
import { parametersOf } from "./origins.js";
import { isRest } from "./spellings.js";
import { is, keyOf, outermost, returnerOf, takerOf } from "./syntax.js";
import type { FunctionNode, Node, NodeOf, Source } from "./syntax.js";
import { compiled, contextOf, member, membersOf, typed } from "./typed.js";
import type { Typed } from "./typed.js";
import { MARKER } from "./vocabulary.js";

/** A type parameter asks for its constraint. */
const asked = (checker: ts.TypeChecker, type: ts.Type | undefined): Typed | undefined =>
  type && {
    checker,
    type: checker.getNonNullableType((type.isTypeParameter() && type.getConstraint()) || type),
  };

function parameterFor(
  source: Source,
  call: NodeOf<"CallExpression" | "NewExpression">,
  argument: Node,
): Typed | undefined {
  const { checker, type } = typed(source, call.callee)!;
  const chosen = checker.getResolvedSignature(compiled(source, call) as ts.CallExpression);
  const signatures = is(call, "NewExpression") ? type.getConstructSignatures() : type.getCallSignatures();
  const declared = signatures.find(({ declaration }) => declaration === chosen?.declaration);
  // A step works its parameters out from its arguments, so there the compiler's own answer is the only one.
  if (!declared || member({ checker, type }, MARKER.invocation)) return contextOf(source, argument);
  const parameters = parametersOf(checker, declared);
  const parameter = parameters[call.arguments.indexOf(argument as never)] ?? parameters.at(-1);
  const list = parameter && asked(checker, parameter.type);
  return list && isRest(parameter.name) ? (asked(checker, list.type.getNumberIndexType()) ?? list) : list;
}

function resultFor(source: Source, fn: FunctionNode): Typed | undefined {
  const whole = fn.returnType
    ? typed(source, is(fn, "FunctionDeclaration") ? (fn.id ?? fn) : fn)
    : wantedAt(source, fn);
  if (!whole) return undefined;
  const result = membersOf(whole.type)
    .flatMap((one) => one.getCallSignatures())[0]
    ?.getReturnType();
  return asked(whole.checker, result && fn.async ? whole.checker.getAwaitedType(result) : result);
}

export function wantedAt(source: Source, inner: Node): Typed | undefined {
  const node = outermost(inner);
  const parent = node.parent!;
  const [call, fn] = [takerOf(node), returnerOf(node)];
  if (call) return parameterFor(source, call, node);
  if (fn) return resultFor(source, fn);
  const holder = is(parent, "Property") ? parent.parent : is(parent, "ArrayExpression") ? parent : undefined;
  if (!holder) return is(node, "FunctionDeclaration") ? undefined : contextOf(source, inner);
  const whole = wantedAt(source, holder);
  if (!whole) return undefined;
  const key = is(parent, "Property")
    ? keyOf(parent.key, parent.computed)
    : String((holder as NodeOf<"ArrayExpression">).elements.indexOf(node as never));
  const index = is(parent, "Property") ? whole.type.getStringIndexType() : whole.type.getNumberIndexType();
  return asked(whole.checker, member(whole, key ?? "")?.type ?? index);
}

export const wantsFunction = ({ checker, type }: Typed): boolean =>
  membersOf(type).some(
    (one) =>
      one.getCallSignatures().length ||
      one.getSymbol()?.name === "Function" ||
      member({ checker, type: one }, MARKER.invocation),
  );
