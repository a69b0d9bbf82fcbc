// The generic functions of es-toolkit, date-fns and Radashi that have one signature, each with one right call.

import ts from "typescript";
import { compile } from "../../support/compiler.js";
import { WITH_DECLARATIONS, WITH_PLATFORMS } from "../../support/compilers.js";
import { functionsOf, LIBRARY_OPTIONS } from "../../support/libraries.js";
import { argumentFor, isGiven, VALUES } from "../arguments.js";
import { dealt } from "../batches.js";

const HEADER = `import * as toolkit from "es-toolkit";
import * as dates from "date-fns";
import * as radashi from "radashi";
import { pipe } from "fp-ts/lib/function.js";
import { params } from "invocations";
${VALUES}`;

/** Each function for which these values make a right call, with the types that the call gives them. */
function rightCalls() {
  const calls = functionsOf(HEADER, ["toolkit", "dates", "radashi"])
    .filter(
      ({ signatures: [first, ...others] }) => first.generic && first.parameters.length > 1 && !others.length,
    )
    .map(({ owner, name, signatures: [{ parameters }] }) => {
      const given = parameters.filter(isGiven);
      return {
        fn: `${owner}.${name}`,
        parameters,
        given,
        values: given.map((one) => argumentFor(owner, name, one)),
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

const namesOf = (parameters) =>
  `params(${parameters.map((one) => `"${one.rest ? "..." : ""}${one.name}${one.optional ? "?" : ""}"`)})`;

/** A callback that comes before its data, as it does in a pipe, has to be annotated. */
function callOf({ fn, parameters, given, values, typed }) {
  const entries = (list) =>
    given.map((one, index) => `${one.name}: ${one.rest ? `[${list[index]}]` : list[index]}`);
  const inOrder = values.map((value, index) => (index < values.length - 1 ? typed[index] : value));
  const early = given.filter((one) => !one.optional && !one.rest).length || 1;
  const chained = (list, each) =>
    [...list.slice(0, early - 1), list.slice(early - 1).join(", ")].map(each).join("");
  return {
    title: `${fn}(${values.join(", ")})`,
    setup: `const names = ${namesOf(parameters)}, f = names.build(${fn});`,
    direct: `${fn}(${values})`,
    forms: {
      complete: `f(${values})`,
      position: "f" + chained(inOrder, (value) => `(${value})`),
      names: "f" + chained(entries(inOrder), (entry) => `.with({ ${entry} })`),
      name: `f.with({ ${entries(inOrder)} })`,
      pipe: `pipe(${typed[0]}, f.prepare({ ${entries(typed).slice(1)} }))`,
      pipeable: `pipe(${values[0]}, names.pipeable(${fn})(${values.slice(1)}))`,
      named: `names.named(${fn})({ ${entries(values)} })`,
    },
    annotated: ["position", "names", "name"],
    // The compiler cannot write out the type of one direct call of Radashi's.
    exported: [
      "position",
      "names",
      "name",
      "pipe",
      ...(fn.startsWith("radashi") ? [] : ["complete", "pipeable", "named"]),
    ],
  };
}

export const libraries = () =>
  dealt(rightCalls(), 8).map((list) => ({
    header: HEADER,
    options: { ...WITH_DECLARATIONS, ...WITH_PLATFORMS },
    calls: list.map(callOf),
  }));
