import { Effect, pipe as effectPipe } from "effect";
import * as E from "fp-ts/lib/Either.js";
import { flow, pipe } from "fp-ts/lib/function.js";
import * as O from "fp-ts/lib/Option.js";
import * as R from "fp-ts/lib/Reader.js";
import * as RTE from "fp-ts/lib/ReaderTaskEither.js";
import * as RA from "fp-ts/lib/ReadonlyArray.js";
import * as TE from "fp-ts/lib/TaskEither.js";
import { expectError, expectType } from "tsd";
import { z } from "zod";
import { curry, into, params, type InvalidArgumentsError, type Invocation } from "invocations";
import { lift, toReader, tryInvoke, tryInvokeAsync } from "invocations/fp-ts";

const power = params("n", "e").build(Math.pow);
const square = power.with({ e: 2 });
const show = params("n", "digits")
  .build((n: number, digits: number) => n.toFixed(digits))
  .with({ digits: 0 });
const read = into(params("text", "radix?").build(parseInt), "text");
const returning = <Result>(result: Result) =>
  params("limit", "n").build((_limit: number, _n: number) => result)(9);
declare const option: O.Option<number>;
declare const either: E.Either<"e", number>;
declare const task: TE.TaskEither<"t", number>;
declare const array: readonly number[];

expectType<number>(pipe(2, power(1)));
expectType<(n: number, e: number) => string>(flow(power, show));
expectType<string>(
  pipe(
    1,
    square,
    show,
    read,
    square,
    show,
    read,
    square,
    show,
    read,
    square,
    show,
    read,
    power(2),
    square,
    show,
  ),
);

expectType<O.Option<string>>(pipe(option, O.map(show)));
expectType<E.Either<"e", string>>(pipe(either, E.map(show)));
expectType<TE.TaskEither<"t", string>>(pipe(task, TE.map(show)));
expectType<readonly string[]>(pipe(array, RA.map(show)));

expectType<O.Option<string>>(pipe(option, O.flatMap(returning(O.some("")))));
expectType<E.Either<"e" | Error, string>>(pipe(either, E.flatMap(returning(E.right<Error, string>("")))));
expectType<TE.TaskEither<"t" | Error, string>>(
  pipe(task, TE.flatMap(returning(TE.right<Error, string>("")))),
);
expectType<readonly string[]>(pipe(array, RA.flatMap(returning([""]))));

expectType<O.Option<readonly number[]>>(pipe(array, RA.traverse(O.Applicative)(returning(option))));
expectType<E.Either<"e", O.Option<number>>>(pipe(option, O.traverse(E.Applicative)(returning(either))));
expectType<O.Option<E.Either<"e", number>>>(pipe(either, E.traverse(O.Applicative)(returning(option))));
expectType<TE.TaskEither<"t", readonly number[]>>(pipe(array, TE.traverseArray(returning(task))));

expectType<O.Option<number>>(pipe(O.some(curry(power)), O.ap(option), O.ap(option)));

const load = params("db", "id").build((_db: Map<string, number>, _id: string) => task);
expectType<RTE.ReaderTaskEither<{ db: Map<string, number> }, "t", string>>(
  pipe(toReader(load.with({ id: "" })), RTE.map(show)),
);

// An invocation that lacks two arguments, where one will be given.
const log = params("a", "b").build((_a: number, _b: number) => {});
const record = params("a", "b").build((a: number, _b: number) => ({ name: `${a}` }));
expectError(pipe(5, power));
expectError(pipe(5, log));
expectError(pipe(5, record));
expectError(flow(square, power));
expectError(pipe(option, O.map(power)));

// lift, for each kind.
declare const other: E.Either<"other", number>;
declare const first: RTE.ReaderTaskEither<{ a: 1 }, "a", number>;
declare const second: RTE.ReaderTaskEither<{ b: 1 }, "b", number>;
const validation = E.getApplicativeValidation(RA.getSemigroup<string>());
expectType<O.Option<number>>(lift(O.Apply)(power)({ e: option, n: O.none }));
expectType<O.Option<Invocation<["n"], [number], number>>>(lift(O.Apply)(power)({ e: option }));
expectType<E.Either<"e" | "other", number>>(lift(E.Apply)(power)({ n: either, e: other }));
expectType<E.Either<string, number>>(lift(E.Apply)(power)({ n: E.right(1), e: E.left("no") }));
expectType<E.Either<readonly string[], number>>(
  lift(validation)(power)({ n: E.right(1), e: E.left(["no"]) }),
);
expectType<TE.TaskEither<"t", number>>(lift(TE.ApplyPar)(power)({ n: task, e: TE.right(1) }));
expectType<R.Reader<string, number>>(lift(R.Apply)(power)({ n: (text: string) => text.length, e: R.of(1) }));
expectType<RTE.ReaderTaskEither<{ a: 1 } & { b: 1 }, "a" | "b", number>>(
  lift(RTE.ApplySeq)(power)({ n: first, e: second }),
);
expectError(lift(O.Apply)(power)({ x: option }));
expectError(lift(O.Apply)(power)({ n: O.some("1") }));
expectError(lift(O.Apply)(power)({ n: 1 }));
expectError(lift(O.Apply)(power)({ n: either }));
expectError(lift(O.Apply)(power)({}));
expectError(lift(O.Apply)(power)({} as { n?: O.Option<number> }));
expectError(lift(validation)(power)({ n: either }));

expectType<(input: unknown) => E.Either<InvalidArgumentsError, number>>(tryInvoke(square, { n: z.number() }));
expectType<(input: unknown) => TE.TaskEither<InvalidArgumentsError, string>>(
  tryInvokeAsync(returning(Promise.resolve("")), { n: z.number() }),
);
expectError(tryInvoke(power, { n: z.number() }));

// Effect.
expectType<string>(effectPipe(3, square, show));
expectType<Effect.Effect<number>>(effectPipe(Effect.succeed(3), Effect.map(show), Effect.map(read)));
expectError(effectPipe(Effect.succeed(3), Effect.map(power)));

// `Do` notation
const firstOf = params("xs", "count").named(<T>(xs: T[], count: number) => xs.slice(0, count), {
  unknown: "ignore",
});
expectType<O.Option<string[]>>(
  pipe(
    O.Do,
    O.bind("xs", () => O.some(["a"])),
    O.bind("count", () => O.some(1)),
    O.bind("label", () => O.some("")),
    O.map(firstOf),
  ),
);
