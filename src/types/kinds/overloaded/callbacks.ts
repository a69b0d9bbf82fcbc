// Which signatures give a step's callbacks their parameter types. Until then, `never` stands for each among the values.

import type { AnyValue } from "../../toolkit/inference.js";
import type { Match, Survivors } from "./matching.js";

/**
 * Among the signatures that take a function there, the usual ones go on. The `never` may also be an object with a
 * callback in it, whose other keys are still to choose, so the other signatures all stay.
 *
 * `SurvivorsForCallbacks<[Match<[1]>], [never]>` gives `[Match<[1]>]`.
 */
export type SurvivorsForCallbacks<
  Matches,
  Given,
  Taking extends Match[] = [],
  Others extends Match[] = [],
> = Matches extends [infer First extends Match, ...infer Later]
  ? [WithCallbacks<Given>] extends [First["takes"]]
    ? SurvivorsForCallbacks<Later, Given, [...Taking, Mergeable<First, Given>], Others>
    : SurvivorsForCallbacks<Later, Given, Taking, [...Others, First]>
  : [...Extract<Survivors<Taking, Given>, Match[]>, ...Others];

/**
 * `Given`, with a function that fits any callback for each `never`, and `never` for the other values.
 *
 * `WithCallbacks<[1, never]>` gives `[never, (...args: unknown[]) => never]`.
 */
type WithCallbacks<Given> = {
  [Key in keyof Given]: [Given[Key]] extends [never] ? (...args: unknown[]) => never : never;
};

/** In a union, an `unknown` would swallow what the other signatures take for a callback. */
type Mergeable<One extends Match, Given> = Match<
  KnownAtCallbacks<One["takes"], Given>,
  One["left"],
  One["next"],
  KnownAtCallbacks<One["whole"], Given>
>;

/**
 * `Takes`, with `AnyValue` for each `unknown` at the position of a callback.
 *
 * `KnownAtCallbacks<[unknown, unknown], [never, 1]>` gives `[AnyValue, unknown]`.
 */
type KnownAtCallbacks<Takes, Given> = {
  [Key in keyof Takes]: Key extends keyof Given
    ? [Given[Key], unknown] extends [never, Takes[Key]]
      ? AnyValue
      : Takes[Key]
    : Takes[Key];
};
