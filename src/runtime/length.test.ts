import * as O from "fp-ts/lib/Option.js";
import { expect, test } from "vitest";
import { z } from "zod";
import { lift, toReader, tryInvoke } from "../fp-ts.js";
import { curry, into, params, plain, provide, validated, wrap } from "../index.js";

const echo = (...args) => args;
const six = params("a", "b", "c", "d", "e", "f");
const mixed = params("a", "b", "c?", ["k"]);
const one = params("a").build(echo);

test.each([
  ...[0, 1, 2, 3, 4, 5].map((count) => {
    const later = ["b", "c", "d", "e", "f"];
    return [
      `a later group of ${count}`,
      six.curry(echo, "a", later.slice(0, count), later.slice(count))(1),
      count,
    ];
  }),
  ["a later group with an optional name and a key", mixed.curry(echo, "a", ["b", "k", "c"])(1), 2],
  ["a later group of a rest", params("a", "...r").curry(echo, "a", "r")(1), 0],
  ["the first call of .pipeable", mixed.pipeable(echo), 2],
  ["its last call", mixed.pipeable(echo)(1, 2, { k: 3 }), 1],
  ["its last call for a later name", six.pipeable(echo, "c")(1, 2, 3, 4, 5), 1],
  ["what .bind gives", six.bind(echo, { a: 1, b: 2 }), 4],
  ["what .named gives", six.named(echo, { unknown: "ignore" }), 1],
  ["a step", six.build(echo)(1, 2), 4],
  ["plain", plain(six.build(echo)(1, 2)), 4],
  ["wrap", wrap(six.build(echo), (fn) => fn)(1), 5],
  ["a link of curry", curry(six.build(echo))(1), 1],
  ["into", into(one, "a"), 1],
  ["provide", provide({}), 1],
  ["validated", validated(one, { a: z.any() }), 1],
  ["tryInvoke", tryInvoke(one, { a: z.any() }), 1],
  ["toReader", toReader(one), 1],
  ["lift", lift(O.Apply)(one), 1],
])("%s has the length of its own parameters", (_, fn, length) => expect(fn).toHaveLength(length));
