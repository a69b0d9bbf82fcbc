// The compiler and the run time must agree on every step. For a long run:
//   AGREEMENT_PROGRAMS=5000 AGREEMENT_SEED=7 npx vitest run agreement

import { expect, test } from "vitest";
import { compile } from "./support/compiler.js";
import { programs } from "./support/programs.js";

const BATCH = 100;
const first = Number(process.env.AGREEMENT_SEED ?? 1) * 10_000;
const batches = Math.ceil(Number(process.env.AGREEMENT_PROGRAMS ?? 300) / BATCH);

test.each(Array.from({ length: batches }, (_, index) => first + index))("programs of seed %i", (seed) => {
  const { text, tally } = programs(seed, BATCH);
  const lines = text.split("\n");
  const { errors } = compile({ "programs.ts": text }, { exactOptionalPropertyTypes: seed % 2 === 1 });
  const inContext = ({ line, message }) =>
    [...lines.slice(lines.lastIndexOf("{", line) + 1, line + 2), message].join("\n");
  expect(
    errors
      .slice(0, Number(process.env.AGREEMENT_SHOWN ?? 3))
      .map(inContext)
      .join("\n\n"),
  ).toBe("");
  expect(Math.min(...Object.values(tally))).toBeGreaterThan(BATCH / 2);
});
