// Which members of a table a step keeps, and what they take between them. The values are placed in one list, once,
// and each member is tested against that, so a step costs little for each key.

import type { Remaining } from "../../names/remaining.js";
import type { OwnNames, RemainingSignature } from "../../names/pairing.js";
import type { Placed, UpToLast } from "../../names/placing.js";
import type { DeclaredName, OptionalSpelling, RestSpelling, Spelling } from "../../names/spelling.js";
import type { ValueOf } from "../../names/values.js";
import type { LabelOf, MergedIf, MergedTables } from "../../toolkit/merging.js";
import type { ArgsOf } from "../../toolkit/signatures.js";
import type { Retyped, Tail } from "../../toolkit/tuple.js";
import type { OrElse } from "../../toolkit/union.js";
import type { KeyedState } from "./invocation.js";

/**
 * The members that take `Values`. In a step that fires, they must need nothing more.
 *
 * `MembersFor<Emitting, { event: "pay" }, "never">` gives `(event: "pay", payload: number) => 1`.
 */
export type MembersFor<State extends KeyedState, Values, When> = [keyof Values, When] extends [never, "never"]
  ? State["members"]
  : When extends "always"
    ? Completed<State["members"], WholeList<State, Values>>
    : Continued<State["members"], Placed<UpToLast<State["declared"], keyof Values>, Values, never>>;

/**
 * The list that the function would get. A value that is bound has been checked already, and `never` fits anywhere.
 *
 * `WholeList<Emitting, { payload: 1 }>` gives `[undefined, 1]`.
 */
type WholeList<State extends KeyedState, Values> = Placed<
  UpToLast<State["declared"], keyof Values | State["bound"]>,
  Values & {
    [Name in Exclude<State["bound"] & DeclaredName<State["declared"]>, keyof Values> & string]: never;
  },
  undefined
>;

/**
 * The members that `List` is a complete call of. `Completed<((a: 1) => 1) | ((a: 1, b: 2) => 2), [1]>` gives
 * `(a: 1) => 1`.
 */
type Completed<Member, List> = Member extends (...args: infer Params) => unknown
  ? [List] extends [Params]
    ? Member
    : never
  : never;

/**
 * Those whose parameters can start with `List`. `Continued<((a: 1, b: 1) => 1) | ((a: 2, b: 2) => 2), [2]>` gives
 * `(a: 2, b: 2) => 2`.
 */
type Continued<Member, List extends unknown[], Count = Retyped<List, never>> = Member extends (
  ...args: [...List, ...never[]]
) => unknown
  ? Count extends Partial<ArgsOf<Member>>
    ? Member
    : never
  : never;

/** `ArgsLeft`, of parameters as they were declared. `ParamsLeft<["a", "b"], [a: 1, b: 2], "a">` gives `[b: 2]`. */
type ParamsLeft<Declared extends Spelling[], Params extends unknown[], Bound> =
  RemainingSignature<Declared, Params, Bound> extends Remaining<unknown, infer Args extends unknown[]>
    ? Args
    : never;

/**
 * Each `Member` with the parameters that remain.
 * `SignatureLeft<(a: 1, b: 2) => 0, ["a", "b"], "a">` gives `(b: 2) => 0`.
 */
export type SignatureLeft<Member, Declared extends Spelling[], Bound> = Member extends (
  ...args: infer Params
) => infer Result
  ? (...args: ParamsLeft<OwnNames<Declared, Params>, Params, Bound>) => Result
  : never;

/**
 * What any of `Members` takes for each remaining name. Callbacks are made one where they are to be typed by it.
 *
 * `CommonArgs<Emitting>` gives `[event: "pay" | "login", payload: number | string]`.
 */
export type CommonArgs<
  State extends KeyedState,
  Members = State["members"],
  Callbacks = "merged",
> = ParamsLeft<State["declared"], Columns<State["declared"], ArgsOf<Members>, Callbacks>, State["bound"]>;

/**
 * One parameter list for `Names`, with the union of what `Lists` have in each place.
 *
 * `Columns<["a", "b"], [1, 2] | [3, 4], "apart">` gives `[1 | 3, 2 | 4]`.
 */
type Columns<Names, Lists extends unknown[], Callbacks, Done extends unknown[] = []> = Names extends [
  infer Name,
  ...infer Later,
]
  ? Name extends RestSpelling
    ? [...Done, ...MergedIf<Lists[number], Callbacks>[]]
    : Columns<
        Later,
        Tail<Lists>,
        Callbacks,
        [...Done, ...Retyped<LabelOf<Lists>, Column<Name, Exclude<Lists, []>[0], Callbacks>>]
      >
  : Done;

/**
 * One type for the `Types` that the members have for `Name`. `Column<"a?", 1 | 2, "apart">` gives `1 | 2 | undefined`.
 */
type Column<Name, Types, Callbacks> = Name extends string[]
  ? MergedTables<Extract<Types, object>, Callbacks>
  : MergedIf<Types, Callbacks> | (Name extends OptionalSpelling ? undefined : never);

/**
 * `CommonArgs` of the members that take `Values`. If none does, of those that take their keys, or else of all.
 *
 * `ArgsBeside<Emitting, { event: "pay" }>` gives `[event: "pay", payload: number]`.
 */
export type ArgsBeside<State extends KeyedState, Values, Callbacks = "merged"> = [
  MembersFor<State, Values, "never">,
] extends [never]
  ? CommonArgs<
      State,
      OrElse<MembersFor<State, KeysAmong<State, Values>, "never">, State["members"]>,
      Callbacks
    >
  : CommonArgs<State, MembersFor<State, Values, "never">, Callbacks>;

/**
 * Those of `Values` that choose among the members.
 *
 * `KeysAmong<Emitting, { event: "pay"; payload: Date }>` gives `{ event: "pay" }`.
 */
export type KeysAmong<State extends KeyedState, Values> = {
  [Name in keyof Values as [Values[Name]] extends [PropertyKey] ? IfKey<State, Name> : never]: Values[Name];
};

/** `Name`, if the members take literals for it, and no member takes all of those. */
type IfKey<
  State extends KeyedState,
  Name extends PropertyKey,
  Taken = ValueOf<State["names"], CommonArgs<State>, Name>,
> = [Taken, MembersFor<State, Record<Name, Taken>, "never">] extends [PropertyKey, never] ? Name : never;

/** Whether a rest name stands for parameters that are required. `HasFixedRest<["a", "...r"], [1, 2]>` gives `true`. */
export type HasFixedRest<Names, Params> = Names extends [...infer Before, RestSpelling]
  ? Params extends [...Retyped<Before, unknown>, unknown, ...unknown[]]
    ? true
    : false
  : false;
