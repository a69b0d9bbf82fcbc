// ESLint's own RuleTester, with each parser that users have.

import { resolve } from "node:path";
import { Linter, RuleTester } from "eslint";
import ts from "typescript-eslint";
import { describe, expect, test } from "vitest";
import { partsOf } from "../../src/lint/plugin.js";
import { compile } from "./compiler.js";
import { IS_FULL } from "./sweep.js";
import { fileOf, FIRST_LINE } from "./typed-cases.js";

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

/** Runs the cases under each of `parsers`. Types are slow, so beside another parser a quick run gives them every third. */
export function check(rule, parsers, { valid = [], invalid = [] }) {
  for (const parser of parsers) {
    const [tester, file] = TESTERS[parser];
    const filename = `${FIXTURES}/${file}`;
    const isTaken = (_, index) => IS_FULL || parser !== "typed" || parsers.length === 1 || index % 3 === 0;
    tester.run(parser, rule, {
      valid: valid.filter(isTaken).map((code) => ({ code: imported(code), filename })),
      invalid: invalid.filter(isTaken).map((one) => ({ ...one, code: imported(one.code), filename })),
    });
  }
}

export const EVERY_PARSER = Object.keys(TESTERS);

/** The reports of `rule` on a file of these lines. */
export const lintLines = (rule, lines, languageOptions = TYPED, options = []) =>
  new Linter().verify(
    fileOf(lines),
    {
      files: ["**/*.ts"],
      languageOptions,
      plugins: { invocations: partsOf(undefined) },
      rules: { [`invocations/${rule}`]: ["error", ...options] },
    },
    `${FIXTURES}/file.ts`,
  );

/** The compiler's errors in such a file. */
export const compileText = (text) =>
  compile({ [`${FIXTURES}/lines.ts`]: text }, { lib: ["lib.es2023.d.ts", "lib.dom.d.ts"], types: ["node"] })
    .errors;

/** Lints right and wrong lines as one file, since the compiler takes long over each new one. */
export function checkLines(rule, right, wrong, ...options) {
  const lines = [...right, ...wrong.map(([line]) => line)];
  const lint = (languageOptions) => lintLines(rule, lines, languageOptions, options);
  const reports = lint(TYPED);
  const messagesOn = (line) =>
    reports.filter((report) => lines[report.line - FIRST_LINE] === line).map(({ message }) => message);

  test("every line compiles, so the compiler would not have told", () => {
    expect(compileText(fileOf(lines))).toEqual([]);
  });
  test.each(right)("%s is right", (line) => expect(messagesOn(line)).toEqual([]));
  test.each(wrong)("%s is wrong", (line, message) =>
    expect(messagesOn(line)).toEqual([expect.stringContaining(message)]),
  );
  test("nothing else is reported", () => expect(reports).toHaveLength(wrong.length));
  test("without types it is silent", () => expect(lint({ parser: ts.parser })).toEqual([]));
}
