// The type of a declared invocation: plain, with the function's own complete call, or overloaded.

import type { Equals } from "ts-toolbelt/out/Any/Equals.js";
import type { EndsInVoid } from "../types/calls.js";
import type { IsGeneric, MemberOfBound } from "../types/deferred.js";
import type { AnyInvocation, DropIn } from "../types/invocation.js";
import type { Match, NextOf, Reachable } from "../types/matching.js";
import type { KeysIn } from "../types/names.js";
import type { BlockedKeys, OptionsOf } from "../types/options.js";
import type { AnySignature, Narrowed, Overloaded, OwnNames } from "../types/overloaded.js";
import type { AsName, RequiredName, Spelling } from "../types/spelling.js";
import type { RequiredPart } from "../types/tuple.js";
import type { Declared, RemainingSignature } from "./fit.js";
import type { InCallOrder } from "./precedence.js";
import type { CallSignatures, ConstructSignatures, Listed } from "./signatures.js";

export type NeedsThis = "The function needs a this. Declare it with .method(object, key), or bind it first.";

/**
 * What `.build` gives, or a sentence. Most functions are no more than their one signature.
 * `Built<[], () => 0>` gives `Declared<[], [], 0>`.
 */
export type Built<Names extends Spelling[], Fn> = Fn extends (
  this: undefined,
  ...args: infer Params
) => infer Result
  ? // `Equals`, spelt out and behind a gate, saves each program 130 instantiations.
    (<Any>() => Any extends Fn ? 1 : 0) | (Params & null) extends <Any>() => Any extends (
      ...args: Params
    ) => Result
      ? 1
      : 0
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
export type Delegated<Names extends Spelling[], Owner, Key extends keyof Owner, Now = Exclude<Key, Key>> = (
  IsGeneric<Owner[Key], Now> extends true ? MemberOfBound<Owner, Key, Now> : Owner[Key]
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

type WithDirectCall<Direct, Widened, Steps> = unknown extends Direct
  ? Steps
  : Equals<Direct, Widened> extends 1
    ? Steps
    : Steps extends AnyInvocation
      ? DropIn<Direct, Steps>
      : Steps;

/**
 * The parameters that the names make of one signature's, or `false`.
 * `FittedArgs<["a"], [unknown, [1, 2], 0], undefined>` gives `false`.
 */
type FittedArgs<Names extends Spelling[], One extends Listed, This> = [This] extends [One[0]]
  ? RemainingSignature<OwnNames<Names, One[1]>, One[1], never> extends [unknown, infer Args extends unknown[]]
    ? Args
    : false
  : false;

type MatchAll<Names extends Spelling[], List, This, Found extends Match[] = []> = List extends [
  infer One extends Listed,
  ...infer Later,
]
  ? MatchAll<
      Names,
      Later,
      This,
      FittedArgs<Names, One, This> extends infer Args extends unknown[]
        ? [...Found, Match<OwnNames<Names, Args>, Args, (...args: Args) => One[2]>]
        : Found
    >
  : Found;

/**
 * The signatures that the names fit. Some must take every name, and some must do without the optional ones.
 * `FittingSignatures<["a"], [[unknown, [1], "one"], [unknown, [1, 2], "two"]], undefined>` gives `[(a: 1) => "one"]`.
 */
export type FittingSignatures<Names extends Spelling[], List, This> =
  MatchAll<Names, InCallOrder<List>, This> extends infer Matches extends Match<Spelling[]>[]
    ? Names["length"] extends Matches[number]["takes"]["length"]
      ? true extends NeedsNoMore<Matches[number]["takes"], Names>
        ? NextOf<Reachable<Matches>>
        : []
      : []
    : never;

/** `NeedsNoMore<["a", "b"], ["a", "b?"]>` gives `false`. */
type NeedsNoMore<Own extends Spelling[], Names extends Spelling[]> = Own extends unknown
  ? RequiredName<Own> extends RequiredName<Names>
    ? true
    : false
  : never;

/**
 * `Fn` without its own properties, if every call that it takes fires with all its arguments. Otherwise
 * `unknown`. `DirectCall<["a"], [[unknown, [1, 2?], 0]], undefined, () => 0>` gives `unknown`.
 */
type DirectCall<Names extends Spelling[], List, This, Fn> = List extends Listed[]
  ? List["length"] extends 16
    ? unknown
    : false extends Covers<Names, List[number], This>
      ? unknown
      : WithoutProperties<Fn>
  : unknown;

/** `Covers<["a", "b?"], [unknown, [1, 2?], 0], undefined>` gives `true`. */
type Covers<Names extends Spelling[], One, This> = One extends Listed
  ? FittedArgs<Names, One, This> extends infer Args extends unknown[]
    ? [One[1], KeysIn<OptionsOf<Names, One[1]>>, BlockedKeys<OptionsOf<Names, Args>>, undefined] extends [
        Args,
        keyof OptionsOf<Names, Args>,
        never,
        One[0],
      ]
      ? RequiredPart<Args> extends [...infer Fewer, unknown]
        ? EndsInVoid<Args, Fewer> extends true
          ? false
          : true
        : true
      : false
    : false
  : never;

/**
 * Properties can be taken off only where they were added by an intersection, as `Object.assign` does.
 * `WithoutProperties<(() => 0) & { a: 1 }>` gives `() => 0`.
 */
type WithoutProperties<Fn> = Fn extends abstract new (...args: never) => unknown
  ? unknown
  : [keyof Fn] extends [never]
    ? Fn
    : Fn extends { [Key in keyof Fn]: Fn[Key] } & infer Signatures
      ? [keyof Signatures] extends [never]
        ? Signatures
        : unknown
      : unknown;
