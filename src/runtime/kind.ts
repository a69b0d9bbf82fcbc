// The public word for each sort of parameter.

import type { Parameter } from "./declaration.js";

/**
 * How a parameter is bound. The last three are keys of an options object.
 *
 * @example
 * ```ts
 * import type { ParameterKind } from "invocations";
 *
 * const mustBeGiven = (kind: ParameterKind) => kind === "required" || kind === "key";
 * ```
 */
export type ParameterKind = "required" | "optional" | "rest" | "key" | "optionalKey" | "keyRest";

const POSITIONAL = { "": "required", "?": "optional", "...": "rest" } as const;
const KEYS = { "": "key", "?": "optionalKey", "...": "keyRest" } as const;

export const kindOf = ({ marker, key }: Pick<Parameter, "marker" | "key">): ParameterKind =>
  (key ? KEYS : POSITIONAL)[marker];
