// Reads from a step's type which generic function it will call, and with which values.

import type * as ts from "typescript";
import { parametersOf } from "../shared/origins.js";
import { bareName, isKeys, isRest } from "../shared/spellings.js";
import type { Spelt } from "../shared/spellings.js";
import { member, membersOf, namesIn } from "../shared/typed.js";
import type { Typed } from "../shared/typed.js";
import { MARKER } from "../shared/vocabulary.js";
import type { Call, Value } from "./losses.js";
import { isStepResult } from "./sorts.js";

/** A function that takes a step on a generic function: an invocation, its `with`, or what an ending or a feature gives. */
export interface Step {
  readonly checker: ts.TypeChecker;
  /** The signature of the user's function, and all its names. */
  readonly signature: ts.Signature;
  readonly declared: readonly Spelt[];
  readonly widened: ts.Type;
  /** The tuple of the parameters that remain, widened like the result. */
  readonly remaining: ts.Type;
  /** The type of each value that is held, by name. */
  readonly held: ReadonlyMap<string, ts.Type>;
  /** The names that its arguments are for, or none if it takes one object of names. */
  readonly takes: readonly Spelt[] | undefined;
}

const firstArgumentOf = (checker: ts.TypeChecker, type: ts.Type): ts.Type | undefined =>
  (type as Partial<ts.TypeReference>).target && checker.getTypeArguments(type as ts.TypeReference)[0];

/** The state in the rules of a step. Those of a chain lie around those of its invocation. */
function stateIn(checker: ts.TypeChecker, rules: ts.Type | undefined): ts.Type | undefined {
  const inner = rules && firstArgumentOf(checker, rules);
  return rules?.symbol?.name === "GenericRules" ? inner : inner && stateIn(checker, inner);
}

/** The types of the members of `type`, by name. */
const valuesIn = (checker: ts.TypeChecker, type: ts.Type | undefined): [string, ts.Type][] =>
  (type?.getProperties() ?? []).map((one) => [one.name, checker.getTypeOfSymbol(one)]);

const steps = new WeakMap<ts.Type, Step | undefined>();

/** The step that `value` takes when it is called, if it takes one on a generic function. */
export function stepOf(value: Typed | undefined): Step | undefined {
  if (!value) return undefined;
  if (!steps.has(value.type)) {
    const results = value.type
      .getCallSignatures()
      .flatMap((one) => (one.typeParameters ? one.getReturnType() : []));
    steps.set(value.type, stepGiving(value.checker, results.find(isStepResult)));
  }
  return steps.get(value.type);
}

/** The step whose declared result is `result`. That is a public alias, whose first type argument has the rules. */
export function stepGiving(checker: ts.TypeChecker, result: ts.Type | undefined): Step | undefined {
  const [rules, name] = result?.aliasTypeArguments ?? [];
  const state = stateIn(checker, rules);
  const part = (owner: ts.Type | undefined, key: string): ts.Type | undefined => {
    const property = owner && membersOf(owner).flatMap((one) => one.getProperty(key) ?? [])[0];
    return property && checker.getTypeOfSymbol(property);
  };
  const [fn, written] = [part(state, "fn"), part(state, "written")];
  if (!fn || member({ checker, type: fn }, MARKER.wrapped)) return undefined;
  const [signature] = membersOf(fn).flatMap((one) => [
    ...one.getCallSignatures(),
    ...one.getConstructSignatures(),
  ]);
  const declared = namesIn(checker, part(written, "names") ?? part(state, "declared")!);
  if (!signature || !declared) return undefined;
  const form = result!.aliasSymbol!.name;
  return {
    checker,
    signature,
    declared,
    widened: part(state, "result")!,
    remaining: part(state, "args")!,
    held: new Map(valuesIn(checker, part(written, "values") ?? part(state, "held"))),
    takes:
      form === "AfterNames"
        ? undefined
        : form === "AfterValue"
          ? [(name as ts.StringLiteralType).value]
          : (namesIn(checker, part(rules, "names")!) ?? []),
  };
}

/** The values by name that `step` gets from arguments of these types. The name of a rest comes once for each item. */
export function valuesFor({ checker, takes }: Step, types: readonly ts.Type[]): [string, ts.Type][] {
  if (!takes) return valuesIn(checker, types[0]);
  return types.flatMap((type, index): [string, ts.Type][] => {
    const name = takes[index] ?? takes.filter(isRest)[0];
    return !name ? [] : isKeys(name) ? valuesIn(checker, type) : [[name.replace(/\?$/, ""), type]];
  });
}

/** The declared type for the value `name`. With its dots, the name of a rest stands for one item. */
function declaredFor({ checker, signature, declared }: Step, name: string): ts.Type | undefined {
  const parameters = parametersOf(checker, signature);
  const place = declared.findIndex((spelt) => !isKeys(spelt) && bareName(spelt) === bareName(name));
  if (place >= 0)
    return isRest(name) ? parameters[place]?.type.getNumberIndexType() : parameters[place]?.type;
  const options = parameters[declared.length - 1];
  return options && member({ checker, type: checker.getNonNullableType(options.type) }, name)?.type;
}

/** The call that `step` makes with these further values, of which some may have no type yet. */
export function callOf(
  step: Step,
  given: readonly (readonly [string, ts.Type | undefined])[],
  result: ts.Type,
): Call {
  const values = [...step.held, ...given].flatMap(([name, type]): Value[] => {
    const declared = declaredFor(step, name);
    return declared ? [{ declared, type }] : [];
  });
  return { ...step, values, result };
}

/** The call that `step` will make once it has its other values, whose types its result will then follow. */
export const laterCallOf = (step: Step, result: ts.Type): Call => ({
  ...callOf(step, [], result),
  awaited: missingOf(step).flatMap((name) => declaredFor(step, name) ?? []),
});

/** The call that `step` has made with values that the rule does not see, and takes to be of types of their own. */
export const unseenCallOf = (step: Step, result: ts.Type): Call =>
  callOf(
    step,
    missingOf(step).map((name) => [name, undefined]),
    result,
  );

/** The last parameter of `step`, as a call whose result is that parameter. `parameters` is the tuple that the step shows. */
export function lastParameterOf(step: Step, parameters: ts.Type): Call | undefined {
  const [name, another] = missingOf(step);
  const instead = name && !another ? declaredFor(step, name) : undefined;
  const [result, widened] = [parameters, step.remaining].map((list) => firstArgumentOf(step.checker, list));
  return instead && result && widened && { ...callOf(step, [], result), widened, instead };
}

/** The required names for which `step` holds no value. */
export const missingOf = ({ declared, held }: Step): string[] =>
  declared.flat().filter((name) => name === bareName(name) && !held.has(name));
