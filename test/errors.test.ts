// Every sentence that the types or the run time can give is on docs/errors.md, by its first clause, and each entry there
// is a sentence that the source still has.

import { readdirSync, readFileSync } from "node:fs";
import ts from "typescript";
import { expect, test } from "vitest";

/** A text of several words that starts with a capital, also after the name of a function. */
const SENTENCE = /^(?:\w*: | )?([A-Z][a-z]* \.*\w[^:]*?)(?:[:.](?: |$)|, |$)/;

function textsIn(node) {
  const found = ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node) ? [node.text] : [];
  node.forEachChild((child) => void found.push(...textsIn(child)));
  return found;
}

const texts = readdirSync("src", { recursive: true })
  .filter((file) => /(?<!\.test)\.ts$/.test(file) && !/^(es)?lint/.test(file))
  .flatMap((file) =>
    textsIn(ts.createSourceFile(file, readFileSync(`src/${file}`, "utf8"), ts.ScriptTarget.Latest)),
  );

const clauses = new Set(texts.flatMap((text) => SENTENCE.exec(text)?.[1].trim() ?? []));
const page = readFileSync("docs/errors.md", "utf8").replace(/\s+/g, " ");

/** The messages in bold on `text` that the source does not have. A shared clause may stand apart from what follows it. */
function outdatedIn(text) {
  const exists = (message) =>
    texts.some(
      (one) =>
        one.includes(message) ||
        (clauses.has(one) && message.startsWith(one) && exists(message.slice(one.length))),
    );
  return [...text.matchAll(/\*\*(.*?)[.,]?\*\*/g)]
    .map(([, message]) => message)
    .filter((message) => !exists(message));
}

test("the sentences are found, in types and in code", () =>
  expect([...clauses]).toEqual(
    expect.arrayContaining([
      "More names than the function takes",
      "Expected a resolver",
      "A name must be a string",
    ]),
  ));

test("each is on the page", () =>
  expect([...clauses].filter((clause) => !page.includes(clause))).toEqual([]));

test("each entry of the page is still a message", () => {
  expect(outdatedIn(page)).toEqual([]);
  expect(outdatedIn("**Missing name.** **Missing name of the day.**")).toEqual(["Missing name of the day"]);
});
