// The built declarations under every compiler and setting that the README claims.

import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { CLAIMED } from "../scripts/parts.js";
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
      // Its steps cost as much as all the rest, and the settings have no bearing on them.
      ...(seed === 1 && { "service.ts": readFileSync("test/support/service.ts", "utf8") }),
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

// A quick run takes the oldest compiler, which no other of its tests does.
describe.each(IS_FULL ? COMPILERS : [...CLAIMED].slice(0, 1))("TypeScript %s", (version, name) => {
  test("is the one that runs", async () =>
    expect(await tsc(name, ["--version"])).toContain(`Version ${version}.`));

  test("accepts them, by resolution and by exactOptionalPropertyTypes", async () => {
    const chosen = IS_FULL ? SETTINGS : [SETTINGS[1]];
    const folders = chosen.map((settings, index) => project(version, settings, index + 1));
    // In one process, since a third of a small compile is spent warming the compiler up.
    expect(await tsc(name, ["--build", "--force", ...folders])).toBe("");
  });
});
