// What the users of a published API see of it. Each claim of docs/publishing.md is held here. A quick run leaves
// out those that need a compiler of their own.

import { readFileSync, writeFileSync } from "node:fs";
import { buildSync } from "esbuild";
import ts from "typescript";
import { beforeAll, describe, expect, test } from "vitest";
import { installSdk, SDK_FOLDER, SDK_ROOT, serviceFor } from "./support/sdk.js";
import { IS_FULL } from "./support/sweep.js";

/** Each has `$` where the options go. */
const OPTION_PLACES = [
  "sdk.refund(client, 1, { $ })",
  "sdk.refund(client)(1, { $ })",
  "sdk.refund.with({ $ })",
  "sdk.refund(client).with({ cents: 1, $ })",
  "sdk.refund.with({ notify: true }).with({ $ })",
  "invoke(sdk.refund, { client, cents: 1, $ })",
  "sdk.quietRefund(client, 1, { $ })",
  "sdk.someRefund(client, 1, { $ })",
  "sdk.boundRefund(1, { $ })",
  "sdk.quietBoundRefund(1, { $ })",
  "sdk.namedRefund({ client, cents: 1, $ })",
  'params("client", "cents", ["reason?", "memo?"]).bind(sdk.refundPayment, { $ })',
  "sdk.list(client, [1], { $ })",
  "sdk.list(client)([1], { $ })",
  "sdk.list.with({ $ })",
  "invoke(sdk.list, { client, rows: [1], $ })",
  "sdk.boundList([1], { $ })",
  "sdk.namedList({ client, rows: [1], $ })",
  "sdk.seed(client)([1], { $ })",
  "sdk.seed.with({ $ })",
];
const OTHER_LINES = [
  'sdk.unannotatedRefund(client, 1, { reason: "a" })',
  "sdk.charge(client, 1)",
  "sdk.documentedCharge(client, 1)",
  "sdk.list(client)",
  "sdk.charge.with({ client })",
  "sdk.charge.partial(client)",
  "sdk.charge.prepare({ client })",
  "sdk.refund.with({ client })",
  "sdk.refund.partial(client)",
  "sdk.refund.partial(client, 1, {})",
  "sdk.list.with({ client })",
  "sdk.list.partial(client)",
  "sdk.list.prepare({ client })",
];
const filled = (code) => code.replace("$", 'reason: "a", memo: "b"');
const PRELUDE = `import { invoke, params } from "invocations"; import * as sdk from "payments";
declare const client: sdk.Client;\n`;
const TEXT = PRELUDE + [...OPTION_PLACES.map(filled), ...OTHER_LINES].map((line) => `${line};\n`).join("");

let service, file;
beforeAll(async () => {
  expect(await installSdk()).toEqual([]);
  ({ service, file } = serviceFor(TEXT));
});

const positionOf = (code, word) => TEXT.indexOf(`\n${code};`) + 1 + code.lastIndexOf(word);
const docsAt = (position) =>
  ts.displayPartsToString(service.getQuickInfoAtPosition(file, position).documentation);

test("the uses compile", () =>
  expect(service.getSemanticDiagnostics(file).map(({ messageText }) => messageText)).toEqual([]));

describe.each(OPTION_PLACES.map(filled))("in %s", (code) => {
  test("an option has its comment, its @deprecated and its definition", () => {
    expect(docsAt(positionOf(code, "reason"))).toBe("Why the money goes back.");
    const { tags = [] } = service.getQuickInfoAtPosition(file, positionOf(code, "memo"));
    expect(tags.map(({ name }) => name)).toContain("deprecated");
    const [{ fileName, textSpan }] = service.getDefinitionAtPosition(file, positionOf(code, "reason"));
    const declarations = readFileSync(fileName, "utf8");
    expect(fileName).toBe(`${SDK_FOLDER}/index.d.ts`);
    expect(textSpan.start).toBeLessThan(declarations.indexOf("export declare"));
  });
});

test("without an annotation, the options of an interface are written out, and lose their comments", () =>
  expect(docsAt(positionOf('sdk.unannotatedRefund(client, 1, { reason: "a" })', "reason"))).toBe(""));

test
  .runIf(IS_FULL)
  .each([
    "sdk.refund(client, 1, options)",
    "sdk.quietRefund(client, 1, options)",
    "sdk.refund.with(options)",
  ])("%s is refused for an unknown key", (code) => {
  const other = serviceFor(`${PRELUDE}const options = { reason: "a", resaon: "b" }; ${code};`);
  const [{ messageText }] = other.service.getSemanticDiagnostics(other.file);
  expect(ts.flattenDiagnosticMessageText(messageText, " ")).toContain(
    "Unknown or already bound name: resaon",
  );
});

describe("a doc comment", () => {
  test("on the exported constant shows where the constant is named, and not called", () =>
    expect(docsAt(positionOf("sdk.charge.with({ client })", "charge"))).toBe("Charges in steps."));

  test("on a generic function shows at a call", () =>
    expect(docsAt(positionOf("sdk.list(client)", "list"))).toBe("Lists rows."));

  test("on a plain function shows at a complete call, with its @deprecated, if the constant is a DropIn", () => {
    expect(docsAt(positionOf("sdk.charge(client, 1)", "charge"))).toBe("");
    const position = positionOf("sdk.documentedCharge(client, 1)", "documentedCharge");
    expect(docsAt(position)).toBe("Takes money.");
    const deprecated = service.getSuggestionDiagnostics(file).filter((one) => one.reportsDeprecated);
    expect(deprecated.map(({ start }) => start)).toContain(position);
  });

  test.each(OTHER_LINES.filter((line) => /\.(with|partial|prepare)/.test(line)))(
    "stands in the signature help of %s",
    (code) => {
      const { items, selectedItemIndex } = service.getSignatureHelpItems(file, positionOf(code, "(") + 1, {});
      expect(ts.displayPartsToString(items[selectedItemIndex].documentation)).toMatch(/^Binds by /);
    },
  );
});

test("a bundler drops what is not imported, if it is marked as pure", () => {
  const bundled = () =>
    buildSync({
      stdin: { contents: 'export { charge } from "payments";', resolveDir: SDK_ROOT },
      bundle: true,
      format: "esm",
      write: false,
    }).outputFiles[0].text;
  expect(bundled()).toContain("CHARGED");
  expect(bundled()).not.toContain("REFUNDED");
  const code = readFileSync(`${SDK_FOLDER}/index.js`, "utf8");
  writeFileSync(`${SDK_FOLDER}/index.js`, code.replaceAll("@__PURE__", ""));
  expect(bundled()).toContain("REFUNDED");
});

test.runIf(IS_FULL)(
  "under isolatedDeclarations, the editor's quick fix writes an annotation that keeps the complete call",
  () => {
    const source = `import { params } from "invocations";
/** Adds one. */
export function push<T>(xs: T[], x: T): T[] { return [...xs, x]; }
export const pushing = params("xs", "x").build(push);\n`;
    const options = { declaration: true, isolatedDeclarations: true };
    const before = serviceFor(source, options);
    const [{ start, length, code }] = before.service.getSemanticDiagnostics(before.file);
    const [fix] = before.service.getCodeFixesAtPosition(before.file, start, start + length, [code], {}, {});
    const fixed = fix.changes[0].textChanges.reduceRight(
      (text, { span, newText }) => text.slice(0, span.start) + newText + text.slice(span.start + span.length),
      source,
    );
    expect(fixed).toMatch(/Generic<.*, ?true>/);
    const text = `${fixed}const dates: Date[] = pushing([new Date()], new Date());`;
    const after = serviceFor(text, options);
    expect(after.service.getSemanticDiagnostics(after.file)).toEqual([]);
    const { documentation } = after.service.getQuickInfoAtPosition(after.file, text.lastIndexOf("pushing"));
    expect(ts.displayPartsToString(documentation)).toBe("Adds one.");
  },
);

test.runIf(IS_FULL)("without strict, a user's wrong call compiles", () => {
  const errorsWith = (strict) => {
    const other = serviceFor(`${PRELUDE}sdk.charge.with({ client: undefined });`, { strict });
    return other.service.getSemanticDiagnostics(other.file).length;
  };
  expect([errorsWith(true), errorsWith(false)]).toEqual([1, 0]);
});

test.runIf(IS_FULL)(
  "TypeDoc shows an invocation as a variable with its comment, and the function with its parameters",
  async () => {
    const { Application } = await import("typedoc");
    const application = await Application.bootstrap({
      entryPoints: [`${SDK_ROOT}/source/index.ts`],
      tsconfig: `${SDK_ROOT}/source/tsconfig.json`,
      disableSources: true,
      logLevel: "Error",
    });
    const project = await application.convert();
    const [invocation, fn] = ["refund", "refundPayment"].map((name) => project.getChildByName(name));
    expect(invocation.comment.summary[0].text).toBe("Refunds in steps.");
    expect(invocation.signatures).toBeUndefined();
    expect(invocation.type.toString()).toMatch(/^Invocation<.*RefundOptions/);
    expect(fn.signatures[0].parameters.map(({ name }) => name)).toEqual(["client", "cents", "options"]);
  },
);
