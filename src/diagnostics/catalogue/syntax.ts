// Problems in how a template is written, whatever its presenter.
import { type Problem, problem } from "../problem.js";

const literal = (open: string): string => `For a literal ${open}, write ${open}${open[0]}.`;

export const notATemplate = (found: string): Problem =>
  problem("not-a-template", `A template's source must be a string, not ${found}.`, "Read files as UTF-8 text.");

export const templateTooLong = (length: number, limit: number): Problem =>
  problem(
    "template-too-long",
    `The template has ${length} characters, and the limit is ${limit}.`,
    "Split it, or raise limits.templateLength.",
  );

export const tooManyTags = (limit: number): Problem =>
  problem("too-many-tags", `The template has more than ${limit} tags.`, "Split it, or raise limits.tags.");

export const nestedTooDeep = (limit: number): Problem =>
  problem("too-deep", `Blocks are nested more than ${limit} deep.`, "Flatten the template, or raise limits.depth.");

export const unclosedTag = (open: string, close: string): Problem =>
  problem("unclosed-tag", "This tag is never closed.", `End it with ${close}. ${literal(open)}`);

export const unclosedComment = (open: string, close: string): Problem =>
  problem("unclosed-comment", "This comment is never closed.", `End it with ${close}. ${literal(open)}`);

export const malformedTag = (expected: string, found: string, open: string): Problem =>
  problem("malformed-tag", `Expected ${expected}${open ? " in this tag" : ""}, but found ${found}.`, literal(open));

export const filterHint = (): string =>
  "Templates have no filters or operators. Compute the value in a method of the presenter.";

export const slashHint = (): string => "A tag does not end with a slash. Remove it.";

export const foreignTag = (written: string, advice: string): Problem =>
  problem("foreign-tag", `${written} belongs to another template language.`, advice);

const CHARACTER_NAMES: Readonly<Record<string, string>> = {
  "\u00a0": "a no-break space",
  "\u202f": "a narrow no-break space",
  "\u200b": "a zero-width space",
  "\ufeff": "a byte-order mark",
};

export function strayCharacter(character: string, instead: string): Problem {
  const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  const kind =
    CHARACTER_NAMES[character] ?? (/\s/.test(character) ? "an unusual space" : `a curly quote, ${character}`);
  return problem("stray-character", `This tag contains ${kind} (U+${code}).`, `Replace it with ${instead}.`);
}

export const attributeWithoutValue = (name: string, open: string): Problem =>
  problem(
    "attribute-without-value",
    `The attribute "${name}" has no value.`,
    `Write ${name}="…", or :${name} to pass the component of that name. ${literal(open)}`,
  );

export const unclosedQuote = (name: string, quote: string, open: string): Problem =>
  problem("unclosed-quote", `The value of "${name}" is never closed.`, `End it with ${quote}. ${literal(open)}`);

export const duplicateAttribute = (name: string): Problem =>
  problem("duplicate-attribute", `The attribute "${name}" is given twice.`, "Remove one.");

export const missingQuestionMark = (conditional: string, collection: string): Problem =>
  problem(
    "missing-question-mark",
    'The name in a conditional must end in "?".',
    `Write ${conditional} to test it, or ${collection} to repeat the block for each item.`,
  );

export const misplacedQuestionMark = (instead: string): Problem =>
  problem(
    "misplaced-question-mark",
    'A "?" is allowed only at the end of the name in a conditional or a value tag.',
    `Write ${instead}.`,
  );

export const unclosedBlock = (start: string, end: string): Problem =>
  problem("unclosed-block", `The block ${start} is never closed.`, `End it with ${end}.`);

export const wrongEnd = (found: string, start: string, position: string, end: string): Problem =>
  problem("wrong-end", `${found} does not close ${start}, which opened at ${position}.`, `Write ${end}.`);

export const endWithoutStart = (found: string): Problem =>
  problem("end-without-start", `${found} closes no block.`, "Remove it, or open the block before it.");

export const elseOutsideBlock = (): Problem =>
  problem("misplaced-else", '"else" is not inside a block.', "Move it inside a block, or remove it.");

export const secondElse = (start: string): Problem =>
  problem(
    "misplaced-else",
    `The block ${start} already has an "else".`,
    "Give each else except the last a condition, as in else #other?.",
  );

export const escapedValueTag = (tag: string): Problem =>
  problem(
    "escaped-tag",
    `${tag} is printed as text, because <<< is the escape for a literal <<.`,
    'For a "<" before a value, write &lt; in HTML, or have the presenter return the value with its brackets. For the name of an element, use tag().',
  );

export const escapedBlockTag = (tag: string, open: string): Problem =>
  problem(
    "escaped-tag",
    `${tag} is read as text, because ${open}${open[0]} is the escape for a literal ${open}.`,
    `Put a space after the "${open[0]}", or move it to the other side of the tag (into both branches if there is an else).`,
  );

export const otherSyntax = (tag: string, instead: string): Problem =>
  problem(
    "other-syntax",
    `${tag} is printed as plain text, although the presenter has that component.`,
    `Write ${instead}, or set syntax: "curly".`,
  );

export const otherFill = (attribute: string): Problem =>
  problem(
    "other-syntax",
    `${attribute} is printed as plain text, although the presenter has that component.`,
    'Write a tag instead. To use data-fill, set syntax: "fill" or give the file the extension .html.',
  );

export const tripleCurly = (name: string): Problem =>
  problem(
    "other-syntax",
    `{{{${name}}}} is printed as text, since {{{ is a literal {{.`,
    `Write {{${name.replaceAll(".", ":")}}}, and have the method return html\`…\` or raw(…).`,
  );
