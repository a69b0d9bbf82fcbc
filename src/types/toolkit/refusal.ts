// Compile errors as sentences. A check gives `never` for "no problem", or a string literal that
// takes the place of the parameter's type, so that the compiler prints it.

import type { Last } from "ts-toolbelt/out/Union/Last.js";

declare const refused: unique symbol;

/** A sentence in a form that no object satisfies and that adds nothing to completions. */
export interface Refused<Sentence> {
  readonly [refused]: Sentence;
}

/**
 * The type of a parameter that checks its own argument. `Verdict` is what the check gives: the type that the argument
 * must have, or a sentence. Before the argument is inferred there is no verdict, which the check says with `false`, and
 * then `Meanwhile` applies: it infers the argument, offers completions and types callbacks. The compiler infers from
 * the branches of a conditional type and never from its test, so the costly check stands in the test.
 * `VerdictOr<"No.", 1>` gives `"No."`, and `VerdictOr<false, 1>` gives `1`.
 */
export type VerdictOr<Verdict, Meanwhile, Shape = object | string> = [Verdict] extends [
  infer Reached extends Shape,
]
  ? Reached
  : Meanwhile;

/** `Fine` if there is no `Problem`. `ProblemOr<never, 1>` gives `1`. */
export type ProblemOr<Problem, Fine> = [Problem] extends [never] ? Fine : Problem;

/**
 * The type of a neighbouring parameter, or of `this`, where `Given` must not be `any`. The parameter itself
 * cannot carry this sentence, since `any` is assignable to it. `UnlessAny<{ a: 1 }, object>` gives
 * `object`.
 */
export type UnlessAny<Given, Fine, Problem = AnyProblem> = unknown extends Given ? Problem : Fine;

export type NotLiteral = "A name must be a string literal.";

export type AnyProblem = "The names are of type any, so what would remain is unknown. Give them a type.";

/** A tuple of names with commas between them, or "none". `JoinNames<["a", "b"]>` gives `"a, b"`. */
export type JoinNames<List> = List extends [
  infer First extends string,
  infer Second extends string,
  ...infer Later,
]
  ? JoinNames<[`${First}, ${Second}`, ...Later]>
  : List extends [infer Text extends string]
    ? Text
    : "none";

/** `Initial<"ab">` gives `"a"`. */
type Initial<Name> = Name extends `${infer First}${string}` ? First : "";

/** One name of a union. `Last` costs the square of its size, so it gets those of one initial only. */
type OneOf<Union> = Last<Extract<Union, `${Last<Initial<Union>> & string}${string}`>>;

/**
 * Up to `Most` of a union of names, as a tuple. The order is the compiler's own, so it serves messages only.
 * `UnionToList<"a">` gives `["a"]`.
 */
export type UnionToList<Union, Most = 32, List extends unknown[] = []> = [Union] extends [never]
  ? List
  : List["length"] extends Most
    ? [...List, "..."]
    : OneOf<Union> extends infer Name
      ? UnionToList<Exclude<Union, Name>, Most, [Name, ...List]>
      : never;

/**
 * "Problem: a, b. Advice", or `never` if no name offends. `SentenceAbout<"Missing name", "a">` gives
 * `"Missing name: a."`.
 */
export type SentenceAbout<Problem extends string, Offenders, Advice extends string = ""> = [
  Offenders,
] extends [never]
  ? never
  : `${Problem}: ${JoinNames<UnionToList<Offenders>>}.${Advice extends "" ? "" : ` ${Advice}`}`;

/**
 * A parameter that takes `Fine`, unless `Outcome` is a sentence. Until it has looked into a function or method
 * literal, the compiler tries the call with `never` for it, and then `Meanwhile` applies.
 * `SentenceOr<"No.", 1>` gives `"No."`, and `SentenceOr<Date, 1>` gives `1`.
 */
export type SentenceOr<Outcome, Fine, Meanwhile = never> = [Outcome] extends [infer Problem extends string]
  ? [Problem] extends [never]
    ? Meanwhile
    : Problem
  : Fine;
