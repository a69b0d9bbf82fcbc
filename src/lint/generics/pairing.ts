// Walks a type that a generic function declares beside an actual type, to see what stands for each type parameter.
//
// `Map<K, V[]>` beside `Map<string, Date[]>` gives the pairs of `K` with `string`, and of `V` with `Date`.

import type * as ts from "typescript";
import { parametersOf } from "../shared/origins.js";
import { membersOf } from "../shared/typed.js";
import { SYMBOL } from "../shared/vocabulary.js";
import { mentionedIn } from "./mentions.js";
import { isLiteral, isMapped, isNever, isObject, isTop, targetOf } from "./sorts.js";

/** A place where the walk ends: at a type parameter, or at a type that mentions one and cannot be taken apart. */
export interface Pair {
  readonly declared: ts.Type;
  /** The members of the actual type, without those that the declaration has beside the place in a union. */
  readonly actual: readonly ts.Type[];
  readonly whole: ts.Type;
  /** Whether a value of the type is taken there, as in a parameter, and not given. */
  readonly isTaken: boolean;
  /** The name of the innermost generic class or interface that the place is, or lies in. */
  readonly within: string | undefined;
}

/** Deeper than this, no type argument of an ordinary signature lies. */
const MOST_LEVELS = 8;

/** The type arguments of both, if they are instances of one alias, class or interface. */
function argumentsOfBoth(
  checker: ts.TypeChecker,
  declared: ts.Type,
  actual: ts.Type,
): (readonly ts.Type[])[] | undefined {
  if (declared.aliasTypeArguments && declared.aliasSymbol === actual.aliasSymbol)
    return [declared.aliasTypeArguments, actual.aliasTypeArguments!];
  return targetOf(declared) && targetOf(declared) === targetOf(actual)
    ? [declared, actual].map((type) => checker.getTypeArguments(type as ts.TypeReference))
    : undefined;
}

/** The name under which `Containers` could list `type`. */
function classNameOf(checker: ts.TypeChecker, type: ts.Type): string | undefined {
  const isOwn = targetOf(type) && !checker.isArrayType(type) && !checker.isTupleType(type);
  return isOwn &&
    !/^(Promise|(Readonly)?(Map|Set)|\w*(Itera|Genera)\w+)$/.test(type.symbol.name) &&
    !/\/fp-ts\//.test(type.symbol.declarations?.[0]?.getSourceFile().fileName ?? "")
    ? type.symbol.name
    : undefined;
}

/** The pairs of `declared`, which is a type in `signature`, with `actual`. */
export function pairsOf(
  checker: ts.TypeChecker,
  signature: ts.Signature,
  declared: ts.Type,
  actual: ts.Type,
): Pair[] {
  const pairs: Pair[] = [];
  const isGeneric = (type: ts.Type): boolean => mentionedIn(checker, signature, type).length > 0;
  const entered = new Map<ts.Type, Set<ts.Type>>();

  function walk(
    declared: ts.Type,
    actual: ts.Type | undefined,
    isTaken: boolean,
    outer: string | undefined,
    level: number,
  ): void {
    if (!actual || level > MOST_LEVELS || !isGeneric(declared)) return;
    const within = classNameOf(checker, declared) ?? outer;
    const onward = (inner: ts.Type, beside: ts.Type | undefined, turns = false): void =>
      walk(inner, beside, isTaken !== turns, within, level + 1);
    const end = (type: ts.Type, members: readonly ts.Type[]): void =>
      void pairs.push({ declared: type, actual: members, whole: actual, isTaken, within });

    const [ours, theirs] = argumentsOfBoth(checker, declared, actual) ?? [];
    if (ours) return ours.forEach((one, index) => onward(one, theirs![index]));
    if (isTop(actual) || isNever(actual)) return end(declared, [actual]);
    if (declared.isUnion()) {
      const left = membersOf(actual).filter(
        (one) =>
          !declared.types.includes(one) && !declared.types.includes(checker.getBaseTypeOfLiteralType(one)),
      );
      const shaped = declared.types.filter((one) => isObject(one) && isGeneric(one));
      const partners = (one: ts.Type): ts.Type[] => shaped.filter((shape) => looksLike(checker, shape, one));
      for (const one of left) for (const shape of partners(one)) onward(shape, one);
      const others = left.filter((one) => !partners(one).length);
      for (const one of declared.types)
        if (others.length && isGeneric(one) && !shaped.includes(one)) end(one, others);
      return;
    }
    if (!isObject(declared) || (isMapped(declared) && !declared.getStringIndexType()))
      return end(declared, membersOf(actual));
    if (entered.get(declared)?.has(actual)) return;
    entered.set(declared, (entered.get(declared) ?? new Set()).add(actual));
    for (const one of membersOf(actual))
      for (const [inner, beside, turns] of partsOfBoth(checker, declared, one)) onward(inner, beside, turns);
  }

  walk(declared, actual, false, undefined, 0);
  return pairs;
}

/** Whether `actual` can be the member `shape` of a union: it has its required keys, its literal tags and its signature. */
function looksLike(checker: ts.TypeChecker, shape: ts.Type, actual: ts.Type): boolean {
  if (shape.getCallSignatures().length) return actual.getCallSignatures().length > 0;
  if (checker.isArrayType(shape)) return checker.isArrayType(actual) || checker.isTupleType(actual);
  return shape.getProperties().every((property) => {
    const other =
      actual.getProperty(property.name) ?? actual.getProperties().find(({ name }) => name === property.name);
    if (!other) return !!(property.flags & SYMBOL.optional);
    const tag = checker.getTypeOfSymbol(property);
    return (
      !isLiteral(tag) || checker.typeToString(tag) === checker.typeToString(checker.getTypeOfSymbol(other))
    );
  });
}

/** A part of a declared type, the same part of an actual one, and whether it is a parameter. */
type Part = readonly [declared: ts.Type, actual: ts.Type | undefined, turns?: boolean];

/** The items, members, parameters and results that two object types both have. */
function partsOfBoth(checker: ts.TypeChecker, declared: ts.Type, actual: ts.Type): Part[] {
  const isList = (type: ts.Type): boolean => checker.isArrayType(type) || checker.isTupleType(type);
  if (isList(declared) && !(checker.isTupleType(declared) && checker.isTupleType(actual)))
    return [[declared.getNumberIndexType()!, actual.getNumberIndexType()]];

  const members = new Map(
    checker
      .getApparentType(actual)
      .getProperties()
      .map((one) => [one.escapedName, one]),
  );
  const typeOf = (symbol: ts.Symbol | undefined): ts.Type | undefined =>
    symbol && checker.getTypeOfSymbol(symbol);
  const properties = declared
    .getProperties()
    .filter(({ name }) => !isList(declared) || /^\d+$/.test(name))
    .map((one): Part => [typeOf(one)!, typeOf(members.get(one.escapedName))]);

  const index = declared.getStringIndexType();
  const values = index ? [actual.getStringIndexType(), ...actual.getProperties().map(typeOf)] : [];

  const signatures = (["getCallSignatures", "getConstructSignatures"] as const).flatMap((kind): Part[] => {
    const [ours, theirs] = [declared, actual].map((type) => type[kind]().at(-1));
    if (!ours || !theirs) return [];
    const resultOf = (one: ts.Signature): ts.Type =>
      checker.getTypePredicateOfSignature?.(one)?.type ?? one.getReturnType();
    const taken = parametersOf(checker, theirs);
    return [
      [resultOf(ours), resultOf(theirs)],
      ...parametersOf(checker, ours).map(({ type }, place): Part => [type, taken[place]?.type, true]),
    ];
  });
  return [...properties, ...values.map((value): Part => [index!, value]), ...signatures];
}
