// What a wrong call costs the compiler. Values of many types go through the generic functions of real libraries.

import { checked } from "./compiler.js";
import { programOf } from "../test/support/compiler.js";
import { functionsOf, LIBRARY_OPTIONS } from "../test/support/libraries.js";

const HEADER = `import * as semver from "semver";
import * as rxjs from "rxjs";
import * as timers from "node:timers";
import * as promised from "node:timers/promises";
import { params } from "invocations";
interface User { id: number; role: "admin" | "guest" }
declare const numbers: number[], user: User, user$: rxjs.Observable<User>;`;

export const OWNERS = ["semver", "rxjs", "timers", "promised"];

const POOL = ["numbers", '"^1"', "user$", "(user: User) => user.id", "2", "{ nope: 1 }", "null"];

/** Lists of `length` values in which each value of the pool stands in each place, beside different neighbours. */
const listsOf = (length) =>
  (length > 1 ? [1, 3] : [1]).flatMap((stride) =>
    POOL.map((_, start) =>
      Array.from({ length }, (_, place) => POOL[(start + place * stride) % POOL.length]),
    ),
  );

/** Each function with a generic signature, and how many values it gets. */
const subjectsOf = (owners) =>
  functionsOf(HEADER, owners).flatMap(({ owner, name, signatures }) => {
    const parameters = signatures.find(({ generic }) => generic)?.parameters.filter(({ rest }) => !rest);
    return parameters?.length ? [{ fn: `${owner}.${name}`, length: Math.min(parameters.length, 3) }] : [];
  });

/**
 * The calls that a direct call refuses, each with the instantiations that its steps add to a program. Each function has
 * a program of its own, so its first call pays for all that is worked out once.
 */
export function wrongCalls(owners) {
  return subjectsOf(owners).flatMap(({ fn, length }) => {
    const lists = listsOf(length);
    const lines = lists.flatMap((list) => [
      `${fn}(${list});`,
      `f${list.map((value) => `(${value})`).join("")};`,
    ]);
    const names = Array.from({ length }, (_, place) => `"p${place}"`);
    const text = [HEADER, `const f = params(${names}).build(${fn});`, ...lines].join("\n");
    const program = programOf({ "mistakes.ts": text }, LIBRARY_OPTIONS);
    const file = program.getSourceFile(program.getRootFileNames()[0]);
    const statements = file.statements.slice(-lines.length);
    const costs = statements.map(({ expression }) => {
      const before = program.getInstantiationCount();
      program.getTypeChecker().getTypeAtLocation(expression);
      return program.getInstantiationCount() - before;
    });
    const errors = program.getSemanticDiagnostics(file);
    const errorsIn = ({ pos, end }) => errors.filter(({ start }) => start >= pos && start < end);
    return lists.flatMap((list, index) =>
      errorsIn(statements[2 * index]).length
        ? {
            call: `${fn}(${list.join(", ")})`,
            instantiations: costs[2 * index + 1],
            isTooDeep: errorsIn(statements[2 * index + 1]).some(({ code }) => code === 2589),
          }
        : [],
    );
  });
}

/** What the compiler of that version reports for a file with `count` wrong calls of semver's `maxSatisfying`. */
export function wrongVersions(count, version) {
  const calls = Array.from(
    { length: count },
    (_, id) => `declare const numbers${id}: (number & { id: ${id} })[];\nhighest(numbers${id})("^1");`,
  );
  const text = `import { params } from "invocations";
import { maxSatisfying } from "semver";
const highest = params("versions", "range").build(maxSatisfying);
${calls.join("\n")}`;
  return checked(text, version, 2 * count);
}
