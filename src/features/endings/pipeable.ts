// `.pipeable`: one parameter moved to a last call.

import { isRequiredPositional } from "../../runtime/declaration.js";
import type { Callable } from "../../runtime/declaration.js";
import { DeclarationError } from "../../runtime/errors.js";
import { remaining } from "../../runtime/layout.js";
import { label } from "../../runtime/length.js";
import { ordinary } from "../../runtime/ordinary.js";
import { refuse } from "../../runtime/refusal.js";
import type { State } from "../../runtime/state.js";
import type {
  HasSeveralSignatures,
  KeyedProblemOr,
  PipeableOverSeveral,
} from "../../types/dispatch/endings.js";
import type { GroupCalls } from "../../types/names/groups.js";
import type {
  ArgsWithout,
  CalledParameters,
  EndingResult,
  PairingProblem,
  AnyIfGenericRest,
  ParametersOf,
} from "../../types/names/parameters.js";
import type {
  AllNames,
  Bare,
  Except,
  IsLiteral,
  OptionalSpelling,
  PositionalNames,
  RestSpelling,
  Spelling,
} from "../../types/names/spelling.js";
import { CANNOT_BE_PIPED, UNKNOWN_NAME, VALID_NAMES } from "../../runtime/clauses.js";
import type { Uninferred } from "../../types/toolkit/deferred.js";
import type { OnlyIf, Unless } from "../../types/toolkit/gating.js";
import type { Witness } from "../../types/toolkit/inference.js";
import type {
  JoinNames,
  NotLiteral,
  ProblemOr,
  Refused,
  SentenceAbout,
} from "../../types/toolkit/refusal.js";
import type { IfFound } from "./guards.js";
import { parametersNamed } from "./lookup.js";

/**
 * The overloads of `.pipeable`: for a keyed or overloaded function, for a type guard, and for any other function.
 *
 * @invocations pipeable
 * @ending
 */
export type PipeableEnding<Names extends Spelling[]> = {
  /** Gives `(...others) => (value) => result`, with each signature that the values fit. */
  <Fn = never, Name extends string = never, Gate = never>(
    this: NoInfer<KeyedProblemOr<Names, Fn, ProblemOr<PipeProblem<Names, Name>, unknown>>>,
    fn: Fn,
    name?: CheckPiped<Names, Name>,
    ...none: OnlyIf<HasSeveralSignatures<Names, Fn>, Gate>
  ): PipeableOverSeveral<Names, Fn, Piped<Names, Name>>;
  /** Gives `(...others) => (value) => value is Guarded`, for a type guard on the first parameter. */
  <
    Subject = never,
    Guarded extends Subject = never,
    Rest extends unknown[] = never[],
    Name extends string = never,
    Gate = never,
  >(
    this: ProblemOr<
      PairingProblem<Names, [Subject, ...Rest], undefined | Gate>,
      ProblemOr<PipeProblem<Names, Name>, unknown>
    >,
    fn: (this: undefined, value: Subject, ...rest: Rest) => value is Guarded,
    name?: CheckPiped<Names, Name>,
    ...none: IfFound<Guarded, Rest, IsFirstName<Names, Piped<Names, Name>>, Gate>
  ): (
    ...others: ArgsWithout<ParametersOf<Names, [Subject, ...Rest], undefined | Gate>, Names[0]>
  ) => (value: Uninferred<Subject, Rest>) => value is Uninferred<Guarded, Rest>;
  /**
   * Gives `(...others) => (value) => result`, the step for `pipe`, which keeps `fn`'s type parameters.
   * `name` is the parameter that is piped: by default the first.
   */
  <
    Params extends unknown[] = never[],
    Result = unknown,
    This = undefined,
    Name extends string = never,
    Fn = never,
    Gate = never,
  >(
    this: ProblemOr<PairingProblem<Names, Params, This>, ProblemOr<PipeProblem<Names, Name>, unknown>>,
    fn: ((this: This, ...args: Params) => Result | AnyIfGenericRest<Params, This>) | Witness<Fn>,
    name?: CheckPiped<Names, Name>,
    ...none: Unless<HasSeveralSignatures<Names, Fn>, Gate>
  ): (
    ...others: ArgsWithout<CalledParameters<Names, Params, This>, Piped<Names, Name>>
  ) => GroupCalls<
    CalledParameters<Names, Params, This>,
    [[Piped<Names, Name>]],
    EndingResult<Names, Params, This, Result>
  >;
};

/**
 * The names that can be piped: those that are required and positional.
 *
 * `Pipeable<["a?", "b", "c", ["k"]]>` gives `["b", "c"]`.
 */
type Pipeable<Names extends Spelling[]> = Except<PositionalNames<Names>, OptionalSpelling | RestSpelling>;

/** `Name` itself, or by default the first name that can be piped. `Piped<["a?", "b"], never>` gives `"b"`. */
type Piped<Names extends Spelling[], Name> = [Name] extends [never] ? Pipeable<Names>[0] : Name;

/** The sentence for a name that is optional, a rest or a key. */
type CannotBePiped = typeof CANNOT_BE_PIPED;

/**
 * The parameter for the name that is piped. Completions come from the names beside `Name`.
 * `CheckPiped<["a"], "a">` gives `"a"`.
 */
type CheckPiped<Names extends Spelling[], Name> = (
  [Name] extends [never]
    ? false
    : IsLiteral<Name> extends false
      ? Refused<NotLiteral>
      : Name extends Pipeable<Names>[number]
        ? false
        : Refused<
            SentenceAbout<
              Name extends Bare<AllNames<Names>[number]> ? CannotBePiped : typeof UNKNOWN_NAME,
              Name,
              `${typeof VALID_NAMES}: ${JoinNames<Pipeable<Names>>}.`
            >
          >
) extends infer Refusal extends object
  ? Refusal
  : Name | ([Name] extends [never] ? Pipeable<Names>[number] : never);

/**
 * Why nothing can be piped, as a sentence, or `never` if something can.
 *
 * `PipeProblem<["a"], "a">` gives `never`.
 */
type PipeProblem<Names extends Spelling[], Name> = unknown extends Name
  ? NotLiteral
  : Pipeable<Names> extends []
    ? `${CannotBePiped}, and there is none.`
    : never;

/** Whether `Name` is the first parameter, and a required one. `IsFirstName<["a", "b"], "b">` gives `false`. */
export type IsFirstName<Names extends Spelling[], Name> = [Names[0], Name] extends [Name, Pipeable<Names>[0]]
  ? true
  : false;

/** The usual shape needs no argument list: the closure holds the few other values itself. */
const pipeFirst =
  (target: Callable, count: number): Callable =>
  (b, c, d): Callable =>
    function (a) {
      if (count === 0) return target.call(this, a);
      if (count === 1) return target.call(this, a, b);
      return count === 2 ? target.call(this, a, b, c) : target.call(this, a, b, c, d);
    };

export function pipeable(state: State, name: unknown): Callable {
  const { layout } = state;
  const piped =
    name === undefined ? remaining(layout).find(isRequiredPositional) : parametersNamed(layout, [name])[0];
  if (!piped || !isRequiredPositional(piped))
    refuse(DeclarationError, layout, CANNOT_BE_PIPED, piped && [piped.name]);
  const others = remaining(layout).filter((other) => other !== piped);
  const count = others.length;
  return !piped.slot && count < 4 && others.every(isRequiredPositional)
    ? label(pipeFirst(layout.declaration.target, count), layout.declaration.name, count)
    : ordinary(state, [others, [piped]]);
}
