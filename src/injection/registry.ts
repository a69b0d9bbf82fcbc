// The check of a registry: an object that may hold more names than the function takes.

import type { ComputeRaw } from "ts-toolbelt/out/Any/Compute.js";
import type { Equals } from "ts-toolbelt/out/Any/Equals.js";
import type { IsGeneric } from "../types/generic.js";
import type {
  Firing,
  IsUnchecked,
  KeysIn,
  Offered,
  OpaqueProblem,
  PresenceProblem,
  Unsure,
  ValueOf,
} from "../types/names.js";
import type { LiteralKey } from "../types/options.js";
import type { Blame, Unless, UnlessAny } from "../types/refusal.js";
import type { AsName, DeclaredName, IsLoose, RequiredName, Spelling } from "../types/spelling.js";

/** The names of the function that `Registry` may have. */
export type NamesFrom<Names extends Spelling[], Registry> = Extract<
  DeclaredName<Names>,
  AsName<KeysIn<Registry>>
>;

type Supplying<Names extends Spelling[], Args extends unknown[], Registry, Name extends string> = ComputeRaw<
  { [Key in KeysIn<Registry> as Exclude<Key, Name>]?: unknown } & {
    [Key in Exclude<Name, Unsure<Registry, Name>>]: ValueOf<Names, Args, Key>;
  } & { [Key in Unsure<Registry, Name>]?: ValueOf<Names, Args, Key> }
>;

/** The compiler does not hold an index signature against an optional key, so this does. */
type Misfit<Names extends Spelling[], Args extends unknown[], Registry, Name> = Registry extends unknown
  ? Name extends Exclude<Name & keyof Registry, LiteralKey<Registry>>
    ? [Registry[Name]] extends [ValueOf<Names, Args, Name> | undefined]
      ? never
      : Name
    : never
  : never;

type Check<
  Names extends Spelling[],
  Args extends unknown[],
  Registry,
  Fires,
  Name extends string = NamesFrom<Names, Registry>,
> =
  IsUnchecked<Registry> extends true
    ? false
    : IsLoose<Names> extends true
      ? object
      : Equals<Registry, object> extends 1
        ? OpaqueProblem
        : Unless<
            Fires extends Firing ? PresenceProblem<Names, Registry, Name, Fires> : never,
            Unless<
              Blame<"The registry's index signature does not fit", Misfit<Names, Args, Registry, Name>>,
              Supplying<Names, Args, Registry, Name>
            >
          >;

/** A type parameter, or `this`, may stand for a registry with more names than its constraint has. */
type CheckGeneric<Names extends Spelling[], Args extends unknown[], Fires> = Fires extends "never"
  ? "The registry's type is generic, so what would remain is unknown. Give it a fixed type."
  : object &
      Supplying<
        Names,
        Args,
        Fires extends "always" ? Record<RequiredName<Names> & string, 0> : {},
        DeclaredName<Names> & string
      >;

/** The parameter for a registry, built as `ByName` is. */
export type FromRegistry<
  Names extends Spelling[],
  Args extends unknown[],
  Registry,
  Fires extends Firing | "no step",
> = (
  IsGeneric<Registry, Names & null> extends true
    ? CheckGeneric<Names, Args, Fires>
    : Check<Names, Args, Registry, Fires>
) extends infer Verdict extends object | string
  ? Verdict
  : Registry | Offered<Names, Args> | object;

export type UnlessAnyRegistry<Names, Registry> =
  IsGeneric<Registry, Names & null> extends true ? unknown : UnlessAny<Registry, unknown>;

export type Picked<Names extends Spelling[], Registry> =
  IsLoose<Names> extends true
    ? Partial<Registry>
    : Registry extends unknown
      ? ComputeRaw<
          { -readonly [Key in keyof Registry as Extract<Key, DeclaredName<Names>>]: Registry[Key] } & {
            [Key in Exclude<NamesFrom<Names, Registry>, LiteralKey<Registry>>]?: unknown extends Registry
              ? unknown
              : Registry[Key & keyof Registry];
          }
        >
      : never;
