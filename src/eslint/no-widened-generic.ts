import type * as ts from "typescript";
import { linksOf, originOf, parametersOf } from "./origins.js";
import type { Labelled } from "./origins.js";
import type { Rule } from "./rule.js";
import { isRest } from "./spellings.js";
import { bare, is } from "./syntax.js";
import type { Node, NodeOf } from "./syntax.js";
import { contextOf, hasTypes, typed } from "./typed.js";

type WayRound = "bind" | "named" | "keyed" | "typeArgument";
type Call = NodeOf<"CallExpression">;

const NO_TRUNCATION = 1;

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

/** The type parameters that a later call would have settled, and whose widening loses something. */
function leftOpen(checker: ts.TypeChecker, signature: ts.Signature, call: Call): ts.TypeParameter[] {
  const { typeParameters = [] } = signature;
  const rest = signature.getReturnType();
  const sites = inferenceSites(checker, parametersOf(checker, signature), call);
  const later = linksOf({ checker, type: rest }).flat();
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

const PROBLEM = "Nothing in this call settles {{names}}, and a later call cannot.";

export const noWidenedGeneric: Rule<WayRound> = {
  meta: {
    type: "problem",
    docs: {
      description:
        "Report a first call of .pipeable or .curry that leaves a type parameter to its constraint",
    },
    schema: [],
    messages: {
      bind: `${PROBLEM} Use .bind, which keeps the function generic, or give a type argument.`,
      named: `${PROBLEM} Use .named, which takes all the values in one call, or give a type argument.`,
      keyed: `${PROBLEM} Declare the function with keyed, which is exact in any order.`,
      typeArgument: `${PROBLEM} Give a type argument, or use .bind.`,
    },
  },
  create(context) {
    const source = context.sourceCode;
    function check(call: Call): void {
      const callee = !call.typeArguments && typed(source, call.callee);
      const origin = callee && originOf(callee);
      if (!callee || (origin !== "pipeable" && origin !== "curry")) return;
      if (contextOf(source, call)?.type.getCallSignatures().length) return;
      const open = leftOpen(callee.checker, callee.type.getCallSignatures()[0]!, call);
      if (!open.length) return;
      context.report({
        node: call,
        messageId: wayRound(call, origin === "pipeable", open),
        data: { names: open.map(({ symbol }) => symbol.name).join(", ") },
      });
    }
    return hasTypes(source) ? { CallExpression: check } : {};
  },
};
