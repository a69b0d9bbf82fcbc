// Random declarations of one signature.

import fc from "fast-check";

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

export const shapes = fc.record({
  positional: fc.array(parameter, { maxLength: 5 }),
  tail: fc.constantFrom("none", "none", "rest", "keys", "keys and more", "keys and index"),
  keys: fc.array(parameter, { minLength: 1, maxLength: 3 }),
  rest: fc.constantFrom(...TYPES),
  maker: fc.constantFrom("build", "build", "construct", "method"),
  generic: fc.constantFrom(
    false,
    false,
    false,
    "T extends number",
    "T",
    "T extends number, U extends readonly T[]",
  ),
  quiet: fc.boolean(),
  dice: fc.array(fc.nat(9999), { minLength: 200, maxLength: 200 }),
});

/** Numbers, and lists of them, become the type parameters, so that the parameters depend on each other. */
const withTypeParameters = (text, generic) =>
  text
    .replace(/(?<=[pkr]\d?\??: \(?)number\b/g, "T")
    .replaceAll("readonly number[]", generic.includes("U") ? "U" : "readonly T[]");

/** The declaration as TypeScript and as JavaScript, and a value for each name. */
export function declaration({ positional, tail, keys, rest, maker, quiet, generic }) {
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
  const names = `params(${JSON.stringify(spellings).slice(1, -1)})`;
  const body = quiet ? "{}" : "{ return new Date(); }";
  const write = (variables, text) => {
    const fn = `${variables}(${text}) => ${body}`;
    const made = {
      build: fn,
      construct: `class${variables} { made = 1; constructor(${text}) {} }`,
      method: `{ run${variables}(${text}) ${body} }, "run"`,
    };
    return { fn, declared: `${names}.${maker}(${made[maker]})` };
  };
  const text = list.join(", ");
  const typed = generic ? write(`<${generic}>`, withTypeParameters(text, generic)) : write("", text);
  return { names, typed, plain: write("", ""), result: quiet ? "void" : "Date", values, restValue: rest[1] };
}
