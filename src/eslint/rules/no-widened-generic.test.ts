import { SETTLED, WIDENED } from "../../../test/support/typed-cases.js";
import { checkLines } from "../../../test/support/linting.js";

checkLines("no-widened-generic", SETTLED, WIDENED);
