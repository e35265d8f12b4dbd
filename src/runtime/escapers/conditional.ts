// Escapers for the inside of a conditional comment, `<!--[if mso]> … <![endif]-->`. Outlook reads HTML there, and every
// other parser reads a comment. So a value is escaped for its place in that HTML, and then kept from ending the comment.
import type { Step, Writer } from "../writer.js";
import { attribute, text } from "./markup.js";

/** For each language, another way to write a `-`, `!` or `>`. In `code`, a space keeps the characters apart. */
const ESCAPES = {
  markup: (character: string): string => `&#${character.charCodeAt(0)};`,
  string: (character: string): string => `\\u00${character.charCodeAt(0).toString(16)}`,
  css: (character: string): string => `\\${character.charCodeAt(0).toString(16)} `,
  code: (character: string): string => (character === ">" ? " >" : `${character} `),
};

export type CommentLanguage = keyof typeof ESCAPES;

/** A character that completes `-->` or `--!>`, within the value or with dashes that come before it. */
const CLOSING = /(?<=-)-(?=!?>)|(?<=^-?!?)>/g;

/** A last character that could be part of `-->` or `--!>`. */
const TRAILING = /-$|(?<=^|-)!$/;

/**
 * Comments do not nest. A conditional comment is rewritten as `<![if …]> … <![endif]>`, the form that Outlook
 * accepts inside another, and any other comment is dropped.
 */
function withoutComments(markup: string): string {
  return markup.replace(/<!--(?:-?>|(.*?)(?:--!?>|$))/gs, (_, body = "") => {
    if (body.startsWith("<![endif]")) return "<![endif]>";
    if (!/^\s*\[if\b/i.test(body)) return "";
    const [, content, end] = /^(.*?)(?:(<!\[endif\])|<!|<!-- )?$/is.exec(body.trimStart()) ?? [];
    return `<!${content}${end ? `${end}>` : ""}`;
  });
}

/**
 * Prints a value with `step` and its `parameters`, so that it cannot end the comment. `edge` is
 * "open" if what follows the value could complete an end that the value starts.
 */
export function inConditional(
  value: unknown,
  out: string,
  writer: Writer,
  language: CommentLanguage,
  edge: "open" | "closed",
  step: Step,
  ...parameters: unknown[]
): string {
  const finish = (escaped: string, before: string): string => {
    const content = language === "markup" ? withoutComments(escaped) : escaped;
    const safe = content.replace(CLOSING, ESCAPES[language]);
    return before + (edge === "open" ? safe.replace(TRAILING, ESCAPES[language]) : safe);
  };
  return writer.filter(value, out, finish, step, ...parameters);
}

/** The result of a wrapping context in element content. */
export function conditionalText(value: unknown, out: string, writer: Writer): string {
  return inConditional(value, out, writer, "markup", "open", text);
}

/** The result of a wrapping context in an attribute. */
export function conditionalAttribute(value: unknown, out: string, writer: Writer): string {
  return inConditional(value, out, writer, "markup", "open", attribute);
}
