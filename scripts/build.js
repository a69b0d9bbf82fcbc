// Compiles src to ESM and to CommonJS. There is one set of declarations, which the ESM entry points
// re-export: with two, an invocation made through one format would not have the other's type.

import { spawnSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import process from "node:process";

/** The newest compiler is the quickest by far. It goes by its path, since each offers a `tsc` command. */
function tsc(flags) {
  const command = ["node_modules/typescript-7/bin/tsc", ...flags.split(" ")];
  if (spawnSync(process.execPath, command, { stdio: "inherit" }).status !== 0) process.exit(1);
}

rmSync("dist", { recursive: true, force: true });
tsc("--outDir dist/esm");
tsc("--outDir dist/cjs --module commonjs --moduleResolution bundler --declaration --noCheck");
writeFileSync("dist/cjs/package.json", '{ "type": "commonjs", "sideEffects": false }\n');
for (const entry of ["fp-ts", "reflect"])
  writeFileSync(`dist/esm/${entry}.d.ts`, `export * from "../cjs/${entry}.js";\n`);

// A program may extend `Containers` from modules of both formats: see `AllContainers`.
writeFileSync(
  "dist/esm/index.d.ts",
  `import type { Containers as OfCommonJs } from "../cjs/index.js";
export * from "../cjs/index.js";
/** The generic types that a step can give by name. Add one line for each of your own, such as \`box: Box<A>\`. */
export interface Containers<A, B, C, D> extends OfCommonJs<A, B, C, D> {}
type OfModules<A, B, C, D> = Containers<A, B, C, D>;
declare module "../cjs/types/search/containers.js" {
  interface AllContainers<A, B, C, D> extends OfModules<A, B, C, D> {}
}
`,
);

// `export *` leaves out the default, and that of a CommonJS module would be all of its exports.
writeFileSync(
  "dist/esm/eslint.d.ts",
  `export * from "../cjs/eslint.js";
declare const plugin: Omit<typeof import("../cjs/eslint.js"), "default">;
export default plugin;
`,
);
