// An SDK that is built with declarations and installed in a second project, with the language service of that project.

import { mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import ts from "typescript";
import { OPTIONS } from "./compiler.js";
import { errorsOf, USUAL, writeProject } from "./compilers.js";

export const SDK_SOURCE = `import { params, type DropIn, type Generic, type Invocation } from "invocations";

export interface Client {
  key: string;
}

export interface RefundOptions {
  /** Why the money goes back. */
  reason?: string;
  /** @deprecated Use reason. */
  memo?: string;
  /** Whether the customer is told. */
  notify?: boolean;
}

export type ListOptions<Row> = {
  /** Why the money goes back. */
  reason?: string;
  /** @deprecated Use reason. */
  memo?: string;
  notify?: boolean;
  seed?: Row;
};

/** Gives money back. */
export function refundPayment(client: Client, cents: number, options?: RefundOptions): string {
  return "REFUNDED " + client.key + cents + options?.reason;
}

/** Lists rows. */
export function listRows<Row>(client: Client, rows: Row[], options?: RefundOptions): Row[] {
  return rows;
}

export function seedRows<Row>(client: Client, rows: Row[], options?: ListOptions<Row>): Row[] {
  return rows;
}

/**
 * Takes money.
 * @deprecated Use a checkout.
 */
export function chargeCard(client: Client, cents: number): string {
  return "CHARGED " + client.key + cents;
}

const refundNames = /* @__PURE__ */ params("client", "cents", ["reason?", "memo?", "notify?"]);
const listNames = /* @__PURE__ */ params("client", "rows", ["reason?", "memo?", "notify?"]);
const anonymous: Client = { key: "" };

type Keys = ["reason?", "memo?", "notify?"];

/** Refunds in steps. */
export const refund: Invocation<["client", "cents", Keys], [client: Client, cents: number, options?: RefundOptions], string> =
  /* @__PURE__ */ refundNames.build(refundPayment);
export const quietRefund: Invocation<["client", "cents", ["reason?", "memo?"]], [client: Client, cents: number, options?: Omit<RefundOptions, "notify">], string> =
  /* @__PURE__ */ refund.with({ notify: false });
export const someRefund: Invocation<["client", "cents", ["reason", "memo?"]], [client: Client, cents: number, options: Required<Pick<RefundOptions, "reason">> & Pick<RefundOptions, "memo">], string> =
  /* @__PURE__ */ (() => params("client", "cents", ["reason", "memo?"]).build(refundPayment))();
export const boundRefund: (cents: number, options?: RefundOptions) => string =
  /* @__PURE__ */ refundNames.bind(refundPayment, { client: anonymous });
export const quietBoundRefund: (cents: number, options?: Omit<RefundOptions, "notify">) => string =
  /* @__PURE__ */ refundNames.bind(refundPayment, { client: anonymous, notify: false });
export const namedRefund: (values: { client: Client; cents: number } & RefundOptions) => string =
  /* @__PURE__ */ refundNames.named(refundPayment);
export const list: Generic<["client", "rows", Keys], [client: Client, rows: unknown[], options?: RefundOptions], unknown[], typeof listRows, ["client", "rows", Keys], {}, true> =
  /* @__PURE__ */ listNames.build(listRows);
export const boundList: <Row>(rows: Row[], options?: RefundOptions) => Row[] =
  /* @__PURE__ */ listNames.bind(listRows, { client: anonymous });
export const namedList: <Row>(values: { client: Client; rows: Row[] } & RefundOptions) => Row[] =
  /* @__PURE__ */ listNames.named(listRows);
export const unannotatedRefund = /* @__PURE__ */ refundNames.build(refundPayment);
export const seed = /* @__PURE__ */ (() => params("client", "rows", ["reason?", "memo?", "notify?", "seed?"]).build(seedRows))();

/** Charges in steps. */
export const charge = /* @__PURE__ */ (() => params("client", "cents").build(chargeCard))();

export const documentedCharge: DropIn<
  typeof chargeCard,
  Invocation<["client", "cents"], [client: Client, cents: number], string>
> = charge;
`;

export const SDK_ROOT = resolve(".cache/sdk");
export const SDK_FOLDER = `${SDK_ROOT}/node_modules/payments`;

/** Compiles the SDK into the second project's `node_modules`, and gives the compiler's errors. */
export function installSdk() {
  rmSync(SDK_ROOT, { recursive: true, force: true });
  const options = { ...USUAL, noEmit: false, declaration: true, rootDir: ".", outDir: SDK_FOLDER };
  writeProject(`${SDK_ROOT}/source`, { "index.ts": SDK_SOURCE }, options);
  mkdirSync(SDK_FOLDER, { recursive: true });
  writeFileSync(`${SDK_ROOT}/package.json`, '{ "name": "shop", "type": "module" }');
  writeFileSync(`${SDK_FOLDER}/package.json`, '{ "name": "payments", "type": "module", "main": "index.js" }');
  symlinkSync(resolve("."), `${SDK_ROOT}/node_modules/invocations`, "junction");
  return errorsOf("typescript", `${SDK_ROOT}/source`);
}

/** The language service on one file of the second project. */
export function serviceFor(text, overrides = {}) {
  const file = `${SDK_ROOT}/use.ts`;
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({ ...OPTIONS, ...overrides }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: () => "",
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(path === file ? text : ts.sys.readFile(path)),
  });
  return { service, file };
}
