// A stray is a name in the input that the schema does not declare for that input. It is unknown unless a parameter has it,
// and its value never reaches the function unchecked.

import type { Values } from "../../../runtime/arguments.js";
import { areAlike } from "../outcomes.js";
import type { Member, Shape } from "../readers/shape.js";

/** The members of a union that `values` may be meant for. If its tags fit none, the schema refuses it, and all count. */
export function membersFor({ members }: Shape, values: Values): readonly Member[] {
  if (members.length === 1) return members;
  const fitting = members.filter(({ fields }) => {
    for (const [name, { tags }] of fields) if (tags && !tags.includes(values[name])) return false;
    return true;
  });
  return fitting.length ? fitting : members;
}

/** What finds the strays of an input. */
export interface StrayFinder {
  /** The names that every member declares, so that they are never strays. */
  readonly common: ReadonlySet<string>;
  /** The strays among `names` of the input `values`, or `undefined` if there is none. `output` is the schema's, if it has one. */
  among(names: readonly string[], values: Values, output: Values | undefined): string[] | undefined;
}

export function strayFinder(shape: Shape): StrayFinder {
  const { members, transforms } = shape;
  const common = new Set(
    [...members[0]!.fields.keys()].filter((name) => members.every(({ fields }) => fields.has(name))),
  );
  const keepsOnlyItsOwn = !transforms && members.every(({ further }) => further === "left out");

  function isStray(name: string, fitting: readonly Member[], output: Values | undefined): boolean {
    const declaring = fitting.filter(({ fields }) => fields.has(name)).length;
    if (!declaring) return !checksFurther(fitting);
    return declaring < fitting.length && !transforms && !!output && !Object.hasOwn(output, name);
  }

  return {
    common,
    among(names, values, output) {
      let strays: string[] | undefined, fitting: readonly Member[] | undefined;
      for (const name of names) {
        if ((keepsOnlyItsOwn && output && Object.hasOwn(output, name)) || common.has(name)) continue;
        if (isStray(name, (fitting ??= membersFor(shape, values)), output)) (strays ??= []).push(name);
      }
      return strays;
    },
  };
}

const checksFurther = (members: readonly Member[]): boolean =>
  members.some(({ further }) => further === "checked") &&
  members.every(({ further }) => further !== "passed");

/**
 * Those of `strays` that the schema has merely passed through. After a transform, the output may have a name of its own
 * that is spelt like a stray, so there the value must be the one that came in.
 */
export const passedThrough = (
  { members, transforms }: Shape,
  strays: readonly string[],
  values: Values,
  output: Values,
): string[] =>
  strays.filter(
    (name) =>
      Object.hasOwn(output, name) &&
      (!transforms ||
        (members.some(({ further }) => further === "passed") && areAlike(values[name], output[name]))),
  );
