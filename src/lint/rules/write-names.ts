import type { TSESLint } from "@typescript-eslint/utils";
import { declarationAt } from "../shared/declarations.js";
import { exportOf } from "../shared/imports.js";
import { quoted } from "../shared/rule.js";
import type { Rule } from "../shared/rule.js";
import { bareName, isKeys, isRequired, isRest } from "../shared/spellings.js";
import type { Signature, Spelt } from "../shared/spellings.js";
import { bare, is, memberOf, textOf } from "../shared/syntax.js";
import type { Node } from "../shared/syntax.js";

const startsWith = (long: Signature, short: Signature): boolean =>
  short.every((spelt, index) => bareName(String(spelt)) === bareName(String(long[index])));

/** The longest signature. What a shorter one with the same names leaves out is optional. */
function namesFor(signatures: readonly Signature[]): Spelt[] {
  const longest = signatures.reduce((long, other) => (other.length >= long.length ? other : long));
  const fewest = Math.min(
    ...signatures.filter((one) => startsWith(longest, one)).map(({ length }) => length),
  );
  return longest.map((spelt, index) =>
    index < fewest || isKeys(spelt) || isRest(spelt) ? spelt : `${bareName(spelt)}?`,
  );
}

function canBeDeclared(names: readonly Spelt[]): boolean {
  const all = names.flat().map(bareName);
  return !all.includes("") && new Set(all).size === all.length;
}

/** The value that is piped arrives whole, so it needs one name of its own. */
const canBePiped = (names: readonly Spelt[], piped: Node | undefined): boolean =>
  names.some((name) => !isKeys(name) && isRequired(name) && (!piped || name === textOf(piped)));

const written = (spelt: Spelt): string =>
  isKeys(spelt) ? `[${spelt.map(written).join(", ")}]` : quoted(spelt);

export const writeNames: Rule<"unnamed" | "write"> = {
  meta: {
    type: "problem",
    docs: { description: "Write the names for params() before a function that has required parameters" },
    fixable: "code",
    hasSuggestions: true,
    schema: [],
    messages: {
      unnamed: "The function has required parameters, and params() names none.",
      write: "Write the names, and then check which keys are optional.",
    },
  },
  create: (context) => ({
    CallExpression(call) {
      const source = context.sourceCode;
      const empty = bare(memberOf(call.callee)?.object ?? call);
      if (!is(empty, "CallExpression") || empty.arguments.length) return;
      const declaration = declarationAt(source, call);
      const signatures = declaration?.typed ?? declaration?.written;
      if (
        !signatures ||
        declaration!.names.length ||
        !signatures.every((signature) => signature.some(isRequired))
      )
        return;
      // Another function may give a builder without names too.
      const callee = memberOf(empty.callee)?.name ?? source.getText(empty.callee);
      if (callee !== "params" && exportOf(source, empty.callee) !== "params") return;

      const names = namesFor(signatures);
      const canWrite =
        canBeDeclared(names) && (declaration!.ending !== "pipeable" || canBePiped(names, call.arguments[1]));
      const isGuess = names.some((name) => isKeys(name) && name.isGuess);
      const fix: TSESLint.ReportFixFunction = (fixer) =>
        fixer.insertTextBefore(source.getLastToken(empty)!, names.map(written).join(", "));
      context.report({
        node: empty,
        messageId: "unnamed",
        fix: canWrite && !isGuess ? fix : null,
        suggest: canWrite && isGuess ? [{ messageId: "write", fix }] : [],
      });
    },
  }),
};
