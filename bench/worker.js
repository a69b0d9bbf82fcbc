// One library in a process of its own. It runs what bench/runtime.js asks for. Needs --expose-gc.

import assert from "node:assert";
import process from "node:process";
import { cases, functions, libraries } from "./subjects.js";

const library = await libraries[process.argv[2]]();
const all = cases(library);

for (const { fns, subjects, args, loop } of Object.values(all))
  assert.equal(
    loop(subjects, 13),
    Array.from({ length: 13 }, (_, i) => fns[i & 7](...args(i))).reduce((a, b) => a ^ b),
  );

/** Nanoseconds for one step, over at least 10 ms. */
function time({ subjects, loop }) {
  const start = process.hrtime.bigint();
  let count = 0;
  let elapsed;
  do {
    loop(subjects, 2048);
    count += 2048;
    elapsed = Number(process.hrtime.bigint() - start);
  } while (elapsed < 1e7);
  return elapsed / count;
}

function heap() {
  globalThis.gc();
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

/** The bytes that a function of three parameters holds with one bound, and that a million steps leave. */
function memory() {
  const f = library.chain(functions[3][0]);
  const kept = new Array(100_000).fill(f);
  const empty = heap();
  for (let i = 0; i < kept.length; i++) kept[i] = f(i);
  const held = (heap() - empty) / kept.length;
  kept.fill(f);
  const before = heap();
  for (let i = 0; i < 1e6; i++) kept[0] = library.named && i & 1 ? f.with({ c: i }) : f(i);
  const left = heap() - before;
  assert.equal(typeof kept[0], "function");
  return { held, left };
}

process.on("message", (title) => process.send(title === "memory" ? memory() : time(all[title])));
process.send(Object.keys(all));
