// Whether a step's result says less than that of a direct call with the same values.
//
// The rule cannot make that call. It walks the declared result beside the step's, and looks for a place that is still as
// the widened result has it, or says nothing at all. That is a loss, unless the values have that very type there.

import type * as ts from "typescript";
import { membersOf } from "../shared/typed.js";
import { mentionedIn, mentions } from "./mentions.js";
import { pairsOf } from "./pairing.js";
import type { Pair } from "./pairing.js";
import {
  isStepResult,
  isError,
  isIndexedAccess,
  isMapped,
  isNever,
  isObject,
  isPrimitive,
  isTop,
  isUnknown,
} from "./sorts.js";

/** A value that the function gets, beside the declared type of its parameter. It has no type if it is yet to come. */
export interface Value {
  readonly declared: ts.Type;
  readonly type: ts.Type | undefined;
}

/** A call of a generic function, as a step makes it. */
export interface Call {
  readonly checker: ts.TypeChecker;
  readonly signature: ts.Signature;
  /** The result with each type parameter replaced by its constraint. */
  readonly widened: ts.Type;
  readonly values: readonly Value[];
  readonly result: ts.Type;
  /** The declared type that `result` and `widened` stand for, if that is not the function's result. */
  readonly instead?: ts.Type;
  /** Whether the result was fixed before the values that are yet to come, so that it cannot follow them. */
  readonly isFixedEarly?: boolean;
  /** The declared types of the values that the result still waits for. It will be exact in what those settle. */
  readonly awaited?: readonly ts.Type[];
}

interface Loss {
  readonly parameters: readonly ts.TypeParameter[];
  /** The generic class or interface in which they are lost, if there is one. */
  readonly within: string | undefined;
}

/** A type as the list of its members. `undefined` stands for one that a later value will show. */
type Shown = readonly ts.Type[] | undefined;

/** What the values show for a type parameter, or for a member of one. */
type ShownFor = (declared: ts.Type) => Shown[];

const isAssignable = (checker: ts.TypeChecker, one: ts.Type, other: ts.Type): boolean =>
  one === other || !!checker.isTypeAssignableTo?.(one, other);

/** Whether two types are the same but for their names. */
const areAlike = (checker: ts.TypeChecker, one: ts.Type, other: ts.Type): boolean =>
  one === other ||
  (!isTop(one) &&
    !isTop(other) &&
    one.getProperties().length === other.getProperties().length &&
    isAssignable(checker, one, other) &&
    isAssignable(checker, other, one));

const haveSameMembers = (
  checker: ts.TypeChecker,
  one: readonly ts.Type[],
  other: readonly ts.Type[],
): boolean =>
  one.length === other.length && one.every((member) => other.some((each) => areAlike(checker, member, each)));

/** The type parameter that `parameter` extends, if it extends one: `T` for `S extends T`. */
function parameterAbove(checker: ts.TypeChecker, parameter: ts.TypeParameter): ts.Type | undefined {
  const declaration = parameter.symbol.declarations?.[0] as ts.TypeParameterDeclaration | undefined;
  const constraint = declaration?.constraint && checker.getTypeFromTypeNode(declaration.constraint);
  return constraint?.isTypeParameter() ? constraint : undefined;
}

/** What the values show for each type parameter. Like the compiler, it prefers what they give to what they take. */
function shownBy({ checker, signature, values }: Call): ShownFor {
  // Most results are exact at a glance, and then the values are never walked.
  let pairs: Pair[] | undefined;
  return function shownFor(declared: ts.Type): Shown[] {
    if (isIndexedAccess(declared)) {
      const { objectType, indexType } = declared;
      if (shownFor(indexType).includes(undefined)) return [undefined];
      const [objects, keys] = [objectType, indexType].map((one) =>
        mentionedIn(checker, signature, one).length
          ? shownFor(one).flatMap((members) => members ?? [])
          : membersOf(one),
      );
      // A key that no value shows stands for all the keys.
      const propertiesOf = (object: ts.Type): ts.Symbol[] =>
        keys!.length
          ? keys!.flatMap((key) => (key.isStringLiteral() && object.getProperty(key.value)) || [])
          : object.getProperties();
      return objects!.flatMap(propertiesOf).map((one) => membersOf(checker.getTypeOfSymbol(one)));
    }
    pairs ??= values.flatMap(({ declared, type }) =>
      type ? pairsOf(checker, signature, declared, type) : [],
    );
    const own = pairs.filter(
      (pair) =>
        pair.declared === declared ||
        (pair.declared.isIntersection() && pair.declared.types.includes(declared)),
    );
    const given = own.filter(({ isTaken }) => !isTaken);
    const found = (given.length ? given : own)
      .map(({ actual }) => actual)
      .filter(([first]) => !isNever(first!) && !isError(first!) && !isStepResult(first!));
    if (found.length || !declared.isTypeParameter()) return found;
    if (values.some((value) => !value.type && mentions(checker, value.declared, declared)))
      return [undefined];
    const fallback = declared.getDefault() ?? parameterAbove(checker, declared);
    if (!fallback) return [];
    return mentionedIn(checker, signature, fallback).length
      ? mentionedIn(checker, signature, fallback).flatMap(shownFor)
      : [membersOf(fallback)];
  };
}

const keysOf = (type: ts.Type): string[] => type.getProperties().map(({ name }) => name);

/**
 * Whether the keys of `type` are those of the object `shown`, or are the literals `shown`, or are any of a primitive
 * type.
 */
function hasKeysOf(type: ts.Type, shown: readonly ts.Type[]): boolean {
  const keys = shown.flatMap((one) =>
    one.isLiteral() ? [String(one.value)] : isPrimitive(one) ? [] : keysOf(one),
  );
  return keys.length
    ? String(keys.sort()) === String(keysOf(type).sort())
    : !!(type.getStringIndexType() ?? type.getNumberIndexType());
}

const saysNothing = ({ actual: [first], isTaken }: Pair): boolean =>
  isTop(first!) || (isTaken && isNever(first!));

/** The search makes a mapped type through the same alias, or as a `Record`. Any other type merely looks like it. */
const isLookAlike = (checker: ts.TypeChecker, { declared, actual }: Pair): boolean =>
  isMapped(declared) &&
  actual.some((one) => !isPrimitive(one) && one.symbol !== declared.symbol && !checker.isArrayType(one));

/**
 * The places of the result that may have lost something: they say nothing, or no more than the widened result, or were
 * fixed before the value that shows them.
 */
function suspectsIn(call: Call, shownFor: ShownFor): Pair[] {
  const { checker, signature, widened, result, instead, isFixedEarly } = call;
  const [widenedPairs, pairs] = [widened, result].map((type) =>
    pairsOf(checker, signature, instead ?? signature.getReturnType(), type),
  );
  const isAsWidened = (pair: Pair, { declared, actual }: Pair): boolean =>
    declared === pair.declared &&
    (haveSameMembers(checker, actual, pair.actual) ||
      // A copy of the widened object with exact members still lacks the other keys.
      (!signature.typeParameters!.includes(declared) && isCopyOf(actual[0]!, pair.actual[0]!)));
  return pairs!.filter(
    (pair) =>
      saysNothing(pair) ||
      isLookAlike(checker, pair) ||
      (isFixedEarly && shownFor(pair.declared).includes(undefined)) ||
      widenedPairs!.some((one) => isAsWidened(pair, one)),
  );
}

const isCopyOf = (one: ts.Type, other: ts.Type): boolean =>
  isMapped(one) && isObject(other) && String(keysOf(one)) === String(keysOf(other));

/** The type parameters that one of those places has lost. */
function lostAt(call: Call, shownFor: ShownFor, pair: Pair): ts.TypeParameter[] {
  const { checker, signature, awaited = [] } = call;
  const { declared, actual } = pair;
  const first = actual[0]!;
  const parameters = mentionedIn(checker, signature, declared);
  const differs = (type: ts.Type, members: readonly ts.Type[]): boolean =>
    shownFor(type).length > 0 &&
    !shownFor(type).some((shown) => shown && haveSameMembers(checker, shown, members));
  const someShows = (test: (shown: readonly ts.Type[]) => boolean): boolean =>
    parameters.some((one) => shownFor(one).some((shown) => shown && test(shown)));

  const later = awaited
    .flatMap((type) => mentionedIn(checker, signature, type))
    .flatMap((one) => [one, one.getConstraint()]);
  if (parameters.some((parameter) => later.some((type) => mentions(checker, type, parameter)))) return [];
  if (parameters.includes(declared) || (isIndexedAccess(declared) && shownFor(declared).length))
    return differs(declared, actual) ? parameters : [];

  const isExact = saysNothing(pair)
    ? // One member that is `any` or `unknown` makes the whole so, in a direct call too.
      someShows(([one]) => one === first) ||
      (declared.isUnion() && parameters.some((one) => declared.types.includes(one) && !shownFor(one).length))
    : // The compiler has confirmed a primitive, which may well be the same for every type argument.
      actual.every(isPrimitive) ||
      (isLookAlike(checker, pair) && someShows((shown) => hasKeysOf(first, shown))) ||
      (declared.isIntersection() &&
        parameters.every(
          (one) =>
            !declared.types.includes(one) ||
            shownFor(one).some((shown) => shown?.some((part) => isAssignable(checker, first, part))),
        ));
  const showsMoreThanConstraint = (parameter: ts.Type): boolean => {
    const constraint = checker.getBaseConstraintOfType(parameter);
    return constraint
      ? differs(parameter, membersOf(constraint))
      : shownFor(parameter).length > 0 && !shownFor(parameter).some((shown) => shown && isUnknown(shown[0]!));
  };
  return isExact ? [] : parameters.filter(showsMoreThanConstraint);
}

/** The type parameters that the result of `call` has lost. */
export function lossIn(call: Call | undefined): Loss | undefined {
  if (!call) return undefined;
  const shownFor = shownBy(call);
  const losses = suspectsIn(call, shownFor)
    .map((pair) => ({ ...pair, parameters: lostAt(call, shownFor, pair) }))
    .filter(({ parameters }) => parameters.length);
  return losses.length
    ? {
        parameters: losses.flatMap(({ parameters }) => parameters),
        within: losses.find(({ within }) => within)?.within,
      }
    : undefined;
}
