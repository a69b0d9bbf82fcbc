// The built declarations under every compiler and setting that the README claims.

import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { COMPILERS, tsc, writeProject } from "./support/compilers.js";
import { programs } from "./support/programs.js";
import { IS_FULL } from "./support/sweep.js";

const SETTINGS = [
  { module: "nodenext", moduleResolution: "nodenext", exactOptionalPropertyTypes: false },
  { module: "nodenext", moduleResolution: "nodenext", exactOptionalPropertyTypes: true },
  { module: "esnext", moduleResolution: "bundler", exactOptionalPropertyTypes: false },
  { module: "esnext", moduleResolution: "bundler", exactOptionalPropertyTypes: true },
];

function project(version, settings, seed) {
  // Under nodenext, a .cts file gets the CommonJS declarations.
  const consumer =
    settings.module === "nodenext" && settings.exactOptionalPropertyTypes ? "consumer.cts" : "consumer.ts";
  return writeProject(
    `.cache/compilers/${version}-${seed}`,
    {
      [consumer]: readFileSync("test/support/consumer.ts", "utf8"),
      "programs.ts": programs(seed, IS_FULL ? 25 : 12).text,
    },
    {
      strict: true,
      noEmit: true,
      skipLibCheck: false,
      skipDefaultLibCheck: true,
      target: "es2022",
      lib: ["es2022"],
      types: [],
      ...settings,
    },
  );
}

describe.each(COMPILERS)("TypeScript %s", (version, name) => {
  test("is the one that runs", () => expect(tsc(name, "--version").stdout).toContain(`Version ${version}.`));

  test("accepts them, by resolution and by exactOptionalPropertyTypes", () => {
    const chosen = IS_FULL ? SETTINGS : [SETTINGS[version === "7" ? 2 : 1]];
    const folders = chosen.map((settings, index) => project(version, settings, index + 1));
    // In one process, since a third of a small compile is spent warming the compiler up.
    const { status, stdout, stderr } = tsc(name, "--build", "--force", ...folders);
    expect(stdout + stderr).toBe("");
    expect(status).toBe(0);
  });
});
