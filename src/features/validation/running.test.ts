import { setImmediate } from "node:timers/promises";
import * as v from "valibot";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import * as mini from "zod/mini";
import { z as z3 } from "zod/v3";
import { echo, ENTRIES, through } from "../../../test/support/entries.js";
import { DeclarationError, InvalidArgumentsError, params, validated, validatedAsync } from "../../index.js";

const CHECKED = {
  Zod: (check) => z.string().refine(check),
  "Zod Mini": (check) => mini.string().check(mini.refine(check)),
  "Zod 3": (check) => z3.string().refine(check),
  Valibot: (check) => v.pipeAsync(v.string(), v.checkAsync(check)),
};

describe.each(ENTRIES.filter(([name]) => name.endsWith("Async")))("%s", (_, make) => {
  const { run, kinds } = through(make);

  describe.each(Object.entries(CHECKED))("with %s", (_, checked) => {
    test.each([{ code: "A" }, new URLSearchParams("code=A")])("redeems a code once %#", async (input) => {
      const codes = new Set("A");
      const redeem = vi.fn(async (code) => codes.delete(code));
      const setUp = [["code"], { code: checked(redeem) }, input, { form: true }];
      expect(await run(...setUp)).toEqual(["A"]);
      expect(await kinds(...setUp)).toEqual(["code invalid"]);
      expect(redeem).toHaveBeenCalledTimes(2);
    });

    // Vitest fails a run that leaves a rejection unhandled.
    test("passes one rejection on, and leaves none behind", async () => {
      const fail = vi.fn(() => Promise.reject(new Error("down")));
      await expect(run(["a", "b"], { a: checked(fail), b: checked(fail) }, { a: "", b: "" })).rejects.toThrow(
        "down",
      );
      await setImmediate();
      expect(fail).toHaveBeenCalledTimes(2);
    });
  });
});

describe.each([validated, validatedAsync])("onInvalid of %o", (make) => {
  const schemas = { n: z.number() };
  const onInvalid = (error) => error.issues.map(({ kind }) => kind);
  const run = async (fn, input) => make(params("n").build(fn), schemas, { onInvalid })(input);

  test("gives its result in place of the throw", async () =>
    expect([await run(echo, { n: 1 }), await run(echo, {}), await run(echo, null)]).toEqual([
      [1],
      ["missing"],
      ["invalid"],
    ]));

  test("never gets what the function throws", async () => {
    const inner = () => validated(params("n").build(echo), schemas)({});
    await expect(run(inner, { n: 1 })).rejects.toBeInstanceOf(InvalidArgumentsError);
  });

  test("must be a function", () =>
    expect(() => make(params("n").build(echo), schemas, { onInvalid: 1 })).toThrow(DeclarationError));
});
