import { sequenceT } from "fp-ts/lib/Apply.js";
import { Effect, pipe as effectPipe } from "effect";
import * as E from "fp-ts/lib/Either.js";
import { flow, pipe } from "fp-ts/lib/function.js";
import * as O from "fp-ts/lib/Option.js";
import * as RTE from "fp-ts/lib/ReaderTaskEither.js";
import * as RA from "fp-ts/lib/ReadonlyArray.js";
import * as TE from "fp-ts/lib/TaskEither.js";
import * as T from "fp-ts/lib/Task.js";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { thrown } from "../../../test/support/thrown.js";
import { lift, toReader, tryInvoke, tryInvokeAsync } from "../../fp-ts.js";
import {
  curry,
  DeclarationError,
  ExtraArgumentsError,
  InvalidArgumentsError,
  into,
  InvocationError,
  invoke,
  MissingArgumentsError,
  params,
} from "../../index.js";

const all = (...args) => args;
const power = params("n", "e").build((n, e) => n ** e);
const square = power.with({ e: 2 });

test("invocations run in pipe, flow, map, traverse and ap", () => {
  const add = params("a", "b").build((a, b) => a + b);
  expect([pipe(2, add(1)), flow(power, String)(2, 3), pipe(3, into(power, "e"), (cube) => cube(2))]).toEqual([
    3,
    "8",
    8,
  ]);
  expect(pipe([1, 2], RA.map(square), RA.traverse(O.Applicative)(params("x").build(O.some)))).toEqual(
    O.some([1, 4]),
  );
  expect(pipe(O.some(curry(power)), O.ap(O.some(2)), O.ap(O.some(3)))).toEqual(O.some(8));
});

test("the main entry point works in Effect", () => {
  const program = effectPipe(
    Effect.succeed(3),
    Effect.map(square),
    Effect.map(into(power.with({ n: 2 }), "e")),
    Effect.map(curry(power)(1)),
    Effect.map((e) => invoke(power, { n: 5, e })),
  );
  expect([Effect.runSync(program), effectPipe(4, square)]).toEqual([5, 16]);
});

test("toReader injects, so a TaskEither becomes a ReaderTaskEither", async () => {
  const load = toReader(
    params("db", "id")
      .build((db, id) => TE.right(db[id]))
      .with({ id: "a" }),
  );
  expect(await pipe(load, RTE.map(square))({ db: { a: 3 }, id: "ignored", other: 1 })()).toEqual(E.right(9));
  thrown(MissingArgumentsError, () => load({}));
  thrown(InvocationError, () => toReader(all));
});

describe("lift", () => {
  const f = params("a", "b?", ["k", "...more"]).build(all);

  test("fires inside the functor, or leaves the remaining invocation there", () => {
    expect(lift(O.Apply)(power)({ e: O.some(2), n: O.some(5) })).toEqual(O.some(25));
    expect(lift(O.Apply)(power)({ e: O.none, n: O.some(5) })).toEqual(O.none);
    expect(
      pipe(
        lift(O.Apply)(power)({ e: O.some(2) }),
        O.map((g) => g(3)),
      ),
    ).toEqual(O.some(9));
    expect(lift(RA.Apply)(power)({ e: [1, 2], n: [2, 3] })).toEqual([2, 4, 3, 9]);
  });

  test("gathers errors in declared order, further keys last", () => {
    const validation = E.getApplicativeValidation(RA.getSemigroup());
    const effects = { x: E.left(["x"]), k: E.left(["k"]), b: E.right(0), a: E.left(["a"]) };
    expect(lift(validation)(f)(effects)).toEqual(E.left(["a", "k", "x"]));
    expect(lift(E.Apply)(f)(effects)).toEqual(E.left(["a"]));
  });

  test.each([RTE.ApplySeq, RTE.ApplyPar])("runs effects in declared order %#", async (Apply) => {
    const log = [];
    const effect = (name) => (environment) => async () => (log.push(name), E.right(environment + name));
    const task = lift(Apply)(f)({ k: effect("k"), b: effect("b"), a: effect("a") })("!");
    expect(log).toEqual([]);
    expect([await task(), log]).toEqual([E.right(["!a", "!b", { k: "!k" }]), ["a", "b", "k"]]);
  });

  describe.each([1, 2, 3, 4, 6])("with %i tasks, beside sequenceT", (size) => {
    const names = Array.from({ length: size }, (_, index) => `p${index}`);

    /** Later tasks end sooner, and the odd ones fail. */
    async function observe(join) {
      const log = [];
      const task = (name, index) => async () => {
        log.push(`start ${name}`);
        for (let turn = index; turn < size; turn++) await new Promise(setImmediate);
        log.push(`end ${name}`);
        return index % 2 ? E.left([name]) : E.right(name);
      };
      return { result: await join(names.map(task))(), log };
    }
    const both = async (Apply) => [
      await observe((tasks) =>
        lift(Apply)(params(...names).build((...args) => args))(
          Object.fromEntries(names.map((name, index) => [name, tasks[index]]).reverse()),
        ),
      ),
      await observe((tasks) => sequenceT(Apply)(...tasks)),
    ];

    test.each([T.ApplySeq, TE.ApplySeq])("sequential ones run in the same order %#", async (Apply) => {
      const [ours, theirs] = await both(Apply);
      expect(ours).toEqual(theirs);
    });

    test.each([T.ApplyPar, TE.ApplyPar, TE.getApplicativeTaskValidation(T.ApplyPar, RA.getSemigroup())])(
      "parallel ones all start before any ends, and give the same result %#",
      async (Apply) => {
        const [ours, theirs] = await both(Apply);
        expect(ours.result).toEqual(theirs.result);
        expect(ours.log.slice(0, size).sort()).toEqual(names.map((name) => `start ${name}`));
      },
    );
  });

  test("refuses a wrong name even if no value comes, and what it cannot lift", () => {
    thrown(ExtraArgumentsError, () => lift(O.Apply)(power)({ x: O.none }));
    thrown(InvocationError, () => lift(O.Apply)(power)({}));
    thrown(InvocationError, () => lift(O.Apply)(power)(null));
    thrown(InvocationError, () => lift(O.Functor));
  });
});

describe("tryInvoke and tryInvokeAsync", () => {
  const schemas = { n: z.number() };

  test("give the result as Right and bad input as Left", async () => {
    for (const run of [tryInvoke(square, schemas), (input) => tryInvokeAsync(square, schemas)(input)()]) {
      expect(await run({ n: 3 })).toEqual(E.right(9));
      expect((await run({ n: 3, x: 1 })).left).toBeInstanceOf(InvalidArgumentsError);
    }
    expect(tryInvoke(square, schemas, { unknown: "ignore" })({ n: 3, x: 1 })).toEqual(E.right(9));
  });

  test("leave the function's own exceptions alone, even an InvalidArgumentsError", async () => {
    const error = new InvalidArgumentsError("inner");
    const fail = params("n").build(() => {
      throw error;
    });
    expect(thrown(InvalidArgumentsError, () => tryInvoke(fail, schemas)({ n: 1 }))).toBe(error);
    await expect(tryInvokeAsync(fail, schemas)({ n: 1 })()).rejects.toBe(error);
  });

  test("only the task awaits, and it runs nothing until it is called", async () => {
    let runs = 0;
    const count = params("n").build(async (n) => (runs += n));
    const slow = { n: z.number().refine(async () => true) };
    thrown(DeclarationError, () => tryInvoke(count, slow)({ n: 1 }));
    const task = tryInvokeAsync(count, slow)({ n: 1 });
    await new Promise(setImmediate);
    expect([runs, await task(), await task()]).toEqual([0, E.right(1), E.right(2)]);
  });
});

test("an invocation that is used as a Reader says to use toReader", () => {
  const load = params("id", ["db"]).build((id, { db }) => [id, db]);
  const environment = { db: "pg", log: [] };
  expect(() => load(7)(environment)).toThrow(/Unknown name: "log".*toReader/);
  expect(toReader(load(7))(environment)).toEqual([7, "pg"]);
});
