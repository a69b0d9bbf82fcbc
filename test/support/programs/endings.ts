// Programs over the forms that give a plain function. The names and groups are valid or not; each call
// then gets what it takes, and the last must fire.

import * as library from "invocations";
import { declaration } from "./declarations.js";
import { claim, roller, run } from "./running.js";

function forms({ names, plain, values, restValue }, { roll, choose, shuffle }) {
  const { parameters } = library.inspect(run(plain.declared).value);
  const open = parameters.filter(({ kind }) => kind !== "keyRest");
  const isKey = ({ kind }) => /key/i.test(kind);
  const isRequired = ({ kind }) => kind === "required" || kind === "key";
  const object = (some) => `{ ${some.map(({ name }) => `${name}: ${values[name]}`)} }`;
  const valueOf = ({ name, kind }) => (kind === "rest" ? restValue : values[name]);
  const likely = () => shuffle(open.filter((one) => roll(isRequired(one) ? 12 : 2)));
  const nowAndThen = (one) => (roll(8) ? [] : [one]);
  const stray = { name: "stray", kind: "optionalKey" };

  /** All that a call takes, or as much of it as it needs. */
  const enough = (some) => (roll(2) ? some : some.slice(0, some.findLastIndex(isRequired) + 1));
  const asDeclared = (some) => {
    const keys = some.filter(isKey);
    return keys.length
      ? [...some.filter((one) => !isKey(one)).map(valueOf), object(keys)]
      : enough(some).map(valueOf);
  };

  const piped = roll(3) ? choose([...open, stray]) : undefined;
  const subject = piped ?? open.find(({ kind }) => kind === "required") ?? stray;
  const groups = [];
  for (const one of [...likely(), ...nowAndThen(choose([...open, stray]))])
    if (groups.length && !roll(3)) groups.at(-1).push(one);
    else groups.push([one]);
  const spelt = groups.map((group) =>
    JSON.stringify(group.length > 1 || roll(2) ? group.map(({ name }) => name) : group[0].name),
  );
  const required = open.filter(isRequired).map((one) => [one]);
  const calls = groups.length ? groups : required.length ? required : [[]];
  const bound = open.filter(() => roll(2));

  return [
    `${names}.pipeable(fn${piped ? `, "${piped.name}"` : ""})(${asDeclared(open.filter((one) => one !== subject))})(${valueOf(subject)})`,
    `${names}.curry(${["fn", ...spelt]})${calls.map((group) => `(${enough(group).map(valueOf)})`).join("")}`,
    `${names}.named(fn)(${object([...likely(), ...nowAndThen(stray)])})`,
    `${names}.bind(fn, ${object([...bound, ...nowAndThen(stray)])})(${asDeclared(open.filter((one) => !bound.includes(one)))})`,
    `plain(${names}.build(fn))(${asDeclared(open)})`,
  ];
}

export function endingsProgram(shape, tally) {
  const declared = declaration(shape);
  const lines = [`const fn = ${declared.typed.fn};`];
  forms(declared, roller(shape.dice)).forEach((code, index) => {
    const { value, refused } = run(code.replace(/\bfn\b/, "f"), () => "fired");
    if (!refused && value !== "fired") throw new Error(`It did not fire: ${code}`);
    tally[refused ? "refused" : "fired"]++;
    lines.push(...claim(`e${index}`, code, !refused && `{ fired: ${declared.result} }`));
  });
  return lines;
}
