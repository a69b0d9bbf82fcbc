// Reads and writes the record. In memory it is a list of rows, one for each sweep, call, form and compiler.

export const RECORD = "test/record/record.txt";

const PREFACE = `Every call whose outcome through the library is not that of the direct call.
"npm run record" writes this file, and CONTRIBUTING.md says how to read it.`;

/** The rows in the text of a record. */
export function parsed(text) {
  return text
    .split(/^## /m)
    .slice(1)
    .flatMap((section) => {
      const [sweep, ...entries] = section.trimEnd().split("\n\n");
      return entries.flatMap((entry) =>
        [...entry.matchAll(/^ {2}(.*?): (.*) \[(.*)\]\n {4}direct: (.*)\n {4}step: {3}(.*)/gm)].flatMap(
          ([, outcome, forms, versions, direct, step]) =>
            forms.split(", ").flatMap((form) =>
              versions.split(", ").map((version) => ({
                sweep,
                title: entry.split("\n")[0],
                outcome,
                form,
                version,
                direct,
                step,
              })),
            ),
        ),
      );
    });
}

/** `[key, rows]` for each key that `keyOf` gives, in alphabetical order. */
function grouped(rows, keyOf) {
  const groups = new Map();
  for (const row of rows) groups.set(keyOf(row), [...(groups.get(keyOf(row)) ?? []), row]);
  return [...groups].sort(([one], [other]) => (one < other ? -1 : 1));
}

const listed = (values) => [...new Set(values)].sort().join(", ");

/** The lines for one call. Forms and compilers that have the same outcome and the same types share theirs. */
function outcomesOf(rows) {
  return grouped(rows, ({ outcome, direct, step }) => [outcome, direct, step].join("\n")).flatMap(
    ([, alike]) => {
      const versionsOf = ({ form }) =>
        listed(alike.filter((row) => row.form === form).map((row) => row.version));
      const [{ outcome, direct, step }] = alike;
      return grouped(alike, versionsOf).flatMap(([versions, shared]) => [
        `  ${outcome}: ${listed(shared.map(({ form }) => form))} [${versions}]`,
        `    direct: ${direct}`,
        `    step:   ${step}`,
      ]);
    },
  );
}

/** The text of a record with these rows. It does not depend on their order. */
export function printed(rows, preface = PREFACE) {
  const sections = grouped(rows, ({ sweep }) => sweep).flatMap(([sweep, ofSweep]) => [
    `## ${sweep}`,
    ...grouped(ofSweep, ({ title }) => title).map(([title, ofCall]) =>
      [title, ...outcomesOf(ofCall)].join("\n"),
    ),
  ]);
  return `${[preface, ...sections].join("\n\n")}\n`;
}
