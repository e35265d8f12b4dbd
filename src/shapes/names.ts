// How names in a template map to names in code.

/** Members that the engine itself uses. This list never grows: new services go on the context. */
const RESERVED = ["props", "context", "setup", "cacheKey", "cacheDuration", "cacheOptions"] as const;
export type ReservedName = (typeof RESERVED)[number];

/** Returns the reason why a member with this name can never be a component, or undefined if it can. */
export function reasonByName(name: string): string | undefined {
  if (name.startsWith("_")) return 'private, as its name starts with "_"';
  if (RESERVED.includes(name as ReservedName)) return "a reserved name";
  return name in Object.prototype ? "a member of every object" : undefined;
}

/** The name of the method that replaces a getter when a tag has attributes. No tag can use this name directly. */
export function variantOf(getter: string): string {
  return `_${getter}()`;
}

/** The method of an open shape that handles unknown names. It receives a conditional's name with its `?`. */
export const FALLBACK = "_()";

export function camelCase(name: string): string {
  return name.includes("_") ? name.replace(/(?<=[^_])_([^_])/gu, (_, letter: string) => letter.toUpperCase()) : name;
}

/** The prop that an attribute or a slot of a `render` tag sets: `ariaLabel` for `aria-label` or `aria_label`. */
export function propName(name: string): string {
  return camelCase(name.replaceAll("-", "_"));
}

/** Changes the last word of a camelCase name, as a singular or a plural does. */
export function withLastWord(name: string, change: (word: string) => string): string {
  return name.replace(/\p{Lu}?[^\p{Lu}]+$/u, (word) => change(word));
}

/** The members that a name in a tag may stand for, in the order in which they are tried. */
export function candidates(name: string, predicate: boolean): string[] {
  const camel = camelCase(name);
  const plain = camel === name ? [name] : [name, camel];
  if (!predicate) return plain;
  const capital = camel.replace(/^./u, (letter) => letter.toUpperCase());
  return [...plain.map((spelling) => `${spelling}?`), `is${capital}`, `has${capital}`, ...plain];
}

/** The shortest way for a conditional to name a member: `admin?` for `isAdmin`. */
export function asPredicate(member: string): string {
  const bare = member.replace(/^(?:is|has)(\p{Lu})/u, (_, letter: string) => letter.toLowerCase());
  return bare.endsWith("?") ? bare : `${bare}?`;
}
