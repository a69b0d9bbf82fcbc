// An internal type shows what it computes in a comment: "`Tail<[1, 2]>` gives `[2]`". Each such example is
// appended to its own file as a claim, and compiled.

import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { expect, test } from "vitest";
import { compile } from "./support/compiler.js";
import { IDENTITY } from "./support/identity.js";

/** What the examples may name besides the types of their own file. The source says what each stands for. */
const SAMPLES = {
  Row: "interface Row { id: number; note?: string }",
  Pushing: `declare const pushing: import("invocations").Generic<["xs", "x"], [xs: unknown[], x: unknown], unknown[], <T>(xs: T[], x: T) => T[]>;
    const pushingTo = pushing(null! as Row[]); type Pushing = (typeof pushingTo)["~generic"];`,
  Emitting: `type Emitting = { names: ["event", "payload"]; declared: ["event", "payload"]; bound: never;
    members: ((event: "pay", payload: number) => 1) | ((event: "login", payload: string) => 2) };`,
  Flipping: `type Flipping = import("${resolve("src/types/kinds/overloaded/invocation.js")}").OverloadedRules<["a", "b"],
    [(a: 1, b: "x") => "one", (a: 2, b: "y") => "two"]>;`,
  Start: 'type Start = { path: []; flow: "out"; depth: [0, 0, 0, 0]; methods: "always" };',
  ResultPlace: `import type { ResultPlace } from "${resolve("src/types/search/place.js")}";`,
  InResult: `import type { InResult } from "${resolve("src/types/search/place.js")}";`,
  InContainer: `import type { InContainer } from "${resolve("src/types/search/place.js")}";`,
  Candidates: `import type { Candidates } from "${resolve("src/types/search/matching.js")}";`,
};

const samplesFor = (text) => {
  const code = text.replace(/\/\*[^]*?\*\/|\/\/.*/g, "");
  return Object.entries(SAMPLES).flatMap(([name, sample]) =>
    new RegExp(`\\b${name}\\b`).test(code) ? [] : sample,
  );
};

const claim = ([input, output], index) =>
  `export const claim${index}: Same<${input}, ${output}> extends true ? true : { got: ${input} } = true;`;

const files = readdirSync("src", { recursive: true })
  .filter((file) => file.endsWith(".ts") && !file.endsWith(".test.ts"))
  .map((file) => {
    const text = readFileSync(`src/${file}`, "utf8");
    const found = text.replace(/\n \* /g, " ").matchAll(/`([A-Z]\w*<[^`]*[>\]])`\s+gives\s+`([^`]*)`/g);
    return { path: `src/${file}`, text, examples: [...found].map(([, input, output]) => [input, output]) };
  })
  .filter(({ examples }) => examples.length);

const withClaims = ({ text, examples }) =>
  text + [IDENTITY, ...samplesFor(text), ...examples.map(claim)].join("\n");

const { errors } = compile({
  ...Object.fromEntries(files.map((file) => [file.path, withClaims(file)])),
  "false.ts": withClaims({ text: "", examples: [["Partial<[1]>", "[1]"]] }),
});

const messagesIn = (path) =>
  errors.filter(({ file }) => file === path).map(({ at, message }) => `${at}: ${message}`);

test.each(files.map(({ path }) => path))("the examples of %s are right", (path) =>
  expect(messagesIn(path)).toEqual([]),
);

test("the examples are found, and a wrong one fails", () => {
  expect(files.flatMap(({ examples }) => examples).length).toBeGreaterThan(100);
  expect(messagesIn("false.ts")).toHaveLength(1);
});

test("no two types of the type level share a name, but for the same role in two kinds", () => {
  const names = readdirSync("src", { recursive: true })
    .filter((file) => /^types\b.*\.ts$/.test(file))
    .flatMap((file) => readFileSync(`src/${file}`, "utf8").match(/(?<=^(export )?(type|interface) )\w+/gm));
  const twice = names.filter((name, index) => names.indexOf(name) < index);
  expect(twice.sort()).toEqual(["Assembled"]);
});
