// The compiler and the run time must agree on every step. For other programs than the usual ones:
//   AGREEMENT_PROGRAMS=5000 AGREEMENT_SEED=7 npx vitest run agreement

import { describe, expect, test } from "vitest";
import { COMPILERS, errorsOf, USUAL, writeProject } from "./support/compilers.js";
import { programs } from "./support/programs.js";
import { IS_FULL } from "./support/sweep.js";

const BATCH = 100;
const first = Number(process.env.AGREEMENT_SEED ?? 1) * 10_000;
const NEWEST = Number(process.env.AGREEMENT_PROGRAMS ?? (IS_FULL ? 3000 : 100));

describe.each(COMPILERS)("TypeScript %s", (version, name) => {
  const batches = Math.ceil((version === "7" ? NEWEST : 200) / BATCH);

  test.each(Array.from({ length: batches }, (_, index) => first + index))(
    "programs of seed %i",
    async (seed) => {
      const { text, tally } = programs(seed, BATCH);
      const lines = text.split("\n");
      const folder = writeProject(
        `.cache/agreement/${version}`,
        { "programs.ts": text },
        { ...USUAL, exactOptionalPropertyTypes: seed % 2 === 1 },
      );
      const inContext = ({ line, message }) =>
        [...lines.slice(lines.lastIndexOf("{", line) + 1, line + 2), message].join("\n");
      expect(
        (await errorsOf(name, folder))
          .slice(0, Number(process.env.AGREEMENT_SHOWN ?? 3))
          .map(inContext)
          .join("\n\n"),
      ).toBe("");
      expect(Math.min(...Object.values(tally))).toBeGreaterThan(BATCH / 2);
    },
  );
});
