// Programs over overloaded functions, whose signatures differ in types and in length. The run time says
// when a step fires and with which arguments; the result must be that of a direct call with those.

import * as library from "invocations";
import { claim, roller, run, spelling } from "./running.js";

/** Each type, with the values of it that programs use. */
const TYPES = {
  number: ["1"],
  string: ['"a"', '"b"'],
  '"a"': ['"a"'],
  "string | number": ["1", '"a"', '"b"'],
  null: ["null"],
};

const upTo = (count) => Array.from({ length: count }, (_, index) => index);

const fits = (signature, args) =>
  args.every(
    (value, index) => value === undefined || TYPES[signature[index]]?.includes(JSON.stringify(value)),
  );

function step(open, values, { roll, choose, shuffle }) {
  const object = (names) => `{ ${names.map((name) => `${name}: ${values[name]}`)} }`;
  const some = shuffle(Object.keys(values).filter((name) => roll(open.includes(name) ? 2 : 16) === 0));
  const args = open.slice(0, 1 + roll(open.length || 1)).map((name) => values[name]);
  const name = choose(roll(8) && open.length ? open : Object.keys(values));
  return choose([
    `f(${args})`,
    `f(${args})`,
    `f.partial(${args})`,
    `f.with(${object(some)})`,
    `f.with(${object([name])})`,
    `f.prepare(${object(some)})`,
    `into(f, "${name}")(${values[name]})`,
    `invoke(f, ${object(roll(4) ? open : some)})`,
    `inject(f, ${object(roll(2) ? Object.keys(values) : some)})`,
    `provide(f, ${object(some)})`,
  ]);
}

function ending(names, spelt, values, { roll, choose, shuffle }) {
  const given = spelt
    .slice(0, spelt.filter((one) => !one.endsWith("?")).length + roll(2))
    .map((one) => one.slice(0, 2));
  const object = (some) => `{ ${some.map((name) => `${name}: ${values[name]}`)} }`;
  const order = shuffle(given);
  const bound = given.filter(() => roll(2));
  return choose([
    `${names}.named(f)(${object(order)})`,
    `${names}.pipeable(f)(${given.slice(1).map((name) => values[name])})(${values.p0})`,
    `${names}.curry(f, ${order.map((name) => `"${name}"`)})${order.map((name) => `(${values[name]})`).join("")}`,
    `${names}.bind(f, ${object(bound)})(${given.filter((name) => !bound.includes(name)).map((name) => values[name])})`,
  ]);
}

export function overloadsProgram(shape, tally) {
  const dice = roller(shape.dice);
  const { roll, choose, shuffle } = dice;
  const count = 1 + roll(3);
  const required = roll(2) ? count : 1 + roll(count);
  const lengths = shuffle([count, required, ...upTo(roll(5)).map(() => (roll(2) ? count : 1 + roll(4)))]);
  const signatures = lengths.map((length) => upTo(length).map(() => choose(Object.keys(TYPES))));
  const offered = signatures.filter(({ length }) => length >= required && length <= count);
  const spelt = upTo(count).map((index) => `p${index}${index < required ? "" : "?"}`);
  const names = `params(${spelt.map((one) => `"${one}"`)})`;
  const target = choose(offered);
  const values = Object.fromEntries(
    upTo(count).map((index) => [
      `p${index}`,
      choose(TYPES[(roll(8) && target[index]) || choose(Object.keys(TYPES))]),
    ]),
  );

  const isCallable = (args) =>
    !args.includes(undefined) && signatures.some((one) => one.length === args.length && fits(one, args));
  const lines = [
    `const fn: { ${signatures.map((one, index) => `(${one.map((type, place) => `a${place}: ${type}`)}): ${index}`).join("; ")} } = null!;`,
  ];
  const write = (name, code, { value, refused }) => {
    const held = library.isInvocation(value) && library.inspect(value).arguments;
    const outcome = refused
      ? "refused"
      : held
        ? offered.some((one) => fits(one, held))
          ? "held"
          : "refused"
        : isCallable(value)
          ? "fired"
          : "refused";
    tally[outcome]++;
    if (outcome === "fired") lines.push(`const direct_${name} = fn(${JSON.stringify(value).slice(1, -1)});`);
    lines.push(
      ...claim(
        name,
        code,
        outcome === "held" ? spelling(value) : outcome === "fired" && `{ fired: typeof direct_${name} }`,
      ),
    );
    return outcome;
  };

  const echo = (...args) => args;
  let f = run(`${names}.build(f)`, echo).value;
  let current = "s0";
  lines.push(...claim("s0", `${names}.build(fn)`, spelling(f)));
  for (let index = 1; index <= 5; index++) {
    const code = step(
      library.inspect(f).parameters.map(({ name }) => name),
      values,
      dice,
    );
    const done = run(code, f);
    if (write(`s${index}`, code.replace(/\bf\b/, current), done) === "held")
      [f, current] = [done.value, `s${index}`];
  }
  const code = ending(names, spelt, values, dice);
  write("e", code.replace(/\bf\b/, "fn"), run(code, echo));
  return lines;
}
