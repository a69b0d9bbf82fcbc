import type { TSESLint } from "@typescript-eslint/utils";
import { isPromised, isSerialized } from "../shared/destinations.js";
import { isMeant } from "../shared/meant.js";
import type { Rule } from "../shared/rule.js";
import { bare, is, isRead, memberOf, outermost, resolve } from "../shared/syntax.js";
import type { Node, NodeOf, Source } from "../shared/syntax.js";
import { hasLibraryTypes, invocationNames, mayBeAbsent } from "../shared/typed.js";
import { isAsynchronous, lackingAfter } from "../shared/unfinished.js";
import { isUnderTest, useOf } from "../shared/uses.js";
import type { Use } from "../shared/uses.js";

type Call = NodeOf<"CallExpression">;
type Problem = Use | "promised" | "serialized" | "unmeant";

const isSpelt = (call: Call): boolean => /^(partial|prepare)$/.test(memberOf(call.callee)?.name ?? "");

/** Where a step is applied further or is given a name, the compiler need not be asked. */
function isHarmless(value: Node): boolean {
  const parent = value.parent!;
  if (is(parent, "Property")) return parent.value !== value || is(parent.parent, "ObjectPattern");
  return (
    is(parent, "MemberExpression", "VariableDeclarator") ||
    (is(parent, "CallExpression") && parent.callee === value)
  );
}

/** `node` is the step `call`, or a variable that holds it. */
function problemOf(source: Source, node: Node, call: Call, strict: boolean): Problem | undefined {
  const value = outermost(node);
  const use = useOf(source, value);
  // A step that is kept has other uses, and one that may be absent is tested for that.
  if ((call !== node && use === "discarded") || (use === "tested" && mayBeAbsent(source, node)))
    return undefined;
  if (use)
    return isUnderTest(node) && /discarded|returned/.test(use) && (!strict || isSpelt(call))
      ? undefined
      : use;
  if (isSerialized(source, value)) return "serialized";
  if (isSpelt(call)) return undefined;
  if (isPromised(source, value) && isAsynchronous(source, call)) return "promised";
  return strict && !isMeant(source, value) ? "unmeant" : undefined;
}

/** The same step, spelt so that it never fires. It has not fired, so nothing changes. */
function spellings(source: Source, call: Call): TSESLint.SuggestionReportDescriptor<"spell">[] {
  const callee = bare(call.callee);
  if (is(callee, "MemberExpression") && memberOf(callee)?.name === "with" && !callee.computed)
    return [
      {
        messageId: "spell",
        data: { name: "prepare" },
        fix: (fixer) => fixer.replaceText(callee.property, "prepare"),
      },
    ];
  const canBeSpelt =
    callee === call.callee &&
    is(callee, "Identifier", "MemberExpression", "CallExpression") &&
    !call.optional &&
    !call.typeArguments;
  return canBeSpelt && invocationNames(source, callee)
    ? [
        {
          messageId: "spell",
          data: { name: "partial" },
          fix: (fixer) => fixer.insertTextAfter(callee, ".partial"),
        },
      ]
    : [];
}

export const noUnfinishedCall: Rule<Problem | "spell", [{ strict?: boolean }?]> = {
  meta: {
    type: "problem",
    docs: { description: "Report a step that has not fired, where only a result makes sense" },
    hasSuggestions: true,
    schema: [{ type: "object", properties: { strict: { type: "boolean" } }, additionalProperties: false }],
    messages: {
      discarded: "This step is discarded, so the function never runs. {{lack}}",
      awaited: "This step is awaited, but the function has not run. {{lack}}",
      tested: "This step is a function, so it is always true. {{lack}}",
      printed: "This step is a function, so its source would be printed. {{lack}}",
      computed: "This step is a function, not a result to compute with. {{lack}}",
      returned: "This step is returned to a caller that will not call it. {{lack}}",
      promised: "This step ends up in a promise, but the work is never done. {{lack}}",
      serialized: "This step is a function, so JSON leaves it out. {{lack}}",
      unmeant: "This step has not fired, and nothing here asks for a function. {{lack}}",
      spell: "Say that a step is meant, with .{{name}}.",
    },
  },
  create(context) {
    const source = context.sourceCode;
    const strict = context.options[0]?.strict ?? false;
    function check(node: Node): void {
      if (isHarmless(outermost(node))) return;
      const call = resolve(source, node);
      const names =
        is(call, "CallExpression") && (call === node || isRead(source, node)) && lackingAfter(source, call);
      const problem = names && problemOf(source, node, call, strict);
      if (!problem) return;
      const lack = names.length
        ? `Missing: ${names.map((name) => `"${name}"`).join(", ")}.`
        : "It needs one more call.";
      context.report({
        node,
        messageId: problem,
        data: { lack },
        suggest: problem === "unmeant" ? spellings(source, call) : [],
      });
    }
    return hasLibraryTypes(source) ? { CallExpression: check, Identifier: check } : {};
  },
};
