import { declarationAt } from "../shared/declarations.js";
import { quoted } from "../shared/rule.js";
import type { Rule } from "../shared/rule.js";
import { bareName, isKeys, isRequired, isRest } from "../shared/spellings.js";
import type { Signature, Spelt } from "../shared/spellings.js";

const nameOf = (spelt: Spelt): string => (isKeys(spelt) ? "" : bareName(spelt));

/** A function marks a parameter that it does not use with an underscore. */
const stemOf = (spelt: Spelt | undefined): string => nameOf(spelt ?? "").replace(/^_+/, "");

/** For each name that the signature has in another position: that position, by the declared one. */
function misplaced(names: readonly Spelt[], signature: Signature): Map<number, number> {
  const found = new Map<number, number>();
  names.forEach((spelt, index) => {
    const stem = stemOf(spelt);
    const own = stem && stem !== stemOf(signature[index]) ? signature.map(stemOf).indexOf(stem) : -1;
    if (own >= 0 && !(own < index && isRest(signature[own]!))) found.set(index, own);
  });
  return found;
}

const takes = (signature: Signature, { length }: readonly Spelt[]): boolean =>
  (length <= signature.length || signature.some(isRest)) && !signature.slice(length).some(isRequired);

/** Each misplaced name in its own position, and the names that it ousts in the gaps. */
function reordered(
  names: readonly Spelt[],
  signature: Signature,
  moves: ReadonlyMap<number, number>,
): Spelt[] | undefined {
  const targets = [...moves.values()];
  if (targets.some((target) => target >= names.length || isKeys(names[target]))) return undefined;
  const ousted = targets.filter((target) => !moves.has(target));
  return names.map((spelt, index) => {
    const from =
      [...moves].find(([, target]) => target === index)?.[0] ?? (moves.has(index) ? ousted.shift()! : index);
    const moved = names[from]!;
    if (isKeys(moved) || isKeys(spelt)) return spelt;
    // A `?` goes with its name, where the parameter allows one.
    if (isRest(spelt)) return `...${bareName(moved)}`;
    const own = signature[index];
    const mayBeOptional = !own || !isRequired(own) || from === index;
    return (
      bareName(moved) +
      (mayBeOptional && (moved.endsWith("?") || (spelt.endsWith("?") && isRequired(signature[from] ?? "?")))
        ? "?"
        : "")
    );
  });
}

export const namesMatch: Rule<"misplaced" | "reorder"> = {
  meta: {
    type: "problem",
    docs: { description: "Report a declared name that is the function's own name for another position" },
    hasSuggestions: true,
    schema: [],
    messages: {
      misplaced:
        '"{{name}}" is declared as parameter {{declared}}, but the function has it as parameter {{own}}.',
      reorder: "Declare the names in the function's order.",
    },
  },
  create: (context) => ({
    CallExpression(call) {
      const declaration = declarationAt(context.sourceCode, call);
      if (!declaration) return;
      const { names, nodes, subject, typed = [], written = [] } = declaration;
      const all = [...typed, ...written];
      const fitting = all.filter((signature) => takes(signature, names));
      const verdicts = (fitting.length ? fitting : all).map((signature) => ({
        signature,
        moves: misplaced(names, signature),
      }));
      if (!verdicts.length || verdicts.some(({ moves }) => !moves.size)) return;

      const { signature, moves } = verdicts[0]!;
      const [index, own] = [...moves][0]!;
      const right = reordered(names, signature, moves) ?? [];
      const changes = right.flatMap((spelt, place) =>
        spelt === names[place] ? [] : [{ node: nodes[place], text: spelt as string }],
      );
      // A builder that is shared may be right for another function.
      const canReorder = changes.length && changes.every(({ node }) => node);
      context.report({
        node: nodes[index] ?? subject,
        messageId: "misplaced",
        data: { name: nameOf(names[index]!), declared: index + 1, own: own + 1 },
        suggest: canReorder
          ? [
              {
                messageId: "reorder",
                fix: (fixer) =>
                  changes.map(({ node, text }) =>
                    fixer.replaceText(node!, quoted(text, context.sourceCode.getText(node))),
                  ),
              },
            ]
          : [],
      });
    },
  }),
};
