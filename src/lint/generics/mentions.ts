// Which type parameters a type mentions. The compiler has no public way to walk a type, so its text is read.

import type * as ts from "typescript";
import { NO_TRUNCATION } from "../shared/vocabulary.js";

const words = new WeakMap<ts.Type, readonly string[]>();

function wordsOf(checker: ts.TypeChecker, type: ts.Type): readonly string[] {
  if (!words.has(type)) {
    const text = checker.typeToString(type, undefined, NO_TRUNCATION).replace(/"(\\.|[^"])*"/g, "");
    words.set(type, text.split(/[^\p{ID_Continue}$]+/u));
  }
  return words.get(type)!;
}

/** How often `type` names `parameter`. */
export const mentions = (checker: ts.TypeChecker, type: ts.Type | undefined, parameter: ts.Type): number =>
  type ? wordsOf(checker, type).filter((word) => word === parameter.symbol.name).length : 0;

/** The type parameters of `signature` that `type` names. */
export const mentionedIn = (
  checker: ts.TypeChecker,
  signature: ts.Signature,
  type: ts.Type,
): ts.TypeParameter[] =>
  (signature.typeParameters ?? []).filter((parameter) => mentions(checker, type, parameter));

export const namesOf = (parameters: readonly ts.TypeParameter[]): string =>
  [...new Set(parameters.map(({ symbol }) => symbol.name))].join(", ");
