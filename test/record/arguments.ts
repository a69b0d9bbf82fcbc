// Right arguments for the generic functions of es-toolkit, date-fns and Radashi.

export const VALUES = `export interface User { id: number; role: "admin" | "guest" }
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

/** Radashi names its parameters otherwise. */
const RADASHI = [
  [/^(id|get|identity|matcher|toKey|getKey|getGroupId|getId|getter|by)\w*:.*=>/, "(one) => one.id"],
  [/^(condition|predicate|filter|match)\w*:.*=>/, "(one) => !!one"],
  [/^(func|fn|callback): (\(\) =>|T?F\w*$)/, "() => load(1)"],
  [/^(func|fn): .*\.\.\./, "load"],
  [/=>/, "(one) => [one]"],
  [/^(newItem|item|defaultValue|initial|override|initValue|value): /, "user"],
];

const firstMatch = (patterns, text) => patterns.find(([when]) => when.test(text))?.[1];

/** The argument for `parameter` of the function `name` in the library `owner`. */
export const argumentFor = (owner, name, parameter) =>
  (owner === "radashi" && firstMatch(RADASHI, `${parameter.name}: ${parameter.type}`)) ||
  firstMatch(ARGUMENTS, `${name} ${parameter.name}: ${parameter.type}`);

export const isGiven = (parameter) => !parameter.optional || parameter.name === "depth";
