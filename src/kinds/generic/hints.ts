// The contextual types of a step's values, which decide where a literal stays one.
//
// A call keeps the literals that its other arguments ask for, and a step does not see those. So a value keeps its
// own literal, those of a list, and any that the widened parameter or a held value has a literal type for. With every
// literal kept, `same({ a: 1 })({ a: 2 })` would be refused.

import type { OfferedNames, ValueOf } from "../../names/values.js";
import type { AnyValue } from "../../toolkit/inference.js";
import type { AnySignature, ArgsOf } from "../../toolkit/signatures.js";
import type { HeldBy } from "./held.js";
import type { GenericState } from "./invocation.js";

/** What the held callbacks take. A later value is often passed to one. */
type TakenByHeld<Held> = ArgsOf<Held[keyof Held]>[number];

/** What the held objects have. A later value is often stored in one, as a `T[K]`. */
type MembersOfHeld<Held, Value = Held[keyof Held]> = Value extends object ? Value[keyof Value] : never;

type Hint<Widened, Held> =
  | AnyValue
  | (unknown extends Widened
      ? ObjectsAmong<TakenByHeld<Held>>
      : [Widened] extends [never]
        ? ObjectsAmong<MembersOfHeld<Held>>
        : Widened | (Widened extends readonly unknown[] ? ListOfLiterals<Widened> : never));

/** As a tuple, a list that is written in the call can be told from a variable's, whose literals must stay. */
type ListOfLiterals<Widened> = unknown[] extends Widened ? AnyValue[] | [AnyValue] : AnyValue[];

type ObjectsAmong<Type> = Exclude<Extract<Type, object>, AnySignature>;

export type ListHint<State extends GenericState, Args = State["args"]> = {
  [Index in keyof Args]: Hint<Args[Index], HeldBy<State>>;
};

export type NamesHint<State extends GenericState, Table = OfferedNames<State["names"], State["args"]>> = {
  [Name in keyof Table]?: Hint<ValueOf<State["names"], State["args"], Name>, HeldBy<State>>;
};
