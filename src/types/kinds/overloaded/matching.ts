// Which signatures of an overloaded function a step keeps.

import type { AnswerNow, GateOn } from "../../toolkit/deferred.js";
import type { AnySignature } from "../../toolkit/signatures.js";
import type { KeysIn, PlainObjects } from "../../toolkit/union.js";

/** A signature that the values of a step fit. */
export interface Match<Takes = unknown, Left = unknown, Next = unknown, Whole = unknown> {
  /** The types that it has for those values, as a list or by name. */
  takes: Takes;
  /** The parameters that it has left. */
  left: Left;
  /** What the step makes of it. */
  next: Next;
  /** For a step by position, all the parameters that it had before. */
  whole: Whole;
}

/**
 * The keys of plain objects among `Values` that `Takes` does not mention.
 * `ExtraKeys<[{ a: 1; b: 2 }], [{ a: 1 }]>` gives `"b"`.
 */
type ExtraKeys<
  Values,
  Takes,
  Key = Exclude<keyof Values & keyof Takes, Values extends unknown[] ? keyof [] : never>,
> = Key extends keyof Values & keyof Takes
  ? {} extends Takes[Key]
    ? [KeysIn<Takes[Key] & {}>] extends [never]
      ? never
      : Exclude<KeysIn<PlainObjects<Values[Key]>>, KeysIn<Takes[Key] & {}>>
    : Exclude<KeysIn<PlainObjects<Values[Key]>>, KeysIn<Takes[Key] & {}>>
  : never;

/**
 * Whether one of `Earlier` takes every call that `Later` does. `IsCovered<[1], [number] | [string]>` gives
 * `true`.
 */
type IsCovered<Later, Earlier> = [Later] extends [Earlier]
  ? true extends CoveredByEach<Later, Earlier>
    ? true
    : false
  : false;

/**
 * For each of `Earlier`, whether it takes every call that `Later` does.
 *
 * `CoveredByEach<[1], [number]>` gives `true`.
 */
type CoveredByEach<Later, Earlier> = Earlier extends unknown
  ? [Later] extends [Earlier]
    ? [ExtraKeys<Later, Earlier>] extends [never]
      ? true
      : false
    : false
  : never;

/**
 * A direct call passes over a signature for which a literal has too many keys, so those come last.
 * `ExactFirst<[Match<[{ a: 1 }]>, Match<[{ b: 2 }]>], [{ b: 2 }]>` gives
 * `[Match<[{ b: 2 }]>, Match<[{ a: 1 }]>]`.
 */
type ExactFirst<Matches, Given, Exact extends Match[] = [], Others extends Match[] = []> = Matches extends [
  infer First extends Match,
  ...infer Later,
]
  ? [ExtraKeys<Given, First["takes"]>] extends [never]
    ? ExactFirst<Later, Given, [...Exact, First], Others>
    : ExactFirst<Later, Given, Exact, [...Others, First]>
  : [...Exact, ...Others];

/**
 * `pipe` and `map` look at the last signature, so one that no call can reach must go.
 * `Reachable<[Match<0, [number]>, Match<0, [1]>]>` gives `[Match<0, [number]>]`.
 */
export type Reachable<Matches, Kept extends Match[] = []> = Matches extends [
  infer First extends Match,
  ...infer Later,
]
  ? Reachable<Later, IsCovered<First["left"], Kept[number]["left"]> extends true ? Kept : [...Kept, First]>
  : Kept;

/**
 * The matches that go on, in the order in which a direct call would try them.
 *
 * `Survivors<[Match<0, [number]>, Match<0, [1]>], [0]>` gives `[Match<0, [number]>]`.
 */
export type Survivors<Matches, Given> = Reachable<
  HasNoPlainObject<Given extends unknown[] ? Given[number] : Given[keyof Given], GateOn<Matches>> extends true
    ? Matches
    : ExactFirst<Matches, Given>
>;

/** It does not wait for a type parameter. `HasNoPlainObject<1 | 1[], never>` gives `true`. */
type HasNoPlainObject<Value, Gate> = AnswerNow<
  [PlainObjects<Value>] extends [never] ? [true] : [false],
  Gate
>;

/**
 * What the step makes of each match.
 *
 * `NextOf<[Match<0, 0, "a">, Match<0, 0, "b">]>` gives `["a", "b"]`.
 */
export type NextOf<Matches> = { [Index in keyof Matches]: (Matches[Index] & Match)["next"] };

/** The sentence for values that no signature takes. */
type NoSignature = "No signature of the function takes these values together.";

/** The sentence for values that no signature takes. A widened signature refuses an instance of a generic interface, such
 * as `Functor1<F>`, so beside such a value the sentence gives that as a likely reason.
 *
 * `NoSignatureFor<[1]>` gives `NoSignature`.
 */
export type NoSignatureFor<Given> =
  true extends IsInstance<Given extends unknown[] ? Given[number] : Given[keyof Given]>
    ? `${NoSignature} If it is generic and overloaded, its type parameters are lost: choose one signature with an arrow function.`
    : NoSignature;

/**
 * Whether `Value` looks like an instance of a type class: an interface with methods.
 *
 * `IsInstance<Date>` gives `false`.
 */
type IsInstance<Value> = unknown extends Value
  ? false
  : Value extends Record<string, unknown> | Iterable<unknown> | AnySignature | Date
    ? false
    : Value extends object
      ? [Extract<Value[keyof Value], AnySignature>] extends [never]
        ? false
        : true
      : false;

/** What the first match takes, or a sentence. `FirstTakes<[Match<1>], []>` gives `1`. */
export type FirstTakes<Matches, Given> = Matches extends [infer First extends Match, ...unknown[]]
  ? First["takes"]
  : NoSignatureFor<Given>;

/**
 * The parameters that the matches had before the step, as a union.
 *
 * `WholeOf<[Match<0, 0, 0, [1]>]>` gives `[1]`.
 */
export type WholeOf<Matches> = Matches extends Match[] ? Matches[number]["whole"] : never;
