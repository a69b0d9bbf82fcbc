// The check of a registry: an object that may hold more names than the function takes.

import type { ComputeRaw } from "ts-toolbelt/out/Any/Compute.js";
import type { Equals } from "ts-toolbelt/out/Any/Equals.js";
import type { AfterStepIn, OfferedIn, CalledBy } from "../../types/dispatch/by-name.js";
import type { Case, HasNoFallback, KnownArgs, Strictest } from "../../types/dispatch/operand.js";
import type { Prepared } from "../../types/kinds/plain/by-name.js";
import type { VerdictBy } from "../../types/kinds/checking/by-name.js";
import type { AnyRules, GenericValues } from "../../types/kinds/checking/rules.js";
import type { LiteralKey } from "../../types/names/options.js";
import type {
  AsName,
  DeclaredName,
  HasUnknownNames,
  RequiredName,
  Spelling,
} from "../../types/names/spelling.js";
import type { ValueOf } from "../../types/names/values.js";
import type { Firing, MaybeAbsent, OpaqueProblem, PresenceProblem } from "../../types/names/verdict.js";
import type { IsGeneric } from "../../types/toolkit/deferred.js";
import type { IsUnchecked, WithoutCallbacks } from "../../types/toolkit/inference.js";
import type { ProblemOr, Refused, SentenceAbout, UnlessAny, VerdictOr } from "../../types/toolkit/refusal.js";
import type { Flattened, KeysIn } from "../../types/toolkit/union.js";

/**
 * The names of the function that `Registry` may have. `NamesFrom<["a", "b"], { a: 1; x: 2 }>` gives `"a"`.
 */
type NamesFrom<Names extends Spelling[], Registry> = Extract<DeclaredName<Names>, AsName<KeysIn<Registry>>>;

/** `ExpectedRegistry<["a"], [number], { a: 1; x: 2 }, "a">` gives `{ x?: unknown; a: number }`. */
type ExpectedRegistry<
  Names extends Spelling[],
  Args extends unknown[],
  Registry,
  Name extends string,
> = ComputeRaw<
  { [Key in KeysIn<Registry> as Exclude<Key, Name>]?: unknown } & {
    [Key in Exclude<Name, MaybeAbsent<Registry, Name>>]: ValueOf<Names, Args, Key>;
  } & { [Key in MaybeAbsent<Registry, Name>]?: ValueOf<Names, Args, Key> }
>;

/**
 * The compiler does not hold an index signature against an optional key, so this does.
 * `MisfitByIndex<["a?"], [1?], Record<string, 2>, "a">` gives `"a"`.
 */
type MisfitByIndex<
  Names extends Spelling[],
  Args extends unknown[],
  Registry,
  Name,
> = Registry extends unknown
  ? Name extends Exclude<Name & keyof Registry, LiteralKey<Registry>>
    ? [Registry[Name]] extends [ValueOf<Names, Args, Name> | undefined]
      ? never
      : Name
    : never
  : never;

/** `RegistryVerdict<["a"], [1], { x: 1 }, "always">` gives `"Missing name: a."`. */
type RegistryVerdict<
  Names extends Spelling[],
  Args extends unknown[],
  Registry,
  Fires,
  Name extends string = NamesFrom<Names, Registry>,
> =
  IsUnchecked<Registry> extends true
    ? false
    : HasUnknownNames<Names> extends true
      ? object
      : Equals<Registry, object> extends 1
        ? OpaqueProblem
        : ProblemOr<
            Fires extends Firing ? PresenceProblem<Names, Registry, Name, Fires> : never,
            ProblemOr<
              SentenceAbout<
                "The registry's index signature does not fit",
                MisfitByIndex<Names, Args, Registry, Name>
              >,
              ExpectedRegistry<Names, Args, Registry, Name>
            >
          >;

/** A type parameter, or `this`, may stand for a registry with more names than its constraint has. */
type GenericRegistryVerdict<Names extends Spelling[], Args extends unknown[], Fires> = Fires extends "never"
  ? "The registry's type is generic, so what would remain is unknown. Give it a fixed type."
  : object &
      ExpectedRegistry<
        Names,
        Args,
        Fires extends "always" ? Record<RequiredName<Names> & string, 0> : {},
        DeclaredName<Names> & string
      >;

/** Whether the rules of its kind decide on `Registry`. They need to know its keys. */
type IsRuled<One extends Case, Registry, Gate> = unknown extends One["rules"]
  ? false
  : true extends IsGeneric<Registry, Gate>
    ? false
    : true extends IsUnchecked<Registry> | (Equals<Registry, object> extends 1 ? true : never)
      ? false
      : true;

/** `pick` makes no step, so to it a key that may be absent is as good as one that is there. */
type RuledVerdict<Kind extends AnyRules, Registry, Fires, Values = Picked<Kind["names"], Registry>> = (
  Fires extends Firing
    ? VerdictBy<Kind, CalledBy<Kind, Values, Fires>, Fires>
    : VerdictBy<Kind, CalledBy<Kind, Required<Values>, "never">, "never">
) extends infer Verdict
  ? Verdict extends Refused<unknown> | string
    ? Verdict
    : [Fires extends Firing ? Values : Required<Values>] extends [Verdict]
      ? Registry
      : Flattened<{ [Key in Exclude<KeysIn<Registry>, keyof Verdict>]?: unknown } & Verdict>
  : never;

/** `pick` infers its registry with the literals widened, and then no signature may fit. Each value still has to. */
type OrValueByValue<Verdict, One extends Case, Registry, Fires> = [Fires, Verdict] extends [
  "no step",
  Refused<unknown>,
]
  ? [KnownArgs<One>] extends [never]
    ? Verdict
    : RegistryVerdict<One["names"], KnownArgs<One>, Registry, Fires>
  : Verdict;

type RegistryVerdicts<Cases extends Case, Registry, Fires, Gate> = Cases extends unknown
  ? IsRuled<Cases, Registry, Gate> extends true
    ? [
        OrValueByValue<
          RuledVerdict<Extract<Cases["rules"], AnyRules>, Registry, Fires>,
          Cases,
          Registry,
          Fires
        >,
      ]
    : HasNoFallback<Cases> extends true
      ? [IsUnchecked<Registry> extends true ? false : GenericValues]
      : IsGeneric<Registry, Gate> extends true
        ? [GenericRegistryVerdict<Cases["names"], Cases["args"], Fires>]
        : [RegistryVerdict<Cases["names"], Cases["args"], Registry, Fires>]
  : never;

/** The parameter for a registry. */
export type FromRegistry<
  Cases extends Case,
  Registry,
  Fires extends Firing | "no step",
  Gate,
  NonCallbacks = {},
> = VerdictOr<
  Strictest<RegistryVerdicts<Cases, Registry, Fires, Gate>>,
  | Registry
  | WithoutCallbacks<NonCallbacks>
  | OfferedIn<Cases, Picked<Cases["names"], NonCallbacks>, "never">
  | object
>;

export type UnlessAnyRegistry<Registry, Gate> =
  IsGeneric<Registry, Gate> extends true ? unknown : UnlessAny<Registry, unknown>;

/** What `inject` or `provide` gives. */
export type AfterRegistry<
  Cases extends Case,
  Registry,
  Fires extends Firing,
  Gate,
  Wanted = unknown,
> = Cases extends unknown
  ? IsRuled<Cases, Registry, Gate> extends true
    ? AfterStepIn<Cases, Picked<Cases["names"], Registry>, Fires, Wanted>
    : Fires extends "always"
      ? Cases["result"]
      : Prepared<Cases["names"], Cases["args"], Cases["result"], NamesFrom<Cases["names"], Registry>>
  : never;

export type PickedIn<Cases extends Case, Registry> = Cases extends unknown
  ? Picked<Cases["names"], Registry>
  : never;

/**
 * What `pick` gives: the part of `Registry` that has one of `Names`.
 *
 * @example
 * ```ts
 * import type { Picked } from "invocations";
 *
 * const part: Picked<["n", "e"], { e: number; debug: boolean }> = { e: 2 };
 * ```
 */
export type Picked<Names extends Spelling[], Registry> = Registry extends unknown
  ? HasUnknownNames<Names> extends true
    ? Partial<Registry>
    : ComputeRaw<
        { -readonly [Key in keyof Registry as Extract<Key, DeclaredName<Names>>]: Registry[Key] } & {
          [Key in Exclude<NamesFrom<Names, Registry>, LiteralKey<Registry>>]?: unknown extends Registry
            ? unknown
            : Registry[Key & keyof Registry];
        }
      >
  : never;
