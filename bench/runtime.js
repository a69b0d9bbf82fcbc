// Times each library in its own process. They take turns, so that a slow spell hits them alike.

import { fork } from "node:child_process";
import { once } from "node:events";
import process from "node:process";
import { URL } from "node:url";
import { libraries } from "./subjects.js";

const ROUNDS = Number(process.env.ROUNDS ?? 150);
/** `CASES=bind` runs only the cases with that in their title. */
const CASES = new RegExp(process.env.CASES ?? "");

async function start(name) {
  const child = fork(new URL("worker.js", import.meta.url), [name], { execArgv: ["--expose-gc"] });
  child.on("exit", (code) => code && child.emit("error", new Error(`The worker for ${name} failed.`)));
  const answer = async () => (await once(child, "message"))[0];
  return {
    name: name.split(",")[0],
    child,
    titles: await answer(),
    ask: (question) => (child.send(question), answer()),
  };
}

/** For each case and library, the fastest round in nanoseconds; and each library's memory. */
export async function measureRuntime() {
  const workers = await Promise.all(Object.keys(libraries).map(start));
  const allTitles = [...new Set(workers.flatMap(({ titles }) => titles))];
  const times = {};
  const memory = {};
  try {
    for (let round = 0; round < ROUNDS; round++)
      for (const title of allTitles.filter((one) => CASES.test(one)))
        for (const { name, titles, ask } of workers) {
          const row = (times[title] ??= {});
          if (titles.includes(title)) row[name] = Math.min(row[name] ?? Infinity, await ask(title));
        }
    for (const { name, titles, ask } of workers)
      if (titles.includes("one at a time, 3")) memory[name] = await ask("memory");
  } finally {
    for (const { child } of workers) child.disconnect();
  }
  return { times, memory };
}
