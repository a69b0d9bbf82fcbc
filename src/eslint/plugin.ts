import type { Linter, Rule } from "eslint";
import { namesMatch } from "./names-match.js";
import { safeCallback } from "./safe-callback.js";
import { writeNames } from "./write-names.js";

type RuleName = "names-match" | "write-names" | "safe-callback";

interface Plugin {
  readonly meta: { readonly name: string };
  readonly rules: Record<RuleName, Rule.RuleModule>;
  readonly configs: { readonly recommended: Linter.Config };
}

const recommended: Linter.Config = {
  name: "invocations/recommended",
  rules: {
    "invocations/names-match": "error",
    "invocations/write-names": "error",
    "invocations/safe-callback": "error",
  },
};

/**
 * The ESLint plugin. `configs.recommended` turns on its rules.
 *
 * @example
 * ```ts
 * import invocations from "invocations/eslint";
 *
 * export default [invocations.configs.recommended];
 * ```
 */
const plugin: Plugin = {
  meta: { name: "invocations" },
  // The rules are typed for typescript-eslint's tree, which users of plain ESLint do not have.
  rules: {
    "names-match": namesMatch,
    "write-names": writeNames,
    "safe-callback": safeCallback,
  } as unknown as Plugin["rules"],
  configs: { recommended },
};

recommended.plugins = { invocations: plugin };

export default plugin;

// With these, what `require` gives is a plugin too.
export const { meta, rules, configs }: Plugin = plugin;
