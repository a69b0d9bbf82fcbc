// Every sentence that the types or the run time can give is on docs/errors.md, by its first clause.

import { readdirSync, readFileSync } from "node:fs";
import ts from "typescript";
import { expect, test } from "vitest";

/** A text of several words that starts with a capital, also after the name of a function. */
const SENTENCE = /^(?:\w*: | )?([A-Z][a-z]* \.*\w[^:]*?)(?:[:.](?: |$)|, |$)/;

function clausesIn(node) {
  const text = ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node) ? node.text : "";
  const found = SENTENCE.exec(text)?.slice(1) ?? [];
  node.forEachChild((child) => void found.push(...clausesIn(child)));
  return found.map((clause) => clause.trim());
}

const clauses = new Set(
  readdirSync("src", { recursive: true })
    .filter((file) => /(?<!\.test)\.ts$/.test(file) && !file.startsWith("eslint"))
    .flatMap((file) =>
      clausesIn(ts.createSourceFile(file, readFileSync(`src/${file}`, "utf8"), ts.ScriptTarget.Latest)),
    ),
);

test("the sentences are found, in types and in code", () =>
  expect([...clauses]).toEqual(
    expect.arrayContaining([
      "More names than the function takes",
      "Expected a resolver",
      "A name must be a string",
    ]),
  ));

test("each is on the page", () => {
  const page = readFileSync("docs/errors.md", "utf8").replace(/\s+/g, " ");
  expect([...clauses].filter((clause) => !page.includes(clause))).toEqual([]);
});
