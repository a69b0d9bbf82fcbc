// The four ways to validate input, each as one that gives a promise of the function's arguments.

import { tryInvoke, tryInvokeAsync } from "../../src/fp-ts.js";
import { params, validated, validatedAsync } from "../../src/index.js";

const settled = (either) => either.right ?? Promise.reject(either.left);

export const ENTRIES = Object.entries({
  validated,
  validatedAsync,
  tryInvoke:
    (...setUp) =>
    (...input) =>
      settled(tryInvoke(...setUp)(...input)),
  tryInvokeAsync:
    (...setUp) =>
    async (...input) =>
      settled(await tryInvokeAsync(...setUp)(...input)()),
});

export const echo = (...args) => args;

/** Each takes the names, their schemas, the input and the options. */
export function through(make) {
  const run = async (names, schemas, input, options) =>
    make(params(...names).build(echo), schemas, options)(input);
  const issues = (...args) =>
    run(...args).then(
      () => [],
      (error) => error.issues ?? Promise.reject(error),
    );
  const kinds = async (...args) => (await issues(...args)).map(({ name, kind }) => `${name} ${kind}`);
  return { run, issues, kinds };
}
