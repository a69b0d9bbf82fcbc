import type { TSESLint } from "@typescript-eslint/utils";
import { closedKeysOf, extraKeysAt, isUsedAsReader } from "../shared/extra-keys.js";
import { PACKAGE } from "../shared/imports.js";
import { isArray, plainParametersOf, remainderOf } from "../shared/remaining.js";
import { quoted } from "../shared/rule.js";
import type { Rule } from "../shared/rule.js";
import { bareName, isKeys, isRest } from "../shared/spellings.js";
import type { Spelt } from "../shared/spellings.js";
import { is, keyOf, memberOf, outermost, returnerOf, takerOf } from "../shared/syntax.js";
import type { Node, NodeOf, Source } from "../shared/syntax.js";
import { hasLibraryTypes } from "../shared/typed.js";
import { isUnderTest } from "../shared/uses.js";
import { STEP_MEMBERS } from "../shared/vocabulary.js";

type Message = "index" | "detached" | "reader" | "keys" | "into" | "arrow";
type Context = Readonly<TSESLint.RuleContext<Message, []>>;
type Suggestion = TSESLint.SuggestionReportDescriptor<Message>;
type Call = NodeOf<"CallExpression" | "NewExpression">;

const EACH = /^(map|flatMap|forEach|filter|find|findIndex|findLast|findLastIndex|some|every)$/;

/** `i`, `j`, `k`, `idx`, `index`, `_index`, `rowIndex`, `row_index` and `position`. */
const INDEX = /^_*([ijk]|pos|position)$|(^|_)(index|idx)$|[a-z\d](Index|Idx)$/;

/** These look at a function, and do not call it. */
const LOOKS = /^(expect|assert|console|(vi|jest)\.(mocked|isMockFunction))/;

/** The callback of an array method, and the arguments that it gets before the index. */
function arrayCallback(source: Source, call: Call): { callback: Node; before: string[] } | undefined {
  const { object, name = "" } = memberOf(call.callee) ?? {};
  const isFrom = name === "from" && source.getText(object) === "Array";
  const callback = call.arguments[isFrom ? 1 : 0];
  const before =
    isFrom || EACH.test(name) ? ["value"] : /^reduce(Right)?$/.test(name) ? ["sum", "value"] : undefined;
  return callback && before && { callback, before };
}

const isOnArray = (source: Source, call: Call): boolean => {
  const { object, name } = memberOf(call.callee)!;
  return name === "from" || isArray(source, object);
};

function arrow(source: Source, node: Node, parameters: readonly string[]): Suggestion {
  const text = source.getText(node);
  const unused = (name: string): string =>
    new RegExp(`\\b${bareName(name)}\\b`).test(text) ? unused(`${name}_`) : name;
  const list = parameters.map(unused).join(", ");
  const callee = is(node, "Identifier", "MemberExpression", "CallExpression") ? text : `(${text})`;
  return { messageId: "arrow", fix: (fixer) => fixer.replaceText(node, `(${list}) => ${callee}(${list})`) };
}

/** It uses the import that the file has, and adds `into` to it if need be. */
function into(source: Source, node: Node, name: string): Suggestion[] {
  const specifiers = source.ast.body.flatMap((one) =>
    is(one, "ImportDeclaration") && one.source.value === PACKAGE && one.importKind !== "type"
      ? one.specifiers
      : [],
  );
  const own = specifiers.find((one) => is(one, "ImportSpecifier") && keyOf(one.imported, false) === "into");
  const namespace = specifiers.find((one) => is(one, "ImportNamespaceSpecifier"));
  const callee = own?.local.name ?? (namespace && `${namespace.local.name}.into`);
  const isTaken = source.scopeManager?.scopes.some((scope) => scope.set.has("into"));
  const first = specifiers.find((one) => is(one, "ImportSpecifier"));
  if (!callee && (isTaken || !first)) return [];
  const fix: Suggestion["fix"] = (fixer) => [
    ...(callee ? [] : [fixer.insertTextBefore(first!, "into, ")]),
    fixer.replaceText(node, `${callee ?? "into"}(${source.getText(node)}, ${quoted(name)})`),
  ];
  return [{ messageId: "into", data: { name }, fix }];
}

function checkIndex(context: Context, call: Call): void {
  const source = context.sourceCode;
  const { callback, before = [] } = arrayCallback(source, call) ?? {};
  if (!callback || is(callback, "ArrowFunctionExpression", "FunctionExpression")) return;
  const remainder = remainderOf(source, callback);
  const names = remainder ?? plainParametersOf(source, callback);
  if (!names) return;
  const landing: Spelt | undefined = names[before.length] ?? names.find(isRest);
  if (!landing || (!isKeys(landing) && INDEX.test(bareName(landing))) || !isOnArray(source, call)) return;
  const first = names[0]!;
  context.report({
    node: callback,
    messageId: "index",
    data: { parameter: isKeys(landing) ? "the options object" : `"${bareName(landing)}"` },
    suggest: [
      ...(!remainder || before.length > 1 || isKeys(first) || isRest(first)
        ? []
        : into(source, callback, bareName(first))),
      arrow(source, callback, before),
    ],
  });
}

function checkDetached(context: Context, node: Node, call?: Call): void {
  const source = context.sourceCode;
  const { object, name = "" } = memberOf(node) ?? {};
  if (!object || !STEP_MEMBERS.includes(name) || !remainderOf(source, object)) return;
  // With the invocation beside it, that is most likely its `this`.
  const hasOwner = call?.arguments.some((other) => source.getText(other) === source.getText(object));
  if (call && (hasOwner || LOOKS.test(source.getText(call.callee)))) return;
  const parameters =
    name !== "partial" ? ["values"] : ((call && arrayCallback(source, call)?.before) ?? ["...args"]);
  context.report({ node, messageId: "detached", data: { name }, suggest: [arrow(source, node, parameters)] });
}

function checkKeys(context: Context, node: Node): void {
  const source = context.sourceCode;
  const value = outermost(node);
  const isCallee = is(value.parent, "CallExpression") && value.parent.callee === value;
  const closed = (isCallee || takerOf(value) || returnerOf(value)) && closedKeysOf(source, node);
  if (!closed || isUnderTest(node)) return;
  const advice = closed.isNamed ? 'Declare it with unknown: "ignore".' : "Pass it through plain or toReader.";
  if (!isCallee && isUsedAsReader(source, node))
    return context.report({
      node,
      messageId: "reader",
      data: { advice: closed.isNamed ? advice : "Make the Reader with toReader." },
    });
  const keys = extraKeysAt(source, node, closed).map((key) => `"${key}"`);
  if (keys.length) context.report({ node, messageId: "keys", data: { keys: keys.join(", "), advice } });
}

export const safeCallback: Rule<Message> = {
  meta: {
    type: "problem",
    docs: {
      description:
        "Report an invocation that would take an array's index or unknown keys, and a step that is passed without its invocation",
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      index: "This array method also passes the index, which would land in {{parameter}}.",
      detached: ".{{name}} is passed without its invocation, and throws when it is called.",
      reader:
        "A Reader's environment grows, and this function throws on keys that it does not know. {{advice}}",
      keys: "This function throws on keys that it does not know, and here it gets {{keys}}. {{advice}}",
      into: 'Bind only "{{name}}", with into.',
      arrow: "Call it from an arrow function.",
    },
  },
  create: (context) => ({
    ...(hasLibraryTypes(context.sourceCode) && {
      "CallExpression, Identifier, MemberExpression": (node: Node) => checkKeys(context, node),
    }),
    "CallExpression, NewExpression"(call: Call) {
      checkIndex(context, call);
      for (const argument of call.arguments) checkDetached(context, argument, call);
    },
    "JSXAttribute > JSXExpressionContainer"({ expression }: NodeOf<"JSXExpressionContainer">) {
      checkDetached(context, expression);
    },
  }),
};
