// How one step by name grows with the number of names in it.

import process from "node:process";

/** For each count, the nanoseconds for each name in the first step on a declaration, which works out its move. */
export async function measureNames(counts) {
  const { params } = await import("invocations");
  return counts.map((count) => {
    const names = Array.from({ length: count }, (_, index) => `p${index}`);
    const values = Object.fromEntries(names.toReversed().map((name) => [name, 1]));
    let fastest = Infinity;
    for (let round = 0; round < 200; round++) {
      const f = params(...names).build(() => 0);
      const start = process.hrtime.bigint();
      f.with(values);
      fastest = Math.min(fastest, Number(process.hrtime.bigint() - start));
    }
    return [count, fastest / count];
  });
}
