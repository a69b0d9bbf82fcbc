// Each declared function of the examples below gains a parameter in turn. No caller that stops running it may go unseen.
// docs/performance.md quotes the counts. A quick run takes the order service alone.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { Linter } from "eslint";
import invocations from "invocations/eslint";
import { parser } from "typescript-eslint";
import { expect, test } from "vitest";
import { compile } from "./support/compiler.js";
import { mutationsOf } from "./support/mutation.js";
import { IS_FULL } from "./support/sweep.js";

/**
 * For each declaration, the callers that run the function. A caller is the text where it has to be reported: the
 * call, or where its value is used. `a ... b` is from one line to another.
 */
const CALLERS = {
  "endpoint.ts": {
    'params("amount", ["accountId", "note?"]).method(ledger': ["const deposit = ... });"],
    'params("notify", "topics", "threshold?").method(ledger': ["const subscribe = ... ignore:"],
  },
  "orders.ts": {
    'params("sku", "count").build(': ['price("card", count)', "price(sku, count)"],
    'params("log", "text").build(': ['note(env.log, "ordered")'],
    'params("to", "text").build(async': ["mail(customer,", "mail(to,", 'mail("owner"'],
    'params("line", ["stock"]).build(': ['console.log(await order("ada"'],
    'params("total", "percent").pipeable(': ["discounted(50)"],
  },
  "services.ts": {
    'params("appName").build(': ["inject(createLog"],
    'params("log").construct(Mailer': ["construct(Mailer)"],
    'params("users", "mailer", "email").build(signUp': ['register("ada@'],
  },
  "tables.ts": {
    'params("db", "table", "where").build(keyed': [
      'find("users" ... RA.head',
      "findPosts((post) ... O.getOrElse",
    ],
    'params("db", "table", "row").build(keyed': ['add("users"', 'RA.map(add("posts"))'],
  },
  "tour.ts": {
    'params("xs", "key").pipeable(uniqBy': ["unique((user)"],
    'params("xs", "criteria").pipeable(sortBy': ['sorted(["name"])'],
    'params("xs", "key").pipeable(groupBy': ["grouped((user)"],
    'params("object", "f").pipeable(mapValues': ["mapped((group)"],
    'params("xs", "f").build(map': ["mapping(users) ... taking(2)"],
    'params("count", "xs").build(take': ["taking(2) ... O.fromPredicate"],
    'params("what", "found").build(required': ['requiring("users") ... console.log(roles'],
    'params("text", "radix?").build(parseInt': ["const link ="],
    'params("base", "exponent").build(Math.pow': ["const link ="],
    'params("from", "to").build(posix.relative': ["const link ="],
    'params("path", "origin").construct(URL': ["const link = ... link.href"],
  },
  "typed-api.ts": {},
};

const FILES = IS_FULL ? Object.keys(CALLERS) : ["orders.ts"];

const examples = Object.fromEntries(
  FILES.map((file) => [file, readFileSync(`docs/examples/${file}`, "utf8")]),
);

/** tables.ts is a module, and typed-api.ts has its callers. */
const mutations = Object.entries(examples)
  .flatMap(([file, original]) => mutationsOf(original).map((mutation) => ({ file, ...mutation })))
  .map(({ file, declared, text }, index) => {
    const folder = `.cache/mutations/${index}`;
    const user = file === "tables.ts" ? "typed-api.ts" : file;
    return {
      file,
      declared,
      path: `${folder}/${user}`,
      files: { [`${folder}/${user}`]: examples[user], [`${folder}/${file}`]: text },
    };
  });
const originals = Object.entries(examples).map(([file, text]) => [`docs/examples/${file}`, text]);
const files = Object.assign(Object.fromEntries(originals), ...mutations.map((one) => one.files));
// An import is resolved on disk.
for (const [path, text] of mutations.flatMap((one) => Object.entries(one.files))) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}
const { program, errors } = compile(files, { types: ["node"], lib: ["lib.es2022.d.ts", "lib.dom.d.ts"] });

const lint = (preset, path) =>
  new Linter().verify(
    files[path],
    [
      { files: ["**/*.ts"], languageOptions: { parser, parserOptions: { programs: [program] } } },
      invocations.configs[preset],
    ],
    path,
  );

/** The callers that the compiler, with a preset or without, says nothing of. */
const unseenBy = (preset) =>
  mutations.flatMap(({ file, declared, path }) => {
    const lines = files[path].split("\n");
    const reported = [
      ...errors.filter((error) => error.file === path).map(({ line }) => line),
      ...(preset ? lint(preset, path) : []).map(({ line }) => line - 1),
    ];
    return CALLERS[file][declared].filter((caller) => {
      const [from, to = from] = caller.split(" ... ");
      const first = lines.findIndex((line) => line.includes(from));
      const last = lines.findIndex((line, index) => index >= first && line.includes(to));
      return !reported.some((line) => first >= 0 && line >= first && line <= last);
    });
  });

test("each declaration has its callers listed", () =>
  expect(mutations.map(({ file, declared }) => [file, declared])).toEqual(
    Object.entries(CALLERS)
      .filter(([file]) => FILES.includes(file))
      .flatMap(([file, declarations]) => Object.keys(declarations).map((one) => [file, one])),
  ));

test("no changed declaration is itself an error", () =>
  expect(
    errors.filter(({ message }) => /Cannot find|More names|has no name|Not a key/.test(message)),
  ).toEqual([]));

test.each(originals)("%s gets no report as it stands", (path) =>
  expect([...lint("strict", path), ...lint("recommended", path)]).toEqual([]),
);

test("the compiler and the strict preset report every caller", () => expect(unseenBy("strict")).toEqual([]));

test.runIf(IS_FULL)(
  "of 28 callers, the compiler alone reports 20, and with the recommended preset 25",
  () => {
    const all = Object.values(CALLERS).flatMap(Object.values).flat().length;
    expect([all, all - unseenBy().length, all - unseenBy("recommended").length]).toEqual([28, 20, 25]);
  },
);
