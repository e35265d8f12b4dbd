// Escapers for CSS. Their output never holds `<`, and never ends a declaration, rule, string or comment.
import { verbatim } from "../html.js";
import type { Writer } from "../writer.js";
import { printWhole } from "./print.js";
import { INVALID_URL, isSafeUrl } from "./url.js";

/** The replacement for a rejected value. The property then behaves as if it were not set. */
const UNSET = "unset";

/** The CSS functions that run no code. Only `image-set` loads anything, and its URLs are checked. */
const FUNCTIONS =
  /^(calc|min|max|clamp|round|mod|rem|abs|sign|a?(sin|cos|tan)|atan2|pow|sqrt|hypot|log|exp|var|env|rgba?|hsla?|hwb|(ok)?l(ab|ch)|color(-mix)?|light-dark|(-(webkit|moz|ms|o)-)?(repeating-)?(linear|radial|conic)-gradient|(translate|scale|rotate|skew|matrix)([xyz]|3d)?|perspective|cubic-bezier|steps|linear|repeat|minmax|fit-content|blur|brightness|contrast|drop-shadow|grayscale|hue-rotate|invert|opacity|saturate|sepia|inset|circle|ellipse|polygon|path|rect|xywh|counters?|format|local|anchor(-size)?|calc-size|scroll|view|ray|shape|superellipse|(-webkit-)?(image-set|cross-fade)|type|tech|-webkit-gradient|from|to|color-stop|contrast-color|device-cmyk|progress|sibling-(index|count)|symbols|stylistic|styleset|character-variant|swash|ornaments|annotation)$/i;

/** One token of a harmless value: a URL, a string, an opening function or bracket, or plain characters. */
const TOKEN =
  /url\( *(?! )(?:"([^"\\<\0-\x1f]*)"|'([^'\\<\0-\x1f]*)'|([^\s"'(){}[\]*\\<\0-\x1f]*)) *\)|"[^"\\<\0-\x1f]*"|'[^'\\<\0-\x1f]*'|([\w\u0080-\uffff-]*)\(|[\w\u0080-\uffff-]+|!important\b|\/(?![*]|$)|(?!^)\*(?!$)|\[[\w -]*\]|[ \t\n\r\f#%.,+):;]/iy;

/** Whether `css` is one value or, with `declarations`, a list of them. */
function isSafeCss(css: string, declarations: boolean): boolean {
  let depth = 0;
  // From the first `image-set` on, a plain string may be a URL.
  let loadsStrings = false;
  for (let index = 0; index < css.length; index = TOKEN.lastIndex) {
    TOKEN.lastIndex = index;
    const [token, double, single, bare, name] = TOKEN.exec(css) ?? [];
    if (token === undefined) return false;
    if (name !== undefined && !(name === "" ? depth++ > 0 : ++depth && FUNCTIONS.test(name))) return false;
    if (token === ")" && --depth < 0) return false;
    if ((token === ":" || token === ";") && !(declarations && depth === 0)) return false;
    loadsStrings ||= name !== undefined && /image-set$/i.test(name);
    const url = loadsStrings && /^["']/.test(token) ? token.slice(1, -1) : (double ?? single ?? bare);
    if (url !== undefined && !isSafeCssUrl(url)) return false;
  }
  // In an SVG style, this would end a CDATA section even from inside a string.
  return depth === 0 && !css.includes("]]>");
}

/** CSS loads images and fonts, so `data:` URLs of those types pass. */
function isSafeCssUrl(url: string): boolean {
  return isSafeUrl(url, true) || /^data:font\//i.test(url);
}

function refuse(value: string, expected: string, out: string, writer: Writer): string {
  writer.refuse(value, expected);
  return out;
}

/** After the colon of a declaration. A semicolon at the end of the value is dropped. */
export function cssValue(value: unknown, out: string, writer: Writer): string {
  if (typeof value !== "string") return printWhole(value, out, writer, cssValue, verbatim);
  const trimmed = value.trimEnd();
  const css = trimmed.endsWith(";") ? trimmed.slice(0, -1) : value;
  return isSafeCss(css, false) ? out + css : refuse(value, "CSS value", out + UNSET, writer);
}

/** Where a declaration can start. */
export function cssDeclarations(value: unknown, out: string, writer: Writer): string {
  if (typeof value !== "string") return printWhole(value, out, writer, cssDeclarations, verbatim);
  return isSafeCss(value, true) ? out + value : refuse(value, "list of CSS declarations", out, writer);
}

/** In a selector or a property's name. */
export function cssName(value: unknown, out: string, writer: Writer): string {
  if (typeof value !== "string") return printWhole(value, out, writer, cssName, verbatim);
  return /^[#.\w\u0080-\uffff-]*$/.test(value) ? out + value : refuse(value, "CSS name", out + UNSET, writer);
}

function cssEscape(character: string): string {
  return `\\${character.charCodeAt(0).toString(16)} `;
}

/** In a string or a comment. */
export function cssString(value: unknown, out: string, writer: Writer): string {
  if (typeof value !== "string") return printWhole(value, out, writer, cssString, verbatim);
  return out + value.replace(/[\0-\x1f\x7f"'\\<>&(){}*]|^\//g, cssEscape);
}

/** At the start of `url(…)`. */
export function cssUrl(value: unknown, out: string, writer: Writer): string {
  if (typeof value !== "string") return printWhole(value, out, writer, cssUrl, verbatim);
  return isSafeCssUrl(value) ? cssUrlPath(value, out, writer) : refuse(value, "URL", out + INVALID_URL, writer);
}

/** In `url(…)`, after text or a value that may be the first half of a scheme. */
export function cssUrlRest(value: unknown, out: string, writer: Writer): string {
  if (typeof value !== "string") return printWhole(value, out, writer, cssUrlRest, verbatim);
  return /^[a-z\0- ]*:/i.test(value) ? refuse(value, "part of a URL", out, writer) : cssUrlPath(value, out, writer);
}

/** In `url(…)`, after the scheme is known. */
export function cssUrlPath(value: unknown, out: string, writer: Writer): string {
  if (typeof value !== "string") return printWhole(value, out, writer, cssUrlPath, verbatim);
  return out + value.replace(/[\0- \x7f"'\\<>(){}*]/g, cssEscape);
}
