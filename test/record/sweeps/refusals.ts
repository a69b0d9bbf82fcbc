// Right and wrong argument lists for the generic functions of es-toolkit, date-fns and lodash. Each function gets one
// right list, and then each value of a pool in each position of that list.

import { errorsOf, USUAL, WITH_PLATFORMS, writeProject } from "../../support/compilers.js";
import { functionsOf } from "../../support/libraries.js";
import { dealt } from "../batches.js";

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

/** For each of `lines`, whether it compiles. */
async function accepted(lines) {
  const files = { "calls.ts": [HEADER, ...lines].join("\n") };
  const folder = writeProject(".cache/record/right-lists", files, { ...USUAL, ...WITH_PLATFORMS });
  const first = HEADER.split("\n").length;
  const refused = new Set((await errorsOf("typescript-7", folder)).map(({ line }) => line - first));
  return lines.map((_, index) => !refused.has(index));
}

/** Those that take two to four arguments. Of functions with the very same parameters, one stands for all. */
function genericFunctions() {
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
async function withRightList(functions) {
  const subjects = functions.map((one) => ({ ...one, right: [] }));
  for (let place = 0; place < 4; place++) {
    const open = subjects.filter(
      ({ right, parameters }) => right.length === place && place < parameters.length,
    );
    const fits = await accepted(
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

/** The names as the function has them, so that a complete call can be its own, and with each one required. */
function declarationsOf({ fn, right, parameters, isOverloaded }, id) {
  const required = right.map((_, place) => `"p${place}"`);
  const own = isOverloaded
    ? required
    : parameters.map(({ optional }, place) => `"p${place}${optional ? "?" : ""}"`);
  return `const whole${id} = params(${own}).build(${fn}), steps${id} = params(${required}).build(${fn});`;
}

function callsOf({ fn, right }, id) {
  const lists = right.flatMap((_, place) => POOL.map((value) => right.with(place, value)));
  return [...new Map(lists.map((list) => [list.join(", "), list]))].map(([text, list]) => ({
    title: `${fn}(${text})`,
    direct: `${fn}(${text})`,
    forms: {
      complete: `whole${id}(${text})`,
      position: `steps${id}${list.map((value) => `(${value})`).join("")}`,
      reverse: `steps${id}${list
        .map((value, place) => `.with({ p${place}: ${value} })`)
        .toReversed()
        .join("")}`,
    },
    isVerdictOnly: text !== right.join(", "),
  }));
}

export async function refusals() {
  const lists = dealt(genericFunctions(), 24);
  const subjects = await withRightList(lists.flat());
  return lists
    .map((list) => subjects.filter(({ fn }) => list.some((one) => one.fn === fn)))
    .map((list) => ({
      header: [HEADER, ...list.map(declarationsOf)].join("\n"),
      options: WITH_PLATFORMS,
      calls: list.flatMap(callsOf),
    }));
}
