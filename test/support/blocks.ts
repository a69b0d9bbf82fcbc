// The TypeScript blocks of a document or of doc comments. Two kinds of comment are claims:
//   expression; // => value
//   statement; // compile error: part of the message

import { readFileSync } from "node:fs";

export const COMPILE_ERROR = /\/\/ compile error: (.+)$/;

export function blocksOf(path) {
  const text = readFileSync(path, "utf8");
  const prose = path.endsWith(".ts") ? text.replace(/^ *\* ?/gm, "") : text;
  return [...prose.matchAll(/^```(?:ts|typescript)\n(.*?)^```/gms)].map(([, code], index) => ({
    title: `${path} #${index + 1}`,
    code,
  }));
}

/** The block with its `=>` claims as assertions, and without the lines that must not compile. */
export function runnable(code) {
  const lines = code.split("\n").filter((line) => !COMPILE_ERROR.test(line));
  const checked = lines.map((line) => line.replace(/^(.+); +\/\/ => (.+)$/, "deepStrictEqual($1, $2);"));
  return ['import { deepStrictEqual } from "node:assert";', ...checked].join("\n");
}
