// The names that remain of an invocation, and whether a value is an array: by type, or else step by step.

import { declarationAt } from "./declarations.js";
import { allKnown, bareName, isKeys, isRequired, isRest } from "./spellings.js";
import type { Spelt } from "./spellings.js";
import { is, keyOf, memberOf, resolve, variableOf } from "./syntax.js";
import type { Node, Source } from "./syntax.js";
import { invocationNames, isTypedAsArray } from "./typed.js";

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
    .filter((spelt) => (isKeys(spelt) ? spelt.length : isOpen(spelt)));
}

const afterPositions = (names: readonly Spelt[], values: readonly Node[]): Spelt[] | undefined =>
  values.some((value) => is(value, "SpreadElement"))
    ? undefined
    : names.filter((spelt, index) => index >= values.length || isRest(spelt));

function writtenRemainder(source: Source, node: Node): readonly Spelt[] | undefined {
  const call = resolve(source, node);
  if (!is(call, "CallExpression")) return undefined;
  const declaration = declarationAt(source, call);
  if (declaration)
    return ["build", "construct", "method"].includes(declaration.ending) ? declaration.names : undefined;

  const { object = call.callee, name: step = "call" } = memberOf(call.callee) ?? {};
  const before =
    ["call", "partial", "with", "prepare"].includes(step) &&
    (step !== "call" || object === call.callee) &&
    writtenRemainder(source, object);
  if (!before) return undefined;
  const after =
    step === "with" || step === "prepare"
      ? afterNames(before, call.arguments[0])
      : afterPositions(before, call.arguments);
  return step === "partial" || step === "prepare" || after?.some(isRequired) ? after : undefined;
}

/** The names that remain, if `node` is known to be an invocation. */
export const remainderOf = (source: Source, node: Node): readonly Spelt[] | undefined =>
  invocationNames(source, node) ?? writtenRemainder(source, node);

/** The calls that give an array, if they are those of `Array`, of `Object`, or of an array. */
const GIVE_ARRAYS =
  /^(Array\.(from|of)|Object\.(keys|values|entries)|\.(map|filter|flat|flatMap|slice|concat|sort|toSorted|reverse|toReversed))$/;

function isWrittenAsArray(source: Source, node: Node): boolean {
  const name = variableOf(source, node)?.defs[0]?.name;
  if (is(name, "Identifier") && is(name.typeAnnotation?.typeAnnotation, "TSArrayType")) return true;
  const value = resolve(source, node);
  if (!is(value, "CallExpression")) return is(value, "ArrayExpression");
  const member = memberOf(value.callee);
  if (!member) return false;
  return GIVE_ARRAYS.test(
    `${isWrittenAsArray(source, member.object) ? "" : source.getText(member.object)}.${member.name}`,
  );
}

export const isArray = (source: Source, node: Node): boolean =>
  isTypedAsArray(source, node) || isWrittenAsArray(source, node);
