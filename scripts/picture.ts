// Draws docs/editor.svg from the language service's real answers: `npm run picture`.

import { writeFileSync } from "node:fs";
import process from "node:process";
import { compile } from "../test/support/compiler.js";
import { editor } from "../test/support/editor.js";

const PRELUDE = `import { params } from "invocations";
const send = params("to", "cents", "urgent").build((to: string, cents: number, urgent: boolean) => true);`;

const [WIDTH, LINE, LETTER, MARGIN] = [900, 22, 7.8, 20];

const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

const wrapped = (text) => text.match(/\S.{0,94}(?= |$)/g);

/** Each line of code has a `^` at the cursor, and the lines that the editor shows there. */
function scenes() {
  const { completions, hover } = editor(PRELUDE);
  const [completed, hovered] = [
    'send("al").with({ ^ });',
    "const ^tip = send.with({ cents: 5, urgent: false });",
  ];
  const wrong = "send.with({ ^cent: 5 });";
  const [error] = compile({ "picture.ts": `${PRELUDE}\n${wrong.replace("^", "")}` }).errors;
  return [
    { code: completed, shown: completions(completed).map(({ name }) => name), colour: "#569cd6" },
    { code: hovered, shown: wrapped(hover(hovered)), colour: "#808080" },
    { code: wrong, shown: wrapped(error.message), colour: "#f14c4c" },
  ];
}

export function picture() {
  const parts = [];
  let y = MARGIN;
  const write = (x, text) => parts.push(`<text x="${x}" y="${(y += LINE) - 6}">${escaped(text)}</text>`);
  write(MARGIN, PRELUDE.split("\n")[1]);
  for (const { code, shown, colour } of scenes()) {
    y += LINE / 2;
    write(MARGIN, code.replace("^", ""));
    const x = Math.round(MARGIN + code.indexOf("^") * LETTER);
    const width = Math.round(Math.max(...shown.map(({ length }) => length)) * LETTER) + 16;
    parts.push(
      `<rect x="${x}" y="${y}" width="${width}" height="${shown.length * LINE}" rx="4" fill="#2d2d30" stroke="${colour}"/>`,
    );
    for (const line of shown) write(x + 8, line);
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${y + MARGIN}" font-family="monospace" font-size="13" fill="#d4d4d4">
<rect width="100%" height="100%" rx="8" fill="#1e1e1e"/>
${parts.join("\n")}
</svg>
`;
}

if (process.argv.includes("--write")) writeFileSync("docs/editor.svg", picture());
