// Tracks SVG and MathML, where `<title>`, `<style>` and `<script>` do not switch the tokenizer. A
// template is a fragment, so this follows the standard's "rules for parsing tokens in foreign
// content" without a tree.
import type { Token } from "parse5";
import { parse5 } from "#packages";

const HOLDS_HTML: Readonly<Record<string, RegExp>> = {
  svg: /^(foreignobject|desc|title)$/,
  math: /^(mi|mo|mn|ms|mtext)$/,
};

/** The elements that SVG has under a name that HTML has too. */
const SHARED_NAMES =
  /^(svg|math|a|script|style|title|desc|image|font|template|foreignobject|mi|mo|mn|ms|mtext|annotation-xml|mglyph|malignmark)$/;

/** With more open elements than this, the outermost are forgotten, because each place in a template stores a stack. */
const MOST_OPEN = 100;

function push(stack: readonly string[], name: string): readonly string[] {
  return [...stack.slice(1 - MOST_OPEN), name];
}

export function isForeign(stack: readonly string[]): boolean {
  return stack.length > 0 && /^(svg|math)( |$)/.test(stack.at(-1) as string);
}

function hasHtmlName({ tagName, tagID }: Token.TagToken): boolean {
  return tagID !== parse5().html.TAG_ID.UNKNOWN && !SHARED_NAMES.test(tagName);
}

/** Returns the stack that applies to a start tag. Some HTML elements, such as `<p>`, end foreign content. */
export function beforeStartTag(stack: readonly string[], token: Token.TagToken): readonly string[] {
  return isForeign(stack) && parse5().foreignContent.causesExit(token) ? leaveForeign(stack) : stack;
}

export function afterStartTag(stack: readonly string[], token: Token.TagToken): readonly string[] {
  const { tagName, selfClosing, attrs } = token;
  if (selfClosing) return stack;
  if (!isForeign(stack)) return tagName === "svg" || tagName === "math" ? push(stack, tagName) : stack;
  const namespace = stack.at(-1)?.startsWith("svg") ? "svg" : "math";
  // Stored as "svg textarea", so that its end tag is not mistaken for that of an HTML element.
  if (hasHtmlName(token)) return push(stack, `${namespace} ${tagName}`);
  const encoding = attrs.find(({ name }) => name === "encoding")?.value ?? "";
  const annotates = tagName === "annotation-xml" && /^(text\/html|application\/xhtml\+xml)$/i.test(encoding);
  return tagName === namespace || annotates || HOLDS_HTML[namespace]?.test(tagName) ? push(stack, tagName) : stack;
}

export function afterEndTag(stack: readonly string[], token: Token.TagToken): readonly string[] {
  if (stack.length === 0) return stack;
  const index = stack.findLastIndex((name) => name === token.tagName || name.endsWith(` ${token.tagName}`));
  if (index >= 0) return stack.slice(0, index);
  // This closes an HTML element around an `<svg>` that was left open.
  return hasHtmlName(token) ? leaveForeign(stack) : stack;
}

function leaveForeign(stack: readonly string[]): readonly string[] {
  return isForeign(stack) ? stack.slice(0, stack.findLastIndex((name) => !isForeign([name])) + 1) : stack;
}
