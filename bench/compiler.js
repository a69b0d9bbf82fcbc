// What declaring and applying costs the compiler, beside ts-toolbelt's F.Curry.

import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import process from "node:process";
import { compile } from "../test/support/compiler.js";

const TYPES = ["number", "string", "boolean"];
const VALUES = ["1", '"s"', "true"];

const header = (style) =>
  style === "F.Curry"
    ? 'import type { Curry } from "ts-toolbelt/out/Function/Curry.js";\n' +
      "declare function curry<Fn extends (...args: any) => any>(fn: Fn): Curry<Fn>;\n"
    : 'import { keyed, params } from "invocations";\n';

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

/** Functions of three parameters, of each kind: the type of `fn`, with the names `a`, `b` and `c`, and its second value. */
const KINDS = {
  plain: (a, b, c) => [`(${a}: number, ${b}: string, ${c}: boolean) => number`, '"s"'],
  "2 signatures": (...names) => overloads(2, ...names),
  "8 signatures": (...names) => overloads(8, ...names),
  generic: (a, b, c) => [`<T>(${a}: T, ${b}: T[], ${c}: boolean) => number`, "[2]"],
  "128 keys": (...names) => table(128, ...names),
  "256 keys": (...names) => table(256, ...names),
};

export const KIND_NAMES = Object.keys(KINDS);

/** They differ in the second parameter, and the last is used. */
function overloads(count, a, b, c) {
  const list = Array.from(
    { length: count },
    (_, index) => `(${a}: number, ${b}: "k${index}", ${c}: boolean): ${index};`,
  );
  return [`{ ${list.join(" ")} }`, `"k${count - 1}"`];
}

function table(count, a, b, c) {
  const rows = `{ ${Array.from({ length: count }, (_, index) => `${b}${index}: ${index}`).join("; ")} }`;
  return [
    `<K extends keyof Rows_${a}>(${a}: number, ${b}: K, ${c}: boolean) => Rows_${a}[K]`,
    `"${b}1"`,
    rows,
  ];
}

function statementOfKind(style, kind, id) {
  const [a, b, c] = [0, 1, 2].map((index) => `p${id}_${index}`);
  const [type, second, rows] = KINDS[kind](a, b, c);
  const fn = rows ? `keyed<{ [K in keyof Rows_${a}]: typeof fn${id}<K> }>(fn${id})` : `fn${id}`;
  const steps =
    style === "by name"
      ? `.with({ ${c}: true }).with({ ${b}: ${second} }).with({ ${a}: 1 })`
      : `(1)(${second})(true)`;
  return `${rows ? `interface Rows_${a} ${rows}` : ""}
declare const fn${id}: ${type};
export const result${id}: number = params("${a}", "${b}", "${c}").build(${fn})${steps};\n`;
}

const fileOfKind = (style, kind, count) =>
  header(style) + Array.from({ length: count }, (_, id) => statementOfKind(style, kind, id)).join("");

const counted = new Map();

export function count(text) {
  if (!counted.has(text)) {
    const { program, errors } = compile({ "cost.ts": text });
    if (errors.length) throw new Error(errors[0].message);
    counted.set(text, program.getInstantiationCount());
  }
  return counted.get(text);
}

function firstAndFurther(textOf) {
  const [none, one, two] = [0, 1, 2].map((functions) => count(textOf(functions)));
  return { first: one - none, further: two - one };
}

/** Instantiations for the first such function in a program, which pays for loading, and for a further one. */
export function instantiations(style, size) {
  return firstAndFurther((functions) => file(style, size, functions));
}

export const instantiationsOfKind = (style, kind) =>
  firstAndFurther((functions) => fileOfKind(style, kind, functions));

/** What tsc reports for a file of `functions` declarations with three parameters. */
export const scale = (style, functions) => checked(file(style, 3, functions));

const GENERIC_CALLS = {
  "direct calls": (rows) => [`take(2, ${rows})`, `map(${rows}, (row) => row.id)`],
  steps: (rows) => [`pipe(${rows}, taking(2))`, `mapping(${rows})((row) => row.id)`],
};

export const GENERIC_STYLES = Object.keys(GENERIC_CALLS);

/** What tsc reports for 200 results of two generic functions. No two have the same values. */
export function genericResults(style) {
  const lines = Array.from({ length: 200 }, (_, id) => [
    `declare const rows${id}: { id: number; field${id}: string }[];`,
    `export const result${id} = ${GENERIC_CALLS[style](`rows${id}`)[id % 2]};`,
  ]);
  return checked(`${header(style)}import { pipe } from "fp-ts/lib/function.js";
declare const take: <A>(count: number, xs: A[]) => A[], map: <A, B>(xs: A[], f: (a: A) => B) => B[];
const taking = params("count", "xs").build(take), mapping = params("xs", "f").build(map);
${lines.flat().join("\n")}`);
}

const GENERIC_STEPS = {
  "take in a pipe": (rows) => `pipe(${rows}, taking(2))`,
  retry: (rows) => `retrying(3)(${rows}Task)`,
  map: (rows) => `mapping(${rows})((row) => row.k)`,
  groupBy: (rows) => `grouping(${rows})((row) => row.k)`,
};

export const GENERIC_STEP_NAMES = Object.keys(GENERIC_STEPS);

const GENERIC_FUNCTIONS = `${header()}import { pipe } from "fp-ts/lib/function.js";
import type { TaskEither } from "fp-ts/lib/TaskEither.js";
declare const take: <A>(count: number, xs: A[]) => A[], map: <A, B>(xs: A[], f: (a: A) => B) => B[];
declare const find: <A>(xs: A[], test: (a: A) => boolean) => A | undefined;
declare const retry: <E, A>(times: number, task: TaskEither<E, A>) => TaskEither<E, A>;
declare const groupBy: <A, K extends string>(xs: A[], key: (a: A) => K) => Record<K, A[]>;
const taking = params("count", "xs").build(take), mapping = params("xs", "f").build(map);
const finding = params("xs", "test").build(find), retrying = params("times", "task").build(retry);
const grouping = params("xs", "key").build(groupBy);
`;

/** Instantiations for a step on a generic function, with values of a new type. `before` is put at the top of the file. */
export const instantiationsOfStep = (name, before = "") =>
  firstAndFurther((steps) => {
    const lines = Array.from({ length: steps }, (_, id) => [
      `interface Row${id} { k: string; field${id}: number }`,
      `declare const rows${id}: Row${id}[], rows${id}Task: TaskEither<Error, Row${id}>;`,
      `export const result${id} = ${GENERIC_STEPS[name](`rows${id}`)};`,
    ]);
    return GENERIC_FUNCTIONS + before + lines.flat().join("\n");
  });

const numbered = (length, each, separator) =>
  Array.from({ length }, (_, index) => each(index)).join(separator);
const unionOf = (size) => numbered(size, (n) => `{ k: "k${n}"; field${n}: number }`, " | ");

export const LARGE_TYPES = {
  "a union of 100 objects": unionOf(100),
  "a union of 500 objects": unionOf(500),
  "an HTMLElement": "HTMLElement & { k: string }",
  "20 members of 20": `{ k: string; ${numbered(20, (n) => `m${n}: { ${numbered(20, (m) => `m${n}_${m}: ${m}`, "; ")} }`, "; ")} }`,
};

/** How many more instantiations `map`, `find` and `take` cost on a list of `type` than on one of a small type. */
export function instantiationsForType(type) {
  const costOf = (item) =>
    count(`/// <reference lib="dom" />
${GENERIC_FUNCTIONS}type Item = ${item};
declare const rows: Item[];
export const results = [mapping(rows)((row) => row.k), finding(rows)((row) => row.k === "k1"), taking(2)(rows)] as const;`);
  return costOf(type) - costOf("{ k: string }");
}

/** What TypeScript 7 reports for five steps on a list of a union of 500 objects, which has a name or is written in place. */
export function stepsOnUnion(isNamed) {
  const union = unionOf(500);
  return checked(
    `${GENERIC_FUNCTIONS}type Item = ${union};
declare const rows: (${isNamed ? "Item" : union})[];
export const results = [mapping(rows)((row) => row.k), finding(rows)((row) => row.k === "k1"), taking(2)(rows)] as const;`,
    "7",
  );
}

const COMMANDS = {
  5.9: ["--expose-gc", "node_modules/typescript/lib/tsc.js"],
  7: ["node_modules/typescript-7/bin/tsc", "--ignoreConfig"],
};

/** What the compiler of that version reports for `text`, which must have that many `mistakes`. */
export function checked(text, version = "5.9", mistakes = 0) {
  mkdirSync(".cache", { recursive: true });
  writeFileSync(".cache/scale.ts", text);
  const flags =
    "--strict --noEmit --skipLibCheck --module nodenext --lib es2022 --typeRoots none --extendedDiagnostics";
  const { stdout: report } = spawnSync(
    process.execPath,
    [...COMMANDS[version], ...flags.split(" "), ".cache/scale.ts"],
    {
      encoding: "utf8",
    },
  );
  if ((report.match(/error TS/g)?.length ?? 0) !== mistakes) throw new Error(report);
  const figure = (label) => Number(new RegExp(`${label}: +([\\d.]+)`).exec(report)[1]);
  return {
    instantiations: figure("Instantiations"),
    seconds: figure("Check time"),
    megabytes: figure("Memory used") / 1024,
  };
}
