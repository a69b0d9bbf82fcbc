// What the rules add to a run of ESLint with typescript-eslint's recommended rules.

import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import process from "node:process";

const FOLDER = ".cache/lint";

const statement = (
  id,
) => `export const f${id} = params("a${id}", "b", "c").build((a${id}: number, b: string, c: boolean) => [a${id}, b, c]);
export const results${id} = [1, 2].map(f${id}.with({ b: "", c: true }));
export const first${id} = params("xs", "at").curry(<T>(xs: T[], at: number) => xs[at])(results${id})(0);
if (f${id}(1, "")(true).length) f${id}(2)("", false);
`;

function milliseconds(typed, withRules, target) {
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
    // Foreign sources break some of typescript-eslint's rules, which gives status 1.
    const args = ["../../node_modules/eslint/bin/eslint.js", "--no-inline-config", target];
    const { status, stdout } = spawnSync(process.execPath, args, {
      cwd: FOLDER,
      encoding: "utf8",
      maxBuffer: Infinity,
    });
    if (status > 1 || /invocations\/[a-z-]+$|Parsing error/m.test(stdout))
      throw new Error(`The run failed: ${stdout.slice(0, 2000)}`);
    return Number(process.hrtime.bigint() - start) / 1e6;
  };
  return Math.min(...Array.from({ length: 3 }, once));
}

export function measureLint() {
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(
    `${FOLDER}/code.ts`,
    'import { params } from "invocations";\n' +
      Array.from({ length: 200 }, (_, id) => statement(id)).join(""),
  );
  cpSync("node_modules/effect/src", `${FOLDER}/effect`, { recursive: true });
  const compilerOptions = {
    strict: true,
    module: "nodenext",
    lib: ["es2022"],
    types: [],
    allowImportingTsExtensions: true,
    noEmit: true,
  };
  return [
    ["200 declarations, no type information", false, "code.ts"],
    ["200 declarations, with type information", true, "code.ts"],
    ["Effect's sources from A to E, with type information", true, "effect/[A-E]*.ts"],
  ].map(([title, typed, target]) => {
    const include = [typed && target !== "code.ts" ? "effect/*.ts" : "code.ts"];
    writeFileSync(`${FOLDER}/tsconfig.json`, JSON.stringify({ compilerOptions, include }));
    return { title, without: milliseconds(typed, false, target), with: milliseconds(typed, true, target) };
  });
}
