// Checks the names of a declaration on their own.

import type {
  Bare,
  IsLiteral,
  OptionalSpelling,
  RestSpelling,
  UnusualSpellings,
} from "../../types/names/spelling.js";
import type { MALFORMED_NAME, MUST_COME_LAST, REPEATED_NAME } from "../../runtime/clauses.js";
import type { Any } from "../../types/toolkit/erasure.js";
import type { NotLiteral } from "../../types/toolkit/refusal.js";
import type { TrueIfUnion } from "../../types/toolkit/union.js";

export type GivenSpelling = string | readonly string[];

/**
 * `Names` as `Invocation` spells them, without `readonly`. `Writable<["a", readonly ["k"]]>` gives
 * `["a", ["k"]]`.
 */
export type Writable<Names extends GivenSpelling[]> = Names extends string[]
  ? Names
  : {
      [Index in keyof Names]: Names[Index] extends infer Keys extends readonly string[]
        ? [...Keys]
        : Names[Index] & string;
    };

/**
 * `never`, unless a name is a union, or is repeated, which makes its `Index` one.
 * `RepeatedOrUnion<["a", "a"]>` gives `true`.
 */
type RepeatedOrUnion<Names extends Any[]> = {
  [Index in keyof Names & `${number}` as Names[Index]]: TrueIfUnion<`${Index}${Names[Index]}`>;
}[Names[number]];

/**
 * `true`, or a list with a sentence in the place of each name. Only an unknown length can be `-1`.
 * `CheckNames<["a", "a"]>` gives `"Repeated name: a."[]`.
 */
export type CheckNames<Names extends unknown[]> = Names extends unknown
  ? [UnusualSpellings<Names> | RepeatedOrUnion<Names> | (Names["length"] & -1)] extends [never]
    ? true
    : AsArguments<SpellingProblem<Names>, Names[number]>
  : never;

/** A name of type `any` would pass for the sentence, so then the whole list must be one. */
type AsArguments<Problem, Name> = [Problem] extends [never]
  ? true
  : Problem[] & (unknown extends Name ? Problem : unknown);

/** `SpellingProblem<["a", ["a?"]]>` gives `"Repeated name: a."`. */
type SpellingProblem<Names, Seen = never, InObject = false> = Names extends [infer Name, ...infer Later]
  ? 0 extends 1 & Name
    ? NotLiteral
    : [Name, InObject] extends [readonly string[], false]
      ? Later extends []
        ? Name extends readonly [string, ...string[]]
          ? TrueIfUnion<Names[0]> extends never
            ? SpellingProblem<[...Name], Seen, true>
            : NotLiteral
          : Name extends readonly []
            ? "An options object must have a name in it."
            : NotLiteral
        : `${typeof MUST_COME_LAST}.`
      : IsLiteral<Name> extends false
        ? NotLiteral
        : Bare<Name> extends "" | OptionalSpelling | RestSpelling
          ? `${typeof MALFORMED_NAME}: '${Name & string}'.`
          : Bare<Name> extends Seen
            ? `${typeof REPEATED_NAME}: ${Bare<Name> & string}.`
            : [Name, Later] extends [RestSpelling, [unknown, ...unknown[]]]
              ? `${typeof MUST_COME_LAST}: ${Bare<Name> & string}.`
              : SpellingProblem<Later, Seen | Bare<Name>, InObject>
  : Names extends []
    ? never
    : NotLiteral;
