// Only types come from fp-ts. Its code has a CommonJS and an ESM build, and a bundle would get both.

import type { HKT, URIS, URIS2, URIS3 } from "fp-ts/HKT.js";
import type { Apply, Apply1, Apply2, Apply2C, Apply3, Apply3C } from "fp-ts/lib/Apply.js";
import type { Either } from "fp-ts/lib/Either.js";
import type { TaskEither } from "fp-ts/lib/TaskEither.js";
import { bindNames, parametersFor } from "../../runtime/binding.js";
import { namesOf } from "../../runtime/declaration.js";
import { InvocationError } from "../../runtime/errors.js";
import { fireIfReady, stateOf } from "../../runtime/invocation.js";
import { refuse } from "../../runtime/refusal.js";
import { inject } from "../injection/inject.js";
import type { CasesOf, OperandWithKey, UnlessKeyIsOpen } from "../../types/dispatch/operand.js";
import type { Invocation } from "../../types/kinds/plain/invocation.js";
import type { Spelling } from "../../types/names/spelling.js";
import { NOTHING_TO_LIFT } from "../../runtime/clauses.js";
import { checkerFor, expectNoForm, fireWith } from "../validation/checker.js";
import type { InvalidArgumentsError } from "../validation/error.js";
import type { CheckedResult, SchemasAndOptions } from "../validation/schemas.js";
import type { ValidationOptions } from "../validation/expected.js";
import { asSchemas } from "./codecs.js";
import type { Codec } from "./codecs.js";
import type { AsReader, Lift } from "./lifted.js";

const identity = <Value>(value: Value): Value => value;
const left = (error: InvalidArgumentsError): Either<InvalidArgumentsError, never> => ({
  _tag: "Left",
  left: error,
});
const right = (result: unknown): Either<never, unknown> => ({ _tag: "Right", right: result });

/**
 * `f` as a `Reader` of its names, which it takes from the environment as `inject` does. A function
 * that returns a `TaskEither` so becomes a `ReaderTaskEither`.
 *
 * @example
 * ```ts
 * import { params } from "invocations";
 * import { toReader } from "invocations/fp-ts";
 *
 * toReader(params("n", "e").build(Math.pow))({ n: 5, e: 2 }); // => 25
 * ```
 */
export function toReader<
  Names extends Spelling[],
  Args extends unknown[],
  Result,
  F = Invocation<Names, Args, Result>,
  Gate = never,
>(
  this: UnlessKeyIsOpen<F, Gate>,
  f: OperandWithKey<F, Names, Args, Result, Gate>,
): AsReader<CasesOf<F, Names, Args, Result, Gate>, Gate>;
export function toReader(f: unknown): unknown {
  stateOf(f);
  return (environment: object) => inject(f as Invocation, environment);
}

type Entry = [name: string, value: unknown];

/**
 * Joins effects, first to last. A parallel `Task` starts sooner the fewer layers it is under, so
 * `sequenceT`, which nests to the left, would start the last one first. Here each later effect lies
 * under at least as many layers as the one before.
 */
const gather = (F: Apply<unknown>, effects: HKT<unknown, Entry[]>[]): HKT<unknown, Entry[]> =>
  effects.reduceRight((later, effect) =>
    F.ap(
      F.map(effect, (first) => (others: Entry[]) => [...first, ...others]),
      F.map(F.map(later, identity), identity),
    ),
  );

/**
 * Binds by name inside an `Apply`, as `with` does. Effects are combined in the order of the
 * declaration, whatever the order of the keys. Parallel ones may start in any order.
 *
 * @example
 * ```ts
 * import * as O from "fp-ts/lib/Option.js";
 * import { params } from "invocations";
 * import { lift } from "invocations/fp-ts";
 *
 * const power = params("n", "e").build(Math.pow);
 * lift(O.Apply)(power)({ e: O.some(2), n: O.some(5) }); // => O.some(25)
 * ```
 */
export function lift<Uri extends URIS3>(apply: Apply3<Uri>): Lift<[3, Uri]>;
export function lift<Uri extends URIS3, Error>(apply: Apply3C<Uri, Error>): Lift<[3, Uri, Error]>;
export function lift<Uri extends URIS2>(apply: Apply2<Uri>): Lift<[2, Uri]>;
export function lift<Uri extends URIS2, Error>(apply: Apply2C<Uri, Error>): Lift<[2, Uri, Error]>;
export function lift<Uri extends URIS>(apply: Apply1<Uri>): Lift<[1, Uri]>;
export function lift(apply: object): unknown {
  const F = apply as Apply<unknown>;
  if (typeof F?.map !== "function" || typeof F.ap !== "function")
    throw new InvocationError("lift: Expected an Apply, with map and ap.");

  return (f: unknown) => {
    const state = stateOf(f);
    return (effects: Record<string, HKT<unknown, unknown>>) => {
      const names = namesOf(parametersFor(state, effects));
      if (!names.length) refuse(InvocationError, state.layout, NOTHING_TO_LIFT);
      const entries = names.map((name) => F.map(effects[name]!, (value): Entry[] => [[name, value]]));
      return F.map(gather(F, entries), (all) => fireIfReady(bindNames(state, Object.fromEntries(all))));
    };
  };
}

/**
 * `validated`, with bad input as a `Left`. An io-ts codec may stand for a schema. What the function itself throws is
 * still thrown.
 *
 * @example
 * ```ts
 * import * as E from "fp-ts/lib/Either.js";
 * import { params } from "invocations";
 * import { tryInvoke } from "invocations/fp-ts";
 * import { z } from "zod";
 *
 * const parse = tryInvoke(params("text").build(parseInt), { text: z.string() });
 * parse({ text: "8" }); // => E.right(8)
 * E.isLeft(parse({ text: 8 })); // => true
 * ```
 */
export function tryInvoke<
  Names extends Spelling[],
  Args extends unknown[],
  Result,
  Schemas extends object = never,
  F = Invocation<Names, Args, Result>,
  Gate = never,
>(
  this: UnlessKeyIsOpen<F, Gate>,
  f: OperandWithKey<F, Names, Args, Result, Gate>,
  ...rest: SchemasAndOptions<CasesOf<F, Names, Args, Result, Gate>, Schemas, ValidationOptions, Codec>
): (
  input: unknown,
) => Either<InvalidArgumentsError, CheckedResult<CasesOf<F, Names, Args, Result, Gate>, Schemas, Codec>>;
export function tryInvoke(
  f: unknown,
  schemas: unknown,
  options?: ValidationOptions,
): (input: unknown) => unknown {
  const checks = checkerFor(f, asSchemas(schemas), options);
  return (input, second: unknown = undefined) => {
    expectNoForm(checks, second);
    const checked = checks.sync(input);
    return Array.isArray(checked) ? right(fireWith(checks, checked)) : left(checked);
  };
}

/**
 * `validatedAsync`, as a `TaskEither`. If the function throws or rejects, so does the task.
 *
 * @example
 * ```ts
 * import * as E from "fp-ts/lib/Either.js";
 * import { params } from "invocations";
 * import { tryInvokeAsync } from "invocations/fp-ts";
 * import { z } from "zod";
 *
 * const parse = tryInvokeAsync(params("text").build(parseInt), { text: z.string() });
 * await parse({ text: "8" })(); // => E.right(8)
 * ```
 */
export function tryInvokeAsync<
  Names extends Spelling[],
  Args extends unknown[],
  Result,
  Schemas extends object = never,
  F = Invocation<Names, Args, Result>,
  Gate = never,
>(
  this: UnlessKeyIsOpen<F, Gate>,
  f: OperandWithKey<F, Names, Args, Result, Gate>,
  ...rest: SchemasAndOptions<CasesOf<F, Names, Args, Result, Gate>, Schemas, ValidationOptions, Codec>
): (
  input: unknown,
) => TaskEither<
  InvalidArgumentsError,
  Awaited<CheckedResult<CasesOf<F, Names, Args, Result, Gate>, Schemas, Codec>>
>;
export function tryInvokeAsync(
  f: unknown,
  schemas: unknown,
  options?: ValidationOptions,
): (input: unknown) => unknown {
  const checks = checkerFor(f, asSchemas(schemas), options);
  return (input, second: unknown = undefined) =>
    async () => {
      expectNoForm(checks, second);
      const checked = await checks.async(input);
      return Array.isArray(checked) ? right(await fireWith(checks, checked)) : left(checked);
    };
}
