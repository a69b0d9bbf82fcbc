// The package as a stranger gets it: packed from a clean copy, and installed outside the checkout. A quick
// run leaves out what needs further packages.

import { execFileSync, spawnSync } from "node:child_process";
import {
  copyFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { runInNewContext } from "node:vm";
import { transformSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { bundle } from "../bench/bundle.js";
import { blocksOf, runnable } from "./support/blocks.js";
import { COMPILERS, errorsOf, USUAL, writeProject } from "./support/compilers.js";
import { IS_FULL } from "./support/sweep.js";

const root = mkdtempSync(join(tmpdir(), "invocations-"));
const project = join(root, "project");
let tarball;

function run(command, args, cwd = project) {
  try {
    return execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" });
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

const install = (what) => run("npm", ["install", "--prefer-offline", "--no-audit", what]);

function node(file, text) {
  writeFileSync(join(project, file), text);
  return run(process.execPath, [file]).trim();
}

const tsc = (flags) =>
  run(process.execPath, [
    resolve(`node_modules/${IS_FULL ? "typescript" : "typescript-7"}/bin/tsc`),
    ...`--strict --module nodenext --lib es2022 ${flags}`.split(" "),
  ]);

beforeAll(() => {
  const copy = join(root, "copy");
  for (const path of [
    "package.json",
    "tsconfig.json",
    "README.md",
    "scripts",
    "src",
    "docs",
    "CONTRIBUTING.md",
  ])
    cpSync(path, join(copy, path), { recursive: true });
  symlinkSync(resolve("node_modules"), join(copy, "node_modules"), "junction");
  tarball = join(copy, run("npm", ["pack", "--silent"], copy).trim().split("\n").at(-1));
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  install(tarball);
});

afterAll(() => rmSync(root, { recursive: true, force: true }));

test.runIf(IS_FULL)("publint and Are The Types Wrong pass", () => {
  expect(run("npx", ["publint", "run", "--strict", tarball], ".")).toContain("All good");
  expect(run("npx", ["attw", tarball], ".")).toContain("No problems found");
});

test("the README's links lead to files in the package", () => {
  const links = [...readFileSync("README.md", "utf8").matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(
    ([, path]) => path,
  );
  expect(links).toContain("docs/guide.md");
  expect(links.filter((path) => !existsSync(join(project, "node_modules/invocations", path)))).toEqual([]);
});

describe("without fp-ts", () => {
  test("the README's example runs", () => {
    expect(existsSync(join(project, "node_modules/fp-ts"))).toBe(false);
    const example = runnable(blocksOf("README.md")[0].code);
    expect(example).toContain("deepStrictEqual(");
    node("readme.js", transformSync(example, { loader: "ts" }).code);
  });

  test("the exports are those of the API, in both formats", () => {
    const names = (entry) =>
      node(
        "names.cjs",
        `import("${entry}").then((esm) => console.log(Object.keys(esm) + "|" + Object.keys(require("${entry}")).sort()))`,
      );
    const main =
      "DeclarationError,DuplicateArgumentsError,ExtraArgumentsError,InvalidArgumentsError,InvocationError,MissingArgumentsError,ReflectionError," +
      "curry,explain,inject,injectFrom,inspect,into,invoke,isInvocation,keyed,params,pick,plain,provide,uncurry,validated,validatedAsync,wrap";
    expect(names("invocations").split("|")).toEqual([main, main]);
    expect(new Set(names("invocations/reflect").split("|"))).toEqual(
      new Set(["ReflectionError,parametersOf,reflect,verify"]),
    );
  });

  test("it loads and works where the built-in prototypes are frozen", () => {
    const script = `
      for (const Class of [Object, Function, Array, Error, Map, Set, String]) Object.freeze(Class.prototype);
      const { params, explain } = await import("invocations");
      const { parametersOf } = await import("invocations/reflect");
      const f = params("a", ["toString", "...more"]).build((a, options) => Object.keys(options));
      try { f.with(null); } catch (error) { console.log(error.name); }
      console.log(explain(f(1)), f(1).with({ toString: 2, constructor: 3 }).join(), parametersOf((x) => x)[0].name);`;
    expect(node("frozen.js", script)).toBe(
      "InvocationError\nanonymous(a = 1, toString = ?, ...more = ?) toString,constructor x",
    );
  });

  test("each format knows the other's invocations and errors", () => {
    const script = `
      import assert from "node:assert/strict";
      import { createRequire } from "node:module";
      import * as esm from "invocations";
      const cjs = createRequire(import.meta.url)("invocations");
      assert.notEqual(esm.params, cjs.params);
      for (const [one, other] of [[esm, cjs], [cjs, esm]]) {
        const square = one.params("n", "e").build(Math.pow).with({ e: 2 });
        const refusedAs = (Class) => (error) => error instanceof Class && !(error instanceof other.DeclarationError);
        assert.throws(() => square.with({ x: 1 }), refusedAs(other.ExtraArgumentsError));
        assert.throws(() => one.invoke(square, {}), refusedAs(other.InvocationError));
        console.log(other.isInvocation(square), other.explain(square), other.invoke(square, { n: 3 }));
      }`;
    expect(node("formats.js", script).split("\n")).toEqual(Array(2).fill("true pow(n = ?, e = 2) 9"));
  });

  test("a module that imports only the reflect entry point gets declarations", () => {
    writeFileSync(
      join(project, "loose.ts"),
      'import { reflect } from "invocations/reflect"; export const f = reflect(parseInt);',
    );
    expect(tsc("--declaration --emitDeclarationOnly loose.ts")).toBe("");
  });

  test("each format accepts the other's types", () => {
    writeFileSync(
      join(project, "made.cts"),
      `import { params } from "invocations";
       export const box = params("w", "unit?", "h").build((w: number, unit = "cm", h: number) => w + unit + h);
       export const power = params("n", "e").build(Math.pow);`,
    );
    writeFileSync(
      join(project, "used.mts"),
      `import { into, invoke, type Invocation, type Missing } from "invocations";
       import { box, power } from "./made.cjs";
       export const result: string = invoke(box, { w: 1, h: 2 });
       export const missing: Missing<typeof box> = ["w", "h"];
       export const square: Invocation<["n"], [n: number], number> = power.with({ e: 2 });
       // @ts-expect-error
       into(power, "x");`,
    );
    expect(tsc("--noEmit used.mts")).toBe("");
  });
});

test.each(["mts", "cts"])("a container that a .%s file adds is found", async (extension) => {
  const code = (line) => `import { params } from "invocations";
    declare class Box<T> { private held: T; open(): T }
    declare module "invocations" { interface Containers<A, B, C, D> { ${line} } }
    declare function box<T>(label: string, value: T): Box<T>;
    export const day: number = params("label", "value").build(box)("a")(new Date()).open().getDay();`;
  for (const [, name] of COMPILERS) {
    const errorsWith = (line) =>
      errorsOf(name, writeProject(`${project}/containers`, { [`own.${extension}`]: code(line) }, USUAL));
    expect(await errorsWith("box: Box<A>")).toEqual([]);
    expect((await errorsWith("")).map((error) => error.code)).toEqual(["TS2571"]);
  }
});

const adding = (name) => `import { params } from "invocations";
  declare class ${name}<T> { private held: T; open(): T }
  declare module "invocations" { interface Containers<A, B, C, D> { ${name}: ${name}<A> } }
  declare function box<T>(label: string, value: T): ${name}<T>;
  export const day: number = params("label", "value").build(box)("a")(new Date()).open().getDay();`;

test.each([["a.mts", "b.cts"], ...(IS_FULL ? [["a.cts", "b.mts"]] : [])])(
  "the containers that %s and %s add are both found",
  async (first, second) => {
    const files = { [first]: adding("Box"), [second]: adding("Bag") };
    for (const [, name] of COMPILERS)
      expect(await errorsOf(name, writeProject(`${project}/both-${first}`, files, USUAL))).toEqual([]);
  },
);

test("a container whose type does not resolve makes no result any", async () => {
  const files = {
    "gone.d.mts": `import "invocations"; declare module "invocations" { interface Containers<A, B, C, D> { gone: Gone<A> } }`,
    "own.mts": adding("Box").replace("day: number", "day: string"),
  };
  for (const [, name] of COMPILERS) {
    const errors = await errorsOf(name, writeProject(`${project}/unresolved`, files, USUAL));
    expect(errors.map(({ code }) => code)).toEqual(["TS2322"]);
  }
});

describe.runIf(IS_FULL)("with fp-ts", () => {
  beforeAll(() => install("fp-ts@2"));

  const use =
    "console.log(lift(O.Apply)(params('n', 'e').build(Math.pow))({ n: O.some(5), e: O.some(2) }).value)";
  const imports =
    'import * as O from "fp-ts/lib/Option.js"; import { params } from "invocations"; import { lift } from "invocations/fp-ts";';

  test("its entry point loads from ESM and from CommonJS", () => {
    const requires =
      'const O = require("fp-ts/Option"), { params } = require("invocations"), { lift } = require("invocations/fp-ts");';
    expect([node("fp.js", imports + use), node("fp.cjs", requires + use)]).toEqual(["25", "25"]);
  });

  test("a minified browser bundle runs with no Node built-ins and no code from strings", () => {
    const contents = `${imports} import { reflect } from "invocations/reflect"; ${use}; console.log(reflect((a, b) => a - b)(3)(1));`;
    const { code } = bundle(contents, { format: "iife", stdin: { contents, resolveDir: project } });
    const printed = [];
    const run = (text) =>
      runInNewContext(
        text,
        { console: { log: (value) => printed.push(value) } },
        { contextCodeGeneration: { strings: false } },
      );
    run(code);
    expect(printed).toEqual([25, 2]);
    expect(() => run('eval("1")')).toThrow("Code generation from strings disallowed");
  });

  test("a module that exports builders and invocations gets declarations with public types only", () => {
    copyFileSync("test/support/consumer.ts", join(project, "consumer.ts"));
    expect(tsc("--declaration --emitDeclarationOnly consumer.ts")).toBe("");
    const emitted = readFileSync(join(project, "consumer.d.ts"), "utf8");
    expect(emitted).toContain('square: library.Invocation<["n"], [n: number], number>');
    expect(emitted).toContain('builder: library.Builder<["db", "log"]>');
    expect(emitted).not.toMatch(/dist\/|\bany\b/);

    rmSync(join(project, "consumer.ts"));
    writeFileSync(
      join(project, "third.ts"),
      `import { clients, helpers, narrowing, picking, power } from "./consumer.js";
       export const results: [number, string, string, number[], { n: number }] = [
         clients[0](1)(2), clients[3].with({ as: "text" })(""), narrowing[1]("text")(""), helpers(power)[0](1)(2), picking({ n: 1 }),
       ];
       // @ts-expect-error
       clients[1].with({ nope: 1 });`,
    );
    expect(tsc("--noEmit third.ts")).toBe("");
  });
});

describe("the ESLint plugin", () => {
  const link = (name) => {
    rmSync(join(project, "node_modules", name), { force: true });
    symlinkSync(resolve("node_modules", name), join(project, "node_modules", name), "junction");
  };
  const [esm, typed, cjs] = [...readFileSync("docs/eslint.md", "utf8").matchAll(/^```js\n(.*?)^```/gms)].map(
    ([, code]) => code,
  );

  beforeAll(() => {
    mkdirSync(join(project, "app"));
    const declarations =
      'import { params } from "invocations";\nparams("e", "n").build((n, e) => n ** e);\nparams("y", "x").build(Math.pow);\n';
    for (const file of ["app/code.js", "app/code.ts"]) writeFileSync(join(project, file), declarations);
    writeFileSync(
      join(project, "app/tsconfig.json"),
      '{ "compilerOptions": { "module": "nodenext", "lib": ["es2022"] }, "files": ["code.ts"] }',
    );
  });

  test("brings no package with it", () => {
    for (const name of ["eslint", "typescript", "typescript-eslint"])
      expect(existsSync(join(project, "node_modules", name))).toBe(false);
    expect(node("plugin.cjs", 'console.log(Object.keys(require("invocations/eslint").rules).join())')).toBe(
      "names-match,write-names,safe-callback,no-unfinished-call,no-widened-generic",
    );
  });

  test("is one object however it is loaded, and says which it is", () => {
    const claim = "plugin === plugin.configs.recommended.plugins.invocations, JSON.stringify(plugin.meta)";
    const { version } = JSON.parse(readFileSync("package.json", "utf8"));
    expect([
      node("identity.cjs", `const plugin = require("invocations/eslint"); console.log(${claim})`),
      node("identity.cjs", `const plugin = require("invocations/eslint").default; console.log(${claim})`),
      node("identity.mjs", `import plugin from "invocations/eslint"; console.log(${claim})`),
    ]).toEqual(
      Array(3).fill(`true ${JSON.stringify({ name: "invocations", version, namespace: "invocations" })}`),
    );
  });

  describe.runIf(IS_FULL).each([
    ["9", "eslint-9"],
    ["10", "eslint"],
  ])("in ESLint %s", (version, name) => {
    const eslint = (...args) =>
      spawnSync(process.execPath, [resolve(`node_modules/${name}/bin/eslint.js`), ...args], {
        cwd: project,
        encoding: "utf8",
      });
    const asCommonJs = (code) =>
      code
        .replace(/^import (\w+) from (".*");/gm, "const $1 = require($2);")
        .replace("export default", "module.exports =");

    beforeAll(() => {
      link("typescript-eslint");
      link("eslint");
    });

    test("is the one that runs", () => expect(eslint("--version").stdout).toContain(`v${version}.`));

    test.each([
      ["plain.mjs", esm, "app/code.js", [2]],
      ["plain.cjs", cjs, "app/code.js", [2]],
      ["typed.mjs", typed, "app/code.ts", [2, 3]],
      ["typed.cjs", asCommonJs(typed), "app/code.ts", [2, 3]],
    ])("the docs' config works as %s", (config, code, file, lines) => {
      writeFileSync(join(project, config), code);
      const { stdout, stderr } = eslint("--config", config, "--format", "json", file);
      expect(stderr).toBe("");
      expect(JSON.parse(stdout)[0].messages.map(({ ruleId, line }) => [ruleId, line])).toEqual(
        lines.map((line) => ["invocations/names-match", line]),
      );
    });
  });
});
