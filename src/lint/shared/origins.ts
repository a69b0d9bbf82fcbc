// Tells the plain functions that this library gives from any others. A marker in their types would show in hovers.
// So the type in which such a signature is written has a tag, `@invocations link`, which its declaration file keeps.

import type * as ts from "typescript";
import type { Spelt } from "./spellings.js";
import type { Typed } from "./typed.js";
import { ELEMENT } from "./vocabulary.js";

/**
 * The first call of `.pipeable` or `.curry`, any other call of a chain, or what `.named`, `into`, or `.bind` and
 * `plain` give.
 */
type Origin = "pipeable" | "curry" | "link" | "named" | "into" | "bound";

function ancestorsOf(node: ts.Node): ts.Node[] {
  return node.parent?.parent ? [node.parent, ...ancestorsOf(node.parent)] : [];
}

function commentAround(node: ts.Node | undefined): string {
  const statement = node && ancestorsOf(node).at(-1);
  return statement?.getSourceFile().text.slice(statement.pos, statement.getStart()) ?? "";
}

/** The tag of the declaration that `node` is written in. */
export const tagAround = (node: ts.Node | undefined): Origin | undefined =>
  /@invocations (\w+)/.exec(commentAround(node))?.[1] as Origin | undefined;

/** Whether `node` is written in a type with the tag `@step`, whose type parameters only serve to infer a step's values. */
export const isStepSignature = (node: ts.Node | undefined): boolean => /@step\b/.test(commentAround(node));

function originOfSignature({ declaration }: ts.Signature): Origin | undefined {
  const tag = tagAround(declaration);
  if (!declaration || !tag) return undefined;
  // An ending's own signature is outermost. What it gives is nested in it, and a guard's last call in that.
  const ancestors = ancestorsOf(declaration);
  const depth = ancestors.filter((node) => "parameters" in node).length;
  const isEnding = /@ending\b/.test(commentAround(declaration));
  return !isEnding || depth === 1 ? tag : depth === 0 ? undefined : "link";
}

export function originOf({ type }: Typed): Origin | undefined {
  const [signature] = type.getCallSignatures();
  return signature && originOfSignature(signature);
}

/** A parameter of such a function. `name` is the one that the declared function has for it. */
export interface Labelled {
  readonly name: Spelt & string;
  readonly type: ts.Type;
}

/** The parameters of `signature`, with a rest of a tuple type spread out. */
export function parametersOf(checker: ts.TypeChecker, signature: ts.Signature): Labelled[] {
  return signature.parameters.flatMap((symbol) => {
    const type = checker.getTypeOfSymbol(symbol);
    const isRest = (symbol.valueDeclaration as ts.ParameterDeclaration | undefined)?.dotDotDotToken;
    if (!isRest || !checker.isTupleType(type)) return { name: (isRest ? "..." : "") + symbol.name, type };
    const { elementFlags, labeledElementDeclarations: labels } = (type as ts.TupleTypeReference).target;
    return checker.getTypeArguments(type as ts.TypeReference).map((element, index) => {
      const label = (labels?.[index]?.name as Partial<ts.Identifier> | undefined)?.text ?? "value";
      const flags = elementFlags[index]!;
      return {
        name: flags >= ELEMENT.rest ? `...${label}` : flags & ELEMENT.optional ? `${label}?` : label,
        type: element,
      };
    });
  });
}

/** The parameters of each call of a chain, from `value` on. */
export function linksOf(value: Typed): Labelled[][] {
  const { checker, type } = value;
  if (originOf(value) !== "link") return [];
  const signature = type.getCallSignatures()[0]!;
  return [parametersOf(checker, signature), ...linksOf({ checker, type: signature.getReturnType() })];
}
