// Real functions, with a direct call as the oracle. docs/limits.md quotes the counts.
// TypeScript 7 gets them all, and the slower compilers every third one. For all on each:
//   LIBRARIES=all npx vitest run libraries

import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { genericClaims, overloadedClaims } from "./support/claims.js";
import { COMPILERS, tsc, writeProject } from "./support/compilers.js";

const generic = genericClaims();
const overloaded = overloadedClaims();

test("every generic function of es-toolkit and date-fns with one signature is tried", () => {
  expect(generic).toMatchObject({ all: { count: 184 }, third: { count: 62 }, overloaded: 15 });
});

test("every overloaded function of the surveyed modules and objects is tried, but for two kinds", () => {
  expect(overloaded).toMatchObject({ all: { count: 87 }, third: { count: 29 }, calls: 342, generic: 22 });
  expect(overloaded.long).toEqual(["generateKeyPairSync", "generateKeyPair", "createEvent"]);
});

/** It shows that a claim can fail: outside a `pipe`, the first call has to guess the element type. */
const FALSE_CLAIM = `same(toolkit.chunk(users, 2), params("xs", "size").pipeable(toolkit.chunk)(2)(users));`;

describe.each(COMPILERS)("TypeScript %s", (version, name) => {
  test("gives each the type of a direct call, and emits it under public names", () => {
    const folder = `.cache/libraries/${version}`;
    const share = version === "7" || process.env.LIBRARIES === "all" ? "all" : "third";
    const files = {
      "generic.ts": `${generic[share].text}\n${FALSE_CLAIM}`,
      "overloaded.ts": overloaded[share].text,
    };
    writeProject(folder, files, {
      strict: true,
      skipLibCheck: true,
      declaration: true,
      emitDeclarationOnly: true,
      rootDir: ".",
      outDir: "out",
      module: "nodenext",
      target: "es2022",
      lib: ["es2023", "dom"],
      types: ["node"],
    });
    const { stdout: output } = tsc(name, "--project", folder);
    const labels = {
      generic: [...generic[share].labels, "the false claim"],
      overloaded: overloaded[share].labels,
    };
    const failures = [...output.matchAll(/^(?:.*?(\w+)\.ts\((\d+),\d+\): )?error (TS\d+)/gm)].map(
      ([, file, line, code]) => `${labels[file]?.[line - 1]}: ${code}`,
    );
    expect(failures).toEqual(["the false claim: TS2554"]);
    for (const file of Object.keys(labels))
      expect(readFileSync(`${folder}/out/${file}.d.ts`, "utf8")).not.toContain("dist/");
  });
});
