// A function with one signature for each key of a table. Their order does not matter, so they are kept as a union,
// which a step filters. They stay as they were declared until only one is left.
//
// The examples in this folder use a state called `Emitting`. Nothing is bound in it yet, and its members are
// `(event: "pay", payload: number) => 1` and `(event: "login", payload: string) => 2`.

import type { CallCounts } from "../../names/counts.js";
import type { OwnNames } from "../../names/pairing.js";
import type { Spelling } from "../../names/spelling.js";
import type { BindingsOf, OfferedNames } from "../../names/values.js";
import type { LiteralsByName, LiteralsIn, WithoutUnknown } from "../../toolkit/inference.js";
import type { ArgsOf, ResultOfFunction } from "../../toolkit/signatures.js";
import type { EachInTuple, Intersected } from "../../toolkit/union.js";
import type { LastSignatureFor } from "../plain/prefixes.js";
import type { RuledMembers } from "../checking/by-name.js";
import type { CallStep } from "../checking/by-position.js";
import type { NamedRules, OnceNamed } from "../checking/rules.js";
import type { AfterKeyed, KeyedValuesVerdict } from "./by-name.js";
import type { ArgsBeside, CommonArgs, SignatureLeft } from "./matching.js";

/**
 * What `keyed` gives: a function with each member of `Table` as a signature.
 *
 * @example
 * ```ts
 * import { keyed, type Keyed } from "invocations";
 *
 * type Table = { [K in "a" | "b"]: (key: K) => [K] };
 * const boxed: Keyed<Table> = keyed<Table>(<K>(key: K): [K] => [key]);
 * ```
 */
export type Keyed<Table> = EveryMember<Table> & {
  /** Carries the table for the compiler. It is not there at run time. */
  readonly "~table": Table;
};

/**
 * The signatures of a table, as one overloaded function.
 *
 * `EveryMember<{ a: () => 1; b: () => 2 }>` gives `(() => 1) & (() => 2)`.
 */
export type EveryMember<Table> = Intersected<EachInTuple<Table[keyof Table]>>;

/** What a step on a keyed function goes by. */
export interface KeyedState {
  names: Spelling[];
  /** The signatures that are left, as a union. */
  members: unknown;
  /** Every name, and those that are bound. */
  declared: Spelling[];
  bound: unknown;
}

/**
 * An invocation of a `Keyed` function whose key is not known yet. `Members` are the signatures that are left, as they
 * were declared, and `Bound` the names that have a value.
 *
 * @example
 * ```ts
 * import { keyed, params, type KeyedInvocation } from "invocations";
 *
 * type Table = { [K in "a" | "b"]: (key: K) => [K] };
 * const boxed: KeyedInvocation<["key"], Table[keyof Table]> = params("key").build(keyed<Table>(<K>(key: K): [K] => [key]));
 * ```
 */
export type KeyedInvocation<
  Names extends Spelling[],
  Members,
  Declared extends Spelling[] = Names,
  Bound = never,
> = OnceNamed<
  Names,
  [Members, Declared, Bound],
  Assembled<{ names: Names; members: Members; declared: Declared; bound: Bound }>
> & {
  /** Carries the signatures for the compiler. It is not there at run time. */
  readonly "~keyed": { members: Members; declared: Declared; bound: Bound };
  readonly "~invocation": {
    bindings: BindingsOfEach<{ names: Names; members: Members; declared: Declared; bound: Bound }>;
  };
};

/** The signatures and members of a keyed invocation. */
type Assembled<State extends KeyedState> = CallStep<
  KeyedRules<State>,
  CallCounts<State["names"]>,
  "when ready"
> &
  LastSignatureFor<CommonArgs<State>, ResultOfFunction<State["members"]>> &
  RuledMembers<KeyedRules<State>>;

/**
 * How the steps of a `KeyedInvocation` are checked.
 *
 * @example
 * ```ts
 * import type { KeyedRules } from "invocations";
 *
 * type State = { names: ["key"]; members: ((key: "a") => 1) | ((key: "b") => 2); declared: ["key"]; bound: never };
 * const result: KeyedRules<State>["results"] = 2;
 * ```
 */
export interface KeyedRules<in out State extends KeyedState> extends NamedRules {
  names: State["names"];
  args: never;
  result: ResultOfFunction<State["members"]>;
  results: ResultOfFunction<State["members"]>;
  listHint: LiteralsIn<CommonArgs<State>>;
  namesHint: LiteralsByName | WithoutUnknown<OfferedNames<State["names"], CommonArgs<State>>>;
  knownArgs: CommonArgs<State>;
  argsBeside: ArgsBeside<State, this["values"]>;
  offered: OfferedNames<State["names"], ArgsBeside<State, this["given"]>>;
  valuesVerdict: KeyedValuesVerdict<State, this["values"], this["fires"]>;
  shownArgs: this["args"];
  shownResult: this["result"];
  objectVerdict: this["valuesVerdict"];
  afterNames: AfterKeyed<State, this["values"], this["closed"], this["fires"]>;
  called: this["given"];
  decorated: ToDecorate<State>;
  wrapped: [this["given"]] extends [ToDecorate<State>]
    ? KeyedInvocation<State["names"], State["members"], State["declared"], State["bound"]>
    : KeyedInvocation<
        State["names"],
        WithResult<State["members"], ResultOfFunction<this["given"]>>,
        State["declared"],
        State["bound"]
      >;
}

/**
 * Each signature that is left, and then one that takes the arguments of any, so that they can be passed on. The
 * condition keeps its name out of hovers.
 */
type ToDecorate<State extends KeyedState, Left = LeftOfEach<State>> = State extends unknown
  ? Intersected<EachInTuple<Left>> & ((...args: ArgsOf<Left>) => ResultOfFunction<Left>)
  : never;

/**
 * Each signature that is left, with the parameters that remain.
 *
 * `LeftOfEach<Emitting>` gives `Emitting["members"]`.
 */
type LeftOfEach<State extends KeyedState> = SignatureLeft<
  State["members"],
  State["declared"],
  State["bound"]
>;

/**
 * For each signature that is left, the object that would complete it.
 *
 * `BindingsOfEach<Emitting>` gives `{ event: "pay"; payload: number } | { event: "login"; payload: string }`.
 */
type BindingsOfEach<State extends KeyedState, Args = ArgsOf<LeftOfEach<State>>> = Args extends unknown[]
  ? BindingsOf<OwnNames<State["names"], Args>, Args>
  : never;

/**
 * Each `Member`, with another result.
 *
 * `WithResult<(a: 1) => 1, 2>` gives `(a: 1) => 2`.
 */
type WithResult<Member, Result> = Member extends (...args: infer Params) => unknown
  ? (...args: Params) => Result
  : never;
