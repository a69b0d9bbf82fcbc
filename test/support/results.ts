// The results of steps on the generic functions of es-toolkit, date-fns and Radashi, beside those of direct calls.
// Each claim has a line of its own, so the lines with an error say which fail.

import ts from "typescript";
import { argumentFor, GENERIC_HEADER, isGeneric, isGiven, namesOf } from "./claims.js";
import { compile } from "./compiler.js";
import { functionsOf, LIBRARY_OPTIONS } from "./libraries.js";

export const FORMS = ["position", "names", "name", "pipe"];

const HEADER = `${GENERIC_HEADER}
import * as radashi from "radashi";
import { pipe } from "fp-ts/lib/function.js";
import { params } from "invocations";
type Same<A, B> = (<T>() => T extends A ? 1 : 0) extends <T>() => T extends B ? 1 : 0 ? true : false;
type HasAny<T, Depth = [0, 0, 0]> = 0 extends 1 & T ? true : Depth extends [0, ...infer Less]
  ? T extends (...args: infer Args) => infer Result ? HasAny<Args[number], Less> | HasAny<Result, Less>
  : T extends Iterable<infer Item> | PromiseLike<infer Item> ? HasAny<Item, Less>
  : T extends Record<string, unknown> ? HasAny<T[keyof T], Less> : never : never;
declare function exact<A, B>(direct: A, ours: B, ...proof: Same<A, B> extends true ? [] : [never]): void;
declare function holds<A, B>(direct: A, ours: B, ...proof: [A] extends [B] ? [] : [never]): void;
declare function noAny<A, B>(direct: A, ours: B, ...proof: [HasAny<B>] extends [HasAny<A>] ? [] : [never]): void;`;

/** Radashi names its parameters otherwise. */
const RADASHI = [
  [/^(id|get|identity|matcher|toKey|getKey|getGroupId|getId|getter|by)\w*:.*=>/, "(one) => one.id"],
  [/^(condition|predicate|filter|match)\w*:.*=>/, "(one) => !!one"],
  [/^(func|fn|callback): (\(\) =>|T?F\w*$)/, "() => load(1)"],
  [/^(func|fn): .*\.\.\./, "load"],
  [/=>/, "(one) => [one]"],
  [/^(newItem|item|defaultValue|initial|override|initValue|value): /, "user"],
];

const valueFor = (owner, name, parameter) =>
  (owner === "radashi" && RADASHI.find(([when]) => when.test(`${parameter.name}: ${parameter.type}`))?.[1]) ||
  argumentFor(name, parameter);

/** Each function for which these values make a right call, with the types that the call gives them. */
function rightCalls() {
  const calls = functionsOf(HEADER, ["toolkit", "dates", "radashi"])
    .filter((one) => isGeneric(one) && one.signatures.length === 1)
    .map(({ owner, name, signatures: [{ parameters }] }) => {
      const given = parameters.filter(isGiven);
      return {
        owner,
        fn: `${owner}.${name}`,
        parameters,
        given,
        values: given.map((one) => valueFor(owner, name, one)),
      };
    });
  const text = [HEADER, ...calls.map(({ fn, values }) => `${fn}(${values});`)].join("\n");
  const { program } = compile({ "calls.ts": text }, LIBRARY_OPTIONS);
  const checker = program.getTypeChecker();
  const file = program.getSourceFiles().find(({ fileName }) => fileName.endsWith("/calls.ts"));
  const errors = program.getSemanticDiagnostics(file);
  return file.statements.slice(-calls.length).flatMap(({ expression, pos, end }, index) => {
    if (!calls[index].given.length || errors.some(({ start }) => start > pos && start < end)) return [];
    const typed = expression.arguments.map((node) => {
      const annotated = (arrow) =>
        arrow.getText().replace(/\([\w, ]*\)/, () => {
          const typeOf = (one) =>
            checker.typeToString(checker.getTypeAtLocation(one), undefined, ts.TypeFormatFlags.NoTruncation);
          return `(${arrow.parameters.map((one) => `${one.getText()}: ${typeOf(one)}`)})`;
        });
      const arrow = (node.elements ?? [node]).find(ts.isArrowFunction);
      return arrow ? node.getText().replace(arrow.getText(), annotated(arrow)) : node.getText();
    });
    return { ...calls[index], typed };
  });
}

/** A callback that comes before its data, as it does in a pipe, has to be annotated. */
function formsOf({ given, values, typed }, f) {
  const entries = (list) =>
    given.map((one, index) => `${one.name}: ${one.rest ? `[${list[index]}]` : list[index]}`);
  const inOrder = values.map((value, index) => (index < values.length - 1 ? typed[index] : value));
  const isLate = (one) => one.optional || one.rest;
  const early = given.filter((one) => !isLate(one)).length || 1;
  const chained = (list, separator, each) =>
    [...list.slice(0, early - 1), list.slice(early - 1).join(separator)].map(each).join("");
  return {
    position: f + chained(inOrder, ", ", (value) => `(${value})`),
    names: f + chained(entries(inOrder), ", ", (entry) => `.with({ ${entry} })`),
    name: `${f}.with({ ${entries(inOrder)} })`,
    pipe: `pipe(${typed[0]}, ${f}.prepare({ ${entries(typed).slice(1)} }))`,
  };
}

/** `labels` has `[function, form, claim]` for each line of `text`. */
export function resultClaims(every) {
  const calls = rightCalls().filter((_, index) => index % every === 0);
  const lines = HEADER.split("\n").map((line) => [line, ["header"]]);
  calls.forEach((call, index) => {
    const direct = `direct${index}`;
    lines.push([
      `const ${direct} = ${call.fn}(${call.values}), f${index} = ${namesOf(call.parameters)}.build(${call.fn});`,
      [call.fn, "direct", "compiles"],
    ]);
    for (const [form, code] of Object.entries(formsOf(call, `f${index}`))) {
      lines.push([`export const ${form}${index} = ${code};`, [call.fn, form, "compiles"]]);
      if (form !== "pipe")
        lines.push([
          `const ${form}Annotated${index}: typeof ${direct} = ${code};`,
          [call.fn, form, "annotated"],
        ]);
      for (const claim of ["exact", "holds", "noAny"])
        lines.push([`${claim}(${direct}, ${form}${index});`, [call.fn, form, claim]]);
    }
  });
  return {
    text: lines.map(([line]) => line).join("\n"),
    labels: lines.map(([, label]) => label),
    functions: calls.map(({ fn }) => fn),
  };
}
