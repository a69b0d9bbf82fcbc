// Writes generic signatures with values for them, from a seed. Most calls are right, and some have a value of another
// type. The generator does not know which: the direct call says so.

import fc from "fast-check";

/** The types that a type parameter stands for, each with a variable, and values that are written out. */
const SUBJECTS = [
  { type: "Order", entity: true, key: "status", written: ['{ id, cents: 1, status: "paid" }', "{ id }"] },
  { type: "User", entity: true, key: "name", written: ['{ id, name: "a", roles: ["admin"] }'] },
  { type: "Row", entity: true, key: "password", written: ['{ id, password: "a" }', '{ id, pasword: "a" }'] },
  { type: "Reply", entity: true, key: "data", written: ["{ id, data: 1 }"] },
  { type: "Readonly<Order>", entity: true, key: "cents", written: [] },
  { type: "Happening", key: "type", written: ['{ type: "placed", order }', '{ type: "placed" }'] },
  { type: "Id", written: ['"raw"'] },
  { type: "Level", written: ["Level.High"] },
  { type: "Status", written: ['"paid"', '"lost"'] },
  { type: "string", written: ['"a"'] },
  { type: "any", written: [] },
];

export const variable = (type) => `(null as unknown as ${type})`;

/** Parameters that show `T`, each with its value for a subject. */
const SHOWING = [
  ["T", (type) => variable(type)],
  ["T[]", (type) => variable(`${type}[]`)],
  ["readonly T[]", (type) => variable(`${type}[]`)],
  ["Repo<T>", (type) => variable(`Repo<${type}>`)],
  ["Cache<string, T>", (type) => variable(`Cache<string, ${type}>`)],
  ["Observable<T>", (type) => variable(`Subject<${type}>`)],
  ["Promise<T>", (type) => variable(`Promise<${type}>`)],
  ["Page<T>", (type) => variable(`Page<${type}>`)],
  ["() => T", (type) => variable(`() => ${type}`)],
  ["new (raw: string) => T", (type) => variable(`new (raw: string) => ${type}`)],
];

/** Later parameters: the type parameter that each adds, its type, and values for a subject. */
const LATER = [
  ["", "number", () => ["1"]],
  ["", "T", ({ type, written }) => [variable(type), ...written]],
  ["", "T[]", ({ type }) => [variable(`${type}[]`)]],
  ["", "Partial<T>", ({ key }) => (key ? ["{}", "{ id }", "{ id, nope: 1 }"] : ["{}"])],
  ["", "(x: T) => boolean", ({ key }) => [key ? `(x) => !x.${key}` : "(x) => !x"]],
  ["U", "U", ({ type }) => [variable(type), "entity", "anything"]],
  [
    "U",
    "(x: T) => U",
    ({ key }) => [
      "(x) => x",
      "(x) => [x]",
      "(x) => JSON.parse(String(x))",
      ...(key ? [`(x) => ({ k: x.${key} })`] : []),
    ],
  ],
  ["U extends T", "(x: T) => x is U", ({ type }) => [`(x): x is ${type} & { seen: true } => !x`]],
  ["K extends keyof T", "K", ({ key }) => [`"${key ?? "nope"}"`]],
  ["A extends unknown[]", "(x: T, ...args: A) => void", () => ["(x: unknown, n: number) => {}"]],
];

/** Results, by the type parameter that they need besides `T`. */
const RESULTS = {
  "": [
    "T", "T[]", "T | undefined", "Readonly<T>", "Partial<T>", 'Omit<T, "id">', "Record<string, T>", "[T, number]",
    "() => T", "(x: T) => boolean", "Promise<T[]>", "Option<T>", "{ one: T; all: Set<T> }", "Observable<T>",
  ],
  U: ["U", "U[]", "U | undefined", "[T, U]", "Map<T, U>", "Readonly<U>", "Either<T, U>", "Observable<U>"],
  K: ["T[K]", "Pick<T, K>", "Omit<T, K>", "Record<K, T>", "K[]"],
  A: ["(...args: A) => T", "A"],
}; // prettier-ignore

/** What `write` makes of `count` series of choices, which are the same for the same seed. */
export const sampled = (count, seed, write) =>
  fc
    .sample(fc.array(fc.noBias(fc.nat(9999)), { minLength: 8, maxLength: 8 }), { numRuns: count, seed })
    .map((numbers, index) => write((list) => list[numbers.pop() % list.length], index));

/** `count` calls, which are the same for the same seed. */
export function generatedCalls(count, seed) {
  return sampled(count, seed, (choose, index) => {
    const subject = choose(SUBJECTS);
    const [first, firstValue] = choose(SHOWING);
    const [added, second, secondValues] = choose(LATER);
    const other = choose([subject, subject, subject, SUBJECTS[index % SUBJECTS.length]]);
    const results = choose([RESULTS[""], RESULTS[added.charAt(0)], RESULTS[added.charAt(0)]]);
    const constraint = choose(subject.entity ? ["", " extends Entity"] : [""]);
    return {
      type: `<T${constraint}${added && `, ${added}`}>(a: ${first}, b: ${second}) => ${choose(results)}`,
      values: [firstValue(subject.type), choose(secondValues(other))],
    };
  });
}
