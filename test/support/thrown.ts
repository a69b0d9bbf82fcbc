import { expect } from "vitest";

/** Runs `action`, expects it to throw a `Class`, and gives the error. */
export function thrown(Class, action) {
  try {
    action();
  } catch (error) {
    expect(error).toBeInstanceOf(Class);
    return error;
  }
  return expect.unreachable(`No ${Class.name} was thrown`);
}
