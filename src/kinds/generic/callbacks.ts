// What a step on a generic function offers: the widened types, with the callbacks typed by the other values.

import type { Bare } from "../../names/spelling.js";
import type { TakesCallback, WithTypedCallbacks } from "../../search/callbacks.js";
import type { GateOn, OrIfGeneric } from "../../toolkit/deferred.js";
import type { AnySignature } from "../../toolkit/signatures.js";
import type { AsCalled, HeldBy, Holding } from "./held.js";
import type { GenericState } from "./invocation.js";

/** Whether there is anything to go by, and a callback to type. */
type NeedsTyping<State extends GenericState, Values, Wide> = [keyof (HeldBy<State> & Values)] extends [never]
  ? false
  : true extends TakesCallback<Wide>
    ? true
    : false;

type TypedIfNeeded<State extends GenericState, Values, Name, Wide> = OrIfGeneric<
  NeedsTyping<State, Values, Wide> extends true
    ? WithTypedCallbacks<
        State["fn"],
        State["declared"],
        AsCalled<State["fn"], State["declared"], Holding<State, Values>>,
        Name,
        Wide
      >
    : Wide,
  Wide,
  GateOn<State>
>;

/** `Table` has the widened type of each name. `never` stands for a callback among `Values`. */
export type TypedNames<State extends GenericState, Values, Table> = Table extends unknown
  ? { [Name in keyof Table]: TypedIfNeeded<State, Values, Name, Table[Name]> }
  : never;

/** The same for the parameters that remain. */
export type TypedArgs<State extends GenericState, Values, Args = State["args"], Names = State["names"]> = [
  keyof (HeldBy<State> & Values),
] extends [never]
  ? Args
  : {
      [Index in keyof Args]: Index extends keyof Names & `${number}`
        ? Names[Index] extends string
          ? TypedIfNeeded<State, Values, Bare<Names[Index]>, Args[Index]>
          : TypedOptions<State, Values, Args[Index]>
        : Args[Index];
    };

type TypedOptions<State extends GenericState, Values, Options> = Options extends object
  ? [Extract<Options[keyof Options], AnySignature>] extends [never]
    ? Options
    : TypedNames<State, Values, Options>
  : Options;
