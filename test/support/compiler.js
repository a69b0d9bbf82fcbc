// Compiles text as if it were files of this package, so that "invocations" is the built package.

import { resolve } from "node:path";
import ts from "typescript";

export const OPTIONS = {
  strict: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ["lib.es2022.d.ts"],
  types: [],
};

const parsed = new Map();

/** Takes file names with their text. Gives the program, which has checked nothing yet. */
export function programOf(files, overrides = {}) {
  const options = { ...OPTIONS, ...overrides };
  const texts = new Map(Object.entries(files).map(([name, text]) => [resolve(name), text]));
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (path, language) => {
    if (texts.has(resolve(path))) return ts.createSourceFile(path, texts.get(resolve(path)), language);
    if (!parsed.has(path)) parsed.set(path, getSourceFile(path, language));
    return parsed.get(path);
  };
  return ts.createProgram([...texts.keys()], options, host);
}

/** The same, with the errors in those files. */
export function compile(files, overrides = {}) {
  const program = programOf(files, overrides);
  const errors = Object.keys(files).flatMap((name) => {
    const file = program.getSourceFile(resolve(name));
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      (error) => ({
        file: name,
        line: file.getLineAndCharacterOfPosition(error.start).line,
        at: file.text.slice(error.start, error.start + error.length),
        message: ts.flattenDiagnosticMessageText(error.messageText, "\n"),
      }),
    );
  });
  return { program, errors };
}
