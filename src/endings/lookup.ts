// Finds the parameters that an ending names, or refuses the names.

import type { Parameter } from "../core/declaration.js";
import { DeclarationError } from "../core/errors.js";
import type { Layout } from "../core/layout.js";
import { lookUp } from "../core/moves.js";
import { refuse } from "../core/refusal.js";
import { UNKNOWN_NAME } from "../sentences/clauses.js";

export function forbid(layout: Layout, problem: string, names: readonly string[]): void {
  if (names.length) refuse(DeclarationError, layout, problem, names);
}

/** The parameter of each name. */
export function parametersNamed(layout: Layout, given: readonly unknown[]): Parameter[] {
  const names = given.map(String);
  const found = lookUp(layout, names);
  forbid(
    layout,
    UNKNOWN_NAME,
    names.filter((_, index) => !found[index]),
  );
  return found as Parameter[];
}
