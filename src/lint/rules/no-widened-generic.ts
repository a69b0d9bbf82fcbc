import type * as ts from "typescript";
import { hasBuiltChains, lostByChain } from "../generics/chains.js";
import type { WayRound } from "../generics/chains.js";
import { lossIn } from "../generics/losses.js";
import { namesOf } from "../generics/mentions.js";
import { lostByEnding, lostByFirstStep } from "../generics/overloads.js";
import { asCompleteCall, asPipeable } from "../generics/rewrites.js";
import {
  callAt,
  callOfBound,
  callOfOperand,
  callOfQuery,
  callOfStage,
  callWithin,
  lostByParameters,
} from "../generics/sites.js";
import { isStepSignature } from "../shared/origins.js";
import type { Rule } from "../shared/rule.js";
import { calleeName, is } from "../shared/syntax.js";
import type { Node, NodeOf, Source } from "../shared/syntax.js";
import { compiled, hasLibraryTypes, typed } from "../shared/typed.js";

type Problem =
  | WayRound
  | "ignored"
  | "overloaded"
  | "overloadedStep"
  | "step"
  | "class"
  | "stage"
  | "callback"
  | "operand"
  | "bound";
type Suggestion = "completeCall" | "pipeable";
type Call = NodeOf<"CallExpression">;

/** Whether the call's type arguments go to the library's own type parameters, and not to those of the user's function. */
function isStep(source: Source, call: Call): boolean {
  const { checker } = typed(source, call.callee)!;
  const node = compiled(source, call) as ts.CallExpression;
  return isStepSignature(checker.getResolvedSignature(node)?.declaration);
}

const UNSETTLED = "Nothing in this call settles {{names}}, and a later call cannot.";
const LOSES = "This step loses {{names}}, so its type says less than a direct call's.";

export const noWidenedGeneric: Rule<Problem | Suggestion> = {
  meta: {
    type: "problem",
    docs: { description: "Report a step on a generic function whose type says less than a direct call's" },
    hasSuggestions: true,
    schema: [],
    messages: {
      step: `${LOSES} Annotate the result, or give all the values in one call.`,
      class: `${LOSES} Annotate the result, or add {{within}} to Containers.`,
      stage: `${LOSES} Declare a stage of a pipe with .pipeable.`,
      callback: `${LOSES} Pass an arrow function that makes a complete call.`,
      bound: "This ending loses {{names}}, which only a later value settles. Use .pipeable or .named.",
      operand: `${LOSES} Declare the function for one type, as in .build(fn<Type>).`,
      overloaded:
        "The function is generic and overloaded, so this ending loses {{names}}. Choose one signature with an arrow function.",
      overloadedStep:
        "The function is generic and overloaded, so this step loses {{names}}. Declare one signature, with an arrow function or with type arguments.",
      bind: `${UNSETTLED} Use .bind, which keeps the function generic, or give a type argument.`,
      named: `${UNSETTLED} Use .named, which takes all the values in one call, or give a type argument.`,
      keyed: `${UNSETTLED} Declare the function with keyed, which is exact in any order.`,
      typeArgument: `${UNSETTLED} Give a type argument, or use .bind.`,
      ignored:
        "A step ignores a type argument. Annotate the result instead, as in const result: Type = step(value).",
      completeCall: "Give all the values in one call.",
      pipeable: "Use .pipeable for this stage.",
    },
  },
  create(context) {
    const source = context.sourceCode;

    function report(
      node: Node,
      messageId: Problem,
      parameters: readonly ts.TypeParameter[],
      within?: string,
    ): void {
      if (!parameters.length) return;
      const [suggestion, text] =
        messageId === "stage"
          ? (["pipeable", asPipeable(source, node)] as const)
          : (["completeCall", /^(step|class)$/.test(messageId) && asCompleteCall(source, node)] as const);
      context.report({
        node,
        messageId,
        data: { names: namesOf(parameters), within },
        suggest: text ? [{ messageId: suggestion, fix: (fixer) => fixer.replaceText(node, text) }] : [],
      });
    }

    function checkSteps(call: Call): void {
      report(call, "overloaded", lostByEnding(source, call));
      report(call, "overloadedStep", lostByFirstStep(source, call));
      if (call.typeArguments && isStep(source, call))
        return context.report({ node: call.typeArguments, messageId: "ignored" });

      const loss = lossIn(callAt(source, call) ?? callWithin(source, call));
      if (loss) report(call, loss.within ? "class" : "step", loss.parameters, loss.within);
      report(call, "bound", lossIn(callOfBound(source, call))?.parameters ?? []);
      const [operand] = call.arguments;
      report(operand!, "operand", lossIn(callOfOperand(source, call))?.parameters ?? []);

      const isPipe = /(^p|P)ipe$|^flow$/.test(calleeName(call));
      for (const stage of call.arguments.filter((one) =>
        is(one, "Identifier", "MemberExpression", "CallExpression"),
      ))
        report(
          stage,
          isPipe ? "stage" : "callback",
          lossIn(callOfStage(source, call, stage))?.parameters ?? [],
        );
    }

    function check(call: Call): void {
      if (hasLibraryTypes(source)) checkSteps(call);
      const chain = lostByChain(source, call);
      if (chain) report(call, chain.way, chain.parameters);
    }

    function checkQuery(node: NodeOf<"TSTypeReference">): void {
      report(
        node,
        "operand",
        lossIn(callOfQuery(source, node))?.parameters ?? lostByParameters(source, node),
      );
    }

    if (hasLibraryTypes(source)) return { CallExpression: check, TSTypeReference: checkQuery };
    return hasBuiltChains(source) ? { CallExpression: check } : {};
  },
};
