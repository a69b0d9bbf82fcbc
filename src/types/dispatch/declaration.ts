// Tells which kind a function is of, and gives the invocation of that kind.

import type { NeedsThis } from "../names/pairing.js";
import type { AsName, Spelling } from "../names/spelling.js";
import type { GateOn, Holds, IsGeneric, MemberOfBound } from "../toolkit/deferred.js";
import type {
  AddsSignature,
  AnySignature,
  CallSignatures,
  ConstructSignatures,
  IsWidened,
  Listed,
} from "../toolkit/signatures.js";
import type { IsEqual } from "../toolkit/identity.js";
import type { Refused } from "../toolkit/refusal.js";
import type { Flattened } from "../toolkit/union.js";
import type { DeclaredGeneric } from "../kinds/generic/declaration.js";
import type { DeclaredKeyed } from "../kinds/keyed/declaration.js";
import type { DeclaredOverloads } from "../kinds/overloaded/declaration.js";
import type { DirectCall } from "../kinds/overloaded/direct.js";
import type { Declared } from "../kinds/plain/declaration.js";
import type { EXPECTED_FUNCTION, NOT_A_METHOD } from "../../runtime/clauses.js";

/**
 * What `.build` gives, or a sentence. Most functions are no more than their one signature.
 * `Built<[], () => 0>` gives `Declared<[], [], 0>`.
 */
export type Built<Names extends Spelling[], Fn> = unknown extends Fn
  ? never
  : Fn extends AnySignature
    ? OfAnyKind<Names, Fn, undefined, NeedsThis>
    : Fn extends new (...args: never) => unknown
      ? `${typeof EXPECTED_FUNCTION}. Declare a class with .construct(Class).`
      : `${typeof EXPECTED_FUNCTION} with a known signature.`;

/**
 * What `.construct` gives, or a sentence.
 *
 * `Constructed<["a"], new (a: 1) => Date>` gives `Declared<["a"], [1], Date>`.
 */
export type Constructed<Names extends Spelling[], Class> = Class extends new (
  ...args: infer Params
) => infer Instance
  ? ConstructSignatures<Class> extends [Listed, Listed, ...Listed[]]
    ? DeclaredOverloads<
        Names,
        ConstructSignatures<Class>,
        undefined,
        unknown,
        Declared<Names, Params, Instance>
      >
    : IsGenericClass<Class, Params, Instance> extends true
      ? DeclaredGeneric<Names, Class, unknown, Declared<Names, Params, Instance>>
      : Declared<Names, Params, Instance>
  : "Expected a class that is not abstract and has a public constructor.";

/**
 * Whether a class with one constructor has type parameters. Its widened constructor is then no longer one of its own,
 * and its prototype has `any` for them. One that can also be called is left out, since a probe would find the call.
 *
 * `IsGenericClass<new <T>(x: T) => T[], [unknown], unknown[]>` gives `true`.
 */
type IsGenericClass<Class, Params extends unknown[], Instance> = Class extends AnySignature
  ? false
  : IsEqual<Class["prototype" & keyof Class], Instance> extends true
    ? false
    : Flattened<Class> & (new (...args: Params) => Instance) extends Class
      ? false
      : true;

/**
 * What `.method` gives, or a sentence. Where `Owner` is `this` or a type parameter, its constraint has the
 * method.
 *
 * `Delegated<["a"], { size: 1 }, "size">` gives `"Not a method of the object: size."`.
 */
export type Delegated<Names extends Spelling[], Owner, Key extends PropertyKey, Gate = GateOn<Key>> = (
  IsGeneric<Owner[Key & keyof Owner], Gate> extends true
    ? MemberOfBound<Owner, Key, Gate>
    : Owner[Key & keyof Owner]
) extends infer Method
  ? Method extends AnySignature
    ? OfAnyKind<Names, Method, Owner, `The object is not the this that the method needs: ${AsName<Key>}.`>
    : `${typeof NOT_A_METHOD}: ${AsName<Key>}.`
  : never;

/**
 * `Fine`, if `Key` is public. Otherwise it offers the other keys, beside a sentence. A constraint could not do that where
 * `Owner` is `this`.
 *
 * `IfPublic<{ size(): 1 }, "size", Date>` gives `Date`.
 */
export type IfPublic<Owner, Key extends PropertyKey, Fine> =
  Holds<Key, keyof Owner, Key> extends true
    ? Fine
    : keyof Owner | Refused<`Not a public member of the object: ${AsName<NoInfer<Key>>}.`>;

/**
 * A generic signature need not be assignable to what is inferred from it, so any function passes the test.
 *
 * `OfAnyKind<[], (this: Date) => 0, undefined, "No.">` gives `"No."`.
 */
type OfAnyKind<Names extends Spelling[], Fn, This, WrongThis> = Fn extends { "~table": infer Table }
  ? DeclaredKeyed<Names, Table[keyof Table]>
  : Fn extends ((this: infer Needed, ...args: infer Params) => infer Result) | AnySignature
    ? (unknown extends Needed ? true : CanBeCalledOn<Needed, This>) extends true
      ? AddsSignature<(...args: Params) => Result, Fn> extends false
        ? Declared<Names, Params, Result>
        : FromSignatures<Names, CallSignatures<Fn>, This, Fn, Declared<Names, Params, Result>>
      : WrongThis
    : never;

/** `Last` is what the last signature alone would give. */
type FromSignatures<Names extends Spelling[], List, This, Fn, Last> = List extends [infer Only]
  ? IsWidened<Fn, Only> extends true
    ? DeclaredGeneric<Names, Fn, DirectCall<Names, List, This, Fn>, Last>
    : Last
  : DeclaredOverloads<Names, List, This, Fn, Last>;

/**
 * A function with `this: void` can be called on anything. The test does not wait where `This` is a type parameter.
 * `CanBeCalledOn<unknown, undefined>` gives `true`.
 */
type CanBeCalledOn<Needed, This> = ((self: Needed) => 0) extends ((self: This) => 0) | ((self: void) => 0)
  ? true
  : false;
