// Tells the plain functions that this library gives from any others. They carry no marker, but the compiler knows
// which of the library's types each signature was written in.

import type * as ts from "typescript";
import type { Spelt } from "./spellings.js";
import type { Typed } from "./typed.js";

/** The first call of `.pipeable` or `.curry`, any other call of a chain, or what `.bind`, `plain` or `into` gives. */
export type Origin = "pipeable" | "curry" | "link" | "bound" | "into";

const ORIGINS: Partial<Record<string, Origin>> = {
  "endings/pipeable PipeableEnding": "pipeable",
  "endings/curry CurryEnding": "curry",
  "names/groups GroupCalls": "link",
  "any/chain PlainChain": "link",
  "overloaded/chains AsFunction": "link",
  "rules/by-position Signatures": "link",
  "steps/chain CurriedLink": "link",
  "endings/bind BindEnding": "bound",
  "endings/settling SettledFunction": "bound",
  "steps/wrappers Undecorated": "bound",
  "steps/into Into": "into",
  "any/by-name IntoStep": "into",
};

function ancestorsOf(node: ts.Node): ts.Node[] {
  return node.parent.parent ? [node.parent, ...ancestorsOf(node.parent)] : [];
}

function originOfSignature({ declaration }: ts.Signature): Origin | undefined {
  const file = /([\w-]+\/[\w-]+)\.(d\.)?ts$/.exec(declaration?.getSourceFile().fileName ?? "")?.[1];
  if (!declaration || !file) return undefined;
  const ancestors = ancestorsOf(declaration);
  const alias = (ancestors.at(-1) as Partial<ts.TypeAliasDeclaration> | undefined)?.name?.text ?? "";
  const origin = ORIGINS[`${file} ${alias}`];
  if (!alias.endsWith("Ending")) return origin;
  // An ending's own signature is outermost. What it gives is nested in it, and a guard's last call in that.
  const depth = ancestors.filter((node) => "parameters" in node).length;
  return depth === 0 ? undefined : depth === 1 ? origin : origin && "link";
}

export function originOf({ type }: Typed): Origin | undefined {
  const [signature] = type.getCallSignatures();
  return signature && originOfSignature(signature);
}

const OPTIONAL_ELEMENT = 2;
const REST_ELEMENT = 4;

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
        name: flags >= REST_ELEMENT ? `...${label}` : flags & OPTIONAL_ELEMENT ? `${label}?` : label,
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
