// Whether a call is a step that has not fired, and which names it lacks.

import { declarationAt } from "./declarations.js";
import { linksOf, originOf } from "./origins.js";
import { afterStep } from "./remaining.js";
import { bareName, isKeys, isRequired } from "./spellings.js";
import type { Spelt } from "./spellings.js";
import { calleeName, is, memberOf, resolve, textOf } from "./syntax.js";
import type { Node, NodeOf, Source } from "./syntax.js";
import { givesInvocation, invocationNames, member, resultOf, typed } from "./typed.js";
import { MARKER } from "./vocabulary.js";

type Call = NodeOf<"CallExpression">;

const requiredIn = (names: readonly Spelt[]): string[] => names.flat().filter(isRequired);

/** The required names of each call of the chain that `node` stands for, if the file declares it. */
function callsInSource(source: Source, node: Node): string[][] | undefined {
  const call = resolve(source, node);
  if (!is(call, "CallExpression")) return undefined;
  const declaration = declarationAt(source, call);
  if (!declaration) return callsInSource(source, call.callee)?.slice(1);
  const required = requiredIn(declaration.names);
  const groups = call.arguments
    .slice(1)
    .map((group) => (is(group, "ArrayExpression") ? group.elements : [group]));
  const named = groups.map((group) => group.map((name) => textOf(name ?? undefined)));
  if (named.flat().includes(undefined)) return undefined;
  const calls = named.map((group) => required.filter((name) => group.includes(name)));
  if (declaration.ending === "curry") return calls.length ? calls : required.map((name) => [name]);
  const first = declaration.names.find((name) => !isKeys(name) && isRequired(name)) as string;
  return declaration.ending === "pipeable" ? [[], calls[0] ?? [first]] : undefined;
}

/** The names that the chain which `call` gives still lacks. `written` gives them as the file declares them. */
function lackingInChain(
  source: Source,
  call: Call,
  written: () => string[][] | undefined,
): string[] | undefined {
  const links = linksOf(typed(source, call)!);
  if (!links.length) return undefined;
  return written()?.flat() ?? requiredIn(links.flat().map(({ name }) => name));
}

const isPipe = (call: Call): boolean => calleeName(call) === "pipe" && call.arguments.length > 1;

/** What a `pipe` gives is a step if its last stage is one of this library's, and did not fire. */
function lackingIn(source: Source, call: Call): string[] | undefined {
  const stage = call.arguments.at(-1)!;
  if (
    originOf(typed(source, stage)!) === "bound" ||
    (invocationNames(source, stage) && givesInvocation(source, stage))
  )
    return undefined;
  const names = invocationNames(source, call);
  if (names) return requiredIn(names).map(bareName);
  return lackingInChain(source, call, () => callsInSource(source, stage)?.slice(1));
}

/** Whether the function that the step `call` belongs to gives a promise. */
export function isAsynchronous(source: Source, call: Call): boolean {
  let value = typed(source, call)!;
  const { checker } = value;
  if (member(value, MARKER.invocation)) value = { checker, type: resultOf(value) ?? value.type };
  while (originOf(value) === "link")
    value = { checker, type: value.type.getCallSignatures()[0]!.getReturnType() };
  return !!member(value, "then");
}

/** The required names that `call` leaves open, or `undefined` if it fired, or is no step of this library's. */
export function lackingAfter(source: Source, call: Call): string[] | undefined {
  const callee = typed(source, call.callee);
  if (!callee) return undefined;
  if (isPipe(call)) return lackingIn(source, call);
  const { object, name = "" } = memberOf(call.callee) ?? {};
  const isMember = !!object && /^(with|partial|prepare)$/.test(name) && !!invocationNames(source, object);
  const subject = isMember ? object : call.callee;
  const before = invocationNames(source, subject);
  if (!before && ["bound", "named", undefined].includes(originOf(callee))) return undefined;

  // The function's own result may be an invocation. Then only the arguments tell whether it fired.
  const after =
    before && givesInvocation(source, subject)
      ? afterStep(before, isMember ? name : "call", call.arguments)
      : invocationNames(source, call);
  return after
    ? requiredIn(after).map(bareName)
    : before
      ? undefined
      : lackingInChain(source, call, () => callsInSource(source, call));
}
