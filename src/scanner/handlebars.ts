// Recognises tags that were written for Handlebars, and says what to write instead.
import { foreignTag } from "../diagnostics/catalogue/syntax.js";
import type { Problem } from "../diagnostics/problem.js";
import type { Delimiters } from "./tokens.js";

/** Puts the template's delimiters around a text. */
type Tag = (inside: string) => string;

/** How each of Handlebars' own block helpers is written in Lectern: the marker, and what follows the name. */
const BLOCKS: Readonly<Record<string, readonly [marker: string, suffix: string]>> = {
  if: ["#", "?"],
  unless: ["^", "?"],
  each: ["*", ""],
  foreach: ["*", ""],
  with: ["@", ""],
};

/** A path such as `a.b`, `this.a`, `../a` or `@root.a`. The groups are the way out of the block, and the names. */
const PATH = /^(?:((?:\.\.\/)+|@root[./])|this[./]|\.\/)?([\p{L}_$][\p{L}\d_$-]*(?:[./][\p{L}_$][\p{L}\d_$-]*)*)$/u;

/** Advises a tag with the path in Lectern's form. Returns undefined if `written` is not a path. */
function advisePath(written: string, tagFor: (path: string) => string): string | undefined {
  const [, outer, names] = PATH.exec(written) ?? [];
  if (names === undefined) return undefined;
  const path = names.split(/[./]/);
  const share = outer ? `, and list "${path[0]}" in static shared of the outer presenter` : "";
  return `Write ${tagFor(path.join(":"))}${share}.`;
}

/** `prefix` is `else ` in a chain of conditionals, and otherwise empty. */
function adviseBlock(tag: Tag, prefix: string, helper: string, argument: string): string {
  const [marker, suffix] = BLOCKS[helper] as readonly [string, string];
  // Only a conditional can be chained. Any other block opens after a plain else.
  const tagFor = (path: string): string =>
    prefix && !suffix ? tag("else") + tag(marker + path) : tag(prefix + marker + path + suffix);
  const end = /^@(first|last)$/.exec(argument)?.[1];
  if (end) return `In ${tag("*books")}, write ${tagFor(`book_${end}`)}.`;
  return (
    advisePath(argument.replace(/\s+as\s*\|.*/s, ""), tagFor) ??
    `Move the expression into a method of the presenter, and write ${tagFor("name")} with that method's name.`
  );
}

/** What stands between the delimiters, and the advice for it. The first match counts. */
const FORMS: readonly (readonly [RegExp, (tag: Tag, first: string, second: string) => string | undefined])[] = [
  [/^>\s*@partial-block/, (tag) => `Write ${tag("content")}, which prints the body of the render block.`],
  [/^>\s*["']?([\w./-]+)/, (tag, name) => `Write ${tag(`render ${name}`)}, and pass each value as :name=component.`],
  [
    /^#?>\s*\(/,
    (tag) =>
      `The name in ${tag("render name")} is fixed. Use a conditional, or a method that calls this.context.render.`,
  ],
  [/^#>\s*["']?([\w./-]+)/, (tag, name) => `Write ${tag(`#render ${name}`)}, and end it with ${tag("/render")}.`],
  [/^#\*\s*inline\s+["']([\w-]+)/, (tag, name) => `Write ${tag(`#slot ${name}`)} inside a render block.`],
  [/^#(?:contentFor|content)\s+["']([\w-]+)/, (tag, name) => `Write ${tag(`#slot ${name}`)}.`],
  [/^#?block\s+["']([\w-]+)/, (tag, name) => `In a layout, write ${tag(`content.${name}`)}.`],
  [/^#(if|unless|each|foreach|with)\s+(.*)/s, (tag, helper, argument) => adviseBlock(tag, "", helper, argument)],
  [/^else\s+(if|unless|each|with)\s+(.*)/s, (tag, helper, argument) => adviseBlock(tag, "else ", helper, argument)],
  [/^\/(?:if|unless|each|with)$/, (tag) => `End the block with its own name, as in ${tag("/name?")}.`],
  [/^\^$/, (tag) => `Write ${tag("else")}.`],
  [/^@(?:\.\.\/)*index$/, (tag) => `In ${tag("*books")}, write ${tag("book_counter")}, which counts from 1.`],
  [/^@key$/, () => "A collection has no keys. Have the presenter return a list of objects that hold the key."],
  [/^@(first|last)$/, (tag, end) => `In ${tag("*books")}, write ${tag(`#book_${end}?`)}.`],
  [/^\.$/, (tag) => `In ${tag("*tags")}, write ${tag("tag")} for the item.`],
  [/^((?:\.\.?\/|@root[./]).*)/, (tag, path) => advisePath(path, tag)],
  [/^&\s*([\w$]+)$/, (tag, name) => `Write ${tag(name)}, and have the method return html\`…\` or raw(…).`],
  [
    /^t\s+["']/,
    (tag) =>
      `Give the text a key in your translations, and write ${tag("t.some.key")}. Pass values as :name=component.`,
  ],
  [
    /^#([\w$]+)\s+(?:["'(]|[\w$.]+(?:\s|$))/,
    (tag, name) =>
      `Make "${name}" a partial and write ${tag(`#render ${name}`)}, or make it a method and write ${tag(`#${name}?`)} or ${tag(`@${name}`)}.`,
  ],
  [
    /^([\w$]+)\s+["'(]/,
    (tag, name) =>
      `Make "${name}" a method of the presenter, and write ${tag(`${name}.identifier`)} or ${tag(`${name} name="text"`)}.`,
  ],
];

function advise(inside: string, tag: Tag): string | undefined {
  const bare = inside.replace(/^~|~$/g, "").trim();
  if (bare !== inside) {
    const advice = advise(bare, tag) ?? (/^[#^*@/]?[\p{L}_$]/u.test(bare) ? `Write ${tag(bare)}.` : undefined);
    return advice && `${advice} To drop the lines that hold only block tags, set the option trimBlockLines.`;
  }
  for (const [pattern, advice] of FORMS) {
    const match = pattern.exec(inside);
    if (match) return advice(tag, match[1] ?? "", match[2] ?? "");
  }
  return undefined;
}

/** A longer tag is not recognised, which keeps the time linear. */
const LONGEST = 200;

/** Explains the tag at `start`, if it is one of Handlebars'. Call it only for a tag that is wrong in Lectern. */
export function explainHandlebars(source: string, start: number, { open, close }: Delimiters): Problem | undefined {
  const rest = source.slice(start + open.length, start + LONGEST);
  const length = rest.indexOf(close, 1);
  if (length < 0) return undefined;
  const inside = rest.slice(0, length).trim();
  const tag: Tag = (text) => open + text + close;
  const advice = advise(inside, tag);
  return advice === undefined ? undefined : foreignTag(tag(inside), advice);
}

/** Explains a comment that means more in Handlebars, and that Lectern would otherwise read without a word. */
export function explainComment(comment: string): Problem | undefined {
  if (comment.startsWith("{{!--") && !/--~?}}$/.test(comment)) {
    return foreignTag(
      "A {{!-- comment that holds tags",
      "Here it ends at the first }}, and the rest is printed. Remove the tags from it.",
    );
  }
  // Express Handlebars names a layout in a comment.
  const name = /^..!<\s*(?:\.\.?\/)*(?:layouts\/)?([\w./-]+)\s*..$/.exec(comment)?.[1];
  if (name === undefined) return undefined;
  return foreignTag(
    comment,
    `It is only a comment here. Set static layout = "layouts/${name}" in the presenter, or pass the option layout.`,
  );
}
