// `.curry`: one call for each group of names.

import { isRequired, isRest, namesOf, repeated } from "../core/declaration.js";
import type { Callable } from "../core/declaration.js";
import { remaining } from "../core/layout.js";
import { ordinary } from "../core/ordinary.js";
import type { State } from "../core/state.js";
import type { OverloadedCurry, OverloadedGroupsProblem } from "../kinds/overloaded/chains.js";
import type { HasSeveralSignatures } from "../kinds/overloaded/declaration.js";
import type { GroupArgs, GroupsOf, GroupsProblem } from "../names/groups.js";
import type { NamedParameters, ParametersOf } from "../names/parameters.js";
import type { DeclaredName, Spelling } from "../names/spelling.js";
import type { GateOn, IsPending, Uninferred } from "../toolkit/deferred.js";
import type { OnlyIf } from "../toolkit/gating.js";
import type { ProblemOr } from "../toolkit/refusal.js";
import type { Retyped, Tail } from "../toolkit/tuple.js";
import { forbid, parametersNamed } from "./lookup.js";

export type CurryEnding<Names extends Spelling[]> = {
  /** Gives one call for each group of names, with each signature that the values fit. */
  <Fn = never, const Groups extends OfferedGroup<Names>[] = OfferedGroup<Names>[], Gate = never>(
    this: ProblemOr<OverloadedGroupsProblem<Names, Fn, Groups>, unknown>,
    fn: Fn,
    ...groups: OnlyIf<HasSeveralSignatures<Names, Fn>, Gate> extends []
      ? Groups
      : [...Retyped<Groups, OfferedGroup<Names>>, never]
  ): OverloadedCurry<Names, Fn, GroupsOf<Names, Groups>>;
  /**
   * Gives one call for each group, which keeps `fn`'s type parameters. A group is a name or an array of
   * names. Without groups there is one call for each required name.
   */
  <
    Params extends unknown[] = never[],
    Result = unknown,
    This = undefined,
    const Groups extends OfferedGroup<Names>[] = OfferedGroup<Names>[],
  >(
    this: ProblemOr<CurryProblem<Names, Params, This, Groups>, unknown>,
    fn: (this: This, ...args: Params) => Result,
    ...groups: Groups
  ): (
    ...args: GroupArgs<ParametersOf<Names, Params, This>, GroupsOf<Names, Groups>[0]>
  ) => GroupCalls<ParametersOf<Names, Params, This>, Tail<GroupsOf<Names, Groups>>, Uninferred<Result, This>>;
};

/** Any string, so that a wrong one gets its sentence. The names are there for completions. */
type OfferedName<Names extends Spelling[]> = (DeclaredName<Names> & string) | (string & {});

type OfferedGroup<Names extends Spelling[]> = OfferedName<Names> | readonly OfferedName<Names>[];

/**
 * The calls for `Groups`, and then `Result`. `GroupCalls<NamedParameters<["a", "b"], [1, 2]>, [["b"], ["a"]], 0>`
 * gives `(b: 2) => (a: 1) => 0`.
 */
type GroupCalls<Fit, Groups, Result> = Groups extends [infer Group, ...infer Later]
  ? (...args: GroupArgs<Fit, Group>) => GroupCalls<Fit, Later, Result>
  : Result;

/** Why the names do not fit the function, or the groups do not fit the names. */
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
  forbid(layout, "Repeated name", namesOf(repeated(listed)));
  forbid(layout, "Missing name", namesOf(required.filter((one) => !listed.includes(one))));
  forbid(
    layout,
    "A rest must come last in its group",
    namesOf(groups.flatMap((group) => group.slice(0, -1).filter(isRest))),
  );
  return ordinary(state, groups.length ? groups : [[]], (parameter) => !isRest(parameter));
}
