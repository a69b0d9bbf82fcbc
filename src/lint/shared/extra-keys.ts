// Where a function that throws on unknown keys can get some.

import type * as ts from "typescript";
import { declarationAt } from "./declarations.js";
import { exportOf } from "./imports.js";
import { originOf, parametersOf } from "./origins.js";
import { bareName, isKeys, isRest } from "./spellings.js";
import { calleeName, is, outermost, resolve, takerOf } from "./syntax.js";
import type { Node, Source } from "./syntax.js";
import { contextOf, invocationNames, typed } from "./typed.js";
import type { Typed } from "./typed.js";
import { wantedAt } from "./wanted.js";
import { OBJECT, SYMBOL } from "./vocabulary.js";

/** The keys that a function takes in its first argument, and those that it needs. */
interface Closed {
  readonly keys: readonly string[];
  readonly needed: readonly string[];
  readonly isNamed: boolean;
}

/** The keys of `node`, if it is a function that throws on any other. */
export function closedKeysOf(source: Source, node: Node): Closed | undefined {
  const value = typed(source, node);
  if (!value?.type.getCallSignatures().length) return undefined;
  const [first] = invocationNames(source, node) ?? [];
  if (isKeys(first))
    return first.some(isRest)
      ? undefined
      : { keys: first.map(bareName), needed: first.filter((key) => key === bareName(key)), isNamed: false };
  if (originOf(value) !== "named") return undefined;
  const { type } = parametersOf(value.checker, value.type.getCallSignatures()[0]!)[0]!;
  const call = resolve(source, node);
  const last = is(call, "CallExpression") ? declarationAt(source, call)?.names.at(-1) : undefined;
  // With `unknown: "ignore"` the type is a union with an index signature.
  if (type.isUnion() || type.getStringIndexType() || (isKeys(last) && last.some(isRest))) return undefined;
  const properties = type.getProperties();
  return {
    keys: properties.map(({ name }) => name),
    needed: properties.filter(({ flags }) => !(flags & SYMBOL.optional)).map(({ name }) => name),
    isNamed: true,
  };
}

/**
 * Whether every value of the type has `property` as an own, enumerable key. A method, a class's accessor and a `#private`
 * field are none, and neither is a symbol.
 */
function isOwnKey({ name, flags, declarations = [] }: ts.Symbol): boolean {
  const isInLiteral = declarations.some(({ parent }) => "properties" in parent);
  if (flags & SYMBOL.optional || (flags & (SYMBOL.method | SYMBOL.accessor) && !isInLiteral)) return false;
  return !/^(__[@#]|#)/.test(name);
}

/** The keys too many, if `type` has those that are needed. */
function extraIn(closed: Closed, type: ts.Type): string[] {
  const names = type.getProperties().flatMap((property) => (isOwnKey(property) ? property.name : []));
  const isTheObject =
    closed.needed.every((key) => type.getProperty(key)) && closed.keys.some((key) => type.getProperty(key));
  return isTheObject ? names.filter((name) => !closed.keys.includes(name)) : [];
}

/** `type`, and what it is a container of. */
function* contentsOf({ checker, type }: Typed, depth: number): Generator<ts.Type> {
  yield type;
  const isReference = !!((type as ts.ObjectType).objectFlags & OBJECT.reference);
  const inner = [
    ...(type.aliasTypeArguments ?? []),
    ...(type.isUnion() ? type.types : []),
    ...(isReference ? checker.getTypeArguments(type as ts.TypeReference) : []),
  ];
  if (depth) for (const one of inner) yield* contentsOf({ checker, type: one }, depth - 1);
}

function firstParameter(place: Typed | undefined): Typed | undefined {
  const signature = place?.type.getCallSignatures()[0];
  const type = signature && parametersOf(place.checker, signature)[0]?.type;
  return type && { checker: place.checker, type };
}

/** The unknown keys that `node` gets: from a call, as a callback, or in a stage of a `pipe` such as `O.map(node)`. */
export function extraKeysAt(source: Source, node: Node, closed: Closed): string[] {
  const value = outermost(node);
  const parent = value.parent!;
  if (is(parent, "CallExpression") && parent.callee === value) {
    const [argument] = parent.arguments;
    return closed.isNamed && argument && !is(argument, "SpreadElement")
      ? extraIn(closed, typed(source, argument)!.type)
      : [];
  }
  const stage = takerOf(value);
  if (stage && exportOf(source, stage.callee)) return [];
  const passed = firstParameter(contextOf(source, value));
  const pipeline = takerOf(stage);
  const piped =
    stage &&
    pipeline &&
    /^(pipe|flow)$/.test(calleeName(pipeline)) &&
    passed &&
    firstParameter(contextOf(source, stage));
  const types = [...(passed ? [passed.type] : []), ...(piped ? contentsOf(piped, 3) : [])];
  return types.map((type) => extraIn(closed, type)).find((keys) => keys.length) ?? [];
}

/** Whether `node` stands where one of fp-ts's readers is wanted. */
export function isUsedAsReader(source: Source, node: Node): boolean {
  const wanted = wantedAt(source, node)?.type;
  return /^Reader([A-Z]\w*)?$/.test((wanted?.aliasSymbol ?? wanted?.getSymbol())?.name ?? "");
}
