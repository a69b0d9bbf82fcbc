// The batches of each sweep.

import { corpus, generated, services } from "./sweeps/applications.js";
import { closures } from "./sweeps/closures.js";
import { keys } from "./sweeps/keys.js";
import { libraries } from "./sweeps/libraries.js";
import { overloads } from "./sweeps/overloads.js";
import { refusals } from "./sweeps/refusals.js";

const BATCHES = { closures, corpus, generated, keys, libraries, overloads, refusals, services };

/** The older compilers take six times as long, so they get only a share of the largest sweeps. */
const MOST_BATCHES_BEFORE_7 = 8;

export const batchesOf = async (sweep, version) =>
  (await BATCHES[sweep]()).slice(0, version === "7" ? Infinity : MOST_BATCHES_BEFORE_7);
