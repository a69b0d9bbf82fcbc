// An invocation as a React component, with React's own JSX types.

import { createElement } from "react";
import { expect, test } from "vitest";
import { params, plain } from "invocations";
import { compile } from "./support/compiler.js";

const PRELUDE = `import { params, plain } from "invocations";
const greeting = params("word", ["name"]).build((word: string, { name }: { name: string }) => <b>{word + name}</b>);
const Hello = plain(greeting("hi"));
`;

const errorsOf = (code) =>
  compile({ "view.tsx": PRELUDE + code }, { jsx: 4, lib: ["lib.es2022.d.ts", "lib.dom.d.ts"] }).errors.map(
    ({ at }) => at,
  );

test("plain makes a component that takes key, and whose props are checked", () => {
  expect(errorsOf('<Hello key="a" name="Al" />;')).toEqual([]);
  expect(errorsOf("<Hello name={1} />;")).toEqual(["name"]);
  expect(errorsOf("<Hello />;")).toEqual(["Hello"]);
});

test("a handler that lacks more than the event is refused", () => {
  const handler = 'const choose = params("id", "event").build((id: number, event: { type: string }) => {});';
  expect(errorsOf(`${handler} <a onClick={choose(1)} />;`)).toEqual([]);
  expect(errorsOf(`${handler} <a onClick={choose} />;`)).toEqual(["{choose}"]);
});

test("it renders from props that have more than it takes", () => {
  const Hello = plain(params("word", ["name"]).build((...args) => args)("hi"));
  const { type, props } = createElement(Hello, { key: "a", name: "Al" }, "child");
  expect(type(props, undefined)).toEqual(["hi", { name: "Al" }]);
});
