// `keyed` on large tables, with a call for every key.

import { compile } from "../../support/compiler.js";
import { dealt } from "../batches.js";

const MANY = `interface Many { ${Array.from({ length: 300 }, (_, id) => `k${id}: { id: ${id} }`).join("; ")} }`;

/** An older compiler's DOM lacks some of these. There the direct call is refused, and the steps must be too. */
function keysOf(table) {
  const { program } = compile({ "keys.ts": `/// <reference lib="dom" />\n${MANY}\nnull! as ${table};` });
  const file = program.getSourceFiles().find(({ fileName }) => fileName.endsWith("/keys.ts"));
  return program
    .getTypeChecker()
    .getTypeAtLocation(file.statements.at(-1).expression)
    .getProperties()
    .map(({ name }) => JSON.stringify(name));
}

export const keys = () =>
  dealt(["WindowEventMap", "HTMLElementTagNameMap", "Many"], 3).map(([table]) => ({
    header: `import { keyed, params } from "invocations";
${MANY}
declare function use<K extends keyof ${table}>(owner: Date, key: K, listener: (value: ${table}[K]) => void): ${table}[K][];
const f = params("owner", "key", "listener").build(keyed<{ [K in keyof ${table}]: typeof use<K> }>(use)), now = new Date();`,
    options: { lib: ["es2022", "dom"] },
    calls: keysOf(table).map((key) => {
      const listener = `(value) => is<${table}[${key}]>()(value)`;
      return {
        title: `${key} of ${table}`,
        direct: `use(now, ${key}, ${listener})`,
        forms: {
          position: `f(now)(${key})(${listener})`,
          name: `f.with({ key: ${key}, listener: ${listener} })(now)`,
        },
      };
    }),
  }));
