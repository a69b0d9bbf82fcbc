// The quick run: the linter, tsd and Vitest side by side, so that no core is idle. It prints the output of each in one
// piece. With --types, only the tests of types run.

import { spawn } from "node:child_process";
import { once } from "node:events";
import process from "node:process";
import { text } from "node:stream/consumers";

const TYPE_TESTS = "agreement editor messages reasons record/record released signature-help type-examples";
const isTypesOnly = process.argv.includes("--types");
const commands = isTypesOnly
  ? ["tsd", `vitest run ${TYPE_TESTS.replace(/\S+/g, "test/$&.test")}`]
  : ["npm run -s lint", "tsd", "vitest run"];

const env = {
  ...process.env,
  // The compiler makes much short-lived garbage. With more room for it, a run takes a tenth less.
  NODE_OPTIONS: `--max-semi-space-size=128 ${process.env.NODE_OPTIONS ?? ""}`,
};

async function passes(command) {
  const child = spawn(`(${command}) 2>&1`, { env, shell: true, stdio: ["ignore", "pipe", "inherit"] });
  const [output, [status]] = await Promise.all([text(child.stdout), once(child, "close")]);
  process.stdout.write(`${status === 0 ? "Passed" : "FAILED"}: ${command}\n${output}`);
  return status === 0;
}

const outcomes = await Promise.all(commands.map(passes));
process.exitCode = outcomes.includes(false) ? 1 : 0;
