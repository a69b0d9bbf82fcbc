// A user's module, for the tests that mock one whole.

import { params } from "invocations";

export const pay = params("to", "cents").build((to, cents) => `paid ${to} ${cents}`);
