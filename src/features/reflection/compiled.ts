// What compilers and bundlers do to a parameter list, and how to see through it.

import type * as Ast from "acorn";

const isArguments = (node: Ast.AnyNode): boolean => node.type === "Identifier" && node.name === "arguments";

const bodyOf = (fn: Ast.Function, text: string): string => text.slice(fn.body.start, fn.body.end);

/** Before ES2015, a generator becomes a function that ends in `return __generator(this, function (_a) {})`. */
function isLoweredGenerator({ body }: Ast.FunctionExpression): boolean {
  const last = body.body.at(-1);
  const call = last?.type === "ReturnStatement" ? last.argument : undefined;
  return (
    call?.type === "CallExpression" &&
    call.arguments[0]?.type === "ThisExpression" &&
    call.arguments[1]?.type === "FunctionExpression"
  );
}

/**
 * The function with the parameters that the user wrote. Before ES2017, an async function with a default
 * or a pattern becomes `function (url_1) { return helper(this, arguments, function* (url, tries = 2) {}) }`.
 * An arrow function passes an array in the place of `arguments`.
 */
export function unwrapped(fn: Ast.Function): Ast.Function {
  const last = fn.body.type === "BlockStatement" ? fn.body.body.at(-1) : fn.body;
  const call = last?.type === "ReturnStatement" ? last.argument : last;
  if (call?.type !== "CallExpression") return fn;
  const [self, list] = call.arguments;
  const inner = call.arguments.at(-1);
  const isHelper =
    self?.type !== "Identifier" &&
    list &&
    (isArguments(list) || list.type === "ArrayExpression") &&
    inner?.type === "FunctionExpression" &&
    (inner.generator || isLoweredGenerator(inner));
  return isHelper && inner.params.length ? inner : fn;
}

/** Whether it is the constructor that a compiler writes for a subclass with fields: `super(...arguments)`. */
export function forwardsToParent({ params, body }: Ast.FunctionExpression): boolean {
  return (
    !params.length &&
    body.body.some((statement) => {
      const expression = statement.type === "ExpressionStatement" ? statement.expression : undefined;
      const call = expression?.type === "SequenceExpression" ? expression.expressions[0] : expression;
      if (call?.type !== "CallExpression" || call.callee.type !== "Super") return false;
      const [first] = call.arguments;
      return first?.type === "SpreadElement" && isArguments(first.argument);
    })
  );
}

/**
 * Whether `name` stands for a pattern that was moved into the body: `(_a) => { var { x } = _a; }`. Babel calls it
 * `_ref`, and swc `param`, which a user may too.
 */
export function isStandIn(name: string, fn: Ast.Function, text: string): boolean {
  const body = bodyOf(fn, text);
  if (/^param\d*$/.test(name))
    return new RegExp(`\\bvar (\\w+) = ${name}\\.\\1\\b|\\bvar _\\w+ = (_\\w+\\()?${name}\\b`).test(body);
  return (
    /^_ref\d*$/.test(name) ||
    (/^_[a-z]\d*$/.test(name) &&
      new RegExp(`(?:[\\]}]|\\b_[a-z]\\d*)\\s*=\\s*${name}\\b|__(?:rest|objRest)\\(${name}\\b`).test(body))
  );
}

export const readsArguments = (fn: Ast.Function, text: string): boolean =>
  /\barguments\s*[[.]/.test(bodyOf(fn, text));

/**
 * Whether it hands its arguments on whole. The async wrapper of Babel or swc does: `_load.apply(this, arguments)`. So
 * does a subclass without a constructor before ES2015, which Babel and swc write as `_callSuper(this, Sub, arguments)`.
 */
export const onlyForwards = (fn: Ast.Function, text: string): boolean =>
  /\.apply\(\s*this,\s*arguments\s*\)|\(\s*this,\s*[\w$]+,\s*arguments\s*\)/.test(bodyOf(fn, text));

/** Whether `name` is one that Babel or swc makes up for a parameter: `_x`, `_x2` or `_0`. */
export const isMadeUp = (name: string | undefined): boolean => /^_x?\d*$/.test(name ?? "");

/** Names of one or two letters, and no space before the body. */
export function isMinified({ params, body }: Ast.Function, text: string): boolean {
  const names = params.map((one) =>
    one.type === "AssignmentPattern" ? one.left : one.type === "RestElement" ? one.argument : one,
  );
  const last = params.at(-1);
  return (
    !!last &&
    !/\s/.test(text.slice(last.end, body.start)) &&
    names.every((one) => one.type !== "Identifier" || one.name.length < 3)
  );
}

/** Whether `actual` is `declared` with what a bundler adds to avoid a clash: `db2`, `db_1` or `db$1`. */
export const isRenamed = (declared: string, actual: string): boolean =>
  actual.startsWith(declared) && /^[_$]?\d+$/.test(actual.slice(declared.length));
