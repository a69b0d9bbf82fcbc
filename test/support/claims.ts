// Claims that a form of this library has exactly the type of a direct call, one to a line, for every
// generic function of es-toolkit and date-fns and every overloaded one of Node and the DOM.

import { functionsOf } from "./libraries.js";

const HEADER = `import { pipe } from "fp-ts/lib/function.js";
import { params } from "invocations";
type Same<A, B> = (<T>() => T extends A ? 1 : 0) extends <T>() => T extends B ? 1 : 0 ? true : false;
declare function same<A, B>(direct: A, ours: B, ...proof: Same<A, B> extends true ? [] : [never]): void;
`;

/** `byFunction` has the claim, or the claims, of each function. Each value is exported, so that its type is emitted too. */
function file(header, byFunction) {
  const lines = (HEADER + header).split("\n");
  const labels = lines.map(() => "header");
  byFunction.flat().forEach(({ label, before = "", direct, forms }, index) => {
    lines.push(`${before} const direct${index} = ${direct};`);
    labels.push(`${label} direct`);
    for (const [form, code] of Object.entries(forms)) {
      lines.push(`export const ${form}${index} = ${code}; same(direct${index}, ${form}${index});`);
      labels.push(`${label} ${form}`);
    }
  });
  return { text: lines.join("\n"), labels, count: byFunction.length };
}

/** The claims of every function, and those of every eighth one. */
const files = (header, byFunction) => ({
  all: file(header, byFunction),
  sample: file(
    header,
    byFunction.filter((_, index) => index % 8 === 0),
  ),
});

export const GENERIC_HEADER = `import * as toolkit from "es-toolkit";
import * as dates from "date-fns";
export interface User { id: number; role: "admin" | "guest" }
export class Day extends Date { holiday = false }
declare const user: User, users: User[], day: Day, days: Day[], span: { start: Day; end: Day };
declare const load: (id: number) => Promise<User>, ids: { id: number }[], roles: User["role"][], table: User[][];`;

/** An argument, by the first pattern that `function name: type` matches. Callbacks have no annotations. */
const ARGUMENTS = [
  [/^zipObject keys/, "roles"],
  [/^unzipWith target/, "table"],
  [/^unzipWith/, "(one, other) => one.id + other.id"],
  [/^withTimeout run/, "() => load(1)"],
  [/^(differenceBy|differenceWith|intersectionBy|intersectionWith) secondArr/, "ids"],
  [/^flatMapAsync callback/, "async (one) => [one.role]"],
  [/^forEachAsync callback/, "async (one) => void one.id"],
  [/^filterAsync predicate/, "async (one) => one.id > 1"],
  [/^mapAsync callback/, "async (one) => one.role"],
  [/Async getNew/, "async (value) => value.toString()"],
  [/ (getNewKey|getNewValue|cloneValue|merge):/, "(value) => value.toString()"],
  [/ (shouldOmit|shouldPick):|^findKey predicate/, "(value) => value === 1"],
  [/ compareKeys:/, "(one, other) => one.localeCompare(other)"],
  [/ are\w+Equal:/, "(one, other) => one.id === other.id"],
  [/=> boolean$/, "(one) => one.id > 1"],
  [/=> K$/, "(one) => one.role"],
  [/ criteria:/, '["role", (one) => one.id]'],
  [/ (mapper|iteratee|getValue):/, "(one) => one.id"],
  [/ orders:/, '["asc"]'],
  [/ keys:/, '["id"]'],
  [/: F$/, "load"],
  [/ source:/, "{ admin: true }"],
  [/ (obj|object|target):/, "user"],
  [/ values: T\[\]/, "user"],
  [/: (readonly )?number\[\]/, "[0]"],
  [/ dates:/, "days"],
  [/\[\]$/, "users"],
  [/ interval:/, "span"],
  [/ duration:/, "{ days: 1 }"],
  [/ values: DateValues/, "{ year: 2000 }"],
  [/ (amount|value|day|depth):|: number( \| undefined)?$/, "2"],
  [/: string$/, '"text"'],
  [/./, "day"],
];

export const argumentFor = (name, parameter) =>
  ARGUMENTS.find(([when]) => when.test(`${name} ${parameter.name}: ${parameter.type}`))[1];

export const isGiven = (parameter) => !parameter.optional || parameter.name === "depth";

export const namesOf = (parameters) =>
  `params(${parameters.map((one) => `"${one.rest ? "..." : ""}${one.name}${one.optional ? "?" : ""}"`)})`;

export const isGeneric = ({ signatures }) =>
  signatures.some(({ generic, parameters }) => generic && parameters.length > 1);

export function genericClaims() {
  const functions = functionsOf(GENERIC_HEADER, ["toolkit", "dates"]).filter(isGeneric);
  const single = functions.filter(({ signatures }) => signatures.length === 1);
  const claims = single.map(({ owner, name, signatures: [{ parameters }] }) => {
    const given = parameters.filter(isGiven);
    const values = given.map((one) => argumentFor(name, one));
    const names = namesOf(parameters);
    const entries = given.map(
      (one, index) => `${one.name}: ${one.rest ? `[${values[index]}]` : values[index]}`,
    );
    const fn = `${owner}.${name}`;
    return {
      label: name,
      direct: `${fn}(${values})`,
      forms: {
        pipeable: `pipe(${values[0]}, ${names}.pipeable(${fn})(${values.slice(1)}))`,
        named: `${names}.named(${fn})({ ${entries} })`,
        build: `${names}.build(${fn})(${values})`,
      },
    };
  });
  return {
    ...files(GENERIC_HEADER, claims),
    overloaded: functions.length - single.length,
  };
}

const MODULES = { fs: "fs", promises: "fs/promises", cryptography: "crypto", util: "util" };
const OBJECTS = {
  canvas: "CanvasRenderingContext2D",
  form: "FormData",
  element: "Element",
  page: "Document",
  frame: "Window",
};

const OVERLOADED_HEADER = [
  ...Object.entries(MODULES).map(([name, path]) => `import * as ${name} from "node:${path}";`),
  ...Object.entries(OBJECTS).map(([name, type]) => `declare const ${name}: ${type};`),
].join("\n");

const upTo = (count) => Array.from({ length: count }, (_, index) => index);

/** Each overload is called with all its parameters, and with only the required ones. The values have its own types. */
function overloadClaims({ owner, name, signatures }) {
  const fn = `${owner}.${name}`;
  const pattern = signatures.map((_, index) => `(...args: infer Args${index}): unknown`).join(";");
  return signatures.flatMap(({ parameters }, overload) => {
    const counts = [
      parameters.filter(({ rest }) => !rest),
      parameters.filter(({ optional, rest }) => !optional && !rest),
    ];
    return [...new Set(counts.map(({ length }) => length))].filter(Boolean).map((count) => {
      const args = `${owner}_${name}_${overload}_${count}`;
      const values = upTo(count).map((index) => `${args}[${index}]`);
      const names = `params(${upTo(count).map((index) => `"p${index}"`)})`;
      const f = `${args}_f`;
      const steps = values.map((value, index) => `.with({ p${index}: ${value} })`);
      return {
        label: `${fn} ${overload + 1}/${count}`,
        before:
          `declare const ${args}: typeof ${fn} extends { ${pattern} } ? Required<Args${overload}> : never;` +
          `export const ${f} = ${names}.${owner in OBJECTS ? `method(${owner}, "${name}")` : `build(${fn})`};`,
        direct: `${fn}(${values})`,
        forms: {
          position: f + values.map((value) => `(${value})`).join(""),
          name: f + steps.join(""),
          reverse: f + steps.toReversed().join(""),
        },
      };
    });
  });
}

export function overloadedClaims() {
  const functions = functionsOf(OVERLOADED_HEADER, Object.keys({ ...MODULES, ...OBJECTS })).filter(
    ({ signatures }) => signatures.length > 1,
  );
  const generic = functions.filter(({ signatures }) => signatures.some((one) => one.generic));
  const others = functions.filter((one) => !generic.includes(one));
  const claims = others.map(overloadClaims);
  return {
    ...files(OVERLOADED_HEADER, claims),
    calls: claims.flat().length,
    generic: generic.length,
  };
}
