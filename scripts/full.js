// Runs the parts of a full run one after another, and prints as it goes. Words choose among the parts:
//   npm run test:full                      every part
//   npm run test:full -- generated         one sweep, on each compiler
//   npm run test:full -- corpus keys 5.4   two sweeps, on one compiler
// With --record, only the sweeps of the record run, and they write what they find into it.

import { spawnSync } from "node:child_process";
import console from "node:console";
import process from "node:process";
import { CLAIMED, PARTS } from "./parts.js";

const isRecording = process.argv.includes("--record");
const words = process.argv.slice(2).filter((word) => word !== "--record");
const compilers = words.filter((word) => CLAIMED.has(word));
const names = words.filter((word) => !CLAIMED.has(word));

const offered = PARTS.filter(({ writes }) => writes || !isRecording);
const parts = offered.filter(
  ({ name, compiler }) =>
    (!names.length || names.includes(name)) && (!compilers.length || compilers.includes(compiler)),
);
if (names.some((name) => !parts.some((part) => part.name === name))) {
  console.error(`No such part: ${words.join(" ")}. The parts are:`);
  console.error(offered.map(titleOf).join(", "));
  process.exit(1);
}

function titleOf({ name, compiler }) {
  return compiler ? `${name} ${compiler}` : name;
}

const lines = parts.map((part, index) => {
  console.log(`\nPart ${index + 1} of ${parts.length}: ${titleOf(part)}`);
  const env = {
    ...process.env,
    FULL_SWEEP: "1",
    COMPILER: part.compiler ?? "",
    SWEEP: part.sweep ?? "",
    WRITE_RECORD: isRecording ? "1" : "",
  };
  const start = Date.now();
  const { status } = spawnSync(part.command, { env, shell: true, stdio: "inherit" });
  if (status !== 0) process.exitCode = 1;
  const line = `${status === 0 ? "Passed" : "FAILED"}: ${titleOf(part)}, ${Math.round((Date.now() - start) / 1000)} s`;
  console.log(line);
  return line;
});
if (lines.length > 1) console.log(`\n${lines.join("\n")}`);
