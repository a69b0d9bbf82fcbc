import type { Rule } from "./rule.js";
import { is, resolve } from "./syntax.js";
import type { Node } from "./syntax.js";
import { hasTypes, mayBeAbsent } from "./typed.js";
import { lackingAfter } from "./unfinished.js";
import { useOf } from "./uses.js";
import type { Use } from "./uses.js";

export const noUnfinishedCall: Rule<Use> = {
  meta: {
    type: "problem",
    docs: { description: "Report a step that has not fired, where only a result makes sense" },
    schema: [],
    messages: {
      discarded: "This step is discarded, so the function never runs. {{lack}}",
      awaited: "This step is awaited, but the function has not run. {{lack}}",
      tested: "This step is a function, so it is always true. {{lack}}",
      printed: "This step is a function, so its source would be printed. {{lack}}",
      computed: "This step is a function, not a result to compute with. {{lack}}",
      returned: "This step is returned to a caller that will not call it. {{lack}}",
    },
  },
  create(context) {
    const source = context.sourceCode;
    function check(node: Node): void {
      const use = useOf(source, node);
      const call = use && resolve(source, node);
      if (!use || !is(call, "CallExpression")) return;
      // A step that is kept has other uses, and one that may be absent is tested for that.
      if ((call !== node && use === "discarded") || (use === "tested" && mayBeAbsent(source, node))) return;
      const names = lackingAfter(source, call);
      if (!names) return;
      const lack = names.length
        ? `Missing: ${names.map((name) => `"${name}"`).join(", ")}.`
        : "It needs one more call.";
      context.report({ node, messageId: use, data: { lack } });
    }
    return hasTypes(source) ? { CallExpression: check, Identifier: check } : {};
  },
};
