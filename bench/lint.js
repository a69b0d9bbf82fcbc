// What the rules add to a run of ESLint with typescript-eslint's recommended rules.

import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import process from "node:process";

const FOLDER = ".cache/lint";

const statement = (
  id,
) => `export const f${id} = params("a${id}", "b", "c").build((a${id}: number, b: string, c: boolean) => [a${id}, b, c]);
export const results${id} = [1, 2].map(f${id}.with({ b: "", c: true }));
export const first${id} = params("xs", "at").curry(<T>(xs: T[], at: number) => xs[at])(results${id})(0);
if (f${id}(1, "")(true).length) f${id}(2)("", false);
`;

function milliseconds(typed, withRules) {
  const config = `import invocations from "invocations/eslint";
import ts from "typescript-eslint";
export default [
  ...ts.configs.${typed ? "recommendedTypeChecked" : "recommended"},
  { languageOptions: { parserOptions: { project: ${typed}, tsconfigRootDir: import.meta.dirname } } },
  ${withRules ? "invocations.configs.recommended" : "{}"},
];`;
  writeFileSync(`${FOLDER}/eslint.config.js`, config);
  const once = () => {
    const start = process.hrtime.bigint();
    execFileSync(process.execPath, ["../../node_modules/eslint/bin/eslint.js", "code.ts"], { cwd: FOLDER });
    return Number(process.hrtime.bigint() - start) / 1e6;
  };
  return Math.min(...Array.from({ length: 5 }, once));
}

export function measureLint() {
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(
    `${FOLDER}/code.ts`,
    'import { params } from "invocations";\n' +
      Array.from({ length: 200 }, (_, id) => statement(id)).join(""),
  );
  const compilerOptions = { strict: true, module: "nodenext", lib: ["es2022"], types: [] };
  writeFileSync(`${FOLDER}/tsconfig.json`, JSON.stringify({ compilerOptions, files: ["code.ts"] }));
  return [false, true].map((typed) => ({
    title: typed ? "with type information" : "no type information",
    without: milliseconds(typed, false),
    with: milliseconds(typed, true),
  }));
}
