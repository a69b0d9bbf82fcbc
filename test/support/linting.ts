// ESLint's own RuleTester, with each parser that users have.

import { resolve } from "node:path";
import { RuleTester } from "eslint";
import ts from "typescript-eslint";
import { describe, test } from "vitest";

Object.assign(RuleTester, { describe, it: test });

export const FIXTURES = resolve("test/support/lint");

export const TYPED = {
  parser: ts.parser,
  parserOptions: {
    project: "./tsconfig.json",
    tsconfigRootDir: FIXTURES,
    disallowAutomaticSingleRunInference: true,
  },
};

const TESTERS = {
  javascript: [
    new RuleTester({ languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } }),
    "file.js",
  ],
  untyped: [new RuleTester({ languageOptions: { parser: ts.parser } }), "file.ts"],
  typed: [new RuleTester({ languageOptions: TYPED }), "file.ts"],
};

export const IMPORT = 'import { params } from "invocations";\n';

/** Code that does not mention the package gets `IMPORT`, and so does what it is turned into. */
export const imported = (code) => (code.includes("invocations") ? code : IMPORT + code);

/** Runs the cases under each of `parsers`. */
export function check(rule, parsers, { valid = [], invalid = [] }) {
  for (const parser of parsers) {
    const [tester, file] = TESTERS[parser];
    const filename = `${FIXTURES}/${file}`;
    tester.run(parser, rule, {
      valid: valid.map((code) => ({ code: imported(code), filename })),
      invalid: invalid.map((one) => ({ ...one, code: imported(one.code), filename })),
    });
  }
}

export const EVERY_PARSER = Object.keys(TESTERS);
