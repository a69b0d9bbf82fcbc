// The results of steps on real generic functions, with a direct call as the oracle. docs/performance.md quotes the
// counts. A quick run takes every eighth function.

import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { COMPILERS, errorsOf, USUAL, writeProject } from "./support/compilers.js";
import { resultClaims } from "./support/results.js";
import { IS_FULL } from "./support/sweep.js";

const { text, labels, functions } = resultClaims(IS_FULL ? 1 : 8);

/** Their results are true, and wider than a direct call's or spelt otherwise. */
const INEXACT = [
  // The result is a type parameter's default.
  "radashi.cluster radashi.list radashi.range radashi.mapify radashi.objectify",
  // The result is a library's own generic type.
  "toolkit.debounce toolkit.throttle toolkit.merge radashi.mergeOptions radashi.assign",
].flatMap((names) => names.split(" "));

/** Its callback needs an annotation, since the parameter also takes any value. */
const REFUSED = ["radashi.zipToObject"];

/** Each claim can fail. */
const FALSE_CLAIMS = 'exact(users, ids);\nholds(ids, users);\nnoAny(users, [JSON.parse("")]);';

test("the sweep has every function for which its values make a right call", () =>
  expect(functions).toHaveLength(IS_FULL ? 218 : 28));

describe.each(IS_FULL ? COMPILERS : COMPILERS.slice(-1))("TypeScript %s", (version, name) => {
  test("gives steps the result of a direct call, or a wider one without any", () => {
    const folder = writeProject(
      `.cache/results/${version}`,
      { "results.ts": `${text}\n${FALSE_CLAIMS}` },
      {
        ...USUAL,
        noEmit: false,
        declaration: true,
        emitDeclarationOnly: true,
        rootDir: ".",
        outDir: "out",
        lib: ["es2023", "dom"],
        types: ["node"],
      },
    );
    const errors = errorsOf(name, folder).map(({ line }) => labels[line] ?? ["false", "", "false"]);
    const failing = (claim) => [...new Set(errors.filter((one) => one[2] === claim).map(([fn]) => fn))];
    const among = (list) => functions.filter((fn) => list.includes(fn));
    const compiled = (list) => list.filter((fn) => !REFUSED.includes(fn));

    expect(errors.filter(([fn]) => ["false", "header"].includes(fn))).toHaveLength(3);
    expect(failing("compiles")).toEqual(among(REFUSED));
    expect(compiled(failing("annotated"))).toEqual([]);
    expect(compiled(failing("holds"))).toEqual([]);
    expect(compiled(failing("noAny"))).toEqual([]);
    const [dates, others] = [true, false].map((is) =>
      failing("exact").filter((fn) => /^dates/.test(fn) === is),
    );
    expect(compiled(others)).toEqual(among(INEXACT));
    // These give `ResultDate`, which defaults to the type of the date.
    expect(dates).toHaveLength(IS_FULL ? 95 : 13);
    expect(readFileSync(`${folder}/out/results.d.ts`, "utf8")).not.toContain("dist/");
  });
});
