/* eslint-disable invocations/safe-callback -- these tests hand invocations to array methods on purpose */

import { expectAssignable, expectError, expectNotAssignable, expectType } from "tsd";
import {
  curry,
  into,
  params,
  type Bindings,
  type Invocation,
  type Missing,
  type ResultOf,
} from "invocations";

const power = params("n", "e").build(Math.pow);
const box = params("w", "unit?", "h").build((w: number, unit = "cm", h: number) => w + unit + h);
const greet = params("name", "title?").build((name: string, title?: string) => title + name);
const join = params("sep", "...xs").build((sep: string, ...xs: string[]) => xs.join(sep));
type Square = Invocation<["n"], [number], number>;

// Required parameters.
expectType<number>(power(5, 2));
expectType<number>(power(5)(2));
expectType<number>(power.with({ n: 5, e: 2 }));
expectType<number>(power.with({ n: 9 })(4));
expectType<Square>(power.with({ e: 2 }));
expectType<typeof power>(power.with({}));
expectType<Invocation<[], [], number>>(power.partial(1, 2));
expectType<number>(power.prepare({ n: 1, e: 2 })());
expectType<number[]>([1].map(power.with({ e: 2 })));
expectType<number>([1].reduce(power));
expectType<[number, number]>({} as Parameters<typeof power>);
expectAssignable<(n: number) => (e: number) => number>(power);

// Optional parameters.
expectType<Invocation<["unit?", "h"], [string | undefined, number], string>>(box(2));
expectType<Invocation<["w", "unit?"], [number, string?], string>>(box.with({ h: 3 }));
expectType<string>(box(2).with({ h: 3 }));
expectType<string>(greet("Al"));
expectType<string>(greet.with({ name: "Al", title: undefined }));
expectType<Invocation<["title?"], [string?], string>>(greet.partial("Al"));

// A rest.
expectType<string>(join.partial("-")("a", "b"));
expectType<Invocation<["...xs"], string[], string>>(join.partial("-", "a"));
expectType<Invocation<["sep"], [string], string>>(join.with({ xs: ["a"] as const }));

// A key that may be absent is fine only for an optional parameter in a step that fires.
declare const maybeTitle: { name: string; title?: string };
declare const maybeE: { e?: number };
declare const oneOrOther: { n: number } | { e: number };
declare const oneOrMore: { n: number } | { n: number; x: 1 };
declare const sameKeys: { e: 1 } | { e: 2 };
expectType<string>(greet.with(maybeTitle));
expectType<Square>(power.with(sameKeys));
expectError(greet.prepare(maybeTitle));
expectError(power.with(maybeE));
expectError(power.with(oneOrOther));
expectError(power.with(oneOrMore));
expectError(power.with({} as Record<string, number>));
expectError(power.with(JSON.parse("")));
expectError(power.with({} as object));
expectError(greet.with({} as object));
expectError(power.with(5));
expectError(power.with(() => 5));
expectType<Square>(power.with({ e: 2, [Symbol.toStringTag]: "ignored" }));

// Wrong steps.
const stray = { e: 2, x: JSON.parse("") };
expectError(power());
expectError(power(1, 2, 3));
expectError(power.partial(1, 2, 3));
expectError(power("1"));
expectError(power.with({ x: 2 }));
expectError(power.with(stray));
expectError(power.prepare(stray));
expectError(power(1).with({ n: 1 }));
expectError(power.with({ e: undefined }));
expectError(join.with({ xs: "a" }));
expectError(["Al"].map(greet));
const { with: detached } = power;
expectError(detached({ e: 2 }));

// Callbacks get their types, literals stay literal, and nested objects are checked.
const search = params("mode", "test", "limits").build(
  (_mode: "all" | "first", _test: (x: Date) => boolean, _limits: { max?: number; min: number }) => 0,
);
search("all", (x) => (expectType<Date>(x), true));
search.partial("all", (x) => (expectType<Date>(x), true));
search.with({ mode: "first", test: (x) => (expectType<Date>(x), true) });
search.prepare({ test: (x) => (expectType<Date>(x), true) });
expectError(search.with({ limits: { min: 1, maxx: 2 } }));

// Names that the wrapper or every object has.
const clash = params("name", "length", "with", "constructor", "0").build(
  (..._args: [1, 2, 3, 4, 5]) => "done",
);
expectType<string>(
  clash.with({ name: 1 }).with({ with: 3 }).with({ 0: 5 }).with({ length: 2 }).with({ constructor: 4 }),
);

// Unusual types stay as they are.
type Anything = ReturnType<typeof JSON.parse>;
type Odd = [Anything, unknown, never, void, boolean, string | null, readonly number[]];
const odd = params("a", "u", "n", "v", "b", "s", "r", "last").build(
  (..._args: [...Odd, 0]) => true as boolean,
);
expectType<Invocation<["a", "u", "n", "v", "b", "s", "r"], Odd, boolean>>(odd.with({ last: 0 }));
expectType<Invocation<["n", "v", "b", "r", "last"], [never, void, boolean, readonly number[], 0], boolean>>(
  odd(1, 2).with({ s: null }),
);
const tick = params("n", "signal").build((n: number, _signal: void) => n);
expectType<Invocation<["signal"], [void], number>>(tick(1));
expectType<number>(tick(1)(undefined));
expectError(tick(1)());

// An invocation that gives nothing back cannot pass for one that is complete.
const log = params("level", "text").build((_level: string, _text: string) => {});
expectType<Invocation<["text"], [string], void>>(log("info"));
["a"].forEach(log("info"));
expectError(["a"].forEach(log));

// Inside a generic function.
export function pairWith<First>(first: First) {
  const pair = params("a", "b", "c?").build((a: First, _b: number, _c?: First) => a);
  expectType<First>(pair(first)(1));
  expectType<First>(pair.with({ b: 1 }).with({ a: first }));
}
expectAssignable<Invocation<Anything, Anything, Anything>>(box);
expectAssignable<Invocation<["n", "e"], [1, 2], unknown>>(power);

expectNotAssignable<Invocation<["e", "n"], [number, number], number>>(power);
expectNotAssignable<Invocation<["n", "e"], [unknown, number], number>>(power);
expectNotAssignable<Invocation<["n", "e"], [number, number], 1>>(power);
expectNotAssignable<Invocation<["a", "...xs"], [string, ...string[]], string>>(join);
expectNotAssignable<Invocation>(power);

// into and curry.
expectType<(value: number) => Square>(into(power, "e"));
expectType<number[]>(["8"].map(into(params("text", "radix?").build(parseInt), "text")));
expectType<(n: number) => (e: number) => number>(curry(power));
expectType<(w: number) => (unit?: string) => (h: number) => string>(curry(box));
expectType<(name: string) => (title?: string) => string>(curry(greet, 2));
expectType<(n: number) => Invocation<["e"], [number], number>>(curry(power, 1));
expectType<(sep: string) => (x: string) => (y: string) => string>(curry(join, 3));
expectType<() => number>(curry(power.partial(1, 2)));
expectError(into(power, "x"));
expectError(into(power, "n" as "n" | "e"));
expectError(curry(power, 3));
expectError(curry(power, 0));
expectError(curry(power, 1 as number));
expectError(curry(power)());

// The helper types.
expectType<["w", "h"]>({} as Missing<typeof box>);
expectType<{ w: number; h: number; unit?: string }>({} as Bindings<typeof box>);
expectType<string>({} as ResultOf<typeof box>);
