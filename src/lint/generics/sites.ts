// The places in a program where a step on a generic function gives its result.

import type * as ts from "typescript";
import { declarationAt } from "../shared/declarations.js";
import { exportOf } from "../shared/imports.js";
import { parametersOf } from "../shared/origins.js";
import { bareName, isRest } from "../shared/spellings.js";
import { calleeName, is, outermost, returnerOf, takerOf } from "../shared/syntax.js";
import type { Node, NodeOf, Source } from "../shared/syntax.js";
import { compiled, member, membersOf, resultOf, typed } from "../shared/typed.js";
import type { Typed } from "../shared/typed.js";
import { MARKER } from "../shared/vocabulary.js";
import { lossIn } from "./losses.js";
import type { Call } from "./losses.js";
import { mentionedIn } from "./mentions.js";
import { pairsOf } from "./pairing.js";
import { isNever, isStepResult, targetOf } from "./sorts.js";
import {
  callOf,
  lastParameterOf,
  laterCallOf,
  missingOf,
  stepGiving,
  stepOf,
  unseenCallOf,
  valuesFor,
} from "./steps.js";
import type { Step } from "./steps.js";

type CallNode = NodeOf<"CallExpression">;

/** The type of `node` as it is, with `null` and `undefined`. */
const typeOf = (source: Source, node: Node): ts.Type =>
  typed(source, node)!.checker.getTypeAtLocation(compiled(source, node));

/** Whether `result` is a further step, so that the function has not run. */
const isUnfinished = (step: Step, result: ts.Type): boolean =>
  !!result.getProperty(MARKER.invocation) ||
  stepOf({ checker: step.checker, type: result })?.signature === step.signature;

/** Whether the program says which type it expects of `node`. */
function isAnnotated(node: Node): boolean {
  const whole = outermost(node);
  const parent = whole.parent!;
  if (is(parent, "AwaitExpression")) return isAnnotated(parent);
  for (let one = node; one !== whole; one = one.parent!)
    if (is(one.parent, "TSAsExpression", "TSSatisfiesExpression")) return true;
  if (is(parent, "VariableDeclarator")) return !!parent.id.typeAnnotation;
  return is(parent, "PropertyDefinition") ? !!parent.typeAnnotation : !!returnerOf(whole)?.returnType;
}

/** The call that `node` makes of a generic function, if it is a step that fires and is not annotated. */
export function callAt(source: Source, node: CallNode): Call | undefined {
  const [first, values] = node.arguments;
  const isFromObject = first && values && /^(invoke|inject)$/.test(exportOf(source, node.callee) ?? "");
  const step = isFromObject ? byName(typed(source, first)) : stepOf(typed(source, node.callee));
  if (!step || isAnnotated(node) || node.arguments.some((one) => is(one, "SpreadElement"))) return undefined;
  const result = typeOf(source, node);
  const chosen = step.checker.getResolvedSignature(compiled(source, node) as ts.CallExpression);
  if (isUnfinished(step, result) || chosen?.declaration === step.signature.declaration) return undefined;
  const types = (isFromObject ? [values] : node.arguments).map((one) => typeOf(source, one));
  // A call that the compiler refuses has its error already.
  const taken = chosen ? parametersOf(step.checker, chosen).slice(isFromObject ? 1 : 0) : [];
  const isRefused = types.some(
    (type, index) =>
      taken[index] &&
      !isRest(taken[index].name) &&
      step.checker.isTypeAssignableTo?.(type, taken[index].type) === false,
  );
  return isRefused ? undefined : callOf(step, valuesFor(step, types), result);
}

/** The step by name on `invocation`. */
const byName = (invocation: Typed | undefined): Step | undefined =>
  invocation && stepOf(member(invocation, "with"));

/** The call that `stage`, an argument of `taker`, will make when it is called with what `taker` passes to it. */
export function callOfStage(source: Source, taker: CallNode, stage: Node): Call | undefined {
  const value = typed(source, stage);
  const step = stepOf(value);
  if (!step || missingOf(step).length > (step.takes ? 1 : Infinity) || isAnnotated(taker)) return undefined;
  const { checker } = step;
  // As the value of another step, it has the result that it shows.
  const shown = stepOf(typed(source, taker.callee)) && member(value!, MARKER.invocation) && resultOf(value!);
  if (shown) return callOf(step, [], shown);
  const chosen = checker.getResolvedSignature(compiled(source, taker) as ts.CallExpression);
  const parameter = chosen && parametersOf(checker, chosen)[taker.arguments.indexOf(stage as never)]?.type;
  const [callback] =
    parameter && parameter !== value!.type ? checker.getNonNullableType(parameter).getCallSignatures() : [];
  if (!callback || member({ checker, type: parameter! }, MARKER.invocation)) return undefined;
  const [input] = parametersOf(checker, callback);
  const result = withoutPromiseLike(checker, callback.getReturnType());
  if (!input || isUnfinished(step, result)) return undefined;
  // The compiler has carried the step's type parameters over, so the result is known only once `taker`'s is called.
  if (isStepResult(result)) return undefined;
  return isStepResult(input.type)
    ? unseenCallOf(step, result)
    : callOf(step, valuesFor(step, [input.type]), result);
}

/** A callback of `then` may give its result or a promise of it. This is the result alone. */
function withoutPromiseLike(checker: ts.TypeChecker, type: ts.Type): ts.Type {
  const promise = type.isUnion() && membersOf(type).find(({ symbol }) => symbol?.name === "PromiseLike");
  return promise ? checker.getTypeArguments(promise as ts.TypeReference)[0]! : type;
}

/**
 * The call that a step has made inside `node`, if that calls a function such as `O.map(step)`. Such a function has the
 * step's type parameters, and the step's result somewhere in its own.
 */
export function callWithin(source: Source, node: CallNode): Call | undefined {
  const { checker, type } = typed(source, node.callee)!;
  const [signature, another] = type.getCallSignatures();
  const isCarrier = !another && signature?.typeParameters?.some(({ symbol }) => symbol.name === "Wanted");
  if (!isCarrier || type.getProperty(MARKER.invocation) || isAnnotated(node)) return undefined;
  const place = pairsOf(checker, signature!, signature!.getReturnType(), typeOf(source, node)).find(
    ({ declared }) => isStepResult(declared),
  );
  const step = place && stepGiving(checker, place.declared);
  return step && !isUnfinished(step, place.whole) ? unseenCallOf(step, place.whole) : undefined;
}

/** The call that an invocation will make which `node` gives to a feature, such as `wrap`. */
export function callOfOperand(source: Source, node: CallNode): Call | undefined {
  const [operand] = node.arguments;
  const maker = is(node.callee, "CallExpression") ? node.callee : node;
  const feature = exportOf(source, maker.callee) ?? calleeName(maker);
  const isFeature =
    maker === node
      ? /^(wrap|injectFrom|toReader|(validated|tryInvoke)(Async)?)$/.test(feature)
      : feature === "lift";
  const invocation = isFeature && operand ? typed(source, operand) : undefined;
  const step = byName(invocation);
  const shown = step && resultOf(invocation!);
  if (!shown) return undefined;

  // A resolver's values have no types. A decorator never sees those of the later values, nor does a reader in a pipe.
  if (feature === "injectFrom") return callOf(step, [], shown);
  if (feature === "wrap" || (feature === "toReader" && takerOf(node)))
    return { ...unseenCallOf(step, shown), isFixedEarly: true };

  // The others give a function. Its result is the invocation's, or else has that as its last type argument.
  const call = is(node.parent, "CallExpression") && node.parent.callee === node ? node.parent : undefined;
  if (!call) return laterCallOf(step, shown);
  const whole = typeOf(source, call);
  const wrapped = (
    whole.aliasTypeArguments ??
    (targetOf(whole) && step.checker.getTypeArguments(whole as ts.TypeReference))
  )?.at(-1);
  const result = /^(toReader|validated)$/.test(feature) ? whole : wrapped;
  return result && !isAnnotated(call) ? unseenCallOf(step, result) : undefined;
}

/** The call that the function will make which `node` gives, if that is a `.bind` with one plain signature as its result. */
export function callOfBound(source: Source, node: CallNode): Call | undefined {
  const declaration =
    calleeName(node) === "bind" && node.arguments[1] ? declarationAt(source, node) : undefined;
  if (!declaration || isAnnotated(node)) return undefined;
  const { checker, type } = typed(source, declaration.subject)!;
  const [[signature, another], [bound]] = [
    type.getCallSignatures(),
    typeOf(source, node).getCallSignatures(),
  ];
  if (!signature?.typeParameters || another || !bound || bound.typeParameters) return undefined;
  const given = typeOf(source, node.arguments[1]!);
  const isGiven = (index: number): boolean =>
    [declaration.names[index] ?? []].flat().some((name) => given.getProperty(bareName(name)));
  const types = parametersOf(checker, signature).map(({ type }) => type);
  const result = bound.getReturnType();
  // The compiler itself has inferred what the given values settle.
  return {
    checker,
    signature,
    widened: result,
    result,
    values: types.filter((_, index) => !isGiven(index)).map((declared) => ({ declared, type: undefined })),
    awaited: types.filter((_, index) => isGiven(index)),
  };
}

/** The call whose result `node` names, if that is `ReturnType<typeof step>` or `ResultOf<typeof step>`. */
export function callOfQuery(source: Source, node: NodeOf<"TSTypeReference">): Call | undefined {
  const step = stepQueriedBy(source, node, /^(ReturnType|ResultOf)$/);
  const result = step && typeOf(source, node);
  return result && !isUnfinished(step, result) ? callOf(step, [], result) : undefined;
}

/**
 * The type parameters that `Parameters<typeof step>` loses. It gives `never` where no one list of parameters is true for
 * them, and may else have the last parameter widened.
 */
export function lostByParameters(
  source: Source,
  node: NodeOf<"TSTypeReference">,
): readonly ts.TypeParameter[] {
  const step = stepQueriedBy(source, node, /^Parameters$/);
  if (!step) return [];
  const parameters = typeOf(source, node);
  return isNever(parameters)
    ? laterCallOf(step, step.widened).awaited!.flatMap((type) =>
        mentionedIn(step.checker, step.signature, type),
      )
    : (lossIn(lastParameterOf(step, parameters))?.parameters ?? []);
}

/** The step in a type such as `ReturnType<typeof step>`, if the type's name matches `names`. */
function stepQueriedBy(source: Source, node: NodeOf<"TSTypeReference">, names: RegExp): Step | undefined {
  const [query] = node.typeArguments?.params ?? [];
  const isQuery =
    is(node.typeName, "Identifier") && names.test(node.typeName.name) && is(query, "TSTypeQuery");
  return isQuery ? stepOf(typed(source, query)) : undefined;
}
