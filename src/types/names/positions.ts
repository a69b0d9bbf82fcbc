// Values by position as values by name, and a verdict on those as one on the list.

import type { IsUnchecked } from "../toolkit/inference.js";
import type { ProblemOr, Refused } from "../toolkit/refusal.js";
import type { ItemOr, Retyped } from "../toolkit/tuple.js";
import type { Flattened, KeysIn } from "../toolkit/union.js";
import type { OptionsOf } from "./options.js";
import type { AsName, Bare, PositionalNames, RequiredName, RestSpelling, Spelling } from "./spelling.js";
import type { Documented, OpaqueProblem, PresenceProblem, UnknownProblem } from "./verdict.js";

/**
 * A list of values by name, or `false` if its length is not known. An options object gives its keys.
 * `AsNamed<["a", "...r"], [1, 2, 3]>` gives `{ a: 1; r: [2, 3] }`.
 */
export type AsNamed<Names, Given, Done = {}> = Given extends []
  ? Flattened<Done>
  : Names extends [`...${infer Rest}`]
    ? Flattened<Done & { [Name in Rest]: Given }>
    : [Names, Given] extends [[infer Name, ...infer LaterNames], [infer Value, ...infer Later]]
      ? Name extends string[]
        ? Flattened<Done & KeysGiven<Name, Value>>
        : AsNamed<LaterNames, Later, Done & { [Key in Bare<Name> & string]: Value }>
      : Names extends []
        ? Flattened<Done>
        : false;

/** Options of type `any`, or that are not typed yet, are taken to have the required keys. */
type KeysGiven<Keys extends string[], Options> =
  IsUnchecked<Options> extends true
    ? { [Key in RequiredName<[Keys]> & string]: Options }
    : Options extends undefined
      ? {}
      : Options;

/**
 * The names that a list of values closes. An options object closes all its keys, and a rest stays open.
 * `ClosedBy<["a", "...r"], [1, 2]>` gives `"a"`.
 */
export type ClosedBy<Names, Given, Done = never> = [Names, Given] extends [
  [infer Name, ...infer LaterNames],
  [unknown, ...infer Later],
]
  ? Name extends string[]
    ? Done | Name[number] | Bare<Name[number]>
    : Name extends RestSpelling
      ? Done
      : ClosedBy<LaterNames, Later, Done | Bare<Name>>
  : Done;

/**
 * A verdict on `AsNamed<Names, Given>`, as one on the list. An options object must hold the required keys, and no
 * unknown one. `AsListVerdict<["a", "b"], [1, 2], [0], { a: 1 }>` gives `[1]`.
 */
export type AsListVerdict<Names extends Spelling[], Args extends unknown[], Given, Verdict> = ProblemOr<
  AsNamed<Names, Given> extends object ? OptionsProblem<Names, Args, Given> : UnknownCount,
  Verdict extends Refused<infer Sentence>
    ? Sentence
    : {
        [Index in keyof Given]: Names extends [...unknown[], `...${infer Rest}`]
          ? Index extends keyof Names
            ? Names[Index] extends RestSpelling
              ? ItemOr<Verdict[Rest & keyof Verdict]>
              : Verdict[Bare<Names[Index]> & keyof Verdict]
            : ItemOr<Verdict[Rest & keyof Verdict]>
          : Names[Index & keyof Names] extends string[]
            ? | Documented<Names, Args, OptionsIn<Verdict, PositionalNames<Names>>>
              | Extract<Given[Index], undefined>
            : Verdict[Bare<Names[Index & keyof Names]> & keyof Verdict];
      }
>;

type OptionsIn<Verdict, Positional extends unknown[]> = Verdict extends unknown
  ? { [Key in keyof Verdict as Exclude<Key, Bare<Positional[number]>>]: Verdict[Key] }
  : never;

/** `OptionsProblem<[["k"]], [{ k: 1 }], [{}]>` gives `"Missing name: k."`. */
type OptionsProblem<Names extends Spelling[], Args extends unknown[], Given> = Names extends [
  ...infer Before,
  infer Keys extends string[],
]
  ? Given extends [...Retyped<Before, unknown>, infer Options]
    ? KeysGiven<Keys, Options> extends infer Values
      ? [Values] extends [object]
        ? ProblemOr<
            UnknownProblem<[Keys], [OptionsOf<Names, Args>], AsName<KeysIn<Values>>>,
            PresenceProblem<[Keys], Values, AsName<KeysIn<Values>>, "always">
          >
        : OpaqueProblem
      : never
    : never
  : never;

type UnknownCount = "A spread of unknown length hides which parameters are given.";
