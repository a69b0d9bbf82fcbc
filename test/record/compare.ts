// Compares steps with direct calls. Each question is a line of its own, so the lines with an error are the answers.
//
// A batch is one file: `{ header, options, calls }`. A call has these members.
//
// - `title` is its name in the record.
// - `setup` has the declarations that only this call needs.
// - `direct` is the expression that serves as the oracle, or one for each form.
// - `forms` has, under the name of each form, the expression that does the same through the library.
// - `annotated` lists the forms that are also tried with the direct call's type as an annotation, and with a wrong one.
// - `exported` lists the forms whose type must also be written into a declaration file.
// - `isVerdictOnly` is set if the types of two accepted expressions are not compared.

import { existsSync, readFileSync, rmSync } from "node:fs";
import { errorsOf, USUAL, writeProject } from "../support/compilers.js";
import { IDENTITY } from "../support/identity.js";
import { normalised } from "./printing.js";

const QUESTIONS = `${IDENTITY}
interface Shown<Type> { shown: Type }`;

/** With these errors the compiler does not refuse a call, but gives up on it. */
const GIVING_UP = ["TS2589", "TS2590", "TS2859"];

/** The lines of the file, and for each call and form the numbers of the lines that ask about it. */
function fileOf({ header, calls }) {
  const lines = `${header}\n${QUESTIONS}`.split("\n");
  const asked = new Set();
  const ask = (line) => {
    asked.add(lines.length);
    return lines.push(line) - 1;
  };
  // The compiler prints a type only in an error, so the second line always has one.
  const expression = (name, code, isExported = false) => ({
    name,
    verdict: ask(`${isExported ? "export " : ""}const ${name} = ${code};`),
    type: ask(`{ const shown: Shown<typeof ${name}> = 0; }`),
  });
  const annotation = (type, code) => ask(`{ const annotated: ${type} = ${code}; }`);

  const pairs = calls.flatMap((call, index) => {
    lines.push(`export namespace call${index} { ${call.setup ?? ""}`);
    const shared = typeof call.direct === "string" && expression("direct", call.direct);
    const wrong = call.annotated && annotation("{ wrong: true }", call.direct);
    const forms = Object.entries(call.forms).map(([form, code], number) => {
      const name = `step${number}`;
      const direct = shared || expression(`direct${number}`, call.direct[form]);
      return {
        title: call.title,
        form,
        direct,
        step: expression(name, code, call.exported?.includes(form)),
        types: !call.isVerdictOnly && {
          same: ask(`{ const same: Same<typeof ${direct.name}, typeof ${name}> = true; }`),
          holds: annotation(`typeof ${name}`, direct.name),
          isAsNarrow: annotation(`typeof ${direct.name}`, name),
        },
        annotations: call.annotated?.includes(form) && {
          right: annotation("typeof direct", code),
          wrong: annotation("{ wrong: true }", code),
          directWrong: wrong,
        },
      };
    });
    lines.push("}");
    return forms;
  });
  return { lines, asked, pairs };
}

/** How a step differs from its direct call, as a list of `{ form, outcome, direct, step }`. */
function differencesOf({ form, direct, step, types, annotations }, errorOn) {
  const compiles = (line) => !errorOn(line);
  const printed = ({ verdict, type }) => {
    if (!compiles(verdict)) return "(an error)";
    const shown = /^Type 'number' is not assignable to type 'Shown<(.*)>'\.$/.exec(errorOn(type)?.message);
    if (!shown)
      throw new Error(`The compiler printed no type in line ${type + 1}: ${errorOn(type)?.message}`);
    return normalised(shown[1]);
  };
  const differs = (outcome, more = {}) => ({
    form,
    outcome,
    direct: printed(direct),
    step: printed(step),
    ...more,
  });
  const stepHasMore = (pattern) =>
    printed(step).split(pattern).length > printed(direct).split(pattern).length;

  if (GIVING_UP.includes(errorOn(step.verdict)?.code)) return [differs("too deep")];
  if (!compiles(direct.verdict)) return compiles(step.verdict) ? [differs("accepted")] : [];
  if (!compiles(step.verdict)) return [differs("refused")];

  const found = [];
  // In a parameter, the compiler takes a `Partial<unknown>`, which has no members, to be identical to any other `Partial`.
  if (types && (!compiles(types.same) || stepHasMore(/: \w+<unknown>/))) {
    if (!compiles(types.holds)) found.push(differs("untrue"));
    else if (stepHasMore(/\bany\b/)) found.push(differs("any"));
    else found.push(differs(compiles(types.isAsNarrow) ? "alike" : "wider"));
  }
  if (annotations && !compiles(annotations.right))
    found.push(differs("refused", { form: `annotated ${form}`, step: "(an error)" }));
  if (annotations && compiles(annotations.wrong) && !compiles(annotations.directWrong))
    found.push(differs("accepted", { form: `misannotated ${form}`, direct: "(an error)" }));
  return found;
}

/** Compiles `batch` in `folder`. Gives each difference, and how many of the direct calls are right. */
export async function compare(batch, compiler, folder) {
  const { lines, asked, pairs } = fileOf(batch);
  const options = { ...USUAL, ...batch.options, noErrorTruncation: true };
  rmSync(folder, { recursive: true, force: true });
  const errors = await errorsOf(compiler, writeProject(folder, { "calls.ts": lines.join("\n") }, options));

  // An error in a declaration, or in the syntax, would make every call look refused or accepted.
  const stray = errors.find(
    ({ file, line, code }) => file !== "calls.ts" || !asked.has(line) || /^TS1\d{3}$/.test(code),
  );
  if (stray) throw new Error(`${folder}/calls.ts: ${lines[stray.line]}\n${stray.message}`);
  const byLine = new Map(errors.toReversed().map((error) => [error.line, error]));
  const right = new Set(pairs.map(({ direct }) => direct).filter(({ verdict }) => !byLine.has(verdict))).size;
  if (!right) throw new Error(`${folder}/calls.ts has no right call.`);
  if (pairs.some(({ step }) => !byLine.has(step.type)))
    throw new Error(`${folder}/calls.ts was not checked to its end.`);
  const declarations = `${folder}/out/calls.d.ts`;
  if (existsSync(declarations) && readFileSync(declarations, "utf8").includes("dist/"))
    throw new Error(`${declarations} names a type that is not public.`);

  const differences = pairs.flatMap((pair) =>
    differencesOf(pair, (line) => byLine.get(line)).map((one) => ({ title: pair.title, ...one })),
  );
  return { differences, right };
}
