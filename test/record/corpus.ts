// Generic functions as an application has them, each with calls. A direct call says which of those are right, and what
// they give.

import ts from "typescript";

const SIGNATURES = `
find <T>(repo: Repo<T>, id: Id) => Promise<T | undefined>
  repo ; id
  repo ; "raw"
findEntity <T extends Entity>(repo: Repo<T>, id: Id) => Promise<T | undefined>
  userRepo ; id
require <T extends Entity>(repo: Repo<T>, id: Id) => TaskEither<Error, T>
  repo ; id
findAll <T>(repo: Repo<T>, ids: readonly Id[]) => Promise<T[]>
  repo ; ids
save <T>(repo: Repo<T>, row: T) => Promise<T>
  repo ; order
  repo ; { id, cents: 1, status: "paid" }
  repo ; { id }
  repo ; { id, cents: 1, status: "paid", extra: 1 }
  repo ; { id, cents: 1, status: "lost" }
  repo ; entity
  repo ; user
saveAll <T>(repo: Repo<T>, rows: T[]) => Promise<number>
  repo ; orders
  repo ; [{ id, cents: 1, status: "paid" }]
  repo ; users
create <T extends Entity>(repo: Repo<T>, draft: Omit<T, "id">) => Promise<T>
  repo ; { cents: 1, status: "open" }
  repo ; { cents: 1 }
patch <T extends Entity>(repo: Repo<T>, id: Id, change: Partial<T>) => Promise<T>
  repo ; id ; { status: "paid" }
  repo ; id ; { cents: "1" }
update <T>(row: T, change: Partial<T>) => T
  order ; { status: "paid" }
  order ; { cents: 1, cnets: 2 }
  order ; change
  order ; {}
modify <T>(row: T, change: (row: T) => T) => T
  order ; (one) => ({ ...one, cents: 2 })
  order ; (one) => ({ ...one, status: "paid" })
  letter ; (one) => one
touch <T extends Entity>(row: T, at: Date) => T & { at: Date }
  order ; new Date()
count <T>(xs: T[], status: (x: T) => Status) => Record<Status, T[]>
  orders ; (one) => one.status
copy <T>(from: Repo<T>, to: Repo<T>) => Promise<T[]>
  repo ; repo
  repo ; userRepo
join <A, B>(left: Repo<A>, right: Repo<B>) => Promise<[A, B][]>
  repo ; userRepo
logged <T>(repo: Repo<T>, label: string) => Repo<T>
  repo ; "a"
openRepo <T>(table: string, seed: T[]) => Repo<T>
  "a" ; orders
where <T, K extends keyof T>(repo: Repo<T>, key: K, value: T[K]) => Promise<T[]>
  repo ; "status" ; "paid"
  repo ; "status" ; 1
  repo ; "nope" ; 1
query <T>(repo: Repo<T>, query: { where: Partial<T>; limit?: number }) => Promise<T[]>
  repo ; { where: { status: "paid" }, limit: 1 }
  repo ; { where: { staus: "paid" } }
sort <T>(xs: T[], by: { key: keyof T; down?: boolean }) => T[]
  orders ; { key: "cents" }
  orders ; { key: "cnets" }
oneOf <T extends string>(all: readonly T[], text: string) => T | undefined
  ["a", "b"] ; text
entries <K, V>(map: Map<K, V>, most: number) => [K, V][]
  new Map<Row, Entity>() ; 1
cached <K, V>(cache: Cache<K, V>, load: (key: K) => V) => (key: K) => V
  cache ; (key) => (key.length ? order : order)
  cache ; (key) => ({ id, cents: key.length, status: "open" })
peek <K, V>(cache: Cache<K, V>, key: K) => V | undefined
  cache ; text
  cache ; 1
remember <K, V>(cache: Cache<K, V>, key: K, value: V) => Cache<K, V>
  cache ; "a" ; order
  cache ; "a" ; { id }
emit <E>(bus: Bus<E>, event: E) => void
  bus ; { type: "placed", order }
  bus ; { type: "placed" }
  bus ; { type: "lost" }
  bus ; happening
listen <E>(bus: Bus<E>, handle: (event: E) => void) => () => void
  bus ; (event) => event.type
  bus ; (event) => event.nope
on <K extends keyof Events>(name: K, handle: (payload: Events[K]) => void) => K
  "paid" ; (payload: { receipt: string }) => payload.receipt
select <T, U>(source: Observable<T>, f: (x: T) => U) => Observable<U>
  order$ ; (one) => one.cents
  order$ ; (one) => ({ ...one, seen: true })
limit <T>(source: Observable<T>, n: number) => Observable<T>
  order$ ; 2
keep <T>(source: Observable<T>, test: (x: T) => boolean) => Observable<T>
  order$ ; (one) => one.cents > 1
firstOf <T>(source: Observable<T>, ms: number) => Promise<T>
  happening$ ; 2
next <T>(subject: Subject<T>, value: T) => T
  happening$ ; { type: "paid", receipt: "r" }
  happening$ ; { type: "paid" }
starting <T>(label: string, value: T) => MonoTypeOperatorFunction<T>
  "a" ; 1
drain <T>(source: AsyncIterable<T>, most: number) => Promise<T[]>
  feed ; 2
map <T, U>(xs: readonly T[], f: (x: T) => U) => U[]
  texts ; (one) => JSON.parse(one)
  anys ; (one) => String(one)
  ports ; (one) => Object.freeze(one)
  rows ; (one) => ({ id: one.id })
  orders ; (one) => one.note
  orders ; (one) => one.status
mapAsync <T, U>(xs: T[], f: (x: T) => Promise<U>) => Promise<U[]>
  ids ; (one) => load(one)
flatMap <T, U>(xs: T[], f: (x: T) => U[]) => U[]
  users ; (one) => one.roles
filter <T, S extends T>(xs: T[], test: (x: T) => x is S) => S[]
  maybes ; (x): x is Order => x !== null && x.cents > 1
search <T>(xs: T[], test: (x: T) => boolean) => T | undefined
  elements ; (x) => x.hidden === true
  happenings ; (x) => x.type === "paid"
compact <T>(xs: (T | null | undefined)[], most: number) => T[]
  maybes ; 2
present <T>(value: T, what: string) => NonNullable<T>
  maybes[0] ; "a"
orDefault <T>(value: T | undefined, fallback: T) => T
  order.note ; "none"
orOther <T, D>(xs: T[], other: D) => T | D
  orders ; user
  orders ; null
push <T>(xs: T[], x: T) => T[]
  orders ; { id }
  orders ; { id, cents: 1, status: "open" }
  ids ; "raw"
  ids ; id
  [1] ; 2
  [{ a: 1 }] ; { a: 2 }
  [level] ; Level.Low
groupBy <K extends PropertyKey, T>(items: Iterable<T>, key: (item: T, index: number) => K) => Partial<Record<K, T[]>>
  orders ; (one) => one.status
indexBy <T, K extends string>(xs: T[], key: (x: T) => K) => Record<K, T>
  orders ; (one) => one.status
  orders ; (one) => String(one.cents)
toMap <T, K>(xs: T[], key: (x: T) => K) => Map<K, T>
  orders ; (one) => one.id
uniqueBy <T, K>(xs: T[], key: (x: T) => K) => T[]
  rows ; (one) => ({ id: one.id })
partition <T>(xs: T[], test: (x: T) => boolean) => [T[], T[]]
  orders ; (one) => one.cents > 1
pluck <T, K extends keyof T>(xs: T[], key: K) => T[K][]
  orders ; "status"
  orders ; "nope"
get <T, K extends keyof T>(from: T, key: K) => T[K]
  reply ; "data"
  order ; "note"
pick <T, K extends keyof T>(from: T, keys: K[]) => Pick<T, K>
  order ; ["id", "cents"]
omit <T, K extends keyof T>(from: T, keys: K[]) => Omit<T, K>
  row ; ["password"]
keysOf <T extends object>(from: T, sorted: boolean) => (keyof T)[]
  order ; true
freeze <T>(x: T, depth: number) => Readonly<T>
  order ; 1
complete <T>(x: T, depth: number) => Required<T>
  order ; 1
diff <T>(before: T, after: T) => Partial<T>
  order ; order
withoutId <T extends Entity>(why: string, row: T) => Omit<T, "id">
  "a" ; order
idOf <T extends Entity>(why: string, row: T) => T["id"]
  "a" ; order
stamp <T extends object>(row: T, at: Date) => { row: T; at: Date }
  order ; new Date()
merge <A extends object, B extends object>(a: A, b: B) => A & B
  order ; change
getter <T>(from: T, tag: string) => <K extends keyof T>(key: K) => T[K]
  order ; "a"
revive <T>(raw: string, Class: new (raw: string) => T) => T
  "a" ; Date
  "a" ; URL
parse <T>(parser: Parser<T>, input: unknown) => Outcome<T, string>
  parser ; 1
unwrap <T, E>(outcome: Outcome<T, E>, recover: (error: E) => T) => T
  outcome ; (error) => (error.message ? order : order)
paginate <T>(size: number, xs: T[]) => Page<T>
  2 ; users
mapPage <T, U>(page: Page<T>, f: (x: T) => U) => Page<U>
  page ; (one) => one.name
flatten <T>(tree: Tree<T>, depth: number) => T[]
  tree ; 1
leaf <T>(depth: number, value: T) => Tree<T>
  1 ; order
lookUp <K, V>(map: ReadonlyMap<K, V>, key: K) => Option<V>
  byId ; id
  byId ; 1
add <T>(set: Set<T>, item: T) => Set<T>
  seen ; id
mapValues <T, U>(table: Record<string, T>, f: (x: T) => U) => Record<string, U>
  table ; (one) => one.cents
retry <E, A>(times: number, task: TaskEither<E, A>) => TaskEither<E, A>
  3 ; task
timeout <E, A>(ms: number, task: TaskEither<E, A>) => TaskEither<E | "timeout", A>
  3 ; task
provideDb <R, E, A>(service: ReaderTaskEither<R, E, A>, env: R) => TaskEither<E, A>
  service ; { url: "a" }
  service ; { uri: "a" }
fold <E, A, B>(either: Either<E, A>, bad: (e: E) => B, good: (a: A) => B) => B
  either ; (e) => e.length ; (one) => one.name.length
orFail <A, E>(found: Option<A>, error: E) => Either<E, A>
  found ; new Error()
within <T>(ms: number, work: Promise<T>) => Promise<T | null>
  1 ; promised
attempt <T>(label: string, work: () => T | Promise<T>) => Promise<T>
  "a" ; () => promised
timed <A extends unknown[], R>(label: string, fn: (...args: A) => R) => (...args: A) => R
  "a" ; load
once <F extends (...args: any[]) => unknown>(label: string, fn: F) => F
  "a" ; load
run <A extends unknown[], R>(label: string, fn: (...args: A) => R, ...args: A) => R
  "x" ; (s: string) => s.length
  "x" ; (s: string) => s.length ; "a"
  "x" ; (s: string) => s.length ; 1
  "x" ; () => order
swap <A, B>(pair: [A, B], label: string) => [B, A]
  pair ; "a"
getJson <T>(base: string, path: string) => Promise<T>
  "a" ; "b"
findWith <T>(repo: Repo<T>, id: Id, options?: { fresh?: boolean }) => TaskEither<Error, T>
  repo ; id
mapWith <T, U>(f: (x: T) => U, xs: readonly T[]) => U[]
  (one: Order) => one.cents ; orders
filterWith <T>(test: (x: T) => boolean, xs: readonly T[]) => T[]
  (one: Order) => one.cents > 1 ; orders
take <T>(n: number, xs: readonly T[]) => T[]
  2 ; users
takeWith <T>(n: number, xs: readonly T[], fromEnd?: boolean) => T[]
  2 ; users
`;

/** Cases for single mechanisms of the search, whose comments name them. They have no closures. */
const FOR_THE_SEARCH = `
passOn <A extends unknown[]>(list: A, label: string) => A
  pair ; "a"
later <D extends Date>(at: D | number | string, days: number) => D
  anything as Date & { zone: string } ; 1
orEntity <T extends Entity, D>(xs: T[], other: D) => T | D
  orders ; null
lookAt <T, K extends string>(from: T, key: K) => K extends keyof T ? T[K] : unknown
  order ; "cents"
lookOr <T, K extends string, D>(from: T, key: K, other: D) => K extends keyof T ? T[K] : D
  order ; "nope" ; user
either <T>(one: T, other: T) => Partial<T>
  order ; anything
firstOfTwo <T>(one: T, other: T) => T
  anything as Readonly<Order> ; order
  row ; entity
  byId ; anything as Map<any, any>
orLiteral <T>(pending: Promise<T>, other: T) => [T]
  anything as Promise<Status> ; "lost"
keep <T extends Entity>(cache: Cache<string, T>, row: T) => T[]
  anything as Cache<string, Row> ; { id, pasword: "a" }
secondOf <A, B>(two: Two<A, B>, most: number) => B
  anything as Two<Entity, Row> ; 1
both <T>(one: T, other: T) => T[]
  status ; "paid" as const
  status ; "lost"
drafted <T>(xs: T[], seen: (x: T) => void) => Partial<T>
  orders ; (one: any) => {}
`;

/** Each call, with its function's name and type. */
const callsIn = (text) =>
  text
    .trim()
    .split(/\n(?! )/)
    .flatMap((entry) => {
      const [head, ...calls] = entry.split("\n");
      const [, name, type] = /^(\w+) (.*)/.exec(head);
      return calls.map((call) => ({ name, type, values: call.trim().split(" ; ") }));
    });

export const APPLICATION_CALLS = callsIn(SIGNATURES);
export const CORPUS = [...APPLICATION_CALLS, ...callsIn(FOR_THE_SEARCH)];

/** The parameters of a function type, as names for `params`. */
export function namesIn(type) {
  const file = ts.createSourceFile("type.ts", `type F = ${type}`, ts.ScriptTarget.Latest);
  return file.statements[0].type.parameters.map(
    (one) => (one.dotDotDotToken ? "..." : "") + one.name.text + (one.questionToken ? "?" : ""),
  );
}
