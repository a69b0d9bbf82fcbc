// Generic functions of es-toolkit as steps of an fp-ts pipe, and functions from the platform bound by name.

import { posix } from "node:path";
import { groupBy, mapValues, sortBy, uniqBy } from "es-toolkit";
import * as E from "fp-ts/lib/Either.js";
import { pipe } from "fp-ts/lib/function.js";
import * as O from "fp-ts/lib/Option.js";
import { explain, inspect, into, params, type Invocation } from "invocations";

const unique = params("xs", "key").pipeable(uniqBy);
const sorted = params("xs", "criteria").pipeable(sortBy);
const grouped = params("xs", "key").pipeable(groupBy);
const mapped = params("object", "f").pipeable(mapValues);

const users = [
  { name: "Cy", role: "admin" },
  { name: "Bo", role: "guest" },
  { name: "Ada", role: "admin" },
  { name: "Bo", role: "guest" },
] as const;

// Its type is Record<"admin" | "guest", ("Ada" | "Bo" | "Cy")[]>.
const namesByRole = pipe(
  users,
  unique((user) => user.name),
  sorted(["name"]),
  grouped((user) => user.role),
  mapped((group) => group.map((user) => user.name)),
);
console.log(namesByRole, "\n");

// Generic functions in steps. No annotation is needed, and the result is an Either<string, ("admin" | "guest")[]>.
const map = <A, B>(xs: readonly A[], f: (a: A) => B): B[] => xs.map(f);
const take = <A>(count: number, xs: readonly A[]): A[] => xs.slice(0, count);
const required = <A>(what: string, found: O.Option<A>): E.Either<string, A> =>
  O.isSome(found) ? E.right(found.value) : E.left(`No ${what}`);

const mapping = params("xs", "f").build(map);
const taking = params("count", "xs").build(take);
const requiring = params("what", "found").build(required);

const roles = pipe(
  mapping(users)((user) => user.role),
  taking(2),
  O.fromPredicate((found) => found.length > 0),
  requiring("users"),
);
console.log(roles, "\n");

function shown<Names extends string[], Args extends unknown[], Result>(f: Invocation<Names, Args, Result>) {
  console.log(explain(f).padEnd(58), "lacks", (inspect(f).missing as readonly string[]).join(", "));
  return f;
}

const parse = shown(params("text", "radix?").build(parseInt));
const power = shown(params("base", "exponent").build(Math.pow));
const relative = shown(params("from", "to").build(posix.relative));
const url = shown(params("path", "origin").construct(URL));
console.log();

const fromHex = shown(parse.with({ radix: 16 }));
const square = shown(power.with({ exponent: 2 }));
const underSite = shown(relative.with({ from: "/srv/site" }));
const onSite = shown(url.with({ origin: "https://example.com" }));
console.log();

const link = pipe("ff", fromHex, square, (n) => `/srv/site/squares/${n}`, underSite, into(onSite, "path"));
console.log('"ff" becomes', link.href);
