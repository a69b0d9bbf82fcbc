// The name that `.pipeable` pipes.

import type { JoinNames, NotLiteral, Refused, SentenceAbout } from "../types/refusal.js";
import type {
  AllNames,
  Bare,
  Except,
  IsLiteral,
  OptionalSpelling,
  PositionalNames,
  RestSpelling,
  Spelling,
} from "../types/spelling.js";

/** `Pipeable<["a?", "b", "c", ["k"]]>` gives `["b", "c"]`. */
type Pipeable<Names extends Spelling[]> = Except<PositionalNames<Names>, OptionalSpelling | RestSpelling>;

/** `Name` itself, or by default the first name that can be piped. `Piped<["a?", "b"], never>` gives `"b"`. */
export type Piped<Names extends Spelling[], Name> = [Name] extends [never] ? Pipeable<Names>[0] : Name;

type CannotBePiped = "Only a required positional name can be piped";

/**
 * The parameter for the name that is piped. Completions come from the names beside `Name`.
 * `CheckPiped<["a"], "a">` gives `"a"`.
 */
export type CheckPiped<Names extends Spelling[], Name> = (
  [Name] extends [never]
    ? false
    : IsLiteral<Name> extends false
      ? Refused<NotLiteral>
      : Name extends Pipeable<Names>[number]
        ? false
        : Refused<
            SentenceAbout<
              Name extends Bare<AllNames<Names>[number]> ? CannotBePiped : "Unknown name",
              Name,
              `Valid names: ${JoinNames<Pipeable<Names>>}.`
            >
          >
) extends infer Refusal extends object
  ? Refusal
  : Name | ([Name] extends [never] ? Pipeable<Names>[number] : never);

export type PipeProblem<Names extends Spelling[], Name> = unknown extends Name
  ? NotLiteral
  : Pipeable<Names> extends []
    ? `${CannotBePiped}, and there is none.`
    : never;

/** Whether `Name` is the first parameter, and a required one. `IsFirstName<["a", "b"], "b">` gives `false`. */
export type IsFirstName<Names extends Spelling[], Name> = [Names[0], Name] extends [Name, Pipeable<Names>[0]]
  ? true
  : false;
