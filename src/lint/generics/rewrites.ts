// The changes to a step that need no thought. Each gives a form in which the compiler itself infers.

import { declarationAt } from "../shared/declarations.js";
import { quoted } from "../shared/rule.js";
import { bareName, isKeys, isRequired, isRest } from "../shared/spellings.js";
import type { Spelt } from "../shared/spellings.js";
import { bare, is, keyOf, memberOf, resolve, variableOf } from "../shared/syntax.js";
import type { Node, NodeOf, Source } from "../shared/syntax.js";
import { invocationNames, typed } from "../shared/typed.js";
import { isLibraryNode } from "./overloads.js";

/** Steps that are written one after another: the invocation that they start from, and the text of each value by name. */
interface Steps {
  readonly start: Node;
  readonly names: readonly string[];
  readonly values: ReadonlyMap<string, string>;
}

const isSimple = (spelt: Spelt): spelt is string => !isKeys(spelt) && !isRest(spelt);

function entriesOf(source: Source, object: Node | undefined): [string, string][] | undefined {
  if (!is(object, "ObjectExpression")) return undefined;
  const entries = object.properties.flatMap((one): [string, string][] => {
    const key = is(one, "Property") && one.kind === "init" && !one.method && keyOf(one.key, one.computed);
    return key ? [[key, source.getText(one.value)]] : [];
  });
  return entries.length === object.properties.length ? entries : undefined;
}

function stepsIn(source: Source, node: Node): Steps | undefined {
  const call = bare(node);
  if (!is(call, "CallExpression") || declarationAt(source, call)) {
    const names = invocationNames(source, node);
    return names?.every(isSimple) ? { start: node, names: names as string[], values: new Map() } : undefined;
  }
  const { object, name = "" } = memberOf(call.callee) ?? {};
  const isByName = /^(with|prepare)$/.test(name);
  const before = stepsIn(source, isByName || name === "partial" ? object! : call.callee);
  if (!before || call.typeArguments || call.arguments.some((one) => is(one, "SpreadElement")))
    return undefined;
  const open = before.names.map(bareName).filter((one) => !before.values.has(one));
  const entries = isByName
    ? entriesOf(source, call.arguments[0])
    : call.arguments.map((one, index): [string, string] => [open[index]!, source.getText(one)]);
  return entries && { ...before, values: new Map([...before.values, ...entries]) };
}

/** The values for `names` as a list of arguments, if no name before one of them is left out. */
function argumentsFor(names: readonly string[], values: Steps["values"]): string | undefined {
  const given = names.slice(0, values.size).map((name) => values.get(bareName(name)));
  return given.includes(undefined) || names.slice(values.size).some(isRequired)
    ? undefined
    : given.join(", ");
}

/** `f(a)(b)` as `f(a, b)`, if a complete call of `f` has the function's own type. */
export function asCompleteCall(source: Source, node: Node): string | undefined {
  const steps = stepsIn(source, node);
  const signatures = steps ? typed(source, steps.start)!.type.getCallSignatures() : [];
  const list = signatures.some(({ declaration }) => !isLibraryNode(declaration))
    ? argumentsFor(steps!.names, steps!.values)
    : undefined;
  return list === undefined ? undefined : `${source.getText(steps!.start)}(${list})`;
}

/** Whether `node` is only a name or a call of `params`, and means the same at `place` as where it is written. */
function canBeRepeated(source: Source, node: Node, place: Node): boolean {
  if (is(node, "Identifier"))
    return (
      variableOf(source, node) === variableOf(source, { ...place, type: node.type, name: node.name } as Node)
    );
  if (is(node, "MemberExpression")) return !node.computed && canBeRepeated(source, node.object, place);
  return (
    is(node, "CallExpression") &&
    canBeRepeated(source, node.callee, place) &&
    node.arguments.every((one) => is(one, "Literal"))
  );
}

/** The stage `f(a)` as `params("a", "b").pipeable(fn, "b")(a)`, if `f` is declared in this file. */
export function asPipeable(source: Source, stage: Node): string | undefined {
  const steps = stepsIn(source, stage);
  const origin = steps && resolve(source, steps.start);
  const declaration = is(origin, "CallExpression")
    ? declarationAt(source, origin as NodeOf<"CallExpression">)
    : undefined;
  if (!steps || declaration?.ending !== "build" || is(declaration.subject, "CallExpression"))
    return undefined;
  const piped = steps.names.find((name) => !steps.values.has(bareName(name)));
  const list = argumentsFor(
    steps.names.filter((name) => name !== piped),
    steps.values,
  );
  const parts = [declaration.builder, declaration.subject];
  if (!piped || list === undefined || !parts.every((part) => canBeRepeated(source, part, stage)))
    return undefined;
  const [builder, fn] = parts.map((part) => source.getText(part));
  return `${builder}.pipeable(${fn}, ${quoted(bareName(piped))})(${list})`;
}
