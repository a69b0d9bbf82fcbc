// Steps on generic functions, with a direct call as the oracle: on a corpus of an application's functions, and on
// generated ones. docs/performance.md quotes the counts.

import { describe, expect, test } from "vitest";
import { COMPILERS } from "./support/compilers.js";
import { CORPUS } from "./support/corpus.js";
import { generatedCalls } from "./support/generator.js";
import { compare } from "./support/oracle.js";
import { IS_FULL } from "./support/sweep.js";

const FORMS = ["position", "names", "name", "invoke"];
const SEED = 20261224;

const described = (outcomes) =>
  outcomes.map(
    ({ outcome, form, type, values, message = "" }) =>
      `${outcome}, ${form}: ${type} with ${values} ${message}`,
  );

const compiled = (outcomes) =>
  outcomes.filter(({ outcome }) => ["exact", "widened", "other"].includes(outcome));

function expectSameVerdicts(outcomes) {
  expect(described(outcomes.filter(({ outcome }) => outcome.startsWith("wrongly")))).toEqual([]);
  expect(described(compiled(outcomes).filter((one) => !one.annotated || one.misannotated))).toEqual([]);
  expect(outcomes.filter(({ outcome }) => outcome === "refused").length).toBeGreaterThan(
    outcomes.length / 20,
  );
}

test("the corpus has 84 functions", () => expect(new Set(CORPUS.map(({ name }) => name)).size).toBe(84));

describe.each(IS_FULL ? COMPILERS : COMPILERS.slice(-1))("TypeScript %s", (version, name) => {
  test("gives an application's functions the verdict and the result of a direct call", () => {
    const outcomes = compare(
      CORPUS,
      IS_FULL ? FORMS : ["position", "name"],
      name,
      `.cache/corpus/${version}`,
    );
    expectSameVerdicts(outcomes);
    const inexact = compiled(outcomes).filter(({ outcome }) => outcome !== "exact");
    expect(described(inexact.filter(({ reason }) => !reason))).toEqual([]);
    // One place of such a result is widened, and the other is exact.
    const isPartlyWidened = ({ reason, isTrue }) => reason === "literal" && isTrue;
    expect(described(inexact.filter((one) => one.outcome !== "widened" && !isPartlyWidened(one)))).toEqual(
      [],
    );
  });

  test("gives generated functions the verdict of a direct call, and its result or the widened one", () => {
    // The newest compiler is many times quicker than the others.
    const calls = generatedCalls(IS_FULL ? (version === "7" ? 1000 : 250) : 60, SEED);
    const outcomes = compare(calls, FORMS.slice(0, 3), name, `.cache/generated/${version}`);
    expectSameVerdicts(outcomes);
    expect(described(outcomes.filter(({ outcome }) => outcome === "other"))).toEqual([]);
    const exact = outcomes.filter(({ outcome }) => outcome === "exact");
    expect(exact.length).toBeGreaterThan(compiled(outcomes).length * 0.85);
  });
});
