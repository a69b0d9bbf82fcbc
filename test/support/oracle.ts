// Compares steps with direct calls. Each claim has a line of its own, so the lines with an error say which are false.

import ts from "typescript";
import { APPLICATION } from "./application.js";
import { errorsOf, USUAL, writeProject } from "./compilers.js";

const CLAIMS = `type Same<A, B> = (<T>() => T extends A ? 1 : 0) extends <T>() => T extends B ? 1 : 0 ? true : false;
type Widened<Fn> = Fn extends ((...args: never) => infer Result) | ((...args: never) => unknown) ? Result : never;
declare function same<A, B>(...proof: Same<A, B> extends true ? [] : [never]): void;
declare function alike<A, B>(...proof: [A, B] extends [B, A] ? [] : [never]): void;`;

/** The parameters of a function type, as names for `params`. */
function namesIn(type) {
  const file = ts.createSourceFile("type.ts", `type F = ${type}`, ts.ScriptTarget.Latest);
  return file.statements[0].type.parameters.map((one) => (one.dotDotDotToken ? "..." : "") + one.name.text);
}

/** The ways to apply `f` to `values`. The values for a rest go in the last step, since the step before it fires. */
function formsOf(f, names, values) {
  const fixed = names.filter((name) => !name.startsWith("..."));
  const rest = values.slice(fixed.length);
  const entries = fixed.map((name, index) => `${name}: ${values[index]}`);
  if (rest.length) entries.push(`${entries.pop()}, ${names.at(-1).slice(3)}: [${rest}]`);
  const steps = [...values.slice(0, fixed.length - 1), values.slice(fixed.length - 1)];
  return {
    position: f + steps.map((step) => `(${step})`).join(""),
    names: f + entries.map((entry) => `.with({ ${entry} })`).join(""),
    name: `${f}.with({ ${entries} })`,
    invoke: `invoke(${f}, { ${entries} })`,
  };
}

/**
 * Compiles each of `calls` directly and in each of `forms`, and gives one outcome for each call and form:
 *
 * - `exact`, `widened` or `other` for the result of a call that both take;
 * - `refused` if both refuse it, and `wrongly taken` or `wrongly refused` if they disagree.
 *
 * The compiler has two spellings of an enum, itself and the union of its members, and a direct call gives either. So
 * for a call with `isEnum`, types that are assignable to each other count as exact.
 *
 * `isTrue` tells whether the direct call's result is assignable to the step's. `annotated` tells whether the step compiles where the direct call's type is wanted, and `misannotated` whether it
 * compiles where a type is wanted that the direct call refuses.
 */
export function compare(calls, forms, compiler, folder) {
  const lines = `${APPLICATION}\n${CLAIMS}`.split("\n");
  const header = lines.length;
  const add = (line) => lines.push(line) - 1;
  const claims = calls.flatMap((call, index) => {
    const names = namesIn(call.type);
    const [fn, f, direct] = ["fn", "f", "direct"].map((name) => name + index);
    add(
      `declare const ${fn}: ${call.type}; const ${f} = params(${names.map((name) => `"${name}"`)}).build(${fn});`,
    );
    const directLine = add(`const ${direct} = ${fn}(${call.values});`);
    const wrongLine = add(`const wrong${index}: { wrong: true } = ${fn}(${call.values});`);
    return forms.map((form) => {
      const [code, ours] = [formsOf(f, names, call.values)[form], form + index];
      return {
        call,
        form,
        code,
        direct: directLine,
        wrong: wrongLine,
        step: add(`const ${ours} = ${code};`),
        exact: add(`${call.isEnum ? "alike" : "same"}<typeof ${direct}, typeof ${ours}>();`),
        widened: add(`same<Widened<typeof ${fn}>, typeof ${ours}>();`),
        holds: add(`const ${ours}Holds: typeof ${ours} = ${direct};`),
        annotated: add(`const ${ours}Right: typeof ${direct} = ${code};`),
        misannotated: add(`const ${ours}Wrong: { wrong: true } = ${code};`),
      };
    });
  });
  writeProject(folder, { "calls.ts": lines.join("\n") }, { ...USUAL, lib: ["es2022", "dom"] });
  const errors = errorsOf(compiler, folder);
  const unexpected = errors.find(({ line, code }) => !(line >= header) || /^TS(2589|2859)$/.test(code));
  if (unexpected) throw new Error(`${lines[unexpected.line]}\n${unexpected.message}`);
  const messages = new Map(errors.map(({ line, message }) => [line, message]));
  const compiles = (line) => !messages.has(line);

  function outcomeOf({ direct, step, exact, widened }) {
    if (!compiles(direct)) return compiles(step) ? "wrongly taken" : "refused";
    if (!compiles(step)) return "wrongly refused";
    return compiles(exact) ? "exact" : compiles(widened) ? "widened" : "other";
  }

  return claims.map((claim) => ({
    ...claim.call,
    form: claim.form,
    line: claim.step,
    message: messages.get(claim.step),
    outcome: outcomeOf(claim),
    isTrue: compiles(claim.holds),
    annotated: compiles(claim.annotated),
    misannotated: compiles(claim.misannotated) && !compiles(claim.wrong),
  }));
}
