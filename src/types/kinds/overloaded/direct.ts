// Whether a complete call can have the function's own type, with its type parameters and its guard.

import type { BlockedKeys, OptionsOf } from "../../names/options.js";
import type { Spelling } from "../../names/spelling.js";
import type { Listed, WithoutProperties } from "../../toolkit/signatures.js";
import type { OneShort } from "../../toolkit/tuple.js";
import type { KeysIn } from "../../toolkit/union.js";
import type { EndsInVoid } from "../plain/by-position.js";
import type { PairedArgs } from "./declaration.js";

/**
 * `Fn` without its own properties, if every call that it takes fires with all its arguments. Otherwise
 * `unknown`. `DirectCall<["a"], [Listed<unknown, [1, 2?], 0>], undefined, () => 0>` gives `unknown`.
 */
export type DirectCall<Names extends Spelling[], List, This, Fn> = List extends Listed[]
  ? "15" extends keyof List
    ? unknown
    : false extends Covers<Names, List[number], This>
      ? unknown
      : WithoutProperties<Fn>
  : unknown;

/**
 * Whether the names spell every parameter of `One` as it is, so that each call of it is a complete step.
 *
 * `Covers<["a", "b?"], Listed<unknown, [1, 2?], 0>, undefined>` gives `true`.
 */
type Covers<Names extends Spelling[], One, This> = One extends Listed
  ? PairedArgs<Names, One, This> extends infer Args extends unknown[]
    ? [
        One["params"],
        KeysIn<OptionsOf<Names, One["params"]>>,
        BlockedKeys<OptionsOf<Names, Args>>,
        undefined,
      ] extends [Args, keyof OptionsOf<Names, Args>, never, One["this"]]
      ? EndsInVoid<Args, OneShort<Args>> extends true
        ? false
        : true
      : false
    : false
  : never;
