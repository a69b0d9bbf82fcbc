// What can be told about an expression from the file alone.

import type { TSESLint, TSESTree } from "@typescript-eslint/utils";

export type Node = TSESTree.Node;
export type Source = Readonly<TSESLint.SourceCode>;

/** The node of one kind. `type` is an enum whose values are not loaded, so kinds are compared as strings. */
export type NodeOf<Kind extends string, All extends Node = Node> = All extends unknown
  ? `${All["type"]}` extends Kind
    ? All
    : never
  : never;

export const is = <Kind extends `${Node["type"]}`>(
  node: Node | null | undefined,
  ...kinds: Kind[]
): node is NodeOf<Kind> => !!node && (kinds as string[]).includes(node.type);

/** `node` without what only the compiler sees. */
export const bare = (node: Node): Node =>
  is(
    node,
    "TSAsExpression",
    "TSSatisfiesExpression",
    "TSNonNullExpression",
    "TSInstantiationExpression",
    "ChainExpression",
  )
    ? bare(node.expression)
    : node;

export function textOf(node: Node | undefined): string | undefined {
  const value = node && bare(node);
  if (is(value, "Literal")) return typeof value.value === "string" ? value.value : undefined;
  return is(value, "TemplateLiteral") && !value.expressions.length
    ? (value.quasis[0]!.value.cooked ?? undefined)
    : undefined;
}

/** The name of a key or member, if it is written out. */
export const keyOf = (key: Node, computed: boolean): string | undefined =>
  !computed && is(key, "Identifier") ? key.name : textOf(key);

/** `object.name`, in its parts. */
export function memberOf(node: Node): { object: Node; name: string | undefined } | undefined {
  const member = bare(node);
  return is(member, "MemberExpression")
    ? { object: member.object, name: keyOf(member.property, member.computed) }
    : undefined;
}

/** The variable that `node` names, unless it is ever assigned again. */
export function variableOf(source: Source, node: Node): TSESLint.Scope.Variable | undefined {
  if (!is(node, "Identifier")) return undefined;
  for (let scope: TSESLint.Scope.Scope | null = source.getScope(node); scope; scope = scope.upper) {
    const variable = scope.set.get(node.name);
    if (variable) return variable.references.some((use) => use.isWrite() && !use.init) ? undefined : variable;
  }
  return undefined;
}

/** The expression that `node` stands for, through variables. One that is defined by itself ends the search. */
export function resolve(source: Source, node: Node): Node {
  const value = bare(node);
  const [definition, another] = variableOf(source, value)?.defs ?? [];
  const declarator = definition?.node;
  if (
    another ||
    !is(declarator, "VariableDeclarator") ||
    !is(declarator.id, "Identifier") ||
    !declarator.init
  )
    return value;
  const isEarlier = declarator.range[1] <= value.range[0];
  return isEarlier ? resolve(source, declarator.init) : value;
}
