// Lists the functions of real libraries, as their declarations have them.

import ts from "typescript";
import { compile } from "./compiler.js";

export const LIBRARY_OPTIONS = { lib: ["lib.es2023.d.ts", "lib.dom.d.ts"], types: ["node"] };

/** For each expression that `header` puts in scope, its members that can be called, with their signatures. */
export function functionsOf(header, owners) {
  const { program } = compile({ "owners.ts": `${header}\n[${owners}];` }, LIBRARY_OPTIONS);
  const checker = program.getTypeChecker();
  const file = program.getSourceFiles().find(({ fileName }) => fileName.endsWith("/owners.ts"));
  const parameterOf = (symbol) => ({
    name: ts.isIdentifier(symbol.valueDeclaration.name) ? symbol.name : "options",
    type: checker.typeToString(checker.getTypeOfSymbol(symbol)),
    optional: checker.isOptionalParameter(symbol.valueDeclaration),
    rest: !!symbol.valueDeclaration.dotDotDotToken,
  });
  return file.statements.at(-1).expression.elements.flatMap((owner) =>
    checker
      .getPropertiesOfType(checker.getTypeAtLocation(owner))
      .map((member) => ({
        owner: owner.getText(),
        name: member.name,
        signatures: checker
          .getTypeOfSymbol(member)
          .getCallSignatures()
          .map((signature) => ({
            generic: !!signature.typeParameters,
            parameters: signature.parameters.map(parameterOf),
          })),
      }))
      .filter(({ name, signatures }) => signatures.length && /^\w+$/.test(name)),
  );
}
