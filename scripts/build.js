// Compiles src to ESM and to CommonJS. There is one set of declarations, which the ESM entry points
// re-export: with two, an invocation made through one format would not have the other's type.

import { execFileSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import process from "node:process";

// By its path, since the aliased compilers also offer a `tsc` command.
const compiler = createRequire(import.meta.url).resolve("typescript/bin/tsc");
const tsc = (flags) => execFileSync(process.execPath, [compiler, ...flags.split(" ")], { stdio: "inherit" });

rmSync("dist", { recursive: true, force: true });
tsc("--outDir dist/esm");
tsc("--outDir dist/cjs --module commonjs --moduleResolution node10 --declaration");
writeFileSync("dist/cjs/package.json", '{ "type": "commonjs", "sideEffects": false }\n');
for (const entry of ["index", "fp-ts", "reflect"])
  writeFileSync(`dist/esm/${entry}.d.ts`, `export * from "../cjs/${entry}.js";\n`);

// `export *` leaves out the default, and that of a CommonJS module would be all of its exports.
writeFileSync(
  "dist/esm/eslint.d.ts",
  `export * from "../cjs/eslint.js";
declare const plugin: Omit<typeof import("../cjs/eslint.js"), "default">;
export default plugin;
`,
);
