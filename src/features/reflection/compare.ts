// Compares declared names with those in the source.

import { isRest } from "../../runtime/declaration.js";
import type { Parameter } from "../../runtime/declaration.js";
import { quote, quoteWithHint } from "../../runtime/wording.js";
import { isMadeUp, isRenamed } from "./compiled.js";
import type { Signature } from "./source.js";

/** How the source contradicts a declared parameter, or `undefined` if it does not. */
export function contradiction(
  declared: Parameter,
  { parameters, endsInObject }: Signature,
  allDeclared: readonly string[],
): string | undefined {
  const positional = parameters.filter(({ key }) => !key);
  const restAt = positional.findIndex(({ marker }) => marker === "...");
  // Any names may consume a rest, but a declared rest in its very place must have its name.
  if (restAt >= 0 && (declared.slot > restAt || (declared.slot === restAt && !isRest(declared))))
    return undefined;

  const name = quote(declared.name);
  const actual = positional[declared.slot];
  if (actual) {
    // A pattern has no name to compare, and an object that is taken whole has no keys.
    if (actual.name === undefined || actual.name === declared.name || declared.key) return undefined;
    if (isRenamed(declared.name, actual.name) && !allDeclared.includes(actual.name)) return undefined;
    return `${name} where it has ${quote(actual.name)}`;
  }
  if (!endsInObject || declared.slot > positional.length) return `${name} where it has none`;
  if (!declared.key || declared.marker === "...") return undefined;

  const keys = parameters.filter(({ key }) => key);
  const takesAny = keys.some(({ name, marker }) => name === undefined || marker === "...");
  const names = keys.flatMap(({ name }) => name ?? []);
  return takesAny || names.includes(declared.name)
    ? undefined
    : `${quoteWithHint(declared.name, names)} which is not among its keys`;
}

/** Whether a compiler or minifier could be the cause of the contradiction over `declared`. */
export function mayBeRewritten(
  declared: Parameter,
  { parameters, readsArguments, onlyForwards, isMinified }: Signature,
): boolean {
  if (declared.slot > (parameters.at(-1)?.slot ?? -1)) return !!(readsArguments || onlyForwards);
  if (onlyForwards && isMadeUp(parameters[declared.slot]?.name)) return true;
  // A minifier keeps keys. A name that the source has in another place is a swap.
  return !!isMinified && !declared.key && !parameters.some(({ name }) => name === declared.name);
}
