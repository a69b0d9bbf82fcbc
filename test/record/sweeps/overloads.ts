// The overloaded functions of Node and the DOM that are not generic, and some real functions with awkward signatures.

import { WITH_DECLARATIONS, WITH_PLATFORMS } from "../../support/compilers.js";
import { functionsOf } from "../../support/libraries.js";
import { dealt } from "../batches.js";

const MODULES = { fs: "fs", promises: "fs/promises", cryptography: "crypto", util: "util" };
const OBJECTS = {
  canvas: "CanvasRenderingContext2D",
  form: "FormData",
  element: "Element",
  page: "Document",
  frame: "Window",
};

const HEADER = [
  'import { pipe } from "fp-ts/lib/function.js";',
  'import { params } from "invocations";',
  ...Object.entries(MODULES).map(([name, path]) => `import * as ${name} from "node:${path}";`),
  ...Object.entries(OBJECTS).map(([name, type]) => `declare const ${name}: ${type};`),
].join("\n");

const upTo = (count) => Array.from({ length: count }, (_, index) => index);

/** Each overload is called with all its parameters, and with only the required ones. The values have its own types. */
function callsOf({ owner, name, signatures }) {
  const fn = `${owner}.${name}`;
  const pattern = signatures.map((_, index) => `(...args: infer Args${index}): unknown`).join(";");
  return signatures.flatMap(({ parameters }, overload) => {
    const counts = [
      parameters.filter(({ rest }) => !rest),
      parameters.filter(({ optional, rest }) => !optional && !rest),
    ];
    return [...new Set(counts.map(({ length }) => length))].filter(Boolean).map((count) => {
      const values = upTo(count).map((index) => `args[${index}]`);
      const steps = values.map((value, index) => `.with({ p${index}: ${value} })`);
      return {
        title: `${fn}, overload ${overload + 1} with ${count} of its parameters`,
        setup:
          `declare const args: typeof ${fn} extends { ${pattern} } ? Required<Args${overload}> : never;` +
          `const names = params(${upTo(count).map((index) => `"p${index}"`)});` +
          `export const f = names.${owner in OBJECTS ? `method(${owner}, "${name}")` : `build(${fn})`};`,
        direct: `${fn}(${values})`,
        forms: {
          position: "f" + values.map((value) => `(${value})`).join(""),
          names: "f" + steps.join(""),
          reverse: "f" + steps.toReversed().join(""),
          ...(owner in MODULES && {
            pipeable: `pipe(${values[0]}, names.pipeable(${fn})(${values.slice(1)}))`,
          }),
        },
        exported: ["position", "names", "reverse", "pipeable"],
      };
    });
  });
}

const AWKWARD = {
  header: `import { spawn } from "node:child_process";
import { group } from "d3-array";
import lodash from "lodash";
import { params } from "invocations";
export interface User { id: number; name: string }
declare const users: User[], isNew: (user: User) => boolean;
const two = params("a", "b");`,
  calls: [
    ["lodash.partition", "users", "isNew"],
    ["lodash.partition", "1", "isNew"],
    ["lodash.partition<User>", "users", "(user) => user.id > 1"],
    ["lodash.sortBy", "users", '"name"'],
    ["group", "users", "(user: User) => user.name"],
    ["group", "users", "1"],
    ["spawn", '"ls"', "{}"],
  ].map(([fn, a, b]) => ({
    title: `${fn}(${a}, ${b})`,
    direct: `${fn}(${a}, ${b})`,
    forms: { position: `two.build(${fn})(${a})(${b})`, named: `two.named(${fn})({ a: ${a}, b: ${b} })` },
  })),
};

export function overloads() {
  const functions = functionsOf(HEADER, Object.keys({ ...MODULES, ...OBJECTS })).filter(
    ({ signatures }) => signatures.length > 1 && !signatures.some(({ generic }) => generic),
  );
  return [
    ...dealt(functions, 7).map((list) => ({ header: HEADER, calls: list.flatMap(callsOf) })),
    AWKWARD,
  ].map((batch) => ({ ...batch, options: { ...WITH_DECLARATIONS, ...WITH_PLATFORMS } }));
}
