// The built declarations under every compiler and setting that the README claims.

import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { compileProject, COMPILERS, tsc } from "./support/compilers.js";
import { programs } from "./support/programs.js";

const RESOLUTIONS = { nodenext: "nodenext", bundler: "esnext" };

describe.each(COMPILERS)("TypeScript %s", (version, name) => {
  test("is the one that runs", () => expect(tsc(name, "--version").stdout).toContain(`Version ${version}.`));

  test.each([
    ["nodenext", false, 1],
    ["nodenext", true, 2],
    ["bundler", false, 3],
    ["bundler", true, 4],
  ])(
    "accepts them under %s, with exactOptionalPropertyTypes %s",
    (moduleResolution, exactOptionalPropertyTypes, seed) => {
      const folder = `.cache/compilers/${version}-${seed}`;
      // Under nodenext, a .cts file gets the CommonJS declarations.
      const consumer =
        moduleResolution === "nodenext" && exactOptionalPropertyTypes ? "consumer.cts" : "consumer.ts";
      const files = {
        [consumer]: readFileSync("test/support/consumer.ts", "utf8"),
        "programs.ts": programs(seed, 25).text,
      };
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
      const { status, output } = compileProject(name, folder, files, compilerOptions);
      expect(output).toBe("");
      expect(status).toBe(0);
    },
  );
});
