// `.curry`: one call for each group of names.

import { isRequired, isRest, namesOf, repeated } from "../../runtime/declaration.js";
import type { Callable } from "../../runtime/declaration.js";
import { remaining } from "../../runtime/layout.js";
import { ordinary } from "../../runtime/ordinary.js";
import type { State } from "../../runtime/state.js";
import type {
  CurryOverSeveral,
  GroupsProblemOverSeveral,
  HasSeveralSignatures,
} from "../../types/dispatch/endings.js";
import type { GroupArgs, GroupCalls, GroupsOf, GroupsProblem } from "../../types/names/groups.js";
import type {
  CalledParameters,
  EndingResult,
  AnyIfGenericRest,
  NamedParameters,
  ParametersOf,
} from "../../types/names/parameters.js";
import type { DeclaredName, Spelling } from "../../types/names/spelling.js";
import { MISSING_NAME, REPEATED_NAME, REST_ENDS_GROUP } from "../../runtime/clauses.js";
import type { GateOn, IsPending } from "../../types/toolkit/deferred.js";
import type { OnlyIf, Unless } from "../../types/toolkit/gating.js";
import type { Witness } from "../../types/toolkit/inference.js";
import type { ProblemOr } from "../../types/toolkit/refusal.js";
import type { Retyped, Tail } from "../../types/toolkit/tuple.js";
import { forbid, parametersNamed } from "./lookup.js";

/**
 * The overloads of `.curry`. The first is for a keyed or overloaded function, and the second for any other.
 *
 * @invocations curry
 * @ending
 */
export type CurryEnding<Names extends Spelling[]> = {
  /** Gives one call for each group of names, with each signature that the values fit. */
  <Fn = never, const Groups extends OfferedGroup<Names>[] = OfferedGroup<Names>[], Gate = never>(
    this: NoInfer<ProblemOr<GroupsProblemOverSeveral<Names, Fn, Groups>, unknown>>,
    fn: Fn,
    ...groups: OnlyIf<HasSeveralSignatures<Names, Fn>, Gate> extends []
      ? Groups
      : [...Retyped<Groups, OfferedGroup<Names>>, never]
  ): CurryOverSeveral<Names, Fn, GroupsOf<Names, Groups>>;
  /**
   * Gives one call for each group, which keeps `fn`'s type parameters. A group is a name or an array of
   * names. Without groups there is one call for each required name.
   */
  <
    Params extends unknown[] = never[],
    Result = unknown,
    This = undefined,
    const Groups extends OfferedGroup<Names>[] = OfferedGroup<Names>[],
    Fn = never,
    Gate = never,
  >(
    this: ProblemOr<CurryProblem<Names, Params, This, Groups>, unknown>,
    fn: ((this: This, ...args: Params) => Result | AnyIfGenericRest<Params, This>) | Witness<Fn>,
    ...groups: Unless<HasSeveralSignatures<Names, Fn>, Gate> extends []
      ? Groups
      : [...Retyped<Groups, OfferedGroup<Names>>, never]
  ): (
    ...args: GroupArgs<CalledParameters<Names, Params, This>, GroupsOf<Names, Groups>[0]>
  ) => GroupCalls<
    CalledParameters<Names, Params, This>,
    Tail<GroupsOf<Names, Groups>>,
    EndingResult<Names, Params, This, Result>
  >;
};

/** Any string, so that a wrong one gets its sentence. The names are there for completions. */
type OfferedName<Names extends Spelling[]> = (DeclaredName<Names> & string) | (string & {});

/** One group as the user writes it: a name, or an array of names. */
type OfferedGroup<Names extends Spelling[]> = OfferedName<Names> | readonly OfferedName<Names>[];

/**
 * Why the names do not fit the function, or the groups do not fit the names.
 *
 * `CurryProblem<["a", "b"], [1, 2], undefined, ["a"]>` gives `"Missing name: b."`.
 */
type CurryProblem<Names extends Spelling[], Params extends unknown[], This, Groups> =
  IsPending<Params, GateOn<This>> extends true
    ? never
    : ParametersOf<Names, Params, This> extends NamedParameters<Names, infer Args>
      ? GroupsProblem<Names, Args, GroupsOf<Names, Groups>>
      : ParametersOf<Names, Params, This>;

export function curry(state: State, spelt: readonly unknown[]): Callable {
  const { layout } = state;
  const required = remaining(layout).filter(isRequired);
  const groups = spelt.length
    ? spelt.map((group) => parametersNamed(layout, [group].flat()))
    : required.map((parameter) => [parameter]);
  const listed = groups.flat();
  forbid(layout, REPEATED_NAME, namesOf(repeated(listed)));
  forbid(layout, MISSING_NAME, namesOf(required.filter((one) => !listed.includes(one))));
  forbid(layout, REST_ENDS_GROUP, namesOf(groups.flatMap((group) => group.slice(0, -1).filter(isRest))));
  return ordinary(state, groups.length ? groups : [[]], (parameter) => !isRest(parameter));
}
