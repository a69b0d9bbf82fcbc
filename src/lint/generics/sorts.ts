// What sort of type a type is. TypeScript 6 has other numbers for these flags than 5, so the type's members are read.

import type * as ts from "typescript";
import { OBJECT } from "../shared/vocabulary.js";

/** The name of a type that is built in, such as `"never"`. */
const builtInName = (type: ts.Type): string => (type as { intrinsicName?: string }).intrinsicName ?? "";

/** `any` and `unknown`, which say nothing of a place or of any inside it. */
export const isTop = (type: ts.Type): boolean => /^(any|unknown)$/.test(builtInName(type));

export const isUnknown = (type: ts.Type): boolean => builtInName(type) === "unknown";

export const isNever = (type: ts.Type): boolean => builtInName(type) === "never";

/** The type of an expression that does not compile. */
export const isError = (type: ts.Type): boolean => builtInName(type) === "error";

export const isLiteral = (type: ts.Type): boolean =>
  type.isLiteral() || /^(true|false)$/.test(builtInName(type));

export const isObject = (type: ts.Type): type is ts.ObjectType =>
  "objectFlags" in type && !builtInName(type) && !type.isUnionOrIntersection();

export const isPrimitive = (type: ts.Type): boolean =>
  type.isIntersection() ? type.types.some(isPrimitive) : !isObject(type) && builtInName(type) !== "object";

export const isMapped = (type: ts.Type): boolean => isObject(type) && !!(type.objectFlags & OBJECT.mapped);

export const isIndexedAccess = (type: ts.Type): type is ts.IndexedAccessType => "objectType" in type;

/** The generic class, interface or tuple of which `type` is an instance. */
export const targetOf = (type: ts.Type): ts.Type | undefined =>
  isObject(type) && type.objectFlags & OBJECT.reference ? (type as ts.TypeReference).target : undefined;

/** Whether `type` is the result of a step as it is declared, which still waits for the values. */
export const isStepResult = (type: ts.Type): boolean =>
  /^After(Arguments|Names|Value)$/.test(type.aliasSymbol?.name ?? "");
