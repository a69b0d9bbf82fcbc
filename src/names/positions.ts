// Between values by position and the same values by name.

import type { IsUnchecked } from "../toolkit/inference.js";
import type { ProblemOr, Refused } from "../toolkit/refusal.js";
import type { Drop, Retyped, Tail } from "../toolkit/tuple.js";
import type { Flattened, KeysIn, TrueIfUnion } from "../toolkit/union.js";
import type { OptionsOf } from "./options.js";
import type {
  AsName,
  Bare,
  DeclaredName,
  OptionalSpelling,
  PositionalNames,
  RequiredName,
  RestSpelling,
  Spelling,
} from "./spelling.js";
import type { Firing, OpaqueProblem, PresenceProblem, UnknownProblem } from "./verdict.js";

/** An entry of `Names` that a call may leave out. */
export type SpareSpelling = OptionalSpelling | RestSpelling | (OptionalSpelling | RestSpelling)[];

/**
 * One element for each argument that a call needs to fire. `NeededCount<["a?", "b", "c?"]>` gives `[unknown, unknown]`.
 */
export type NeededCount<Names> = Names extends [...infer Before, infer Last]
  ? Last extends SpareSpelling
    ? NeededCount<Before>
    : Retyped<[...Before, Last], unknown>
  : [];

/** The argument lists that `partial` takes. `PartialCounts<["a", "...b"]>` gives `[unknown?, ...unknown[]]`. */
export type PartialCounts<Names extends unknown[]> = Names extends [...infer Before, RestSpelling]
  ? [...Partial<Retyped<Before, unknown>>, ...unknown[]]
  : Partial<Retyped<Names, unknown>>;

/** The argument lists that fire. `CompleteCounts<["a", "b?"]>` gives `[unknown, unknown?]`. */
export type CompleteCounts<Names extends unknown[], Needed extends unknown[] = NeededCount<Names>> = [
  ...Needed,
  ...PartialCounts<Drop<Names, Needed>>,
];

/** The argument lists that a call takes. `CallCounts<["a", "b"]>` gives `[unknown, unknown?]`. */
export type CallCounts<Names extends unknown[]> =
  NeededCount<Names> extends [] ? PartialCounts<Names> : [unknown, ...PartialCounts<Tail<Names>>];

/** The argument lists that do not fire, or `[]`. `PrefixCounts<["a", "b", "c", "d?"]>` gives `[unknown, unknown?]`. */
export type PrefixCounts<Names> =
  NeededCount<Names> extends [unknown, ...infer Between, unknown] ? [unknown, ...Partial<Between>] : [];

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
              ? ElementIn<Verdict[Rest & keyof Verdict]>
              : Verdict[Bare<Names[Index]> & keyof Verdict]
            : ElementIn<Verdict[Rest & keyof Verdict]>
          : Names[Index & keyof Names] extends string[]
            ? OptionsIn<Verdict, PositionalNames<Names>> | Extract<Given[Index], undefined>
            : Verdict[Bare<Names[Index & keyof Names]> & keyof Verdict];
      }
>;

type ElementIn<List> = List extends readonly unknown[] ? List[number] : List;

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

/**
 * The list that the function would get, with `Open` for each name that has no value. Where that is `undefined`, as
 * in a call that fires, such a key is left out. `Placed<["a", "b", "...r"], { b: 2; r: [3] }, never>` gives
 * `[never, 2, 3]`.
 */
export type Placed<Names, Values, Open, Done extends unknown[] = [], Seen = never> = Names extends [
  infer Name,
  ...infer Later,
]
  ? Name extends string[]
    ? [...Done, PlacedKeys<Name, Omit<Values, Seen & string>, Open>]
    : Name extends `...${infer Rest}`
      ? Rest extends keyof Values
        ? [...Done, ...RestValues<Values[Rest]>]
        : Done
      : Placed<
          Later,
          Values,
          Open,
          [...Done, Bare<Name> extends keyof Values ? Values[Bare<Name>] : Open],
          Seen | Bare<Name>
        >
  : Done;

/** The value of a rest name, as arguments. `RestValues<readonly 1[] | undefined>` gives `1[]`. */
export type RestValues<Value> = 0 extends 1 & Value
  ? Value[]
  : [Value] extends [never]
    ? []
    : [Value] extends [readonly unknown[]]
      ? TrueIfUnion<Value> extends never
        ? [...Value]
        : Value[number][]
      : [Value] extends [undefined]
        ? []
        : Extract<Value, readonly unknown[]>[number][];

type PlacedKeys<Keys extends string[], Values, Open> = Flattened<
  Values &
    ([Open, undefined] extends [undefined, Open]
      ? unknown extends Open
        ? { [Key in Exclude<DeclaredName<[Keys]>, keyof Values> & string]: Open }
        : {}
      : { [Key in Exclude<DeclaredName<[Keys]>, keyof Values> & string]: Open })
>;

/** `Names` up to the last one that is among `Bound`. `UpToLast<["a", "b", "c"], "b">` gives `["a", "b"]`. */
export type UpToLast<Names, Bound> = Names extends [...infer Before, infer Last]
  ? (Last extends string[] ? Exclude<Bound, Bare<Before[number]>> : Bare<Last> & Bound) extends never
    ? UpToLast<Before, Bound>
    : Names
  : [];

/** Whether a step that closes `Bound` runs the function. `Fires<["a", "b?"], "a", "when ready">` gives `"always"`. */
export type Fires<Names extends Spelling[], Bound, When> = When extends "when ready"
  ? [RequiredName<Names>] extends [Bound]
    ? "always"
    : "never"
  : When & Firing;
