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

export function blockNames(name: string, repeats: boolean): BlockNames {
  const camel = camelCase(name);
  const keys = [camel, ...singularsOf(camel)];
  return { keys, item: (repeats && keys[1]) || camel, repeats };
}

/** The names by which tags may refer to a block's item. */
export function itemNames({ keys, item, repeats }: BlockNames): readonly string[] {
  return repeats && keys.length > 1 ? keys.slice(1) : [item];
}
