// Escapers for URLs in attributes. The `check…` steps finish a whole attribute, already escaped.
import { escapeHtml, unescapeHtml } from "../escape.js";
import type { Writer } from "../writer.js";
import { attribute } from "./markup.js";
import { printWhole } from "./print.js";

export const INVALID_URL = "about:invalid";

/**
 * Whether a URL is free of the schemes that run code. As in the URL standard, leading control
 * characters and spaces do not count, nor do tabs and line breaks anywhere.
 */
export function isSafeUrl(url: string, image: boolean): boolean {
  const first = url.charCodeAt(0);
  const letter = first | 32;
  if (first > 32 && letter !== 106 && letter !== 118 && letter !== 100) return true;
  const read = url.replace(/^[\0- ]+|[\t\n\r]/g, "");
  return !/^(javascript|vbscript|data):/i.test(read) || (image && /^data:image\//i.test(read));
}

function refuse(url: string, out: string, writer: Writer): string {
  writer.refuse(url, "URL");
  return out + INVALID_URL;
}

/** A value that is the whole of a URL attribute. */
export function url(value: unknown, out: string, writer: Writer): string {
  if (typeof value !== "string") return printWhole(value, out, writer, url, attribute);
  return isSafeUrl(value, false) ? out + escapeHtml(value) : refuse(value, out, writer);
}

export function imageUrl(value: unknown, out: string, writer: Writer): string {
  if (typeof value !== "string") return printWhole(value, out, writer, imageUrl, attribute);
  return isSafeUrl(value, true) ? out + escapeHtml(value) : refuse(value, out, writer);
}

function check(escaped: string, out: string, writer: Writer, isSafe: (decoded: string) => boolean): string {
  const decoded = escaped.includes("&") ? unescapeHtml(escaped) : escaped;
  return isSafe(decoded) ? out + escaped : refuse(decoded, out, writer);
}

export function checkUrl(escaped: string, out: string, writer: Writer): string {
  return check(escaped, out, writer, (whole) => isSafeUrl(whole, false));
}

export function checkImageUrl(escaped: string, out: string, writer: Writer): string {
  return check(escaped, out, writer, (whole) => isSafeUrl(whole, true));
}

/** `srcset`: a URL can start after white space or a comma. */
export function checkSrcset(escaped: string, out: string, writer: Writer): string {
  return check(escaped, out, writer, (list) => list.split(/[\s,]+/).every((item) => isSafeUrl(item, true)));
}

/** `ping`, parted by spaces, and the values of an SVG animation, parted by semicolons. */
export function checkUrlList(escaped: string, out: string, writer: Writer): string {
  return check(escaped, out, writer, (list) => list.split(/[ ;]/).concat(list.split(/\s/)).every(isSafeLink));
}

/** `<meta http-equiv="refresh" content="5; url=…">`. Without the delay it is no refresh, but a description, say. */
export function checkRefresh(escaped: string, out: string, writer: Writer): string {
  const delay = /^\s*[\d.]+\s*[;,]?\s*(url\s*=\s*)?["']?/i;
  return check(escaped, out, writer, (content) => !delay.test(content) || isSafeLink(content.replace(delay, "")));
}

function isSafeLink(link: string): boolean {
  return isSafeUrl(link, false);
}

/** A value after `name=` in a query. */
export function query(value: unknown, out: string, writer: Writer): string {
  if (typeof value !== "string") return printWhole(value, out, writer, query, attribute);
  return out + encodeComponent(value);
}

/** `encodeURIComponent`, but safe in either kind of quotes, and with no error for half a surrogate pair. */
export function encodeComponent(text: string): string {
  return /^[\w.~-]*$/.test(text) ? text : encodeURIComponent(text.replace(/\p{Cs}/gu, "\ufffd")).replaceAll("'", "%27");
}

/** A value that is one part of a `srcset`, and must not start another candidate. */
export function srcsetPart(value: unknown, out: string, writer: Writer): string {
  if (typeof value !== "string") return printWhole(value, out, writer, srcsetPart, attribute);
  return out + escapeHtml(value.replace(/[ \t\n\f\r]|^,|,$/g, encodeURIComponent));
}
