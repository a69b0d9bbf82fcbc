// The questions that each kind of function answers, but for the plain one, which is spared the detour.
//
// A type alias cannot be passed as a type argument, but an interface can. So a kind is an interface whose members
// are worked out from `this["given"]` and `this["when"]`, and `Ask` fills those in. Its type parameters are marked
// `in out` where that spares the compiler a slow search for their variance.

import type { Spelling } from "../../names/spelling.js";
import type { Firing } from "../../names/verdict.js";
import type { AnyInvocation } from "../plain/invocation.js";

export interface Rules {
  /** The question: the values of a step, as a list or by name, and when that step fires. */
  given: unknown;
  when: Firing;

  /** The names that remain. */
  names: Spelling[];
  /** One plain signature for them, for values that the compiler cannot see into. `args` is `never` if none is sound. */
  args: unknown[];
  result: unknown;
  /** The result of any signature. */
  results: unknown;

  /** The contextual type of the arguments, and of an object of names. It decides which literals stay. */
  listHint: unknown;
  namesHint: unknown;

  /** The labelled parameters of the signatures that a list of values leaves. `never` stands for a callback. */
  list: unknown;
  /** The type that each value of the list must have, or a sentence. */
  listVerdict: unknown;
  afterList: unknown;

  /** The same three for an object of names. */
  offered: unknown;
  namesVerdict: unknown;
  afterNames: unknown;

  /** The values to go by, where `given` was inferred with every literal kept. */
  settled: unknown;
  /** The function that a decorator gets, and the invocation of the one that it gives. */
  decorated: unknown;
  wrapped: unknown;
}

/** The rules of a kind that also works out its steps by position from names. */
export interface NamedRules extends Rules {
  isNamed: true;
  /** The parameters of the remaining names, for the signatures that an object of names leaves. */
  argsBeside: unknown;
  /** `namesVerdict`, for names that are known to be valid. */
  valuesVerdict: unknown;
}

/** The constraints for rules. A test against all the members would work out every answer. */
export type AnyRules = Pick<Rules, "names" | "args" | "result">;
export type AnyNamedRules = AnyRules & Pick<NamedRules, "isNamed">;

/** The answer of `Kind` to one question. */
export type Ask<Kind, Question extends keyof NamedRules, Given = unknown, When = "never"> = (Kind & {
  given: Given;
  when: When;
})[Question & keyof Kind];

export type GenericValues =
  "A value's type is generic, so the signature that it chooses is unknown. Give it a fixed type.";

/**
 * `Steps`, once `Names` are known. To learn the variance of an alias, the compiler compares it with itself, with
 * stand-ins for its type parameters. That would take seconds for the steps, so this condition keeps them out of it.
 */
export type OnceNamed<Names, Others, Steps> = unknown extends Names | [Others] ? AnyInvocation : Steps;
