// Text for messages. Names can come from outside input, so all of it is bounded and escaped.

import { VALID_NAMES } from "./clauses.js";

const clip = (text: string): string => (text.length > 48 ? text.slice(0, 48) + "..." : text);

/** `text` in quotes and cut short, with whatever could break a line or drive a terminal escaped. */
export const quote = (text: string): string =>
  JSON.stringify(clip(text)).replace(
    /[\p{C}\u2028\u2029]/gu,
    (char) => `\\u{${char.codePointAt(0)!.toString(16)}}`,
  );

/** The same without the quotes. */
export const printable = (text: string): string => quote(text).slice(1, -1);

/** What messages call a function. */
export const title = (name: string): string => printable(name || "anonymous");

/** Joins the first `limit` items with commas, and counts the others. */
export const list = <Item>(
  items: readonly Item[],
  show: (item: Item) => string,
  limit: number = 32,
): string =>
  items.slice(0, limit).map(show).join(", ") +
  (items.length > limit ? `, ... ${items.length - limit} more` : "");

/**
 * Quotes `name` with its nearest valid name: the one with the fewest letters added, dropped or
 * changed, in any order and case, if those are at most a third of it.
 */
export const quoteWithHint = (name: string, valid: readonly string[]): string => {
  let fewest = (name.length + 1) / 3;
  let hint = "";
  for (const other of valid) {
    const unmatched = [...clip(name).toLowerCase()].reduce(
      (rest, letter) => rest.replace(letter, ""),
      other.toLowerCase(),
    ).length;
    const slips = unmatched + Math.max(0, name.length - other.length);
    if (slips < fewest) {
      fewest = slips;
      hint = ` (did you mean ${quote(other)}?)`;
    }
  }
  return quote(name) + hint;
};

export const validNames = (valid: readonly string[]): string =>
  `${VALID_NAMES}: ${list(valid, quote) || "none"}.`;
