// Builds and runs the tests of one file whenever a source or a test changes:
//   npm run watch -- types-test/exact.test-d.ts
//   npm run watch -- src/features/steps/uncurry.test.ts

import { spawnSync } from "node:child_process";
import console from "node:console";
import { existsSync, watch } from "node:fs";
import process from "node:process";
import { clearTimeout, setTimeout } from "node:timers";

const [file = ""] = process.argv.slice(2);
if (!/\.test(-d)?\.ts$/.test(file) || !existsSync(file)) {
  console.error("Name one test file, such as types-test/exact.test-d.ts.");
  process.exit(1);
}

const [tool, ...args] = file.endsWith("-d.ts") ? ["tsd", "--files", file] : ["vitest", "run", file];

function run() {
  const passes = (...command) => spawnSync(...command, { stdio: "inherit" }).status === 0;
  const passed = passes(process.execPath, ["scripts/build.js"]) && passes(tool, args);
  console.log(`${passed ? "Passed" : "FAILED"}: ${file}. Waiting for a change.`);
}

let timer;
for (const folder of ["src", "test", "types-test"])
  watch(folder, { recursive: true }, () => {
    clearTimeout(timer);
    timer = setTimeout(run, 100);
  });
run();
