// Finds the parameters that an ending names, or refuses the names.

import type { Parameter } from "../../runtime/declaration.js";
import { DeclarationError } from "../../runtime/errors.js";
import type { Layout } from "../../runtime/layout.js";
import { lookUp } from "../../runtime/moves.js";
import { refuse } from "../../runtime/refusal.js";
import { UNKNOWN_NAME } from "../../runtime/clauses.js";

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
