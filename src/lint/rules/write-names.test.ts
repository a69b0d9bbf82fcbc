import { check, EVERY_PARSER, imported } from "../../../test/support/linting.js";
import { writeNames } from "./write-names.js";

/** Without `names` there is no fix. */
const unnamed = (code, names) => ({
  code,
  errors: [{ messageId: "unnamed" }],
  output: names ? imported(code.replace(/(params|declare)\(\)/, `$1(${names})`)) : null,
});

/** No type says which keys are optional, so the names are only suggested. */
const guessed = (code, names) => ({
  ...unnamed(code),
  errors: [
    { messageId: "unnamed", suggestions: [{ messageId: "write", output: unnamed(code, names).output }] },
  ],
});

check(writeNames, EVERY_PARSER, {
  valid: [
    "params().build(() => 0);",
    "params().build((a = 1, ...others) => 0);",
    "params().build(({ a = 1 } = {}) => 0);",
    "params().build(({ a } = {}) => 0);",
    'params("a").build((a, b) => 0);',
    'params("a").params().build((a) => 0);',
    'params().params("a").build((a) => 0);',
    "params().build(JSON.parse(text));",
    "const none = () => params(); none().build((a) => 0);",
    'import { params } from "not-invocations"; params().build((a) => 0);',
  ],
  invalid: [
    ...["build", "pipeable", "curry", "named"].map((ending) =>
      unnamed(`params().${ending}((n, e) => 0);`, '"n", "e"'),
    ),
    unnamed("params().bind((n, e) => 0, { e: 2 });", '"n", "e"'),
    unnamed('params().build((w, unit = "cm", h, ...more) => 0);', '"w", "unit?", "h", "...more"'),
    guessed(
      'params().build((amount, { id: account, note = "", ...more }) => 0);',
      '"amount", ["id", "note?", "...more"]',
    ),
    guessed("params().build((url, { signal } = {}) => 0);", '"url", ["signal?"]'),
    unnamed("params().pipeable(({ id }) => 0);"),
    unnamed('params().pipeable((db, { url }) => 0, "request");'),
    unnamed('import { keyed, params } from "invocations"; params().build(keyed((a, b) => 0));', '"a", "b"'),
    unnamed("params().construct(class { constructor(id) {} });", '"id"'),
    unnamed('params().method({ run(id) {} }, "run");', '"id"'),
    unnamed('import { params as declare } from "invocations"; declare().build((a) => 0);', '"a"'),
    unnamed('import * as library from "invocations"; library.params().build((a) => 0);', '"a"'),
    unnamed("params().build(([x, y], z) => 0);"),
    unnamed("params().build((id, { id: other }) => 0);"),
  ],
});

check(writeNames, ["untyped", "typed"], {
  valid: ["function f(): 0; function f(a: 1): 0; function f(a?: 1) { return 0; } params().build(f);"],
  invalid: [
    unnamed("params().build((db: string, { url }: Request) => 0);"),
    unnamed("params().build((db: string, { length }: string[]) => 0);"),
    unnamed("class User { id = 1 } params().build((db: string, { id }: User) => 0);"),
    unnamed("params().build((db: string, { id }: { id: 1; save(): void }) => 0);"),
    unnamed("params().pipeable(({ id }: { id: 1 }) => 0);"),
    unnamed("params().build(function (this: void, a: 1, b?: 2) {});", '"a", "b?"'),
    unnamed("params().build(({ a, b = 1 }: { a?: 1; b: 1; c: 1; d?: 1 }) => 0);", '["a?", "b", "c"]'),
    unnamed(
      "function f(a: 1): 0; function f(a: 1, b: 1): 0; function f(a: 1) { return 0; } params().build(f);",
      '"a", "b?"',
    ),
    unnamed(
      "function f(end: 1): 0; function f(start: 1, end: 1): 0; function f(a: 1) { return 0; } params().build(f);",
      '"start", "end"',
    ),
  ],
});

const ELSEWHERE = [
  unnamed('import { power } from "./shared.js"; params().build(power);', '"n", "e"'),
  unnamed(
    'import { windowed } from "es-toolkit"; params().pipeable(windowed);',
    '"arr", "size", "step?", ["partialWindows?"]',
  ),
  unnamed('params().method(new Map(), "set");', '"key", "value"'),
  unnamed("params().construct(URL);", '"url", "base?"'),
];

check(writeNames, ["untyped"], { valid: ELSEWHERE.map(({ code }) => code) });
check(writeNames, ["typed"], {
  valid: ["declare const f: (...args: [a: 1]) => 0; params().build(f);"],
  invalid: ELSEWHERE,
});

const WITH_OPTIONS =
  "interface Options { signal?: 1 } params().build((url: string, { signal }: Options) => 0);";

check(writeNames, ["untyped"], { invalid: [unnamed(WITH_OPTIONS)] });
check(writeNames, ["typed"], { invalid: [unnamed(WITH_OPTIONS, '"url", ["signal?"]')] });
