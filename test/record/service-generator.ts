// Writes the signatures of a service with repositories and branded ids, with values for them, from a seed. Beside those of
// generator.ts, they have parameters that the search cannot rebuild, and results that a widened type would make untrue.

import { sampled, variable } from "./generator.js";

/** The types that these signatures need beside those of the application. */
export const SERVICE = `type Brand<Name> = string & { readonly brand: Name };
interface Member { id: Brand<"member">; name: string; role: "admin" | "guest"; note?: string }
interface Invoice { id: Brand<"invoice">; cents: number; status: Status; meta: unknown; address: { city: string; zip?: string } }
type Ticket = { id: Brand<"ticket">; title: string; level: 1 | 2 | 3; tags: ("bug" | "idea")[] };
interface Missing { tag: "missing"; message: string }
interface Down { tag: "down"; cause: Error; tries: number }
interface Store<T extends { id: string }> { get(id: T["id"]): TaskEither<Down, T | undefined>; put(row: T): TaskEither<Down, void> }
declare class Batcher<T> { private send: (row: T) => void; add(row: T): void }
interface Sink<T> { write: (row: T) => void; closed: boolean }
type Patch<T> = { [K in keyof T]?: T[K] };
type Draft<T> = { [K in keyof T as K extends "id" ? never : K]: T[K] };
type Filter<T> = { [K in keyof T]?: T[K] | { among: T[K][] } };
type Nullable<T> = { [K in keyof T]: T[K] | null };
type DeepPartial<T> = { [K in keyof T]?: T[K] extends object ? DeepPartial<T[K]> : T[K] };
type Frozen<T> = T extends string | number | boolean ? T : T extends object ? { readonly [K in keyof T]: Frozen<T[K]> } : T;`;

/** Each entity has a key with a literal for it, a literal that it lacks, and its other required members. */
const ENTITIES = [
  { type: "Member", key: "role", right: '"admin"', wrong: '"owner"', others: 'name: "a"' },
  { type: "Invoice", key: "status", right: '"paid"', wrong: '"lost"', others: 'cents: 1, meta: { a: 1 }, address: { city: "a" }' },
  { type: "Ticket", key: "level", right: "2", wrong: "4", others: 'title: "a", tags: ["bug"]' },
]; // prettier-ignore

/** Parameters that show `T`, as a type in which `T` is replaced by the entity. */
const DATA = ["T", "T[]", "readonly T[]", "Repo<T>", "Store<T>", "Page<T>"];

const idOf = ({ type }) => variable(`${type}["id"]`);

/** Objects with some of an entity's keys: right ones, and with a wrong literal, a misspelt key, and the id. */
const changes = (entity, { key, right, wrong, others } = entity) => [
  `{ ${key}: ${right} }`,
  `{ ${key}: ${right}, ${others} }`,
  `{ ${key}: ${wrong}, ${others} }`,
  `{ ${key}: ${right}, ${others}, nope: 1 }`,
  `{ ${key}: ${right}, ${others}, id: ${idOf(entity)} }`,
  `{ ${key}: ${variable("string")}, ${others}, id: ${idOf(entity)} }`,
  "{}",
  variable(entity.type),
];

const keys = ({ key }) => [`"${key}"`, '"id"', '"nope"'];

/** The other parameter: the type parameter that it adds, its type, and values for an entity. */
const OTHER = [
  ["", "T", changes],
  ["", 'Partial<Omit<T, "id">>', changes],
  ["", "Readonly<Partial<T>>", changes],
  ["", 'Required<Omit<T, "id" | "note">>', changes],
  ["", 'Omit<T, "id"> & { id?: T["id"] }', changes],
  ["", "Patch<T>", changes],
  ["", "Draft<T>", changes],
  ["", "Draft<T>[]", (entity) => changes(entity).map((change) => `[${change}]`)],
  ["", "Nullable<Draft<T>>", changes],
  ["", "DeepPartial<T>", (entity) => [...changes(entity), '{ address: { zip: "a" } }', '{ address: { zip: "a", zap: 1 } }']],
  ["", "Filter<T>", (entity) => [...changes(entity), `{ ${entity.key}: { among: [${entity.right}] } }`]],
  ["", "{ where: Filter<T>; limit?: number }", (entity) => [...changes(entity).map((change) => `{ where: ${change} }`), "{ where: {}, limt: 1 }"]],
  ["", 'Partial<Record<keyof T, "asc" | "desc">>', ({ key }) => [`{ ${key}: "asc" }`, `{ ${key}: "up" }`, `{ ${key}: "asc", nope: "asc" }`]],
  ["", "{ orderBy?: keyof T; limit?: number }", (entity) => keys(entity).map((key) => `{ orderBy: ${key} }`)],
  ["", "{ columns: (keyof T)[] }", (entity) => keys(entity).map((key) => `{ columns: [${key}] }`)],
  ["", "keyof T", keys],
  ["K extends keyof T", "K", keys],
  ["K extends keyof T", "K[]", (entity) => keys(entity).map((key) => `[${key}]`)],
  ["", 'T["id"]', (entity) => [idOf(entity), '"raw"', variable('Brand<"other">')]],
  ['I extends T["id"]', "I", (entity) => [idOf(entity), '"raw"']],
  ["", "(row: T) => void", ({ type }) => [`(row: ${type}) => {}`, "(row: Date) => {}"]],
]; // prettier-ignore

/** Results, by the type parameter that they need besides `T`. */
const RESULTS = {
  "": [
    "T", "Promise<T[]>", "Either<Missing, T>", "TaskEither<Down | Missing, T>", "{ row: T; problem: Missing; count: number }",
    "Promise<T | Missing>", 'Map<T["id"], Down>', "Batcher<T>", "Promise<Batcher<T>>", "Sink<T>", "(row: T) => void",
    "(change: Patch<T>) => T", '(id: T["id"]) => Either<Missing, T>', "{ rows: T[]; add: (row: T) => void }",
    "Readonly<Partial<T>>", "Draft<T>", "Frozen<T>", "Subject<T>",
  ],
  K: ["T[K][]", "Pick<T, K>", "(value: T[K]) => T", "Either<Missing, T[K]>", "Sink<T[K]>", "Partial<Pick<T, K>>"],
  I: ["Either<Missing, I>", "(id: I) => T"],
}; // prettier-ignore

/** `count` calls, which are the same for the same seed. In a third of them the data comes last. */
export const serviceCalls = (count, seed) =>
  sampled(count, seed, (choose) => {
    const entity = choose(ENTITIES);
    const data = choose(DATA);
    const [added, other, values] = choose(OTHER);
    const result = choose(choose([RESULTS[""], RESULTS[added.charAt(0)], RESULTS[added.charAt(0)]]));
    const needsId = /Store|T\["id"\]/.test(added + data + other + result);
    const constraint = choose(needsId ? [" extends { id: string }"] : ["", " extends { id: string }"]);
    const parameters = [
      [`data: ${data}`, variable(data.replace("T", entity.type))],
      [`other: ${other}`, choose(values(entity))],
    ];
    const ordered = choose([parameters, parameters, parameters.toReversed()]);
    return {
      type: `<T${constraint}${added && `, ${added}`}>(${ordered.map(([one]) => one).join(", ")}) => ${result}`,
      values: ordered.map(([, value]) => value),
    };
  });
