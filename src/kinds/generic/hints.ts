// The contextual types of a step's values, which decide where a literal stays one.
//
// A call keeps the literals that its other arguments ask for, and a step does not see those. So a value keeps its
// own literal, those of a list, and any that the widened parameter or a held value has a literal type for. With every
// literal kept, `same({ a: 1 })({ a: 2 })` would be refused.

import type { OfferedNames, ValueOf } from "../../names/values.js";
import type { Primitive } from "../../search/candidates.js";
import type { AsContext } from "../../search/containers.js";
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
        : InContext<Widened> | (Widened extends readonly unknown[] ? ListOfLiterals<Widened> : never));

/** A callback without parameters is typed by this hint, and not by the other values. */
type InContext<Widened> = [Widened] extends [(...args: infer Params) => infer Result]
  ? [Result, keyof Widened] extends [object, never]
    ? [AsContext<Result>] extends [Result]
      ? AsContext<Widened>
      : (...args: Params) => AsContext<Result>
    : AsContext<Widened>
  : [Widened] extends [Primitive | readonly unknown[]]
    ? Widened
    : AsContext<Widened>;

/** As a tuple, a list that is written in the call can be told from a variable's, whose literals must stay. */
type ListOfLiterals<Widened> = unknown[] extends Widened ? AnyValue[] | [AnyValue] : AnyValue[];

type ObjectsAmong<Type> = Exclude<Extract<Type, object>, AnySignature>;

export type ListHint<State extends GenericState, Args = State["args"]> = {
  [Index in keyof Args]: Hint<Args[Index], HeldBy<State>>;
};

export type NamesHint<State extends GenericState, Table = OfferedNames<State["names"], State["args"]>> = {
  [Name in keyof Table]?: Hint<ValueOf<State["names"], State["args"], Name>, HeldBy<State>>;
};
