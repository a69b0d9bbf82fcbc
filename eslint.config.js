import { posix } from "node:path";
import process from "node:process";
import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import invocations from "invocations/eslint";
import ts from "typescript-eslint";

/**
 * What each folder of src may import. A folder names only those above it, so no import runs in a circle. Of the run time,
 * the types know only the clauses of its sentences.
 */
const NAMES = ["runtime/clauses.js", "types/toolkit", "types/names"];
const RULES = [...NAMES, "types/kinds/plain", "types/kinds/checking"];
const FEATURE = ["runtime", ...RULES, "types/dispatch"];
const MAY_IMPORT = {
  runtime: [],
  "types/toolkit": [],
  "types/names": NAMES,
  "types/search": NAMES,
  "types/kinds/plain": NAMES,
  "types/kinds/checking": RULES,
  "types/kinds/overloaded": RULES,
  "types/kinds/generic": [...RULES, "types/search"],
  "types/kinds/generic/literals": [...RULES, "types/search", "types/kinds/generic"],
  "types/kinds/keyed": [...RULES, "types/kinds/overloaded"],
  "types/dispatch": [...NAMES, "types/kinds"],
  "features/injection": FEATURE,
  "features/endings": [...FEATURE, "types/kinds", "features/injection"],
  "features/params": [...FEATURE, "types/kinds/keyed", "features/endings"],
  "features/steps": FEATURE,
  "features/inspection": FEATURE,
  "features/validation": FEATURE,
  "features/validation/readers": ["features/validation"],
  "features/validation/forms": ["runtime", "features/validation"],
  "features/validation/whole": ["runtime", "features/validation"],
  "features/reflection": FEATURE,
  "features/fp-ts": [...FEATURE, "features/injection", "features/validation"],
  lint: [],
  "lint/shared": [],
  "lint/generics": ["lint/shared"],
  "lint/rules": ["lint/shared", "lint/generics"],
};

const USING_THE_LIBRARY = ["docs/examples/*.ts", "src/**/*.test.ts", "test/**/*.ts", "types-test/*.ts"];

/** To lint with types is to compile a file again. These are the examples, and the files that switch off a typed report. */
const TYPED_IN_A_QUICK_RUN = [
  "docs/examples/*.ts",
  "src/features/endings/endings.test.ts",
  "test/support/consumer.ts",
  "types-test/declaring.test-d.ts",
];

const pathsFrom = (folder, others) =>
  others
    .filter((other) => other !== folder)
    .map((other) =>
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
  // These are compiled and never run, so a step may well be discarded. Some are there to show what a step loses.
  {
    files: ["types-test/*.ts", "test/support/{consumer,service}.ts"],
    rules: { "invocations/no-unfinished-call": "off", "invocations/no-widened-generic": "off" },
  },
  // These give a function unknown keys, to see it refuse them.
  {
    files: [
      "src/features/endings/endings.test.ts",
      "src/features/steps/wrappers.test.ts",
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
              regex: `^(?!(${pathsFrom(folder, others).join("|")})(/|$))\\.\\./`,
              message: `src/${folder} may import from: ${others.join(", ") || "itself only"}.`,
            },
            ...(folder === "runtime" ? [{ regex: "^[^.]", message: "The run time loads no package." }] : []),
          ],
        },
      ],
    },
  })),
);
