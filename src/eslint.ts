// ESLint tells plugins apart by identity. So the default export is this module itself, and `import`, `require` and
// `require(…).default` all give the object that `configs.recommended` names.

import * as self from "./eslint.js";
import { partsOf } from "./lint/plugin.js";
import type { Plugin } from "./lint/plugin.js";

/**
 * The ESLint plugin. `configs.recommended` turns on its rules, and `configs.strict` also reports each step that is
 * not plainly meant.
 *
 * @example
 * ```ts
 * import invocations from "invocations/eslint";
 *
 * export default [invocations.configs.recommended];
 * ```
 */
const plugin: Plugin = self;

export default plugin;

export const { meta, rules, configs }: Plugin = partsOf(plugin);
