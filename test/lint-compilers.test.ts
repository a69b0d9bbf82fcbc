// The rules with each compiler that typescript-eslint can load, and on the source of real libraries.

import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { expect, test } from "vitest";
import { USUAL, writeProject } from "./support/compilers.js";
import { fileOf, FINISHED, FIRST_LINE, SETTLED, UNFINISHED, WIDENED } from "./support/typed-cases.js";

function lint(compiler, folder, files, preset = "recommended") {
  const args = [compiler, `${folder}/tsconfig.json`, ...files.map((file) => `${folder}/${file}`)];
  return JSON.parse(
    execFileSync(process.execPath, ["test/support/lint-with.cjs", ...args], {
      encoding: "utf8",
      env: { ...process.env, PRESET: preset },
    }),
  );
}

// A line that one rule accepts may be there for the other to report.
const wrong = [...UNFINISHED, ...WIDENED].map(([line]) => line);
const lines = [
  ...FINISHED,
  ...SETTLED.map((line) => line.replace(/^(?!const|class)/, "const kept = ")),
  ...wrong,
];

function reportedLines(version, compiler) {
  const folder = writeProject(
    `.cache/lint-compilers/${version}`,
    {
      "file.ts": fileOf(lines),
      ...Object.fromEntries(
        ["shared.ts", "built.d.ts"].map((file) => [file, readFileSync(`test/support/lint/${file}`, "utf8")]),
      ),
    },
    USUAL,
  );
  const outcome = lint(compiler, folder, ["file.ts"]);
  expect(outcome.version).toContain(`${version}.`);
  return [...new Set(outcome.reports.map(({ line, message }) => lines[line - FIRST_LINE] ?? message))];
}

test.each([
  ["6.0", "typescript-6"],
  ["5.4", "typescript-5.4"],
])("TypeScript %s gets the same reports", (version, compiler) =>
  expect(reportedLines(version, compiler)).toEqual(wrong),
);

test("TypeScript 4.8, which cannot read the library's types, gets no false report", () =>
  expect(reportedLines("4.8", "typescript-4.8").filter((line) => !wrong.includes(line))).toEqual([]));

test.each(["typed-inject", "mobx", "zod"])(
  "the source of %s gets no report, also from the strict preset",
  (name) => {
    const folder = `.cache/lint-sources/${name}`;
    rmSync(folder, { recursive: true, force: true });
    cpSync(`node_modules/${name}/src`, folder, { recursive: true });
    const files = readdirSync(folder, { recursive: true }).filter((file) =>
      /^(?!.*(test|bench)).*\.ts$/.test(file),
    );
    const texts = Object.fromEntries(files.map((file) => [file, readFileSync(`${folder}/${file}`, "utf8")]));
    // The one report shows that the rules ran with types.
    const canary = 'import { params } from "invocations"; params("x", "y").build(Math.pow)(1);';
    writeProject(folder, { ...texts, "canary.ts": canary }, USUAL);
    expect(files.length).toBeGreaterThan(5);
    expect(lint("typescript", folder, [...files, "canary.ts"], "strict").reports).toMatchObject([
      { file: `${folder}/canary.ts` },
    ]);
  },
);
