import { describe, expect, test } from "vitest";
import { IDENTITY } from "../../../test/support/identity.js";
import { checkLines, compileText, lintLines } from "../../../test/support/linting.js";
import { fileOf, MENDED, SETTLED, UNMENDED, WIDENED } from "../../../test/support/typed-cases.js";

checkLines("no-widened-generic", SETTLED, WIDENED);

describe("a suggestion", () => {
  const lines = [...MENDED.map(([before]) => before), ...UNMENDED];
  const reports = lintLines("no-widened-generic", lines);
  const fixes = reports.flatMap(({ suggestions = [] }) => suggestions.map(({ fix }) => fix));
  const mended = fixes.reduceRight(
    (text, { range, text: part }) => text.slice(0, range[0]) + part + text.slice(range[1]),
    fileOf(lines),
  );

  test("is made where the change is mechanical, and nowhere else", () => {
    expect(reports).toHaveLength(lines.length);
    expect(mended).toBe(fileOf([...MENDED.map(([, after]) => after), ...UNMENDED]));
  });

  test("gives the type of the direct call, which the step did not have", () => {
    const errorsIn = (text) => {
      const types = MENDED.map(([, , type]) => type);
      const claimed = text.replace(/const result = .*;(?= }$)/gm, (line) =>
        types.length ? `${line} is<${types.shift()}>()(result);` : line,
      );
      return compileText(`${IDENTITY}\n${claimed}`);
    };
    expect(errorsIn(mended)).toEqual([]);
    expect(errorsIn(fileOf(lines))).toHaveLength(MENDED.length);
  });
});
