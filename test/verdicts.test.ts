// Real generic functions must accept and refuse what a direct call does. docs/performance.md quotes the counts, and
// docs/limits.md explains each kind of difference.

import { describe, expect, test } from "vitest";
import { COMPILERS } from "./support/compilers.js";
import { IS_FULL } from "./support/sweep.js";
import { genericFunctions, verdicts, withRightList } from "./support/verdicts.js";

const everyNth = (list, step) => list.filter((_, index) => index % step === 0);
const subjects = withRightList(everyNth(genericFunctions(), IS_FULL ? 1 : 8));

/** For each form, the calls on which it differs from a direct call, and how many lists are right and wrong. */
function differences(compiler, functions) {
  const { rows, undeclared } = verdicts(compiler, functions);
  expect(undeclared).toEqual([]);
  return ["complete", "position", "reverse"].map((form) => {
    const calls = (isRight, isAccepted) =>
      rows
        .filter((row) => row.form === form && row.direct === isRight && row.ours === isAccepted)
        .map(({ call }) => call);
    const [accepted, refused] = [calls(false, true), calls(true, false)];
    const right = refused.length + calls(true, true).length;
    const wrong = accepted.length + calls(false, false).length;
    expect(Math.min(right, wrong)).toBeGreaterThan(functions.length);
    if (IS_FULL)
      console.info(`${compiler}, ${form}: ${accepted.length} of ${wrong}, ${refused.length} of ${right}`);
    return { form, accepted, refused, right, wrong };
  });
}

describe.each(IS_FULL ? COMPILERS : COMPILERS.slice(-1))("TypeScript %s", (_, compiler) => {
  test("with one signature, no wrong list is accepted, and at most 5% of the right ones are refused", () => {
    const functions = everyNth(
      subjects.filter(({ isOverloaded }) => !isOverloaded),
      IS_FULL ? 1 : 2,
    );
    for (const { form, accepted, refused, right } of differences(compiler, functions)) {
      expect(accepted, form).toEqual([]);
      expect(refused.length, `${form}: ${refused.join("\n")}`).toBeLessThanOrEqual(
        form === "complete" ? 0 : right * 0.05,
      );
    }
  });

  test("with several, most wrong lists are refused, and at most 5% of the right ones", () => {
    const functions = subjects.filter(({ isOverloaded }) => isOverloaded);
    for (const { form, accepted, refused, right, wrong } of differences(compiler, functions)) {
      expect(accepted.length, form).toBeLessThanOrEqual(wrong * (IS_FULL ? 0.19 : 0.3));
      expect(refused.length, `${form}: ${refused.join("\n")}`).toBeLessThanOrEqual(right * 0.05);
    }
  });
});
