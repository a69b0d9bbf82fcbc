import { FINISHED, UNFINISHED } from "../../test/support/typed-cases.js";
import { checkLines } from "../../test/support/linting.js";

checkLines("no-unfinished-call", FINISHED, UNFINISHED);
