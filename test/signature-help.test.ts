// Signature help at each argument, for each kind of function with one to five parameters.

import { describe, expect, test } from "vitest";
import { editor, internalTypesIn } from "./support/editor.js";
import { IS_FULL } from "./support/sweep.js";

/** A name, a type, and a value of it. */
const PARAMETERS = [
  ["to", "string", '"al"'],
  ["cents", "number", "5"],
  ["urgent", "boolean", "true"],
  ["at", "Date", "new Date()"],
  ["tags", "string[]", "[]"],
];

const listOf = (parameters) => parameters.map(([name, type]) => `${name}: ${type}`).join(", ");

/** Each declares `fn`, given its later parameters. */
const KINDS = {
  plain: (later) => `declare const fn: (to: string, ${later}) => number;`,
  void: (later) => `declare const fn: (to: string, ${later}) => void;`,
  overloaded: (later) => `declare const fn: { (to: string, ${later}): 1; (to: symbol, ${later}): 2 };`,
  generic: (later) => `declare const fn: <T extends string>(to: T, ${later}) => T;`,
  keyed: (later) => `const fn = keyed<{ [K in "al" | "bo"]: (to: K, ${later}) => K }>(null!);`,
};

/** The first parameter has the type that the kind gives it. A step may stop early, so later ones may show as optional. */
function expectParameter(active, [name, type]) {
  const types =
    name === "to"
      ? '(string|symbol|string \\| symbol|"al" \\| "bo"|"bo" \\| "al")'
      : type.replace("[]", "\\[\\]");
  expect(active).toMatch(new RegExp(`^${name}(: ${types}|\\?: ${types} \\| undefined)$`));
}

describe.each(Object.entries(KINDS))("%s", (kind, declaration) => {
  describe.each(IS_FULL || kind === "plain" ? [1, 2, 3, 4, 5] : [1, 3])("with %i parameters", (count) => {
    const parameters = PARAMETERS.slice(0, count);
    const { asking, signatureHelp } = editor(`import { keyed, params } from "invocations";
      ${declaration(listOf(parameters.slice(1)))}
      const names = params(${parameters.map(([name]) => `"${name}"`)});
      const send = names.build(fn);\n`);
    const before = (from, place) =>
      parameters
        .slice(from, place)
        .map(([, , value]) => `${value}, `)
        .join("");
    const calls = parameters.flatMap((_, place) => [
      [`send(${before(0, place)}^)`, place, count],
      [`send.partial(${before(0, place)}^)`, place, count],
      [`names.bind(fn, {})(${before(0, place)}^)`, place, count],
      [
        `names.curry(fn)${parameters
          .slice(0, place)
          .map(([, , value]) => `(${value})`)
          .join("")}(^)`,
        place,
        1,
      ],
      ...(place ? [[`send("al")(${before(1, place)}^)`, place, count - 1]] : []),
    ]);

    test.each(asking(calls))("%s", (code, place, remaining) => {
      const { active, entries } = signatureHelp(code);
      expectParameter(active, parameters[place]);
      expect(entries.length).toBeLessThanOrEqual(Math.max(remaining, kind === "overloaded" ? 2 : 0) + 2);
      expect(entries.filter((entry) => /never, never|: never[,)]/.test(entry))).toEqual([]);
      expect(internalTypesIn(entries.join("\n"))).toEqual([]);
    });

    test.each(asking(["send.with(^)", "send.prepare(^)", "names.named(fn)(^)"]))(
      "%s offers the names",
      (code) => {
        const { active, entries } = signatureHelp(code);
        for (const [name] of parameters) expect(active).toMatch(new RegExp(`\\b${name}\\??: `));
        expect(internalTypesIn(entries.join("\n"))).toEqual([]);
      },
    );

    if (count > 1)
      test.each(asking(["names.pipeable(fn)(^)"]))("%s", (code) =>
        expectParameter(signatureHelp(code).active, parameters[1]),
      );
  });
});
