// Prints the tables of docs/performance.md. Name a part to run only that: runtime, names, lint, compiler, service or
// bundle.

import console from "node:console";
import { cpus } from "node:os";
import process from "node:process";
import { bundle } from "./bundle.js";
import {
  GENERIC_STEP_NAMES,
  GENERIC_STYLES,
  genericResults,
  instantiations,
  instantiationsForType,
  instantiationsOfKind,
  instantiationsOfStep,
  KIND_NAMES,
  LARGE_TYPES,
  scale,
  stepsOnUnion,
} from "./compiler.js";
import { measureLint } from "./lint.js";
import { OWNERS, wrongCalls, wrongVersions } from "./mistakes.js";
import { measureNames } from "./names.js";
import { measureRuntime } from "./runtime.js";
import { instantiationsOfService, instantiationsOfUse, USES } from "./service.js";
import { PEERS } from "./subjects.js";

const STYLES = ["F.Curry", "by position", "by name"];

function table(head, rows) {
  console.log(
    [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n") + "\n",
  );
}

const whole = (value) => (value === undefined ? "" : Math.round(value).toLocaleString("en"));

const cell = ({ instantiations, seconds, megabytes }) =>
  `${whole(instantiations)}; ${seconds.toFixed(2)} s; ${whole(megabytes)} MB`;

const parts = {
  async runtime() {
    const { times, memory } = await measureRuntime();
    const names = Object.keys(memory);
    const rows = Object.entries(times).map(([title, { invocations, ...others }]) => {
      const { peers = [], at = title } = PEERS[title.split(",")[0]] ?? {};
      const [peer] = peers.toSorted((one, other) => times[at][one] - times[at][other]);
      const figures = (entries) => entries.map(([name, time]) => `${name} ${whole(time)}`).join("; ");
      return [
        title,
        whole(invocations),
        peer ? figures([[peer, times[at][peer]]]) : "",
        peer ? (invocations / times[at][peer]).toFixed(2) : "",
        figures(Object.entries(others).filter(([name]) => name !== peer)),
      ];
    });
    table(["case, parameters", "ns", "peer", "ratio", "others"], rows);
    table(
      ["bytes", ...names],
      [
        ["held with one of three bound", ...names.map((name) => whole(memory[name].held))],
        ["left by a million steps", ...names.map((name) => whole(memory[name].left))],
      ],
    );
  },

  async names() {
    const rows = await measureNames([100, 1000, 10_000]);
    table(
      ["names in one step", "ns for each"],
      rows.map((row) => row.map(whole)),
    );
  },

  lint() {
    const rows = measureLint().map(({ title, without, with: withRules }) => [
      title,
      whole(without),
      whole(withRules),
      (withRules / without).toFixed(2),
    ]);
    table(["ms", "without the rules", "with them", "ratio"], rows);
  },

  compiler() {
    const rows = [3, 8, 16, 32].flatMap((size) => {
      const [peer, ...ours] = STYLES.map((style) => instantiations(style, size));
      return ["first", "further"].map((which) => [
        `${size}, ${which}`,
        whole(peer[which]),
        ...ours.map((cost) => `${whole(cost[which])} (${(cost[which] / peer[which]).toFixed(2)})`),
      ]);
    });
    table(["instantiations: parameters, function", ...STYLES], rows);
    const both = ({ first, further }) => `${whole(first)}; ${whole(further)}`;
    table(
      ["kind: first; further", ...STYLES.slice(1)],
      KIND_NAMES.map((kind) => [
        kind,
        ...STYLES.slice(1).map((style) => both(instantiationsOfKind(style, kind))),
      ]),
    );
    table(
      ["generic step", "first; further"],
      GENERIC_STEP_NAMES.map((name) => [name, both(instantiationsOfStep(name))]),
    );
    table(
      ["item type", "more instantiations"],
      Object.entries(LARGE_TYPES).map(([name, type]) => [name, whole(instantiationsForType(type))]),
    );
    table(
      ["a union of 500 objects, on TypeScript 7", "instantiations"],
      [
        ["with a name", whole(stepsOnUnion(true).instantiations)],
        ["written in place", whole(stepsOnUnion(false).instantiations)],
      ],
    );
    table(
      ["declarations", ...STYLES],
      [1, 100, 1000].map((count) => [whole(count), ...STYLES.map((style) => cell(scale(style, count)))]),
    );
    table(
      ["", ...GENERIC_STYLES],
      [["200 generic results", ...GENERIC_STYLES.map((style) => cell(genericResults(style)))]],
    );
  },

  service() {
    table(
      ["for one more entity", "right", "wrong", "ratio"],
      Object.keys(USES).map((name) => {
        const [right, wrong] = ["right", "wrong"].map((value) => instantiationsOfUse(name, value));
        return [`\`${name}\``, whole(right), whole(wrong), (wrong / right).toFixed(2)];
      }),
    );
    table(
      ["entities", "arrow functions", "steps", "ratio"],
      [1, 10].map((entities) => {
        const [arrows, steps] = ["arrow", "step"].map((form) => instantiationsOfService(entities, form));
        return [entities, whole(arrows), whole(steps), (steps / arrows).toFixed(1)];
      }),
    );
    table(
      ["wrong calls of `maxSatisfying`", "TypeScript 5.9", "TypeScript 7"],
      [1, 35].map((count) => [count, ...["5.9", "7"].map((version) => cell(wrongVersions(count, version)))]),
    );
    const calls = wrongCalls(OWNERS).sort((one, other) => one.instantiations - other.instantiations);
    table(
      ["wrong calls of semver, RxJS and timers", "median", "most"],
      [
        [
          whole(calls.length),
          ...[calls[calls.length >> 1], calls.at(-1)].map((call) => whole(call.instantiations)),
        ],
      ],
    );
  },

  bundle() {
    const imports = [
      '{ params } from "invocations"',
      '* from "invocations"',
      '* from "invocations/fp-ts"',
      '* from "invocations/reflect"',
      '{ curry } from "ramda"',
      '{ default } from "lodash/curry.js"',
      '{ default } from "just-curry-it"',
    ];
    table(
      ["import", "bytes"],
      imports.map((text) => [`\`${text}\``, whole(bundle(`export ${text}`).bytes)]),
    );
  },
};

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}\n`);
const asked = process.argv.slice(2);
for (const name of asked.length ? asked : Object.keys(parts)) {
  if (!Object.hasOwn(parts, name))
    throw new Error(`No part "${name}". The parts are ${Object.keys(parts).join(", ")}.`);
  await parts[name]();
}
