// The types of `into` and `curry`.

import type { Exact } from "../types/calls.js";
import type { Invocation } from "../types/invocation.js";
import type { Offered, UnknownProblem } from "../types/names.js";
import type { NotLiteral, Refused } from "../types/refusal.js";
import type {
  IsLiteral,
  IsLoose,
  OptionalSpelling,
  RestSpelling,
  Several,
  Spelling,
} from "../types/spelling.js";
import type { Capped, Head, Tail } from "../types/tuple.js";

/** `Name` if it can be bound, and a refusal if not. Completions come from the names beside `Name`. */
export type CheckName<Names extends Spelling[], Args extends unknown[], Name> = (
  IsLoose<Names> extends true
    ? false
    : IsLiteral<Name> extends true
      ? UnknownProblem<Names, Args, Name> extends never
        ? false
        : Refused<UnknownProblem<Names, Args, Name>>
      : [Name] extends [never]
        ? false
        : Refused<NotLiteral>
) extends infer Refusal extends object
  ? Refusal
  : Name | ([Name] extends [never] ? keyof Offered<Names, Args> : never);

export type CountNotLiteral = "The count must be a number literal.";

/** `Count` if there are that many positions to fill, and a sentence if not. */
export type CheckCount<Names extends Spelling[], Count extends number> = (
  number extends Count
    ? CountNotLiteral
    : Several<Count> extends never
      ? `${Count}` extends "0" | `${string}${"-" | "." | "e"}${string}`
        ? "The count must be a whole number from 1 up."
        : IsLoose<Names> extends true
          ? false
          : `${Count}` extends keyof Capped<Names>
            ? false
            : Names extends [...unknown[], RestSpelling]
              ? false
              : `Too many arguments (it takes ${Names["length"]}).`
      : CountNotLiteral
) extends infer Problem extends string
  ? Problem
  : Count;

/** One function for each of `Count` positions. `never` counts up to the last required one. */
export type Chain<Names extends Spelling[], Args extends unknown[], Result, Count> =
  IsLoose<Names> extends true
    ? (value?: unknown) => unknown
    : [Count, []] extends [never, Args]
      ? () => Result
      : Link<Names, Args, Result, Count, [unknown]>;

type Link<
  Names extends Spelling[],
  Args extends unknown[],
  Result,
  Count,
  Done extends unknown[],
> = Names extends [RestSpelling]
  ? (value: Args[number]) => Onward<Names, Args, Result, Count, Done>
  : Names extends [infer Name, ...infer Later extends Spelling[]]
    ? (
        ...value: Name extends OptionalSpelling | (OptionalSpelling | RestSpelling)[]
          ? Partial<Head<Capped<Args>>>
          : Exact<Head<Args>, []>
      ) => Onward<Later, Tail<Args>, Result, Count, Done>
    : never;

type Onward<
  Names extends Spelling[],
  Args extends unknown[],
  Result,
  Count,
  Done extends unknown[],
> = Done["length"] extends Count
  ? [] extends Args
    ? Result
    : Invocation<Names, Args, Result>
  : [Count, []] extends [never, Args]
    ? Result
    : Link<Names, Args, Result, Count, [...Done, unknown]>;
