// Generic functions over an application's types: those of the corpus, and generated ones.

import { APPLICATION } from "../application.js";
import { dealt } from "../batches.js";
import { CORPUS, namesIn } from "../corpus.js";
import { generatedCalls } from "../generator.js";
import { SERVICE, serviceCalls } from "../service-generator.js";

const SEED = Number(process.env.GENERATOR_SEED ?? 20261224);

/** The ways to apply `f` to `values`. The values for a rest go in the last step, since the step before it fires. */
function formsOf(names, values) {
  const fixed = names.filter((name) => /^\w+$/.test(name));
  const rest = values.slice(fixed.length);
  const entries = fixed.map((name, index) => `${name}: ${values[index]}`);
  if (rest.length) entries.push(`${entries.pop()}, ${names.at(-1).slice(3)}: [${rest}]`);
  const steps = [...values.slice(0, fixed.length - 1), values.slice(fixed.length - 1)];
  return {
    position: "f" + steps.map((step) => `(${step})`).join(""),
    names: "f" + entries.map((entry) => `.with({ ${entry} })`).join(""),
    name: `f.with({ ${entries} })`,
    invoke: `invoke(f, { ${entries} })`,
  };
}

function callOf({ type, values }, forms) {
  const names = namesIn(type);
  const all = formsOf(names, values);
  return {
    title: `${type} with ${values.join(", ")}`,
    setup: `declare const fn: ${type}; const f = params(${names.map((name) => `"${name}"`)}).build(fn);`,
    direct: `fn(${values})`,
    forms: Object.fromEntries(forms.map((form) => [form, all[form]])),
    annotated: forms,
  };
}

const batchesOf = (lists, forms, header = APPLICATION) =>
  lists.map((list) => ({
    header,
    options: { lib: ["es2022", "dom"] },
    calls: list.map((call) => callOf(call, forms)),
  }));

export const corpus = () => batchesOf(dealt(CORPUS, 4), ["position", "names", "name", "invoke"]);

export const generated = () =>
  batchesOf(dealt(generatedCalls(1000, SEED), 20), ["position", "names", "name"]);

export const services = () =>
  batchesOf(dealt(serviceCalls(600, SEED), 20), ["position", "names", "name"], `${APPLICATION}\n${SERVICE}`);
