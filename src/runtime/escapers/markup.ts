// Escapers for HTML itself: element content, attributes and comments.
import { isHandler } from "../attribute-kinds.js";
import { each } from "../blocks.js";
import { escapeHtml } from "../escape.js";
import { isHtml, verbatim } from "../html.js";
import type { Invoke, Step } from "../writer.js";
import { isPromise, type Writer } from "../writer.js";
import { isRaw, plain, printOther, printWhole } from "./print.js";

/** Element content. */
export function text(value: unknown, out: string, writer: Writer): string {
  if (typeof value === "string") return out + escapeHtml(value);
  if (typeof value === "number") return out + value;
  if (!isHtml(value)) return printOther(value, out, writer, text);
  if (value.kind === "text") return writer.filter(value, out, text, verbatim);
  return (value as { appendTo?(out: string): string | undefined }).appendTo?.(out) ?? verbatim(value, out, writer);
}

/** A quoted attribute, and the other places that hold text but no elements. */
export function attribute(value: unknown, out: string, writer: Writer): string {
  if (typeof value === "string") return out + escapeHtml(value);
  if (typeof value === "number") return out + value;
  return isHtml(value) ? value.asEscaped(out, writer) : printOther(value, out, writer, attribute);
}

/** The first thing in `<pre>` or `<textarea>`, where a parser drops one line break. */
export function leading(value: unknown, out: string, writer: Writer, step: Step): string {
  if (isPromise(value)) return writer.wait(value, out, leading, step);
  const item: unknown = Array.isArray(value) ? value[0] : value;
  const first = isHtml(item) ? item.content : item;
  // What a value that is still waiting starts with shows only in its output.
  if (isPromise(first) || (isHtml(item) && typeof first !== "string"))
    return writer.filter(value, out, keepBreak, step);
  return (step as Invoke)(value, typeof first === "string" && startsWithBreak(first) ? `${out}\n` : out, writer);
}

function startsWithBreak(text: string): boolean {
  return text[0] === "\n" || text[0] === "\r";
}

function keepBreak(printed: string, out: string): string {
  return out + (startsWithBreak(printed) ? "\n" : "") + printed;
}

/** Finishes a value that could form `-->` with the text after it. */
export function beforeEnd(escaped: string, out: string): string {
  return out + escaped.replace(/[-!]$/, (last) => `&#${last.charCodeAt(0)};`);
}

/** Finishes a value in a CDATA section. References are not decoded there, so it leaves the section to write one. */
export function outsideCdata(escaped: string, out: string): string {
  return /^[^&\]]+$/.test(escaped) ? out + escaped : `${out}]]>${escaped}<![CDATA[`;
}

/** Finishes markup inside `<script type="text/template">`, which it must not end. */
export function insideTemplate(markup: string, out: string, writer: Writer): string {
  if (!/<\/?script/i.test(markup) && markup.lastIndexOf("<!--") <= markup.lastIndexOf("-->")) return out + markup;
  writer.refuse(markup, "template inside a script");
  return out;
}

/** Finishes the whole value of an unquoted attribute: it gets quotes if it needs them. */
export function unquoted(escaped: string, out: string): string {
  return /^[^\s"'<>=`]+$/.test(escaped) ? out + escaped : `${out}"${escaped.replaceAll('"', "&quot;")}"`;
}

/** The whole of a boolean attribute, from its name (`start`) to its closing quote (`end`). */
export function booleanAttribute(value: unknown, out: string, writer: Writer, start: string, end: string): string {
  if (isPromise(value)) return writer.wait(value, out, booleanAttribute, start, end);
  if (value === false || value === null || value === undefined) return out;
  return end ? attribute(value, out + start, writer) + end : writer.filter(value, out + start, unquoted, attribute);
}

/** The level in `<h…>`. */
export function headingLevel(value: unknown, out: string, writer: Writer): string {
  if (typeof value !== "string") return printWhole(value, out, writer, headingLevel, verbatim);
  if (/^[1-6]$/.test(value)) return out + value;
  writer.refuse(value, "heading level");
  return `${out}2`;
}

/** The method by which the result of `attrs` prints itself, once it knows its element. */
export const PRINT_ATTRIBUTES: unique symbol = /* @__PURE__ */ Symbol.for("lectern.attributes");

/** The result of `attrs`: attributes for a tag inside a start tag. */
export interface Attributes {
  /** @internal Prints `space` before the first attribute, and a single space before each of the others. */
  [PRINT_ATTRIBUTES](out: string, writer: Writer, element: string, space: string, xml?: boolean): string;
}

/** Prints between attributes. `space` separates the output from what comes before it. */
export function attributes(value: unknown, out: string, writer: Writer, element: string, space: string): string {
  if (value === null || value === undefined || value === false) return out;
  if (isPromise(value)) return writer.wait(value, out, attributes, element, space);
  if (isRaw(value)) return verbatim(value, out + space, writer);
  if (Array.isArray(value)) {
    const next = (item: unknown, before: string, later: Writer, position: number): string =>
      attributes(item, before, later, element, position === 1 ? space : " ");
    return each(value, out, writer, next, undefined);
  }
  if (typeof value === "object" && PRINT_ATTRIBUTES in value) {
    return (value as Attributes)[PRINT_ATTRIBUTES](out, writer, element, space);
  }
  const finish = (name: string, before: string, later: Writer): string => {
    if (name === "" || isHarmlessName(name)) return name ? before + space + name : before;
    later.refuse(name, "attribute name");
    return before;
  };
  return writer.filter(value, out, finish, plain);
}

/** A browser keeps the first of two attributes, so even an empty `type` or `href` can change what the later one does. */
function isHarmlessName(name: string): boolean {
  const active =
    /^(x-|v-|(data-)?hx-|(style|type|href|src|srcdoc|action|formaction|integrity|nonce|http-equiv|encoding)$)/i;
  return /^[a-z][\w-]*$/i.test(name) && !active.test(name) && !isHandler(name.toLowerCase());
}
