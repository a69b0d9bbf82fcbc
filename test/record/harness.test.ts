// The harness itself: each kind of difference is found, and a compiler that does not finish is no success.

import { expect, test } from "vitest";
import { errorsOf, USUAL, writeProject } from "../support/compilers.js";
import { compare } from "./compare.js";
import { parsed, printed } from "./file.js";
import { normalised } from "./printing.js";

const HEADER = `declare const text: string, role: "admin" | "guest", anything: any, row: { id: 1 }, frozen: { readonly id: 1 };
declare function only(x: 1): Date;
declare function make<T>(): T;
declare function patching<T>(): (change: Partial<T>) => void;`;

const comparing = (calls, header = HEADER) =>
  compare({ header, calls }, "typescript-7", ".cache/record/harness");

test("each kind of difference is named, with both types", async () => {
  const { differences } = await comparing([
    {
      title: "role",
      direct: "role",
      forms: { same: "role", wide: "text", lost: "anything", wrong: "1 + 1", not: "only(2)" },
    },
    { title: "row", direct: "row", forms: { frozen: "frozen" } },
    { title: "patch", direct: "patching<{ id: 1 }>()", forms: { empty: "patching()" } },
    { title: "wrong", direct: "only(2)", forms: { same: "only(3)", taken: "only(1)" } },
    { title: "open", direct: "[] as unknown", forms: { lax: "make()" }, annotated: ["lax"] },
  ]);
  expect(differences.map(({ form, outcome, direct, step }) => [form, outcome, direct, step])).toEqual([
    ["wide", "wider", '"admin" | "guest"', "string"],
    ["lost", "any", '"admin" | "guest"', "any"],
    ["wrong", "untrue", '"admin" | "guest"', "number"],
    ["not", "refused", '"admin" | "guest"', "(an error)"],
    ["frozen", "alike", "{ id: 1; }", "{ readonly id: 1; }"],
    ["empty", "alike", "(change: Partial<{ id: 1; }>) => void", "(change: Partial<unknown>) => void"],
    ["taken", "accepted", "(an error)", "Date"],
    ["misannotated lax", "accepted", "(an error)", "unknown"],
  ]);
});

test.each([
  ["an error in the header", "nope;", "role", /Cannot find name/],
  ["an error in the syntax", "", "role +", /Expression expected/],
  ["no right call", "", "only(2)", /no right call/],
])("a file with %s is no answer", (_, more, direct, message) =>
  expect(comparing([{ title: "", direct, forms: { step: "role" } }], HEADER + more)).rejects.toThrow(message),
);

test.each([
  [{ megabytes: 1000, seconds: 0.05 }, /took more than 0.05 s/],
  [{ megabytes: 8, seconds: 60 }, /died/],
])("a compiler that is stopped by the limits %j fails the test", (limits, message) =>
  expect(
    errorsOf("typescript", writeProject(".cache/record/stopped", { "a.ts": "1;" }, USUAL), limits),
  ).rejects.toThrow(message),
);

test("a record reads back as it was written", () => {
  const row = {
    sweep: "a",
    title: "f(1)",
    outcome: "wider",
    form: "name",
    version: "7",
    direct: "1",
    step: "number",
  };
  const rows = [
    row,
    { ...row, version: "5.4" },
    { ...row, form: "by names" },
    { ...row, sweep: "b", step: "[x: 1]" },
  ];
  expect(parsed(printed(rows))).toHaveLength(rows.length);
  expect(parsed(printed(rows))).toEqual(expect.arrayContaining(rows));
});

test("a type has one spelling", () =>
  expect(normalised('import("/a/b").Box<{ b: 2 | 1; a: 0 }>')).toBe("Box<{ a: 0; b: 1 | 2; }>"));
