// Every example compiles, runs, and does what it says.

import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { Linter } from "eslint";
import invocations from "invocations/eslint";
import ts from "typescript";
import { parser } from "typescript-eslint";
import { describe, expect, test } from "vitest";
import { blocksOf, COMPILE_ERROR, runnable } from "./support/blocks.js";
import { compile } from "./support/compiler.js";

const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(ending))
    .map((file) => `${folder}/${file}`);

const blocks = ["README.md", ...filesIn("docs", ".md"), ...filesIn("src", ".ts")]
  .flatMap(blocksOf)
  .map((block, index) => ({ ...block, file: `.cache/docs/block${index}.ts` }));
const examples = filesIn("docs/examples", ".ts");

const { program, errors } = compile(
  Object.fromEntries([
    ...blocks.map(({ file, code }) => [file, code]),
    ...examples.map((file) => [file, readFileSync(file, "utf8")]),
  ]),
  { types: ["node"], lib: ["lib.es2022.d.ts", "lib.dom.d.ts"] },
);
const errorsIn = (file) =>
  errors.filter((error) => error.file === file).map(({ line, message }) => [line, message]);

test.each(blocks)("$title", async ({ file, code }) => {
  const claimed = code.split("\n").flatMap((text, line) => {
    const sentence = COMPILE_ERROR.exec(text)?.[1];
    return sentence ? [[line, expect.stringContaining(sentence)]] : [];
  });
  expect(errorsIn(file)).toEqual(claimed);
  expect(runnable(code)).not.toContain("// =>");
  mkdirSync(".cache/docs", { recursive: true });
  writeFileSync(file, runnable(code));
  await import(resolve(file));
});

describe("the lint rules", () => {
  const languageOptions = { parser, parserOptions: { programs: [program] } };
  const config = [{ files: ["**/*.ts"], languageOptions }, invocations.configs.recommended];
  const files = [
    ...blocks,
    ...examples.map((file) => ({ title: file, file, code: readFileSync(file, "utf8") })),
  ];

  test.each(files)("report $title just where it says that it is wrong", ({ title, file, code }) => {
    const wrong = code.split("\n").flatMap((text, index) => (text.startsWith("// Wrong") ? index + 2 : []));
    if (title.startsWith("docs/rules/")) expect(wrong).not.toEqual([]);
    // A line that does not compile is there to show that, and may also discard its step.
    const compiles = ({ line, ruleId }) =>
      !ruleId?.endsWith("no-unfinished-call") || !COMPILE_ERROR.test(code.split("\n")[line - 1]);
    const reports = new Linter().verify(code, config, file).filter(compiles);
    expect(
      reports.map(({ line }) => line),
      reports[0]?.message,
    ).toEqual(wrong);
  });
});

test("the annotation on the page on publishing satisfies isolatedDeclarations", () => {
  const { code } = blocks.find((block) => block.code.includes("export const pushing"));
  const errorsOf = (text) => ts.transpileDeclaration(text, { reportDiagnostics: true }).diagnostics;
  expect(errorsOf(code)).toEqual([]);
  expect(errorsOf(code.replace(/pushing: .*? =/, "pushing ="))).toHaveLength(1);
});

test.each(["README.md", "CONTRIBUTING.md", ...filesIn("docs", ".md")])(
  "each link of %s leads somewhere",
  (page) => {
    const anchorsOf = (path) =>
      [...readFileSync(path, "utf8").matchAll(/^#+ (.*)/gm)].map(([, title]) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replaceAll(" ", "-"),
      );
    const broken = [...readFileSync(page, "utf8").matchAll(/\]\((?!http)([^#)\s]*)#?([\w-]*)\)/g)].filter(
      ([, file, anchor]) => {
        const path = file ? resolve(page, "..", file) : page;
        return !existsSync(path) || (anchor && !anchorsOf(path).includes(anchor));
      },
    );
    expect(broken.map(([link]) => link)).toEqual([]);
  },
);

test.each(Object.keys(invocations.rules))("the rule %s has a page", (name) =>
  expect(readFileSync(`docs/rules/${name}.md`, "utf8")).toContain(`# \`${name}\``),
);

describe("docs/examples", () => {
  const output = (name) =>
    execFileSync(process.execPath, ["--import", "tsx", `docs/examples/${name}.ts`], { encoding: "utf8" });

  test.each(examples)("%s compiles", (file) => expect(errorsIn(file)).toEqual([]));

  test("the tour shows what each step holds and lacks", () => {
    const text = output("tour");
    expect(text).toMatch(/pow\(base = \?, exponent = 2\) +lacks base/);
    expect(text).toContain("https://example.com/squares/65025");
    expect(text).toContain("{ admin: [ 'Ada', 'Cy' ], guest: [ 'Bo' ] }");
    expect(text).toContain("{ _tag: 'Right', right: [ 'admin', 'guest' ] }");
  });

  test("the endpoint answers good input with the result, and bad input with 400 and the issues", () => {
    const answers = output("endpoint")
      .trim()
      .split("\n")
      .map((line) => [line.slice(0, 3), JSON.parse(line.slice(4))]);
    expect(answers).toMatchObject([
      ["200", { accountId: 7, balance: 12, note: "rent" }],
      [
        "400",
        {
          issues: [
            { name: "amount", kind: "invalid" },
            { name: "accountId", kind: "missing" },
            { name: "account_id", kind: "unknown" },
          ],
        },
      ],
      ["400", { issues: [{ kind: "invalid", message: "The body is not JSON." }] }],
      ["200", { notify: true, topics: ["deposits"], threshold: 100 }],
      ["200", { notify: false, topics: [], threshold: 100 }],
    ]);
  });

  test("the typed API finds rows through functions that another module half applied", () => {
    expect(output("typed-api")).toMatch(/table = "posts", where = \?\)\n\[ 'Engines' \] \[\]/);
  });

  test("the order service reserves, mails and replies", () => {
    expect(output("orders")).toMatch(
      /ada: Confirmed\npacking: New order\n[^]*"prices":\[6\],"postage":5,"gift":4/,
    );
  });

  test("the shop pays an order, and its own assertions hold", () =>
    expect(output("shop")).toContain("7 is paid"));

  test("the services are wired from one registry", () => {
    expect(output("services")).toContain("[shop] mail to ada@example.com: Welcome");
  });
});

test.each(["index", "fp-ts", "reflect"])(
  "each export of %s has an example, and is in the API page",
  (entry) => {
    const checker = program.getTypeChecker();
    const module = checker.getSymbolAtLocation(program.getSourceFile(resolve(`dist/cjs/${entry}.d.ts`)));
    const page = readFileSync("docs/api.md", "utf8");
    const lacking = checker.getExportsOfModule(module).filter((exported) => {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      return (
        !symbol.getJsDocTags().some(({ name }) => name === "example") ||
        !new RegExp(`\`${symbol.name}\\b`).test(page)
      );
    });
    expect(lacking.map(({ name }) => name)).toEqual([]);
  },
);
