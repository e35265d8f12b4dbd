// Pieces of JavaScript, and the one place where a template's text becomes part of it.

/** A line of generated code, and the index of the tag that it belongs to. */
export interface Line {
  readonly text: string;
  readonly site?: number | undefined;
}

/** Statements. A nested list is indented, and a line with a site starts the code of that tag. */
export type Code = readonly (string | Line | Code)[];

/** Lays code out. Each line belongs to the last tag that started before it. */
export function linesOf(code: Code, lines: Line[] = [], margin = ""): Line[] {
  for (const piece of code) {
    if (Array.isArray(piece)) linesOf(piece, lines, `${margin}  `);
    else if (typeof piece === "string") lines.push({ text: piece && margin + piece, site: lines.at(-1)?.site });
    else lines.push({ text: (piece as Line).text && margin + (piece as Line).text, site: (piece as Line).site });
  }
  return lines;
}

const LINE_SEPARATOR = /[\u2028\u2029]/;

/** A value as a literal. JSON is a subset of JavaScript, so no text can get out of it. */
export function literal(value: unknown): string {
  const json =
    typeof value === "number" ? `${Object.is(value, -0) ? "-0" : value}` : (JSON.stringify(value) ?? "undefined");
  // Line separators are legal in strings, but would put source maps off by a line.
  if (!LINE_SEPARATOR.test(json)) return json;
  return json.replace(new RegExp(LINE_SEPARATOR, "g"), (separator) => `\\u${separator.charCodeAt(0).toString(16)}`);
}

const PLAIN_KEY = /^[A-Za-z_$][\w$]*$/;

export function member(object: string, key: string): string {
  return PLAIN_KEY.test(key) ? `${object}.${key}` : `${object}[${literal(key)}]`;
}

/** An object literal. In one, only a computed `__proto__` is a key like any other. */
export function objectOf(entries: readonly (readonly [key: string, code: string])[]): string {
  const keyOf = (key: string): string =>
    key === "__proto__" ? `[${literal(key)}]` : PLAIN_KEY.test(key) ? key : literal(key);
  return entries.length > 0 ? `{ ${entries.map(([key, code]) => `${keyOf(key)}: ${code}`).join(", ")} }` : "{}";
}

export function indent(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

export function capital(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** The test that every step makes before it uses a value. */
export function isPromise(value: string): string {
  return `typeof ${value}?.then === "function"`;
}
