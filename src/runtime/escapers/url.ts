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

/** `data:` URLs of the types that a browser shows, plays or saves. Any XML type can hold a script, so none passes. */
const HARMLESS_DATA =
  /^data:((image|audio|video|font)\/(?![^;,]*(svg|xml))[\w.+-]+|text\/(plain|csv|t(sv|ab-separated-values)|json|yaml|rtf|markdown|calendar|(x-)?vcard|vtt)|application\/(pdf|csv|([\w.-]+\+)?(json|zip)|(x-)?(gzip|yaml)|x-(tar|ndjson|pem-file|zip-compressed)|rtf|msword|octet-stream|vnd\.(ms-(excel|powerpoint)|(openxmlformats-officedocument|oasis\.opendocument)\.[\w.]+)))?[;,]/i;

export function isHarmlessData(url: string): boolean {
  return HARMLESS_DATA.test(url);
}

function isSafeFile(url: string): boolean {
  return isSafeUrl(url, false) || isHarmlessData(url);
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

/** The whole URL of a download link, or of audio, video or subtitles. */
export function fileUrl(value: unknown, out: string, writer: Writer): string {
  if (typeof value !== "string") return printWhole(value, out, writer, fileUrl, attribute);
  return isSafeFile(value) ? out + escapeHtml(value) : refuse(value, out, writer);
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

export function checkFileUrl(escaped: string, out: string, writer: Writer): string {
  return check(escaped, out, writer, isSafeFile);
}

/** `srcset`: a URL can start after white space or a comma. */
export function checkSrcset(escaped: string, out: string, writer: Writer): string {
  return check(escaped, out, writer, (list) => list.split(/[\s,]+/).every((item) => isSafeUrl(item, true)));
}

/** Checks a list of URLs: `ping`, separated by spaces, or an SVG animation's values, separated by semicolons. */
export function checkUrlList(escaped: string, out: string, writer: Writer): string {
  return check(escaped, out, writer, (list) => list.split(/[ ;]/).concat(list.split(/\s/)).every(isSafeLink));
}

/**
 * Checks `<meta http-equiv="refresh" content="5; url=…">`. Content with no delay is other text, such as a description.
 */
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

/** What a browser would read as a character reference after an `&`. The names listed need no semicolon. */
const REFERENCE =
  /^(#|[a-z\d]+;|([aeiouy](acute|grave|circ|uml|tilde|ring)|acute|aelig|amp|brvbar|c?cedil|cent|copy|curren|deg|divide|eth|frac(12|14|34)|[gl]t|iexcl|iquest|[lr]aquo|macr|micro|middot|nbsp|not|ntilde|ord[fm]|oslash|para|plusmn|pound|quot|reg|sect|shy|sup[123]|szlig|thorn|times|uml|yen)(?![a-z\d=]))/i;

/** Finishes a value that follows a bare `&` in a URL, so that the value `copy` does not turn into ©. */
export function afterAmpersand(escaped: string, out: string): string {
  return out + (REFERENCE.test(escaped) ? `&#${escaped.charCodeAt(0)};${escaped.slice(1)}` : escaped);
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
