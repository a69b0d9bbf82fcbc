// Lints files with every rule and a chosen compiler, and prints the reports:
//   node lint-with.cjs <compiler package> <tsconfig> <file>...

/* eslint-disable @typescript-eslint/no-require-imports -- only `require` can be sent to another compiler */
/* global require, process, console */

const { readFileSync } = require("node:fs");
const Module = require("node:module");

const [compiler, project, ...files] = process.argv.slice(2);
const resolveFilename = Module._resolveFilename;
Module._resolveFilename = (request, ...others) =>
  resolveFilename(request.replace(/^typescript(?=$|\/)/, compiler), ...others);

const { Linter } = require("eslint");
const invocations = require("invocations/eslint");
const { parser } = require("typescript-eslint");

const parserOptions = { project, tsconfigRootDir: process.cwd() };
const config = [
  { files: ["**/*.ts"], languageOptions: { parser, parserOptions }, linterOptions: { noInlineConfig: true } },
  invocations.configs[process.env.PRESET ?? "recommended"],
];
const reports = files.flatMap((file) =>
  new Linter()
    .verify(readFileSync(file, "utf8"), config, file)
    .filter(({ ruleId, fatal }) => ruleId || fatal)
    .map(({ line, message }) => ({ file, line, message })),
);
console.log(JSON.stringify({ version: require("typescript").version, reports }));
