import type { ParameterKind } from "../../runtime/kind.js";
import type { Case } from "../../types/dispatch/operand.js";
import type { Invocation, Marked } from "../../types/kinds/plain/invocation.js";
import type {
  Bare,
  HasUnknownNames,
  KeyNames,
  MissingOf,
  OptionalSpelling,
  PositionalNames,
  RestSpelling,
  Spelling,
} from "../../types/names/spelling.js";

/** `ParameterList<["a?"], 0, 1, 2>` gives `[{ readonly name: "a"; readonly kind: 1 }]`. */
type ParameterList<List, Needed, Spare, Rest> = {
  [Index in keyof List]: {
    readonly name: Bare<List[Index]>;
    readonly kind: List[Index] extends RestSpelling
      ? Rest
      : List[Index] extends OptionalSpelling
        ? Spare
        : Needed;
  };
};

/**
 * What `inspect` gives. `Names` are those that remain; the type does not know the others.
 *
 * @example
 * ```ts
 * import { inspect, params, type Inspection } from "invocations";
 *
 * const snapshot: Inspection<["text"]> = inspect(params("text").build(parseInt));
 * ```
 */
export interface Inspection<Names extends Spelling[] = string[]> {
  /** The function's name. */
  readonly name: string;
  /** The declared names that must be given, bound or not. */
  readonly required: readonly string[];
  /** The declared names that are spelt with `?`, bound or not. */
  readonly optional: readonly string[];
  /** The required names that are not yet bound. */
  readonly missing: Readonly<MissingOf<Names>>;
  /** Each parameter that remains. */
  readonly parameters: HasUnknownNames<Names> extends true
    ? readonly { readonly name: string; readonly kind: ParameterKind }[]
    : readonly [
        ...ParameterList<PositionalNames<Names>, "required", "optional", "rest">,
        ...ParameterList<KeyNames<Names>, "key", "optionalKey", "keyRest">,
      ];
  /** Name to value, for all that is bound. */
  readonly known: Readonly<Record<string, unknown>>;
  /** The part of `known` that came by position. */
  readonly inferences: Readonly<Record<string, unknown>>;
  /** The values collected for the rest parameter. */
  readonly unassigned: readonly unknown[];
  /** The list that the function would get now. */
  readonly arguments: readonly unknown[];
  /** The options object so far. */
  readonly keywords: Readonly<Record<string, unknown>>;
  /** `f.length`. */
  readonly arity: number;
  /** Whether nothing is missing. */
  readonly ready: boolean;
}

export type InspectionOf<Cases extends Case> = Cases extends unknown ? Inspection<Cases["names"]> : never;

/**
 * The members of `Value` that are invocations. If it has none, one whose names are not known.
 * `InvocationsAmong<Marked | string>` gives `Marked`.
 */
export type InvocationsAmong<Value> = [Extract<Value, Marked>] extends [never]
  ? Invocation extends Value
    ? Extract<Invocation, Value>
    : Value & Invocation
  : Extract<Value, Marked>;
