import { expectAssignable, expectError, expectType } from "tsd";
import { params, type Builder, type DropIn, type Invocation, type Overloaded } from "invocations";

// Each spelling, and the one form that `Args` is kept in.
expectType<Invocation<["n", "e"], [n: number, e: number], number>>(
  params("n", "e").build((n: number, e: number) => n ** e),
);
expectType<Invocation<[], [], 1>>(params().build((): 1 => 1));
expectType<Invocation<["text"], [string], number>>(params("text").build(parseInt));
expectType<Invocation<["text", "radix"], [string, number], number>>(params("text", "radix").build(parseInt));
expectType<Invocation<["text", "radix?"], [string, number?], number>>(
  params("text", "radix?").build(parseInt),
);
expectType<Invocation<["a", "b"], [number, number], number>>(params("a", "b").build(Math.max));
expectType<Invocation<["a", "...xs"], [number, ...number[]], number>>(params("a", "...xs").build(Math.max));
expectType<Invocation<["w", "unit?", "h"], [number, string | undefined, number], string>>(
  params("w", "unit?", "h").build((w: number, unit = "cm", h: number) => w + unit + h),
);
expectType<Invocation<["a?"], [a?: 1], void>>(params("a?").build((_a: 1 | undefined) => {}));
expectType<Invocation<["...all"], string[], void>>(
  params("...all").build((_first?: string, ..._others: string[]) => {}),
);

// The builder is extended, and takes keys that are readonly.
const prefix = params("db", "log");
expectType<Builder<["db", "log", "id?"]>>(prefix.params("id?"));
expectType<Builder<["db", "log", ["k"]]>>(prefix.params(["k"] as const));

// Constructors and methods.
class Account {
  constructor(
    readonly id: number,
    readonly owner?: string,
  ) {}
  deposit(this: Account, amount: number) {
    return amount;
  }
}
expectType<Invocation<["id", "owner?"], [number, string?], Account>>(
  params("id", "owner?").construct(Account),
);
expectType<Invocation<["amount"], [number], number>>(params("amount").method(new Account(1), "deposit"));

expectType<Invocation<["n"], [number], string>>(
  params("n").method(
    {
      show(n: number) {
        return `${n}`;
      },
    },
    "show",
  ),
);

// `bind` keeps type parameters, and `build` keeps them for a complete call.
declare function chunk<A>(xs: A[], size: number): A[][];
declare function repeat<T>(x: T, times: number): T[];
expectType<<A>(xs: A[]) => A[][]>(params("xs", "size").bind(chunk, { size: 2 }));
expectType<string[]>(params("x", "times").bind(repeat, { times: 2 })("a"));
expectType<() => string[]>(params("x", "times").bind(repeat<string>, { x: "a", times: 2 }));
expectType<(a: number) => number>(params("a", "b?").bind((a: number, b = 1) => a + b, { b: 2 }));
expectAssignable<DropIn<typeof chunk, Invocation<["xs", "size"], [unknown[], number], unknown[][]>>>(
  params("xs", "size").build(chunk),
);

// An overloaded function keeps each signature.
declare function parse(text: string): number;
declare function parse(value: boolean): string;
expectType<Overloaded<["x"], [(text: string) => number, (value: boolean) => string], typeof parse>>(
  params("x").build(parse),
);
expectAssignable<Invocation<["x"], [boolean], string>>(params("x").build(parse));

/* eslint-disable invocations/names-match, invocations/write-names -- these are wrong on purpose */
// Refusals. test/messages.test.ts pins the sentence of each.
declare const text: string;
declare const either: "a" | "b";
declare const several: "a"[];
abstract class Shape {}
expectError(params("a", "a"));
expectError(params("a", ["a?"]));
expectError(prefix.params("db"));
expectError(params(""));
expectError(params("?"));
expectError(params("...xs?"));
expectError(params("...xs", "a"));
expectError(params(["k"], "a"));
expectError(params(["...more", "k"]));
expectError(params([]));
expectError(params(text));
expectError(params(either));
expectError(params([either]));
expectError(params(`id${text}`));
expectError(params(...several));
expectError(params(JSON.parse("")));
expectError(params("n").build(Math.pow));
expectError(params("n", "e", "x").build(Math.pow));
expectError(params("n", "e?").build(Math.pow));
expectError(params("n", "...e").build(Math.pow));
expectError(params("text", "...radix").build(parseInt));
expectError(params("a", "b").build((..._args: [1, 2] | [3, 4]) => 0));
expectError(params("amount").build(new Account(1).deposit));
expectError(params("amount").bind(new Account(1).deposit, {}));
expectError(params("id").build(Account));
expectError(params().construct(Account));
expectError(params().construct(Shape));
expectError(params().method(new Account(1), "id"));
expectError(params().method(new Account(1), "deposit"));
expectError(params("xs", "size").bind(chunk, { length: 2 }));
expectError(params("xs", "size").bind(chunk, { size: "2" }));
expectError(params("xs").bind(chunk, {}));
