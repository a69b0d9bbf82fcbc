// A sweep is compiled in batches, since the compiler's memory grows with each call in a file.

import { IS_FULL } from "../support/sweep.js";

/**
 * `items` in `count` lists, dealt out in turn so that each list is a fair sample. A quick run takes only the first. So
 * it compiles a file that a full run compiles too, and must find the same outcomes.
 */
export const dealt = (items, count) =>
  Array.from({ length: IS_FULL ? count : 1 }, (_, batch) =>
    items.filter((_, index) => index % count === batch),
  );
