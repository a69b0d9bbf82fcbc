// An HTTP endpoint that takes JSON or an HTML form to a class's methods, and answers bad input with 400
// and the issues. It serves on loopback, sends itself a few requests, and stops.

import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { json, text } from "node:stream/consumers";
import { InvalidArgumentsError, params, validated } from "invocations";
import { z } from "zod";

class Ledger {
  #balances = new Map<number, number>();

  deposit(amount: number, { accountId, note = "" }: { accountId: number; note?: string }) {
    const balance = (this.#balances.get(accountId) ?? 0) + amount;
    this.#balances.set(accountId, balance);
    return { accountId, balance, note };
  }

  subscribe(notify: boolean, topics: string[], threshold = 100) {
    return { notify, topics, threshold };
  }
}

const ledger = new Ledger();

const deposit = validated(params("amount", ["accountId", "note?"]).method(ledger, "deposit"), {
  amount: z.number().positive(),
  accountId: z.int(),
  note: z.string(),
});

// A checkbox, a multi-select, and a field that may be left blank.
const subscribe = validated(
  params("notify", "topics", "threshold?").method(ledger, "subscribe"),
  { notify: z.coerce.boolean(), topics: z.array(z.enum(["deposits", "fees"])), threshold: z.coerce.number() },
  { form: true, ignore: ["submit"] },
);

async function answer(request: IncomingMessage): Promise<[status: number, body: unknown]> {
  const isForm = request.headers["content-type"]?.startsWith("application/x-www-form-urlencoded");
  const input = isForm
    ? new URLSearchParams(await text(request))
    : await json(request).catch(() => undefined);
  if (input === undefined)
    return [400, { issues: [{ name: "", kind: "invalid", message: "The body is not JSON." }] }];
  try {
    return [200, isForm ? subscribe(input) : deposit(input)];
  } catch (error) {
    if (error instanceof InvalidArgumentsError) return [400, { issues: error.issues }];
    console.error(error);
    return [500, {}];
  }
}

const server = createServer(async (request, response) => {
  const [status, body] = await answer(request);
  response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body));
});
await once(server.listen(0, "127.0.0.1"), "listening");

const { port } = server.address() as AddressInfo;
for (const body of [
  '{ "amount": 12, "accountId": 7, "note": "rent" }',
  '{ "amount": "12", "account_id": 7 }',
  "{",
  new URLSearchParams("notify=on&topics=deposits&threshold="),
  new URLSearchParams("threshold="),
]) {
  const response = await fetch(`http://127.0.0.1:${port}`, { method: "POST", body });
  console.log(response.status, await response.text());
}
server.close();
