import { checkLines } from "../../../test/support/linting.js";
import { KNOWN_KEYS, UNKNOWN_KEYS } from "../../../test/support/typed-cases.js";

checkLines("safe-callback", KNOWN_KEYS, UNKNOWN_KEYS);
