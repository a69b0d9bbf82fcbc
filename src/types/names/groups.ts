// Groups of names, each of which is one call of a chain. A group may have its names bare, or as they were spelt.

import type {
  MISSING_NAME,
  REPEATED_NAME,
  REST_ENDS_GROUP,
  UNKNOWN_NAME,
  VALID_NAMES,
} from "../../runtime/clauses.js";
import type { JoinNames, NotLiteral, ProblemOr, SentenceAbout, UnionToList } from "../toolkit/refusal.js";
import type { Drop, FirstOf, Head, Retyped, Tail, WithSentinel } from "../toolkit/tuple.js";
import type { NamedParameters } from "./parameters.js";
import type { ArgsLeft, WithRest } from "./remaining.js";
import type {
  AllNames,
  Bare,
  Except,
  IsLiteral,
  OptionalSpelling,
  PositionalNames,
  RequiredName,
  RestName,
  RestSpelling,
  Spelling,
} from "./spelling.js";
import type { OfferedNames, ValueOf } from "./values.js";
import type { UnknownName } from "./verdict.js";

/**
 * One parameter under its own label. A key has none, and gets that of its object. A rest keeps its sentinel.
 * `ElementOf<["a", "b?"], [a: 1, b?: 2], "b">` gives `[b: 2 | undefined]`.
 */
type ElementOf<
  Names extends Spelling[],
  Args extends unknown[],
  Name,
  Unseen = Names,
  List extends unknown[] = WithSentinel<Args>,
> = Unseen extends [infer First, ...infer Later]
  ? Bare<First> extends Name
    ? First extends RestSpelling
      ? List
      : Head<List>
    : ElementOf<Names, Args, Name, Later, Tail<List>>
  : Retyped<
      FirstOf<Drop<WithSentinel<Args>, Retyped<PositionalNames<Names>, unknown>>>,
      ValueOf<Names, Args, Name> | (Name extends RequiredName<Names> ? never : undefined)
    >;

/**
 * The parameters of one call. A group that ends in the options object has its names in their declared order.
 * `GroupArgs<NamedParameters<["a", "b?"], [a: 1, b?: 2]>, ["b"]>` gives `[b?: 2]`.
 */
export type GroupArgs<Paired, Group, UpToRequired extends unknown[] = [], Optionals extends unknown[] = []> =
  Paired extends NamedParameters<infer Names, infer Args, infer Rest>
    ? Group extends [...unknown[], string[]]
      ? ArgsLeft<Names, Args, Exclude<Bare<PositionalNames<Names>[number]>, Bare<Group[number]>>>
      : Group extends readonly [infer Name, ...infer Later]
        ? Bare<Name> extends RestName<Names>
          ? Rest extends [infer List extends unknown[]]
            ? [...UpToRequired, ...Partial<Optionals>, ...List]
            : WithRest<ElementOf<Names, Args, Bare<Name>>, UpToRequired, Optionals>
          : Bare<Name> extends RequiredName<Names>
            ? GroupArgs<Paired, Later, [...UpToRequired, ...Optionals, ...ElementOf<Names, Args, Bare<Name>>]>
            : GroupArgs<Paired, Later, UpToRequired, [...Optionals, ...ElementOf<Names, Args, Bare<Name>>]>
        : [...UpToRequired, ...Partial<Optionals>]
    : never;

/** Each group as a list. `GroupsOf<["a", "b?", ["k"]], []>` gives `[["a"], ["k"]]`. */
export type GroupsOf<Names extends Spelling[], Groups> = Groups extends readonly []
  ? Except<AllNames<Names>, OptionalSpelling | RestSpelling> extends infer Required extends [
      unknown,
      ...unknown[],
    ]
    ? GroupsOf<Names, Required>
    : [[]]
  : Extract<
      {
        -readonly [Index in keyof Groups]: Groups[Index] extends readonly unknown[]
          ? Groups[Index]
          : [Groups[Index]];
      },
      unknown[]
    >;

/** `GroupsProblem<["a", "b"], [1, 2], [["a"]]>` gives `"Missing name: b."`. */
export type GroupsProblem<
  Names extends Spelling[],
  Args extends unknown[],
  Groups,
  Seen = never,
> = Groups extends readonly [infer Group, ...infer Others]
  ? Group extends readonly [infer Name, ...infer Later]
    ? (unknown extends Name ? false : IsLiteral<Name>) extends false
      ? NotLiteral
      : ProblemOr<
          | SentenceAbout<
              typeof UNKNOWN_NAME,
              UnknownName<Names, Args, Name>,
              `${typeof VALID_NAMES}: ${JoinNames<UnionToList<keyof OfferedNames<Names, Args>>>}.`
            >
          | SentenceAbout<typeof REPEATED_NAME, Name & Seen>
          | (Later extends [] ? never : SentenceAbout<typeof REST_ENDS_GROUP, Name & RestName<Names>>),
          GroupsProblem<Names, Args, [Later, ...Others], Seen | Name>
        >
    : Group extends readonly []
      ? GroupsProblem<Names, Args, Others, Seen>
      : NotLiteral
  : Groups extends readonly []
    ? SentenceAbout<typeof MISSING_NAME, Exclude<RequiredName<Names>, Seen>>
    : NotLiteral;

/**
 * The calls for `Groups`, and then `Result`. `GroupCalls<NamedParameters<["a", "b"], [1, 2]>, [["b"], ["a"]], 0>`
 * gives `(b: 2) => (a: 1) => 0`.
 *
 * @invocations link
 */
export type GroupCalls<Paired, Groups, Result> = Groups extends [infer Group, ...infer Later]
  ? (...args: GroupArgs<Paired, Group>) => GroupCalls<Paired, Later, Result>
  : Result;
