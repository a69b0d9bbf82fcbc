// The invocation that the names make of a function with one generic signature.

import type { Equals } from "ts-toolbelt/out/Any/Equals.js";
import type { AnyInvocation } from "../plain/invocation.js";
import type { DropIn } from "./invocation.js";

export type WithDirectCall<Direct, Widened, Steps> = unknown extends Direct
  ? Steps
  : Equals<Direct, Widened> extends 1
    ? Steps
    : Steps extends AnyInvocation
      ? DropIn<Direct, Steps>
      : Steps;
