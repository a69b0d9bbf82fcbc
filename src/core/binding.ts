// The two ways from one state to the next, by name and by position, and what each refuses.

import { isBindable, namesOf } from "./declaration.js";
import type { Parameter } from "./declaration.js";
import {
  DuplicateArgumentsError,
  ExtraArgumentsError,
  InvocationError,
  MissingArgumentsError,
} from "./errors.js";
import { allParameters, argumentsOf, arityOf, bindable, prepend, remaining } from "./state.js";
import type { Open, State } from "./state.js";
import { list, quoteWithHint, title, validNames } from "./wording.js";

type Values = Readonly<Record<string, unknown>>;

/** Throws an error that gives the function, the problem, the offending names and the valid ones. */
export function refuse(
  Class: typeof InvocationError,
  state: State,
  problem: string,
  names: readonly string[] = [],
): never {
  const valid = namesOf(bindable(state));
  const shown = list(names, (name) => quoteWithHint(name, Class === ExtraArgumentsError ? valid : []));
  throw new Class(
    `${title(state.declaration.name)}: ${problem}${shown && ": " + shown}. ${validNames(valid)}`,
    names,
  );
}

/** Checks names that no open parameter has, and gives a key for each that `"...more"` lets in. */
const furtherKeys = (state: State, names: readonly string[]): Parameter[] => {
  const more = remaining(state).find((parameter) => !isBindable(parameter));
  const seen = new Set(namesOf(allParameters(state).filter(isBindable)));
  const unknown = names.filter((name) => !seen.has(name));
  const duplicate = names.filter((name) => seen.has(name));
  if (unknown.length && !more) refuse(ExtraArgumentsError, state, "Unknown name", unknown);
  if (duplicate.length) refuse(DuplicateArgumentsError, state, "Already bound name", duplicate);
  return names.map((name) => ({ ...more!, name, marker: "?" }));
};

/** Binds the own enumerable keys of `values`. They count as `named` unless their object came by position. */
export const bindNames = (state: State, values: unknown, named: boolean = true): State => {
  if (!values || typeof values !== "object") refuse(InvocationError, state, "Expected an object of names");
  const others: string[] = [];
  let { open, held } = state;

  // `for…in` with this test is faster than `Object.keys`.
  for (const name in values) {
    if (!{}.hasOwnProperty.call(values, name)) continue;
    // The list is shared, so the parameters before this name are set aside and put back as copies.
    let node = open;
    let passed: Open | undefined;
    for (; node !== undefined && node.parameter.name !== name; node = node.next)
      passed = prepend(passed, node.parameter);
    if (node && isBindable(node.parameter)) {
      const { parameter } = node;
      let value = (values as Values)[name];
      if (parameter.marker === "...")
        value = Array.isArray(value)
          ? [...(value as unknown[])]
          : value === undefined
            ? []
            : refuse(InvocationError, state, "Expected an array for", [name]);
      held = { parameter, value, named, next: held };
      for (open = node.next; passed; passed = passed.next) open = prepend(open, passed.parameter);
    } else others.push(name);
  }
  if (others.length)
    for (const parameter of furtherKeys(state, others))
      held = { parameter, value: (values as Values)[parameter.name], named, next: held };
  return { declaration: state.declaration, open, held };
};

/** The parameters that the keys of `object` would bind, in declared order. It refuses as a step does. */
export const parametersFor = (state: State, object: unknown): Parameter[] => {
  const isObject = !!object && typeof object === "object";
  const blanks = isObject && Object.fromEntries(Object.keys(object).map((name) => [name, undefined]));
  return allParameters(bindNames(state, blanks)).filter(
    (parameter) => isBindable(parameter) && Object.hasOwn(object!, parameter.name),
  );
};

/** Binds the first open parameter, which must not be a key. */
export const bindNext = ({ declaration, open, held }: State, value: unknown): State => ({
  declaration,
  open: open!.next,
  held: { parameter: open!.parameter, value, named: false, next: held },
});

/** Binds `args` left to right. Those that no parameter takes are dropped, or refused if `strict`. */
export const bindPositions = (start: State, args: ArrayLike<unknown>, strict?: boolean): State => {
  let state = start;
  for (let index = 0; index < args.length; index++) {
    const value = args[index];
    const { open } = state;
    if (!open) {
      if (strict) refuse(ExtraArgumentsError, start, "Too many arguments");
    } else if (open.parameter.key)
      // The type cannot know which optional keys the object had, so none stays open.
      state = { ...complete(bindNames(state, value === undefined ? {} : value, false)), open: undefined };
    else
      state =
        open.parameter.marker === "..." ? { ...bindNext(state, [value]), open } : bindNext(state, value);
  }
  return state;
};

/** Gives back a state that can fire, and refuses any other. */
const complete = (state: State): State =>
  arityOf(state)
    ? refuse(
        MissingArgumentsError,
        state,
        "Missing name",
        namesOf(remaining(state).filter((parameter) => !parameter.marker)),
      )
    : state;

export const fire = (state: State, self?: unknown): unknown =>
  state.declaration.target.apply(self, argumentsOf(complete(state)));
