// `.bind`: some values now, and a plain function of the others.

import { bindNames, bindPositions, fire, firesOnOne, fireWithOne, lastStep } from "../../runtime/binding.js";
import type { Callable } from "../../runtime/declaration.js";
import { label } from "../../runtime/length.js";
import type { State } from "../../runtime/state.js";
import type { OfferedIn, StepVerdict } from "../../types/dispatch/by-name.js";
import type { Built } from "../../types/dispatch/declaration.js";
import type { HasSeveralSignatures, IsKeyed } from "../../types/dispatch/endings.js";
import type { Case, EachCase } from "../../types/dispatch/operand.js";
import type { SignaturesLeft } from "../../types/kinds/overloaded/by-object.js";
import type { PairedSignatures, SeveralSignatures } from "../../types/kinds/overloaded/declaration.js";
import type { OverloadedRules } from "../../types/kinds/overloaded/invocation.js";
import type {
  ArgsWithout,
  CalledParameters,
  EndingResult,
  AnyIfGenericRest,
  NamedParameters,
  ParametersOf,
} from "../../types/names/parameters.js";
import type { DropBound, Remaining } from "../../types/names/remaining.js";
import type { AsName, DeclaredName, Spelling } from "../../types/names/spelling.js";
import type { OfferedNames } from "../../types/names/values.js";
import type { NamesVerdict } from "../../types/names/verdict.js";
import type { AnswerNow, GateOn, IsPending, Uninferred } from "../../types/toolkit/deferred.js";
import type { OnlyIf, Unless } from "../../types/toolkit/gating.js";
import type {
  IsUnchecked,
  LiteralHint,
  LiteralsByName,
  Unsearched,
  WithoutCallbacks,
  Witness,
} from "../../types/toolkit/inference.js";
import type { Refused, UnlessAny, VerdictOr } from "../../types/toolkit/refusal.js";
import type { AllOf, AnySignature, CallSignatures } from "../../types/toolkit/signatures.js";
import type { Tail, WithSentinel } from "../../types/toolkit/tuple.js";
import type { KeysIn, MemberOf } from "../../types/toolkit/union.js";
import type { GuardOf, IfFound, WithGuard } from "./guards.js";
import type { IsFirstName } from "./pipeable.js";
import type { CheckedBind, FollowsFromOpen, RuledBind, RuledValues, SettlingBind } from "./settling.js";

/**
 * The overloads of `.bind`. The compiler takes the first that applies, and one that does not apply leaves no error of its
 * own, as toolkit/gating.ts describes. They go from the most particular function to the least, and then from the
 * plainest result to the most general.
 *
 * 1. The function is keyed or overloaded. The later overloads would see only its last signature.
 * 2. It is a type guard on a parameter that stays open. The fourth would make it a function that returns `boolean`.
 * 3. It is an assertion of that kind. The fourth would make it a function that returns `void`.
 * 4. No bound parameter mentions a type parameter, as in `bind(chunk, { size: 2 })`. The result keeps the function's
 *    type parameters: `<T>(xs: T[]) => T[][]`. This overload also gives the errors for a call that none takes.
 * 5. A bound value settles some type parameters, and one plain signature would lose the others, as in
 *    `bind(map, { xs })`. The result is a step, which checks its arguments together with the values.
 * 6. The values settle all that matters, as in `bind(push, { xs })`. The result is one plain signature, with the values'
 *    literals widened as most calls widen them.
 * 7. The same with the literals kept, for values that do not fit otherwise.
 * 8. No plain signature is of use. The result is a step, as in the fifth.
 *
 * The last four are in settling.ts.
 *
 * @invocations bound
 * @ending
 */
export type BindEnding<Names extends Spelling[]> = {
  /** Binds by name and gives a plain function of what remains, with each signature that the values fit. */
  <Fn = never, Given extends object = never, NonCallbacks = {}, Gate = never>(
    this: UnlessAny<Given, unknown>,
    fn: Fn,
    values: ValuesOverSeveral<Names, Fn, Given, NonCallbacks> | LiteralHint<Gate>,
    ...none: OnlyIf<BindsOverSeveral<Names, Fn, Given>, Gate>
  ): NeedsOverloadedBind<Names, Fn, Given> extends true
    ? OverloadedBind<Names, Fn, Given>
    : RuledBind<Names, Fn, Given>;
  /** Binds by name and gives a type guard for the first parameter. */
  <
    Subject = never,
    Guarded extends Subject = never,
    Rest extends unknown[] = never[],
    Given extends object = never,
    Gate = never,
  >(
    this: UnlessAny<Given, unknown>,
    fn: (this: undefined, value: Subject, ...rest: Rest) => value is Guarded,
    values: BoundValues<Names, [Subject, ...Rest], undefined | Gate, Given>,
    ...none: IfFound<Guarded, Rest, IsFirstName<Names, Exclude<Names[0], KeysIn<Given>>>, Gate>
  ): (
    value: Uninferred<Subject, Rest>,
    ...rest: Tail<
      ArgsWithout<ParametersOf<Names, [Subject, ...Rest], undefined | Gate>, AsName<KeysIn<Given>>>
    >
  ) => value is Uninferred<Guarded, Rest>;
  /** Binds by name and gives an assertion about the first parameter. */
  <
    Subject = never,
    Asserted extends Subject = never,
    Rest extends unknown[] = never[],
    Given extends object = never,
    Gate = never,
  >(
    this: UnlessAny<Given, unknown>,
    fn: (this: undefined, value: Subject, ...rest: Rest) => asserts value is Asserted,
    values: BoundValues<Names, [Subject, ...Rest], undefined | Gate, Given>,
    ...none: IfFound<Asserted, Rest, IsFirstName<Names, Exclude<Names[0], KeysIn<Given>>>, Gate>
  ): (
    value: Uninferred<Subject, Rest>,
    ...rest: Tail<
      ArgsWithout<ParametersOf<Names, [Subject, ...Rest], undefined | Gate>, AsName<KeysIn<Given>>>
    >
  ) => asserts value is Uninferred<Asserted, Rest>;
  /** Binds by name and gives a plain function of what remains, which keeps `fn`'s type parameters. */
  <
    Params extends unknown[] = never[],
    Result = unknown,
    This = undefined,
    Given extends object = never,
    Fn = never,
    Gate = never,
  >(
    this: UnlessAny<Given, unknown>,
    fn: ((this: This, ...args: Params) => Result | AnyIfGenericRest<Params, This>) | Witness<Fn>,
    values: BoundValues<Names, Params, This, Given>,
    ...none: Unless<HasSeveralSignatures<Names, Fn>, Gate>
  ): (
    ...args: ArgsWithout<CalledParameters<Names, Params, This>, AsName<KeysIn<Given>>>
  ) => EndingResult<Names, Params, This, Result>;
} & CheckedBind<Names, "if settling loses"> &
  SettlingBind<Names, never> &
  SettlingBind<Names, LiteralsByName> &
  CheckedBind<Names, "always">;

/** The sentence for values that fit their parameters one by one, but not together. */
type NoCall = "No call of the function takes these values together.";

/**
 * Whether the first overload applies. It alone sees `Fn` as a whole.
 *
 * `BindsOverSeveral<["a"], { (a: 1): 1; (a: 2): 2 }, { a: 1 }>` gives `true`.
 */
type BindsOverSeveral<Names extends Spelling[], Fn, Given> =
  IsKeyed<Fn> extends true
    ? true
    : NeedsOverloadedBind<Names, Fn, Given> extends true
      ? true
      : IsUnchecked<Given> | IsUnchecked<Fn> extends false
        ? FollowsFromOpen<Names, Fn, Given>
        : false;

/** The parameter for the values in the first overload. Its fallback infers them, and offers their types. */
type ValuesOverSeveral<Names extends Spelling[], Fn, Given, NonCallbacks> = VerdictOr<
  NeedsOverloadedBind<Names, Fn, Given> extends true
    ? OverloadedBindValues<Names, Fn, Given, NonCallbacks>
    : RuledValues<Names, Fn, Given, NonCallbacks>,
  Given | WithoutCallbacks<NonCallbacks> | ValueHints<Names, Fn>
>;

/** Gives a value such as `new Set()` its type arguments. The compiler settles those once, in the first overload. */
type ValueHints<Names extends Spelling[], Fn> = {
  [Name in DeclaredName<Names> & string]?: Unsearched<MemberOf<OfferedIn<EachCase<Built<Names, Fn>>>, Name>>;
};

/**
 * `Verdict`, with a sentence beside each type where only the type parameters keep `Given` from fitting.
 *
 * `WithSentence<{ a: 1 }, { a: 1 }, never>` gives `{ a: 1 }`.
 */
type WithSentence<Verdict, Given, Gate> =
  unknown extends AnswerNow<[Given] extends [Verdict] ? [true] : [false], Gate>
    ? { [Name in keyof Verdict]: Verdict[Name] | Refused<NoCall> }
    : Verdict;

/**
 * The parameter for the values.
 *
 * `BoundValues<["a", "b"], [number, string], undefined, { a: 1 }>` gives `{ a: number }`.
 */
type BoundValues<Names extends Spelling[], Params extends unknown[], This, Given> =
  IsPending<Params, GateOn<This>> extends true
    ? Given | object
    : ParametersOf<Names, Params, This> extends NamedParameters<Names, infer Args>
      ? VerdictOr<
          WithSentence<NamesVerdict<Names, Args, Given, "never">, Given, GateOn<Names>>,
          Given | OfferedNames<Names, Args> | object
        >
      : ParametersOf<Names, Params, This>;

/** The place of the first parameter that stays open. `FirstOpen<["a", "b", "c"], "a">` gives `1`. */
type FirstOpen<Names extends Spelling[], Bound> =
  DropBound<Names, WithSentinel<{ [Index in keyof Names]: Index }>, Bound> extends Remaining<
    unknown,
    [`${infer Place extends number}`, ...unknown[]]
  >
    ? Place
    : -1;

/**
 * What `Fn` proves about the first parameter that stays open, or `false`.
 *
 * `GuardLeft<["a", "b"], (a: 1, b: unknown) => b is string, { a: 1 }>` gives `{ says: "is"; type: string }`.
 */
type GuardLeft<Names extends Spelling[], Fn, Given> = GuardOf<Fn, FirstOpen<Names, AsName<KeysIn<Given>>>>;

/**
 * The signatures of `Fn` that the names fit, also if it has only one.
 *
 * `SignaturesToBind<["a"], (a: 1) => 0>` gives `[(a: 1) => 0]`.
 */
type SignaturesToBind<Names extends Spelling[], Fn> =
  SeveralSignatures<Names, Fn> extends []
    ? PairedSignatures<Names, CallSignatures<Fn>, undefined>
    : SeveralSignatures<Names, Fn>;

/**
 * Whether `Fn` has several signatures, or a guard that no other overload of `.bind` sees.
 *
 * `NeedsOverloadedBind<["a"], (a: 1) => 0, {}>` gives `false`.
 */
type NeedsOverloadedBind<Names extends Spelling[], Fn, Given> = [Fn] extends [never]
  ? false
  : IsKeyed<Fn> extends true
    ? false
    : SeveralSignatures<Names, Fn> extends []
      ? GuardLeft<Names, Fn, Given> extends false
        ? false
        : SignaturesToBind<Names, Fn> extends []
          ? false
          : true
      : true;

/** The type that the values for an overloaded function must have, or a refusal. */
type OverloadedBindValues<Names extends Spelling[], Fn, Given, NonCallbacks> =
  SignaturesToBind<Names, Fn> extends infer Signatures extends AnySignature[]
    ? StepVerdict<
        Case<Names, never, unknown, OverloadedRules<Names, Signatures>>,
        Given,
        NonCallbacks,
        "never"
      >
    : never;

/**
 * What `.bind` gives for an overloaded function: each signature that the values fit, without the bound parameters.
 *
 * `OverloadedBind<["a", "b"], { (a: 1, b: 1): 1; (a: 2, b: 2): 2 }, { a: 2 }>` gives `(b: 2) => 2`.
 */
type OverloadedBind<Names extends Spelling[], Fn, Given> =
  SignaturesLeft<Names, SignaturesToBind<Names, Fn>, Given> extends infer Left
    ? SeveralSignatures<Names, Fn> extends []
      ? WithGuard<AllOf<Left>, GuardLeft<Names, Fn, Given>>
      : AllOf<Left>
    : never;

export function bind(start: State, values: unknown): Callable {
  const state = bindNames(start, values);
  const { declaration, arity, positions, slot } = state.layout;
  const bound: Callable =
    positions === 1 && arity
      ? lastStep(state, slot, () => fire(state))
      : function (first) {
          return firesOnOne(state, arguments.length)
            ? fireWithOne(state, this, first)
            : fire(bindPositions(state, arguments), this);
        };
  return label(bound, declaration.name, arity);
}
