// The compilers that the README claims, each run as a user would run it.

import { execFile } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { CLAIMED } from "../../scripts/parts.js";
import { IS_FULL } from "./sweep.js";

/** A version and its package. A part of a full run names its compiler, and a quick run takes the newest. */
export const COMPILERS = [...CLAIMED].filter(([version]) =>
  process.env.COMPILER ? version === process.env.COMPILER : IS_FULL || version === "7",
);

export const USUAL = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  module: "nodenext",
  target: "es2022",
  lib: ["es2022"],
  types: [],
};

export const WITH_DECLARATIONS = { ...USUAL, noEmit: false, declaration: true, rootDir: ".", outDir: "out" };

export const WITH_PLATFORMS = { lib: ["es2023", "dom"], types: ["node"] };

/** Two compilers may run at once, and together with the test they must stay within 4 GB. */
const LIMITS = { megabytes: 1500, seconds: 300 };

/**
 * Runs a compiler, and gives what it printed. It throws if the compiler did not finish its work: it was killed, ran
 * out of time or memory, crashed, or failed without naming an error.
 */
export function tsc(name, args, { megabytes, seconds } = LIMITS) {
  const command = [`--max-old-space-size=${megabytes}`, `node_modules/${name}/bin/tsc`, ...args];
  const env = { ...process.env, GOMEMLIMIT: `${megabytes}MiB` };
  return new Promise((resolve, reject) =>
    execFile(
      process.execPath,
      command,
      { env, maxBuffer: Infinity, timeout: seconds * 1000 },
      (failure, stdout, stderr) => {
        const hasErrors = [1, 2].includes(failure?.code) && !failure.killed && /error TS\d+/.test(stdout);
        if (!stderr && (!failure || hasErrors)) return resolve(stdout);
        const how = failure?.killed ? `took more than ${seconds} s` : "died";
        reject(
          new Error(`The compiler ${how}: ${name} ${args.join(" ")}\n${(stderr || stdout).slice(0, 2000)}`),
        );
      },
    ),
  );
}

/** Writes `files` into `folder` as a project, and gives the folder. */
export function writeProject(folder, files, compilerOptions) {
  mkdirSync(folder, { recursive: true });
  for (const [file, text] of Object.entries(files)) writeFileSync(`${folder}/${file}`, text);
  writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions, files: Object.keys(files) }));
  return folder;
}

/** Compiles the project in `folder`, and gives its errors. Lines count from 0. */
export async function errorsOf(name, folder, limits = LIMITS) {
  const printed = await tsc(name, ["--project", folder, "--pretty", "false"], limits);
  return [...printed.matchAll(/^(?:.*?([\w.-]+)\((\d+),\d+\): )?error (TS\d+): (.*(?:\n .*)*)/gm)].map(
    ([, file, line, code, message]) => ({ file, line: line - 1, code, message }),
  );
}
