// The parts of a full run. Each has words to choose it by, a command, and variables that the tests read.

/** The compilers that the README claims, each with its package. */
export const CLAIMED = new Map([
  ["5.4", "typescript-5.4"],
  ["5.9", "typescript"],
  ["6", "typescript-6"],
  ["7", "typescript-7"],
]);

/** The sweeps of the record. Each is a function in test/record/sweeps. */
export const SWEEPS = [
  "corpus",
  "generated",
  "services",
  "closures",
  "libraries",
  "overloads",
  "keys",
  "refusals",
];

/** The other tests that run on each compiler. */
const ON_EACH_COMPILER = ["released", "agreement", "compilers"];

const fileOf = (name) => `test/${name}.test.ts`;
const RECORD_TEST = fileOf("record/record");
const REPORTS_TEST = fileOf("record/reports");
const IN_OTHER_PARTS = [RECORD_TEST, REPORTS_TEST, ...[...ON_EACH_COMPILER, "package"].map(fileOf)];

export const PARTS = [
  { name: "lint", command: "npm run -s lint" },
  { name: "tsd", command: "tsd" },
  { name: "package", command: `vitest run ${fileOf("package")}` },
  { name: "others", command: `vitest run ${IN_OTHER_PARTS.map((file) => `--exclude ${file}`).join(" ")}` },
  ...[...CLAIMED.keys()].toReversed().flatMap((compiler) => [
    ...ON_EACH_COMPILER.map((name) => ({ name, compiler, command: `vitest run ${fileOf(name)}` })),
    ...SWEEPS.map((name) => ({
      name,
      compiler,
      sweep: name,
      writes: true,
      command: `vitest run ${RECORD_TEST}`,
    })),
  ]),
  // It reads the record, so it comes last.
  { name: "reports", writes: true, command: `vitest run ${REPORTS_TEST}` },
];
