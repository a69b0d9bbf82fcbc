// Names as `params` spells them.

/** The keys of an options object. They are a guess if no type says which of them are optional. */
export type Keys = readonly string[] & { readonly isGuess?: boolean };

/** A name with its marker, or the keys of an options object. */
export type Spelt = string | Keys;

export const isKeys = (spelt: Spelt | undefined): spelt is Keys => typeof spelt === "object";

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
  hasDefault: boolean,
): Keys {
  const keys = written
    .filter((key) => !isRest(key))
    .map((key) => {
      const type = types.get(bareName(key));
      return bareName(key) + ((type?.optional ?? (hasDefault || !isRequired(key))) ? "?" : "");
    });
  const others = [...types]
    .filter(([name, { optional }]) => !optional && !keys.includes(name))
    .map(([name]) => name);
  const isGuess = keys.some((key) => !types.has(bareName(key)));
  return Object.assign([...keys, ...others, ...written.filter(isRest)], { isGuess });
}
