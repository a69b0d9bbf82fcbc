// A step by position on a keyed function. It is the step by name with the same values.

import type { AsListVerdict, AsNamed, ClosedBy, Fires, UnknownCount } from "../../names/positions.js";
import type { AfterKeyed, KeyedValuesVerdict } from "./by-name.js";
import type { KeyedState } from "./invocation.js";
import type { CommonArgs } from "./matching.js";

export type KeyedListVerdict<State extends KeyedState, Given, When> =
  AsNamed<State["names"], Given> extends infer Values extends object
    ? AsListVerdict<
        State["names"],
        CommonArgs<State>,
        Given,
        KeyedValuesVerdict<State, Values, Fires<State["names"], ClosedBy<State["names"], Given>, When>>
      >
    : UnknownCount;

export type AfterKeyedList<State extends KeyedState, Given, When> = AfterKeyed<
  State,
  AsNamed<State["names"], Given>,
  ClosedBy<State["names"], Given>,
  When
>;
