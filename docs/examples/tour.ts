// Generic functions of es-toolkit as steps of an fp-ts pipe, and functions from the platform bound by name.

import { posix } from "node:path";
import { groupBy, mapValues, sortBy, uniqBy } from "es-toolkit";
import { pipe } from "fp-ts/lib/function.js";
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
