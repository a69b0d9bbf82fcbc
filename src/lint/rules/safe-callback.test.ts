import { check, EVERY_PARSER, IMPORT, imported } from "../../../test/support/linting.js";
import { safeCallback } from "./safe-callback.js";

const DECLARED = `const toInt = params("text", "radix?").build(parseInt);
const sum = params("a", "b", "c").build((a, b, c) => 0);
`;

const withCallback = (code, callback) => imported(DECLARED + code.replace("CALLBACK", callback));

function takesIndex(code, callback, parameter, { into, arrow }) {
  const suggestions = [{ messageId: "arrow", output: withCallback(code, arrow) }];
  if (into)
    suggestions.unshift({
      messageId: "into",
      output: withCallback(code, into).replace("{ params", "{ into, params"),
    });
  return {
    code: withCallback(code, callback),
    errors: [{ messageId: "index", data: { parameter }, suggestions }],
  };
}

const detached = (code, callback, arrow) => ({
  code: withCallback(code, callback),
  errors: [
    { messageId: "detached", suggestions: [{ messageId: "arrow", output: withCallback(code, arrow) }] },
  ],
});

const BOUND = 'params("text", "radix?").bind(parseInt, {})';
const TO_INT = ["toInt", '"radix"', { into: 'into(toInt, "text")', arrow: "(value) => toInt(value)" }];

check(safeCallback, EVERY_PARSER, {
  valid: [
    '["8"].map(toInt.with({ radix: 10 }));',
    "[1].map(sum(1, 2));",
    "[1].reduce(sum(1));",
    '[1].map(params("x", "index").build((x, i) => 0));',
    '[1].map(params("x", "i?").build((x, i) => 0));',
    ...["idx", "rowIndex", "_index", "row_index", "_i"].map(
      (name) => `[1].map(params("x", "${name}").build((x, i) => 0));`,
    ),
    '["8"].map(parseInt);',
    '["8"].map(params("text", "radix?").bind(parseInt, { radix: 10 }));',
    '({ map: (f) => f("8") }).map(toInt);',
    "JSON.parse(text).map(toInt);",
    "[1].map(sum.with(JSON.parse(text)));",
    "[{ a: 1 }].map(sum.with, sum);",
    "expect(sum.with).toBeDefined();",
    "run([1].with);",
    "run(sum(1, 2, 3).with);",
  ].map((code) => DECLARED + code),
  invalid: [
    ...["map", "flatMap", "forEach", "filter", "find", "findLastIndex", "some", "every"].map((method) =>
      takesIndex(`["8"].${method}(CALLBACK);`, ...TO_INT),
    ),
    takesIndex('Array.from("89", CALLBACK);', ...TO_INT),
    takesIndex("const keys = Object.keys({}).slice(1); keys.map(CALLBACK);", ...TO_INT),
    takesIndex("[1].map(CALLBACK);", "sum.with({ b: 1 })", '"c"', {
      into: 'into(sum.with({ b: 1 }), "a")',
      arrow: "(value) => sum.with({ b: 1 })(value)",
    }),
    takesIndex("const value = 1; [1].map(CALLBACK);", "sum(value)", '"c"', {
      into: 'into(sum(value), "b")',
      arrow: "(value_) => sum(value)(value_)",
    }),
    takesIndex('["8"].map(CALLBACK);', BOUND, '"radix"', { arrow: `(value) => ${BOUND}(value)` }),
    takesIndex('const f = params("x", "reindex").build((x, y) => 0); [1].map(CALLBACK);', "f", '"reindex"', {
      into: 'into(f, "x")',
      arrow: "(value) => f(value)",
    }),
    takesIndex("[1].reduce(CALLBACK);", "sum", '"c"', { arrow: "(sum_, value) => sum(sum_, value)" }),
    takesIndex('const max = params("...xs").build(Math.max); [1].map(CALLBACK);', "max", '"xs"', {
      arrow: "(value) => max(value)",
    }),
    takesIndex(
      'const f = params("a", ["k?"]).build((a, { k = 1 } = {}) => 0); [1].map(CALLBACK);',
      "f",
      "the options object",
      { into: 'into(f, "a")', arrow: "(value) => f(value)" },
    ),
    detached("[{ a: 1 }].map(CALLBACK);", "sum.with", "(values) => sum.with(values)"),
    detached("pipe({ a: 1 }, CALLBACK);", "sum(1).prepare", "(values) => sum(1).prepare(values)"),
    detached("[1].map(CALLBACK);", "sum.partial", "(value) => sum.partial(value)"),
    detached("new Promise(CALLBACK);", "sum.partial", "(...args) => sum.partial(...args)"),
    ...[
      ['import { into as bindOne, params } from "invocations";\n', "bindOne"],
      [`${IMPORT}import * as library from "invocations";\n`, "library.into"],
      [`${IMPORT}const into = 1;\n`, undefined],
    ].map(([header, into]) => {
      const code = (callback) => `${header}${DECLARED}["8"].map(${callback});`;
      const suggestions = [{ messageId: "arrow", output: code("(value) => toInt(value)") }];
      if (into) suggestions.unshift({ messageId: "into", output: code(`${into}(toInt, "text")`) });
      return { code: code("toInt"), errors: [{ messageId: "index", suggestions }] };
    }),
  ],
});

check(safeCallback, ["javascript"], {
  invalid: [detached("<form onSubmit={CALLBACK} />;", "sum.with", "(values) => sum.with(values)")],
});

check(safeCallback, ["untyped", "typed"], {
  invalid: [takesIndex("(texts: string[]) => texts.map(CALLBACK);", ...TO_INT)],
});

const ELSEWHERE = [
  takesIndex('import { parse } from "./shared.js"; ["8"].map(CALLBACK);', "parse", '"radix"', {
    into: 'into(parse, "text")',
    arrow: "(value) => parse(value)",
  }),
  takesIndex('import { numbers } from "./shared.js"; numbers.map(CALLBACK);', ...TO_INT),
  takesIndex('import { parsing } from "./shared.js"; ["8"].map(CALLBACK);', "parsing", '"radix"', {
    arrow: "(value) => parsing(value)",
  }),
  takesIndex(
    'const f = params("a", "b", "c?").curry((a: 1, b: 1, c = 1) => 0, "a", ["b", "c"]); [1].map(CALLBACK);',
    "f(1)",
    '"c"',
    { arrow: "(value) => f(1)(value)" },
  ),
  takesIndex("new Uint8Array().forEach(CALLBACK);", ...TO_INT),
  detached(
    'import { parse } from "./shared.js"; run(CALLBACK);',
    "parse.with",
    "(values) => parse.with(values)",
  ),
];

check(safeCallback, ["untyped"], { valid: ELSEWHERE.map(({ code }) => code) });
check(safeCallback, ["typed"], { valid: [`${DECLARED}new Set(["8"]).forEach(toInt);`], invalid: ELSEWHERE });
