// The names of a block and of its items.
import { pluralize } from "#packages";
import { camelCase, withLastWord } from "../../shapes/names.js";
import type { BlockNames } from "./bindings.js";

/** Returns `lineItem` for `lineItems`, and `salesPerson` for `salesPeople`. */
export function singular(name: string): string {
  return withLastWord(name, (word) => pluralize().singular(word) || word);
}

/** The endings of plurals, each with those that its singular may have. */
const ENDINGS = Object.entries({
  s: [""],
  es: ["", "is"],
  ies: ["y", "ey"],
  ves: ["f", "fe"],
  ices: ["ex", "ix"],
  i: ["us", "o"],
  a: ["um", "on"],
  ae: ["a"],
  men: ["man"],
});

/**
 * Returns every name whose plural is `name`, starting with the usual one. A dictionary cannot choose between `cookie`
 * and `cooky`, or `base` and `basis`, so the user's own names decide. A name that is its own singular has none: `news`
 * is not the plural of `new`.
 */
function singularsOf(name: string): string[] {
  const usual = singular(name);
  if (usual === name) return [];
  const others = ENDINGS.flatMap(([plural, endings]) =>
    name.endsWith(plural) ? endings.map((ending) => name.slice(0, -plural.length) + ending) : [],
  );
  const fits = (other: string): boolean => withLastWord(other, (word) => pluralize().plural(word)) === name;
  return [...new Set([usual, ...others.filter(fits)])];
}

/** pluralize tries dozens of patterns on each word, and an app uses the same few names again and again. */
const keysByName = new Map<string, readonly string[]>();
/** Untrusted templates can have any number of names, of any length. */
const REMEMBERED = { names: 2000, length: 100 };

export function blockNames(name: string, repeats: boolean): BlockNames {
  const camel = camelCase(name);
  let keys = keysByName.get(camel);
  if (!keys) {
    // A long slice of a string keeps the whole string in memory, so the name is copied out of its template.
    const copy = [...camel].join("");
    keys = [copy, ...singularsOf(copy)];
    if (keysByName.size === REMEMBERED.names) keysByName.clear();
    if (copy.length <= REMEMBERED.length) keysByName.set(copy, keys);
  }
  return { keys, item: (repeats && keys[1]) || camel, repeats };
}

/** The names by which tags may refer to a block's item. */
export function itemNames({ keys, item, repeats }: BlockNames): readonly string[] {
  return repeats && keys.length > 1 ? keys.slice(1) : [item];
}
