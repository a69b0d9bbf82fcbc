// What declaring and applying costs the compiler, beside ts-toolbelt's F.Curry.

import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import process from "node:process";
import { compile } from "../test/support/compiler.js";

const TYPES = ["number", "string", "boolean"];
const VALUES = ["1", '"s"', "true"];

const header = (style) =>
  style === "F.Curry"
    ? 'import type { Curry } from "ts-toolbelt/out/Function/Curry.js";\n' +
      "declare function curry<Fn extends (...args: any) => any>(fn: Fn): Curry<Fn>;\n"
    : 'import { params } from "invocations";\n';

/** Declares a function and applies it one argument at a time. No two share a name. */
function statement(style, size, id) {
  const names = Array.from({ length: size }, (_, index) => `p${id}_${index}`);
  const fn = `(${names.map((name, index) => `${name}: ${TYPES[index % 3]}`)}) => 0`;
  const declared =
    style === "F.Curry" ? `curry(${fn})` : `params(${names.map((name) => `"${name}"`)}).build(${fn})`;
  const steps =
    style === "by name"
      ? names.map((name, index) => `.with({ ${name}: ${VALUES[index % 3]} })`).reverse()
      : names.map((_, index) => `(${VALUES[index % 3]})`);
  return `export const result${id}: number = ${declared}${steps.join("")};\n`;
}

const file = (style, size, count) =>
  header(style) + Array.from({ length: count }, (_, id) => statement(style, size, id)).join("");

/** The same for a function of three parameters whose overloads differ in the second. It uses the last. */
function overloaded(style, signatures, id) {
  const [a, b, c] = [0, 1, 2].map((index) => `p${id}_${index}`);
  const list = Array.from(
    { length: signatures },
    (_, index) => `(${a}: number, ${b}: "k${index}", ${c}: boolean): ${index};`,
  );
  const kind = `"k${signatures - 1}"`;
  const steps =
    style === "by name"
      ? `.with({ ${c}: true }).with({ ${b}: ${kind} }).with({ ${a}: 1 })`
      : `(1)(${kind})(true)`;
  return `declare const fn${id}: { ${list.join(" ")} };
export const result${id}: ${signatures - 1} = params("${a}", "${b}", "${c}").build(fn${id})${steps};\n`;
}

function count(text) {
  const { program, errors } = compile({ "cost.ts": text });
  if (errors.length) throw new Error(errors[0].message);
  return program.getInstantiationCount();
}

function firstAndFurther(textOf) {
  const [none, one, two] = [0, 1, 2].map((functions) => count(textOf(functions)));
  return { first: one - none, further: two - one };
}

/** Instantiations for the first such function in a program, which pays for loading, and for a further one. */
export function instantiations(style, size) {
  return firstAndFurther((functions) => file(style, size, functions));
}

export function overloadInstantiations(style, signatures) {
  return firstAndFurther(
    (functions) =>
      header(style) +
      Array.from({ length: functions }, (_, id) => overloaded(style, signatures, id)).join(""),
  );
}

/** What tsc reports for a file of `functions` declarations with three parameters. */
export function scale(style, functions) {
  mkdirSync(".cache", { recursive: true });
  writeFileSync(".cache/scale.ts", file(style, 3, functions));
  const flags =
    "--strict --noEmit --skipLibCheck --module nodenext --lib es2022 --typeRoots none --extendedDiagnostics";
  const report = execFileSync(
    process.execPath,
    ["--expose-gc", "node_modules/typescript/lib/tsc.js", ...flags.split(" "), ".cache/scale.ts"],
    { encoding: "utf8" },
  );
  const figure = (label) => Number(new RegExp(`${label}: +([\\d.]+)`).exec(report)[1]);
  return {
    instantiations: figure("Instantiations"),
    seconds: figure("Check time"),
    megabytes: figure("Memory used") / 1024,
  };
}
