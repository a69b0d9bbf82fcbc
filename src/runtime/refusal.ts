// The one way in which a step or a declaration is refused at run time.

import { namesOf } from "./declaration.js";
import { DuplicateArgumentsError } from "./errors.js";
import type { InvocationError } from "./errors.js";
import { bindable } from "./layout.js";
import type { Layout } from "./layout.js";
import { list, quote, quoteWithHint, title, validNames } from "./wording.js";

/** Throws an error that gives the function, the problem, the offending names and the valid ones. */
export function refuse(
  Class: typeof InvocationError,
  layout: Layout,
  problem: string,
  names: readonly string[] = [],
  advice: string = "",
): never {
  const valid = namesOf(bindable(layout));
  // Only a name that is unknown can be a slip.
  const shown = list(names, (name) =>
    Class === DuplicateArgumentsError || valid.includes(name) ? quote(name) : quoteWithHint(name, valid),
  );
  throw new Class(
    `${title(layout.declaration.name)}: ${problem}${shown && ": " + shown}. ${validNames(valid)}${advice}`,
    names,
  );
}
