// Real functions, with a direct call as the oracle. docs/performance.md quotes the counts.
// A quick run takes every eighth one, on the newest compiler.

import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { genericClaims, overloadedClaims } from "./support/claims.js";
import { COMPILERS, errorsOf, writeProject } from "./support/compilers.js";
import { IS_FULL } from "./support/sweep.js";

const generic = genericClaims();
const overloaded = overloadedClaims();

test("every generic function of es-toolkit and date-fns with one signature is tried", () => {
  expect(generic).toMatchObject({ all: { count: 184 }, sample: { count: 23 }, overloaded: 15 });
});

test("every overloaded function of the surveyed modules and objects is tried, but for the generic ones", () => {
  expect(overloaded).toMatchObject({ all: { count: 90 }, sample: { count: 12 }, calls: 492, generic: 22 });
});

/** It shows that a claim can fail: outside a `pipe`, the first call has to guess the element type. */
const FALSE_CLAIM = `same(toolkit.chunk(users, 2), params("xs", "size").pipeable(toolkit.chunk)(2)(users));`;

describe.each(IS_FULL ? COMPILERS : COMPILERS.slice(-1))("TypeScript %s", (version, name) => {
  test("gives each the type of a direct call, and emits it under public names", () => {
    const folder = `.cache/libraries/${version}`;
    const share = IS_FULL ? "all" : "sample";
    const files = {
      "generic.ts": `${generic[share].text}\n${FALSE_CLAIM}`,
      "overloaded.ts": overloaded[share].text,
      "awkward.ts": readFileSync("test/support/awkward.ts", "utf8"),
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
    const labels = {
      generic: [...generic[share].labels, "the false claim"],
      overloaded: overloaded[share].labels,
    };
    const failures = errorsOf(name, folder).map(
      ({ file, line, code }) => `${labels[file?.slice(0, -3)]?.[line] ?? `${file}:${line + 1}`}: ${code}`,
    );
    expect(failures).toEqual(["the false claim: TS2554"]);
    for (const file of Object.keys(labels))
      expect(readFileSync(`${folder}/out/${file}.d.ts`, "utf8")).not.toContain("dist/");
  });
});
