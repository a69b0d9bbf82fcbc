// For each function of the corpus, the closure that one would write over all values of its first call but the last.
// A line has the function's name and the closure's parameter. Where the last value settles a type parameter, the closure
// is generic.

const PARAMETERS = `
find (id: Id)
findEntity (id: Id)
require (id: Id)
findAll (ids: readonly Id[])
findWith (id: Id, options?: { fresh?: boolean })
save (row: Order)
saveAll (rows: Order[])
create (draft: Omit<Order, "id">)
patch (change: Partial<Order>)
update (change: Partial<Order>)
modify (change: (row: Order) => Order)
touch (at: Date)
count (status: (x: Order) => Status)
copy (to: Repo<Order>)
join <B>(right: Repo<B>)
logged (label: string)
openRepo <T>(seed: T[])
where (value: Status)
query (query: { where: Partial<Order>; limit?: number })
sort (by: { key: keyof Order; down?: boolean })
oneOf (text: string)
entries (most: number)
cached (load: (key: string) => Order)
peek (key: string)
remember (value: Order)
emit (event: Happening)
listen (handle: (event: Happening) => void)
on (handle: (payload: Events["paid"]) => void)
select <U>(f: (x: Order) => U)
limit (n: number)
keep (test: (x: Order) => boolean)
firstOf (ms: number)
next (value: Happening)
starting <T>(value: T)
drain (most: number)
map <U>(f: (x: string) => U)
mapWith (xs: readonly Order[])
filterWith (xs: readonly Order[])
take <T>(xs: readonly T[])
takeWith <T>(xs: readonly T[], fromEnd?: boolean)
mapAsync <U>(f: (x: Id) => Promise<U>)
flatMap <U>(f: (x: User) => U[])
filter <S extends Order | null>(test: (x: Order | null) => x is S)
search (test: (x: HTMLElement) => boolean)
compact (most: number)
present (what: string)
orDefault (fallback: string)
orOther <D>(other: D)
push (x: Order)
groupBy <K extends PropertyKey>(key: (item: Order, index: number) => K)
indexBy <K extends string>(key: (x: Order) => K)
toMap <K>(key: (x: Order) => K)
uniqueBy <K>(key: (x: Row) => K)
partition (test: (x: Order) => boolean)
pluck <K extends keyof Order>(key: K)
get <K extends keyof Reply>(key: K)
pick <K extends keyof Order>(keys: K[])
omit <K extends keyof Row>(keys: K[])
keysOf (sorted: boolean)
freeze (depth: number)
complete (depth: number)
diff (after: Order)
withoutId <T extends Entity>(row: T)
idOf <T extends Entity>(row: T)
stamp (at: Date)
merge <B extends object>(b: B)
getter (tag: string)
revive <T>(Class: new (raw: string) => T)
parse (input: unknown)
unwrap (recover: (error: Error) => Order)
paginate <T>(xs: T[])
mapPage <U>(f: (x: User) => U)
flatten (depth: number)
leaf <T>(value: T)
lookUp (key: Id)
add (item: Id)
mapValues <U>(f: (x: Order) => U)
retry <E, A>(task: TaskEither<E, A>)
timeout <E, A>(task: TaskEither<E, A>)
provideDb (env: Db)
fold (good: (a: User) => number)
orFail <E>(error: E)
within <T>(work: Promise<T>)
attempt <T>(work: () => T | Promise<T>)
timed <A extends unknown[], R>(fn: (...args: A) => R)
once <F extends (...args: any[]) => unknown>(fn: F)
run <R>(fn: () => R)
swap (label: string)
getJson (path: string)
`;

/** The type of the value that a generic closure is applied to. Any other gets a value of its parameter's type. */
export const VALUE_TYPES = {
  join: "Repo<User>",
  openRepo: "Order[]",
  select: "(x: Order) => number",
  starting: "number",
  map: "(x: string) => Date",
  take: "User[]",
  takeWith: "User[]",
  mapAsync: "(x: Id) => Promise<Order>",
  flatMap: "(x: User) => Id[]",
  filter: "(x: Order | null) => x is Order",
  orOther: "User",
  groupBy: "(x: Order) => Status",
  indexBy: "(x: Order) => Status",
  toMap: "(x: Order) => Id",
  uniqueBy: "(x: Row) => Id",
  pluck: '"status"',
  get: '"id"',
  pick: '("id" | "cents")[]',
  omit: '"password"[]',
  withoutId: "Order",
  idOf: "Order",
  merge: "Db",
  revive: "new (raw: string) => Date",
  paginate: "User[]",
  mapPage: "(x: User) => string",
  leaf: "Order",
  mapValues: "(x: Order) => number",
  retry: "TaskEither<Error, Order>",
  timeout: "TaskEither<Error, Order>",
  orFail: "Error",
  within: "Promise<Order>",
  attempt: "() => Promise<Order>",
  timed: "typeof load",
  once: "typeof load",
  run: "() => Order",
};

/** The parameter list of each function's closure, with its type parameters. */
export const CLOSURES = Object.fromEntries(
  PARAMETERS.trim()
    .split("\n")
    .map((line) => /^(\w+) (.*)/.exec(line).slice(1)),
);
