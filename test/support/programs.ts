// Writes random programs. Each step is first run, and what the run time did is written beside it as
// a claim for the compiler: that it is refused, that it fires, or which names remain.

import { compileFunction } from "node:vm";
import fc from "fast-check";
import * as library from "invocations";

/** A type, and a value of it. */
const TYPES = [
  ["number", "1"],
  ["string | null", "null"],
  ["string | undefined", "undefined"],
  ["boolean", "true"],
  ["any", "0"],
  ["unknown", "0"],
  ["void", "undefined"],
  ['"a" | "b"', '"a"'],
  ["readonly number[]", "[1]"],
  ["{ deep: number }", "{ deep: 1 }"],
  ["(x: number) => number", "(x) => x + 1"],
];

/** A name without `?` takes `undefined` out of the type of an optional parameter. */
const defined = (type, value) => (type === "string | undefined" ? '"s"' : value);

const parameter = fc.record({
  type: fc.constantFrom(...TYPES),
  marker: fc.constantFrom("", "", "?"),
  spare: fc.boolean(),
});

const shapes = fc.record({
  positional: fc.array(parameter, { maxLength: 5 }),
  tail: fc.constantFrom("none", "none", "rest", "keys", "keys and more", "keys and index"),
  keys: fc.array(parameter, { minLength: 1, maxLength: 3 }),
  rest: fc.constantFrom(...TYPES),
  maker: fc.constantFrom("build", "build", "construct", "method"),
  quiet: fc.boolean(),
  dice: fc.array(fc.nat(9999), { minLength: 200, maxLength: 200 }),
});

/** The declaration as TypeScript and as JavaScript, and a value for each name. */
function declaration({ positional, tail, keys, rest, maker, quiet }) {
  const values = { stray: "0" };
  const hasKeys = tail.startsWith("keys");
  const lastRequired = hasKeys
    ? Infinity
    : positional.findLastIndex(({ marker, spare }) => !marker && !spare);
  const spellings = positional.map(({ marker }, index) => `p${index}${marker}`);
  const list = positional.map(({ type: [type, value], marker }, index) => {
    values[`p${index}`] = index > lastRequired && !marker ? defined(type, value) : value;
    return index > lastRequired ? `p${index}?: ${type}` : `p${index}: (${type})${marker && " | undefined"}`;
  });
  if (tail === "rest") {
    spellings.push("...r");
    list.push(`...r: (${rest[0]})[]`);
    values.r = `[${rest[1]}]`;
  }
  if (hasKeys) {
    const members = keys.map(({ type: [type, value], marker, spare }, index) => {
      values[`k${index}`] = spare && !marker ? defined(type, value) : value;
      return `k${index}${marker || spare ? "?" : ""}: ${type}`;
    });
    if (tail !== "keys")
      members.push(tail === "keys and more" ? "stray?: number" : "[name: string]: unknown");
    spellings.push([
      ...keys.map(({ marker }, index) => `k${index}${marker}`),
      ...(tail === "keys" ? [] : ["...more"]),
    ]);
    list.push(`options: { ${members.join("; ")} }`);
  }
  const write = (text) => {
    const body = quiet ? "{}" : "{ return new Date(); }";
    const made = {
      build: `(${text}) => ${body}`,
      construct: `class { made = 1; constructor(${text}) {} }`,
      method: `{ run(${text}) ${body} }, "run"`,
    };
    return `params(${JSON.stringify(spellings).slice(1, -1)}).${maker}(${made[maker]})`;
  };
  return { typed: write(list.join(", ")), plain: write(""), values, restValue: rest[1] };
}

/** A step on `f`, valid or not. Its values always have the right type, which the run time cannot check. */
function step(f, { values, restValue }, roll) {
  const choose = (options) => options[roll(options.length)];
  const { parameters } = library.inspect(f);
  const open = parameters.filter(({ kind }) => kind !== "keyRest").map(({ name }) => name);
  const object = (likely) => {
    const names = Object.keys(values).filter((name) =>
      likely.includes(name) ? roll(5) < 3 : roll(14) === 0,
    );
    return `{ ${names
      .sort(() => roll(3) - 1)
      .map((name) => `${name}: ${values[name]}`)
      .join(", ")} }`;
  };
  // A callback that the function does not take gets no type from it.
  const registry = (likely) => object(likely).replaceAll("(x)", "(x = 0)");
  const keys = parameters.filter(({ kind }) => /key/i.test(kind)).map(({ name }) => name);
  const positions = parameters.flatMap(({ name, kind }) =>
    kind === "rest" ? [restValue, restValue, restValue] : /key/i.test(kind) ? [] : values[name],
  );
  if (keys.length) positions.push(object(keys));
  if (!parameters.some(({ kind }) => kind === "rest")) positions.push("0");
  const args = positions.slice(0, roll(positions.length + 1));
  const name = choose([...open, ...Object.keys(values)]);

  return choose([
    { code: `f(${args.join(", ")})`, args },
    { code: `f(${args.join(", ")})`, args },
    { code: `f.partial(${args.join(", ")})` },
    { code: `f.with(${object(open)})` },
    { code: `f.with(${object([name])})` },
    { code: `f.prepare(${object([name])})` },
    { code: `into(f, "${name}")(${values[name]})` },
    { code: `invoke(f, ${object(open)})` },
    { code: `inject(f, ${registry(Object.keys(values))})` },
    { code: `provide(f, ${registry([name, "stray"])})` },
    ...(args.length ? [{ code: `curry(f, ${args.length})(${args.join(")(")})` }] : []),
  ]);
}

function run(code, f) {
  try {
    const step = compileFunction(`return ${code}`, ["f", ...Object.keys(library)]);
    return { value: step(f, ...Object.values(library)) };
  } catch (error) {
    if (error instanceof library.InvocationError) return { refused: true };
    throw error;
  }
}

const MARKED = { required: "@", optional: "@?", rest: "...@", key: "@", optionalKey: "@?", keyRest: "...@" };

function spelling(f) {
  const spelt = (inObject) =>
    library
      .inspect(f)
      .parameters.filter(({ kind }) => /key/i.test(kind) === inObject)
      .map(({ name, kind }) => MARKED[kind].replace("@", name));
  return JSON.stringify([...spelt(false), ...(spelt(true).length ? [spelt(true)] : [])]);
}

function program(shape, tally) {
  let rolls = 0;
  const roll = (sides) => (shape.dice[rolls % 200] + Math.floor(rolls++ / 200)) % sides;
  const declared = declaration(shape);
  let f = run(declared.plain).value;
  let current = "s0";
  const lines = [`const s0 = ${declared.typed};`, `same<State<typeof s0>, ${spelling(f)}>(true);`];

  for (let index = 1; index <= 6; index++) {
    const { code, args } = step(f, declared, roll);
    const { value, refused } = run(code, f);
    // The run time forgives two calls that the compiler refuses: one that is empty, and one too long.
    const forgiven = args && (value === f || run(`f.partial(${args.join(", ")})`, f).refused);
    const text = code.replace(/\bf\b/, current);
    const outcome = refused || forgiven ? "refused" : library.isInvocation(value) ? "held" : "fired";
    tally[outcome]++;
    if (outcome === "refused") lines.push("// @ts-expect-error", `${text};`);
    else
      lines.push(
        `const s${index} = ${text};`,
        `same<State<typeof s${index}>, ${outcome === "held" ? spelling(value) : "Fired<typeof s0>"}>(true);`,
      );
    if (outcome === "held") [f, current] = [value, `s${index}`];
  }
  return `{\n${lines.join("\n")}\n}\n`;
}

const HEADER = `import { curry, inject, into, invoke, params, provide, type ResultOf } from "invocations";
type Marked = { "~invocation": { names: any; signature: any } };
type State<Value> = 0 extends 1 & Value ? "any" : [Value] extends [Marked] ? Value["~invocation"]["names"] : { fired: Value };
type Fired<F extends Marked> = { fired: ResultOf<F> };
declare function same<Actual, Expected>(proof: [Actual, Expected] extends [Expected, Actual] ? true : { got: Actual }): void;
`;

/** One file of `count` programs, and how many steps had each outcome. */
export function programs(seed, count) {
  const tally = { refused: 0, held: 0, fired: 0 };
  const text =
    HEADER +
    fc
      .sample(shapes, { seed, numRuns: count, unbiased: true })
      .map((shape) => program(shape, tally))
      .join("");
  return { text, tally };
}
