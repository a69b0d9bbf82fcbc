// Lists the signatures of a function or class.
//
// One pattern infers only the last signature (TypeScript issue 21745). So the pattern has many, and is written out,
// since the recursive way repeats for ever on a generic signature. The compiler matches from the end, and fills the
// places that are over with the first signature. A generic signature need not be assignable to what is inferred from
// it, so any function passes the test.

import type { Equals } from "ts-toolbelt/out/Any/Equals.js";
import type { Drop, RequiredPart, Tail } from "./tuple.js";

/** One signature, taken apart. */
export interface Listed<This = unknown, Params = unknown[], Result = unknown> {
  this: This;
  params: Params;
  result: Result;
}

/** `WithoutRepeats<[1, 1, 2]>` gives `[1, 2]`. */
type WithoutRepeats<List extends unknown[], Count extends unknown[] = [unknown]> =
  Equals<List[0], List[Count["length"]]> extends 1
    ? WithoutRepeats<List, [...Count, unknown]>
    : Drop<List, Tail<Count>>;

/**
 * The last 16 signatures. `LastCalls<{ (a: 1): 2; (): 3 }>` gives
 * `[Listed<unknown, [1], 2>, Listed<unknown, [], 3>]`.
 */
// prettier-ignore
type LastCalls<Fn> = Fn extends {
  (this: infer This1, ...args: infer Args1): infer Result1;
  (this: infer This2, ...args: infer Args2): infer Result2;
  (this: infer This3, ...args: infer Args3): infer Result3;
  (this: infer This4, ...args: infer Args4): infer Result4;
  (this: infer This5, ...args: infer Args5): infer Result5;
  (this: infer This6, ...args: infer Args6): infer Result6;
  (this: infer This7, ...args: infer Args7): infer Result7;
  (this: infer This8, ...args: infer Args8): infer Result8;
  (this: infer This9, ...args: infer Args9): infer Result9;
  (this: infer This10, ...args: infer Args10): infer Result10;
  (this: infer This11, ...args: infer Args11): infer Result11;
  (this: infer This12, ...args: infer Args12): infer Result12;
  (this: infer This13, ...args: infer Args13): infer Result13;
  (this: infer This14, ...args: infer Args14): infer Result14;
  (this: infer This15, ...args: infer Args15): infer Result15;
  (this: infer This16, ...args: infer Args16): infer Result16;
} | ((...args: never) => unknown)
  ? WithoutRepeats<[
      Listed<This1, Args1, Result1>, Listed<This2, Args2, Result2>, Listed<This3, Args3, Result3>, Listed<This4, Args4, Result4>,
      Listed<This5, Args5, Result5>, Listed<This6, Args6, Result6>, Listed<This7, Args7, Result7>, Listed<This8, Args8, Result8>,
      Listed<This9, Args9, Result9>, Listed<This10, Args10, Result10>, Listed<This11, Args11, Result11>, Listed<This12, Args12, Result12>,
      Listed<This13, Args13, Result13>, Listed<This14, Args14, Result14>, Listed<This15, Args15, Result15>, Listed<This16, Args16, Result16>,
    ]>
  : [];

/** The last 16 constructors. `ConstructSignatures<new (a: 1) => Date>` gives `[Listed<unknown, [1], Date>]`. */
// prettier-ignore
export type ConstructSignatures<Class> = Class extends {
  new (...args: infer Args1): infer Result1;
  new (...args: infer Args2): infer Result2;
  new (...args: infer Args3): infer Result3;
  new (...args: infer Args4): infer Result4;
  new (...args: infer Args5): infer Result5;
  new (...args: infer Args6): infer Result6;
  new (...args: infer Args7): infer Result7;
  new (...args: infer Args8): infer Result8;
  new (...args: infer Args9): infer Result9;
  new (...args: infer Args10): infer Result10;
  new (...args: infer Args11): infer Result11;
  new (...args: infer Args12): infer Result12;
  new (...args: infer Args13): infer Result13;
  new (...args: infer Args14): infer Result14;
  new (...args: infer Args15): infer Result15;
  new (...args: infer Args16): infer Result16;
} | (new (...args: never) => unknown)
  ? WithoutRepeats<[
      Listed<unknown, Args1, Result1>, Listed<unknown, Args2, Result2>, Listed<unknown, Args3, Result3>, Listed<unknown, Args4, Result4>,
      Listed<unknown, Args5, Result5>, Listed<unknown, Args6, Result6>, Listed<unknown, Args7, Result7>, Listed<unknown, Args8, Result8>,
      Listed<unknown, Args9, Result9>, Listed<unknown, Args10, Result10>, Listed<unknown, Args11, Result11>, Listed<unknown, Args12, Result12>,
      Listed<unknown, Args13, Result13>, Listed<unknown, Args14, Result14>, Listed<unknown, Args15, Result15>, Listed<unknown, Args16, Result16>,
    ]>
  : [];

export type AnySignature = (...args: never) => unknown;

/**
 * A list of signatures as one overloaded function. `AllOf<[() => 1, () => 2]>` gives
 * `(() => 1) & (() => 2)`.
 */
export type AllOf<List, Done = unknown> = List extends [infer First, ...infer Later]
  ? AllOf<Later, Done & First>
  : Done;

/**
 * Properties can be taken off only where they were added by an intersection, as `Object.assign` does.
 * `WithoutProperties<(() => 0) & { a: 1 }>` gives `() => 0`.
 */
export type WithoutProperties<Fn> = Fn extends abstract new (...args: never) => unknown
  ? unknown
  : [keyof Fn] extends [never]
    ? Fn
    : Fn extends { [Key in keyof Fn]: Fn[Key] } & infer Signatures
      ? [keyof Signatures] extends [never]
        ? Signatures
        : unknown
      : unknown;

export type ArgsOf<Signature> = Signature extends (...args: infer Args) => unknown ? Args : never;

/**
 * The parameters of `Fn`, with each type parameter widened to its constraint.
 *
 * `WidenedParams<<T>(xs: T[]) => T>` gives `[xs: unknown[]]`.
 */
export type WidenedParams<Fn> = WidenedSignature<Fn>["params"];

/** The same for its result. `WidenedResult<<T>(x: T) => T[]>` gives `unknown[]`. */
export type WidenedResult<Fn> = WidenedSignature<Fn>["result"];

/** A generic signature need not be assignable to what is inferred from it, so any function or class passes the test. */
type WidenedSignature<Fn> = Fn extends ((...args: infer Params) => infer Result) | AnySignature
  ? { params: Params; result: Result }
  : Fn extends (new (...args: infer Params) => infer Instance) | (new (...args: never) => unknown)
    ? { params: Params; result: Instance }
    : never;

/** `AsConstructor<(a: 1) => Date>` gives `new (a: 1) => Date`. */
export type AsConstructor<Signature> = Signature extends (...args: infer Args) => infer Instance
  ? new (...args: Args) => Instance
  : never;

/** `FunctionsIn<[unknown, (() => 1) | undefined]>` gives `() => 1`. */
export type FunctionsIn<List> = List extends unknown[]
  ? { [Index in keyof List]-?: Extract<List[Index], AnySignature> }[number]
  : never;

export type ResultOfFunction<Fn> = Fn extends (...args: infer _Args) => infer Result ? Result : never;

/**
 * Whether `Second` has a signature that `First` lacks. An intersection drops a signature that it has already, so if
 * there is none, a mark between the two stays last. `AddsSignature<() => 1, () => 1>` gives `false`.
 */
export type AddsSignature<First, Second> = First & (() => Mark) & Second extends
  ((...args: never) => Mark<infer Found>) | AnySignature
  ? unknown extends Found
    ? true
    : false
  : never;

/**
 * Whether `One` of the signatures of `Fn` lost something when it was listed: type parameters, or a guard.
 * `IsWidened<<T>(x: T) => T, Listed<unknown, [unknown], unknown>>` gives `true`.
 */
export type IsWidened<Fn, One> = One extends Listed ? AddsSignature<Fn, AsSignature<One>> : never;

/** It is looked for by inference, since a comparison would wait where a result is one of the user's type parameters. */
interface Mark<Found = true> {
  "~mark": Found;
}

/** A last parameter of type `void` is inferred as optional. `WithVoidRequired<[1, void?]>` gives `[1, void]`. */
type WithVoidRequired<Params extends unknown[]> = Params extends [...RequiredPart<Params>, ...infer Spare]
  ? Equals<Exclude<Spare[0], undefined>, void> extends 1
    ? "0" extends keyof Spare
      ? WithVoidRequired<[...RequiredPart<Params>, void, ...Tail<Spare>]>
      : Params
    : Params
  : Params;

/**
 * Every signature, 16 at a time. An intersection keeps the first of two that are the same, so putting the last 16 in
 * front of `Fn` moves the ones before them to the end, where they can be read. A generic signature never counts as
 * the same, so 16 of those hide any before them. `CallSignatures<() => 1>` gives `[Listed<unknown, [], 1>]`.
 */
export type CallSignatures<Fn> = (
  LastCalls<Fn> extends infer Known extends Listed[] ? WithEarlier<Fn, Known, Known> : []
) extends infer All extends Listed[]
  ? All
  : [];

type WithEarlier<Fn, Known extends Listed[], Block> = "15" extends keyof Block
  ? LastCalls<
      AllOf<{ [Index in keyof Known]: AsSignature<Known[Index]> }> & (() => Mark) & Fn
    > extends infer Next
    ? NewAmong<Next, Known[number]> extends infer Found extends [Listed, ...Listed[]]
      ? WithEarlier<Fn, [...Found, ...Known], Next>
      : Known
    : never
  : Known;

type AsSignature<One extends Listed> = (...args: WithVoidRequired<One["params"]>) => One["result"];

/** Those of `List` that come after the mark and are not `Known`. */
type NewAmong<List, Known, Found extends unknown[] = []> = List extends [
  ...infer Earlier,
  infer One extends Listed,
]
  ? Equals<One["result"], Mark> extends 1
    ? Found
    : NewAmong<
        Earlier,
        Known,
        1 extends (Known extends unknown ? Equals<Known, One> : never) ? Found : [One, ...Found]
      >
  : Found;
