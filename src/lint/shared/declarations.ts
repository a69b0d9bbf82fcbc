// Finds a builder's ending, with the names before it and the function in it.

import { exportOf } from "./imports.js";
import { typedSignatures } from "./signatures.js";
import { allKnown } from "./spellings.js";
import type { Signature, Spelt } from "./spellings.js";
import { bare, is, memberOf, resolve, textOf } from "./syntax.js";
import type { Node, NodeOf, Source } from "./syntax.js";
import { builderNames } from "./typed.js";
import { signaturesInSource } from "./written.js";

const ENDINGS = ["build", "construct", "method", "bind", "pipeable", "curry", "named"];

interface Declaration {
  readonly ending: string;
  readonly builder: Node;
  readonly names: readonly Spelt[];
  /** For each name, where it is written, if that is in this very chain of calls. */
  readonly nodes: readonly (Node | undefined)[];
  /** The function or class, or the key of the method. */
  readonly subject: Node;
  /** The signatures as the compiler has them, and as they are written in the file. */
  readonly typed: readonly Signature[] | undefined;
  readonly written: readonly Signature[] | undefined;
}

function speltBy(node: Node): Spelt | undefined {
  const value = bare(node);
  return is(value, "ArrayExpression")
    ? allKnown(value.elements.map((one) => textOf(one ?? undefined)))
    : textOf(value);
}

function namesInSource(source: Source, node: Node): Spelt[] | undefined {
  const call = resolve(source, node);
  if (!is(call, "CallExpression")) return undefined;
  const member = memberOf(call.callee);
  const before =
    exportOf(source, call.callee) === "params"
      ? []
      : member?.name === "params"
        ? namesInSource(source, member.object)
        : undefined;
  return before && allKnown([...before, ...call.arguments.map(speltBy)]);
}

/** The arguments of the `params` calls that `node` ends in. */
function nameNodes(node: Node): Node[] {
  const call = bare(node);
  if (!is(call, "CallExpression") || !call.arguments.every(speltBy)) return [];
  const member = memberOf(call.callee);
  return member?.name === "params" ? [...nameNodes(member.object), ...call.arguments] : call.arguments;
}

/** The function in `keyed(fn)`, or else `node` itself. */
function withoutKeyed(source: Source, node: Node): Node {
  const call = resolve(source, node);
  return (
    (is(call, "CallExpression") && exportOf(source, call.callee) === "keyed" && call.arguments[0]) || node
  );
}

export function declarationAt(source: Source, call: NodeOf<"CallExpression">): Declaration | undefined {
  const { object: builder, name: ending = "" } = memberOf(call.callee) ?? {};
  const [first, second] = call.arguments;
  if (!builder || !first || !ENDINGS.includes(ending)) return undefined;
  const names = namesInSource(source, builder) ?? builderNames(source, builder);
  const key = ending === "method" ? textOf(second) : "";
  if (!names || key === undefined) return undefined;

  const how = ending === "method" ? { key } : ending === "construct" ? ending : "call";
  const inPlace = nameNodes(builder);
  const nodes = names.map((name, index) => {
    const node = inPlace[index - names.length + inPlace.length];
    return node && String(speltBy(node)) === String(name) ? node : undefined;
  });
  const subject = ending === "method" ? second! : first;
  return {
    ending,
    builder,
    names,
    nodes,
    subject,
    typed: typedSignatures(source, withoutKeyed(source, first), how),
    written: signaturesInSource(source, withoutKeyed(source, first), how),
  };
}
