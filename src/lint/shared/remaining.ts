// The names that remain of an invocation, and whether a value is an array: by type, or else step by step.

import { declarationAt } from "./declarations.js";
import { exportOf } from "./imports.js";
import { originOf, parametersOf } from "./origins.js";
import { allKnown, bareName, isKeys, isRequired, isRest } from "./spellings.js";
import type { Spelt } from "./spellings.js";
import { is, keyOf, memberOf, resolve, variableOf } from "./syntax.js";
import type { Node, Source } from "./syntax.js";
import { invocationNames, isTypedAsArray, typedAsOurs } from "./typed.js";
import { STEP_MEMBERS } from "./vocabulary.js";

function afterNames(names: readonly Spelt[], values: Node | undefined): Spelt[] | undefined {
  const keys =
    is(values, "ObjectExpression") &&
    allKnown(
      values.properties.map((one) => (is(one, "Property") ? keyOf(one.key, one.computed) : undefined)),
    );
  if (!keys) return undefined;
  const isOpen = (spelt: string): boolean => !keys.includes(bareName(spelt));
  return names
    .map((spelt) => (isKeys(spelt) ? spelt.filter(isOpen) : spelt))
    .filter((spelt) => (typeof spelt === "string" ? isOpen(spelt) : spelt.length));
}

const afterPositions = (names: readonly Spelt[], values: readonly Node[]): Spelt[] | undefined =>
  values.some((value) => is(value, "SpreadElement"))
    ? undefined
    : names.filter((spelt, index) => index >= values.length || isRest(spelt));

/** The names that remain after a call, or a step of that name. It is `undefined` if the step fires, or may fire. */
export function afterStep(
  before: readonly Spelt[],
  step: string,
  values: readonly Node[],
): Spelt[] | undefined {
  const after =
    step === "with" || step === "prepare" ? afterNames(before, values[0]) : afterPositions(before, values);
  return step === "partial" || step === "prepare" || after?.some(isRequired) ? after : undefined;
}

function remainderInSource(source: Source, node: Node): readonly Spelt[] | undefined {
  const call = resolve(source, node);
  if (!is(call, "CallExpression")) return undefined;
  const declaration = declarationAt(source, call);
  if (declaration)
    return ["build", "construct", "method"].includes(declaration.ending) ? declaration.names : undefined;

  const { object = call.callee, name: step = "call" } = memberOf(call.callee) ?? {};
  const before =
    ["call", ...STEP_MEMBERS].includes(step) &&
    (step !== "call" || object === call.callee) &&
    remainderInSource(source, object);
  return before ? afterStep(before, step, call.arguments) : undefined;
}

/** The names that remain, if `node` is known to be an invocation. */
export const remainderOf = (source: Source, node: Node): readonly Spelt[] | undefined =>
  invocationNames(source, node) ?? remainderInSource(source, node);

function parametersInSource(source: Source, node: Node): readonly Spelt[] | undefined {
  const call = resolve(source, node);
  if (!is(call, "CallExpression")) return undefined;
  const [first, values] = call.arguments;
  if (first && exportOf(source, call.callee) === "plain") return remainderOf(source, first);
  const declaration = declarationAt(source, call);
  return declaration?.ending === "bind" ? afterNames(declaration.names, values) : undefined;
}

/** The parameters of `node`, if it is known to be one of the plain functions that this library gives. */
export function plainParametersOf(source: Source, node: Node): readonly Spelt[] | undefined {
  const written = parametersInSource(source, node);
  const value = written ? undefined : typedAsOurs(source, node);
  if (!value || (originOf(value) ?? "named") === "named") return written;
  // A generic or keyed function is checked through a rest, which says nothing of its parameters.
  const { checker, type } = value;
  return parametersOf(checker, type.getCallSignatures().at(-1)!)
    .filter(({ name }) => !/^\.\.\.(later|more)$/.test(name))
    .map(({ name }) => name);
}

/** The calls that give an array, if they are those of `Array`, of `Object`, or of an array. */
const GIVE_ARRAYS =
  /^(Array\.(from|of)|Object\.(keys|values|entries)|\.(map|filter|flat|flatMap|slice|concat|sort|toSorted|reverse|toReversed))$/;

function isArrayInSource(source: Source, node: Node): boolean {
  const name = variableOf(source, node)?.defs[0]?.name;
  if (is(name, "Identifier") && is(name.typeAnnotation?.typeAnnotation, "TSArrayType")) return true;
  const value = resolve(source, node);
  if (!is(value, "CallExpression")) return is(value, "ArrayExpression");
  const member = memberOf(value.callee);
  if (!member) return false;
  return GIVE_ARRAYS.test(
    `${isArrayInSource(source, member.object) ? "" : source.getText(member.object)}.${member.name}`,
  );
}

export const isArray = (source: Source, node: Node): boolean =>
  isTypedAsArray(source, node) || isArrayInSource(source, node);
