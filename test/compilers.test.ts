// The built declarations under every compiler and setting that the README claims.

import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { programs } from "./support/programs.js";

const RESOLUTIONS = { nodenext: "nodenext", bundler: "esnext" };

describe.each([
  ["5.4", "typescript-5.4"],
  ["5.9", "typescript"],
  ["6", "typescript-6"],
  ["7", "typescript-7"],
])("TypeScript %s", (version, name) => {
  const tsc = (...args) =>
    spawnSync(process.execPath, [`node_modules/${name}/bin/tsc`, ...args], { encoding: "utf8" });

  test("is the one that runs", () => expect(tsc("--version").stdout).toContain(`Version ${version}.`));

  test.each([
    ["nodenext", false, 1],
    ["nodenext", true, 2],
    ["bundler", false, 3],
    ["bundler", true, 4],
  ])(
    "accepts them under %s, with exactOptionalPropertyTypes %s",
    (moduleResolution, exactOptionalPropertyTypes, seed) => {
      const folder = `.cache/compilers/${version}-${seed}`;
      mkdirSync(folder, { recursive: true });
      // Under nodenext, a .cts file gets the CommonJS declarations.
      const consumer =
        moduleResolution === "nodenext" && exactOptionalPropertyTypes ? "consumer.cts" : "consumer.ts";
      copyFileSync("test/support/consumer.ts", `${folder}/${consumer}`);
      writeFileSync(`${folder}/programs.ts`, programs(seed, 25).text);
      const compilerOptions = {
        strict: true,
        noEmit: true,
        skipLibCheck: false,
        target: "es2022",
        lib: ["es2022"],
        types: [],
        module: RESOLUTIONS[moduleResolution],
        moduleResolution,
        exactOptionalPropertyTypes,
      };
      writeFileSync(
        `${folder}/tsconfig.json`,
        JSON.stringify({ compilerOptions, files: [consumer, "programs.ts"] }),
      );
      const { status, stdout, stderr } = tsc("--project", folder);
      expect(stdout + stderr).toBe("");
      expect(status).toBe(0);
    },
  );
});
