// The rule no-widened-generic against the record: it is to report each step whose result is not exact, and no other.
// unreported.txt names each call for which it does otherwise. Any difference fails, and "npm run record" rewrites it.

import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { Linter } from "eslint";
import invocations from "invocations/eslint";
import ts from "typescript-eslint";
import { expect, test } from "vitest";
import { programOf } from "../support/compiler.js";
import { LIBRARY_OPTIONS } from "../support/libraries.js";
import { parsed, printed, RECORD } from "./file.js";
import { batchesOf } from "./sweeps.js";

const LIST = "test/record/unreported.txt";
const PREFACE = `Every call in the record whose result is not exact, and which no-widened-generic does not report.
The outcome "reported" is for the reverse. "npm run record" writes this file.`;

/** The compiler that typescript-eslint loads, and the sweeps whose functions are generic. */
const VERSION = "5.9";
const SWEEPS = ["corpus", "generated", "services", "closures", "libraries", "refusals"];

/** Each form of a call whose result the record compares, if it compiles, and whether the rule reports it. */
function lint({ header, calls }) {
  const lines = header.split("\n");
  const forms = calls
    .filter(({ isVerdictOnly }) => !isVerdictOnly)
    .flatMap(({ title, setup = "", forms }, index) => {
      lines.push(`namespace call${index} { ${setup}`);
      const placed = Object.entries(forms).map(([form, code]) => ({
        title,
        form,
        line: lines.push(`{ const result = ${code}; }`),
      }));
      lines.push("}");
      return placed;
    });
  const [path, text] = [resolve(".cache/record/reports.ts"), lines.join("\n")];
  const program = programOf({ [path]: text }, LIBRARY_OPTIONS);
  const file = program.getSourceFile(path);
  const refused = new Set(
    program
      .getSemanticDiagnostics(file)
      .map(({ start }) => file.getLineAndCharacterOfPosition(start).line + 1),
  );
  const config = {
    files: ["**/*.ts"],
    languageOptions: { parser: ts.parser, parserOptions: { programs: [program] } },
    plugins: { invocations },
    rules: { "invocations/no-widened-generic": "error" },
  };
  const reports = new Linter().verify(text, config, { filename: path, allowInlineConfig: false });
  expect(reports.filter(({ line }) => !forms.some((form) => form.line === line))).toEqual([]);
  return forms
    .filter(({ line }) => !refused.has(line))
    .map((form) => ({ ...form, isReported: reports.some(({ line }) => line === form.line) }));
}

const recorded = parsed(readFileSync(RECORD, "utf8")).filter(({ version }) => version === VERSION);

test.each(SWEEPS)("the rule reports what is not exact in the sweep %s", async (sweep) => {
  const forms = (await batchesOf(sweep, VERSION))
    .flatMap(lint)
    .map((form) => ({
      ...form,
      row: recorded.find((row) => row.sweep === sweep && row.title === form.title && row.form === form.form),
    }))
    .filter(({ row }) => row?.outcome !== "accepted");
  const inexact = forms.filter(({ row }) => row);
  const reported = inexact.filter(({ isReported }) => isReported);
  process.stdout.write(
    `  ${sweep}: ${reported.length} of ${inexact.length} are reported, beside ${forms.length - inexact.length} exact ones\n`,
  );
  expect(reported).not.toEqual([]);

  const actual = forms
    .filter(({ row, isReported }) => isReported !== !!row)
    .map(
      ({ title, form, row }) =>
        row ?? {
          sweep,
          title,
          form,
          version: VERSION,
          outcome: "reported",
          direct: "(exact)",
          step: "(exact)",
        },
    );
  const listed = () => parsed(readFileSync(LIST, "utf8"));
  if (process.env.WRITE_RECORD)
    writeFileSync(LIST, printed([...listed().filter((row) => row.sweep !== sweep), ...actual], PREFACE));
  expect(printed(actual), 'If the change is meant, run "npm run record"').toBe(
    printed(listed().filter((row) => row.sweep === sweep)),
  );
});
