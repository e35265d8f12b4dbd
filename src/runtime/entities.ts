// The characters that HTML escaping replaces.
export const SPECIAL = /["&'<>]/;

/** The reference for each of them, by its code. */
export const REFERENCES: Readonly<Record<number, string>> = {
  34: "&quot;",
  38: "&amp;",
  39: "&#39;",
  60: "&lt;",
  62: "&gt;",
};
