// Follows a value through lists, objects, `map` and variables, to a place where a function is lost without a word.

import {
  bare,
  calleeName,
  is,
  isFunction,
  memberOf,
  outermost,
  readsOf,
  returnerOf,
  takerOf,
} from "./syntax.js";
import type { Node, Source } from "./syntax.js";

/** The list, object or variable's uses that come to hold `node`. */
function holdersOf(source: Source, node: Node): Node[] {
  const parent = node.parent!;
  if (is(parent, "ArrayExpression", "SpreadElement", "ObjectExpression")) return [parent];
  if (is(parent, "Property")) return parent.value === node ? [parent.parent] : [];
  if (
    is(parent, "VariableDeclarator") &&
    is(parent.id, "Identifier") &&
    is(node, "ArrayExpression", "ObjectExpression", "CallExpression")
  )
    return readsOf(source, parent).filter((read) => read.range[0] > parent.range[1]);
  const call = takerOf(returnerOf(node));
  return call && /^(map|flatMap|from)$/.test(calleeName(call)) ? [call] : [];
}

/** `node` and all that holds it. A variable that is the step itself is left out, since its uses are checked anyway. */
function* reached(source: Source, node: Node, isHeld: boolean = false): Generator<Node> {
  const value = outermost(node);
  yield value;
  if (isHeld || !is(value.parent, "VariableDeclarator"))
    for (const holder of holdersOf(source, value)) yield* reached(source, holder, true);
}

const isArgumentOf = (source: Source, node: Node, callee: RegExp): boolean => {
  const call = takerOf(node);
  return !!call && call.arguments[0] === node && callee.test(source.getText(call.callee));
};

export const isSerialized = (source: Source, node: Node): boolean =>
  [...reached(source, node)].some((one) => isArgumentOf(source, one, /^(JSON\.stringify|Response\.json)$/));

/** Whether one of the variables of `declaration` is applied further, or each of its elements is. */
function isApplied(source: Source, declaration: Node): boolean {
  return readsOf(source, declaration).some((read) => {
    const user = outermost(read).parent!;
    if (is(user, "CallExpression")) return bare(user.callee) === read;
    return (
      is(user, "MemberExpression") &&
      (/^(with|partial|prepare)$/.test(memberOf(user)?.name ?? "") || appliesLater(source, user))
    );
  });
}

/** Whether `node` is a method such as `then` or `map`, whose callback applies its parameter. */
function appliesLater(source: Source, node: Node): boolean {
  const callback = is(node.parent, "CallExpression") ? node.parent.arguments[0] : undefined;
  return isFunction(callback) && isApplied(source, callback);
}

/** Whether what `promise` gives is applied further. Then it stands for the step, and not for work. */
function isForLater(source: Source, promise: Node): boolean {
  const user = outermost(promise).parent!;
  if (is(user, "AwaitExpression")) {
    const next = outermost(user).parent!;
    return is(next, "VariableDeclarator")
      ? isApplied(source, next)
      : is(next, "CallExpression") && bare(next.callee) === user;
  }
  if (is(user, "MemberExpression")) return appliesLater(source, user);
  if (is(user, "VariableDeclarator"))
    return readsOf(source, user).some((read) => read.range[0] > user.range[1] && isForLater(source, read));
  // In a pipe, a later stage may apply it.
  return (
    is(user, "CallExpression") &&
    user.arguments.some(
      (stage) =>
        stage.range[0] > promise.range[0] &&
        is(stage, "CallExpression") &&
        appliesLater(source, stage.callee),
    )
  );
}

/** Whether `node` ends up in a promise that stands for work being done. */
export const isPromised = (source: Source, node: Node): boolean =>
  [...reached(source, node)].some((one, index) => {
    const giver = index === 0 ? takerOf(returnerOf(one)) : undefined;
    const promise =
      giver && /^(tryCatch|then|catch|finally)$/.test(calleeName(giver))
        ? giver
        : isArgumentOf(source, one, /^Promise\.(all|allSettled|any|race)$/) && one.parent;
    return !!promise && !isForLater(source, promise);
  });
