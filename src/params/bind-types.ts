// The values that `.bind` takes, and what it gives where `fn` is more than one plain signature.

import type { ClosedIfEmptied } from "../types/calls.js";
import type { AnswerNow } from "../types/deferred.js";
import type { AllOf, NextOf } from "../types/matching.js";
import type { KeysIn, NamesVerdict, OfferedNames } from "../types/names.js";
import type { MatchesByName, OverloadedByName } from "../types/overloaded-names.js";
import type { Refused, VerdictOr } from "../types/refusal.js";
import type { DropBound } from "../types/remaining.js";
import type { AsName, Spelling } from "../types/spelling.js";
import type { WithSentinel } from "../types/tuple.js";
import type { FittingSignatures } from "./declared.js";
import type { FitTo, Fitted, IsPending } from "./fitted.js";
import type { GuardOf, WithGuard } from "./guards.js";
import type { SeveralSignatures } from "./overloaded-endings.js";
import type { CallSignatures } from "./signatures.js";

type UsePipeable = "This value's type mentions a type parameter of the function. Use .pipeable or .curry.";

/** `Verdict`, with a pointer beside each type where only the type parameters keep `Given` from fitting. */
type WithPointer<Verdict, Given, Now> =
  unknown extends AnswerNow<[Given] extends [Verdict] ? [true] : [false], Now>
    ? { [Name in keyof Verdict]: Verdict[Name] | Refused<UsePipeable> }
    : Verdict;

/** The parameter for the values. */
export type BoundValues<Names extends Spelling[], Params extends unknown[], This, Given> =
  IsPending<Params, Exclude<This, This>> extends true
    ? Given | object
    : FitTo<Names, Params, This> extends Fitted<Names, infer Args>
      ? VerdictOr<
          WithPointer<NamesVerdict<Names, Args, Given, "never">, Given, Names & null>,
          Given | OfferedNames<Names, Args> | object
        >
      : FitTo<Names, Params, This>;

/** The place of the first parameter that stays open. `FirstOpen<["a", "b", "c"], "a">` gives `1`. */
type FirstOpen<Names extends Spelling[], Bound> =
  DropBound<Names, WithSentinel<{ [Index in keyof Names]: Index }>, Bound> extends [
    unknown,
    [`${infer Place extends number}`, ...unknown[]],
  ]
    ? Place
    : -1;

type GuardLeft<Names extends Spelling[], Fn, Given> = GuardOf<Fn, FirstOpen<Names, AsName<KeysIn<Given>>>>;

type SignaturesToBind<Names extends Spelling[], Fn> =
  SeveralSignatures<Names, Fn> extends []
    ? FittingSignatures<Names, CallSignatures<Fn>, undefined>
    : SeveralSignatures<Names, Fn>;

/** Whether `Fn` has several signatures, or a guard that no other overload of `.bind` sees. */
export type NeedsOverloadedBind<Names extends Spelling[], Fn, Given> = [Fn] extends [never]
  ? false
  : SeveralSignatures<Names, Fn> extends []
    ? GuardLeft<Names, Fn, Given> extends false
      ? false
      : SignaturesToBind<Names, Fn> extends []
        ? false
        : true
    : true;

export type OverloadedBindValues<Names extends Spelling[], Fn, Given, Early> = OverloadedByName<
  Names,
  SignaturesToBind<Names, Fn>,
  Given,
  Early,
  "never"
>;

type EachClosed<Names, Signatures, Bound> = {
  [Index in keyof Signatures]: Signatures[Index] extends (...args: infer Args) => infer Result
    ? (...args: ClosedIfEmptied<Names, Args, Bound>) => Result
    : never;
};

export type OverloadedBind<Names extends Spelling[], Fn, Given> =
  EachClosed<
    Names,
    NextOf<MatchesByName<Names, SignaturesToBind<Names, Fn>, Given, "never">>,
    AsName<KeysIn<Given>>
  > extends infer Left
    ? SeveralSignatures<Names, Fn> extends []
      ? WithGuard<AllOf<Left>, GuardLeft<Names, Fn, Given>>
      : AllOf<Left>
    : never;
