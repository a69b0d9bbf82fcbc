import { asFunction, asValue, createContainer } from "awilix";
import { expect, test } from "vitest";
import { thrown } from "../../../test/support/thrown.js";
import { toReader } from "../../fp-ts.js";
import { inject, injectFrom, MissingArgumentsError, params, pick, provide } from "../../index.js";

const f = params("db", "port?", "debug?").build((db, port = 1, debug = false) => [db, port, debug]);

function container() {
  let made = 0;
  return createContainer().register({ db: asFunction(() => `db${++made}`), port: asValue(80) });
}

test.each([
  ["inject", (cradle) => inject(f, cradle)],
  ["provide", (cradle) => provide(f, cradle)()],
  ["pick", (cradle) => f.with(pick(f, cradle))],
  ["toReader", (cradle) => toReader(f)(cradle)],
])("%s reads an awilix cradle once, and never for a name that it lacks", (_, use) => {
  expect(use(container().cradle)).toEqual(["db1", 80, false]);
  expect(
    use(
      container()
        .createScope()
        .register({ debug: asValue(true) }).cradle,
    ),
  ).toEqual(["db1", 80, true]);
});

test("a name that the container lacks is missing, and nothing is made", () => {
  const { cradle } = container();
  expect(
    thrown(MissingArgumentsError, () => inject(params("db", "log").build(String), cradle)).names,
  ).toEqual(["log"]);
  expect(cradle.db).toBe("db1");
});

test("a container serves as a resolver", () => {
  const { hasRegistration: has, resolve: get } = container();
  expect(injectFrom(f, { has, get })).toEqual(["db1", 80, false]);
});
