// Functions from the platform, bound out of order by name and run in an fp-ts pipe.

import { posix } from "node:path";
import { pipe } from "fp-ts/lib/function.js";
import { explain, inspect, into, params, type Invocation } from "invocations";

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
