// The questions that a step asks of a generic, overloaded or keyed function. The plain kind is spared the detour.
//
// A step needs a function from its values to a type, and a different one for each kind. A type alias cannot be passed
// as a type argument, but an interface can. So a kind is an interface whose members are worked out from
// `this["given"]` and `this["when"]`, and `Ask` fills those two in and reads one member. Its type parameters are
// marked `in out` where that spares the compiler a slow search for their variance.
//
// The examples here and in dispatch/ use rules called `Flipping`. They are those of an overloaded function with the
// signatures `(a: 1, b: "x") => "one"` and `(a: 2, b: "y") => "two"`.

import type { AsListVerdict, AsNamed, ClosedBy } from "../../names/positions.js";
import type { AsName, Spelling } from "../../names/spelling.js";
import type { Documented, Fires, Firing, KeysVerdict } from "../../names/verdict.js";
import type { AnswerNow, GateOn, OrIfGeneric } from "../../toolkit/deferred.js";
import type { KeysIn, Primitive } from "../../toolkit/union.js";
import type { AnyInvocation } from "../plain/invocation.js";

/** What a kind of function must be able to say about a step. Each kind has an interface that extends this one. */
export interface Rules {
  /** The values of the step, as a list or by name. `never` stands for a callback that is not typed yet. */
  given: unknown;
  /** When the step fires. */
  when: Firing;

  // What holds whatever is given.

  /** The names that remain. */
  names: Spelling[];
  /** One plain signature, for values whose types wait for a user's type parameter. `args` is `never` if none is sound. */
  args: unknown[];
  result: unknown;
  /** The result of any signature, for values that the compiler does not see at all. */
  results: unknown;
  /** The parameters of a step as a function, where the compiler needs them before it has a value. */
  settledArgs: unknown;
  /** The result that it shows there, and the widest parameters for which that is true. */
  shownArgs: unknown;
  shownResult: unknown;
  /** `true` if that signature says all there is to say. See settled.ts. */
  isSettled: unknown;
  /** `true` if the values for the names `given` have no bearing on any other type. */
  areFixed: unknown;

  // A step asks four things in turn: by position these,

  /** The contextual type of the values, which decides the literals that stay. */
  listHint: unknown;
  /** The labelled parameters that `given` leaves. They type its callbacks, and signature help shows them. */
  list: unknown;
  /** The type that each value must have, or a sentence. */
  listVerdict: unknown;
  /** What the step gives. */
  afterList: unknown;

  // and by name these.

  namesHint: unknown;
  offered: unknown;
  namesVerdict: unknown;
  afterNames: unknown;
  /** `true` if a step by name has a second signature, for variables. See `VariableArguments`. */
  triesVariables: unknown;

  /** Whether a direct call with `given` could be of the type `wanted`, which the step's context asks for. */
  wanted: unknown;
  givesWanted: unknown;

  /** For `invoke` and its kin, which keep every literal: `given` as a call would have inferred it. */
  called: unknown;
  /** @deprecated Another name for `called`, which programs may have written. */
  settled: this["called"];
  /** For `wrap`: the function that a decorator gets, and the invocation of the one that it gives, which is `given`. */
  decorated: unknown;
  wrapped: unknown;
}

/**
 * The rules of a kind whose steps by position are steps by name. So its names can be taken in any order, as a chain
 * does. Such a kind answers for `values`, and this does the rest.
 */
export interface NamedRules extends Rules {
  isNamed: true;
  /** `given` by name, the names that it closes, and whether the step then fires. */
  values: this["given"] extends unknown[] ? AsNamed<this["names"], this["given"]> : this["given"];
  closed: this["given"] extends unknown[]
    ? ClosedBy<this["names"], this["given"]>
    : AsName<KeysIn<this["given"]>>;
  fires: Fires<this["names"], this["closed"], this["when"]>;

  /** Parameters that have every valid key, whatever is given. */
  knownArgs: unknown[];
  /** The parameters that `values` leave. */
  argsBeside: unknown;
  /** The types that `values` must have, or a refusal, once their names are known to be valid. */
  valuesVerdict: unknown;
  /** The same where they come as one object. */
  objectVerdict: unknown;

  list: this["argsBeside"];
  listVerdict: AsListVerdict<this["names"], this["knownArgs"], this["given"], this["valuesVerdict"]>;
  afterList: this["afterNames"];
  namesVerdict: KeysVerdict<
    this["names"],
    this["knownArgs"],
    this["given"],
    this["when"]
  > extends infer Refusal extends object | string
    ? Refusal
    : Documented<this["names"], this["knownArgs"], this["objectVerdict"]>;
}

/** The constraints for rules. A test against all the members would work out every answer. */
export type AnyRules = Pick<Rules, "names" | "args" | "result">;
/** The same for a kind whose steps by position are steps by name. */
export type AnyNamedRules = AnyRules & Pick<NamedRules, "isNamed">;

/**
 * The answer of `Kind` to one question.
 *
 * `Ask<Flipping, "listVerdict", [2]>` gives `[2]`.
 */
export type Ask<Kind, Question extends keyof NamedRules, Given = unknown, When = "never"> = (Kind & {
  given: Given;
  when: When;
})[Question & keyof Kind];

/**
 * What a step gives where its context wants a `Wanted`: an annotation, a `return`, a parameter or `satisfies`.
 *
 * `Found` stays if it will do, so that a context never widens a result, and so does a step that has not fired.
 * Otherwise the step has the wanted type, if the compiler confirms that a direct call could.
 *
 * `OrWanted<Flipping, [], "never", 1, number>` gives `1`.
 */
export type OrWanted<Kind, Given, When, Found, Wanted> =
  AnswerNow<
    [Found] extends [{ "~invocation": unknown }] ? [true] : [Found] extends [Wanted] ? [true] : [false],
    GateOn<Kind>
  > extends true
    ? Found
    : FirstGiven<
        Kind,
        Given,
        When,
        [OrIfGeneric<Trimmed<Wanted, Found>, Wanted, GateOn<Kind>>, Wanted],
        Found
      >;

/**
 * The first of `Types` that a direct call could have, or else `Found`.
 *
 * `FirstGiven<Flipping, [], "never", [Date], 1>` gives `1`.
 */
type FirstGiven<Kind, Given, When, Types, Found> = Types extends [infer Type, ...infer Later]
  ? AskWanted<Kind, Given, When, Type> extends true
    ? Type
    : FirstGiven<Kind, Given, When, Later, Found>
  : Found;

/**
 * `Wanted` without the primitives that the result, which is a `Found`, cannot be. In `cached ?? step` the context is the
 * type of `cached`, and its `undefined` must not get into the step's type. Under `await` it is also inside a promise.
 *
 * `Trimmed<Date[] | undefined, unknown[]>` gives `Date[]`, and `Trimmed<Date | null, unknown>` gives `Date | null`.
 */
type Trimmed<Wanted, Found> = [Found] extends [Promise<infer Value>]
  ? Promise<WithoutOtherPrimitives<Awaited<Wanted>, Value>>
  : WithoutOtherPrimitives<Wanted, Found>;

/** `WithoutOtherPrimitives<Date | 1 | null, object | number>` gives `Date | 1`. */
type WithoutOtherPrimitives<Wanted, Found> = Wanted extends Primitive ? Extract<Wanted, Found> : Wanted;

/** `Ask`, for the one question that has a third operand. */
export type AskWanted<Kind, Given, When, Wanted> = Ask<Kind & { wanted: Wanted }, "givesWanted", Given, When>;

/** The sentence for values that wait for a user's type parameter, where no one signature is sound. */
export type GenericValues =
  "A value's type is generic, so the signature that it chooses is unknown. Give it a fixed type.";

/**
 * `Steps`, once `Names` are known. To learn the variance of an alias, the compiler compares it with itself, with
 * stand-ins for its type parameters. That would take seconds for the steps, so this condition keeps them out of it.
 *
 * `OnceNamed<["a"], [], Date>` gives `Date`.
 */
export type OnceNamed<Names, Others, Steps> = unknown extends Names | [Others] ? AnyInvocation : Steps;

/**
 * What a generic function holds. The compiler takes two signatures for the same unless they differ near the top, and
 * gives a call of their union the result of the first. So this stands in the first test of a result, to no other end.
 *
 * `HeldIn<{ held: [1] }>` gives `[1]`.
 */
export type HeldIn<Kind> = Kind["held" & keyof Kind];

/**
 * The result that a step of `Kind` shows before it has its values.
 *
 * `ShownBy<Flipping>` gives `"two"`.
 */
export type ShownBy<Kind> = Kind["shownResult" & keyof Kind];

/**
 * The parameters that it shows. A kind that settles nothing has those that no value has narrowed.
 *
 * `SettledArgsOf<Flipping>` gives `[a: 1 | 2, b: "x" | "y"]`.
 */
export type SettledArgsOf<Kind> = Kind extends { settledArgs: infer Args extends unknown[] }
  ? Args
  : Extract<Ask<Kind, "list", []>, unknown[]>;
