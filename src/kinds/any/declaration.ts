// Tells which kind a function is of, and gives the invocation of that kind.

import type { Equals } from "ts-toolbelt/out/Any/Equals.js";
import type { NeedsThis } from "../../names/fitting.js";
import type { AsName, Spelling } from "../../names/spelling.js";
import type { GateOn, IsGeneric, MemberOfBound } from "../../toolkit/deferred.js";
import type { AnySignature, CallSignatures, ConstructSignatures, Listed } from "../../toolkit/signatures.js";
import type { WithDirectCall } from "../generic/declaration.js";
import type { FittingSignatures } from "../overloaded/declaration.js";
import type { DirectCall } from "../overloaded/direct.js";
import type { Narrowed, Overloaded } from "../overloaded/invocation.js";
import type { Declared } from "../plain/declaration.js";

/**
 * What `.build` gives, or a sentence. Most functions are no more than their one signature.
 * `Built<[], () => 0>` gives `Declared<[], [], 0>`.
 */
export type Built<Names extends Spelling[], Fn> = Fn extends (
  this: undefined,
  ...args: infer Params
) => infer Result
  ? Equals<Fn, (...args: Params) => Result> extends 1
    ? Declared<Names, Params, Result>
    : FromSignatures<Names, CallSignatures<Fn>, undefined, Fn, Declared<Names, Params, Result>>
  : unknown extends Fn
    ? never
    : Fn extends AnySignature
      ? NeedsThis
      : Fn extends new (...args: never) => unknown
        ? "Expected a function. Declare a class with .construct(Class)."
        : "Expected a function with a known signature.";

/** What `.construct` gives, or a sentence. */
export type Constructed<Names extends Spelling[], Class> = Class extends new (
  ...args: infer Params
) => infer Instance
  ? FromSignatures<Names, ConstructSignatures<Class>, undefined, unknown, Declared<Names, Params, Instance>>
  : "Expected a class that is not abstract and has a public constructor.";

/**
 * What `.method` gives, or a sentence. Where `Owner` is `this` or a type parameter, its constraint has the
 * method.
 */
export type Delegated<Names extends Spelling[], Owner, Key extends keyof Owner, Gate = GateOn<Key>> = (
  IsGeneric<Owner[Key], Gate> extends true ? MemberOfBound<Owner, Key, Gate> : Owner[Key]
) extends infer Method
  ? Method extends (this: Owner, ...args: infer Params) => infer Result
    ? Equals<Method, (...args: Params) => Result> extends 1
      ? Declared<Names, Params, Result>
      : FromSignatures<Names, CallSignatures<Method>, Owner, Method, Declared<Names, Params, Result>>
    : `Not a method of the object: ${AsName<Key>}.`
  : never;

/** `Last` is what the last signature alone would give. */
type FromSignatures<Names extends Spelling[], List, This, Fn, Last> = List extends [
  Listed,
  Listed,
  ...Listed[],
]
  ? FittingSignatures<Names, List, This> extends infer Signatures extends [AnySignature, ...AnySignature[]]
    ? unknown extends DirectCall<Names, List, This, Fn>
      ? Narrowed<Names, Signatures>
      : Overloaded<Names, Signatures, DirectCall<Names, List, This, Fn>>
    : Last
  : List extends [[unknown, infer Params extends unknown[], infer Result]]
    ? WithDirectCall<DirectCall<Names, List, This, Fn>, (...args: Params) => Result, Last>
    : Last;
