import { type } from "arktype";
import { expectError, expectType } from "tsd";
import * as v from "valibot";
import { z } from "zod";
import {
  inject,
  injectFrom,
  invoke,
  params,
  pick,
  provide,
  validated,
  validatedAsync,
  type Invocation,
} from "invocations";

const connect = params("host", "port", "secure?").build(
  async (host: string, _port: number, _secure?: boolean) => host,
);
class Config {
  readonly debug = true;
  get host() {
    return "localhost";
  }
}

expectType<Promise<string>>(invoke(connect, { host: "", port: 1 }));
expectType<Promise<string>>(invoke(connect(""), {} as { port: number; secure?: boolean }));
expectError(invoke(connect, { host: "" }));
expectError(invoke(connect, { host: "", port: 1, debug: true }));
expectError(invoke(connect, { host: "", port: "1" }));
expectError(invoke(connect, {} as { host: string; port?: number }));

expectType<Promise<string>>(inject(connect, { host: "", port: 1, debug: true }));
expectType<Promise<string>>(inject(connect.with({ port: 1 }), new Config()));
expectType<Promise<string>>(inject(connect.partial("", 1), { debug: true }));
expectError(inject(connect, new Config()));
expectError(inject(connect, { host: "", port: 1, secure: "yes" }));
expectError(inject(connect.partial("", 1), {} as Record<string, string>));

expectType<Invocation<["port", "secure?"], [number, boolean?], Promise<string>>>(
  provide(connect, new Config()),
);
expectType<Invocation<["secure?"], [boolean?], Promise<string>>>(provide(connect, { host: "", port: 1 }));
expectError(provide(connect, { port: "1" }));
expectError(provide(connect, {} as { port?: number }));
expectError(provide(connect, {} as Record<string, never>));
expectError(provide(connect, JSON.parse("")));
expectError(provide(connect, {} as object));
expectError(inject(connect.partial("", 1), 5));

expectType<Promise<string>>(injectFrom(connect, new Map<string, unknown>()));
expectError(injectFrom(connect, {}));

expectType<{ host: string }>(pick(connect, new Config()));
expectType<{ port?: number }>(pick(connect, {} as { port?: number; debug: true }));
expectError(pick(connect, { port: "1" }));

const schemas = { host: z.string(), port: type("string.numeric.parse"), secure: v.optional(v.boolean()) };
expectType<(input: unknown) => Promise<string>>(validated(connect, schemas, { unknown: "ignore" }));
expectType<(input: unknown) => Promise<string>>(validatedAsync(connect, schemas));
expectError(validated(connect, { host: z.string(), port: z.number() }));
expectError(validated(connect, { ...schemas, debug: z.boolean() }));
expectError(validated(connect, { ...schemas, port: z.string() }));
expectError(validated(connect, { ...schemas, port: z.number().optional() }));
expectError(validated(connect, { ...schemas, port: z.unknown() }));
expectError(validated(connect, { ...schemas, port: Number }));
expectError(validated(connect(""), schemas));

// Inside a class, `this` may be a subclass with more names.
export class Server extends Config {
  readonly port = 80;
  listen(backlog: number): number {
    expectType<Promise<string>>(inject(connect, this));
    expectType<Invocation<["backlog"], [number], number>>(params("backlog").method(this, "listen"));
    expectError(params().method(this, "port"));
    expectError(inject(params("backlog").build(Math.abs), this));
    expectError(inject(params("host").build(Math.abs), this));
    expectError(provide(connect, this));
    return backlog;
  }
}

// `.named` with more keys, as in `Do` notation
const area = params("w", "h").named((w: number, h: number) => w * h, { unknown: "ignore" });
interface Labelled {
  w: number;
  h: number;
  label: string;
}
declare const labelled: Labelled;
expectType<number>(area(labelled));
expectType<number>(area({ w: 1, h: 2, label: "" }));
expectError(area({ w: 1, label: "" }));
expectError(area({ w: 1, h: "2", label: "" }));
expectError(params("w", "h").named(Math.max, { unknown: "drop" }));
expectError(params("w", "h").named(Math.max, { unknown: "reject" })({ w: 1, h: 2, label: "" }));
const firstOf = params("xs", "count").named(<T>(xs: T[], count: number) => xs.slice(0, count), {
  unknown: "ignore",
});
expectType<string[]>(firstOf({ xs: ["a"], count: 1, label: "" }));
declare function either(value: string): "text";
declare function either(value: number): "number";
expectType<"text">(params("value").named(either, { unknown: "ignore" })({ value: "", label: "" }));
expectError(params("value").named(either, { unknown: "ignore" })({ value: true, label: "" }));
