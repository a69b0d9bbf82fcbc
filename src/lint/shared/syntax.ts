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

/** The name of the function or method that `call` calls, or `""`. */
export function calleeName(call: NodeOf<"CallExpression" | "NewExpression">): string {
  const callee = bare(call.callee);
  return (is(callee, "Identifier") ? callee.name : memberOf(callee)?.name) ?? "";
}

export type FunctionNode = NodeOf<"ArrowFunctionExpression" | "FunctionExpression" | "FunctionDeclaration">;

export const isFunction = (node: Node | undefined): node is FunctionNode =>
  is(node, "ArrowFunctionExpression", "FunctionExpression", "FunctionDeclaration");

export const enclosingFunction = (node: Node): FunctionNode | undefined =>
  node.parent && (isFunction(node.parent) ? node.parent : enclosingFunction(node.parent));

/** The function that returns `node`. */
export function returnerOf(node: Node): FunctionNode | undefined {
  const parent = node.parent!;
  if (is(parent, "ReturnStatement")) return enclosingFunction(parent);
  return is(parent, "ArrowFunctionExpression") && parent.body === node ? parent : undefined;
}

/** The call that has `node` as an argument. */
export function takerOf(node: Node | undefined): NodeOf<"CallExpression" | "NewExpression"> | undefined {
  const call = node?.parent;
  return is(call, "CallExpression", "NewExpression") && call.callee !== node ? call : undefined;
}

/** The outermost expression whose value may be that of `node`. */
export function outermost(node: Node): Node {
  const parent = node.parent!;
  const passesOn =
    bare(parent) !== parent ||
    (is(parent, "ConditionalExpression") && parent.test !== node) ||
    (is(parent, "LogicalExpression") && (parent.right === node || parent.operator === "??")) ||
    (is(parent, "SequenceExpression") && parent.expressions.at(-1) === node);
  return passesOn ? outermost(parent) : node;
}

/** Where the variables that `declaration` declares are read. */
export const readsOf = (source: Source, declaration: Node): Node[] =>
  source
    .getDeclaredVariables(declaration)
    .flatMap(({ references }) =>
      references.filter((one) => one.isRead()).map(({ identifier }) => identifier),
    );

/** Whether an identifier reads a variable, and is no label or key of the same name. */
export const isRead = (source: Source, node: Node): boolean =>
  !!variableOf(source, node)?.references.some((use) => use.identifier === node && use.isRead());
