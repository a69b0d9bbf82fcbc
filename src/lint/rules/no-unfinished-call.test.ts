import { describe } from "vitest";
import { check, checkLines, imported } from "../../../test/support/linting.js";
import { FINISHED, MEANT, UNFINISHED, UNMEANT } from "../../../test/support/typed-cases.js";
import { noUnfinishedCall } from "./no-unfinished-call.js";

checkLines("no-unfinished-call", FINISHED, UNFINISHED);

describe("strict", () => {
  checkLines("no-unfinished-call", MEANT, UNMEANT, { strict: true });

  const code = (step) => `const f = params("a", "b").build(Math.pow); console.log(${step});`;
  const spelt = ([step, meant]) => ({
    code: code(step),
    options: [{ strict: true }],
    errors: [{ messageId: "unmeant", suggestions: [{ messageId: "spell", output: imported(code(meant)) }] }],
  });
  check(noUnfinishedCall, ["typed"], {
    invalid: [
      ["f(1)", "f.partial(1)"],
      ["f.with({ b: 1 })", "f.prepare({ b: 1 })"],
    ].map(spelt),
  });
});
