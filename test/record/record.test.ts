// Steps against direct calls. Each outcome must be the one in record.txt, so a change for the better fails too.

import { readFileSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { SWEEPS } from "../../scripts/parts.js";
import { COMPILERS } from "../support/compilers.js";
import { IS_FULL } from "../support/sweep.js";
import { compare } from "./compare.js";
import { parsed, printed, RECORD } from "./file.js";
import { batchesOf } from "./sweeps.js";

/** The differences in all `batches`. A full run compiles two at a time, and says how far it is. */
async function differencesIn(batches, compiler, folder) {
  const found = [];
  const waiting = batches.entries();
  async function work() {
    for (const [index, batch] of waiting) {
      const { differences, right } = await compare(batch, compiler, `${folder}/${index}`);
      found.push(...differences);
      const differing = new Set(differences.map(({ title }) => title)).size;
      const counts = `${batch.calls.length} calls, ${right} right, ${differing} in the record`;
      if (IS_FULL) process.stdout.write(`  batch ${index + 1} of ${batches.length}: ${counts}\n`);
    }
  }
  await Promise.all(IS_FULL ? [work(), work()] : [work()]);
  return found;
}

/** A part of a full run names its sweep. A quick run takes those that need no library to be surveyed first. */
const CHOSEN = process.env.SWEEP
  ? [process.env.SWEEP]
  : IS_FULL
    ? SWEEPS
    : ["corpus", "generated", "services", "closures"];

describe.each(CHOSEN)("the sweep %s", (sweep) => {
  test.each(COMPILERS)("has the recorded outcomes on TypeScript %s", async (version, compiler) => {
    const batches = await batchesOf(sweep, version);
    const differences = await differencesIn(batches, compiler, `.cache/record/${sweep}/${version}`);
    const actual = differences.map((one) => ({ ...one, sweep, version }));

    const titles = new Set(batches.flatMap(({ calls }) => calls.map(({ title }) => title)));
    const wasRun = (row) =>
      row.sweep === sweep && row.version === version && (IS_FULL || titles.has(row.title));
    const recorded = () => parsed(readFileSync(RECORD, "utf8"));
    if (process.env.WRITE_RECORD)
      writeFileSync(RECORD, printed([...recorded().filter((row) => !wasRun(row)), ...actual]));

    expect(printed(actual), 'If the change is meant, run "npm run record"').toBe(
      printed(recorded().filter(wasRun)),
    );
  });
});
