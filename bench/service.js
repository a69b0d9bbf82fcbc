// What the steps of a service with repositories and branded ids cost the compiler, when they are right and when they are not.

import { compile } from "../test/support/compiler.js";

const FUNCTIONS = `import { params } from "invocations";
import type { TaskEither } from "fp-ts/lib/TaskEither.js";
type Brand<Name> = string & { readonly brand: Name };
interface Down { tag: "down"; cause: Error }
interface Missing { tag: "missing"; message: string }
interface Repo<T extends { id: string }> {
  get(id: T["id"]): TaskEither<Down, T | undefined>;
  put(row: T): TaskEither<Down, void>;
  all(): TaskEither<Down, T[]>;
}
declare function get<T extends { id: string }>(repo: Repo<T>, id: T["id"]): TaskEither<Down | Missing, T>;
declare function save<T extends { id: string }>(repo: Repo<T>, row: T): TaskEither<Down, T>;
declare function patch<T extends { id: string }>(row: T, change: Partial<Omit<T, "id">>): T;
declare function sortBy<T, K extends keyof T>(key: K, rows: T[]): T[];
const getting = params("repo", "id").build(get), saving = params("repo", "row").build(save);
const patching = params("row", "change").build(patch), sorting = params("key", "rows").build(sortBy);
`;

/** Each use with a right and a wrong last value, and the arrow function that one would write in the place of the step. */
export const USES = {
  "get(repo)(id)": { step: "getting(repo)", arrow: '(id: Row["id"]) => get(repo, id)', right: "id", wrong: '"raw"' },
  ".bind(get, { repo })(id)": { step: 'params("repo", "id").bind(get, { repo })', arrow: '(id: Row["id"]) => get(repo, id)', right: "id", wrong: '"raw"' },
  "save(repo)(row)": { step: "saving(repo)", arrow: "(row: Row) => save(repo, row)", right: "row", wrong: "id" },
  "patch(row)(change)": { step: "patching(row)", arrow: '(change: Partial<Omit<Row, "id">>) => patch(row, change)', right: '{ role: "admin" }', wrong: '{ role: "owner" }' },
  "sortBy(key)(rows)": { step: 'sorting("role")', arrow: '(rows: Row[]) => sortBy("role", rows)', right: "[row]", wrong: "[id]" },
}; // prettier-ignore

/** The instantiations of a service for that many entities, each with the same `calls`, of which `mistakes` are refused. */
function costOf(entities, calls, mistakes) {
  const parts = Array.from(
    { length: entities },
    (_, id) => `export namespace entity${id} {
  interface Row { id: Brand<${id}>; role: "admin" | "guest"; field${id}: number }
  declare const repo: Repo<Row>, row: Row, id: Row["id"];
  ${calls.map((call, index) => `const result${index} = ${call};`).join("\n")}
}`,
  );
  const { program, errors } = compile({ "service.ts": FUNCTIONS + parts.join("\n") });
  if (errors.length !== mistakes * entities)
    throw new Error(`Unexpected verdict on ${calls}: ${errors[0]?.message}`);
  return program.getInstantiationCount();
}

/** What one use costs for one more entity. `value` is "right" or "wrong". */
export function instantiationsOfUse(name, value) {
  const [one, two] = [1, 2].map((entities) =>
    costOf(entities, [`${USES[name].step}(${USES[name][value]})`], value === "wrong" ? 1 : 0),
  );
  return two - one;
}

/** What all the right uses cost for that many entities. `form` is "step" or "arrow". */
export const instantiationsOfService = (entities, form) =>
  costOf(
    entities,
    Object.values(USES).map((use) => `(${use[form]})(${use.right})`),
    0,
  );
