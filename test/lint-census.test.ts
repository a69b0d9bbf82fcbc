// The rules on every exported function of es-toolkit and date-fns that has two or more parameters.
// docs/performance.md quotes the counts.

import { Linter } from "eslint";
import { expect, test } from "vitest";
import invocations from "invocations/eslint";
import { compile } from "./support/compiler.js";
import { functionsOf, LIBRARY_OPTIONS } from "./support/libraries.js";
import { FIXTURES, TYPED } from "./support/linting.js";

const HEADER =
  'import { params } from "invocations"; import * as toolkit from "es-toolkit"; import * as dates from "date-fns";';

const functions = functionsOf(HEADER, ["toolkit", "dates"])
  .filter(({ signatures }) => signatures.some(({ parameters }) => parameters.length > 1))
  .map(({ owner, name }) => `${owner}.${name}`);

const linter = new Linter();
const config = [{ files: ["**/*.ts"], languageOptions: TYPED }, invocations.configs.recommended];
const file = `${FIXTURES}/file.ts`;
const text = (lines) => [HEADER, ...lines].join("\n");
const subjectOf = (line) => /\.(\w+)\);$/.exec(line)[1];

const { output, messages } = linter.verifyAndFix(
  text(functions.map((fn) => `params().build(${fn});`)),
  config,
  file,
);
const lines = output.split("\n").slice(1);
const declared = lines.filter((line) => !line.startsWith("params()"));

test("write-names writes a declaration that compiles, and that names-match accepts", () => {
  expect({ functions: functions.length, declared: declared.length }).toEqual({
    functions: 314,
    declared: 310,
  });
  // One overload of each takes only a rest, so `params()` is a declaration already.
  expect(lines.filter((line) => !declared.includes(line)).map(subjectOf)).toEqual([
    "cartesianProduct",
    "flow",
    "flowRight",
    "zip",
  ]);
  expect(messages).toEqual([]);
  expect(compile({ "census.ts": text(declared) }, LIBRARY_OPTIONS).errors).toEqual([]);
});

test("names-match reports each once its first two names are swapped", () => {
  const swap = (line) => line.replace(/^params\("(\w+)(\??)", "(\.{3}|)(\w+)/, 'params("$4$2", "$3$1');
  const swapped = declared.map(swap).filter((line, index) => line !== declared[index]);
  const reported = linter
    .verify(text(swapped), config, file)
    .map(({ line, ruleId }) => [ruleId, swapped[line - 2]]);
  // These have one name, and then the keys of an object.
  expect(declared.filter((line) => swap(line) === line).map(subjectOf)).toEqual([
    "delay",
    "flattenObject",
    "timeout",
  ]);
  expect(
    swapped.filter(
      (line) => !reported.some(([rule, other]) => rule === "invocations/names-match" && other === line),
    ),
  ).toEqual([]);
});
