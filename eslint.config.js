import { posix } from "node:path";
import process from "node:process";
import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import invocations from "invocations/eslint";
import ts from "typescript-eslint";

/** What each folder of src may import. A folder names only those above it, so no import runs in a circle. */
const NAMES = ["toolkit", "names", "sentences"];
const RULES = [...NAMES, "kinds/plain", "checking"];
const KINDS = [...RULES, "kinds/overloaded", "kinds/generic", "kinds/keyed"];
const FEATURE = ["core", ...RULES, "dispatch"];
const MAY_IMPORT = {
  sentences: [],
  core: ["sentences"],
  toolkit: [],
  names: ["toolkit", "sentences"],
  "kinds/plain": NAMES,
  checking: [...NAMES, "kinds/plain"],
  "kinds/overloaded": RULES,
  search: NAMES,
  "kinds/generic": [...RULES, "search"],
  "kinds/keyed": [...RULES, "kinds/overloaded"],
  dispatch: KINDS,
  injection: FEATURE,
  endings: ["core", ...KINDS, "dispatch", "injection"],
  params: [...FEATURE, "endings"],
  keyed: ["core", "toolkit", "sentences", "kinds/keyed"],
  steps: FEATURE,
  inspection: FEATURE,
  validation: FEATURE,
  "validation/readers": ["validation"],
  "validation/forms": ["core", "validation"],
  "validation/whole": ["core", "validation"],
  reflection: FEATURE,
  "fp-ts": [...FEATURE, "injection", "validation"],
  eslint: [],
  "eslint/shared": [],
  "eslint/generics": ["eslint/shared"],
  "eslint/rules": ["eslint/shared", "eslint/generics"],
};

const USING_THE_LIBRARY = ["docs/examples/*.ts", "src/**/*.test.ts", "test/**/*.ts", "types-test/*.ts"];

/** To lint with types is to compile a file again. These are the examples, and the files that switch off a typed report. */
const TYPED_IN_A_QUICK_RUN = [
  "docs/examples/*.ts",
  "src/endings/endings.test.ts",
  "test/support/consumer.ts",
  "types-test/declaring.test-d.ts",
];

const pathsFrom = (folder, others) =>
  others.map((other) =>
    posix
      .relative(folder, other)
      .replaceAll(".", "\\.")
      .replace(/^\\\.\\\.$/, "$&(?!/\\.)"),
  );

export default defineConfig(
  { ignores: ["dist", ".cache"] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    rules: {
      "no-eval": "error",
      "no-new-func": "error",
      "prefer-const": ["error", { destructuring: "all" }],
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", varsIgnorePattern: "^_" }],
      // Type-level programs need `{}` to strip `undefined`, and `Function` to accept any callable or class.
      "@typescript-eslint/no-empty-object-type": "off",
      "@typescript-eslint/no-unsafe-function-type": "off",
      // A function's `length` and the number of arguments it got both matter here.
      "prefer-rest-params": "off",
    },
  },
  {
    files: ["src/**/*.ts"],
    ignores: ["**/*.test.ts"],
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error" },
  },
  {
    files: USING_THE_LIBRARY,
    extends: [invocations.configs.recommended],
  },
  {
    files: process.env.FULL_SWEEP ? USING_THE_LIBRARY : TYPED_IN_A_QUICK_RUN,
    languageOptions: {
      parserOptions: { project: "./tsconfig.lint.json", tsconfigRootDir: import.meta.dirname },
    },
  },
  // These are compiled and never run, so a step may well be discarded.
  {
    files: ["types-test/*.ts", "test/support/{consumer,service}.ts"],
    rules: { "invocations/no-unfinished-call": "off" },
  },
  // These give a function unknown keys, to see it refuse them.
  {
    files: [
      "src/endings/endings.test.ts",
      "src/steps/wrappers.test.ts",
      "types-test/{as-value,generic,injecting}.test-d.ts",
    ],
    rules: { "invocations/safe-callback": "off" },
  },
  Object.entries(MAY_IMPORT).map(([folder, others]) => ({
    files: [`src/${folder}/**/*.ts`],
    ignores: ["**/*.test.ts"],
    rules: {
      "no-restricted-imports": [
        "error",
        {
          patterns: [
            {
              regex: `^(?!(${pathsFrom(folder, others).join("|")})/)\\.\\./`,
              message: `src/${folder} may import from: ${others.join(", ") || "itself only"}.`,
            },
            ...(folder === "core" ? [{ regex: "^[^.]", message: "The core loads no package." }] : []),
          ],
        },
      ],
    },
  })),
);
