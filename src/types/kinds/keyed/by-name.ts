// A step by name on a keyed function.

import type { NamesLeft } from "../../names/remaining.js";
import type { AsName, IsLiteral, RestName, Spelling } from "../../names/spelling.js";
import type { ValueOf } from "../../names/values.js";
import type { ExpectedValues } from "../../names/verdict.js";
import type { JoinNames, ProblemOr, Refused, SentenceAbout, UnionToList } from "../../toolkit/refusal.js";
import type { ArgsOf, ResultOfFunction } from "../../toolkit/signatures.js";
import type { KeysIn, TrueIfUnion } from "../../toolkit/union.js";
import type { WithSignatures } from "../overloaded/invocation.js";
import type { KeyedInvocation, KeyedState } from "./invocation.js";
import type {
  ArgsBeside,
  CommonArgs,
  HasFixedRest,
  KeysAmong,
  MembersFor,
  SignatureLeft,
} from "./matching.js";

/**
 * The types that `Values` must have, or a refusal. A value that does not go with its key gets that key's type, for
 * the compiler's own error.
 *
 * `KeyedValuesVerdict<Emitting, { event: "pay"; payload: 1 }, "always">` gives `{ event: "pay"; payload: number }`.
 */
export type KeyedValuesVerdict<State extends KeyedState, Values, When> =
  SplitsFixedRest<State, Values, When> extends true
    ? Refused<"The rest depends on the key. Give it whole, in the step that runs the function.">
    : [MembersFor<State, Values, When>] extends [never]
      ? ProblemOr<
          KeyProblem<State, KeysAmong<State, Values>>,
          [Values] extends [Expected<State, Values>]
            ? Refused<
                SentenceAbout<
                  "No one key of the table takes these values",
                  AsName<State["bound"] | KeysIn<Values>>,
                  Lacking<When>
                >
              >
            : Expected<State, Values>
        >
      : Expected<State, Values>;

/**
 * Whether a step that does not fire has values for a rest whose length depends on the key.
 *
 * `SplitsFixedRest<Emitting, { event: "pay" }, "never">` gives `false`.
 */
type SplitsFixedRest<State extends KeyedState, Values, When> = When extends "always"
  ? false
  : [RestName<State["names"]> & keyof Values] extends [never]
    ? false
    : true extends HasFixedRest<State["declared"], ArgsOf<State["members"]>>
      ? true
      : false;

/**
 * The advice for values that no one key takes.
 *
 * `Lacking<"never">` gives `"The key may be a union."`.
 */
type Lacking<When> = When extends "always"
  ? "The key may be a union, or need another value."
  : "The key may be a union.";

/**
 * The type of each of `Values`, for the keys that the other values leave.
 *
 * `Expected<Emitting, { event: "pay"; payload: 1 }>` gives `{ event: "pay"; payload: number }`.
 */
type Expected<State extends KeyedState, Values> = ExpectedValues<
  State["names"],
  ArgsBeside<State, Values, "apart">,
  Values
>;

/**
 * Refuses a literal that is none of the keys that are left.
 *
 * `KeyProblem<Emitting, { event: "pay" }>` gives `never`.
 */
type KeyProblem<State extends KeyedState, Keys, Name = keyof Keys> = Name extends keyof Keys
  ? ValueOf<State["names"], CommonArgs<State>, Name> extends infer Valid
    ? [Keys[Name]] extends [Valid]
      ? never
      : IsLiteral<AsName<Keys[Name]>> extends true
        ? Refused<`Not a key of the table${[State["bound"]] extends [never] ? "" : " for the values so far"}: ${AsName<Keys[Name]>}. Valid keys: ${JoinNames<UnionToList<AsName<Valid>, 12>>}.`>
        : never
    : never
  : never;

/**
 * What a step gives that has `Values` and closes the names `Bound`. With one member left, the key is known.
 *
 * `AfterKeyed<Emitting, { event: "pay"; payload: 1 }, "event" | "payload", "always">` gives `1`.
 */
export type AfterKeyed<State extends KeyedState, Values, Bound, When> = When extends "always"
  ? ResultOfFunction<MembersFor<State, Values, "always">>
  : WithMembers<
      NamesLeft<State["names"], Bound>,
      MembersFor<State, Values, "never">,
      State["declared"],
      State["bound"] | Bound
    >;

/** The invocation with `Members` left. One of them makes a plain one, unless it has a rest that must come whole. */
export type WithMembers<Names extends Spelling[], Members, Declared extends Spelling[], Bound> =
  TrueIfUnion<Members> | Extract<HasFixedRest<Declared, ArgsOf<Members>>, true> extends never
  ? Members extends unknown
    ? WithSignatures<Names, [SignatureLeft<Members, Declared, Bound>]>
    : never
  : KeyedInvocation<Names, Members, Declared, Bound>;
