// Recognises tags that were written for Handlebars, and says what to write instead.
import { foreignForm, foreignTag } from "../diagnostics/catalogue/syntax.js";
import type { Problem } from "../diagnostics/problem.js";
import type { Delimiters } from "./tokens.js";

type Tag = (inside: string) => string;

const BLOCK_MARKERS: Readonly<Record<string, string>> = {
  if: "#name?",
  unless: "^name?",
  each: "*names",
  with: "@name",
};

/** Patterns for the text between the delimiters, each with its advice. The first match wins. */
const FORMS: readonly (readonly [pattern: RegExp, advice: (tag: Tag, first: string, second: string) => string])[] = [
  [/^>\s*@partial-block/, (tag) => `Write ${tag("content")}, which prints the body of the render block.`],
  [/^>\s*["']?([\w./-]+)/, (tag, name) => `Write ${tag(`render ${name}`)}, and pass each value as :name=component.`],
  [/^#>\s*["']?([\w./-]+)/, (tag, name) => `Write ${tag(`#render ${name}`)}, and end it with ${tag("/render")}.`],
  [/^#\*\s*inline\s+["']([\w-]+)/, (tag, name) => `Write ${tag(`#slot ${name}`)} inside a render block.`],
  [/^#(?:contentFor|content)\s+["']([\w-]+)/, (tag, name) => `Write ${tag(`#slot ${name}`)}.`],
  [
    /^~(.*?)~?$|^(.*)~$/,
    (tag, one, other) =>
      `Write ${tag((one || other).trim())}. To drop the lines that hold only block tags, set the option trimBlockLines.`,
  ],
  [/^else\s+if\s+([\w$]+)/, (tag, name) => `Write ${tag(`else #${name}?`)}.`],
  [/^else\s+unless\s+([\w$]+)/, (tag, name) => `Write ${tag(`else ^${name}?`)}.`],
  [
    /^(?:(?:\.\.\/)+|@root\.)([\w$]+)/,
    (tag, name) => `Write ${tag(name)}, and list "${name}" in static shared of the outer presenter.`,
  ],
  [/^@(?:index|key)$/, (tag) => `In ${tag("*books")}, write ${tag("book_counter")}, which counts from 1.`],
  [/^(?:#if\s+|#unless\s+)?@(first|last)$/, (tag, end) => `In ${tag("*books")}, write ${tag(`#book_${end}?`)}.`],
  [/^\.$/, (tag) => `In ${tag("*tags")}, write ${tag("tag")} for the item.`],
  [
    /^t\s+["']/,
    (tag) =>
      `Give the text a key in your translations, and write ${tag("t.some.key")}. Pass values as :name=component.`,
  ],
  [
    /^([\w$]+)\s+["'(]/,
    (tag, name) =>
      `Make "${name}" a method of the presenter, and write ${tag(`${name}.identifier`)} or ${tag(`${name} name="text"`)}.`,
  ],
];

/** A longer tag is not recognised, which keeps the time linear. */
const LONGEST = 200;

/** Explains the tag at `start`, if it is one of Handlebars'. Call it only for a tag that is wrong in Lectern. */
export function explainHandlebars(source: string, start: number, { open, close }: Delimiters): Problem | undefined {
  const rest = source.slice(start + open.length, start + LONGEST);
  const length = rest.indexOf(close, 1);
  const inside = (length < 0 ? rest : rest.slice(0, length)).trim();
  const tag: Tag = (text) => open + text + close;
  for (const [pattern, advice] of length < 0 ? [] : FORMS) {
    const match = pattern.exec(inside);
    if (match) return foreignForm(tag(inside), advice(tag, match[1] ?? "", match[2] ?? ""));
  }
  const helper = /^#(if|unless|each|with)\s/.exec(inside)?.[1];
  return helper ? foreignTag(`"#${helper}"`, tag(BLOCK_MARKERS[helper] as string)) : undefined;
}

/** Express Handlebars names a layout in a comment, which Lectern would otherwise ignore silently. */
export function explainComment(comment: string): Problem | undefined {
  const name = /^..!<\s*([\w./-]+)\s*..$/.exec(comment)?.[1];
  if (name === undefined) return undefined;
  return foreignForm(
    comment,
    `It is only a comment here. Set static layout = "layouts/${name}" in the presenter, or pass the option layout.`,
  );
}
