// Names as `params` spells them.

/** A name with its marker, or the keys of an options object. */
export type Spelt = string | readonly string[];

export const isKeys = (spelt: Spelt | undefined): spelt is readonly string[] => typeof spelt === "object";

export const isRest = (spelt: Spelt): boolean => !isKeys(spelt) && spelt.startsWith("...");

export const bareName = (spelt: string): string => spelt.replace(/^\.\.\.|\?$/, "");

export const isRequired = (spelt: Spelt): boolean =>
  isKeys(spelt) ? spelt.some(isRequired) : spelt === bareName(spelt);

/** `list`, if each of its items is known. */
export const allKnown = <Item>(list: readonly (Item | undefined)[]): Item[] | undefined =>
  list.includes(undefined) ? undefined : (list as Item[]);

/**
 * A function's parameters as they would be declared. One that has no name, such as a pattern, is spelt `""`
 * or `"?"`.
 */
export type Signature = readonly Spelt[];

/**
 * The keys of a pattern: what `written` has, under the optionality that `types` gives, and then any other
 * that is required.
 */
export function keysWithTypes(
  written: readonly string[],
  types: ReadonlyMap<string, { optional: boolean }>,
): string[] {
  const keys = written
    .filter((key) => !isRest(key))
    .map((key) => {
      const type = types.get(bareName(key));
      return type ? bareName(key) + (type.optional ? "?" : "") : key;
    });
  const others = [...types]
    .filter(([name, { optional }]) => !optional && !keys.includes(name))
    .map(([name]) => name);
  return [...keys, ...others, ...written.filter(isRest)];
}
