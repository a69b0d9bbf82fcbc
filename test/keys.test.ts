// `keyed` on large tables, with a direct call as the oracle for every key.

import { describe, expect, test } from "vitest";
import { compile } from "./support/compiler.js";
import { COMPILERS, errorsOf, USUAL, writeProject } from "./support/compilers.js";
import { IS_FULL } from "./support/sweep.js";

const LIB = ["es2022", "dom"];

const HEADER = `import { keyed, params } from "invocations";
type Same<A, B> = (<T>() => T extends A ? 1 : 0) extends <T>() => T extends B ? 1 : 0 ? true : false;
declare function same<A, B>(direct: A, ours: B, ...proof: Same<A, B> extends true ? [] : [never]): void;
interface Many { ${Array.from({ length: 300 }, (_, id) => `k${id}: { id: ${id} }`).join("; ")} }
`;

/** The keys of `table` in the DOM library of `compiler`. An older one has fewer. */
function keysOf(table, compiler) {
  const { program } = compile({
    "keys.ts": `/// <reference path="node_modules/${compiler}/lib/lib.dom.d.ts" />\n${HEADER}null! as ${table};`,
  });
  const { expression } = program
    .getSourceFiles()
    .find(({ fileName }) => fileName.endsWith("/keys.ts"))
    .statements.at(-1);
  return program
    .getTypeChecker()
    .getTypeAtLocation(expression)
    .getProperties()
    .map(({ name }) => JSON.stringify(name));
}

const claimsFor = (table, keys) => [
  `declare function use<K extends keyof ${table}>(owner: Date, key: K, listener: (value: ${table}[K]) => void): ${table}[K][];`,
  `const f = params("owner", "key", "listener").build(keyed<{ [K in keyof ${table}]: typeof use<K> }>(use)), now = new Date();`,
  ...keys.flatMap((key) => [
    `same(use(now, ${key}, () => {}), f(now)(${key})((value) => same(null! as ${table}[${key}], value)));`,
    `same(use(now, ${key}, () => {}), f.with({ key: ${key}, listener: (value) => same(null! as ${table}[${key}], value) })(now));`,
  ]),
  // It shows that a claim can fail.
  `same(use(now, ${keys[0]}, () => {}), f(now)(${keys[0]}));`,
];

describe.each([["WindowEventMap", 120], ...(IS_FULL ? [["HTMLElementTagNameMap", 110]] : []), ["Many", 300]])(
  "%s",
  (table, fewest) => {
    const keys = keysOf(table, "typescript");
    test(`has at least ${fewest} keys`, () => expect(keys.length).toBeGreaterThanOrEqual(fewest));

    test.each(IS_FULL ? COMPILERS : COMPILERS.slice(-1))(
      "gives each key its own types on TypeScript %s",
      (version, name) => {
        const known = version === "5.4" ? keysOf(table, name) : keys;
        const lines = [...HEADER.split("\n"), ...claimsFor(table, known)];
        const folder = writeProject(
          `.cache/keys/${version}`,
          { "keys.ts": lines.join("\n") },
          { ...USUAL, lib: LIB },
        );
        expect(errorsOf(name, folder).map(({ line }) => lines[line])).toEqual([lines.at(-1)]);
      },
    );
  },
);
