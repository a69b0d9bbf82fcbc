// Pairs each remaining parameter with its Standard Schema, once, before any input comes.

import type { StandardSchemaV1 } from "@standard-schema/spec";
import { parametersFor } from "../core/binding.js";
import { isRequired, isRest, namesOf } from "../core/declaration.js";
import type { Parameter } from "../core/declaration.js";
import { DeclarationError } from "../core/errors.js";
import { stateOf } from "../core/invocation.js";
import { bindable, refuse, sizeOf } from "../core/layout.js";
import type { Layout } from "../core/layout.js";
import type { State } from "../core/state.js";
import { ABSENT } from "./reading.js";

/**
 * How `validated` and its kin read their input.
 *
 * @example
 * ```ts
 * import type { ValidationOptions } from "invocations";
 *
 * const lenient: ValidationOptions = { unknown: "ignore", form: true };
 * ```
 */
export interface ValidationOptions {
  /** What to do with a name that has no schema. The default is `"reject"`. */
  readonly unknown?: "reject" | "ignore" | undefined;
  /** Names that have no schema and are not unknown either, such as a submit button's. */
  readonly ignore?: readonly (string | RegExp)[] | undefined;
  /** Reads input by the rules of HTML forms: blank fields, checkboxes, multi-selects, brackets and rows. */
  readonly form?: boolean | undefined;
}

export interface Field {
  readonly parameter: Parameter;
  readonly schema: StandardSchemaV1;
  /** Its entry, read once: some libraries make it anew each time. */
  readonly standard: StandardSchemaV1.Props;
}

export interface Validator {
  readonly state: State;
  readonly fields: readonly Field[];
  /** The names of the fields, and the place of each among them. */
  readonly valid: readonly string[];
  readonly places: ReadonlyMap<string, number>;
  /** `ABSENT` for each field, which a reading starts from. */
  readonly nothingGiven: readonly unknown[];
  /** The place of the rest parameter, or -1. */
  readonly rest: number;
  /** The length of argument list that has room for what is required. */
  readonly size: number;
  readonly rejectsUnknown: boolean;
  readonly isIgnored: (name: string) => boolean;
  readonly form: boolean;
}

function isSchema(value: unknown): value is StandardSchemaV1 {
  const standard = (value as Partial<StandardSchemaV1> | undefined)?.["~standard"];
  return standard?.version === 1 && typeof standard.validate === "function";
}

const isPattern = (value: unknown): value is RegExp =>
  Object.prototype.toString.call(value) === "[object RegExp]";

function ignoring(layout: Layout, list: unknown): Validator["isIgnored"] {
  if (!Array.isArray(list) || !list.every((one) => typeof one === "string" || isPattern(one)))
    refuse(DeclarationError, layout, "The option ignore must be an array of names and regular expressions");
  const names = new Set(list);
  const patterns = list.filter(isPattern);
  // Unlike `test`, `search` keeps no position between calls.
  return (name) => names.has(name) || patterns.some((pattern) => name.search(pattern) >= 0);
}

export function validator(f: unknown, schemas: unknown, options?: ValidationOptions): Validator {
  const state = stateOf(f);
  const { layout } = state;
  if (isSchema(schemas))
    refuse(
      DeclarationError,
      layout,
      "Expected one schema for each name, such as the .shape of an object schema",
    );
  if (!schemas || typeof schemas !== "object")
    refuse(DeclarationError, layout, "Expected an object of schemas");
  const { unknown = "reject", ignore = [], form = false } = options ?? {};
  if (unknown !== "reject" && unknown !== "ignore")
    refuse(DeclarationError, layout, 'The option unknown must be "reject" or "ignore"');
  if (typeof form !== "boolean") refuse(DeclarationError, layout, "The option form must be true or false");

  const byName = new Map<string, unknown>(Object.entries(schemas));
  const parameters = [...new Set([...bindable(layout), ...parametersFor(state, schemas)])];
  const valid = namesOf(parameters);
  const lacking = valid.filter((name) => !isSchema(byName.get(name)));
  if (lacking.length) refuse(DeclarationError, layout, "No Standard Schema for", lacking);

  return {
    state,
    fields: parameters.map((parameter) => {
      const schema = byName.get(parameter.name) as StandardSchemaV1;
      return { parameter, schema, standard: schema["~standard"] };
    }),
    valid,
    places: new Map(valid.map((name, place) => [name, place])),
    nothingGiven: valid.map(() => ABSENT),
    rest: parameters.findIndex(isRest),
    size: sizeOf(parameters.filter(isRequired)),
    rejectsUnknown: unknown === "reject",
    isIgnored: ignoring(layout, ignore),
    form,
  };
}
