// One spelling for a printed type. The order of a union depends on the compiler, and on what else it has seen.

import ts from "typescript";

const printer = ts.createPrinter();

/** `text` with the members of each union and each object type in alphabetical order, and without paths. */
export function normalised(text) {
  const source = `type Type = ${text.replace(/import\("[^"]*"[^)]*\)\./g, "")}`;
  const file = ts.createSourceFile("type.ts", source, ts.ScriptTarget.Latest);
  const print = (node) => printer.printNode(ts.EmitHint.Unspecified, node, file).replace(/\s+/g, " ");
  const sorted = (nodes) => nodes.toSorted((one, other) => (print(one) < print(other) ? -1 : 1));
  function visit(original) {
    const node = ts.visitEachChild(original, visit, undefined);
    if (ts.isUnionTypeNode(node)) return ts.factory.createUnionTypeNode(sorted(node.types));
    // The order of signatures has a meaning.
    if (ts.isTypeLiteralNode(node) && node.members.every(ts.isPropertySignature))
      return ts.factory.createTypeLiteralNode(sorted(node.members));
    return node;
  }
  return print(visit(file.statements[0].type));
}
