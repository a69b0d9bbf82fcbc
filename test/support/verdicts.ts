// Argument lists for real generic functions, right and wrong, and what the compiler says of each: in a direct call,
// and through an invocation.

import { errorsOf, USUAL, writeProject } from "./compilers.js";
import { functionsOf } from "./libraries.js";

const HEADER = `import * as toolkit from "es-toolkit";
import * as dates from "date-fns";
import lodash from "lodash";
import { params } from "invocations";
interface User { id: number; role: "admin" | "guest" }
declare class Day extends Date { holiday: boolean }
declare const user: User, users: User[], numbers: number[], words: readonly string[], table: User[][];
declare const day: Day, span: { start: Day; end: Day }, counts: Map<string, number>, anything: any;`;

/** A callback has annotations, since a step cannot type it by the other values. */
const POOL = [
  "users",
  "user",
  "(one: User) => one.id > 1",
  "(one: User) => one.role",
  "(one: User, other: User) => one.id === other.id",
  "(n: number) => n + 1",
  "async (one: User) => one.id > 1",
  '["id"]',
  '["asc"]',
  '"id"',
  '"nope"',
  "2",
  "numbers",
  "words",
  "table",
  "day",
  "span",
  "counts",
  "{ days: 1 }",
  '{ id: 1, role: "admin" }',
  "null",
];

const OPTIONS = { ...USUAL, lib: ["es2023", "dom"], types: ["node"] };

/** For each of `lines`, whether it compiles. */
function accepted(compiler, lines) {
  const folder = writeProject(
    `.cache/verdicts/${compiler}`,
    { "calls.ts": [HEADER, ...lines].join("\n") },
    OPTIONS,
  );
  const errors = errorsOf(compiler, folder);
  const first = HEADER.split("\n").length;
  // Such an error is no verdict: the header is broken, or the compiler gave up.
  const broken = errors.find(({ line, code }) => !(line >= first) || code === "TS2589" || code === "TS2590");
  if (broken) throw new Error(`${lines[broken.line - first]}: ${broken.message}`);
  const refused = new Set(errors.map(({ line }) => line - first));
  return lines.map((_, index) => !refused.has(index));
}

/** Those that take two to four arguments. Of functions with the very same parameters, one stands for all. */
export function genericFunctions() {
  const found = functionsOf(HEADER, ["toolkit", "dates", "lodash"]).flatMap(({ owner, name, signatures }) => {
    const fixed = signatures
      .filter(({ generic }) => generic)
      .map(({ parameters }) => parameters.slice(0, 4))
      .find((parameters) => parameters.length > 1 && !parameters.some(({ rest }) => rest));
    const shape = JSON.stringify(signatures.map(({ parameters }) => parameters.map(({ type }) => type)));
    return fixed
      ? [[shape, { fn: `${owner}.${name}`, parameters: fixed, isOverloaded: signatures.length > 1 }]]
      : [];
  });
  return [...new Map(found).values()];
}

/** Gives each function a list that it takes, place by place, as far as the pool has a value. */
export function withRightList(functions) {
  const subjects = functions.map((one) => ({ ...one, right: [] }));
  for (let place = 0; place < 4; place++) {
    const open = subjects.filter(
      ({ right, parameters }) => right.length === place && place < parameters.length,
    );
    const fits = accepted(
      "typescript-7",
      open.flatMap(({ fn, right, parameters }) =>
        POOL.map(
          (value) => `${fn}(${[...right, value, ...parameters.slice(place + 1).map(() => "anything")]});`,
        ),
      ),
    );
    open.forEach(({ right }, index) => {
      const value = POOL.find((_, which) => fits[index * POOL.length + which]);
      if (value) right.push(value);
    });
  }
  return subjects.filter(
    ({ right, parameters }) =>
      right.length > 1 && parameters.slice(right.length).every(({ optional }) => optional),
  );
}

const FORMS = {
  complete: (id, list) => `whole${id}(${list});`,
  position: (id, list) => `steps${id}${list.map((value) => `(${value})`).join("")};`,
  reverse: (id, list) =>
    `steps${id}${list
      .map((value, place) => `.with({ p${place}: ${value} })`)
      .toReversed()
      .join("")};`,
};

/** In one file, the calls of many more functions take gigabytes. */
const BATCH = 8;

/** A row for each list and form: the call, whether a direct one compiles, and whether this one does. */
export function verdicts(compiler, subjects) {
  const batches = Array.from({ length: Math.ceil(subjects.length / BATCH) }, (_, index) =>
    verdictsOfBatch(compiler, subjects.slice(index * BATCH, (index + 1) * BATCH)),
  );
  return {
    rows: batches.flatMap(({ rows }) => rows),
    undeclared: batches.flatMap(({ undeclared }) => undeclared),
  };
}

function verdictsOfBatch(compiler, subjects) {
  const declarations = subjects.map(({ fn, right, parameters, isOverloaded }, id) => {
    const required = right.map((_, place) => `"p${place}"`);
    // As the function has them, so that a complete call can be its own.
    const own = isOverloaded
      ? required
      : parameters.map(({ optional }, place) => `"p${place}${optional ? "?" : ""}"`);
    return `const whole${id} = params(${own}).build(${fn}), steps${id} = params(${required}).build(${fn});`;
  });
  const lists = subjects.flatMap(({ right, ...subject }, id) =>
    [
      ...new Set(right.flatMap((_, place) => POOL.map((value) => JSON.stringify(right.with(place, value))))),
    ].map((text) => ({ ...subject, id, list: JSON.parse(text) })),
  );
  const forms = Object.entries(FORMS);
  const outcomes = accepted(compiler, [
    ...declarations,
    ...lists.flatMap(({ fn, id, list }) => [`${fn}(${list});`, ...forms.map(([, write]) => write(id, list))]),
  ]);
  const rows = lists.flatMap(({ fn, list, isOverloaded }, index) => {
    const [direct, ...ours] = outcomes.slice(
      declarations.length + index * 4,
      declarations.length + index * 4 + 4,
    );
    return forms.map(([form], which) => ({
      call: `${fn}(${list})`,
      form,
      isOverloaded,
      direct,
      ours: ours[which],
    }));
  });
  return { rows, undeclared: subjects.filter((_, id) => !outcomes[id]).map(({ fn }) => fn) };
}
