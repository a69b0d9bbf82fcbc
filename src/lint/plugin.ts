import type { Linter, Rule } from "eslint";
import { namesMatch } from "./rules/names-match.js";
import { noUnfinishedCall } from "./rules/no-unfinished-call.js";
import { noWidenedGeneric } from "./rules/no-widened-generic.js";
import { safeCallback } from "./rules/safe-callback.js";
import { writeNames } from "./rules/write-names.js";

type RuleName = "names-match" | "write-names" | "safe-callback" | "no-unfinished-call" | "no-widened-generic";

export interface Plugin {
  readonly meta: { readonly name: string; readonly version: string; readonly namespace: string };
  readonly rules: Record<RuleName, Rule.RuleModule>;
  readonly configs: { readonly recommended: Linter.Config; readonly strict: Linter.Config };
}

// The rules are typed for typescript-eslint's tree, which users of plain ESLint do not have.
const rules = {
  "names-match": namesMatch,
  "write-names": writeNames,
  "safe-callback": safeCallback,
  "no-unfinished-call": noUnfinishedCall,
  "no-widened-generic": noWidenedGeneric,
} as unknown as Plugin["rules"];

const preset = (plugin: Plugin, name: string, changes?: Linter.RulesRecord): Linter.Config => ({
  name: `invocations/${name}`,
  plugins: { invocations: plugin },
  rules: {
    ...Object.fromEntries(Object.keys(rules).map((rule) => [`invocations/${rule}`, "error"])),
    ...changes,
  },
});

/** What `plugin` is to hold. A test keeps the version in step with package.json. */
export const partsOf = (plugin: Plugin): Plugin => ({
  meta: { name: "invocations", version: "0.1.0", namespace: "invocations" },
  rules,
  configs: {
    recommended: preset(plugin, "recommended"),
    strict: preset(plugin, "strict", { "invocations/no-unfinished-call": ["error", { strict: true }] }),
  },
});
