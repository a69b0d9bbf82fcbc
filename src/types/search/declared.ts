// Questions about a generic function as it is declared, with its type parameters still in it.
//
// Inference only ever gives the widened signature. But to test whether another generic function is assignable to `Fn`,
// the compiler infers that function's type parameters from the declared parameters and result of `Fn`. So a function that
// takes its arguments only if they pass a test is assignable to `Fn` just where the declared ones pass it.
//
// The answers depend on the function alone, so the compiler works each out once, and not in every step.

import type { AnswerNow, GateOn, Holds } from "../toolkit/deferred.js";
import type { Any, TakesErased } from "../toolkit/erasure.js";
import type { IsEqual } from "../toolkit/identity.js";
import type { AnySignature, WidenedParams, WidenedResult } from "../toolkit/signatures.js";
import type { Retyped } from "../toolkit/tuple.js";
import type { ObjectKeys, Primitive } from "../toolkit/union.js";
import type { Plugged, Unrelated } from "./place.js";

/** A test of a declared signature. An interface that extends this one works out `passes` from the other two members. */
export interface DeclaredTest {
  params: unknown[];
  result: unknown;
  passes: unknown;
}

/**
 * Whether the declared signature of `Fn` passes `Test`. A test that waits for a type parameter is not passed.
 *
 * `Passes<<T>(x: T) => T, { params: []; result: unknown; passes: true }>` gives `true`.
 */
export type Passes<Fn, Test extends DeclaredTest, Gate = GateOn<Fn>> =
  AnswerNow<Testing<Fn, Test> extends Fn ? [true] : [false], Gate> extends true ? true : false;

/** A function that takes its arguments only if they pass the test. It is a constructor if `Fn` is one. */
type Testing<Fn, Test extends DeclaredTest> = Fn extends AnySignature
  ? <Params extends unknown[], Result>(...args: IfPassing<Test, Params, Result>) => Result
  : new <Params extends unknown[], Result>(...args: IfPassing<Test, Params, Result>) => Result;

/**
 * The parameters of that function. Those of a method are compared in both directions, so `never` would not make it fail.
 *
 * `IfPassing<{ params: []; result: unknown; passes: false }, [], 1>` gives `[Unfitting, ...Unfitting[]]`.
 */
type IfPassing<Test extends DeclaredTest, Params extends unknown[], Result> = (Test &
  Declaration<Params, Result>)["passes"] extends true
  ? Params
  : [Unfitting, ...Unfitting[]];

/** A type that is related to no parameter's but `unknown` and `any`, in either direction. */
type Unfitting = Unrelated | null;

/** What `Passes` puts into a test. */
interface Declaration<Params, Result> {
  params: Params;
  result: Result;
}

/**
 * Whether the place at `Path`, whose widened type is `Wide`, mentions no type parameter. Where that cannot be told, as
 * for a place that is `unknown`, the answer is no.
 *
 * `IsConstant<<T>(x: T) => Date, [InResult], Date>` gives `true`, and
 * `IsConstant<<T extends Date>(x: T) => T, [InResult], Date>` gives `false`.
 */
export type IsConstant<Fn, Path extends unknown[], Wide> = unknown extends Wide
  ? false
  : Passes<Fn, HasAt<Fn, Path, Wide>>;

/** The test that the declared signature has the very type `Type` at `Path`. */
interface HasAt<Fn, Path extends unknown[], Type> extends DeclaredTest {
  passes: IsEqual<DeclaredAt<Fn, this["params"], this["result"], Path>, Type>;
}

/**
 * Whether the object at `Path` has the keys of its widened type, whatever the type arguments are. `Wide` is that type, or
 * one member of it if it is a union.
 *
 * `HasFixedKeys<<T>(x: T) => { row: T }, [InResult], { row: unknown }>` gives `true`, and
 * `HasFixedKeys<<T extends { id: 1 }>(x: T) => T, [InResult], { id: 1 }>` gives `false`.
 */
export type HasFixedKeys<Fn, Path extends unknown[], Wide> = [ObjectKeys<Wide>] extends [never]
  ? false
  : Passes<Fn, HasKeysAt<Fn, Path, ObjectKeys<DeclaredAt<Fn, WidenedParams<Fn>, WidenedResult<Fn>, Path>>>>;

/** The test that the declared signature has an object with just the `Keys` at `Path`. */
interface HasKeysAt<Fn, Path extends unknown[], Keys> extends DeclaredTest {
  passes: IsEqual<ObjectKeys<DeclaredAt<Fn, this["params"], this["result"], Path>>, Keys>;
}

/**
 * What the signature of `Fn`, which is declared with `Params` and `Result`, has at `Path`. It is `unknown` if the
 * compiler cannot infer it.
 *
 * `DeclaredAt<() => 0, [], Set<Date>, [InContainer<"set", 1>, InResult]>` gives `Date`.
 */
type DeclaredAt<Fn, Params extends unknown[], Result, Path extends unknown[]> = ((
  ...args: Params
) => Result) extends
  Plugged<Path, infer Declared, Retyped<WidenedParams<Fn>, never>> | AnySignature | GateOn<Params>
  ? Declared
  : never;

/**
 * Whether the result is a primitive that depends on no type parameter. Unlike `IsConstant`, it also knows that of a
 * type guard.
 *
 * `IsFixedResult<<T>(x: T) => number, number>` gives `true`, and
 * `IsFixedResult<<T extends string>(x: T) => Uppercase<T>, Uppercase<string>>` gives `false`.
 *
 * It erases the type parameters to `any`. A result that is one of them then fits an unrelated type. A conditional type
 * becomes the union of its branches, which does not fit `Result`.
 */
export type IsFixedResult<Fn, Result> = [Result, unknown extends Result ? 0 : 1] extends [Primitive, 1]
  ? true extends TakesErased<Fn, Any[], Unrelated> | IsTextPattern<Result>
    ? false
    : TakesErased<Fn, Any[], Result>
  : false;

/** Whether `Type` stands for some texts and not all. `IsTextPattern<Uppercase<string>>` gives `true`. */
type IsTextPattern<Type> = Type extends string
  ? string extends Type
    ? false
    : {} extends Record<Type, 0>
      ? true
      : false
  : false;

/**
 * `Wide`, the widened result of `Fn`, if that is true whatever the type arguments are, and otherwise `unknown`.
 *
 * `TrueForAll<<T>(x: T) => T[], unknown[]>` gives `unknown[]`, and
 * `TrueForAll<<T>(x: T) => (y: T) => 0, (y: unknown) => 0>` gives `unknown`.
 */
export type TrueForAll<Fn, Wide> = Passes<Fn, ResultIsWithin<Wide>> extends true ? Wide : unknown;

/** The test that the declared result is assignable to `Type`. */
interface ResultIsWithin<Type> extends DeclaredTest {
  passes: Holds<this["result"], Type, this["params"]>;
}
