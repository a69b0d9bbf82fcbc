// An order service as fp-ts users write one: a ReaderTaskEither over its dependencies, with a JSON reply.

import * as E from "fp-ts/lib/Either.js";
import { pipe } from "fp-ts/lib/function.js";
import * as O from "fp-ts/lib/Option.js";
import * as RTE from "fp-ts/lib/ReaderTaskEither.js";
import * as TE from "fp-ts/lib/TaskEither.js";
import { params } from "invocations";
import { toReader } from "invocations/fp-ts";

interface Line {
  sku: string;
  count: number;
}
interface Env {
  stock: Map<string, number>;
  log: string[];
}

const price = params("sku", "count").build((sku: string, count: number) => sku.length * count);
const note = params("log", "text").build((log: string[], text: string) => log.push(text));
const mail = params("to", "text").build(async (to: string, text: string) => console.log(`${to}: ${text}`));
const reserve = params("line", ["stock"]).build((line: Line, { stock }: Pick<Env, "stock">) =>
  (stock.get(line.sku) ?? 0) >= line.count ? TE.right(line) : TE.left(new Error(`No ${line.sku}`)),
);
const discounted = params("total", "percent").pipeable(
  (total: number, percent: number) => total * (1 - percent / 100),
);

const reserveAll = (lines: Line[]) =>
  pipe(
    lines,
    RTE.traverseArray((line) => toReader(reserve(line))),
  );

const confirm = (customer: string) => TE.tryCatch(async () => mail(customer, "Confirmed"), E.toError);

const tellStaff = (staff: string[]) =>
  TE.tryCatch(() => Promise.all(staff.map((to) => mail(to, "New order"))), E.toError);

const logOrder = (env: Env) => () => note(env.log, "ordered");

const giftOf = (gift: O.Option<number>) =>
  pipe(
    gift,
    O.map((count) => price("card", count)),
    O.toNullable,
  );

function reply(lines: readonly Line[], gift: O.Option<number>) {
  const prices = lines.map(({ sku, count }) => price(sku, count));
  const postage = pipe(10, discounted(50));
  return JSON.stringify({ prices, postage, gift: giftOf(gift) });
}

const order = (customer: string, lines: Line[]) =>
  pipe(
    RTE.Do,
    RTE.bind("env", () => RTE.ask<Env, Error>()),
    RTE.bindW("reserved", () => reserveAll(lines)),
    RTE.tapIO(({ env }) => logOrder(env)),
    RTE.tapTaskEither(() => confirm(customer)),
    RTE.tapTaskEither(() => tellStaff(["packing"])),
    RTE.map(({ reserved }) => reply(reserved, O.some(1))),
  );

console.log(await order("ada", [{ sku: "tea", count: 2 }])({ stock: new Map([["tea", 5]]), log: [] })());
await mail("owner", "Closing");
