// A place is one position inside a generic signature, such as the item of the array that the function returns.
//
// No type can apply a generic signature (TypeScript issues 22617 and 61133). But to see whether such a function is
// assignable to `(...args: List) => Something`, the compiler infers its type parameters from `List`, as a call would.
// So we can put a type at one place of an otherwise vague signature, a probe, and ask whether the function is
// assignable to that probe. The whole search is made of this one question, `Fits`.

import type { AnswerNow, GateOn } from "../toolkit/deferred.js";
import type { Any } from "../toolkit/erasure.js";
import type { AnySignature, AsConstructor } from "../toolkit/signatures.js";
import type { Filled } from "./containers.js";

/** One position inside the signature of `fn`, as it is for the arguments `args`. */
export interface Place {
  fn: unknown;
  /** The types of the arguments. One that is not known yet is `never`. */
  args: unknown;
  /** The way from the place out to the whole signature, innermost frame first. */
  path: unknown[];
  /**
   * `"out"` where the function gives a value, so that every supertype fits too. `"in"` where it takes one, as in the
   * parameter of a function that it returns.
   */
  flow: "out" | "in";
  /** What a type parameter that no argument settles becomes. `.bind` tries both, to learn whether there is one. */
  unsettled: "widened" | "never";
}

/**
 * One level of a path: a type with a hole in it. A type alias cannot be stored in a list, so each frame is an interface
 * whose member `around` is defined in terms of `this["hole"]`. `Plugged` fills the hole.
 */
interface Frame {
  hole: unknown;
  /** The arguments, for the outermost frame. */
  args: unknown;
  around: unknown;
}

/** The outermost frame for the function's result. */
export interface InResult extends Frame {
  isResult: true;
  around: (...args: Extract<this["args"], unknown[]>) => NotVoid<this["hole"]>;
}

/** The outermost frame for one of its arguments. `Index` is a key of the list, such as `"1"`. */
export interface InArgument<Index> extends Frame {
  around: (...args: Extract<Replaced<this["args"], Index, this["hole"]>, unknown[]>) => Any;
}

/** One member of an object or a tuple. `Others` has the types of the other members. */
export interface InMember<Others, Key> extends Frame {
  around: Replaced<Others, Key, this["hole"]>;
}

/** The elements of a tuple that follow those in `Before`. */
export interface InRest<Before extends unknown[]> extends Frame {
  isList: true;
  around: [...Before, ...Spreadable<this["hole"]>];
}

/** One type argument of a container. See containers.ts. */
export interface InContainer<Name, Index> extends Frame {
  around: Filled<Name, Index, this["hole"]>;
}

/** The values of a record with the keys `Keys`. */
export interface InRecord<Keys extends PropertyKey, IsPartial = false> extends Frame {
  hasGivenKeys: {} extends Record<Keys, 0> ? false : true;
  around: IsPartial extends true
    ? { readonly [Key in Keys]?: this["hole"] }
    : { readonly [Key in Keys]: this["hole"] };
}

/** One member of a union, beside `Others`. */
export interface InUnion<Others> extends Frame {
  around: this["hole"] | Others;
}

/** What a function with the parameters `Params` returns. */
export interface InReturn<Params extends unknown[]> extends Frame {
  around: (...args: Params) => NotVoid<this["hole"]>;
}

/** The list of parameters of a function that returns `Result`. */
export interface InParameters<Result> extends Frame {
  isList: true;
  around: (...args: Spreadable<this["hole"]>) => Result;
}

/** The type that a type guard proves. */
export interface InGuard extends Frame {
  around: (value: Any) => value is this["hole"];
}

/** The list of parameters of a type guard. */
export interface InGuardParameters extends Frame {
  isList: true;
  around: ((value: Spreadable<this["hole"]>[0], ...rest: Any[]) => value is never) & unknown;
}

/** The instance that a constructor makes. */
export interface InInstance extends Frame {
  around: new () => this["hole"];
}

/** A value that cannot be spelt with a hole, such as an instance with private members. It is used whole. */
export interface InOpaque<Value> extends Frame {
  isOpaque: true;
  around: Value;
}

/**
 * `Members`, with `Type` for the member `Key`.
 *
 * `Replaced<[1, 2], "0", "x">` gives `["x", 2]`.
 */
type Replaced<Members, Key, Type> = { [Each in keyof Members]: Each extends Key ? Type : Members[Each] };

/**
 * `Type` as a list of parameters. Anything but a list stands for any list.
 *
 * `Spreadable<[1]>` gives `[1]`, and `Spreadable<unknown>` gives `unknown[]`.
 */
type Spreadable<Type> = [Type] extends [readonly unknown[]] ? [...Type] : unknown[];

/**
 * Every function is assignable to one that returns `void`, which would prove nothing. A union with `void` is checked.
 *
 * `NotVoid<void>` gives `void | Unrelated`.
 */
type NotVoid<Type> = [void, Type] extends [Type, void] ? Type | Unrelated : Type;

/**
 * `Hole` with each frame of `Path` put around it.
 *
 * `Plugged<[InUnion<null>, InReturn<[]>], 1>` gives `() => 1 | null`.
 */
export type Plugged<Path extends unknown[], Hole, Args = []> = Path extends []
  ? Hole
  : Plugged<Outer<Path>, (Path[0] & Filling<Hole, Args>)["around" & keyof Path[0]], Args>;

/**
 * A path without its innermost frame.
 *
 * `Outer<[1, 2]>` gives `[2]`.
 */
type Outer<Path> = Path extends [unknown, ...infer Later] ? Later : [];

/** What `Plugged` puts into a frame. */
interface Filling<Hole, Args> {
  hole: Hole;
  args: Args;
}

/**
 * Whether `Type` is true of the place: the function gives a `Type` there, or takes one. With `Args`, the question is
 * asked for other arguments than the place's own.
 *
 * `Fits<ResultPlace<<T>(x: T) => T, [1]>, number>` gives `true`, and `Fits<ResultPlace<<T>(x: T) => T, [1]>, 2>` gives
 * `false`.
 */
export type Fits<At extends Place, Type, Args = At["args"]> = IsSure<
  At["fn"],
  Plugged<At["path"], Type, Args>
>;

/**
 * For a function that got its type parameters from another, as with `uncurry`, the compiler puts off a "no" for good.
 *
 * `IsSure<<T>(x: T) => T, (x: 1) => 2>` gives `false`.
 */
type IsSure<Fn, Probe> =
  AnswerNow<IsAssignable<Fn, Probe> extends true ? [true] : [false], GateOn<Fn>> extends true ? true : false;

/**
 * It takes no more than it needs, so that the compiler can cache its answer from one step to the next.
 *
 * `IsAssignable<new (x: 1) => Date, (x: 1) => Date>` gives `true`.
 */
export type IsAssignable<Fn, Probe> = Fn extends Probe
  ? true
  : Fn extends AnySignature
    ? false
    : Fn extends AsConstructor<Probe>
      ? true
      : false;

/** The place of the whole result of `Fn`, when it is called with `Args`. */
export type ResultPlace<Fn, Args, Unsettled = "widened"> = PlaceIn<Fn, Args, [InResult], "out", Unsettled>;

/** A `Place` with these members. The compiler handles an interface for less than an object type without a name. */
export interface PlaceIn<Fn, Args, Path, Flow, Unsettled = "widened"> {
  fn: Fn;
  args: Args;
  path: Path;
  flow: Flow;
  unsettled: Unsettled;
}

/**
 * The place one frame further in. With `Turns`, the flow changes its direction, as it does in a parameter.
 *
 * `Deeper<ResultPlace<() => 1, []>, InGuard, true>["flow"]` gives `"in"`.
 */
export type Deeper<At extends Place, Inner, Turns = false> = PlaceIn<
  At["fn"],
  At["args"],
  [Inner, ...At["path"]],
  Turns extends true ? Opposite<At["flow"]> : At["flow"],
  At["unsettled"]
>;

/**
 * The other direction of flow.
 *
 * `Opposite<"in">` gives `"out"`.
 */
export type Opposite<Flow> = Flow extends "in" ? "out" : "in";

/** The type that fits every place with this flow, and says nothing. `Vague<"out">` gives `unknown`. */
export type Vague<Flow> = Flow extends "out" ? unknown : never;

/**
 * Whether the place lies in a parameter of the function, and not in its result.
 *
 * `IsInParameter<ResultPlace<() => 1, []>>` gives `false`.
 */
export type IsInParameter<At extends Place> = [Extract<At["path"][number], { isResult: true }>] extends [
  never,
]
  ? true
  : false;

/**
 * `Type` if it is true of the place, and otherwise the type that says nothing. A place in a parameter keeps `Type`: it
 * only offers a type, and the values are checked apart from it.
 *
 * `IfTrue<ResultPlace<() => 1, []>, string>` gives `unknown`.
 */
export type IfTrue<At extends Place, Type> =
  IsInParameter<At> extends true ? Type : Fits<At, Type> extends true ? Type : Vague<At["flow"]>;

/** A type that no value of the user's has. It fits only `any`, and a type parameter that no argument settles. */
export interface Unrelated {
  "~unrelated": Unrelated;
}
