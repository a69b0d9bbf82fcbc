// The compilers that the README claims, each run as a user would run it.

import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";

export const COMPILERS = [
  ["5.4", "typescript-5.4"],
  ["5.9", "typescript"],
  ["6", "typescript-6"],
  ["7", "typescript-7"],
];

export const tsc = (name, ...args) =>
  spawnSync(process.execPath, [`node_modules/${name}/bin/tsc`, ...args], { encoding: "utf8" });

/** Writes `files` into `folder` as a project, and gives the folder. */
export function writeProject(folder, files, compilerOptions) {
  mkdirSync(folder, { recursive: true });
  for (const [file, text] of Object.entries(files)) writeFileSync(`${folder}/${file}`, text);
  writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions, files: Object.keys(files) }));
  return folder;
}
