// Programs that take an invocation through random steps.

import * as library from "invocations";
import { declaration } from "./declarations.js";
import { claim, roller, run, spelling } from "./running.js";

/** A step on `f`, valid or not. Its values always have the right type, which the run time cannot check. */
function step(f, { values, restValue }, { roll, choose, shuffle }) {
  const { parameters } = library.inspect(f);
  const open = parameters.filter(({ kind }) => kind !== "keyRest").map(({ name }) => name);
  const object = (likely) => {
    const names = Object.keys(values).filter((name) =>
      likely.includes(name) ? roll(5) < 3 : roll(14) === 0,
    );
    return `{ ${shuffle(names)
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
    { code: "wrap(f, (fn) => fn)" },
    ...(args.length ? [{ code: `curry(f, ${args.length})(${args.join(")(")})` }] : []),
  ]);
}

export function stepsProgram(shape, tally) {
  const dice = roller(shape.dice);
  const declared = declaration(shape);
  let f = run(declared.plain.declared).value;
  let current = "s0";
  const lines = claim("s0", declared.typed.declared, spelling(f));

  for (let index = 1; index <= 6; index++) {
    const { code, args } = step(f, declared, dice);
    const { value, refused } = run(code, f);
    // The run time forgives two calls that the compiler refuses: one that is empty, and one too long.
    const forgiven = args && (value === f || run(`f.partial(${args.join(", ")})`, f).refused);
    const outcome = refused || forgiven ? "refused" : library.isInvocation(value) ? "held" : "fired";
    tally[outcome]++;
    const state = outcome === "held" ? spelling(value) : outcome === "fired" && "Fired<typeof s0>";
    lines.push(...claim(`s${index}`, code.replace(/\bf\b/, current), state));
    if (outcome === "held") [f, current] = [value, `s${index}`];
  }
  return lines;
}
