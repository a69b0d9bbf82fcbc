import { check, EVERY_PARSER, imported } from "../../../test/support/linting.js";
import { namesMatch } from "./names-match.js";

const SWAP = { name: "e", declared: "1", own: "2" };

/** `code` with its `NAMES` wrong, and then right. Without a right spelling there is no suggestion. */
const wrong = (code, given = '"e", "n"', right = '"n", "e"', data = SWAP) => ({
  code: code.replace("NAMES", given),
  errors: [
    {
      messageId: "misplaced",
      data,
      suggestions: right ? [{ messageId: "reorder", output: imported(code.replace("NAMES", right)) }] : [],
    },
  ],
});
const unfixable = (code, data) => wrong(code, "", "", data);

check(namesMatch, EVERY_PARSER, {
  valid: [
    'params("n", "e").build((n, e) => 0);',
    'params("base", "exponent").build((n, e) => 0);',
    'params("n", "power").build((n, e) => 0);',
    'params("a", "values").build((...values) => 0);',
    'params("a", ["n"]).build((n, options) => 0);',
    'params("e", "n").build(([e], { n }) => 0);',
    'params("req", "res").build((_req, _res) => 0);',
    'params("a", "_a").build((a, _a) => 0);',
    'params("_", "a").build((x, _) => 0);',
    'params(first, "n").build((n, e) => 0);',
    'let f = (n, e) => 0; f = other; params("e", "n").build(JSON.parse(f));',
    'let names = params("e", "n"); names = params("n", "e"); [names].map((params) => params("e", "n").build((n, e) => 0));',
    'import { params } from "not-invocations"; params("e", "n").build((n, e) => 0);',
    'import { curry as params } from "invocations"; params("e", "n").build((n, e) => 0);',
    'params("e", "n").method({ run(n, e) {}, ...JSON.parse("") }, "run");',
    'const names = names.params("e", "n"); names.build((n, e) => 0);',
  ],
  invalid: [
    ...["build", "pipeable", "curry", "named"].map((ending) =>
      wrong(`params(NAMES).${ending}((n, e) => 0);`),
    ),
    wrong("params(NAMES).bind(function (n, e) {}, {});"),
    wrong("params(NAMES).construct(class extends class { constructor(n, e) {} } {});"),
    wrong('params(NAMES).method({ run(n, e) {} }, "run");'),
    wrong('class Maths { run(n, e) {} } params(NAMES).method(new Maths(), "run");'),
    wrong("params(NAMES).build((_n, _e) => 0);"),
    wrong(
      'import { keyed, params } from "invocations"; const f = keyed((n, e) => 0); params(NAMES).build(f);',
    ),
    wrong("function power(n, e) {} params(NAMES).build(power);"),
    wrong('import { params as declare } from "invocations"; declare(NAMES).build((n, e) => 0);'),
    wrong('import * as library from "invocations"; library.params(NAMES).build((n, e) => 0);'),
    wrong('const { params: declare } = require("invocations"); declare(NAMES).build((n, e) => 0);'),
    wrong('const library = await import("invocations"); library["params"](NAMES).build((n, e) => 0);'),
    wrong("params(NAMES).build((n, e) => 0);", '"e").params("n"', '"n").params("e"'),
    wrong("params(NAMES).build((n, e) => 0);", "'e', 'n'", "'n', 'e'"),
    wrong("params(NAMES).build((n, e) => 0);", '"e", "base"', '"base", "e"'),
    wrong("params(NAMES).build((n, e, m) => 0);", '"e", "m", "n"', '"n", "e", "m"'),
    wrong("params(NAMES).build((n, e = 2) => 0);", '"e?", "n"', '"n", "e?"'),
    wrong("params(NAMES).build((n, e = 2) => 0);", '"e", "n?"', '"n", "e?"'),
    wrong("params(NAMES).build((n, ...e) => 0);", '"e", "...n"', '"n", "...e"'),
    wrong('const base = params("db"); base.params(NAMES).build((db, n, e) => 0);', undefined, undefined, {
      name: "e",
      declared: "2",
      own: "3",
    }),
    unfixable('const names = params("e", "n"); names.build((n, e) => 0);'),
    unfixable('params("e").build((n, e) => 0);'),
  ],
});

check(namesMatch, ["untyped", "typed"], {
  valid: [
    'function f(n: 1, e: 1): 0; function f(e: 2, n: 2): 0; function f(n: any, e: any) { return 0; } params("e", "n").build(f);',
  ],
  invalid: [
    wrong("params(NAMES).build(function (this: void, n: 1, e: 1) {} as (n: 1, e: 1) => void);"),
    wrong("params(NAMES).construct(class { constructor(private n: 1, readonly e = 1) {} });"),
    wrong(
      "function f(e: 1): 0; function f(n: 1, e: 1): 0; function f(e: any) { return 0; } params(NAMES).build(f);",
    ),
  ],
});

const ELSEWHERE = [
  wrong('import { power } from "./shared.js"; params(NAMES).build(power);'),
  wrong('import { declare } from "./shared.js"; /* invocations */ declare(NAMES).build((n, e) => 0);'),
  wrong('import { table } from "./shared.js"; params(NAMES).build(table);'),
  unfixable('import { swapped } from "./shared.js"; swapped.build((n, e) => 0);'),
  wrong("params(NAMES).build(Math.pow);", '"y", "x"', '"x", "y"', { ...SWAP, name: "y" }),
  wrong("params(NAMES).construct(URL);", '"base", "url"', '"url", "base"', { ...SWAP, name: "base" }),
  wrong('params(NAMES).method(new Map(), "set");', '"value", "key"', '"key", "value"', {
    ...SWAP,
    name: "value",
  }),
  wrong(
    'import { readFile } from "node:fs/promises"; params(NAMES).build(readFile);',
    '"options", "path"',
    '"path", "options"',
    { ...SWAP, name: "options" },
  ),
];

check(namesMatch, ["untyped"], { valid: ELSEWHERE.map(({ code }) => code) });

check(namesMatch, ["typed"], {
  valid: [
    'const compare: (a: 1, b: 1) => 0 = (b, a) => 0; params("b", "a").build(compare);',
    'declare const either: ((n: 1, e: 1) => 0) | ((e: 1, n: 1) => 1); params("e", "n").build(either);',
    'interface Builder<Names> { build(fn: unknown): void; pipeable: 0 } declare const other: Builder<["e", "n"]>; other.build((n, e) => 0);',
  ],
  invalid: ELSEWHERE,
});
