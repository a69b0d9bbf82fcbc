// Programs that a release compiled and ran. Each must still compile, with declarations, and run.
//
// A file in test/released is named after a release that compiles its programs. A program starts at `//#` and its name.
// It becomes a module with the imports of imports.txt and the exports of shared.txt in scope.

import { readdirSync, readFileSync, rmSync } from "node:fs";
import { resolve } from "node:path";
import { chunk } from "es-toolkit";
import { beforeAll, describe, expect, test } from "vitest";
import { COMPILERS, errorsOf, WITH_DECLARATIONS, WITH_PLATFORMS, writeProject } from "./support/compilers.js";
import { IDENTITY } from "./support/identity.js";

const read = (file) => readFileSync(`test/released/${file}`, "utf8");

const IMPORTS = read("imports.txt");
const SHARED = read("shared.txt") + IDENTITY;
const SHARED_NAMES = new Set([...SHARED.matchAll(/^export \w+ (\w+)/gm)].map(([, name]) => name));

const programs = readdirSync("test/released")
  .filter((file) => /^[\da-f]{7}\.txt$/.test(file))
  .flatMap((file) =>
    read(file)
      .split(/^\/\/# /m)
      .slice(1),
  )
  .map((text) => {
    const [, name, mark, code] = /^(\S+)(.*)\n([^]*)/.exec(text);
    return { name, fails: mark === " FAILS", code };
  });

/** All the programs in one project would take more memory than a compiler gets. */
const BATCH_SIZE = 130;

const filesOf = (batch) => ({
  "shared.ts": IMPORTS + SHARED,
  ...Object.fromEntries(
    batch.map(({ name, code }) => [
      `${name}.ts`,
      `${IMPORTS}import { ${[...SHARED_NAMES]} } from "./shared.js";\n${code}`,
    ]),
  ),
});

test("no two programs share a name", () =>
  expect(Object.keys(filesOf(programs))).toHaveLength(programs.length + 1));

describe.each(COMPILERS)("on TypeScript %s", (version, compiler) => {
  const folder = `.cache/released/${version}`;
  const errors = [];
  beforeAll(async () => {
    rmSync(folder, { recursive: true, force: true });
    for (const batch of chunk(programs, BATCH_SIZE)) {
      const project = writeProject(folder, filesOf(batch), { ...WITH_DECLARATIONS, ...WITH_PLATFORMS });
      errors.push(...(await errorsOf(compiler, project)));
    }
  });

  test("nothing outside the programs has an error", () =>
    expect(errors.filter(({ file }) => !programs.some(({ name }) => file === `${name}.ts`))).toEqual([]));

  for (const { name, fails } of programs)
    test(name, { fails }, async () => {
      expect(errors.filter(({ file }) => file === `${name}.ts`)).toEqual([]);
      expect(readFileSync(`${folder}/out/${name}.d.ts`, "utf8")).not.toContain("dist/");
      await import(resolve(`${folder}/out/${name}.js`));
    });
});
