// The compilers that the README claims, each run as a user would run it.

import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { IS_FULL } from "./sweep.js";

const CLAIMED = [
  ["5.4", "typescript-5.4"],
  ["5.9", "typescript"],
  ["6", "typescript-6"],
  ["7", "typescript-7"],
];

/** Every one in a full run, the newest alone for `npm run test:types`, and else the oldest and the newest. */
export const COMPILERS = IS_FULL
  ? CLAIMED
  : [...(process.env.ONE_COMPILER ? [] : [CLAIMED[0]]), CLAIMED.at(-1)];

export const USUAL = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  module: "nodenext",
  target: "es2022",
  lib: ["es2022"],
  types: [],
};

export const tsc = (name, ...args) =>
  spawnSync(process.execPath, [`node_modules/${name}/bin/tsc`, ...args], {
    encoding: "utf8",
    maxBuffer: Infinity,
  });

/** Writes `files` into `folder` as a project, and gives the folder. */
export function writeProject(folder, files, compilerOptions) {
  mkdirSync(folder, { recursive: true });
  for (const [file, text] of Object.entries(files)) writeFileSync(`${folder}/${file}`, text);
  writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions, files: Object.keys(files) }));
  return folder;
}

/** Compiles the project in `folder`, and gives its errors. Lines count from 0. */
export function errorsOf(name, folder) {
  const { status, stdout, stderr } = tsc(name, "--project", folder, "--pretty", "false");
  const errors = [...stdout.matchAll(/^(?:.*?([\w.]+)\((\d+),\d+\): )?error (TS\d+): (.*(?:\n .*)*)/gm)].map(
    ([, file, line, code, message]) => ({ file, line: line - 1, code, message }),
  );
  if (status !== 0 && !errors.length) throw new Error(`The compiler failed: ${stdout}${stderr}`);
  return errors;
}
