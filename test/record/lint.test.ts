// The rule no-widened-generic against the record: it is to report the steps whose result is not exact, and no others.
// unreported.txt names each call for which it does otherwise. Any difference fails, and "npm run record" rewrites it.

import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { Linter } from "eslint";
import ts from "typescript-eslint";
import { expect, test } from "vitest";
import invocations from "invocations/eslint";
import { SWEEPS } from "../../scripts/parts.js";
import { USUAL, writeProject } from "../support/compilers.js";
import { IS_FULL } from "../support/sweep.js";
import { fileOf } from "./compare.js";
import { parsed, printed, RECORD } from "./file.js";
import { batchesOf } from "./sweeps.js";

const LIST = "test/record/unreported.txt";
const PREFACE = `Every call of the record whose result is not exact, and that no-widened-generic does not report.
"reported" marks the reverse. "npm run record" writes this file.`;

/** typescript-eslint loads this compiler. */
const VERSION = "5.9";

/** The lines of `batch` that the rule reports. */
function reportedLines(batch, lines, folder) {
  const text = lines.join("\n");
  writeProject(folder, { "calls.ts": text }, { ...USUAL, ...batch.options });
  const parserOptions = {
    project: "./tsconfig.json",
    tsconfigRootDir: resolve(folder),
    disallowAutomaticSingleRunInference: true,
  };
  const config = {
    files: ["**/*.ts"],
    languageOptions: { parser: ts.parser, parserOptions },
    plugins: { invocations },
    rules: { "invocations/no-widened-generic": "error" },
  };
  const reports = new Linter().verify(text, config, resolve(folder, "calls.ts"));
  expect(reports.filter(({ fatal }) => fatal)).toEqual([]);
  return new Set(reports.map(({ line }) => line - 1));
}

const recorded = parsed(readFileSync(RECORD, "utf8")).filter(({ version }) => version === VERSION);

/** The sweeps whose functions are generic. */
const CHOSEN = IS_FULL
  ? SWEEPS.filter(
      (sweep) => (!process.env.SWEEP || sweep === process.env.SWEEP) && !/keys|overloads/.test(sweep),
    )
  : ["corpus"];

test.each(CHOSEN)("the rule reports what is not exact in the sweep %s", async (sweep) => {
  const batches = await batchesOf(sweep, VERSION);
  const rows = recorded.filter((row) => row.sweep === sweep);
  let inexact = 0;
  const differing = [];
  for (const whole of batches) {
    const batch = { ...whole, calls: await rightCallsOf(whole) };
    const { lines, pairs } = fileOf(batch, { withTypes: false });
    const reported = reportedLines(batch, lines, ".cache/record/lint");
    for (const { title, form, step, annotations } of pairs) {
      const row = rows.find((one) => one.title === title && one.form === form);
      if (/refused|accepted/.test(row?.outcome)) continue;
      if (row) inexact++;
      const extra = {
        sweep,
        title,
        version: VERSION,
        outcome: "reported",
        direct: "(exact)",
        step: "(exact)",
      };
      if (row && !reported.has(step.verdict)) differing.push(row);
      if (!row && reported.has(step.verdict)) differing.push({ ...extra, form });
      if (annotations && reported.has(annotations.right))
        differing.push({ ...extra, form: `annotated ${form}` });
    }
  }
});
