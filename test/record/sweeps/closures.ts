// A step that lacks its last value, as a function. Here the oracle is the closure that one would write in its place.

import { APPLICATION } from "../application.js";
import { dealt } from "../batches.js";
import { CLOSURES, VALUE_TYPES } from "../closures.js";
import { APPLICATION_CALLS, namesIn } from "../corpus.js";

const HEADER = `import * as O from "fp-ts/lib/Option.js";
import * as RA from "fp-ts/lib/ReadonlyArray.js";
import * as TE from "fp-ts/lib/TaskEither.js";
import { flow } from "fp-ts/lib/function.js";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { pipe as effectPipe } from "effect/Function";
import { pipe as remedaPipe } from "remeda";
import { map as rxMap, of } from "rxjs";
import { curry, injectFrom, into, plain, validated, wrap, type InvalidArgumentsError, type ResultOf } from "invocations";
import { lift, toReader, tryInvoke } from "invocations/fp-ts";
${APPLICATION}
declare function logged<A extends unknown[], R>(fn: (...args: A) => R): (...args: A) => R;
declare function mapOver<T, U>(xs: T[], f: (x: T) => U): U[];
declare function valueOf<T>(): T;
const mapping = params("xs", "f").build(mapOver);`;

/** Uses that are the same for both, with `$` for the step or the closure. `last` is the last value. */
const USES = {
  "first in flow": "flow($, (result) => [result])(last)",
  "later in flow": "flow(() => last, $, (result) => [result])()",
  "O.map in a pipe": "pipe(O.some(last), O.map($))",
  "O.map ahead": "((ahead) => ahead(O.some(last)))(O.map($))",
  "RA.map in a pipe": "pipe([last], RA.map($))",
  "RA.map ahead": "flow(RA.map($), RA.head)([last])",
  "traverseArray in a pipe": "pipe([last], TE.traverseArray(flow($, TE.right)))",
  "traverseArray ahead": "TE.traverseArray(flow($, TE.right))([last])",
  Do: 'pipe(O.Do, O.bind("result", () => pipe(last, $, O.some)), O.map(({ result }) => result))',
  then: "Promise.resolve(last).then($)",
  "value of a step": "mapping(valueOf<(typeof last)[]>())($)",
  decorator: "logged($)(last)",
  ReturnType: "valueOf<ReturnType<typeof $>>()",
  Parameters: "valueOf<Parameters<typeof $>[0]>()",
  "Effect's pipe": "effectPipe(last, $)",
  "Remeda's pipe": "remedaPipe(last, $)",
  "RxJS's map": "of(last).pipe(rxMap($))",
};

/** For a function that gives a `TaskEither`. */
const TASK_USES = {
  "traverseArray itself": "TE.traverseArray($)([last])",
  "traverseArray itself in a pipe": "pipe([last], TE.traverseArray($))",
  "TE.map in flow": "flow($, TE.map((one) => [one]))(last)",
};

const inFlow = (fn) => `flow(${fn}, (result) => [result])`;

/** Uses that only an invocation has, each beside what one would write with the closure. */
const featuresOf = (name) => ({
  ResultOf: ["valueOf<ReturnType<typeof closure>>()", "valueOf<ResultOf<typeof step>>()"],
  wrap: ["logged(closure)(last)", "wrap(step, logged)(last)"],
  validated: [
    "closure(last)",
    `validated(step, valueOf<StandardSchemaV1<unknown, { ${name}: typeof last }>>())({})`,
  ],
  tryInvoke: [
    "valueOf<Either<InvalidArgumentsError, typeof result>>()",
    `tryInvoke(step, valueOf<StandardSchemaV1<unknown, { ${name}: typeof last }>>())({})`,
  ],
  injectFrom: ["valueOf<ReturnType<typeof closure>>()", "injectFrom(step, new Map())"],
  toReader: ["closure(last)", `toReader(step)({ ${name}: last })`],
  "toReader in a pipe": ["closure(last)", `pipe({ ${name}: last }, toReader(step))`],
  curry: [`${inFlow("closure")}(last)`, `${inFlow("curry(step)")}(last)`],
  plain: [`${inFlow("closure")}(last)`, `${inFlow("plain(step)")}(last)`],
  into: [`${inFlow("closure")}(last)`, `${inFlow(`into(step, "${name}")`)}(last)`],
  "curry in O.map": ["O.map(closure)(O.some(last))", "O.map(curry(step))(O.some(last))"],
  "plain in O.map": ["O.map(closure)(O.some(last))", "O.map(plain(step))(O.some(last))"],
  "into in O.map": ["O.map(closure)(O.some(last))", `O.map(into(step, "${name}"))(O.some(last))`],
  lift: ["O.some(closure(last))", `lift(O.Apply)(step)({ ${name}: O.some(last) })`],
});

function callOf({ name, type, values }) {
  const names = namesIn(type);
  const needed = names.filter((one) => /^\w+$/.test(one));
  const held = values.slice(0, needed.length - 1);
  const lastName = needed.at(-1);
  const uses = Object.entries({ ...USES, ...(/=> TaskEither<[^=]*$/.test(type) && TASK_USES) }).map(
    ([use, code]) => [use, [code.replace("$", "closure"), code.replace("$", "step")]],
  );
  const pairs = [...uses, ...Object.entries(featuresOf(lastName))];
  return {
    title: `${type} with ${held.join(", ")}`,
    setup:
      `declare const subject: ${type}; const closure = ${CLOSURES[name]} => subject(${[...held, lastName]});` +
      `const step = params(${names.map((one) => `"${one}"`)}).build(subject)${held.map((value) => `(${value})`).join("")};` +
      `declare const last: ${VALUE_TYPES[name] ?? "Parameters<typeof closure>[0]"}; const result = closure(last);`,
    direct: Object.fromEntries(pairs.map(([use, [direct]]) => [use, direct])),
    forms: Object.fromEntries(pairs.map(([use, [, ours]]) => [use, ours])),
  };
}

const FIRST_CALLS = APPLICATION_CALLS.filter(
  ({ name }, index) => APPLICATION_CALLS[index - 1]?.name !== name,
);

export const closures = () =>
  dealt(FIRST_CALLS, 8).map((list) => ({
    header: HEADER,
    options: { lib: ["es2022", "dom"] },
    calls: list.map(callOf),
  }));
