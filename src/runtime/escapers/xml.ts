// Escapers for the XML format. Section numbers are those of XML 1.0, fifth edition.
import { each } from "../blocks.js";
import { escapeHtml } from "../escape.js";
import { isHtml, verbatim } from "../html.js";
import { isPromise, type Writer } from "../writer.js";
import { type Attributes, attribute, PRINT_ATTRIBUTES } from "./markup.js";
import { isRaw, plain, printOther } from "./print.js";

/** The characters that XML forbids, even as references (2.2). With the `u` flag, only half a surrogate pair matches. */
const FORBIDDEN = /[\0-\x08\v\f\x0e-\x1f\ud800-\udfff\ufffe\uffff]/gu;

/** Ends a CDATA section and starts the next. It adds no text, and breaks up a `]]>`. */
const CDATA_SEAM = "]]><![CDATA[";

function legal(text: string): string {
  return text.replace(FORBIDDEN, "\ufffd");
}

function reference(character: string): string {
  return `&#${character.charCodeAt(0)};`;
}

function finishMarkup(markup: string, out: string): string {
  return out + legal(markup);
}

/** Element content. A parser would turn a literal carriage return into a line feed (2.11). */
export function xmlText(value: unknown, out: string, writer: Writer): string {
  if (typeof value === "string") return out + legal(escapeHtml(value)).replace(/\r/g, reference);
  if (!isHtml(value)) return printOther(value, out, writer, xmlText);
  return writer.filter(value, out, value.kind === "text" ? xmlText : finishMarkup, verbatim);
}

/** Finishes element content that could form `]]>` with what follows it, which XML forbids there (2.4). */
export function xmlBeforeBracket(escaped: string, out: string): string {
  return out + escaped.replace(/\]$/, reference);
}

/** Finishes text that is already escaped for HTML. A parser would turn a literal tab or line break into a space (3.3.3). */
function finishXmlAttribute(escaped: string, out: string): string {
  return out + legal(escaped).replace(/[\t\n\r]/g, reference);
}

/** A quoted attribute. */
export function xmlAttribute(value: unknown, out: string, writer: Writer): string {
  if (typeof value === "string") return finishXmlAttribute(escapeHtml(value), out);
  if (isRaw(value)) return writer.filter(value, out, finishXmlAttribute, attribute);
  return isHtml(value) ? writer.filter(value, out, xmlAttribute, plain) : printOther(value, out, writer, xmlAttribute);
}

/** Prints a string as it is, and Html as its markup. */
function source(value: unknown, out: string, writer: Writer): string {
  if (typeof value === "string") return out + value;
  return isHtml(value) ? verbatim(value, out, writer) : printOther(value, out, writer, source);
}

/** In a CDATA section. The value must not form `]]>`, either by itself or with what comes before it. */
export function xmlCdata(value: unknown, out: string, writer: Writer): string {
  if (typeof value !== "string") return writer.filter(value, out, xmlCdata, source);
  const split = legal(value).replace(/(?<=\]\]|^\]?)>/g, `${CDATA_SEAM}>`);
  return out + split.replaceAll("\r", "]]>&#13;<![CDATA[");
}

/** Finishes a value in a CDATA section that could form `]]>` with what follows it. */
export function xmlCdataBeforeBracket(escaped: string, out: string): string {
  return out + escaped + (escaped.endsWith("]") ? CDATA_SEAM : "");
}

/** The result of a wrapping context in a CDATA section. The block inside it is already escaped, so that is undone first. */
export function xmlCdataWrapper(value: unknown, out: string, writer: Writer): string {
  const finish = (content: string, before: string, later: Writer): string => {
    const text = content.replace(/\]\]>(&#13;)?<!\[CDATA\[/g, (_, carriageReturn) => (carriageReturn ? "\r" : ""));
    return xmlCdataBeforeBracket(xmlCdata(text, "", later), before);
  };
  return writer.filter(value, out, finish, source);
}

/** A comment, where `--` is forbidden (2.5). An empty value prints a space, to keep the dashes around it apart. */
export function xmlComment(value: unknown, out: string, writer: Writer): string {
  if (typeof value !== "string") return writer.filter(value, out, xmlComment, plain);
  return out + (legal(escapeHtml(value)).replace(/^-|-(?=-|$)/g, reference) || " ");
}

/** For each part of the XML declaration, what it may hold (2.8) and what replaces anything else. */
const DECLARATION = {
  version: [/^1\.\d+$/, "1.0"],
  encoding: [/^[a-z][\w.-]*$/i, "UTF-8"],
  standalone: [/^(yes|no)$/, "no"],
} as const;

/** The whole of one part of `<?xml … ?>`. */
export function xmlDeclaration(value: unknown, out: string, writer: Writer, part: keyof typeof DECLARATION): string {
  const [pattern, fallback] = DECLARATION[part];
  const finish = (text: string, before: string, later: Writer): string => {
    if (pattern.test(text)) return before + text;
    later.refuse(text, `XML ${part}`);
    return before + fallback;
  };
  return writer.filter(value, out, finish, plain);
}

/** Between attributes. XML has no attributes without values, so text is rejected. `space` is as for `attributes`. */
export function xmlAttributes(value: unknown, out: string, writer: Writer, element: string, space: string): string {
  if (value === null || value === undefined || value === false) return out;
  if (isPromise(value)) return writer.wait(value, out, xmlAttributes, element, space);
  if (isRaw(value)) return writer.filter(value, out + space, finishMarkup, verbatim);
  if (Array.isArray(value)) {
    const next = (item: unknown, before: string, later: Writer): string =>
      xmlAttributes(item, before, later, element, " ");
    return each(value, out, writer, next, undefined);
  }
  if (typeof value === "object" && PRINT_ATTRIBUTES in value) {
    return (value as Attributes)[PRINT_ATTRIBUTES](out, writer, element, space, true);
  }
  return writer.filter(value, out, rejectText, plain);
}

function rejectText(text: string, out: string, writer: Writer): string {
  if (text !== "") writer.refuse(text, "XML attribute");
  return out;
}
