// A place inside a signature is a path of frames, innermost first. A type that is plugged in there gives a probe: a
// signature that says nothing of the other places.

import type { Placed } from "../names/placing.js";
import type { Any } from "../toolkit/erasure.js";
import type { Filled } from "./containers.js";

/** Each frame, around `Hole`. To add one, add a line here and the case in rebuilding.ts that steps into it. */
type Framed<Frame, Hole> = Frame extends ["result", infer Params extends unknown[]]
  ? (...args: Params) => AsResult<Hole>
  : Frame extends ["container", infer Name, infer Index]
    ? Filled<Name, Index, Hole>
    : Frame extends ["member", infer Others, infer Key, unknown?]
      ? { [Each in keyof Others]: Each extends Key ? Hole : Others[Each] }
      : Frame extends ["parameters", infer Result]
        ? (...args: [Hole] extends [unknown[]] ? Hole : unknown[]) => Result
        : Frame extends ["guard"]
          ? (value: unknown) => value is Hole
          : Frame extends ["or", infer Others]
            ? Hole | Others
            : Frame extends ["record", infer Key extends PropertyKey]
              ? { readonly [_ in Key]: Hole }
              : Frame extends ["argument", infer Names, infer Values, infer Name extends string]
                ? (...args: Placed<Names, Omit<Values, Name> & Record<Name, Hole>, never>) => Any
                : never;

/** Any function fits one that gives `void`, but not one that gives a union with it. */
type AsResult<Hole> = [void, Hole] extends [Hole, void] ? Hole | Stranger : Hole;

/** `Plugged<[["or", null], ["result", []]], 1>` gives `() => 1 | null`. */
type Plugged<Path, Hole> = Path extends [infer Frame, ...infer Outer]
  ? Plugged<Outer, Framed<Frame, Hole>>
  : Hole;

/** One place in a signature. */
export interface Place {
  fn: unknown;
  /** The candidates. */
  boxes: unknown;
  path: unknown[];
  /** Whether the function gives a value there, so that the least type is best, or takes one. */
  flow: "out" | "in";
  /** What becomes of a place that no value settles. */
  unsettled: "widened" | "never";
}

/** The place one frame further in. */
export type Deeper<At extends Place, Frame, Turns = false> = At extends unknown
  ? {
      fn: At["fn"];
      boxes: At["boxes"];
      unsettled: At["unsettled"];
      path: [Frame, ...At["path"]];
      flow: Turns extends true ? Exclude<Place["flow"], At["flow"]> : At["flow"];
    }
  : never;

/** Whether `Type` is true of the place. */
export type Fits<At extends Place, Type> = At["fn"] extends Plugged<At["path"], Type> ? true : false;

/** A type that is no candidate. It fits only `any`, and a type parameter that no value settles. */
export interface Stranger {
  "~stranger": Stranger;
}
