// Finds the signature of a function value, or says why it has none.

import { hasState, stateShownBy } from "../../runtime/invocation.js";
import { remaining } from "../../runtime/layout.js";
import { title } from "../../runtime/wording.js";
import { EXPECTED_FUNCTION } from "../../runtime/clauses.js";
import { ReflectionError } from "./error.js";
import { readSource } from "./source.js";
import type { Reading, Signature } from "./source.js";

const readings = new WeakMap<object, Reading>();

/** A proxy or a class may make anything of `name`, and may throw. */
export function nameOf(fn: unknown): string {
  try {
    const { name } = fn as { name: unknown };
    return typeof name === "string" ? name : "";
  } catch {
    return "";
  }
}

export const unreadable = (fn: unknown, cause: string, names?: string[]): ReflectionError =>
  new ReflectionError(`${title(nameOf(fn))}: ${cause}. Declare its names with params.`, names);

function whyUnreadable(fn: unknown, source: string): string {
  if (!/\[native code\]\s*\}\s*$/.test(source)) return "Its source uses syntax that the parser does not know";
  if (nameOf(fn).startsWith("bound ")) return "A bound function has no source";
  // Engines print a proxy as a native function without a name.
  return /^function\s*\(/.test(source)
    ? "A proxy, or a native function without a name, has no source"
    : "A native function has no source";
}

/** Reads `fn`. `heir` is the class that asked, if `fn` is one that it extends. */
export function read(fn: unknown, heir: unknown = fn): Reading {
  if (typeof fn !== "function")
    throw new ReflectionError(`${EXPECTED_FUNCTION}, but its type is ${fn === null ? "null" : typeof fn}.`);
  const cached = readings.get(fn);
  if (cached) return cached;
  const source = Function.prototype.toString.call(fn);
  const reading = readSource(source);
  if (!reading) {
    const inherited = heir === fn ? "" : `It inherits the constructor of ${title(nameOf(fn))}. `;
    throw unreadable(heir, inherited + whyUnreadable(fn, source));
  }
  readings.set(fn, reading);
  return reading;
}

export function signatureOf(fn: unknown, heir: unknown = fn): Signature {
  if (hasState(fn)) {
    const parameters = remaining(stateShownBy(fn).layout);
    return { parameters, endsInObject: parameters.some(({ key }) => key) };
  }
  const { signature } = read(fn, heir);
  if (signature) return signature;
  const parent: unknown = Object.getPrototypeOf(fn);
  // That is `class extends null`.
  return parent === Function.prototype ? { parameters: [], endsInObject: false } : signatureOf(parent, heir);
}
