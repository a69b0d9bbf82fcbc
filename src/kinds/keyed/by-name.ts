// A step by name on a keyed function.

import type { OwnNames } from "../../names/fitting.js";
import type { NamesLeft } from "../../names/remaining.js";
import type { AsName, IsLiteral, RestName, Spelling } from "../../names/spelling.js";
import type { ValueOf } from "../../names/values.js";
import type { ExpectedValues } from "../../names/verdict.js";
import type { JoinNames, ProblemOr, Refused, SentenceAbout, UnionToList } from "../../toolkit/refusal.js";
import type { ArgsOf, ResultOfFunction } from "../../toolkit/signatures.js";
import type { KeysIn, TrueIfUnion } from "../../toolkit/union.js";
import type { WithSignatures } from "../overloaded/invocation.js";
import type { KeyedInvocation, KeyedState } from "./invocation.js";
import type { ArgsBeside, ParamsLeft, CommonArgs, HasFixedRest, KeysAmong, MembersFor } from "./matching.js";

/**
 * The types that `Values` must have, or a refusal. A value that does not go with its key gets that key's type, for
 * the compiler's own error.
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

type SplitsFixedRest<State extends KeyedState, Values, When> = When extends "always"
  ? false
  : [RestName<State["names"]> & keyof Values] extends [never]
    ? false
    : true extends HasFixedRest<State["declared"], ArgsOf<State["members"]>>
      ? true
      : false;

type Lacking<When> = When extends "always"
  ? "The key may be a union, or need another value."
  : "The key may be a union.";

type Expected<State extends KeyedState, Values> = ExpectedValues<
  State["names"],
  ArgsBeside<State, Values, "apart">,
  Values
>;

/** Refuses a literal that is none of the keys that are left. */
type KeyProblem<State extends KeyedState, Keys, Name = keyof Keys> = Name extends keyof Keys
  ? ValueOf<State["names"], CommonArgs<State>, Name> extends infer Valid
    ? [Keys[Name]] extends [Valid]
      ? never
      : IsLiteral<AsName<Keys[Name]>> extends true
        ? Refused<`Not a key of the table${[State["bound"]] extends [never] ? "" : " for the values so far"}: ${AsName<Keys[Name]>}. Valid keys: ${JoinNames<UnionToList<AsName<Valid>, 12>>}.`>
        : never
    : never
  : never;

/** What a step gives that has `Values` and closes the names `Bound`. With one member left, the key is known. */
export type AfterKeyed<State extends KeyedState, Values, Bound, When> = When extends "always"
  ? ResultOfFunction<MembersFor<State, Values, "always">>
  : Remaining<
      State,
      MembersFor<State, Values, "never">,
      NamesLeft<State["names"], Bound>,
      State["bound"] | Bound
    >;

export type Remaining<State extends KeyedState, Members, Names extends Spelling[], Bound> =
  TrueIfUnion<Members> | Extract<HasFixedRest<State["declared"], ArgsOf<Members>>, true> extends never
  ? Members extends (...args: infer Params) => infer Result
    ? WithSignatures<
        Names,
        [(...args: ParamsLeft<OwnNames<State["declared"], Params>, Params, Bound>) => Result]
      >
    : never
  : KeyedInvocation<Names, Members, State["declared"], Bound>;
