// Gives one declared function of a program a further required parameter, and leaves its callers as they are.

import ts from "typescript";

const ENDING = /^(build|construct|method|bind|pipeable|curry|named)$/;

/** What a function of another package would be with one more. */
const GAINED = `
declare function gained<Args extends unknown[], Result>(fn: (...args: Args) => Result): (...args: [...Args, added: symbol]) => Result;
declare function gainedNew<Args extends unknown[], Result>(fn: new (...args: Args) => Result): new (...args: [...Args, added: symbol]) => Result;`;

function nodesIn(node) {
  const found = [node];
  node.forEachChild((child) => void found.push(...nodesIn(child)));
  return found;
}

/** The function, constructor or method that a declaration is of, if the file has it. */
function functionOf(nodes, { expression, arguments: [first, key] }) {
  const subject =
    expression.name.text === "method" ? key : ts.isCallExpression(first) ? first.arguments[0] : first;
  if (ts.isFunctionLike(subject)) return subject;
  const found = nodes.find(
    (node) =>
      node.name?.text === subject.text &&
      (node.body || node.members || (node.initializer && ts.isFunctionLike(node.initializer))),
  );
  return (
    subject.text && found && (found.members?.find(ts.isConstructorDeclaration) ?? found.initializer ?? found)
  );
}

/** It comes last. Where there is an options object, it is a key of that. */
function editsFor(nodes, call) {
  const last = call.expression.expression.arguments.at(-1);
  const fn = functionOf(nodes, call);
  if (ts.isArrayLiteralExpression(last))
    return [
      [last.elements.end, ', "added"'],
      [fn.parameters.at(-1).type.end, " & { added: symbol }"],
    ];
  const [subject] = call.arguments;
  const wrapper = call.expression.name.text === "construct" ? "gainedNew(" : "gained(";
  return [
    [last.end, ', "added"'],
    ...(fn
      ? [[fn.parameters.at(-1).end, ", added: symbol"]]
      : [
          [subject.getStart(), wrapper],
          [subject.end, ")"],
        ]),
  ];
}

/** For each declaration in `text`, its names as they are written, and the changed text. Lines keep their numbers. */
export function mutationsOf(text) {
  const nodes = nodesIn(ts.createSourceFile("file.ts", text, ts.ScriptTarget.Latest, true));
  return nodes
    .filter(
      (node) =>
        ts.isCallExpression(node) &&
        ENDING.test(node.expression.name?.text) &&
        /^params\(/.test(node.getText()),
    )
    .map((call) => ({
      declared: `${call.expression.getText()}(${/^[\w.]*/.exec(call.arguments[0].getText())}`,
      text:
        editsFor(nodes, call)
          .sort(([one], [other]) => other - one)
          .reduce((edited, [at, inserted]) => edited.slice(0, at) + inserted + edited.slice(at), text) +
        GAINED,
    }));
}
