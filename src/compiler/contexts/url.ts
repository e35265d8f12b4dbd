// Follows a URL attribute, to know whether a value can still decide the scheme, and whether it is in a query.
import { isHarmlessData } from "../../runtime/escapers/url.js";

export interface UrlState {
  /**
   * `code` is a URL whose literal scheme runs code. `data` is a harmless data URL. `prose` is the content of a `<meta>`
   * before any `url=`.
   */
  readonly part: "prose" | "scheme" | "path" | "query-name" | "query-value" | "fragment" | "code" | "data";
  /** The text that was read while the scheme was undecided. */
  readonly head: string;
}

export const URL_START: UrlState = { part: "scheme", head: "" };
export const URL_PATH: UrlState = { part: "path", head: "" };
export const URL_QUERY: UrlState = { part: "query-name", head: "" };
export const URL_PROSE: UrlState = { part: "prose", head: "" };

/** Whether a value here is a value or a name in a query, and so is percent-encoded. `next` is the text after it. */
export function isEncoded({ part }: UrlState, next: string): boolean {
  return part === "query-value" || (part === "query-name" && /^(\][\w[\]]*)?=/.test(next));
}

/** `loads` is what the attribute does with the URL; in a `list`, white space ends a URL. */
export function readUrl(before: UrlState, text: string, loads: "image" | "script" | "other", list: boolean): UrlState {
  let { part } = before;
  if (part === "code" || part === "data") return before;
  if (part === "prose") {
    const start = text.search(/(?<![^\s;,])url\s*=/i);
    return start < 0 ? before : readUrl(URL_PATH, text.slice(start), loads, list);
  }
  if (part === "scheme") {
    const head = (before.head + text).replace(/^[\0- ]+|[\t\n\r]/g, "");
    if (/^([a-z][a-z\d+.-]{0,9}|data:[^;,]{0,90})?$/i.test(head)) return { part, head };
    const scheme = /^(javascript|vbscript|data):/i.exec(head)?.[0].toLowerCase();
    const harmless = loads !== "script" && (isHarmlessData(head) || (loads === "image" && /^data:image\//i.test(head)));
    if (scheme) return harmless ? { part: "data", head: "" } : { part: "code", head: scheme };
    part = "path";
  }
  for (const [mark] of text.matchAll(/[?&=#\s]/g)) {
    if (mark === "#") part = "fragment";
    else if (mark.trim() === "") part = list ? "path" : part;
    else if (mark === "=") part = part === "query-name" ? "query-value" : part;
    // An `&` in what looks like the path continues a query that a value began. Routers put queries in fragments.
    else if (mark === "&" ? part !== "fragment" : part === "path" || part === "fragment") part = "query-name";
  }
  return { part, head: "" };
}
