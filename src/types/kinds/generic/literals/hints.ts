// The contextual types of a step's values, which decide where a literal stays one.
//
// A direct call keeps the literals that its other arguments ask for, but a step does not see the later ones. So a step
// keeps a value that is itself a literal, the literals in a list, and those that the parameter's type asks for once the
// held values have settled it. If it kept every literal, `same({ a: 1 })({ a: 2 })` would be refused.

import type { OfferedNames, ValueOf } from "../../../names/values.js";
import type { Primitive } from "../../../toolkit/union.js";
import type { AsContext } from "../../../search/containers.js";
import type { AnyValue, LiteralsByName } from "../../../toolkit/inference.js";
import type { AnySignature } from "../../../toolkit/signatures.js";
import type { Bare } from "../../../names/spelling.js";
import type { IsEqual } from "../../../toolkit/identity.js";
import type { SettledType } from "../settled.js";
import type { Follows, KeysTo, OutgrowsWidened } from "../object-parameters.js";
import type { DeclaredIn, FunctionIn, GenericState, HeldBy } from "../state.js";

/**
 * The contextual type for the name `Name`, whose widened type is `Widened`.
 *
 * `Extract<Hint<Pushing, "x", unknown>, Row>` gives `Row`.
 */
type Hint<State extends GenericState, Name, Widened> =
  | AnyValue
  | LiteralsWithin<FunctionIn<State>, KeysTo<DeclaredIn<State>, Name>, NonNullable<Widened>>
  | ([Extract<Widened, AnySignature>] extends [never]
      ? Telling<SettledType<State, HeldBy<State>, Name, Widened>, Widened>
      : never)
  | (unknown extends Widened
      ? never
      : InContext<Widened> | (Widened extends readonly unknown[] ? ListOfLiterals<Widened> : never));

/**
 * Keeps the literals inside an object where no type parameter is inferred from them, so that they can do no harm. Those
 * are the members for a key, and all members of an object whose type follows from other values.
 */
type LiteralsWithin<Fn, Keys extends unknown[], Widened> = Widened extends Primitive | AnySignature
  ? never
  : Widened extends readonly unknown[]
    ? LiteralsOfMember<Fn, [...Keys, number], Widened[number]>[]
    : Follows<Fn, Keys, Widened> extends true
      ? LiteralsByName
      : true extends OutgrowsWidened<Fn, Keys, Widened>
        ? { [Key in keyof Widened]?: LiteralsOfMember<Fn, [...Keys, Key], Widened[Key]> }
        : never;

/** The same for a member or an item, which may be a key itself. */
type LiteralsOfMember<Fn, Keys extends unknown[], Widened> =
  true extends OutgrowsWidened<Fn, Keys, Widened>
    ? [Widened] extends [Primitive]
      ? AnyValue
      : LiteralsWithin<Fn, Keys, NonNullable<Widened>>
    : never;

/**
 * The settled type, if it says more than the widened one. An `unknown` or a `string` would swallow the literals in the hint.
 *
 * `Telling<Date, unknown>` gives `Date`.
 */
type Telling<Settled, Widened> = unknown extends Settled
  ? never
  : [Settled] extends [Primitive]
    ? never
    : IsEqual<Settled, Widened> extends true
      ? never
      : Settled;

/**
 * A callback without parameters is typed by this hint, and not by the other values.
 *
 * `InContext<string>` gives `never`.
 */
type InContext<Widened> = [Widened] extends [(...args: infer Params) => infer Result]
  ? [Result, keyof Widened] extends [object, never]
    ? [AsContext<Result>] extends [Result]
      ? AsContext<Widened>
      : (...args: Params) => AsContext<Result>
    : AsContext<Widened>
  : [Widened] extends [Primitive]
    ? never
    : [Widened] extends [readonly unknown[]]
      ? Widened
      : AsContext<Widened>;

/**
 * As a tuple, a list that is written in the call can be told from a variable's, whose literals must stay.
 *
 * `ListOfLiterals<string[]>` gives `AnyValue[]`.
 */
type ListOfLiterals<Widened> = unknown[] extends Widened ? AnyValue[] | [AnyValue] : AnyValue[];

/**
 * The contextual type of each argument of a step by position.
 *
 * `ListHint<Pushing>` gives `[x: Hint<Pushing, "x", unknown>]`.
 */
export type ListHint<State extends GenericState, Args = State["args"], Names = State["names"]> = {
  [Index in keyof Args]: Index extends keyof Names & `${number}`
    ? Names[Index] extends string
      ? Hint<State, Bare<Names[Index]>, Args[Index]>
      : Hint<State, never, Args[Index]> | NamesHint<State, NonNullable<Args[Index]>>
    : Hint<State, never, Args[Index]>;
};

/** The contextual type of the object in a step by name. */
export type NamesHint<State extends GenericState, Table = OfferedNames<State["names"], State["args"]>> = {
  [Name in keyof Table]?: Hint<State, Name, ValueOf<State["names"], State["args"], Name>>;
};
