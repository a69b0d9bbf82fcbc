// TypeScript's language service, on one file that starts with a prelude.

import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import ts from "typescript";
import { OPTIONS } from "./compiler.js";

const FILE = resolve("editor.ts");
let text = "";

const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => OPTIONS,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [FILE],
  getScriptVersion: (path) => (path === FILE ? text : ""),
  getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(path === FILE ? text : ts.sys.readFile(path)),
});

const shown = (parts) => ts.displayPartsToString(parts).replace(/\s+/g, " ");

/**
 * Each question takes code with a `^` at the cursor. The snippets that are given to `expecting` beforehand share one
 * file, and so one checker, which is many times quicker.
 */
export function editor(prelude) {
  const places = new Map();
  let whole = `${prelude}\n`;
  function expecting(snippets) {
    for (const code of snippets.filter((one) => !places.has(one))) {
      places.set(code, whole.length + 2 + code.indexOf("^"));
      whole += `{\n${code.replace("^", "")};\n}\n`;
    }
  }
  function cursor(code) {
    expecting([code]);
    text = whole;
    return places.get(code);
  }
  const quickInfo = (code) => service.getQuickInfoAtPosition(FILE, cursor(code));
  return {
    /** Gives back the rows of a table of tests, whose snippets `snippetOf` tells. */
    asking(rows, snippetOf = (row) => [row].flat()[0]) {
      expecting(rows.map(snippetOf));
      return rows;
    },
    quickInfo,
    hover: (code) => shown(quickInfo(code).displayParts),
    completions: (code) => service.getCompletionsAtPosition(FILE, cursor(code), {}).entries,
    /** What the compiler has instantiated since the file last changed. */
    instantiations: () => service.getProgram().getInstantiationCount(),
    signatureHelp(code) {
      const { items, selectedItemIndex, argumentIndex } = service.getSignatureHelpItems(
        FILE,
        cursor(code),
        {},
      );
      const parametersOf = ({ parameters }) => parameters.map(({ displayParts }) => shown(displayParts));
      const selected = items[selectedItemIndex];
      return {
        active: parametersOf(selected).at(
          selected.isVariadic ? Math.min(argumentIndex, selected.parameters.length - 1) : argumentIndex,
        ),
        entries: items.map(
          (item) =>
            shown(item.prefixDisplayParts) + parametersOf(item).join(", ") + shown(item.suffixDisplayParts),
        ),
      };
    },
  };
}

const PUBLIC =
  ["index", "emitted", "released", "fp-ts"].map((entry) => readFileSync(`src/${entry}.ts`, "utf8")).join("") +
  "Refused NoMore";

const INTERNAL = readdirSync("src", { recursive: true })
  .filter((file) => /(?<!\.test)\.ts$/.test(file) && !file.startsWith("eslint"))
  .flatMap((file) => [
    ...readFileSync(`src/${file}`, "utf8").matchAll(/^(?:export )?(?:type|interface) (\w+)(<?)/gm),
  ])
  .filter(([, name]) => !new RegExp(`\\b${name}\\b`).test(PUBLIC))
  .map(([, name, bracket]) => name + (bracket || "\\b"));

/** The library's types that `text` names, and that are not exported. A sentence does not count. */
export const internalTypesIn = (text) => [
  ...new Set(text.replace(/"[^"]*"/g, "").match(new RegExp(`\\b(${INTERNAL.join("|")})`, "g"))),
];
