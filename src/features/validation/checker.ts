// A checker is what `validated`, `validatedAsync`, `tryInvoke` and `tryInvokeAsync` share. It checks the schemas once, when
// it is made, and then turns each input into arguments or an error.

import type { StandardSchemaV1 } from "@standard-schema/spec";
import { run } from "../../runtime/arguments.js";
import { parametersFor } from "../../runtime/binding.js";
import { namesOf } from "../../runtime/declaration.js";
import { DeclarationError, InvocationError } from "../../runtime/errors.js";
import { stateOf } from "../../runtime/invocation.js";
import { bindable } from "../../runtime/layout.js";
import type { Layout } from "../../runtime/layout.js";
import { refuse } from "../../runtime/refusal.js";
import type { State } from "../../runtime/state.js";
import { NO_SCHEMA } from "../../runtime/clauses.js";
import { checkFields, checkFieldsAsync } from "./fields.js";
import { kindOfInput } from "./input-kinds.js";
import { isSchema, runnable } from "./running.js";
import { expectedOf } from "./expected.js";
import type { ValidationOptions, ArgumentsOrError } from "./expected.js";
import { wholeChecks } from "./whole/checks.js";

export interface Checks {
  readonly sync: (input: unknown) => ArgumentsOrError;
  readonly async: (input: unknown) => Promise<ArgumentsOrError>;
}

export interface Checker extends Checks {
  readonly layout: Layout;
}

function fieldChecks(state: State, schemas: unknown, options?: ValidationOptions): Checks {
  const { layout } = state;
  if (!schemas || typeof schemas !== "object")
    refuse(DeclarationError, layout, "Expected a schema, or an object of schemas");
  const byName = new Map<string, unknown>(Object.entries(schemas));
  const parameters = [...new Set([...bindable(layout), ...parametersFor(state, schemas)])];
  const lacking = namesOf(parameters).filter((name) => !isSchema(byName.get(name)));
  if (lacking.length) refuse(DeclarationError, layout, NO_SCHEMA, lacking);
  const fields = parameters.map((parameter) =>
    Object.assign(runnable(byName.get(parameter.name) as StandardSchemaV1), { parameter }),
  );
  // A spread would give each object a shape of its own, and slow the engine down.
  const byFields = Object.assign(expectedOf(state, parameters, options), { fields });
  return {
    sync: (input) => checkFields(byFields, input),
    async: (input) => checkFieldsAsync(byFields, input),
  };
}

export function checkerFor(f: unknown, schemas: unknown, options?: ValidationOptions): Checker {
  const state = stateOf(f);
  const { sync, async } = isSchema(schemas)
    ? wholeChecks(state, runnable(schemas), options)
    : fieldChecks(state, schemas, options);
  return { layout: state.layout, sync, async };
}

export const fireWith = ({ layout }: Checker, args: unknown[]): unknown =>
  run(layout.declaration, undefined, args, -1);

/** React's `useActionState` passes the state first. That is the program's mistake, and no issue of the input. */
export function expectNoForm({ layout }: Checker, second: unknown): void {
  if (second !== undefined && kindOfInput(second) === "form")
    refuse(
      InvocationError,
      layout,
      "The form came as the second argument, as useActionState passes it. Call this with the form alone",
    );
}
