// A step by position on a generic function. It is the step by name with the same values.

import type { AsListVerdict, AsNamed, ClosedBy, Fires, UnknownCount } from "../../names/positions.js";
import type { AfterValues, ValuesVerdict } from "./by-name.js";
import type { GenericState } from "./invocation.js";

export type GenericListVerdict<State extends GenericState, Given, When> =
  AsNamed<State["names"], Given> extends infer Values extends object
    ? AsListVerdict<
        State["names"],
        State["args"],
        Given,
        ValuesVerdict<State, Values, Fires<State["names"], ClosedBy<State["names"], Given>, When>>
      >
    : UnknownCount;

export type AfterGenericList<State extends GenericState, Given, When> = AfterValues<
  State,
  AsNamed<State["names"], Given>,
  ClosedBy<State["names"], Given>,
  When
>;
